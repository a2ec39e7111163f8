"""A file's gates as operations on bits, for the engines that follow basis states and the prover."""

from array import array
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.progress import Task
from fsmc.reader.gates import CX, CZ, IF, MEASURE, TDG, Gate, GateList, H, X, each_gate
from fsmc.reader.library import controlled
from fsmc.simulator.lifting import MAX_QUBITS, Block, Lifter, Unliftable, as_block

# The kinds of gate up to TDG are operations as they stand, and so is MEASURE. The others:
#   MIX     an h on a qubit of a search's index
#   TOSS    an h and then a measurement
#   ERASE   a TOSS of c whose bit only decides on `cz a, b` and `x c`
#   FAN     a run of `cx` from c, to the targets in an entry of `fans`
#   BLOCK   and above: a block, by its number, on up to three wires or an entry of `wide`
MIX, TOSS, ERASE, FAN, BLOCK = -4, -5, -6, -7, 16
# A shorter run of `cx` from one control is not worth a FAN.
FEWEST_FANNED = 8

Rows = NDArray[Any]


class Netlist:
    """`parts` holds operations, four integers each as in a GateList, and how often they run.

    The wires are the qubits, and after them the bits. If there is an `obstacle`, it says why the
    file cannot be run this way.
    """

    def __init__(self, gates: GateList, index: Sequence[int] = ()) -> None:
        self.gates = gates
        self.index = list(index)
        self.wires = gates.qubits + gates.bits
        self.parts: list[tuple[array[int], int]] = []
        self.blocks: list[Block] = []
        self.wide: list[tuple[int, ...]] = []
        self.fans: list[array[int]] = []
        self.obstacle = gates.foreign
        self._numbers: dict[object, int] = {}
        self._controlled: dict[tuple[int, int], Block | None] = {}
        if self.obstacle:
            return
        # Only a search is worth keeping the loops of.
        table = gates.table if index else gates.unrolled()
        spans = list(gates.parts()) if index else [(0, len(table), 1)]
        erasures = _erasures(table)
        self._task = Task("lifting gates", len(table))
        try:
            for start, stop, passes in spans:
                inside = erasures[(erasures >= start) & (erasures + 6 <= stop)] - start
                operations = self._part(_fused(table[start:stop], inside))
                self.parts.append((self._fanned(operations), passes))
        except Unliftable as error:
            self.obstacle = (
                f"an h on {gates.name(error.qubit)} opens a superposition "
                f"that the gates after it do not close within {MAX_QUBITS} qubits"
            )

    @property
    def size(self) -> int:
        return sum(len(operations) for operations, _ in self.parts) // 4

    def _part(self, rows: Rows) -> "array[int]":
        try:
            return self._lift(rows)
        except Unliftable:
            from fsmc.simulator.untangling import untangled

            self._start()
            self._add(untangled(list(each_gate(rows)), self.gates.qubits, self.index))
            return self._finish()

    def _fanned(self, operations: "array[int]") -> "array[int]":
        """A lookup is mostly runs of `cx` whose control is 0, which can then be skipped whole."""
        rows = np.frombuffer(operations, np.intc).reshape(-1, 4)
        is_cx = rows[:, 0] == CX
        goes_on = is_cx[1:] & is_cx[:-1] & (rows[1:, 2] == rows[:-1, 2])
        edges = np.flatnonzero(np.diff(goes_on, prepend=False, append=False)).reshape(-1, 2)
        fanned, at = array("i"), 0
        for first, last in edges[np.diff(edges)[:, 0] + 1 >= FEWEST_FANNED].tolist():
            if (targets := rows[first : last + 1, 3].tobytes()) not in self._numbers:
                self._numbers[targets] = len(self.fans)
                self.fans.append(array("i", targets))
            fanned += operations[4 * at : 4 * first]
            fanned.extend((FAN, -1, self._numbers[targets], operations[4 * first + 2]))
            at = last + 1
        return fanned + operations[4 * at :] if at else operations

    def _start(self) -> None:
        self._operations = array("i")
        self._lifter = Lifter(self.gates.matrices)

    def _finish(self) -> "array[int]":
        if self._lifter.open:
            raise Unliftable(next(iter(self._lifter.open.values())).members[0])
        return self._operations

    def _lift(self, rows: Rows) -> "array[int]":
        """Long stretches of operations are copied whole, where no block is open."""
        self._start()
        kinds = rows[:, 0]
        special = ((kinds < 0) & (kinds != ERASE)) | (kinds > TDG)
        edges = np.concatenate(([-2], np.flatnonzero(special), [len(rows)]))
        at = 0
        for gap in np.flatnonzero(np.diff(edges) > 64).tolist():
            # The row after a special one may be the gate that it controls.
            start, stop = int(edges[gap]) + 2, int(edges[gap + 1])
            self._add(each_gate(rows[at:start]))
            at = start
            if not self._lifter.open:
                self._operations.frombytes(rows[start:stop].tobytes())
                self._task.advance(stop - start)
                at = stop
        self._add(each_gate(rows[at:]))
        return self._finish()

    def _add(self, gates: Iterable[Gate]) -> None:
        lifter, emit, first_bit = self._lifter, self._emit, self.gates.qubits
        for count, (kind, qubits, controls, conditions) in enumerate(gates, 1):
            if count % 65536 == 0:
                self._task.advance(65536)
            if controls or conditions:
                more = [(first_bit + bit, value) for bit, value in conditions]
                self._under(kind, qubits, [*controls, *more])
            elif kind == MEASURE:
                bit, qubit = qubits
                if qubit in lifter.open:
                    lifter.take_h(qubit)
                    kind = TOSS
                if first_bit + bit in lifter.open:
                    raise Unliftable(qubit)
                emit(kind, (first_bit + bit, qubit))
            elif not lifter.open.keys().isdisjoint(qubits):
                self._lifted(kind, qubits)
            elif kind <= TDG:
                emit(kind, qubits)
            elif kind == H and qubits[0] in self.index:
                emit(MIX, qubits)
            else:
                self._under(kind, qubits, [])

    def _under(self, kind: int, qubits: Sequence[int], controls: list[tuple[int, int]]) -> None:
        """A gate, under any number of controls."""
        wires = [wire for wire, _ in controls]
        if (key := (kind, len(wires))) not in self._controlled:
            block = as_block(self.gates.matrices[kind])
            self._controlled[key] = block and block.under(len(wires))
        block = self._controlled[key]
        if block and self._lifter.open.keys().isdisjoint([*qubits, *wires]):
            zeros = [wire for wire, value in controls if not value]
            for wire in zeros:
                self._emit(X, [wire])
            self._block(block, [*qubits, *wires])
            for wire in zeros:
                self._emit(X, [wire])
            return
        if len(qubits) + len(wires) > MAX_QUBITS:
            raise Unliftable([*qubits, *wires][0])
        if controls:
            matrix = controlled(self.gates.matrices[kind], [value for _, value in controls])
            kind = self.gates.kind(matrix)
        self._lifted(kind, [*wires, *qubits])

    def _lifted(self, kind: int, wires: Sequence[int]) -> None:
        if kind == ERASE:
            raise Unliftable(wires[-1])
        if closed := self._lifter.gate(kind, wires):
            self._block(*closed)

    def _block(self, block: Block, wires: Sequence[int]) -> None:
        if not (block.toggles or block.phase_before):
            return
        # Equal gates become equal operations, so that a round met again can be recognised.
        if id(block) not in self._numbers:
            self._numbers[id(block)] = len(self.blocks)
            self.blocks.append(block)
        if len(wires) > 3:
            if (key := tuple(wires)) not in self._numbers:
                self._numbers[key] = len(self.wide)
                self.wide.append(key)
            wires = [self._numbers[key]]
        self._emit(BLOCK + self._numbers[id(block)], wires)

    def _emit(self, code: int, wires: Sequence[int]) -> None:
        self._operations.extend((code, -1, -1, -1)[: 4 - len(wires)])
        self._operations.extend(wires)


