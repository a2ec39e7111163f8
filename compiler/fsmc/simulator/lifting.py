"""Clifford+T, back to operations on bits.

An `h` opens a block, and every gate that touches the block joins it. The block closes as soon as
its matrix maps basis states to basis states times powers of e^(i pi/4). Nothing is assumed about
how a Toffoli was spelled, or what its target held: a phase left over is kept, and found later.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.reader.gates import H, as_permutation
from fsmc.reader.library import Matrix, applied

MAX_QUBITS = 6
MAX_GATES = 96
# A file spells its Toffolis in a few ways, so its blocks pass through few distinct states.
MAX_STATES = 4096

# Positions in a block, whose bits are multiplied.
Monomial = tuple[int, ...]
Polynomial = list[tuple[int, Monomial]]


class Block(NamedTuple):
    """Each of `toggles` is a position and the monomials that are XORed into it.

    The phase, in eighths of a turn, is given both by the bits before and by the bits after.
    """

    size: int
    toggles: list[tuple[int, list[Monomial]]]
    phase_before: Polynomial
    phase_after: Polynomial

    def under(self, controls: int) -> "Block":
        """The block that acts only where that many more wires, the last, are all 1."""
        more = tuple(range(self.size, self.size + controls))
        toggles = [(k, [term + more for term in terms]) for k, terms in self.toggles]
        before, after = ([(w, term + more) for w, term in side] for side in self[2:])
        return Block(self.size + controls, toggles, before, after)


class Unliftable(Exception):
    """The superposition that starts on `qubit` cannot be followed."""

    def __init__(self, qubit: int) -> None:
        self.qubit = qubit


class _State:
    """A block's matrix so far. Successors are remembered, so most gates cost one look-up."""

    def __init__(self, matrix: Matrix, gates: int) -> None:
        self.matrix = matrix
        self.gates = gates
        self.size = len(matrix).bit_length() - 1
        self.block = as_block(matrix)
        self.after: dict[tuple[int, tuple[int, ...]], _State] = {}
        self.beside: dict[_State, _State] = {}


class _Opened:
    def __init__(self, state: _State, qubit: int) -> None:
        self.state = state
        self.members = [qubit]


class Lifter:
    def __init__(self, matrices: list[Matrix]) -> None:
        self.matrices = matrices
        self.open: dict[int, _Opened] = {}
        self._idle = _State(np.eye(2, dtype=complex), 0)
        self._states = 0

    def gate(self, kind: int, qubits: Sequence[int]) -> tuple[Block, list[int]] | None:
        """Add a gate. If that closes a block, return it with its qubits."""
        opened = next(filter(None, map(self.open.get, qubits)), None)
        if opened is None:
            opened = self.open[qubits[0]] = _Opened(self._idle, qubits[0])
        for qubit in qubits:
            if qubit not in opened.members:
                self._join(opened, self.open.get(qubit) or _Opened(self._idle, qubit))

        state = opened.state
        key = (kind, tuple(map(opened.members.index, qubits)))
        if key not in state.after:
            matrix = applied(self.matrices[kind], key[1], state.matrix)
            state.after[key] = self._new(matrix, state.gates + 1, opened)
        state = opened.state = state.after[key]
        if state.block is None:
            return None
        for qubit in opened.members:
            del self.open[qubit]
        return state.block, opened.members

    def take_h(self, qubit: int) -> None:
        """Remove the block on `qubit`, which must be an `h` and nothing else."""
        state = self.open.pop(qubit).state
        if state is not self._idle.after.get((H, (0,))):
            raise Unliftable(qubit)

    def _join(self, opened: _Opened, other: _Opened) -> None:
        first, second = opened.state, other.state
        if second not in first.beside:
            if first.size + second.size > MAX_QUBITS:
                raise Unliftable(opened.members[0])
            matrix = np.kron(first.matrix, second.matrix).astype(complex)
            first.beside[second] = self._new(matrix, first.gates + second.gates, opened)
        opened.state = first.beside[second]
        opened.members += other.members
        for qubit in other.members:
            self.open[qubit] = opened

    def _new(self, matrix: Matrix, gates: int, opened: _Opened) -> _State:
        self._states += 1
        if gates > MAX_GATES or self._states > MAX_STATES:
            raise Unliftable(opened.members[0])
        return _State(matrix, gates)


def as_block(matrix: Matrix) -> Block | None:
    if not (found := as_permutation(matrix)):
        return None
    (outputs, eighths), size = found, len(matrix).bit_length() - 1
    changed = np.arange(len(matrix)) ^ outputs
    changes = [_polynomial(changed >> (size - 1 - k) & 1, size, 2) for k in range(size)]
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
