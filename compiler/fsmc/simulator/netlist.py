"""A file's gates as operations on bits, for the bits engine and the prover."""

from array import array
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.progress import Task
from fsmc.reader.gates import (
    CONTROL,
    CX,
    CZ,
    IF,
    MEASURE,
    PLAIN,
    TDG,
    Gate,
    GateList,
    H,
    Loop,
    X,
    each_gate,
)
from fsmc.reader.global_phases import factored
from fsmc.reader.library import controlled
from fsmc.simulator.lifting import MAX_QUBITS, Block, Lifter, Unliftable, as_block
from fsmc.simulator.untangling import untangled

# An operation is four integers (code, a, b, c), as a row of a GateList is. The kinds of gate up to
# TDG are operations as they stand, and so is MEASURE. These are the other codes.
# An `h` on the qubit c of a search's index. It comes from the row b of the file's gates.
INDEX_H = -4
# An `h` on c, and then its measurement into b.
MEASURE_X = -5
# A MEASURE_X of c whose outcome only decides on `cz a, b` and `x c`.
UNCOMPUTE_AND = -6
# A run of `cx` from c to the wires in `fan_out_targets[b]`.
FAN_OUT = -7
# BLOCK + k is `blocks[k]`, on up to three wires or else on `wide_operands[c]`.
BLOCK = 16

# A shorter run of `cx` from one control is not worth a FAN_OUT.
FEWEST_FANNED_OUT = 4
# A longer run of plain gates is copied at once, and not looked at gate by gate.
FEWEST_COPIED = 64
# The rows of `h c; m = measure c; if (m) cz a, b; if (m) x c;`.
_UNCOMPUTE_ROWS = (H, MEASURE, IF, CZ, IF, X)
_ROWS_SAVED = len(_UNCOMPUTE_ROWS) - 1
_GATES_BETWEEN_REPORTS = 65536

Rows = NDArray[Any]


def as_rows(operations: "array[int] | bytes") -> Rows:
    return np.frombuffer(operations, np.intc).reshape(-1, 4)


def as_integers(operations: bytes) -> Sequence[int]:
    return memoryview(operations).cast("i")


class Section(NamedTuple):
    """Operations that run `passes` times in a row."""

    operations: bytes
    passes: int


