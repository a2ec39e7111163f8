"""The scan of a search whose windows lie end to end."""

from dataclasses import dataclass

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import Qubits


@dataclass
class CombScan(Operator):
    """Tests the windows of `same` that start at offset, offset + m, and so on, with one chain.

    `out` has `offset.size + 1` qubits for each of the first `same.size // m` windows. They are all
    ones if the window lies inside `same` and holds only ones, unless the same was found for the
    window before it. The construction is fsmc's own, and docs/circuits.md works through it.

    Args:
        offset: a number below m.
        start: the same number in one-hot code, on m qubits.
        chain: an ancilla for each of `same`, and one more. They are left as garbage.
    """

    reads = ("same", "offset", "start")
    ancillas = ("chain",)
    same: Qubits
    offset: Qubits
    start: Qubits
    out: Qubits
    chain: Qubits

    def sizes_fit(self) -> bool:
        windows = self.same.size // self.start.size
        return (
            self.offset.size == (self.start.size - 1).bit_length()
            and self.chain.size == self.same.size + 1
            and 0 < self.out.size == windows * (self.offset.size + 1)
        )
