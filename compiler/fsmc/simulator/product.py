"""Runs any gates on basis inputs, as long as the state stays near a product state."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from fsmc.progress import Advance
from fsmc.reader.gates import MEASURE, Controls, GateList, each_gate
from fsmc.reader.library import Matrix, controlled
from fsmc.simulator.clusters import ClusterState
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import Array
from fsmc.simulator.stopping import Stopped

# A gate on more qubits than this is not made into a matrix.
MAX_WIDTH = 11
# A less likely outcome may be no more than an approximation's error, so it is not followed.
RARE = 1e-6
_IDENTITY = np.eye(2, dtype=complex)
# Indexing a two-qubit matrix with this exchanges its qubits.
_EXCHANGED = np.ix_([0, 2, 1, 3], [0, 2, 1, 3])


class MatrixGate(NamedTuple):
    """A gate with its controls in its matrix. A measurement has no matrix, and (bit, qubit).

    `row` is its place among the unrolled gates, or that of its last part if it was fused.
    """

    matrix: Matrix | None
    qubits: Sequence[int]
    row: int
    conditions: Controls = ()


def as_matrices(gates: GateList) -> Iterator[MatrixGate]:
    for kind, qubits, controls, conditions, row in each_gate(gates.unrolled()):
        if kind == MEASURE:
            yield MatrixGate(None, qubits, row)
            continue
        if len(qubits) + len(controls) > MAX_WIDTH:
            reason = f"a gate acts on more than {MAX_WIDTH} qubits"
            raise Stopped(reason, place=gates.source_of_unrolled(row))
        matrix = controlled(gates.matrices[kind], [value for _, value in controls])
        yield MatrixGate(matrix, (*(qubit for qubit, _ in controls), *qubits), row, conditions)


def fused(gates: Iterable[MatrixGate]) -> Iterator[MatrixGate]:
    """The same circuit, with each run of gates on one or two qubits multiplied into one gate.

    That saves most of the work. It also steps over what a routed swap entangles on its way.
    """
    fuser = _Fuser()
    for conditions, group in groupby(gates, key=lambda gate: gate.conditions):
        if not conditions:
            for gate in group:
                yield from fuser.add(gate)
            continue
        # Routing also puts swaps under an `if`, so the gates there are fused among themselves.
        for gate in fused(each._replace(conditions=()) for each in group):
            yield from fuser.release(gate.qubits)
            yield gate._replace(conditions=conditions)
    yield from fuser.release([*fuser.pairs, *fuser.singles])


class _Fuser:
    """For each qubit, it holds back a two-qubit gate and one one-qubit gate after it."""

    def __init__(self) -> None:
        self.singles: dict[int, Matrix] = {}
        self.pairs: dict[int, tuple[Matrix, Sequence[int], int]] = {}
        self._row = 0

    def add(self, gate: MatrixGate) -> Iterator[MatrixGate]:
        """Take a gate that has no condition, and give out those that can wait no longer."""
        matrix, qubits, self._row, _ = gate
        if matrix is None:
            yield from self.release(qubits[1:])
            yield gate
        elif len(qubits) == 1:
            [qubit] = qubits
            self.singles[qubit] = matrix @ self.singles.get(qubit, _IDENTITY)
        elif len(qubits) == 2:
            yield from self._add_pair(matrix, qubits)
        else:
            yield from self.release(qubits)
            yield gate

    def _add_pair(self, matrix: Matrix, qubits: Sequence[int]) -> Iterator[MatrixGate]:
        a, b = qubits
        on_a = self.singles.pop(a, _IDENTITY)
        on_b = self.singles.pop(b, _IDENTITY)
        # This is np.kron(on_a, on_b), which is several times slower.
        matrix = matrix @ (on_a[:, None, :, None] * on_b[:, None]).reshape(4, 4)
        held = self.pairs.get(a)
        if held is not None and held is self.pairs.get(b):
            held_matrix, held_qubits, _ = held
            matrix = matrix @ (held_matrix if held_qubits[0] == a else held_matrix[_EXCHANGED])
        else:
            yield from self._release_pair(a)
            yield from self._release_pair(b)
        self.pairs[a] = self.pairs[b] = (matrix, qubits, self._row)

    def release(self, qubits: Iterable[int]) -> Iterator[MatrixGate]:
        for qubit in qubits:
            yield from self._release_pair(qubit)
            if qubit in self.singles:
                yield MatrixGate(self.singles.pop(qubit), [qubit], self._row)

    def _release_pair(self, qubit: int) -> Iterator[MatrixGate]:
        if qubit in self.pairs:
            matrix, qubits, row = self.pairs[qubit]
            for member in qubits:
                del self.pairs[member]
            yield MatrixGate(matrix, qubits, row)


def run(
    gates: list[MatrixGate], start: Array, outcomes: Outcomes, advance: Advance
) -> tuple[ClusterState, Array]:
    """The state at the end, and for each input whether a measurement told it from the first.

    `start` has a row of bits for each qubit.
    """
    state = ClusterState(start)
    inputs = start.shape[1]
    bits: dict[int, Array] = {}
    never_measured = np.zeros(inputs, bool)
    leaked = np.zeros(inputs, bool)
    not_followed = np.zeros(inputs)
    for number, (matrix, operands, row, conditions) in enumerate(gates):
        if state.is_empty:
            break
        state.row = row
        if matrix is None:
            bit, qubit = operands
            bits[bit], too_rare = _measure(state, qubit, partial(outcomes.of, number), inputs)
            not_followed += too_rare
            leaked |= bits[bit] != bits[bit][state.input_of_term.min()]
        elif conditions:
            met = np.all(
                [bits.get(bit, never_measured) == value for bit, value in conditions], axis=0
            )
            if met.any():
                state.apply(matrix, operands, where=met[state.input_of_term])
        else:
            state.apply(matrix, operands)
        advance(1)
    outcomes.probability_not_followed = not_followed.max()
    return state, leaked


def _measure(
    state: ClusterState, qubit: int, draw: Callable[[], int], inputs: int
) -> tuple[Array, Array]:
    """Give each input the outcome that is drawn, or the other one if that is too rare.

    Returns the outcomes, and the probability of the other one wherever that is too rare.
    """
    can_happen = np.empty((2, inputs), bool)
    too_rare = np.zeros(inputs)
    for outcome, probabilities in enumerate(state.probabilities(qubit)):
        can_happen[outcome] = np.bincount(state.input_of_term, probabilities > RARE, inputs) > 0
        of_inputs = np.bincount(state.input_of_term, probabilities, inputs)
        too_rare += np.where(can_happen[outcome], 0, of_inputs)
    # A certain outcome is not drawn, so that the random ones around it count as neighbours.
    wanted = draw() if can_happen.all(axis=0).any() else 1
    outcomes: Array = can_happen[1] if wanted else ~can_happen[0]
    state.project(qubit, outcomes[state.input_of_term])
    # A factor that is common to all inputs keeps the amplitudes from underflowing.
    state.factors /= abs(state.factors).max()
    return outcomes, too_rare