class Netlist:
    """The wires are the qubits, and after them the classical bits.

    Args:
        index: the qubits of a search's index, on which an `h` may stand alone.

    Attributes:
        obstacle: why the file cannot be run on bits, or None.
        global_phase: what the file's gates have beyond these operations.
    """

    def __init__(self, gates: GateList, *, index: Sequence[int] = ()) -> None:
        self.gates = gates
        self.index = list(index)
        self.wires = gates.qubits + gates.bits
        self.parts: list[Section] = []
        self.blocks: list[Block] = []
        self.wide_operands: list[tuple[int, ...]] = []
        self.fan_out_targets: list[array[int]] = []
        self.obstacle = gates.outside_clifford_t
        self.global_phase = 1 + 0j
        # Equal gates get equal numbers, so that an iteration is recognised when it comes again.
        self._numbers: dict[object, int] = {}
        self._controlled_blocks: dict[tuple[int, int], Block | None] = {}
        self._lifter = Lifter(gates.matrices)
        # The part that is being lifted: its first row, its uncomputations, and the present row.
        self._part_start = 0
        self._shortened_rows: list[int] = []
        self._row = 0
        if self.obstacle:
            return
        try:
            self._add_parts()
        except Unliftable as error:
            place = self.source_of(self._row_in_table(error.row))
            self.obstacle = (
                f"a gate on {gates.name(error.qubit)}, at {place}, opens a "
                f"superposition that the gates after it do not close within {MAX_QUBITS} qubits"
            )

    @property
    def size(self) -> int:
        """Its operations. A loop that comes again counts once."""
        return sum(
            len(as_rows(operations)) for operations in {part.operations for part in self.parts}
        )

    @property
    def has_random_outcomes(self) -> bool:
        """Whether it measures in the X basis, other than to uncompute an AND."""
        return any((as_rows(part.operations)[:, 0] == MEASURE_X).any() for part in self.parts)

    def source_of(self, row: int) -> str:
        return self.gates.sources.of(row) if self.index else self.gates.source_of_unrolled(row)

    def _row_in_table(self, row: int) -> int:
        """`row` counts within the part being lifted, where an uncomputation is one row."""
        return self._part_start + row + _ROWS_SAVED * bisect_left(self._shortened_rows, row)

    def wires_of(self, operation: Sequence[int]) -> Sequence[int]:
        code, a, b, c = operation
        if code == INDEX_H:
            return [c]
        if code == FAN_OUT:
            return [c, *self.fan_out_targets[b]]
        if code >= BLOCK and self.blocks[code - BLOCK].size > 3:
            return self.wide_operands[c]
        return [wire for wire in (a, b, c) if wire >= 0]

    def measured_bits(self) -> list[int]:
        """The wires of the classical bits that some operation writes."""
        rows = np.concatenate([as_rows(each) for each in {part.operations for part in self.parts}])
        return sorted(set(rows[np.isin(rows[:, 0], (MEASURE, MEASURE_X)), 2].tolist()))

    def _add_parts(self) -> None:
        if self.index:  # Only the loop of a search is worth keeping.
            table = self.gates.table
            spans = list(self.gates.parts())
        else:
            table = self.gates.unrolled()
            spans = [Loop(start=0, stop=len(table), passes=1)]
        uncomputations = _find_uncomputations(table, edges=[span.start for span in spans])
        self._task = Task("lifting gates", len(table))
        lifted: dict[tuple[int, int], tuple[bytes, float]] = {}
        for start, stop, passes in spans:
            if (start, stop) not in lifted:
                inside = uncomputations[(uncomputations >= start) & (uncomputations < stop)] - start
                self._part_start = start
                self._shortened_rows = (inside - _ROWS_SAVED * np.arange(len(inside))).tolist()
                rows = _with_uncomputations(table[start:stop], inside)
                rows, angle = self._without_global_phases(rows)
                on_bits, of_blocks = self._lifted(rows)
                lifted[start, stop] = (self._with_fan_outs(on_bits).tobytes(), angle + of_blocks)
            operations, angle = lifted[start, stop]
            self.parts.append(Section(operations, passes))
            self.global_phase *= np.exp(1j * angle * passes)

    def _without_global_phases(self, rows: Rows) -> tuple[Rows, float]:
        """The rows with a T in place of each `rz(pi/4)` and so on, and the angle that they lack."""
        angle = 0.0
        if len(self.gates.matrices) == len(PLAIN):
            return rows, angle
        kinds = rows[:, 0]
        is_controlled = np.roll(np.isin(kinds, (CONTROL, IF)), 1)
        unusual = np.flatnonzero((kinds >= len(PLAIN)) & ~is_controlled)
        new_kinds = np.arange(len(self.gates.matrices))
        for kind, count in zip(*np.unique(kinds[unusual], return_counts=True), strict=True):
            factors = factored(self.gates.matrices[kind])
            if factors is not None and factors.phase != 1:
                new_kinds[kind] = self.gates.kind(factors.matrix)
                angle += float(np.angle(factors.phase)) * int(count)
        if (new_kinds[kinds[unusual]] == kinds[unusual]).all():
            return rows, angle
        rows = rows.copy()
        rows[unusual, 0] = new_kinds[kinds[unusual]]
        return rows, angle

    def _lifted(self, rows: Rows) -> tuple["array[int]", float]:
        """The operations, and the global phase that they lack."""
        kinds = np.unique(rows[:, 0]).tolist() if len(self.gates.matrices) > len(PLAIN) else []
        has_rotations = any(self.gates.is_rotation(kind) for kind in kinds if kind >= 0)
        as_written = None
        if self.index or not has_rotations:
            with suppress(Unliftable):
                as_written = self._lifted_by(self._lifter, lambda: self._add_rows(rows))
            if as_written and not self._hides_an_index_h:
                return as_written
        gates = list(each_gate(rows))
        try:
            return self._untangled(gates, has_frames=has_rotations and not self.index)
        except Unliftable as error:
            if as_written:
                return as_written
            # A frame would hide the Hadamards of an index, at which a search is cut.
            if not (has_rotations or self.index):
                with suppress(Unliftable):
                    return self._untangled(gates, has_frames=True)
            raise error

    def _untangled(self, gates: list[Gate], *, has_frames: bool) -> tuple["array[int]", float]:
        lifter = Lifter(self.gates.matrices, has_frames=has_frames)
        in_order = untangled(gates, self.gates.qubits, lifter.superposed_with)
        return self._lifted_by(lifter, lambda: self._add_gates(in_order))

    def _lifted_by(self, lifter: Lifter, add_all: Callable[[], None]) -> tuple["array[int]", float]:
        self._lifter = lifter
        lifter.open.clear()
        lifter.angle = 0
        self._operations = array("i")
        self._hides_an_index_h = False
        add_all()
        lifter.require_all_closed()
        return self._operations, lifter.angle

    def _add_rows(self, rows: Rows) -> None:
        kinds = rows[:, 0]
        is_special = ((kinds < 0) & (kinds != UNCOMPUTE_AND)) | (kinds > TDG)
        # The row after a special one may be the gate that it controls, so a plain run starts two
        # rows later. The first entry makes the first run start at row 0.
        special = np.concatenate(([-2], np.flatnonzero(is_special), [len(rows)]))
        done = 0
        for gap in np.flatnonzero(np.diff(special) > FEWEST_COPIED).tolist():
            start = int(special[gap]) + 2
            stop = int(special[gap + 1])
            self._add_gates(each_gate(rows[done:start], first_row=done))
            done = start
            if not self._lifter.open:
                self._operations.frombytes(rows[start:stop].tobytes())
                self._task.advance(stop - start)
                done = stop
        self._add_gates(each_gate(rows[done:], first_row=done))

    def _add_gates(self, gates: Iterable[Gate]) -> None:
        in_open_blocks = self._lifter.open.keys()
        first_bit = self.gates.qubits
        for count, (kind, qubits, controls, conditions, row) in enumerate(gates, 1):
            self._row = row
            if count % _GATES_BETWEEN_REPORTS == 0:
                self._task.advance(_GATES_BETWEEN_REPORTS)
            if controls or conditions:
                on_bits = [(first_bit + bit, value) for bit, value in conditions]
                self._add_controlled(kind, qubits, [*controls, *on_bits])
            elif kind == MEASURE:
                bit, qubit = qubits
                self._add_measurement(qubit, first_bit + bit)
            elif not in_open_blocks.isdisjoint(qubits):
                self._hides_an_index_h |= kind == H and qubits[0] in self.index
                self._add_to_block(kind, qubits)
            elif kind <= TDG:
                self._emit(kind, qubits)
            elif kind == H and qubits[0] in self.index:
                self._emit(INDEX_H, (self._row_in_table(row), *qubits))
            else:
                self._add_controlled(kind, qubits, [])

    def _add_measurement(self, qubit: int, bit_wire: int) -> None:
        if bit_wire in self._lifter.open:
            raise Unliftable(qubit, self._row)
        if qubit not in self._lifter.open:
            self._emit(MEASURE, (bit_wire, qubit))
            return
        phase_before, phase_after = self._lifter.take_lone_h(qubit)
        self._emit_block(phase_before, [qubit])
        self._emit(MEASURE_X, (bit_wire, qubit))
        self._emit_block(phase_after, [qubit])

    def _add_controlled(
        self, kind: int, qubits: Sequence[int], controls: list[tuple[int, int]]
    ) -> None:
        """Add a gate under any number of controls, each a wire and the value that it must have."""
        wires = [wire for wire, _ in controls]
        key = (kind, len(wires))
        if key not in self._controlled_blocks:
            plain = as_block(self.gates.matrices[kind])
            self._controlled_blocks[key] = plain.controlled(len(wires)) if plain else None
        block = self._controlled_blocks[key]
        if block and self._lifter.open.keys().isdisjoint([*qubits, *wires]):
            negative_controls = [wire for wire, value in controls if value == 0]
            for wire in negative_controls:
                self._emit(X, [wire])
            self._emit_block(block, [*qubits, *wires])
            for wire in negative_controls:
                self._emit(X, [wire])
            return
        if len(qubits) + len(wires) > MAX_QUBITS:
            raise Unliftable([*qubits, *wires][0], self._row)
        if controls:
            matrix = controlled(self.gates.matrices[kind], [value for _, value in controls])
            kind = self.gates.kind(matrix)
        self._add_to_block(kind, [*wires, *qubits])

    def _add_to_block(self, kind: int, wires: Sequence[int]) -> None:
        if kind == UNCOMPUTE_AND:
            self._lifter.require_all_closed()  # This raises, since one of its wires is in a block.
        if closed := self._lifter.add_gate(kind, wires, self._row):
            self._emit_block(*closed)

    def _emit_block(self, block: Block, wires: Sequence[int]) -> None:
        if not block.toggles and not block.phase_before:
            return  # It is the identity.
        if len(wires) > 3:
            wires = [self._number_in(self.wide_operands, tuple(wires), key=tuple(wires))]
        self._emit(BLOCK + self._number_in(self.blocks, block, key=id(block)), wires)

    def _number_in(self, items: list[Any], item: object, *, key: object) -> int:
        """The item's place in a list, to which it is added if its key is new."""
        if key not in self._numbers:
            self._numbers[key] = len(items)
            items.append(item)
        return self._numbers[key]

    def _emit(self, code: int, wires: Sequence[int]) -> None:
        code_and_padding = (code, -1, -1, -1)[: 4 - len(wires)]
        self._operations.extend(code_and_padding)
        self._operations.extend(wires)

    def _with_fan_outs(self, operations: "array[int]") -> "array[int]":
        """A lookup is mostly runs of `cx` whose control is 0.

        As one operation, those are skipped.
        """
        rows = as_rows(operations)
        is_cx = rows[:, 0] == CX
        continues_run = is_cx[1:] & is_cx[:-1] & (rows[1:, 2] == rows[:-1, 2])
        runs = np.flatnonzero(np.diff(continues_run, prepend=False, append=False)).reshape(-1, 2)
        long_runs = runs[runs[:, 1] - runs[:, 0] + 1 >= FEWEST_FANNED_OUT]
        if len(long_runs) == 0:
            return operations
        shorter = array("i")
        done = 0
        for first, last in long_runs.tolist():
            targets = rows[first : last + 1, 3].tobytes()
            number = self._number_in(self.fan_out_targets, array("i", targets), key=targets)
            control = operations[4 * first + 2]
            shorter += operations[4 * done : 4 * first]
            shorter.extend((FAN_OUT, -1, number, control))
            done = last + 1
        return shorter + operations[4 * done :]


