"""What a file means: its registers, and a flat list of gates. Every engine starts from this."""

from array import array
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.reader.library import STDGATES, Matrix, controlled

MAX_QUBITS = 2**27
# Loops and definitions let a short file stand for any number of gates.
MAX_EXPANDED = 20_000_000

# The first kinds of gate, which are those that fsmc writes.
PLAIN = ("x", "cx", "ccx", "swap", "cswap", "z", "s", "sdg", "t", "tdg", "h", "cz")
X, CX, CCX, SWAP, CSWAP, Z, S, SDG, T, TDG, H, CZ = range(len(PLAIN))
ARITY = (1, 2, 3, 2, 3, 1, 1, 1, 1, 1, 1, 2)
# Rows that are no gate: (MEASURE, -1, bit, qubit); and (CONTROL or IF, -1, value, qubit or bit),
# which make the next gate depend on that qubit or bit.
MEASURE, CONTROL, IF = -1, -2, -3
_PADDING = [(-1, -1, -1), (-1, -1), (-1,), ()]

# Qubits or bits, each with the value that it must have.
Controls = tuple[tuple[int, int], ...]


class Malformed(Exception):
    """A statement that cannot stand. The reader adds its place."""


class Gate(NamedTuple):
    """A measurement has the kind MEASURE, and its bit and its qubit as `qubits`."""

    kind: int
    qubits: Sequence[int]
    controls: Controls = ()
    conditions: Controls = ()


class Loop(NamedTuple):
    """The rows from `start` to `stop`, run `passes` times."""

    start: int
    stop: int
    passes: int


class GateList:
    """Qubits are numbered from 0 in the order of their declarations, and so are bits.

    `rows` holds four integers for each gate: its kind, and up to three qubits padded in front with
    -1. A kind is an index into `matrices`.
    """

    def __init__(self) -> None:
        self.registers: dict[str, Sequence[int]] = {}
        self.bit_registers: dict[str, Sequence[int]] = {}
        self.qubits = self.bits = 0
        self.rows = array("i")
        self.loops: list[Loop] = []
        self.matrices: list[Matrix] = []
        self.notes: dict[str, None] = {}
        self.version = 3
        self.physical = False
        # If the file only defines gates: the one that stands for it. Its arguments are the qubits.
        self.called: str | None = None
        # The first gate outside Clifford+T, with its place.
        self.foreign: str | None = None
        # Whether the phase common to all inputs can be trusted. Exporters drop the one that
        # rotations need.
        self.keeps_phase = True
        # Whether the text is spelled as fsmc's own is, which Qiskit's importers read rightly.
        self.ordinary = True
        self._kinds: dict[bytes, int] = {}
        for name in PLAIN:
            self.kind(controlled(STDGATES[name].matrix(), [1] * STDGATES[name].controls))

    def __len__(self) -> int:
        return len(self.rows) // 4

    @property
    def table(self) -> NDArray[Any]:
        return np.frombuffer(self.rows, np.intc).reshape(-1, 4)

    def name(self, qubit: int) -> str:
        for name, span in self.registers.items():
            if qubit in span:
                return f"{name}[{span.index(qubit)}]"
        return f"${qubit}"

    def kind(self, matrix: Matrix) -> int:
        """The kind of gate that has this matrix, however it was spelled."""
        key = (matrix.round(12) + 0j).tobytes()
        if key not in self._kinds:
            self._kinds[key] = len(self.matrices)
            self.matrices.append(matrix)
        return self._kinds[key]

    def folded(self, gate: Gate) -> Gate:
        """The gate, with its controls in its matrix if a row has room for them."""
        kind, qubits, controls, conditions = gate
        if not controls or len(qubits) + len(controls) > 3:
            return gate
        matrix = controlled(self.matrices[kind], [value for _, value in controls])
        return Gate(self.kind(matrix), (*(qubit for qubit, _ in controls), *qubits), (), conditions)

    def add(self, gate: Gate) -> None:
        # Nested ifs may ask about one bit twice, and even for both its values.
        conditions = tuple(dict.fromkeys(gate.conditions))
        if len(dict(conditions)) < len(conditions):
            return
        for code, wires in ((IF, conditions), (CONTROL, gate.controls)):
            for wire, value in wires:
                self.rows.extend((code, -1, value, wire))
        self.rows.extend((gate.kind, *_PADDING[len(gate.qubits)], *gate.qubits))

    def parts(self) -> Iterator[Loop]:
        """All the rows: the loops, and what lies between them."""
        at = 0
        for loop in self.loops:
            yield from (Loop(at, loop.start, 1), loop)
            at = loop.stop
        yield Loop(at, len(self), 1)

    @property
    def unrolled_size(self) -> int:
        return sum((stop - start) * passes for start, stop, passes in self.parts())

    def unrolled(self) -> NDArray[Any]:
        table = self.table
        if not self.loops:
            return table
        return np.concatenate([np.tile(table[a:b], (passes, 1)) for a, b, passes in self.parts()])


def each_gate(rows: NDArray[Any]) -> Iterator[Gate]:
    controls: Controls = ()
    conditions: Controls = ()
    for start in range(0, len(rows), 1 << 16):
        for kind, a, b, c in rows[start : start + (1 << 16)].tolist():
            if kind == IF:
                conditions += ((c, b),)
            elif kind == CONTROL:
                controls += ((c, b),)
            else:
                qubits = (a, b, c) if a >= 0 else (b, c) if b >= 0 else (c,) if c >= 0 else ()
                yield Gate(kind, qubits, controls, conditions)
                controls = conditions = ()


def as_permutation(matrix: Matrix) -> tuple[NDArray[Any], NDArray[Any]] | None:
    """Where each basis state goes and its phase in eighths of a turn, if that is all there is."""
    inputs = np.arange(len(matrix))
    outputs = np.abs(matrix).argmax(axis=0)
    eighths = np.rint(np.angle(matrix[outputs, inputs]) * 4 / np.pi).astype(int) % 8
    exact = np.zeros_like(matrix)
    exact[outputs, inputs] = np.exp(1j * np.pi / 4 * eighths)
    return (outputs, eighths) if np.abs(matrix - exact).max() < 1e-12 else None
