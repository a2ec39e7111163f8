"""The Aer engine: Qiskit's simulator, as a second opinion on ours.

Text spelled as fsmc's own is read by Qiskit's importers too, so that it shares nothing with the
other engines. They misread some other legal spellings, so any other file is handed over as gates.
"""

import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np
import openqasm3
import qiskit_qasm3_import
from qiskit import QuantumCircuit, qasm2
from qiskit.circuit import CircuitInstruction
from qiskit.circuit.library import UnitaryGate, get_standard_gate_name_mapping
from qiskit_aer import AerSimulator

from fsmc.checker.inputs.cases import Cases, as_table
from fsmc.checker.interface import Subject
from fsmc.checker.rules.forms import WRONG, Seen
from fsmc.errors import shorten
from fsmc.reader.gates import ARITY, PLAIN, GateList
from fsmc.reader.library import BRAKET_NAMES
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.product import steps
from fsmc.simulator.signals import Array

# A right file stays close to a product state. The cap keeps a wrong one from taking for ever.
MAX_BOND = 32
# With this many qubits or fewer, nothing is capped.
EXACT_UP_TO = 17


class AerFailed(Exception):
    pass


class Aer:
    """`text` is the file, if Qiskit is to read it."""

    def __init__(self, subject: Subject, text: str | None) -> None:
        self.subject = subject
        try:
            with warnings.catch_warnings(action="ignore"):
                if text is None:
                    self.body, self.phase = _built(subject.gates)
                else:
                    self.body, self.phase = _imported(subject, text), 1
        except Exception as error:  # Qiskit's importers raise many kinds
            raise AerFailed(f"Qiskit cannot load it: {shorten(str(error), 200)}") from None
        # The chances of each measurement are saved, to see whether they depend on the input.
        self.measurements: list[str] = []
        steps, self.body = self.body.data, self.body.copy_empty_like()
        for step in steps:
            if step.name == "measure":
                self.measurements.append(f"before {len(self.measurements)}")
                self.body.save_probabilities(step.qubits, label=self.measurements[-1])
            self.body._append(step)

    def simulate(
        self, advance: Callable[[int], None], cases: Cases, truths: Array, outcomes: Outcomes
    ) -> Seen:
        subject, rows = self.subject, []
        before = as_table(cases.before(subject), subject.gates.qubits, cases.size)
        wanted = as_table(cases.after(subject, truths), subject.gates.qubits, cases.size)
        for start, end in zip(before.T, wanted.T, strict=True):
            circuit = self._prepared(start)
            circuit.save_matrix_product_state(label="state")
            data = self._run(circuit, "matrix_product_state", outcomes)
            chances = _chances(data["state"], ~end)
            culprit = int(chances.argmax())
            if subject.result is not None and (
                subject.form == "circuit" or chances[subject.result] > 0.5
            ):
                culprit = subject.result
            phase = self.phase * _amplitude(data["state"], end)
            rows.append((chances[culprit], culprit, phase, [data[k][0] for k in self.measurements]))
            advance(1)
        miss, culprits, phases, records = map(np.array, zip(*rows, strict=True))
        # One seed draws the same outcomes for all inputs, as long as their chances are the same.
        return Seen(miss, culprits, phases, (abs(records - records[0]) > WRONG).any(axis=1))

    def distribution(self, method: str, case: Cases, outcomes: Outcomes) -> Array:
        """The chance of each value of a search's `answer`."""
        subject = self.subject
        circuit = self._prepared(as_table(case.before(subject), subject.gates.qubits, 1)[:, 0])
        circuit.save_probabilities(subject.measured, label="chances")
        return np.array(self._run(circuit, method, outcomes)["chances"])

    def one_round(
        self, advance: Callable[[int], None], case: Cases, state: Array, outcomes: Outcomes
    ) -> Array:
        """What a state of the index becomes, where all other qubits end as they should."""
        subject, norm = self.subject, np.linalg.norm(state)
        before, after = (
            as_table(settings, subject.gates.qubits, 1)[:, 0]
            for settings in (case.before(subject), case.after(subject, case.result))
        )
        circuit = self._prepared(before, state / norm)
        values = np.arange(len(state))
        places = np.full_like(values, (1 << np.flatnonzero(after)).sum())
        for i, qubit in enumerate(subject.final["index"]):
            places += (values >> i & 1) << qubit
        circuit.save_statevector(label="state")
        advance(1)
        found = np.asarray(self._run(circuit, "statevector", outcomes)["state"])
        return np.asarray(found[places] * self.phase * norm)

    def _prepared(self, bits: Array, index: Array | None = None) -> Any:
        circuit = self.body.copy_empty_like()
        circuit.global_phase = 0  # the body brings its own
        if index is not None:
            circuit.initialize(index, list(self.subject.initial["index"]))
        for qubit in np.flatnonzero(bits).tolist():
            circuit.x(qubit)
        return circuit.compose(self.body)

    def _run(self, circuit: Any, method: str, outcomes: Outcomes) -> Any:
        outcomes.used = bool(self.measurements)
        capped = circuit.num_qubits > EXACT_UP_TO
        simulator = AerSimulator(
            method=method,
            matrix_product_state_max_bond_dimension=MAX_BOND if capped else 2**EXACT_UP_TO,
            enable_truncation=False,
            max_parallel_threads=1,
            seed_simulator=outcomes.seed % 2**31,
        )
        try:
            # Not transpiled for the backend, which would refuse more than 63 qubits.
            result = simulator.run(circuit, shots=1).result()
        except Exception as error:
            raise AerFailed(f"Aer cannot run it: {shorten(str(error), 200)}") from None
        if not result.success:
            raise AerFailed(f"Aer cannot run it: {shorten(str(result.status), 200)}")
        data = result.data()
        # Aer draws outcomes by their chances, so its few runs are blind to the unlikely ones.
        least = (min(data[label]) for label in self.measurements)
        outcomes.unseen = max(outcomes.unseen, sum(chance for chance in least if chance < 0.25))
        return data