def _find_uncomputations(rows: Rows, *, edges: list[int]) -> Rows:
    """The first row of each AND that is uncomputed by measurement.

    Such an operation does not write its classical bit. So there are taken to be none if any other
    gate depends on a bit, unless it comes straight after that bit's measurement, as in a reset.
    At the `edges`, a loop starts or ends. The row after one need not run next.
    """
    kinds = rows[:, 0]
    middle = rows[:, 2]  # A measurement's bit, a condition's value, or the first qubit of a `cz`.
    last = rows[:, 3]  # A gate's last qubit, or a condition's bit.
    starts = np.flatnonzero(kinds[1:-4] == MEASURE)
    for offset, kind in enumerate(_UNCOMPUTE_ROWS):
        starts = starts[kinds[starts + offset] == kind]
    h, measure, first_if, cz, second_if, x = (starts + k for k in range(len(_UNCOMPUTE_ROWS)))
    edges_in_order = sorted(edges)
    qubit = last[measure]
    h_has_no_condition = (h == 0) | (kinds[h - 1] >= MEASURE)
    fits = h_has_no_condition & (last[h] == qubit) & (last[x] == qubit)
    fits &= (middle[cz] != qubit) & (last[cz] != qubit)
    edges_before_h = np.searchsorted(edges_in_order, h, "right")
    edges_before_x = np.searchsorted(edges_in_order, x, "right")
    fits &= edges_before_h == edges_before_x
    for condition in (first_if, second_if):
        fits &= (last[condition] == middle[measure]) & (middle[condition] == 1)
    conditions = np.flatnonzero(kinds == IF)
    is_fresh = (kinds[conditions - 1] == MEASURE) & (middle[conditions - 1] == last[conditions])
    is_fresh &= ~np.isin(kinds[conditions - 2], (CONTROL, IF)) & ~np.isin(conditions, edges)
    if not np.isin(conditions[~is_fresh], [first_if[fits], second_if[fits]]).all():
        return starts[:0]
    return np.asarray(starts[fits])


def _with_uncomputations(rows: Rows, starts: Rows) -> Rows:
    """The rows, with one UNCOMPUTE_AND in place of the six from each start."""
    if len(starts) == 0:
        return rows
    rows = rows.copy()
    cz = starts + _UNCOMPUTE_ROWS.index(CZ)
    rows[starts, 0] = UNCOMPUTE_AND
    rows[starts, 1:3] = rows[cz, 2:]
    return np.delete(rows, starts[:, None] + np.arange(1, len(_UNCOMPUTE_ROWS)), axis=0)
