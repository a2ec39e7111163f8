"""The fixed matching question that every oracle comes down to."""

from dataclasses import dataclass

from fsmc.ir.qubits import NOTHING, Qubits


@dataclass(frozen=True, kw_only=True)
class Question:
    """Do the registers `x` and `y` share a window of `d` symbols, at the same position in both?

    Attributes:
        out: the qubit for the answer. It starts at zero.
        width: the qubits of a symbol.
        d: the window's length, or None if that is a quantum input in `len_d`.
        any_position: the window may start anywhere. Otherwise it starts at `start`.
        starts: a mask, or NOTHING. The window may start only where it has a 1, and so nowhere past
            its end.
        already_compared: `y` already holds a 1 for each bit that agrees. `x` is then of no
            account, and serves only as dirty ancillas.
        mismatches: how many of a window's pairs of symbols may differ.
        is_whole_problem: its answer is the circuit's, with nothing computed after it.
    """

    x: Qubits
    y: Qubits
    out: Qubits
    width: int
    d: int | None
    any_position: bool = False
    start: int = 0
    len_d: Qubits = NOTHING
    starts: Qubits = NOTHING
    already_compared: bool = False
    mismatches: int = 0
    is_whole_problem: bool = False

    @property
    def has_mask(self) -> bool:
        return self.starts.size > 0

    @property
    def scans_windows(self) -> bool:
        """Whether it is about several windows of a given length, of which any will do."""
        return self.d is not None and not self.has_mask and not self.has_one_window

    @property
    def n(self) -> int:
        return self.y.size // self.width

    @property
    def length(self) -> int:
        """The window's length, for code that serves only a given one."""
        assert self.d is not None
        return self.d

    @property
    def d_bits(self) -> int:
        return self.len_d.size if self.d is None else self.d.bit_length()

    @property
    def has_one_window(self) -> bool:
        """Whether the answer is that of a single position, which is known in advance."""
        if self.has_mask:
            return False
        shortest = 1 if self.d is None else self.d
        return not self.any_position or self.n == shortest

    @property
    def relevant_qubits(self) -> slice:
        """The part of each string that the answer depends on."""
        if not self.has_one_window:
            length = self.n
        elif self.d is None:
            length = 2**self.d_bits - 1
        else:
            length = self.d
        return slice(self.start * self.width, (self.start + length) * self.width)


def whole_match(
    x: Qubits,
    y: Qubits,
    *,
    out: Qubits,
    width: int,
    mismatches: int = 0,
    already_compared: bool = False,
) -> Question:
    """Do two slices match from end to end? This is the paper's FPM, with d = n."""
    return Question(
        x=x,
        y=y,
        out=out,
        width=width,
        d=y.size // width,
        already_compared=already_compared,
        mismatches=mismatches,
    )
