"""What a search adds to a fixed matching question."""

from collections.abc import Iterator
from itertools import pairwise

from fsmc.ir.operators.base import Operator, Planes
from fsmc.ir.qubits import NOTHING, Qubits


class Hadamard(Operator):
    """An `h` on every qubit of target."""

    target: Qubits

    def label(self) -> str:
        return "H"


class Reflection(Operator):
    """index is reflected about its uniform superposition u: by I - 2|u><u|, or if `exact`, by
    2|u><u| - I, and then only where any `control` is 1.

    `flag` starts at zero, and so do the `nodes` unless they are `borrowed`. Both are given back.
    """

    reads = ("control",)
    scratch = ("flag", "nodes")
    index: Qubits
    flag: Qubits
    nodes: Qubits
    borrowed: bool = False
    exact: bool = False
    control: Qubits = NOTHING

    def fits(self) -> bool:
        size = self.index.size
        return self.flag.size == 1 and self.nodes.size == (
            size if self.borrowed else max(0, size - 2)
        )

    def label(self) -> str:
        return "reflect"


class Shift(Operator):
    """Where the control is 1, target[j] gets what target[j + by] held.

    Positions that differ by `by` form a chain, whose first value goes to its end. From `keep` on,
    a chain's end is left scrambled instead, whatever the control. `controls` is the control, or
    for a depth of two swaps, `fan_size` copies of it. `changes` may give each swap a qubit of its
    own, which is left dirty.
    """

    reads = ("controls",)
    scratch = ("changes",)
    controls: Qubits
    target: Qubits
    by: int
    keep: int
    changes: Qubits = NOTHING

    @staticmethod
    def fan_size(size: int, by: int) -> int:
        rows, longer = divmod(size, by)
        return longer * ((rows + 1) // 2) + (by - longer) * (rows // 2)

    def chains(self) -> Iterator[tuple[int, int, int, int, int, bool]]:
        """Neighbouring chains that are alike.

        For each such group: the first, how many, their length, the controls and the swaps that
        earlier groups took, and whether their ends are scrambled.
        """
        size, by = self.target.size, self.by
        edges = sorted({0, size % by, self.keep % by, by})
        copies = swaps = 0
        for first, stop in pairwise(edges):
            places = range(first, size, by)
            if len(places) > 1:
                yield first, stop - first, len(places), copies, swaps, places[-1] >= self.keep
                copies += (stop - first) * (len(places) // 2)
                swaps += (stop - first) * (len(places) - 1)

    def fits(self) -> bool:
        size = self.target.size
        return (
            0 < self.by < size >= self.keep
            and self.controls.size in (1, self.fan_size(size, self.by))
            and self.changes.size in (0, size - self.by)
        )

    def label(self) -> str:
        return f"shift {self.by}"


class AtMost(Operator):
    """out = (value <= limit), for a limit that some value exceeds.

    `rungs` starts at zero, or holds anything if `borrowed`, and is left scrambled.
    """

    reads = ("value",)
    scratch = ("rungs",)
    value: Qubits
    limit: int
    out: Qubits
    rungs: Qubits
    borrowed: bool = False

    @staticmethod
    def rung_count(bits: int, limit: int) -> int:
        """One for each bit from the limit's lowest 0 up."""
        return bits + 1 - (limit ^ (limit + 1)).bit_length()

    def fits(self) -> bool:
        return 0 < self.rungs.size == self.rung_count(self.value.size, self.limit)

    def label(self) -> str:
        return f"<= {self.limit}"


class Thermometer(Operator):
    """out[t] = (t < value). `bits[i]` is bit i of the value, or 2^i copies of it."""

    reads = ("bits",)
    bits: Planes
    out: Qubits

    def fits(self) -> bool:
        sizes_fit = all(copies.size in (1, 2**i) for i, copies in enumerate(self.bits))
        return sizes_fit and self.out.size == 2 ** len(self.bits)
