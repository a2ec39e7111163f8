"""Clifford+T, back to operations on bits.

An `h` opens a block, and every gate that touches the block joins it. The block closes as soon as
its matrix maps basis states to basis states times powers of e^(i pi/4). Nothing is assumed about
how a Toffoli was spelled, or what its target held: a phase left over is kept, and found later.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

MAX_QUBITS = 6
MAX_GATES = 96
# A file spells its Toffolis in a few ways, so its blocks pass through few distinct states.
MAX_STATES = 4096

Matrix = NDArray[np.complex128]
# Positions in a block, whose bits are multiplied.
Monomial = tuple[int, ...]
Polynomial = list[tuple[int, Monomial]]
# A gate's name, qubits and line.
Written = tuple[str, Sequence[int], int]

# Phases are counted in eighths of a turn.
EIGHTHS = {"t": 1, "s": 2, "z": 4, "sdg": 6, "tdg": 7}
_EIGHTH = np.exp(1j * np.pi / 4)
# A gate's first qubit is the highest bit of its matrix's index.
MATRICES = {
    "h": np.array([[1, 1], [1, -1]]) / np.sqrt(2),
    "x": np.eye(2)[[1, 0]],
    "cx": np.eye(4)[[0, 1, 3, 2]],
    "swap": np.eye(4)[[0, 2, 1, 3]],
    "ccx": np.eye(8)[[0, 1, 2, 3, 4, 5, 7, 6]],
    "cswap": np.eye(8)[[0, 1, 2, 3, 4, 6, 5, 7]],
    **{name: np.diag([1, _EIGHTH**k]) for name, k in EIGHTHS.items()},
}


class Block(NamedTuple):
    """Each of `toggles` is a position and the monomials that are XORed into it.

    The phase, in eighths of a turn, is given both by the bits before and by the bits after.
    """

    size: int
    toggles: list[tuple[int, list[Monomial]]]
    phase_before: Polynomial
    phase_after: Polynomial


class Unliftable(Exception):
    def __init__(self, origin: tuple[int, int]) -> None:
        self.origin = origin


class _State:
    """A block's matrix so far. Successors are remembered, so most gates cost one look-up."""

    def __init__(self, matrix: Matrix, gates: int) -> None:
        self.matrix = matrix
        self.gates = gates
        self.size = len(matrix).bit_length() - 1
        self.block = _as_block(matrix, self.size)
        self.after: dict[tuple[str, tuple[int, ...]], _State] = {}
        self.beside: dict[_State, _State] = {}


class _Opened:
    def __init__(self, state: _State, qubit: int, line: int) -> None:
        self.state = state
        self.members = [qubit]
        self.origin = (line, qubit)
        self.gates: list[Written] = []


class Lifter:
    def __init__(self) -> None:
        self.open: dict[int, _Opened] = {}
        self._idle = _State(np.eye(2, dtype=complex), 0)
        self._states = 0

    def gate(self, name: str, qubits: Sequence[int], line: int) -> tuple[Block, list[int]] | None:
        """Add a gate. If that closes a block, return it with its qubits."""
        parts = [self.open.get(qubit) for qubit in qubits]
        opened = next(filter(None, parts), None)
        if opened is None:
            opened = self.open[qubits[0]] = _Opened(self._idle, qubits[0], line)
        for qubit, part in zip(qubits, parts, strict=True):
            if qubit not in opened.members:
                self._join(opened, part or _Opened(self._idle, qubit, line))

        state = opened.state
        key = (name, tuple(map(opened.members.index, qubits)))
        if key not in state.after:
            state.after[key] = self._new(_apply(state, *key), state.gates + 1, opened)
        state = opened.state = state.after[key]
        if state.block is None:
            opened.gates.append((name, qubits, line))
            return None
        for qubit in opened.members:
            del self.open[qubit]
        return state.block, opened.members

    def release(self) -> list[Written]:
        """Give back the gates of the open blocks, and start afresh."""
        gates = [gate for opened in dict.fromkeys(self.open.values()) for gate in opened.gates]
        self.open.clear()
        self._states = 0
        return gates

    def _join(self, opened: _Opened, other: _Opened) -> None:
        first, second = opened.state, other.state
        if second not in first.beside:
            if first.size + second.size > MAX_QUBITS:
                raise Unliftable(opened.origin)
            matrix = np.kron(first.matrix, second.matrix).astype(complex)
            first.beside[second] = self._new(matrix, first.gates + second.gates, opened)
        opened.state = first.beside[second]
        opened.members += other.members
        opened.gates += other.gates
        for qubit in other.members:
            self.open[qubit] = opened

    def _new(self, matrix: Matrix, gates: int, opened: _Opened) -> _State:
        self._states += 1
        if gates > MAX_GATES or self._states > MAX_STATES:
            raise Unliftable(opened.origin)
        return _State(matrix, gates)


def _apply(state: _State, name: str, positions: tuple[int, ...]) -> Matrix:
    front = range(len(positions))
    tensor: Matrix = np.moveaxis(state.matrix.reshape([2] * state.size + [-1]), positions, front)
    tensor = (MATRICES[name] @ tensor.reshape(2 ** len(positions), -1)).reshape(tensor.shape)
    tensor = np.moveaxis(tensor, front, positions)
    return np.reshape(tensor, state.matrix.shape)


def _as_block(matrix: Matrix, size: int) -> Block | None:
    inputs = np.arange(len(matrix))
    outputs = np.abs(matrix).argmax(axis=0)
    eighths = np.rint(np.angle(matrix[outputs, inputs]) * 4 / np.pi).astype(int) % 8
    exact = np.zeros_like(matrix)
    exact[outputs, inputs] = _EIGHTH**eighths
    if np.abs(matrix - exact).max() > 1e-12:
        return None
    changes = [_polynomial((inputs ^ outputs) >> (size - 1 - k) & 1, size, 2) for k in range(size)]
    toggles = [(k, [monomial for _, monomial in terms]) for k, terms in enumerate(changes) if terms]
    by_output = eighths[np.argsort(outputs)]
    return Block(size, toggles, _polynomial(eighths, size, 8), _polynomial(by_output, size, 8))


def _polynomial(values: NDArray[np.int64], size: int, modulus: int) -> Polynomial:
    """The multilinear polynomial that takes `values` on 0 and 1, by the Moebius transform."""
    table = values.reshape([2] * size)
    for axis in range(size):
        table = np.diff(table, axis=axis, prepend=0)
    return [
        (int(weight), tuple(k for k, bit in enumerate(index) if bit))
        for index, weight in np.ndenumerate(table % modulus)
        if weight
    ]
