"""Scans along a string."""

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import NOTHING, Qubits


class Ladder(Operator):
    """out[t] ^= all(bits[: t + 1]). `out` starts at zero, or holds anything if `borrowed`."""

    reads = ("bits",)
    bits: Qubits
    out: Qubits
    borrowed: bool = False


class FoldedAnd(Operator):
    """out = head and all(bits), with one clean qubit. `head` and `bits` are scrambled."""

    head: Qubits
    bits: Qubits
    out: Qubits
    clean: Qubits

    def fits(self) -> bool:
        return self.head.size == self.out.size == self.clean.size == 1 <= self.bits.size

    def label(self) -> str:
        return "all"


class WindowScan(Operator):
    """out[g] = some window of `d` ones starts in source[g * (d + 1) :][: steps + 1].

    Only the symbols that are not common to all those windows are looked at: the first `steps` of
    the first window, and the `steps` after it. `run` and `found` are left dirty.
    """

    reads = ("source",)
    scratch = ("run", "found")
    source: Qubits
    out: Qubits
    d: int
    steps: int
    run: Qubits
    found: Qubits

    def fits(self) -> bool:
        groups = self.out.size
        return (
            1 <= self.steps <= self.d
            and self.source.size == (groups - 1) * (self.d + 1) + self.d + self.steps
            and self.run.size == groups * (self.steps + 1)
            and self.found.size == groups * self.steps
        )


class BorrowedScan(Operator):
    """out ^= control and (bits holds `d` symbols of ones in a row), or with that last negated.

    A symbol has `width` bits, and there are from `d` to `2 * d` symbols. `control` may be NOTHING.
    `borrowed` and `out` may hold anything, and `borrowed` is left scrambled.
    """

    reads = ("bits", "control")
    bits: Qubits
    borrowed: Qubits
    out: Qubits
    d: int
    width: int
    control: Qubits = NOTHING
    negate: bool = False

    def fits(self) -> bool:
        window = self.d * self.width
        return (
            window <= self.bits.size == self.borrowed.size <= 2 * window
            and self.bits.size % self.width == 0
            and self.control.size <= self.out.size == 1
        )
