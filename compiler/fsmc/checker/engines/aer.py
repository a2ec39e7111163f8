"""The Aer engine: Qiskit's simulator, as a second opinion on ours."""

import logging
import warnings
from typing import Any

import numpy as np
from qiskit_aer import AerSimulator

from fsmc.checker.engines import aer_circuit
from fsmc.checker.inputs.cases import Cases, as_bits, as_table
from fsmc.checker.rules.basis_states import Observation
from fsmc.checker.rules.iteration import Iterated
from fsmc.checker.rules.search import SearchOutcomes
from fsmc.checker.rules.tolerances import WRONG
from fsmc.checker.subject import Subject
from fsmc.progress import Advance
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import Array
from fsmc.wording import shorten

# A correct file stays near a product state. This cap on the bond dimension of a matrix product
# state keeps a wrong one from taking for ever.
MAX_BOND = 32
# With this many qubits or fewer, there is no cap.
EXACT_UP_TO = 17
# Aer draws outcomes by their probabilities, so a few runs miss those that are rarer than this.
_RARE_OUTCOME = 0.25


class AerFailed(Exception):
    pass


class AerEngine:
    """`text` is that of the file, if it has one.

    A search that `is_exact` is held as a state vector, and any other as a matrix product state.
    """

    def __init__(
        self, subject: Subject, text: str | None, advance: Advance, *, is_exact: bool
    ) -> None:
        self.subject = subject
        self.search_method = "statevector" if is_exact else "matrix_product_state"
        self.advance = advance
        self.phase = 1 + 0j
        try:
            with warnings.catch_warnings(action="ignore"):
                if text is None or not aer_circuit.is_written_like_ours(text):
                    circuit, self.phase = aer_circuit.from_gates(subject.gates)
                else:
                    circuit = aer_circuit.from_text(subject, text)
        except Exception as error:  # Qiskit's importers raise many kinds.
            raise AerFailed(f"Qiskit cannot load it: {shorten(str(error), 200)}") from None
        # The probabilities before each measurement are saved, to see if they depend on the input.
        self.measurement_labels: list[str] = []
        self.body = circuit.copy_empty_like()
        for instruction in circuit.data:
            if instruction.name == "measure":
                label = f"before {len(self.measurement_labels)}"
                self.measurement_labels.append(label)
                self.body.save_probabilities(instruction.qubits, label=label)
            self.body._append(instruction)

    def basis_states(self, cases: Cases, truths: Array, outcomes: Outcomes) -> Observation:
        subject = self.subject
        size = {"qubits": subject.gates.qubits, "inputs": cases.size}
        starts = as_table(cases.before(subject), **size)
        ends = as_table(cases.after(subject, truths), **size)
        rows = []
        for start, end in zip(starts.T, ends.T, strict=True):
            circuit = self._prepared(start)
            circuit.save_matrix_product_state(label="state")
            data = self._run(circuit, "matrix_product_state", outcomes)
            errors = _probabilities(data["state"], ~end)
            qubit = self._qubit_to_blame(errors)
            phase = self.phase * _amplitude(data["state"], end)
            zeros = [data[label][0] for label in self.measurement_labels]
            rows.append((errors[qubit], qubit, phase, zeros))
            self.advance(1)
        error_probability, wrong_qubit, phases, all_zeros = map(np.array, zip(*rows, strict=True))
        # One seed draws the same outcomes for all inputs, as long as their probabilities agree.
        leaked = (abs(all_zeros - all_zeros[0]) > WRONG).any(axis=1)
        return Observation(error_probability, wrong_qubit, phases, leaked)

    def _qubit_to_blame(self, errors: Array) -> int:
        result = self.subject.result
        if result is not None and (not self.subject.form.restores_ancillas or errors[result] > 0.5):
            return result
        return int(errors.argmax())

    def whole_search(self, case: Cases, outcomes: Outcomes) -> SearchOutcomes:
        self.advance(1)
        circuit = self._prepared(as_bits(case.before(self.subject), qubits=self.body.num_qubits))
        circuit.save_probabilities(self.subject.measured, label="answer")
        return SearchOutcomes(
            np.array(self._run(circuit, self.search_method, outcomes)["answer"]).reshape(-1, 2)
        )

    def iteration(self, case: Cases, state: Array, outcomes: Outcomes) -> Iterated:
        self.advance(1)
        subject = self.subject
        norm = np.linalg.norm(state)
        before = as_bits(case.before(subject), qubits=subject.gates.qubits)
        after = as_bits(case.after_iteration(subject), qubits=subject.gates.qubits)
        circuit = self._prepared(before, index_state=state / norm)
        circuit.save_statevector(label="state")
        data = self._run(circuit, "statevector", outcomes)
        # For each value of the index, the basis state in which all other qubits are right.
        values = np.arange(len(state))
        basis_states = np.full_like(values, (1 << np.flatnonzero(after)).sum())
        for i, qubit in enumerate(subject.final["index"]):
            basis_states += ((values >> i) & 1) << qubit
        return Iterated(
            amplitudes=np.asarray(data["state"])[basis_states] * self.phase * norm,
            measured=np.array([data[label][1] for label in self.measurement_labels]),
        )

    def _prepared(self, bits: Array, index_state: Array | None = None) -> Any:
        circuit = self.body.copy_empty_like()
        circuit.global_phase = 0  # The body brings its own.
        if index_state is not None:
            circuit.initialize(index_state, list(self.subject.initial["index"]))
        for qubit in np.flatnonzero(bits).tolist():
            circuit.x(qubit)
        return circuit.compose(self.body)

    def _run(self, circuit: Any, method: str, outcomes: Outcomes) -> Any:
        outcomes.were_used = bool(self.measurement_labels)
        is_capped = circuit.num_qubits > EXACT_UP_TO
        simulator = AerSimulator(
            method=method,
            matrix_product_state_max_bond_dimension=MAX_BOND if is_capped else 2**EXACT_UP_TO,
            # Aer's estimate of the memory ignores the cap, and would refuse gates with many
            # controls.
            max_memory_mb=-1 if method == "matrix_product_state" else 0,
            enable_truncation=False,
            max_parallel_threads=1,
            seed_simulator=outcomes.seed % 2**31,
        )
        log = logging.getLogger("qiskit_aer.backends.aerbackend")
        was_disabled = log.disabled
        log.disabled = True  # It would print a failure that the report gives anyway.
        try:
            # It is not transpiled for the backend, which would refuse more than 63 qubits.
            result = simulator.run(circuit, shots=1).result()
        except Exception as error:
            raise AerFailed(f"Aer cannot run it: {shorten(str(error), 200)}") from None
        finally:
            log.disabled = was_disabled
        if not result.success:
            raise AerFailed(f"Aer gave up on its {circuit.num_qubits:,} qubits")
        data = result.data()
        rarer_sides = [min(data[label]) for label in self.measurement_labels]
        missed = sum(probability for probability in rarer_sides if probability < _RARE_OUTCOME)
        outcomes.probability_not_followed = max(outcomes.probability_not_followed, missed)
        return data


def _probabilities(state: Any, bits: Array) -> Array:
    """For each qubit of a matrix product state in Vidal's form, the probability of its bit."""
    gammas, lambdas = state
    bonds = [np.ones(1), *lambdas, np.ones(1)]
    sites = zip(bonds, gammas, bonds[1:], bits.tolist(), strict=False)
    return np.array(
        [(abs(left[:, None] * gamma[bit] * right) ** 2).sum() for left, gamma, right, bit in sites]
    )


def _amplitude(state: Any, bits: Array) -> complex:
    """The amplitude of one basis state in a matrix product state."""
    gammas, lambdas = state
    row = np.ones(1)
    for gamma, bond, bit in zip(gammas, [*lambdas, 1], bits.tolist(), strict=True):
        row = (row @ gamma[bit]) * bond
    return complex(row[0])
