"""Counting differences. docs/alignment.md has a picture of each."""

from fsmc.ir.operators.base import Operator, Planes
from fsmc.ir.qubits import Qubits


class Compress(Operator):
    """The last qubit of `bits` becomes their parity, and `carries` holds half of the rest.

    That is, their sum, and one more with `plus_one`, is the parity plus twice that of `carries`.
    The other bits are scrambled.
    """

    bits: Qubits
    carries: Qubits
    plus_one: bool = False

    def fits(self) -> bool:
        return self.carries.size == (self.bits.size + self.plus_one) // 2

    def label(self) -> str:
        return "count"


class Cancel(Operator):
    """A rise and the fall after it cancel, as far as they go. Each is a number in many lanes.

    If the rise is larger, `carries[-1]` is 1 and `left` is one less than what is left of it.
    Otherwise both are 0. `fall` becomes what is left of it, and the rest is scrambled.
    """

    rise: Planes
    fall: Planes
    left: Planes
    carries: Planes

    def fits(self) -> bool:
        sizes = {len(number) for number in (self.rise, self.fall, self.left, self.carries)}
        return len(sizes) == 1 and super().fits()


class Increment(Operator):
    """counter += control, or -= where `down` is 1. It wraps around."""

    reads = ("control", "down")
    scratch = ("carries",)
    control: Qubits
    counter: Qubits
    carries: Qubits
    down: Qubits

    def fits(self) -> bool:
        return self.down.size <= self.control.size == 1 and (
            self.carries.size == max(0, self.counter.size - 2)
        )

    def label(self) -> str:
        return "±1" if self.down.size else "+1"


class EditBand(Operator):
    """A band of the table of edit distances, kept as differences between neighbours.

    Each of `unequal`, `out` and the scratch has a plane for each diagonal, with a qubit for each
    row. `unequal` says that a cell's symbols differ, and `out` gets that the cell exceeds the one
    before it on its diagonal.

    Entry t of `rises` and `holds` is about the step from diagonal t to t + 1 within a row: that it
    is +1, and that it is not -1. They come in for the row above the first, and leave for the last.
    """

    reads = ("unequal",)
    scratch = ("free", "from_left", "from_above")
    unequal: Qubits
    out: Qubits
    rises: Qubits
    holds: Qubits
    free: Qubits
    from_left: Qubits
    from_above: Qubits

    def fits(self) -> bool:
        rows, rest = divmod(self.out.size, self.rises.size + 1)
        inner = rows * (self.rises.size - 1)
        return (
            (self.unequal.size, self.holds.size, rest) == (self.out.size, self.rises.size, 0)
            and self.free.size == inner
            and self.from_left.size == self.from_above.size == inner + rows
        )

    def label(self) -> str:
        return "edits"
