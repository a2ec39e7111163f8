"""Finds the qubits by which a search switches its diffusion operator off.

A switch may be set from other qubits, and may steer a phase. But no other qubit ever depends on it.
So the oracle does the same whatever the switches hold, and need be run only once. The gates alone
say which qubits are such.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from fsmc.reader.gates import CCX, CSWAP, CX, MEASURE, SWAP, X
from fsmc.simulator.netlist import (
    BLOCK,
    FAN_OUT,
    MEASURE_X,
    UNCOMPUTE_AND,
    Netlist,
    Rows,
    as_rows,
)
from fsmc.simulator.segments import Segment

# With more candidates than this, a file is not built like a search that has switches.
MOST_CANDIDATES = 256


def find_switches(
    netlist: Netlist,
    *,
    start: Iterable[bytes],
    rounds: Iterable[bytes],
    ending: Iterable[bytes],
    measured: Collection[int],
) -> list[int]:
    """They are among the qubits that the rounds use, and that the last evaluation does not.

    The `start` is what comes before the first Hadamards.
    """
    in_ending = set(ending)
    others = set(rounds) - in_ending
    is_candidate = _wires_used(netlist, others) & ~_wires_used(netlist, in_ending)
    is_candidate[[*measured, *netlist.index]] = False
    is_candidate[netlist.gates.qubits :] = False
    switches = set(np.flatnonzero(is_candidate).tolist())
    if not 0 < len(switches) <= MOST_CANDIDATES:
        return []
    operations: set[tuple[int, ...]] = set()
    # The short chunks come first, since in plain Grover they already rule out every candidate.
    for rows in map(as_rows, sorted({*start, *others}, key=len)):
        operations.update(map(tuple, rows[rows_on(netlist, rows, switches)].tolist()))
        while with_influence := _with_influence(netlist, operations, switches):
            switches -= with_influence
        if not switches:
            break
    return sorted(switches)


def _with_influence(
    netlist: Netlist, operations: set[tuple[int, ...]], wires: set[int]
) -> set[int]:
    """Those of the wires on which something other than them or the phase depends."""
    return {
        wire
        for operation in operations
        if not _changes_only(netlist, operation, wires)
        for wire in wires.intersection(netlist.wires_of(operation))
    }


def rows_on(netlist: Netlist, rows: Rows, wires: Collection[int]) -> Rows:
    """The numbers of the operations that use any of the wires."""
    is_wanted = np.zeros(netlist.wires + 1, bool)  # The padding -1 lands in the last entry.
    is_wanted[list(wires)] = True
    is_listed = _lists_its_wires(netlist, rows)
    on_wires = is_wanted[np.where(is_listed[:, None], -1, rows[:, 1:])]
    uses_one = on_wires[:, 0] | on_wires[:, 1] | on_wires[:, 2]
    wanted = set(wires)
    listed = rows[is_listed].tolist()
    uses_one[is_listed] = [not wanted.isdisjoint(netlist.wires_of(each)) for each in listed]
    return np.flatnonzero(uses_one)


def _wires_used(netlist: Netlist, chunks: Iterable[bytes]) -> Rows:
    is_used = np.zeros(netlist.wires + 1, bool)
    for rows in map(as_rows, chunks):
        is_listed = _lists_its_wires(netlist, rows)
        is_used[rows[~is_listed, 1:]] = True
        is_used[list(set().union(*map(netlist.wires_of, rows[is_listed].tolist())))] = True
    return is_used[:-1]


def _lists_its_wires(netlist: Netlist, rows: Rows) -> Rows:
    """Whether each row holds the number of a list of wires, and not the wires themselves."""
    wide_blocks = [BLOCK + k for k, block in enumerate(netlist.blocks) if block.size > 3]
    return np.isin(rows[:, 0], [FAN_OUT, *wide_blocks])


def _changes_only(netlist: Netlist, operation: Sequence[int], wires: set[int]) -> bool:
    code, _, b, c = operation
    if code in (MEASURE, MEASURE_X, UNCOMPUTE_AND):
        return False
    changed: Sequence[int] = []
    if code in (X, CX, CCX):
        changed = [c]
    elif code in (SWAP, CSWAP):
        changed = [b, c]
    elif code == FAN_OUT:
        changed = netlist.fan_out_targets[b]
    elif code >= BLOCK:
        own = netlist.wires_of(operation)
        changed = [own[position] for position, _ in netlist.blocks[code - BLOCK].toggles]
    return wires.issuperset(changed)


class Parted(NamedTuple):
    """A segment's operations on switches, and the chunks of other operations around those.

    Attributes:
        on_switches: what comes before each chunk of `main`, and then what follows the last.
        switches: those that it uses.
    """

    main: Segment
    on_switches: list[bytes]
    switches: set[int]


class PartedSegments:
    """Some segments, each with its operations on switches set apart.

    Attributes:
        read_by_switches: the other wires that those operations use.
    """

    def __init__(self, netlist: Netlist, switches: list[int], segments: Iterable[Segment]) -> None:
        self.netlist = netlist
        self.switches = switches
        self._runs_by_chunk: dict[bytes, list[tuple[bool, bytes]]] = {}
        self.of = {segment: self._part(segment) for segment in segments}
        on_switches = b"".join(each for part in self.of.values() for each in part.on_switches)
        self.read_by_switches = sorted(self._wires_of(on_switches) - set(switches))

    def _wires_of(self, operations: bytes) -> set[int]:
        return {wire for row in as_rows(operations).tolist() for wire in self.netlist.wires_of(row)}

    def _part(self, segment: Segment) -> Parted:
        main = []
        on_switches = [b""]
        for chunk in segment:
            for is_on_switches, operations in self._runs_in(chunk):
                if is_on_switches:
                    on_switches[-1] += operations
                else:
                    main.append(operations)
                    on_switches.append(b"")
        used = self._wires_of(b"".join(on_switches)).intersection(self.switches)
        return Parted(tuple(main), on_switches, switches=used)

    def _runs_in(self, chunk: bytes) -> list[tuple[bool, bytes]]:
        """The chunk as runs of operations, each with whether they are on switches."""
        if not self.switches:
            return [(False, chunk)]
        if chunk not in self._runs_by_chunk:
            rows = as_rows(chunk)
            is_on_switches = np.zeros(len(rows), bool)
            is_on_switches[rows_on(self.netlist, rows, self.switches)] = True
            starts = np.flatnonzero(np.diff(is_on_switches)) + 1
            self._runs_by_chunk[chunk] = [
                (bool(is_on_switches[start]), part.tobytes() if len(starts) else chunk)
                for start, part in zip([0, *starts], np.split(rows, starts), strict=True)
            ]
        return self._runs_by_chunk[chunk]
