"""The paper's seven operators, from its section 4."""

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import Qubits


class Match(Operator):
    """M: out[j] = (symbol j of x == symbol j of y), for symbols of `width` qubits."""

    reads = ("x", "y")
    scratch = ("same", "nodes")
    x: Qubits
    y: Qubits
    out: Qubits
    width: int
    same: Qubits
    nodes: Qubits

    def fits(self) -> bool:
        return (
            self.x.size == self.y.size == self.out.size * self.width
            and self.same.size == (self.x.size if self.width > 1 else 0)
            and self.nodes.size == self.out.size * max(0, self.width - 2)
        )

    def label(self) -> str:
        return "M"


class Extension(Operator):
    """EXT: out[j] = source[j] and source[j + shift], for each j of out."""

    reads = ("source",)
    source: Qubits
    out: Qubits
    shift: int

    def fits(self) -> bool:
        return self.shift >= 1 and self.source.size >= self.out.size + self.shift

    def label(self) -> str:
        return f"EXT {self.shift.bit_length()}"


class Reversal(Operator):
    """The qubits of target are put in reverse order."""

    target: Qubits

    def label(self) -> str:
        return "REV"


class Rotation(Operator):
    """ROT: where control is 1, target[j] moves to (j + shift) mod its size."""

    reads = ("control",)
    scratch = ("fan",)
    control: Qubits
    target: Qubits
    shift: int
    fan: Qubits

    def fits(self) -> bool:
        size = self.target.size
        return self.control.size == 1 and 0 < self.shift < size and self.fan.size == size // 2

    def label(self) -> str:
        return f"ROT {self.shift}"


class Conjunction(Operator):
    """out[j] = control and a[j] and b[j]."""

    reads = ("control", "a", "b")
    scratch = ("fan", "both")
    control: Qubits
    a: Qubits
    b: Qubits
    out: Qubits
    fan: Qubits
    both: Qubits

    def fits(self) -> bool:
        others = (self.a, self.b, self.fan, self.both)
        return self.control.size == 1 and all(q.size == self.out.size for q in others)

    def label(self) -> str:
        return "AND"


class ReverseCopy(Operator):
    """C: where control is 0, out ^= source. `out` may hold anything."""

    reads = ("control", "source")
    scratch = ("fan",)
    control: Qubits
    source: Qubits
    out: Qubits
    fan: Qubits

    def fits(self) -> bool:
        return self.control.size == 1 and self.source.size == self.out.size == self.fan.size

    def label(self) -> str:
        return "C"


class Disjunction(Operator):
    """out = any(source). Without `restore`, source is left inverted and `nodes` dirty."""

    reads = ("source",)
    scratch = ("nodes",)
    source: Qubits
    out: Qubits
    nodes: Qubits
    restore: bool = True

    def fits(self) -> bool:
        return self.out.size == 1 and self.nodes.size == max(0, self.source.size - 2)

    def label(self) -> str:
        return "OR"
