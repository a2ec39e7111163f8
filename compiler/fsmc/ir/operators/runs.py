"""Operators on the lengths of runs of ones, in thermometer code: code[t] = (length > t)."""

from dataclasses import dataclass

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import BitPlanes, Qubits


@dataclass
class RunChains(Operator):
    """The code of the run that each of some blocks starts with, or with `backwards` ends with.

    Block c is source[c * pitch :][:length]. All blocks run in parallel, so `out` holds entry 0 of
    every code, then entry 1 of every code, and so on.
    """

    reads = ("source",)
    source: Qubits
    out: Qubits
    length: int
    pitch: int
    backwards: bool = False

    def sizes_fit(self) -> bool:
        blocks, rest = divmod(self.out.size, self.length)
        return rest == 0 and self.source.size == (blocks - 1) * self.pitch + self.length


@dataclass
class ToBinary(Operator):
    """out[c] = offset + the length whose code is codes[c::pitch]. It takes no Toffoli."""

    reads = ("codes",)
    codes: Qubits
    out: BitPlanes
    pitch: int
    offset: int = 0

    def sizes_fit(self) -> bool:
        later_entries, rest = divmod(self.codes.size - self.out[0].size, self.pitch)
        return rest == 0 and self.offset + later_entries + 1 < 2 ** len(self.out)


@dataclass
class HornerRule(Operator):
    """out = (the run that `bits` starts with, plus the length in `code`, is at least code.size).

    Args:
        found: an ancilla for each of `bits`. They are left as garbage.
    """

    reads = ("code", "bits")
    ancillas = ("found",)
    code: Qubits
    bits: Qubits
    out: Qubits
    found: Qubits

    def sizes_fit(self) -> bool:
        return self.found.size == self.bits.size <= self.code.size and self.out.size == 1
