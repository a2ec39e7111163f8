"""Lifts Clifford+T gates back to operations on bits.

An `h` opens a block, and every gate that touches the block joins it. The block closes as soon as
its matrix maps basis states to basis states, times powers of e^(i pi/4). Nothing is assumed about
how a Toffoli was decomposed, or about what its target held. A phase that is left over is kept, so
that the checker finds it.

If a toolchain has merged Hadamards, a block may also close in the frames of `frames.py`. Each
frame then stays open, as a block on one qubit.
"""

import cmath
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.reader.global_phases import as_permutation
from fsmc.reader.library import Matrix, applied
from fsmc.simulator.frames import framed, superposed

MAX_QUBITS = 6
MAX_GATES = 96
# A file decomposes its Toffolis in few ways, so its blocks pass through few distinct matrices.
MAX_PREFIXES = 4096
MAX_PREFIXES_WITH_FRAMES = 16_384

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


class _Closing(NamedTuple):
    """What a block comes to. The `frames` stay open at their positions."""

    block: Block
    frames: dict[int, "_Prefix"]
    angle: float = 0


class _Prefix:
    """The gates of a block so far. What follows is remembered, so most gates cost one look-up."""

    def __init__(self, matrix: Matrix, gates: int, *, has_frames: bool) -> None:
        self.matrix = matrix
        self.gates = gates
        self.has_frames = has_frames
        self.size = len(matrix).bit_length() - 1
        self.closing: _Closing | None = None
        self.after_gate: dict[tuple[int, tuple[int, ...]], _Prefix] = {}
        self.joined_with: dict[_Prefix, _Prefix] = {}

    @cached_property
    def superposed(self) -> list[int]:
        return superposed(self.matrix, has_frames=self.has_frames)

    @cached_property
    def phases_around_h(self) -> tuple[Block, Block] | None:
        """If it is one `h` between two phases on its qubit, those two."""
        matrix = self.matrix
        if self.size > 1 or abs(abs(matrix[0, 0]) ** 2 - 0.5) > 1e-12:
            return None
        before = as_block(np.diag(matrix[0] / matrix[0, 0]))
        after = as_block(np.diag(matrix[:, 0] / matrix[0, 0]))
        return (before, after) if before and after else None


class _OpenBlock:
    def __init__(self, prefix: _Prefix, qubit: int, first_row: int) -> None:
        self.prefix = prefix
        self.qubits = [qubit]
        self.first_row = first_row

    def unliftable(self) -> Unliftable:
        return Unliftable(self.qubits[0], self.first_row)


class Lifter:
    """Follows the gates that make superpositions.

    Attributes:
        open: the open block of each qubit that is in one.
        angle: the global phase that the blocks so far lack.
    """

    def __init__(self, matrices: list[Matrix], *, has_frames: bool = False) -> None:
        self.matrices = matrices
        self.has_frames = has_frames
        self.open: dict[int, _OpenBlock] = {}
        self.angle = 0.0
        self._frames: dict[bytes, _Prefix] = {}
        self._identity = self._frame(np.eye(2, dtype=complex))
        self._prefixes_left = MAX_PREFIXES_WITH_FRAMES if has_frames else MAX_PREFIXES

    def add_gate(
        self, kind: int, qubits: Sequence[int], row: int
    ) -> tuple[Block, list[int]] | None:
        """If the gate closes a block, return that with its qubits."""
        block = next(filter(None, map(self.open.get, qubits)), None)
        if block is None:  # Its first wires may be classical bits, so it is known by its last.
            block = self.open[qubits[-1]] = _OpenBlock(self._identity, qubits[-1], row)
        for qubit in qubits:
            if qubit not in block.qubits:
                self._join(block, self.open.get(qubit) or _OpenBlock(self._identity, qubit, row))

        prefix = block.prefix
        positions = tuple(map(block.qubits.index, qubits))
        if (kind, positions) not in prefix.after_gate:
            matrix = applied(self.matrices[kind], positions, prefix.matrix)
            longer = self._new_prefix(matrix, prefix.gates + 1, block)
            longer.closing = self._closing(longer)
            prefix.after_gate[kind, positions] = longer
        block.prefix = prefix.after_gate[kind, positions]
        closing = block.prefix.closing
        if closing is None:
            return None
        for qubit in block.qubits:
            del self.open[qubit]
        for position, frame in closing.frames.items():
            qubit = block.qubits[position]
            self.open[qubit] = _OpenBlock(frame, qubit, row)
        self.angle += closing.angle
        return closing.block, block.qubits

    def _closing(self, prefix: _Prefix) -> _Closing | None:
        if block := as_block(prefix.matrix):
            return _Closing(block, frames={})
        if not self.has_frames or prefix.superposed:
            return None
        permutation, frames, angle = framed(prefix.matrix)
        block = as_block(permutation)
        return block and _Closing(
            block, {k: self._frame(each) for k, each in frames.items()}, angle
        )

    def _frame(self, matrix: Matrix) -> _Prefix:
        key = (matrix.round(11) + 0j).tobytes()  # Adding zero turns -0.0 into 0.0.
        return self._frames.setdefault(key, _Prefix(matrix, gates=0, has_frames=self.has_frames))

    def superposed_with(self, qubit: int) -> list[int]:
        """The qubits of its block that keep the block from closing."""
        block = self.open.get(qubit)
        return [block.qubits[position] for position in block.prefix.superposed] if block else []

    def take_lone_h(self, qubit: int) -> tuple[Block, Block]:
        """Remove the open block on a qubit, and return the phases before and after its one `h`."""
        block = self.open.pop(qubit)
        if block.prefix.phases_around_h is None:
            raise block.unliftable()
        self.angle += cmath.phase(block.prefix.matrix[0, 0])
        return block.prefix.phases_around_h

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
        self._prefixes_left -= 1
        if gates > MAX_GATES or self._prefixes_left < 0:
            raise block.unliftable()
        return _Prefix(matrix, gates, has_frames=self.has_frames)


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
