"""The seven operators of the paper, under its names.

Cantone, Faro, Pavone and Viola, "Quantum Circuits for Fixed Substring Matching Problems",
section 4. docs/circuits.md lists where we depart from its text.
"""

from dataclasses import dataclass

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import Qubits


@dataclass
class Match(Operator):
    """M: out[j] = (symbol j of x == symbol j of y).

    Args:
        width: the qubits of a symbol.
        same: for wider symbols than one qubit, an ancilla for each qubit of x.
        nodes: `width - 2` ancillas for each symbol, for the AND of its bits.
    """

    reads = ("x", "y")
    ancillas = ("same", "nodes")
    x: Qubits
    y: Qubits
    out: Qubits
    width: int
    same: Qubits
    nodes: Qubits

    def sizes_fit(self) -> bool:
        return (
            self.x.size == self.y.size == self.out.size * self.width
            and self.same.size == (self.x.size if self.width > 1 else 0)
            and self.nodes.size == self.out.size * max(0, self.width - 2)
        )

    def label(self) -> str:
        return "M"


@dataclass
class Extension(Operator):
    """EXT: out[j] = source[j] and source[j + shift], for each j of out.

    If `source` marks the shared windows of `shift` symbols, `out` marks those of twice as many.
    """

    reads = ("source",)
    source: Qubits
    out: Qubits
    shift: int

    def sizes_fit(self) -> bool:
        return self.shift >= 1 and self.source.size >= self.out.size + self.shift

    def label(self) -> str:
        # The paper's EXT i has the shift 2^(i - 1), and no other.
        is_the_papers = self.shift.bit_count() == 1
        return f"EXT {self.shift.bit_length()}" if is_the_papers else f"EXT by {self.shift}"


@dataclass
class Reversal(Operator):
    """The qubits of target are put in reverse order, by one layer of swaps."""

    target: Qubits

    def label(self) -> str:
        return "REV"


@dataclass
class Rotation(Operator):
    """ROT: where control is 1, target[j] moves to position (j + shift) mod target.size.

    Args:
        control: one qubit; or NOTHING, to rotate in any case.
        fan: with a control, an ancilla for every two qubits of target, for copies of it.
    """

    reads = ("control",)
    ancillas = ("fan",)
    control: Qubits
    target: Qubits
    shift: int
    fan: Qubits

    def sizes_fit(self) -> bool:
        size = self.target.size
        controls = self.control.size
        return controls <= 1 and 0 < self.shift < size and self.fan.size == controls * (size // 2)

    def label(self) -> str:
        return f"ROT {self.shift}"


@dataclass
class Conjunction(Operator):
    """The controlled bitwise conjunction: out[j] = control and a[j] and b[j].

    Args:
        control: one qubit; or NOTHING, for a plain AND that takes no ancillas.
        fan: an ancilla for each j, for copies of the control.
        both: an ancilla for each j, for a[j] and b[j].
    """

    reads = ("control", "a", "b")
    ancillas = ("fan", "both")
    control: Qubits
    a: Qubits
    b: Qubits
    out: Qubits
    fan: Qubits
    both: Qubits

    def sizes_fit(self) -> bool:
        return (
            self.control.size <= 1
            and self.a.size == self.b.size == self.out.size
            and self.fan.size == self.both.size == self.control.size * self.out.size
        )

    def label(self) -> str:
        return "AND"


@dataclass
class ReverseCopy(Operator):
    """C, the copy with a reversed control: where control is 0, out ^= source.

    Args:
        out: it may hold anything.
        fan: an ancilla for each qubit of source, for copies of the control.
    """

    reads = ("control", "source")
    ancillas = ("fan",)
    control: Qubits
    source: Qubits
    out: Qubits
    fan: Qubits

    def sizes_fit(self) -> bool:
        return self.control.size == 1 and self.source.size == self.out.size == self.fan.size

    def label(self) -> str:
        return "C"


@dataclass
class Disjunction(Operator):
    """The register disjunction: out = any(source).

    Args:
        nodes: `source.size - 2` ancillas, for the inner nodes of a tree.
        restore: if false, source is left inverted and `nodes` are left as garbage.
    """

    reads = ("source",)
    ancillas = ("nodes",)
    source: Qubits
    out: Qubits
    nodes: Qubits
    restore: bool = True

    def sizes_fit(self) -> bool:
        return self.out.size == 1 and self.nodes.size == max(0, self.source.size - 2)

    def label(self) -> str:
        return "OR"
