"""Operators that apply one elementary gate at every position j of their operands."""

from dataclasses import dataclass

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stored import StoredRows


@dataclass
class Load(Operator):
    """target ^= bits, where `bits` is a classical string of 0s and 1s.

    This and the readers in `lookup.py` are the only operators that see a given string.
    """

    target: Qubits
    bits: str

    @property
    def table(self) -> StoredRows:
        return StoredRows(self.bits, width=len(self.bits))

    def sizes_fit(self) -> bool:
        return len(self.bits) == self.target.size


@dataclass
class Not(Operator):
    """target[j] ^= 1, by an X gate."""

    target: Qubits

    def label(self) -> str:
        return "X"


@dataclass
class Reset(Operator):
    """target[j] = 0, by a measurement and a conditional X. It has no inverse."""

    target: Qubits


@dataclass
class PhaseFlip(Operator):
    """The state is multiplied by -1 where target is 1: a Z gate, or with a `control`, a CZ."""

    reads = ("control",)
    target: Qubits
    control: Qubits = NOTHING

    def label(self) -> str:
        return "Z"


@dataclass
class Cnot(Operator):
    """out[j] ^= source[j], or with `negate`, out[j] ^= not source[j]. `out` may hold anything."""

    reads = ("source",)
    source: Qubits
    out: Qubits
    negate: bool = False

    def label(self) -> str:
        return "not" if self.negate else "copy"


@dataclass
class And(Operator):
    """out[j] = a[j] and b[j], or with `negate`, their NAND.

    It is a Toffoli whose target starts at zero. That takes 4 T gates, and its inverse can be a
    measurement: Gidney, "Halving the cost of quantum addition" (2018).
    """

    reads = ("a", "b")
    a: Qubits
    b: Qubits
    out: Qubits
    negate: bool = False

    def label(self) -> str:
        return "nand" if self.negate else "and"


@dataclass
class Toffoli(Operator):
    """out[j] ^= a[j] and b[j]. `out` may hold anything.

    In Clifford+T it may leave a relative phase, which its inverse removes. One that is never
    inverted, and whose phase could be seen, must be `exact`.
    """

    reads = ("a", "b")
    a: Qubits
    b: Qubits
    out: Qubits
    exact: bool = False


@dataclass
class ControlledSwap(Operator):
    """a[j] and b[j] change places where controls[j] is 1, by a Fredkin gate."""

    reads = ("controls",)
    controls: Qubits
    a: Qubits
    b: Qubits


@dataclass
class Xnor(Operator):
    """y[j] becomes (x[j] == y[j]). It compares bits in place, and takes no Toffoli."""

    reads = ("x",)
    x: Qubits
    y: Qubits
