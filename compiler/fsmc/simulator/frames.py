"""Splits a matrix into a permutation of basis states, followed by one gate on each qubit.

A toolchain may merge the last `h` of one Toffoli with the first of the next. No
stretch of such a file is a permutation by itself. But it is one in the right basis for each
qubit, which is called that qubit's frame.
"""

from typing import NamedTuple

import numpy as np

from fsmc.reader.library import Matrix, applied

_ROUNDING = 1e-9
_PLAIN: Matrix = np.eye(2, dtype=complex)


class Framed(NamedTuple):
    """The matrix is `permutation`, then the `frames` at their positions, and a global phase."""

    permutation: Matrix
    frames: dict[int, Matrix]
    angle: float


def superposed(matrix: Matrix, *, has_frames: bool) -> list[int]:
    """The positions at which the matrix leaves a superposition, even in their frames."""
    positions = []
    for position in range(len(matrix).bit_length() - 1):
        frame = _frame(matrix, position) if has_frames else _PLAIN
        halves = _halves(applied(frame.conj().T, (position,), matrix), position)
        if np.abs(halves).max(axis=1).min(axis=0).max() > _ROUNDING:
            positions.append(position)
    return positions


def framed(matrix: Matrix) -> Framed:
    """The matrix must leave no position superposed."""
    size = len(matrix).bit_length() - 1
    frames = {k: frame for k in range(size) if (frame := _frame(matrix, k)) is not _PLAIN}
    for position, frame in frames.items():
        matrix = applied(frame.conj().T, (position,), matrix)
    # The phase of each vector of a frame is still open. It is chosen so that the permutation has
    # no phase of that qubit alone. The phases that remain are then those of the file's own gates.
    phases = matrix.sum(axis=1)
    for position, frame in frames.items():
        turn = np.diag([1, phases[1 << (size - 1 - position)] / phases[0]])
        frames[position] = frame @ turn
        matrix = applied(turn.conj(), (position,), matrix)
    return Framed(matrix / phases[0], frames, angle=float(np.angle(phases[0])))


def _frame(matrix: Matrix, position: int) -> Matrix:
    """The basis that holds the state in which the first column leaves the qubit, if it has one."""
    first_column = _halves(matrix, position)[:, :, 0]
    a, b = first_column[:, np.abs(first_column).sum(axis=0).argmax()]
    if min(abs(a), abs(b)) < _ROUNDING:
        return _PLAIN
    b *= abs(a) / a
    return np.array(np.array([[abs(a), b.conjugate()], [b, -abs(a)]]) / np.hypot(abs(a), abs(b)))


def _halves(matrix: Matrix, position: int) -> Matrix:
    """The amplitudes by the qubit's value, then by the other qubits' values, and by the column."""
    tensor = matrix.reshape(1 << position, 2, -1, len(matrix))
    return np.moveaxis(tensor, 1, 0).reshape(2, -1, len(matrix))
