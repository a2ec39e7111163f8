"""What a file means: its registers, and a flat list of gates. Every engine starts from this."""

import copy
import math
from array import array
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.reader.global_phases import factored, is_clifford_t
from fsmc.reader.library import STDGATES, Matrix, controlled
from fsmc.reader.sources import Sources

MAX_QUBITS = 2**27
# Loops and definitions let a short file stand for any number of gates, so there is a limit.
MAX_EXPANDED = 20_000_000

# The gates that fsmc writes. They are the first kinds of gate in every list, in this order.
PLAIN = ("x", "cx", "ccx", "swap", "cswap", "z", "s", "sdg", "t", "tdg", "h", "cz")
X, CX, CCX, SWAP, CSWAP, Z, S, SDG, T, TDG, H, CZ = range(len(PLAIN))
ARITY = (1, 2, 3, 2, 3, 1, 1, 1, 1, 1, 1, 2)
# Three kinds of row are not gates.
# (MEASURE, -1, bit, qubit) measures the qubit into the bit.
MEASURE = -1
# (CONTROL, -1, value, qubit) makes the next gate act only where the qubit has that value.
CONTROL = -2
# (IF, -1, value, bit) does the same for a classical bit.
IF = -3

# What stands in front of 0, 1, 2 and 3 qubits in a row.
_PADDING = [(-1, -1, -1), (-1, -1), (-1,), ()]
_ROWS_AT_ONCE = 1 << 16

# Qubits or bits, each with the value that it must have.
Controls = tuple[tuple[int, int], ...]


class Malformed(Exception):
    """A statement that is invalid or not supported. The reader adds its place in the file."""


class Gate(NamedTuple):
    """`controls` are qubits, and `conditions` bits. For MEASURE, `qubits` is (bit, qubit).

    A gate that was taken from a list of rows knows its `row` there.
    """

    kind: int
    qubits: Sequence[int]
    controls: Controls = ()
    conditions: Controls = ()
    row: int = -1


class Loop(NamedTuple):
    """The rows from `start` to `stop`, which run `passes` times."""

    start: int
    stop: int
    passes: int


