"""Classical bits that a circuit loads or looks up. They are the only way in for a given string."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from fsmc.ir.qubits import LoopIndex


@dataclass(frozen=True)
class LazyBits:
    """The 0s and 1s that `make(*arguments)` gives, once they are first sliced.

    Most candidates are ranked without a look at their tables, which may hold a genome.
    """

    make: Callable[..., str]
    arguments: tuple[Hashable, ...]

    def __getitem__(self, part: slice) -> str:
        return self._bits[part]

    @cached_property
    def _bits(self) -> str:
        return self.make(*self.arguments)


Bits = str | LazyBits


class StoredRows(NamedTuple):
    """A table whose row r is `bits[start + r * pitch :][:width]`. Rows may overlap.

    Attributes:
        bits: 0s and 1s. A row that passes their end has 0s there.
        drift: inside loops, the table moves through the bits, as a slice moves along its register.
            Each entry is a loop and the bits by which it moves on each pass.
        differences: each row is XORed with the next one.
    """

    bits: Bits
    width: int
    pitch: int = 0
    start: int = 0
    drift: tuple[tuple[LoopIndex, int], ...] = ()
    differences: bool = False

    def from_row(self, row: int) -> "StoredRows":
        return self._replace(start=self.start + row * self.pitch)

    def moving(self, index: LoopIndex, *, rows: int) -> "StoredRows":
        """The table that starts so many rows later on each pass of a loop."""
        return self._replace(drift=(*self.drift, (index, rows * self.pitch)))

    def columns(self, first: int, count: int) -> "StoredRows":
        return self._replace(start=self.start + first, width=min(count, self.width - first))

    def in_bands(self, index: LoopIndex, width: int) -> "StoredRows":
        """So many of its columns, and the next ones on each pass of a loop."""
        drift = (*self.drift, (index, width)) if index.passes > 1 else self.drift
        return self._replace(width=width, drift=drift)

    def start_at(self, loop_values: dict[str, int]) -> int:
        """Where row 0 starts when the loop indices have these values."""
        return self.start + sum(loop_values[index.name] * bits for index, bits in self.drift)

    def starts(self) -> list[int]:
        """Where row 0 starts on each pass of the loops."""
        starts = [self.start]
        for index, bits in self.drift:
            starts = [start + value * bits for start in starts for value in range(index.passes)]
        return starts

    def __repr__(self) -> str:
        """The bits are left out, because they may be a genome."""
        return f"<rows of {self.width} bits from {self.start}>"
