"""Recognises Clifford+T gates that are written with a global phase, as T is in `rz(pi/4)`."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.reader.library import Matrix


class PhasedGate(NamedTuple):
    """A gate is `phase` times `matrix`."""

    matrix: Matrix
    phase: complex


def as_permutation(matrix: Matrix) -> tuple[NDArray[Any], NDArray[Any]] | None:
    """Where each basis state goes, and its phase in eighths of a turn.

    It is None if the gate does anything else.
    """
    inputs = np.arange(len(matrix))
    outputs = np.abs(matrix).argmax(axis=0)
    eighths = np.rint(np.angle(matrix[outputs, inputs]) * 4 / np.pi).astype(int) % 8
    exact = np.zeros_like(matrix)
    exact[outputs, inputs] = np.exp(1j * np.pi / 4 * eighths)
    return (outputs, eighths) if np.abs(matrix - exact).max() < 1e-12 else None


def is_clifford_t(matrix: Matrix) -> bool:
    """Whether the bits engine can take the gate as it is.

    The entries of a Clifford gate are 0 or of one size, and so are those of T and of a Toffoli.
    """
    entries = matrix[np.abs(matrix) > 1e-12]
    size = np.abs(entries[0])
    eighths = np.rint(np.angle(entries) * 4 / np.pi)
    is_even = np.abs(entries - size * np.exp(1j * np.pi / 4 * eighths)).max() < 1e-12
    return bool(is_even) and abs(np.log2(size**2) - np.rint(np.log2(size**2))) < 1e-9


def factored(matrix: Matrix) -> PhasedGate | None:
    """The gate as a Clifford+T gate times a global phase, or None if it is no such product."""
    if is_clifford_t(matrix):
        return PhasedGate(matrix, phase=1)
    first_column = matrix[:, 0]
    entry = first_column[(np.abs(first_column) > 1e-6).argmax()]
    phase = complex(entry / abs(entry))
    return PhasedGate(matrix / phase, phase) if is_clifford_t(matrix / phase) else None
