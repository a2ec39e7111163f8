"""Trees of logarithmic depth."""

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import Qubits


class FanOut(Operator):
    """Every qubit of out becomes a copy of control, at logarithmic depth."""

    reads = ("control",)
    control: Qubits
    out: Qubits

    def fits(self) -> bool:
        return self.control.size == 1


class AndTree(Operator):
    """out[r] = all(source[r * pitch : r * pitch + width]), or its negation, at logarithmic depth.

    `nodes` has `width - 2` qubits for each row, and is back at zero only with `restore`.
    """

    reads = ("source",)
    scratch = ("nodes",)
    source: Qubits
    out: Qubits
    nodes: Qubits
    width: int
    pitch: int
    negate: bool = False
    restore: bool = False

    def fits(self) -> bool:
        rows = self.out.size
        return (
            1 <= self.width <= self.pitch
            and self.source.size == (rows - 1) * self.pitch + self.width
            and self.nodes.size == rows * max(0, self.width - 2)
        )

    def label(self) -> str:
        return "not all" if self.negate else "all"
