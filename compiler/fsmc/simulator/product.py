"""Any gates, on basis inputs, on which the state is nearly a product."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from fsmc.reader.gates import MEASURE, Controls, GateList, each_gate
from fsmc.reader.library import Matrix, controlled
from fsmc.simulator.clusters import State
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import Array

# A gate on more qubits than this is not made into a matrix.
MAX_WIDTH = 11
# An outcome with less chance may be no more than an approximation's error, so it is not followed.
RARE = 1e-6
_IDENTITY = np.eye(2, dtype=complex)
_SWAPPED = np.ix_([0, 2, 1, 3], [0, 2, 1, 3])


class Step(NamedTuple):
    """A gate, or with no matrix, a measurement with its bit and its qubit."""

    matrix: Matrix | None
    qubits: Sequence[int]
    conditions: Controls = ()


class TooWide(Exception):
    pass


def steps(gates: GateList) -> Iterator[Step]:
    for kind, qubits, controls, conditions in each_gate(gates.unrolled()):
        if kind == MEASURE:
            yield Step(None, qubits)
            continue
        if len(qubits) + len(controls) > MAX_WIDTH:
            raise TooWide(f"a gate acts on more than {MAX_WIDTH} qubits")
        matrix = controlled(gates.matrices[kind], [value for _, value in controls])
        yield Step(matrix, (*(qubit for qubit, _ in controls), *qubits), conditions)


def fused(some: Iterable[Step]) -> Iterator[Step]:
    """The same steps, with the gates that follow each other on one or two qubits made into one.

    That saves most of the work, and steps over what a routed swap entangles on its way.
    """
    singles: dict[int, Matrix] = {}
    pairs: dict[int, tuple[Matrix, Sequence[int]]] = {}

    def flush(qubits: Iterable[int], both: bool) -> Iterator[Step]:
        for qubit in qubits:
            if pair := pairs.get(qubit):
                del pairs[pair[1][0]], pairs[pair[1][1]]
                yield Step(*pair)
            if both and qubit in singles:
                yield Step(singles.pop(qubit), [qubit])

    for step in some:
        matrix, qubits, conditions = step
        if matrix is None or conditions or len(qubits) not in (1, 2):
            yield from flush(qubits[1:] if matrix is None else qubits, True)
            yield step
        elif len(qubits) == 1:
            singles[qubits[0]] = matrix @ singles.get(qubits[0], _IDENTITY)
        else:
            first, second = (singles.pop(qubit, _IDENTITY) for qubit in qubits)
            matrix = matrix @ (first[:, None, :, None] * second[:, None]).reshape(4, 4)
            if (pair := pairs.get(qubits[0])) and pair is pairs.get(qubits[1]):
                matrix = matrix @ (pair[0] if pair[1][0] == qubits[0] else pair[0][_SWAPPED])
            else:
                yield from flush(qubits, False)
            pairs[qubits[0]] = pairs[qubits[1]] = (matrix, qubits)
    yield from flush([*pairs, *singles], True)


def run(
    plan: list[Step], start: Array, outcomes: Outcomes, advance: Callable[[int], None]
) -> tuple[State, Array]:
    """The state at the end, and the inputs that a measurement told from the first.

    `start` has a row of bits for each qubit.
    """
    state, inputs = State(start), start.shape[1]
    bits: dict[int, Array] = {}
    leaked, unseen = np.zeros(inputs, bool), np.zeros(inputs)
    for number, (matrix, on, conditions) in enumerate(plan):
        if not len(state.owner):
            break
        if matrix is None:
            bits[on[0]], rare = _measure(state, on[1], outcomes(number), inputs)
            unseen += rare
            leaked |= bits[on[0]] != bits[on[0]][state.owner.min()]
        elif conditions:
            where = np.all([bits.get(bit, leaked & False) == v for bit, v in conditions], axis=0)
            if where.any():
                state.apply(matrix, on, where[state.owner])
        else:
            state.apply(matrix, on)
        advance(1)
    outcomes.unseen = unseen.max()
    return state, leaked


def _measure(state: State, qubit: int, preferred: int, inputs: int) -> tuple[Array, Array]:
    """Each input's outcome: the preferred one, unless that is rare. Then also its chance."""
    chances = state.chances(qubit)[preferred]
    can = np.bincount(state.owner, chances > RARE, inputs) > 0
    rare = np.bincount(state.owner, chances, inputs) * ~can
    outcome: Array = can == preferred
    state.project(qubit, outcome[state.owner])
    # A factor common to all inputs, which keeps the amplitudes from underflowing.
    state.scale /= abs(state.scale).max()
    return outcome, rare
