"""Arithmetic on run lengths and counts."""

from fsmc.ir.operators.base import Operator, Planes
from fsmc.ir.qubits import NOTHING, Qubits


class RunLength(Operator):
    """out = how many symbols of `width` ones `bits` starts with, low bit first.

    `rungs` starts at zero, or holds anything if `borrowed`, and is left scrambled.
    """

    reads = ("bits",)
    bits: Qubits
    out: Qubits
    rungs: Qubits
    width: int
    borrowed: bool = False

    def fits(self) -> bool:
        symbols, rest = divmod(self.bits.size, self.width)
        return not rest and self.rungs.size == self.bits.size and symbols < 2**self.out.size


class Join(Operator):
    """out = the run at one end of two blocks, from the runs at that end of each.

    A run's top plane says that it fills its block. `whole`, given, says that both are full: it is
    the top plane of the result, and `out` gets the others.
    """

    reads = ("near", "far", "whole")
    near: Planes
    far: Planes
    whole: Qubits
    out: Planes

    def fits(self) -> bool:
        return len(self.near) == len(self.far) == len(self.out) and super().fits()


class Add(Operator):
    """b += a, and a is scrambled. carries[t] gets the carry out of bit t.

    With one carry fewer than there are bits, the sum wraps around. `extra` is a bit to add too.
    """

    a: Planes
    b: Planes
    carries: Planes
    extra: Qubits = NOTHING

    def fits(self) -> bool:
        return (
            0 <= len(self.a) - len(self.carries) <= 1
            and len(self.a) == len(self.b)
            and (super().fits())
        )


class FallsShort(Operator):
    """out = (value < limit). Both numbers are scrambled."""

    value: Planes
    limit: Planes
    out: Qubits

    def fits(self) -> bool:
        return len(self.value) == len(self.limit) and super().fits()

    def label(self) -> str:
        return "<"
