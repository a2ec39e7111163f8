"""What a construction is asked."""

from dataclasses import dataclass

from fsmc.ir.qubits import NOTHING, Qubits


@dataclass(frozen=True)
class Question:
    """Do `x` and `y` share a window of `d` symbols of `width` qubits, at `start` or `anywhere`?

    The answer goes into `out`, which starts at zero. An open `d` is None, and stands in `len_d`.
    If the strings are `compared`, `y` already holds which bits agree, and `x` is only there to be
    borrowed. Up to `mismatches` of a window's pairs may differ.
    """

    x: Qubits
    y: Qubits
    out: Qubits
    width: int
    d: int | None
    anywhere: bool = False
    start: int = 0
    len_d: Qubits = NOTHING
    compared: bool = False
    mismatches: int = 0

    @property
    def n(self) -> int:
        return self.y.size // self.width

    @property
    def d_bits(self) -> int:
        return self.len_d.size if self.d is None else self.d.bit_length()

    @property
    def one_window(self) -> bool:
        """Whether only one position can match."""
        return not self.anywhere or self.n == (self.d or 1)

    @property
    def part(self) -> slice:
        """The qubits of each string that matter."""
        length = (self.d or 2**self.d_bits - 1) if self.one_window else self.n
        return slice(self.start * self.width, (self.start + length) * self.width)


def throughout(
    x: Qubits, y: Qubits, out: Qubits, width: int, mismatches: int = 0, compared: bool = False
) -> Question:
    """Do two slices agree from end to end?"""
    return Question(x, y, out, width, y.size // width, compared=compared, mismatches=mismatches)
