"""The gates that a file may use without defining them, as the specifications give their matrices.

A gate's first qubit is the highest bit of its matrix's index.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.complex128]


class Builtin(NamedTuple):
    """`matrix` takes the gate's parameters. `controls` qubits come before those it acts on."""

    parameters: int
    matrix: Callable[..., Matrix]
    controls: int = 0


def controlled(matrix: Matrix, values: Sequence[int]) -> Matrix:
    """`matrix` where more qubits, which come first, hold these values."""
    for value in reversed(values):
        size, inner = len(matrix), matrix
        matrix = np.eye(2 * size, dtype=complex)
        matrix[value * size :, value * size :][:size, :size] = inner
    return matrix


def power(matrix: Matrix, exponent: float) -> Matrix:
    """The principal power, for which -1 is half a turn forwards."""
    from scipy.linalg import schur

    diagonal, vectors = schur(matrix, output="complex")
    angles = np.angle(np.diag(diagonal))
    angles[angles < 1e-12 - np.pi] = np.pi
    return np.array(vectors * np.exp(1j * angles * exponent) @ vectors.conj().T)


def applied(matrix: Matrix, places: tuple[int, ...], state: Matrix) -> Matrix:
    """A gate applied to each column of `state`, on the qubits at `places`."""
    front = range(len(places))
    tensor = np.moveaxis(state.reshape([2] * (len(state).bit_length() - 1) + [-1]), places, front)
    product = (matrix @ tensor.reshape(len(matrix), -1)).reshape(tensor.shape)
    return np.reshape(np.moveaxis(product, front, places), state.shape)


def _turn(angle: float) -> complex:
    return complex(np.exp(1j * angle))


def _u(theta: float, phi: float, lam: float, phase: float = 0) -> Matrix:
    cos, sin = np.cos(theta / 2), np.sin(theta / 2)
    rows = [[cos, -_turn(lam) * sin], [_turn(phi) * sin, _turn(phi + lam) * cos]]
    return np.array(_turn(phase) * np.array(rows), complex)


def _u3(theta: float, phi: float, lam: float) -> Matrix:
    return _u(theta, phi, lam, -(phi + lam) / 2)


def _fixed(matrix: object) -> Builtin:
    return Builtin(0, lambda: np.array(matrix, complex))


def _phase(eighths: int) -> Builtin:
    return _fixed(np.diag([1, _turn(eighths * np.pi / 4)]))


def _about(axis: Matrix) -> Builtin:
    return Builtin(1, lambda a: np.cos(a / 2) * np.eye(len(axis)) - 1j * np.sin(a / 2) * axis)


def _under(gate: Builtin, controls: int = 1) -> Builtin:
    return gate._replace(controls=controls)


_X, _Y, _Z = _fixed([[0, 1], [1, 0]]), _fixed([[0, -1j], [1j, 0]]), _fixed([[1, 0], [0, -1]])
_SX = _fixed(np.array([[1 + 1j, 1 - 1j], [1 - 1j, 1 + 1j]]) / 2)
_SXDG = _fixed(_SX.matrix().conj())
_P = Builtin(1, lambda angle: _u(0, 0, angle))

# OpenQASM 3's U has a phase that OpenQASM 2's and Qiskit's lack. It shows under a control.
U3 = Builtin(3, lambda theta, phi, lam: _u(theta, phi, lam, theta / 2))
GPHASE = Builtin(1, lambda angle: np.array([[_turn(angle)]]))

STDGATES = {
    "x": _X,
    "y": _Y,
    "z": _Z,
    "h": _fixed(np.array([[1, 1], [1, -1]]) / np.sqrt(2)),
    "s": _phase(2),
    "sdg": _phase(-2),
    "t": _phase(1),
    "tdg": _phase(-1),
    "sx": _SX,
    "id": _phase(0),
    "p": _P,
    "phase": _P,
    "u1": _P,
    "u2": Builtin(2, lambda phi, lam: _u3(np.pi / 2, phi, lam)),
    "u3": Builtin(3, _u3),
    "rx": _about(_X.matrix()),
    "ry": _about(_Y.matrix()),
    "rz": _about(_Z.matrix()),
    "swap": _fixed(np.eye(4)[[0, 2, 1, 3]]),
    "CX": _under(_X),
    "ccx": _under(_X, 2),
    "cu": Builtin(4, _u, 1),
}
STDGATES |= {
    f"c{name}": _under(STDGATES[name])
    for name in ("x", "y", "z", "h", "p", "phase", "rx", "ry", "rz", "swap")
}

# A file with no include may use the standard gates, and these names of Braket's.
BRAKET_NAMES = {"cnot": "cx", "ccnot": "ccx", "ti": "tdg", "si": "sdg"}
UNINCLUDED = STDGATES | {name: STDGATES[standard] for name, standard in BRAKET_NAMES.items()}
UNINCLUDED |= {"i": _phase(0), "v": _SX, "vi": _SXDG, "phaseshift": _P, "cphaseshift": _under(_P)}

BUILT_INTO_2 = {"U": Builtin(3, _u), "CX": _under(_X)}
QELIB1 = {
    name: STDGATES[name]
    for name in "x y z h s sdg t tdg id u1 rx ry rz cx cy cz ch ccx crz".split()  # noqa: SIM905
} | {
    "u2": Builtin(2, lambda phi, lam: _u(np.pi / 2, phi, lam)),
    "u3": Builtin(3, _u),
    "cu1": _under(_P),
    "cu3": Builtin(3, _u, 1),
}
# What Qiskit and pytket add to qelib1.inc. The specification's lacks them, so a file may define
# its own.
QELIB1_EXTRAS = {
    name: STDGATES[name] for name in ("p", "sx", "swap", "cswap", "crx", "cry", "cp", "cu")
} | {
    "u": Builtin(3, _u),
    "u0": Builtin(1, lambda _: _u(0, 0, 0)),
    "sxdg": _SXDG,
    "csx": _under(_SX),
    "rxx": _about(np.kron(_X.matrix(), _X.matrix()).astype(complex)),
    "rzz": _about(np.kron(_Z.matrix(), _Z.matrix()).astype(complex)),
    "rccx": _fixed(np.eye(8)[[0, 1, 2, 3, 4, 5, 7, 6]] * [1, 1, 1, 1, 1, -1, 1j, -1j]),
    "c3x": _under(_X, 3),
    "c3sqrtx": _under(_SX, 3),
    "c4x": _under(_X, 4),
}