class GateList:
    """Qubits are numbered from 0 in the order of their declarations, and so are bits.

    Attributes:
        rows: four integers for each gate: its kind, and up to three qubits padded in front with -1.
        matrices: that of each kind of gate.
        loops: those that are kept as loops, each with the row at which it stands. All others are
            unrolled in `rows`. A loop that comes again uses the rows of the first.
        sources: the line or the instruction that each row comes from.
        rounded_angle: describes the first angle that seems to be rounded, or is None.
        notes: remarks for the user, as the keys of a dict, so that each stands once.
        doubt: why the specification leaves the file's meaning open, or None.
        version: that of OpenQASM, 2 or 3.
        called_gate: if the file only defines gates, the one that stands for it.
        outside_clifford_t: names the first gate that is not Clifford+T, even if its global phase
            is left aside; or is None.
        numbers_in_file: if idle qubits were taken out, the number that each other one had before.
        global_phase_is_reliable: false once there are rotations, since exporters drop the global
            phase that those need.
    """

    def __init__(self) -> None:
        self.registers: dict[str, Sequence[int]] = {}
        self.bit_registers: dict[str, Sequence[int]] = {}
        self.qubits = 0
        self.bits = 0
        self.rows = array("i")
        self.matrices: list[Matrix] = []
        self.loops: list[tuple[Loop, int]] = []
        self.sources = Sources()
        self.rounded_angle: str | None = None
        self.notes: dict[str, None] = {}
        self.doubt: str | None = None
        self.version = 3
        self.has_physical_qubits = False
        self.called_gate: str | None = None
        self.outside_clifford_t: str | None = None
        self.global_phase_is_reliable = True
        self.numbers_in_file: NDArray[Any] | None = None
        self._kinds: dict[bytes, int] = {}
        self._is_clifford_t: dict[tuple[int, bool], bool] = {}
        for name in PLAIN:
            self.kind(controlled(STDGATES[name].matrix(), [1] * STDGATES[name].controls))

    def __len__(self) -> int:
        return len(self.rows) // 4

    @property
    def table(self) -> NDArray[Any]:
        """The rows as a two-dimensional view."""
        return np.frombuffer(self.rows, np.intc).reshape(-1, 4)

    def copy(self) -> "GateList":
        """A list that can be given new kinds of gate and new attributes. The rows are shared."""
        other = copy.copy(self)
        other.matrices = self.matrices.copy()
        other._kinds = self._kinds.copy()
        other._is_clifford_t = self._is_clifford_t.copy()
        return other

    def copy_with_rows(self) -> "GateList":
        """The same with rows of its own, which can be changed too."""
        other = self.copy()
        other.rows = self.rows[:]
        return other

    def number_in_file(self, qubit: int) -> int:
        return qubit if self.numbers_in_file is None else int(self.numbers_in_file[qubit])

    def name(self, qubit: int) -> str:
        qubit = self.number_in_file(qubit)
        for name, qubits in self.registers.items():
            if qubit in qubits:
                return f"{name}[{qubits.index(qubit)}]"
        return f"${qubit}"

    def note(self, text: str) -> None:
        self.notes[text] = None

    def note_angles(self, angles: Iterable[float]) -> None:
        """Exporters write multiples of pi/8. One that is only near such a value was rounded."""
        for angle in angles:
            error = abs(math.remainder(angle, math.pi / 8))
            if self.rounded_angle is None and 1e-10 < error < 1e-4:
                self.rounded_angle = (
                    f"{angle!r}, at {self.sources.of(len(self))}, is off by {error:.0e}"
                )

    def kind(self, matrix: Matrix) -> int:
        """The kind of gate that has this matrix, whatever it was called."""
        key = (matrix.round(12) + 0j).tobytes()  # Adding zero turns -0.0 into 0.0.
        if key not in self._kinds:
            self._kinds[key] = len(self.matrices)
            self.matrices.append(matrix)
        return self._kinds[key]

    def is_clifford_t(self, kind: int, *, is_controlled: bool) -> bool:
        """A gate's global phase does not count, unless a control turns it into a relative one."""
        key = (kind, is_controlled)
        if key not in self._is_clifford_t:
            matrix = self.matrices[kind]
            self._is_clifford_t[key] = (
                is_clifford_t(matrix) if is_controlled else factored(matrix) is not None
            )
        return self._is_clifford_t[key]

    def is_rotation(self, kind: int) -> bool:
        """Whether the gate makes superpositions, as `sx` does, and is no `h`."""
        matrix = self.matrices[kind]
        return kind != H and int(np.count_nonzero(np.abs(matrix) > 1e-12)) > len(matrix)

    def with_controls_in_matrix(self, gate: Gate) -> Gate:
        """The same gate with a larger matrix and no controls, if a row has room for its qubits."""
        kind, qubits, controls, conditions, _ = gate
        if not controls or len(qubits) + len(controls) > 3:
            return gate
        matrix = controlled(self.matrices[kind], [value for _, value in controls])
        all_qubits = (*(qubit for qubit, _ in controls), *qubits)
        return Gate(self.kind(matrix), all_qubits, conditions=conditions)

    def add(self, gate: Gate) -> None:
        # Nested ifs may ask about one bit twice. If they want both its values, the gate never acts.
        conditions = tuple(dict.fromkeys(gate.conditions))
        if len(dict(conditions)) < len(conditions):
            return
        for bit, value in conditions:
            self.rows.extend((IF, -1, value, bit))
        for qubit, value in gate.controls:
            self.rows.extend((CONTROL, -1, value, qubit))
        self.rows.extend((gate.kind, *_PADDING[len(gate.qubits)], *gate.qubits))

    def add_reset(self, qubit: int, *, bit: int | None = None) -> None:
        """A reset is a measurement and a conditional `x`. By default it has a bit of its own."""
        if bit is None:
            bit = self.bits
            self.bits += 1
        self.add(Gate(MEASURE, (bit, qubit)))
        self.add(Gate(X, [qubit], conditions=((bit, 1),)))

    def parts(self) -> Iterator[Loop]:
        """The loops, and what lies around them as loops of one pass, in the order of time."""
        done = 0
        for loop, place in self.loops:
            yield Loop(done, place, passes=1)
            yield loop
            done = max(place, loop.stop)
        yield Loop(done, len(self), passes=1)

    @property
    def unrolled_size(self) -> int:
        return sum((stop - start) * passes for start, stop, passes in self.parts())

    def source_of_unrolled(self, row: int) -> str:
        """Where a row of `unrolled()` comes from."""
        for start, stop, passes in self.parts():
            if row < (stop - start) * passes:
                return self.sources.of(start + row % (stop - start))
            row -= (stop - start) * passes
        return "its end"

    def unrolled(self) -> NDArray[Any]:
        table = self.table
        if not self.loops:
            return table
        parts = [np.tile(table[start:stop], (passes, 1)) for start, stop, passes in self.parts()]
        return np.concatenate(parts)


def holds_a_qubit(rows: NDArray[Any]) -> NDArray[Any]:
    """For each entry of the rows, whether it is a qubit, and not a kind, a bit or padding."""
    kinds = rows[:, 0]
    is_a_qubit = np.zeros(rows.shape, bool)
    is_a_qubit[kinds >= 0, 1:] = True
    is_a_qubit[(kinds == MEASURE) | (kinds == CONTROL), -1] = True
    return is_a_qubit & (rows >= 0)


def each_gate(rows: NDArray[Any], *, first_row: int = 0) -> Iterator[Gate]:
    controls: Controls = ()
    conditions: Controls = ()
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        some_rows = rows[start : start + _ROWS_AT_ONCE].tolist()
        for row, (kind, a, b, c) in enumerate(some_rows, first_row + start):
            if kind == IF:
                conditions += ((c, b),)
                continue
            if kind == CONTROL:
                controls += ((c, b),)
                continue
            qubits: tuple[int, ...]
            if a >= 0:
                qubits = (a, b, c)
            elif b >= 0:
                qubits = (b, c)
            else:
                qubits = (c,) if c >= 0 else ()
            yield Gate(kind, qubits, controls, conditions, row)
            controls = ()
            conditions = ()
