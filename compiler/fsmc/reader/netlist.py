"""What the checker knows of a file: its registers, and its gates as operations on bits."""

from array import array
from collections.abc import Sequence

import numpy as np

from fsmc.reader.lifting import EIGHTHS, MAX_QUBITS, Block, Lifter, Unliftable, Written

X, CX, CCX, SWAP, CSWAP, PHASE, BLOCK = range(7)

OPERATIONS = {"x": X, "cx": CX, "ccx": CCX, "swap": SWAP, "cswap": CSWAP}
_PADDING = [(0, 0, 0), (0, 0), (0,), ()]

# The gates that a netlist takes, with the number of qubits of each.
ARITY = dict.fromkeys(["x", "h", *EIGHTHS], 1) | {"cx": 2, "swap": 2, "ccx": 3, "cswap": 3}
_NAMES = list(ARITY)


class Malformed(Exception):
    """A statement that cannot stand. The reader adds its place."""


class Netlist:
    """A file as read. All qubits are numbered from 0, in the order of their declarations.

    `operations` holds four integers for each: a code, and operands that end at the last field.
    PHASE's are eighths of a turn and a qubit. BLOCK's are an index into `blocks` and an offset into
    `block_qubits`.
    """

    def __init__(self) -> None:
        self.registers: dict[str, range] = {}
        self.bits: dict[str, int] = {}
        self.qubits = 0
        self.gates = 0
        self.operations = array("i")
        self.blocks: list[Block] = []
        self.block_qubits = array("i")
        # Which qubit each (bit register, index) was last measured from.
        self.measurements: dict[tuple[str, int], int] = {}
        self.measured: set[int] = set()
        # A gate outside Clifford+T, or why a superposition could not be followed. With either,
        # `operations` is incomplete and only Aer can run the file.
        self.foreign: str | None = None
        self.unresolved: str | None = None
        self.version = "3"
        self.includes_gates = False
        self.line = 0
        self._lifter = Lifter()
        self._open = self._lifter.open
        # Once blocks run into each other, gates wait here to be reordered: for each, its name's
        # number, its line and three qubits.
        self._tangled: array[int] | None = None
        self._untangled = False

    @property
    def obstacle(self) -> str | None:
        """Why the file cannot be run as operations on bits, if it cannot."""
        return self.foreign or self.unresolved

    def name(self, qubit: int) -> str:
        name, span = next((name, span) for name, span in self.registers.items() if qubit in span)
        return f"{name}[{qubit - span.start}]"

    def admit(self, qubits: Sequence[int]) -> None:
        """Count a gate on `qubits`, which must be distinct and not yet measured."""
        self.gates += 1
        if len(qubits) > 1 and len(set(qubits)) < len(qubits):
            raise Malformed("a gate is given the same qubit twice")
        if self.measured and not self.measured.isdisjoint(qubits):
            raise Malformed("a gate acts on a qubit that is already measured")

    def gate(self, name: str, qubits: Sequence[int]) -> None:
        self.admit(qubits)
        self._add(name, qubits)

    def _add(self, name: str, qubits: Sequence[int]) -> None:
        if self._tangled is not None:
            self._tangled.extend((_NAMES.index(name), self.line, *(*qubits, -1, -1)[:3]))
        elif name == "h" or (self._open and not self._open.keys().isdisjoint(qubits)):
            self._lift(name, qubits)
        elif name in OPERATIONS:
            self.operations.extend((OPERATIONS[name], *_PADDING[len(qubits)], *qubits))
        else:
            self.operations.extend((PHASE, 0, EIGHTHS[name], qubits[0]))

    @property
    def takes_runs(self) -> bool:
        """Whether gates on distinct qubits can be added with `extend`, with no more checks."""
        return not self._open and not self.measured and self._tangled is None

    def extend(self, operations: "array[int]") -> None:
        self.gates += len(operations) // 4
        self.operations += operations

    def finish(self) -> None:
        if self._tangled is not None and not self.foreign:
            from fsmc.reader.untangling import untangle

            rows = np.frombuffer(self._tangled, np.intc).reshape(-1, 5)
            self._tangled, self._untangled = None, True
            for row in untangle(rows[:, 2:], rows[:, 0] == _NAMES.index("h")):
                number, self.line, *qubits = rows[row].tolist()
                self._add(_NAMES[number], qubits[: ARITY[_NAMES[number]]])
        if self._open and not self.unresolved:
            self._give_up(min(opened.origin for opened in self._open.values()))

    def _lift(self, name: str, qubits: Sequence[int]) -> None:
        if self.obstacle:
            return
        try:
            closed = self._lifter.gate(name, qubits, self.line)
        except Unliftable as error:
            if self._untangled:
                self._give_up(error.origin)
            else:
                self._start_waiting([*self._lifter.release(), (name, qubits, self.line)])
            return
        if closed:
            block, members = closed
            self.operations.extend((BLOCK, 0, len(self.blocks), len(self.block_qubits)))
            self.blocks.append(block)
            self.block_qubits.extend(members)

    def _start_waiting(self, gates: list[Written]) -> None:
        self._tangled = array("i")
        for name, qubits, line in gates:  # the last is on the current line
            self.line = line
            self._add(name, qubits)

    def _give_up(self, origin: tuple[int, int]) -> None:
        line, qubit = origin
        self.unresolved = (
            f"the h on {self.name(qubit)} at line {line} opens a superposition "
            f"that the gates after it do not close within {MAX_QUBITS} qubits"
        )