def _chances(state: Any, bits: Array) -> Array:
    """For each qubit of a matrix product state in Vidal's form, the chance of its bit."""
    gammas, lambdas = state
    bonds = [np.ones(1), *lambdas, np.ones(1)]
    sites = zip(bonds, gammas, bonds[1:], bits.tolist(), strict=False)
    return np.array(
        [(abs(left[:, None] * gamma[bit] * right) ** 2).sum() for left, gamma, right, bit in sites]
    )


def _amplitude(state: Any, bits: Array) -> complex:
    """The amplitude of one basis state, from a matrix product state."""
    gammas, lambdas = state
    row = np.ones(1)
    for gamma, bond, bit in zip(gammas, [*lambdas, 1], bits.tolist(), strict=True):
        row = (row @ gamma[bit]) * bond
    return complex(row[0])


def _built(gates: GateList) -> tuple[Any, complex]:
    """The circuit that our reader found, and its global phase."""
    circuit, phase = QuantumCircuit(gates.qubits, gates.bits), 1 + 0j
    standard = get_standard_gate_name_mapping()
    made = {id(gates.matrices[kind]): standard[name] for kind, name in enumerate(PLAIN)}
    for matrix, qubits, conditions in steps(gates):
        if matrix is None:
            circuit.measure(qubits[1], qubits[0])
        elif not qubits and not conditions:
            phase *= matrix[0, 0]
        else:
            operation = made.get(id(matrix))
            if operation is None:
                # Qiskit's first qubit is the lowest bit of a matrix's index.
                whole = matrix if qubits else matrix[0, 0] * np.eye(2)
                operation, qubits = UnitaryGate(whole, check_input=False), qubits[::-1] or [0]
            with ExitStack() as nested:
                for bit, value in conditions:
                    nested.enter_context(circuit.if_test((circuit.clbits[bit], value)))
                circuit.append(operation, qubits)
    return circuit, phase


def _imported(subject: Subject, text: str) -> Any:
    """The circuit that Qiskit reads, with its loops unrolled and no measurement at its end."""
    if subject.gates.version == 2:
        circuit = qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    else:
        program = openqasm3.parse(_without_aliases(text))
        if not any(
            isinstance(statement, openqasm3.ast.Include) for statement in program.statements
        ):
            program.statements[:0] = openqasm3.parse(_prelude()).statements
        circuit = qiskit_qasm3_import.convert(program)
    standard = get_standard_gate_name_mapping()
    kept: list[Any] = []
    ending = subject.form == "circuit"
    followed: set[Any] = set()
    for step in reversed(list(_flat(circuit, circuit.qubits, circuit.clbits))):
        wires = (*step.qubits, *step.clbits)
        if not (ending and step.name == "measure" and followed.isdisjoint(wires)):
            followed.update(wires)
            name = BRAKET_NAMES.get(step.name)
            kept.append(step.replace(operation=standard[name]) if name else step)
    body = circuit.copy_empty_like()
    for step in reversed(kept):
        body._append(step)
    return body


def _without_aliases(text: str) -> str:
    """The importer takes no alias of a single qubit, and PennyLane measures nothing else."""
    alias = re.compile(r"^[ \t]*let (\w+) = (\S+);", re.MULTILINE)
    meant = dict(alias.findall(text))
    return re.sub(r"\w+", lambda word: meant.get(word[0], word[0]), alias.sub("", text))


def _flat(circuit: Any, qubits: Sequence[Any], bits: Sequence[Any]) -> Iterator[Any]:
    outer = dict(zip((*circuit.qubits, *circuit.clbits), (*qubits, *bits), strict=True))
    for step in circuit.data:
        on, into = ([outer[wire] for wire in some] for some in (step.qubits, step.clbits))
        if step.name == "for_loop":
            yield from list(_flat(step.operation.blocks[0], on, into)) * len(step.params[0])
        else:
            yield CircuitInstruction(step.operation, on, into)


def _prelude() -> str:
    """What a file without an include takes for granted."""
    lines = ['include "stdgates.inc";']
    for name, standard in BRAKET_NAMES.items():
        on = ", ".join("abc"[: ARITY[PLAIN.index(standard)]])
        lines.append(f"gate {name} {on} {{ {standard} {on}; }}")
    return "\n".join(lines)
