"""What only DNA needs."""

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import Qubits


class Among(Operator):
    """out[j] = symbol j of text is a base, and bit t of the four of sets[j] is 1 for its code t.

    Or that negated. A symbol has `width` qubits, and so many of `nodes`, which are left dirty.
    """

    reads = ("text", "sets")
    scratch = ("nodes",)
    text: Qubits
    sets: Qubits
    out: Qubits
    nodes: Qubits
    width: int
    negate: bool = False

    def fits(self) -> bool:
        size = self.out.size
        return self.text.size == self.nodes.size == size * self.width and self.sets.size == 4 * size
