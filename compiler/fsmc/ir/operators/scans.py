"""Operators that go along a string with a chain of Toffolis. They trade depth for few gates."""

from dataclasses import dataclass

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import NOTHING, Qubits


@dataclass
class ToffoliLadder(Operator):
    """out[t] ^= all(bits[: t + 1]), the AND of every prefix.

    If `dirty` is set, `out` may start in any state: Barenco et al., "Elementary gates for quantum
    computation" (1995).
    """

    reads = ("bits",)
    bits: Qubits
    out: Qubits
    dirty: bool = False


@dataclass
class ConditionallyCleanAnd(Operator):
    """out = head and all(bits), with a single clean ancilla.

    The inputs that have been used serve as ancillas for the rest: Khattar and Gidney, "Rise of
    conditionally clean ancillae" (2024). `head`, `bits` and `clean` are left as garbage.
    If `out` is NOTHING, the last AND is left out.
    """

    head: Qubits
    bits: Qubits
    out: Qubits
    clean: Qubits

    def sizes_fit(self) -> bool:
        return self.head.size == self.clean.size == 1 and self.out.size <= 1 <= self.bits.size

    def factors(self) -> tuple[Qubits, Qubits]:
        """The two qubits that the last AND joins."""
        if self.bits.size == 1:
            return self.head, self.bits
        # With few bits, no product of pairs is ever stored in `head`.
        holder = {2: self.bits[1], 3: self.bits[0]}.get(self.bits.size, self.head)
        return self.clean, holder

    def label(self) -> str:
        return "all"


def _holds_the_groups(source: Qubits, *, groups: int, d: int, steps: int) -> bool:
    """Whether the source ends with the last window of the last group of a `WindowScan`."""
    return 1 <= steps <= d and source.size == (groups - 1) * (d + 1) + d + steps


@dataclass
class WindowScan(Operator):
    """out[g] = (some window of group g holds only ones, apart from what all its windows share).

    Group g has the `steps + 1` windows of `d` qubits that start from source[g * (d + 1)] on. The
    qubits that are looked at are the first `steps` of its first window, and the `steps` after that
    window. The construction is fsmc's own, and docs/circuits.md works through it.

    Args:
        run: `steps + 1` ancillas for each group. They are left as garbage.
        found: `steps` ancillas for each group. They are left as garbage.
    """

    reads = ("source",)
    ancillas = ("run", "found")
    source: Qubits
    out: Qubits
    d: int
    steps: int
    run: Qubits
    found: Qubits

    def sizes_fit(self) -> bool:
        groups = self.out.size
        return (
            _holds_the_groups(self.source, groups=groups, d=self.d, steps=self.steps)
            and self.run.size == groups * (self.steps + 1)
            and self.found.size == groups * self.steps
        )


@dataclass
class InPlaceWindowScan(Operator):
    """A `WindowScan` on half the ancillas, whose qubits interact almost along a line.

    It has as many Toffolis, but only half of them are ANDs, and in Clifford+T it is deeper.

    Args:
        found: `steps - 1` ancillas for each group. They are left as garbage.
    """

    reads = ("source",)
    ancillas = ("found",)
    source: Qubits
    out: Qubits
    d: int
    steps: int
    found: Qubits

    def sizes_fit(self) -> bool:
        groups = self.out.size
        return _holds_the_groups(
            self.source, groups=groups, d=self.d, steps=self.steps
        ) and self.found.size == groups * (self.steps - 1)

    def label(self) -> str:
        return "window scan"


@dataclass
class MaskedWindowScan(Operator):
    """out[g] = (a window of group g may start, and holds only ones apart from what all share).

    Every group has the same number of windows, from 2 to `d`, and `starts` has a qubit for each.
    Those of group g start from source[g * d] on. The construction is fsmc's own, and
    docs/circuits.md works through it.

    Args:
        run, barred, lost: an ancilla for each window of a group but its first.
        alive: the same, without the last window. All four are left as garbage.
    """

    reads = ("source", "starts")
    ancillas = ("run", "barred", "lost", "alive")
    source: Qubits
    starts: Qubits
    out: Qubits
    d: int
    run: Qubits
    barred: Qubits
    lost: Qubits
    alive: Qubits

    def sizes_fit(self) -> bool:
        groups = self.out.size
        windows = self.starts.size // groups
        return (
            2 <= windows <= self.d
            and (windows == self.d or groups == 1)
            and self.source.size == groups * windows + self.d - 1
            and self.run.size == self.barred.size == self.lost.size == groups * (windows - 1)
            and self.alive.size == groups * (windows - 2)
        )

    def label(self) -> str:
        return "window scan"


@dataclass
class DirtyWindowScan(Operator):
    """out ^= control and (bits holds `d` neighbouring symbols that are all ones).

    It is one group of a `WindowScan` on dirty ancillas. The construction is fsmc's own, and extends
    the dirty `ToffoliLadder`.

    Args:
        bits: from `d` to `2 * d` symbols of `width` qubits.
        dirty: an ancilla in any state for each of `bits`. They are left as garbage.
        out: it may hold anything.
        control: one qubit, or NOTHING.
        negate: toggle `out` where there is no such window.
    """

    reads = ("bits", "control")
    bits: Qubits
    dirty: Qubits
    out: Qubits
    d: int
    width: int
    control: Qubits = NOTHING
    negate: bool = False

    def sizes_fit(self) -> bool:
        window = self.d * self.width
        return (
            window <= self.bits.size == self.dirty.size <= 2 * window
            and self.bits.size % self.width == 0
            and self.control.size <= 1
            and self.out.size == 1
        )
