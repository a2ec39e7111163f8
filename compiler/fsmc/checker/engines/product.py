"""The product engine, for any gates that keep a basis input near a product state."""

import numpy as np

from fsmc.checker.inputs.cases import Cases, as_bits, as_table
from fsmc.checker.rules.basis_states import Observation
from fsmc.checker.rules.iteration import Iterated
from fsmc.checker.rules.search import SearchOutcomes
from fsmc.checker.rules.tolerances import WRONG
from fsmc.checker.subject import Subject
from fsmc.progress import Advance
from fsmc.simulator.clusters import MAX_LOST, ClusterState
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.product import MatrixGate, run
from fsmc.simulator.signals import Array
from fsmc.simulator.stopping import Stopped
from fsmc.simulator.terms import SumOfTerms


class ProductEngine:
    def __init__(self, subject: Subject, gates: list[MatrixGate], advance: Advance) -> None:
        self.subject = subject
        self.gates = gates
        self.advance = advance

    def basis_states(self, cases: Cases, truths: Array, outcomes: Outcomes) -> Observation:
        subject = self.subject
        inputs = cases.size
        start = as_table(cases.before(subject), qubits=subject.gates.qubits, inputs=inputs)
        state, leaked = run(self.gates, start, outcomes, self.advance)
        seen = Observation(
            error_probability=np.full(inputs, np.nan),
            wrong_qubit=np.full(inputs, -1),
            phase=np.zeros(inputs, complex),
            leaked=leaked,
        )
        if state.stopped_at is not None:
            seen = seen._replace(stopped_at=subject.gates.source_of_unrolled(state.stopped_at))
        if state.is_empty or state.lost > MAX_LOST:
            return seen

        expected = as_table(
            cases.after(subject, truths), qubits=subject.gates.qubits, inputs=inputs
        )
        norms = _squared_norms(state, inputs)
        if not subject.form.restores_ancillas:
            assert subject.result is not None
            wrong_values = ~expected[subject.result, state.input_of_term]
            wrong = state.squared_norms(inputs, qubit=subject.result, values=wrong_values)
            return seen._replace(
                error_probability=wrong / norms, wrong_qubit=np.full(inputs, subject.result)
            )
        phase = state.amplitude(expected) * norms**-0.5
        error_probability = 1 - abs(phase) ** 2
        # The probability of these outcomes must not depend on the input either.
        first_norm = norms[np.isfinite(norms).argmax()]
        leaked |= abs(norms / first_norm - 1) > WRONG
        if (error_probability > WRONG).any():
            self._name_wrong_qubits(state, expected, seen.wrong_qubit)
        return seen._replace(error_probability=error_probability, phase=phase, leaked=leaked)

    def final_bits(self, cases: Cases) -> Array | None:
        """The likelier bit of each qubit, or None if an input ends as several product states."""
        qubits = self.subject.gates.qubits
        start = as_table(cases.before(self.subject), qubits=qubits, inputs=cases.size)
        state, _ = run(self.gates, start, Outcomes.all_zeros(), self.advance)
        if not np.array_equal(state.input_of_term, np.arange(cases.size)):
            return None
        return np.array([state.probabilities(qubit)[1] > 0.5 for qubit in range(qubits)])

    def whole_search(self, case: Cases, outcomes: Outcomes) -> SearchOutcomes:
        subject = self.subject
        assert subject.result is not None
        index_at_zero = np.zeros(subject.interface.index_values)
        index_at_zero[0] = 1
        terms, values = self._run_search(case, index_at_zero, outcomes)
        terms.input_of_term = values  # Terms of different branches may have the same value.
        by_result = [
            terms.squared_norms(
                len(index_at_zero), qubit=subject.result, values=np.full(len(values), bit)
            )
            for bit in (False, True)
        ]
        probabilities = np.column_stack(by_result)
        return SearchOutcomes(probabilities / probabilities.sum())

    def iteration(self, case: Cases, state: Array, outcomes: Outcomes) -> Iterated:
        subject = self.subject
        norm = np.linalg.norm(state)
        terms, values = self._run_search(case, state / norm, outcomes)
        others = as_bits(case.after_iteration(subject), qubits=subject.gates.qubits)
        expected = np.repeat(others[:, None], len(values), axis=1)
        for place, qubit in enumerate(subject.final["index"]):
            expected[qubit] = (values >> place) & 1
        found = np.empty(len(values), complex)
        found[values] = terms.amplitude(expected) * norm
        return Iterated(found, measured=np.array(terms.probabilities_of_one))

    def _run_search(
        self, case: Cases, amplitudes: Array, outcomes: Outcomes
    ) -> tuple[SumOfTerms, Array]:
        """The state at the end, and the value of the index in each term."""
        subject = self.subject
        bits = as_bits(case.before(subject), qubits=subject.gates.qubits)
        terms = SumOfTerms(
            bits,
            index=subject.initial["index"],
            amplitudes=amplitudes,
            may_branch=bool(subject.interface.schedule and subject.interface.schedule.stops),
        )
        try:
            terms.run(self.gates, outcomes, self.advance)
            values = terms.values_of(subject.final["index"])
        except Stopped as error:
            error.place = subject.gates.source_of_unrolled(terms.row)
            raise
        outcomes.amplitude_lost = max(outcomes.amplitude_lost, terms.lost)
        return terms, values

    def _name_wrong_qubits(self, state: ClusterState, expected: Array, wrong_qubit: Array) -> None:
        """A later qubit overwrites an earlier one. So `result` wins, and then the lowest."""
        terms = np.arange(len(state.input_of_term))
        qubits = [
            *reversed(range(self.subject.gates.qubits)),
            *self.subject.final.get("result", ()),
        ]
        for qubit in qubits:
            wrong_values = 1 - expected[qubit, state.input_of_term]
            is_wrong = state.probabilities(qubit)[wrong_values, terms] > 0.5
            wrong_qubit[state.input_of_term[is_wrong]] = qubit


def _squared_norms(state: ClusterState, inputs: int) -> Array:
    """NaN where an input's terms cancel, as they do if its outcomes cannot happen."""
    norms = state.squared_norms(inputs)
    without_interference = np.bincount(state.input_of_term, abs(state.factors) ** 2, inputs)
    norms[norms < 1e-6 * without_interference + 1e-300] = np.nan
    return norms