def _erasures(rows: Rows) -> Rows:
    """Where six rows are `h c; m = measure c; if (m) cz a, b; if (m) x c;`.

    If anything else reads one of those bits, none is reported.
    """
    kinds, (values, wires) = rows[:, 0], rows[:, 2:].T
    at = np.flatnonzero(kinds[1:-4] == MEASURE)
    for offset, kind in enumerate((H, MEASURE, IF, CZ, IF, X)):
        at = at[kinds[at + offset] == kind]
    bit, qubit = values[at + 1], wires[at + 1]
    fits = (
        (wires[at] == qubit) & (wires[at + 5] == qubit) & ((at == 0) | (kinds[at - 1] >= MEASURE))
    )
    fits &= (values[at + 3] != qubit) & (wires[at + 3] != qubit)
    for offset in (2, 4):
        fits &= (wires[at + offset] == bit) & (values[at + offset] == 1)
    return np.asarray(at[fits & ((kinds == IF).sum() == 2 * fits.sum())])


def _fused(rows: Rows, erasures: Rows) -> Rows:
    if not len(erasures):
        return rows
    rows = rows.copy()
    rows[erasures, 0] = ERASE
    rows[erasures, 1:3] = rows[erasures + 3, 2:]
    return np.delete(rows, erasures[:, None] + np.arange(1, 6), axis=0)
