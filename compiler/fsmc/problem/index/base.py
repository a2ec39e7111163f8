"""The index of a search, as one value."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from fsmc.problem.definition import Comparison, Problem, Setting


@dataclass(frozen=True)
class Index(ABC):
    """A register of `bits` qubits. A subclass is one way to share the windows among its values.

    Attributes:
        looks_up_y: a circuit reads y from a table, as it does x, and so has no `str_y`.
    """

    problem: Problem
    setting: Setting
    bits: int

    looks_up_y: ClassVar[bool] = False

    @classmethod
    @abstractmethod
    def sizes(cls, setting: Setting) -> range:
        """The values that `bits` may have."""

    @abstractmethod
    def value_of(self, x_start: int, y_start: int = 0) -> int:
        """The value that stands for a window, or in `lcs`, for a pair of them."""

    @abstractmethod
    def meaning(self) -> list[str]:
        """Lines for a file's heading, which say how to turn a value into positions."""

    @property
    def question(self) -> str:
        return self.problem.question

    @property
    def has_several_starts(self) -> bool:
        """Whether a value makes the same comparison at several starts in x."""
        return False

    @property
    def values(self) -> int:
        return 1 << self.bits

    @abstractmethod
    def comparisons(self, value: int) -> list[Comparison]:
        """The value is marked if any of these succeeds."""


class IndexOfStarts(Index):
    """An index of `find` or `lps`, in which each value stands for some starts in x."""

    @abstractmethod
    def starts(self, value: int) -> range:
        """The starts that a value stands for."""

    def comparisons(self, value: int) -> list[Comparison]:
        at_start = self.problem.comparisons
        return [each for start in self.starts(value) for each in at_start(self.setting, start)]
