"""Operators that count differences. docs/circuits.md has worked examples."""

from dataclasses import dataclass

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import BitPlanes, Qubits


@dataclass
class CarrySaveAdd(Operator):
    """Adds up bits of equal weight, so that sum(bits) = (the new bits[-1]) + 2 * sum(carries).

    It is one level of a Hamming weight, made of full adders that take one AND each: Boyar and
    Peralta (2008). The other qubits of `bits` are left as garbage.

    Args:
        carries: they must start at zero.
        plus_one: add a constant 1 as well.
    """

    bits: Qubits
    carries: Qubits
    plus_one: bool = False

    def sizes_fit(self) -> bool:
        summands = self.bits.size + int(self.plus_one)
        return self.carries.size == summands // 2

    def layers(self) -> list[tuple[Qubits, Qubits]]:
        """The full adders, in layers: the bits that each layer adds, and where its carries go.

        A layer's sums land in the last third of its bits, where the next layer starts.
        """
        layers = []
        bits = self.bits
        carries = self.carries
        while bits.size > 2:
            adders = bits.size // 3
            layers.append((bits[: 3 * adders], carries[:adders]))
            bits = bits[2 * adders :]
            carries = carries[adders:]
        return layers

    def label(self) -> str:
        return "count"


@dataclass
class SaturatingSubtract(Operator):
    """Subtracts a rise and a fall from each other, where neither result can go below zero.

    Afterwards, fall = max(0, fall - rise), and remainder + carries[-1] = max(0, rise - fall).
    `rise` and the other carries are left as garbage. The construction is fsmc's own.

    Args:
        remainder, carries: they must start at zero.
    """

    rise: BitPlanes
    fall: BitPlanes
    remainder: BitPlanes
    carries: BitPlanes

    def sizes_fit(self) -> bool:
        numbers = (self.rise, self.fall, self.remainder, self.carries)
        return len({len(number) for number in numbers}) == 1 and super().sizes_fit()


@dataclass
class Increment(Operator):
    """counter += control, or where `down` is 1, counter -= control. The counter wraps around.

    Args:
        carries: `counter.size - 2` ancillas, for a ladder of ANDs.
        down: one qubit, or NOTHING to count only upwards.
    """

    reads = ("control", "down")
    ancillas = ("carries",)
    control: Qubits
    counter: Qubits
    carries: Qubits
    down: Qubits

    def sizes_fit(self) -> bool:
        return (
            self.control.size == 1
            and self.down.size <= 1
            and self.carries.size == max(0, self.counter.size - 2)
        )

    def label(self) -> str:
        return "±1" if self.down.size else "+1"


@dataclass
class UpdateStep(Operator):
    """A step of an `EditBand` becomes `grows` minus the step, and its two qubits swap roles.

    The ancilla is left as garbage.
    """

    reads = ("grows",)
    ancillas = ("ancilla",)
    is_up: Qubits
    not_down: Qubits
    grows: Qubits
    ancilla: Qubits


@dataclass
class EditRow(Operator):
    """One row of an `EditBand`, which resets its garbage and `unequal`. It has no inverse."""

    ancillas = ("free",)
    unequal: Qubits
    out: Qubits
    is_up: Qubits
    not_down: Qubits
    free: Qubits

    def sizes_fit(self) -> bool:
        steps = self.out.size - 1
        return (
            self.unequal.size == self.out.size
            and self.is_up.size == self.not_down.size == steps
            and self.free.size == steps - 1
        )

    def label(self) -> str:
        return "edits"


@dataclass
class EditBand(Operator):
    """Fills in a band of diagonals of the Levenshtein table, row by row.

    Neighbouring cells differ by -1, 0 or +1, so only these steps are stored, as in Myers's
    bit-vector algorithm (1999). `unequal`, `out` and the ancillas hold one diagonal after another,
    with a qubit for each row. The ancillas are left as garbage.

    Args:
        unequal: 1 where a cell's two symbols differ.
        out: gets 1 where a cell is greater than the cell before it on its diagonal.
        is_up, not_down: entry t says that the step from diagonal t to diagonal t + 1 in a row is
            +1, and that it is not -1. They describe the row above the band at the start, and the
            band's last row at the end.
        free: for the inner diagonals: 1 where neither step into a cell is -1.
        from_left: for all diagonals but the first: the AND that updates the step on the left.
        from_above: for all diagonals but the last: the AND that updates the step from above.
    """

    reads = ("unequal",)
    ancillas = ("free", "from_left", "from_above")
    unequal: Qubits
    out: Qubits
    is_up: Qubits
    not_down: Qubits
    free: Qubits
    from_left: Qubits
    from_above: Qubits

    def sizes_fit(self) -> bool:
        diagonals = self.is_up.size + 1
        rows = self.out.size // diagonals
        return (
            self.unequal.size == self.out.size == rows * diagonals
            and self.not_down.size == self.is_up.size
            and self.free.size == rows * (diagonals - 2)
            and self.from_left.size == self.from_above.size == rows * (diagonals - 1)
        )

    def label(self) -> str:
        return "edits"
