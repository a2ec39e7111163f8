"""Reading a given text, in place of holding it."""

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import NOTHING, Qubits


class Lookup(Operator):
    """out ^= bits[address * pitch :][: out.size], for an address below `rows`.

    Any other address gets some row too. Past their end the bits are 0. `path` has a qubit for each
    bit of the address but one, and at least one. `fan` may give each qubit of out its own control.
    """

    reads = ("address",)
    scratch = ("path", "fan")
    address: Qubits
    out: Qubits
    rows: int
    pitch: int
    bits: str
    path: Qubits
    fan: Qubits = NOTHING

    def fits(self) -> bool:
        size = self.address.size
        return (
            size == (self.rows - 1).bit_length()
            and self.path.size == max(1, size - 1)
            and self.fan.size in (0, self.out.size)
        )
