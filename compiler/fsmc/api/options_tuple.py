"""The value of `Circuit.options`."""

from typing import NamedTuple

from fsmc.options import Options


class _FirstFour(NamedTuple):
    optimize: str
    form: str
    gates: str
    target: str


class OptionsTuple(_FirstFour):
    """A read-only view of `Options`.

    Programs unpack and index it as a tuple of four, so the other options are attributes only. Two
    views are equal if all their options are.
    """

    _options: Options

    @classmethod
    def of(cls, options: Options) -> "OptionsTuple":
        view = cls(options.optimize, options.form.value, options.gates, options.target)
        view._options = options
        return view

    @property
    def uncompute(self) -> str:
        return self._options.uncompute

    @property
    def text(self) -> str:
        return self._options.text

    @property
    def pattern(self) -> str:
        return self._options.pattern

    @property
    def controlled(self) -> bool:
        return self._options.controlled

    @property
    def rounds(self) -> int | None:
        return self._options.rounds

    @property
    def max_qubits(self) -> int | None:
        return self._options.max_qubits

    @property
    def index_bits(self) -> int | str | None:
        return self._options.index_bits

    @property
    def ancillas(self) -> int | None:
        return self._options.ancillas

    def _replace(self, **changes: str) -> "OptionsTuple":
        """As for any named tuple, but the other options are kept."""
        view = super()._replace(**changes)
        view._options = self._options
        return view

    def _others(self) -> list[object]:
        return [value for name, value in vars(self._options).items() if name not in self._fields]

    def __eq__(self, other: object) -> bool:
        if isinstance(other, OptionsTuple) and self._others() != other._others():
            return False
        return tuple(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(tuple(self))
