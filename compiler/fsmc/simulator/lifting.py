"""Lifts Clifford+T gates back to operations on bits.

An `h` opens a block, and every gate that touches the block joins it. The block closes as soon as
its matrix maps basis states to basis states, times powers of e^(i pi/4). Nothing is assumed about
how a Toffoli was decomposed, or about what its target held. A phase that is left over is kept, so
that the checker finds it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.reader.gates import H
from fsmc.reader.global_phases import as_permutation
from fsmc.reader.library import Matrix, applied

MAX_QUBITS = 6
MAX_GATES = 96
# A file decomposes its Toffolis in few ways, so its blocks pass through few distinct matrices.
MAX_PREFIXES = 4096

# The product of the bits at some positions of a block.
Monomial = tuple[int, ...]
# A sum of monomials, each with its coefficient.
Polynomial = list[tuple[int, Monomial]]


class Block(NamedTuple):
    """A permutation of basis states, with phases, on `size` wires.

    Attributes:
        toggles: positions, each with the monomials that are XORed into it.
        phase_before, phase_after: the phase in eighths of a turn, as a polynomial in the bits
        before
            the block, and in the bits after it.
    """

    size: int
    toggles: list[tuple[int, list[Monomial]]]
    phase_before: Polynomial
    phase_after: Polynomial

    def controlled(self, controls: int) -> "Block":
        """The block with so many more wires after its own, which must all be 1 for it to act."""
        more = tuple(range(self.size, self.size + controls))
        return Block(
            size=self.size + controls,
            toggles=[(at, [term + more for term in terms]) for at, terms in self.toggles],
            phase_before=[(weight, term + more) for weight, term in self.phase_before],
            phase_after=[(weight, term + more) for weight, term in self.phase_after],
        )


class Unliftable(Exception):
    """The superposition that starts on `qubit`, at the gate of that `row`, cannot be followed."""

    def __init__(self, qubit: int, row: int) -> None:
        self.qubit = qubit
        self.row = row


class _Prefix:
    """The gates of a block so far.

    What follows it is remembered, so most gates cost one look-up.
    """

    def __init__(self, matrix: Matrix, gates: int) -> None:
        self.matrix = matrix
        self.gates = gates
        self.size = len(matrix).bit_length() - 1
        self.block = as_block(matrix)
        self.after_gate: dict[tuple[int, tuple[int, ...]], _Prefix] = {}
        self.joined_with: dict[_Prefix, _Prefix] = {}


class _OpenBlock:
    def __init__(self, prefix: _Prefix, qubit: int, first_row: int) -> None:
        self.prefix = prefix
        self.qubits = [qubit]
        self.first_row = first_row

    def unliftable(self) -> Unliftable:
        return Unliftable(self.qubits[0], self.first_row)


class Lifter:
    """`open` has the open block of each qubit that is in one."""

    def __init__(self, matrices: list[Matrix]) -> None:
        self.matrices = matrices
        self.open: dict[int, _OpenBlock] = {}
        self._identity = _Prefix(np.eye(2, dtype=complex), gates=0)
        self._prefixes = 0

    def add_gate(
        self, kind: int, qubits: Sequence[int], row: int
    ) -> tuple[Block, list[int]] | None:
        """If the gate closes a block, return that with its qubits."""
        block = next(filter(None, map(self.open.get, qubits)), None)
        if block is None:
            block = self.open[qubits[0]] = _OpenBlock(self._identity, qubits[0], row)
        for qubit in qubits:
            if qubit not in block.qubits:
                self._join(block, self.open.get(qubit) or _OpenBlock(self._identity, qubit, row))

        prefix = block.prefix
        positions = tuple(map(block.qubits.index, qubits))
        if (kind, positions) not in prefix.after_gate:
            matrix = applied(self.matrices[kind], positions, prefix.matrix)
            prefix.after_gate[kind, positions] = self._new_prefix(matrix, prefix.gates + 1, block)
        block.prefix = prefix.after_gate[kind, positions]
        if block.prefix.block is None:
            return None
        for qubit in block.qubits:
            del self.open[qubit]
        return block.prefix.block, block.qubits

    def take_lone_h(self, qubit: int) -> None:
        """Remove the open block on a qubit, which must be an `h` and nothing else."""
        block = self.open.pop(qubit)
        if block.prefix is not self._identity.after_gate.get((H, (0,))):
            raise block.unliftable()

    def require_all_closed(self) -> None:
        for block in self.open.values():
            raise block.unliftable()

    def _join(self, block: _OpenBlock, other: _OpenBlock) -> None:
        first = block.prefix
        second = other.prefix
        if second not in first.joined_with:
            if first.size + second.size > MAX_QUBITS:
                raise min(block, other, key=lambda each: each.first_row).unliftable()
            matrix = np.kron(first.matrix, second.matrix).astype(complex)
            first.joined_with[second] = self._new_prefix(matrix, first.gates + second.gates, block)
        block.prefix = first.joined_with[second]
        block.qubits += other.qubits
        for qubit in other.qubits:
            self.open[qubit] = block

    def _new_prefix(self, matrix: Matrix, gates: int, block: _OpenBlock) -> _Prefix:
        self._prefixes += 1
        if gates > MAX_GATES or self._prefixes > MAX_PREFIXES:
            raise block.unliftable()
        return _Prefix(matrix, gates)


def as_block(matrix: Matrix) -> Block | None:
    """The matrix as a block, if it is one."""
    permutation = as_permutation(matrix)
    if permutation is None:
        return None
    outputs, eighths = permutation
    size = len(matrix).bit_length() - 1
    changed_bits = np.arange(len(matrix)) ^ outputs
    toggles = []
    for position in range(size):
        # The first position is the highest bit of a matrix's index.
        changes = (changed_bits >> (size - 1 - position)) & 1
        if terms := _polynomial(changes, size, modulus=2):
            toggles.append((position, [monomial for _, monomial in terms]))
    return Block(
        size=size,
        toggles=toggles,
        phase_before=_polynomial(eighths, size, modulus=8),
        phase_after=_polynomial(eighths[np.argsort(outputs)], size, modulus=8),
    )


def _polynomial(values: NDArray[np.int64], size: int, *, modulus: int) -> Polynomial:
    """The multilinear polynomial that takes these values on 0s and 1s, by the Möbius transform."""
    table = values.reshape([2] * size)
    for axis in range(size):
        table = np.diff(table, axis=axis, prepend=0)
    return [
        (int(weight), tuple(position for position, bit in enumerate(bits) if bit))
        for bits, weight in np.ndenumerate(table % modulus)
        if weight
    ]
