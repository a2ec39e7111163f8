"""The operators that turn a fixed matching question into a Grover search."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import NOTHING, BitPlanes, Qubits


@dataclass
class Hadamard(Operator):
    """An H gate on every qubit of target. From zero, that gives the uniform superposition."""

    target: Qubits

    def label(self) -> str:
        return "H"


@dataclass
class Diffusion(Operator):
    """Grover's diffusion operator 2|u><u| - I on `index`, where u is the uniform superposition.

    Args:
        flag: one clean ancilla.
        nodes: `index.size - 2` clean ancillas, or `index.size` dirty ones. They end as they began.
        dirty: the nodes may start in any state.
        exact_sign: without it the operator is negated, which saves two X gates.
        control: one qubit, or NOTHING. Where it is 0, nothing happens.
    """

    reads = ("control",)
    ancillas = ("flag", "nodes")
    index: Qubits
    flag: Qubits
    nodes: Qubits
    dirty: bool = False
    exact_sign: bool = False
    control: Qubits = NOTHING

    def sizes_fit(self) -> bool:
        nodes = self.index.size if self.dirty else max(0, self.index.size - 2)
        return self.flag.size == 1 and self.nodes.size == nodes


class Chains(NamedTuple):
    """Neighbouring chains of a `ControlledShift` that have the same gates.

    Attributes:
        first: the position at which the first of them starts.
        number: how many chains there are.
        length: the positions in each.
        controls_before, swaps_before: how many of each the earlier chains took.
        end_is_garbage: their last positions are not needed.
    """

    first: int
    number: int
    length: int
    controls_before: int
    swaps_before: int
    end_is_garbage: bool


@dataclass
class ControlledShift(Operator):
    """Where the control is 1, target[j] gets what target[j + by] held.

    It is one stage of a barrel shifter. Positions that differ by a multiple of `by` form a chain,
    and each chain rotates by one place, so that its first value goes to its end.

    Args:
        controls: the control; or `fan_size` copies of it, which bring the depth down to two swaps.
        keep: from this position on, the end of a chain is not needed. It is left as garbage, which
            saves a CNOT.
        changes: a clean ancilla for each swap, or NOTHING. With them a swap takes an AND in place
            of a Toffoli, and they are left as garbage.
    """

    reads = ("controls",)
    ancillas = ("changes",)
    controls: Qubits
    target: Qubits
    by: int
    keep: int
    changes: Qubits = NOTHING

    @staticmethod
    def fan_size(size: int, by: int) -> int:
        """A chain takes one copy of the control for every two of its positions."""
        length, longer_chains = divmod(size, by)
        return longer_chains * ((length + 1) // 2) + (by - longer_chains) * (length // 2)

    def chains(self) -> Iterator[Chains]:
        size = self.target.size
        boundaries = sorted({0, size % self.by, self.keep % self.by, self.by})
        controls = 0
        swaps = 0
        for first, stop in pairwise(boundaries):
            positions = range(first, size, self.by)
            if len(positions) > 1:
                number = stop - first
                yield Chains(
                    first=first,
                    number=number,
                    length=len(positions),
                    controls_before=controls,
                    swaps_before=swaps,
                    end_is_garbage=positions[-1] >= self.keep,
                )
                controls += number * (len(positions) // 2)
                swaps += number * (len(positions) - 1)

    def sizes_fit(self) -> bool:
        size = self.target.size
        return (
            0 < self.by < size
            and self.keep <= size
            and self.controls.size in (1, self.fan_size(size, self.by))
            and self.changes.size in (0, size - self.by)
        )

    def label(self) -> str:
        return f"shift {self.by}"


@dataclass
class Thermometer(Operator):
    """out[t] = (t < value): a binary number in thermometer code, which is also called unary.

    Args:
        bits: bits[i] is bit i of the value; or 2^i copies of it, for logarithmic depth.
    """

    reads = ("bits",)
    bits: BitPlanes
    out: Qubits

    def sizes_fit(self) -> bool:
        copies_fit = all(copies.size in (1, 2**i) for i, copies in enumerate(self.bits))
        return copies_fit and self.out.size == 2 ** len(self.bits)
