"""Loading, and operators that are a single layer of gates."""

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import NOTHING, Qubits


class Load(Operator):
    """target ^= bits, a string of 0s and 1s. Only this and Lookup see given strings."""

    target: Qubits
    bits: str

    def fits(self) -> bool:
        return len(self.bits) == self.target.size


class Flip(Operator):
    """Every qubit of target is inverted."""

    target: Qubits

    def label(self) -> str:
        return "X"


class Sign(Operator):
    """The state is multiplied by -1 where target is 1, and so is any `control`."""

    reads = ("control",)
    target: Qubits
    control: Qubits = NOTHING

    def label(self) -> str:
        return "Z"


class Copy(Operator):
    """out[j] ^= source[j], or its negation. `out` may hold anything."""

    reads = ("source",)
    source: Qubits
    out: Qubits
    negate: bool = False

    def label(self) -> str:
        return "not" if self.negate else "copy"


class Product(Operator):
    """out[j] = a[j] and b[j], or its negation."""

    reads = ("a", "b")
    a: Qubits
    b: Qubits
    out: Qubits
    negate: bool = False

    def label(self) -> str:
        return "nand" if self.negate else "and"


class Toggle(Operator):
    """out[j] ^= a[j] and b[j]. `out` may hold anything. It must be `exact` if it is not undone."""

    reads = ("a", "b")
    a: Qubits
    b: Qubits
    out: Qubits
    exact: bool = False


class Exchange(Operator):
    """a[j] and b[j] change places where controls[j] is 1."""

    reads = ("controls",)
    controls: Qubits
    a: Qubits
    b: Qubits


class Equal(Operator):
    """y[j] becomes (x[j] == y[j]), bit by bit and without a Toffoli."""

    reads = ("x",)
    x: Qubits
    y: Qubits
