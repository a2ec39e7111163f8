"""The Aer engine: Qiskit imports the text and runs it as a matrix product state.

It shares neither the reader nor the simulator with the bits engine, and runs any gate.
"""

import warnings
from typing import Any

import numpy as np
import openqasm3
import qiskit_qasm3_import
from openqasm3 import ast
from qiskit import QuantumCircuit, qasm2, transpile
from qiskit_aer import AerSimulator

from fsmc.checker.cases import Array, Cases, Failure, failure
from fsmc.checker.interface import Subject
from fsmc.errors import shorten
from fsmc.reader.netlist import ARITY
from fsmc.reader.statements import BRAKET_NAMES

TOLERANCE = 1e-6
# A right file stays close to a product state. The cap keeps a wrong one from taking for ever.
MAX_BOND = 32
_NATIVE = ["x", "y", "z", "h", "s", "sdg", "t", "tdg", "sx", "p", "rz", "u", "cx", "cz"]
_NATIVE += ["swap", "ccx", "cswap"]


class ImportFailed(Exception):
    pass


class Aer:
    def __init__(self, subject: Subject, text: str) -> None:
        self.subject = subject
        self.body = _import(subject, text)
        self.simulator = AerSimulator(
            method="matrix_product_state",
            matrix_product_state_max_bond_dimension=MAX_BOND,
            enable_truncation=False,
            max_parallel_threads=1,
        )
        # Exporters drop the global phase that rotations need. So with those, the first input
        # sets the phase and the others must agree with it.
        self.phase: complex | None = None if subject.netlist.foreign else 1

    def simulate(self, case: Cases) -> tuple[bool | None, Failure | None]:
        """The circuit's answer on the one input in `case`, and its failure if it has one."""
        subject = self.subject
        before = np.zeros(subject.netlist.qubits, int)
        for qubits, bits in case.settings(subject):
            before[list(qubits)] = bits[0]
        state = self._run(before)
        truth = bool(case.truths(subject.instance)[0])
        ones = _chances_of_one(state)
        # The circuit form promises nothing of any qubit but the result.
        promised = ones[subject.result] if subject.form == "circuit" else ones
        if np.abs(promised - promised.round()).max() > TOLERANCE:
            return None, failure(subject, case, "superposition")
        after = ones.round().astype(int)

        answer = None
        if subject.result is not None:
            answer = bool(after[subject.result] != before[subject.result])
            if answer != truth:
                return answer, failure(subject, case, "answer")
        if subject.form == "circuit":
            return answer, None
        for qubit in np.flatnonzero(after != before).tolist():
            if qubit != subject.result:
                return answer, failure(subject, case, "qubit", qubit)

        sign = -1 if truth and subject.form == "phase" else 1
        phase = sign * _amplitude(state, after)
        if self.phase is None:
            self.phase = phase
        if abs(phase - self.phase) < TOLERANCE**0.5:
            return truth, None
        if subject.form == "phase" and abs(phase + self.phase) < TOLERANCE**0.5:
            return not truth, failure(subject, case, "answer")
        return answer, failure(subject, case, "phase")

    def _run(self, before: Array) -> Any:
        circuit = QuantumCircuit(self.body.num_qubits)
        for qubit in np.flatnonzero(before).tolist():
            circuit.x(qubit)
        circuit.compose(self.body, inplace=True)
        circuit.save_matrix_product_state(label="state")
        # Not transpiled for the backend, which would refuse more than 63 qubits.
        result = self.simulator.run(circuit, shots=1).result()
        if not result.success:
            raise ImportFailed(f"Aer cannot run it: {shorten(str(result.status), 200)}")
        return result.data()["state"]


def _chances_of_one(state: Any) -> Array:
    """For each qubit of a matrix product state in Vidal's form, the chance that it reads 1."""
    gammas, lambdas = state
    bonds = [np.ones(1), *lambdas, np.ones(1)]
    sites = zip(bonds, gammas, bonds[1:], strict=False)
    return np.array(
        [(abs(left[:, None] * gamma[1] * right) ** 2).sum() for left, gamma, right in sites]
    )


def _amplitude(state: Any, bits: Array) -> complex:
    """The amplitude of one basis state, from a matrix product state."""
    gammas, lambdas = state
    row = np.ones(1)
    for gamma, bond, bit in zip(gammas, [*lambdas, 1], bits, strict=True):
        row = (row @ gamma[bit]) * bond
    return complex(row[0])


def _import(subject: Subject, text: str) -> QuantumCircuit:
    """The file's gates, in terms of ones that Aer has, without its measurements."""
    netlist = subject.netlist
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if netlist.version == "2":
                circuit = qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
            else:
                program = openqasm3.parse(text)
                if not netlist.includes_gates:
                    program.statements[:0] = openqasm3.parse(_prelude(program)).statements
                circuit = qiskit_qasm3_import.convert(program)
            # The reader has made sure that no gate follows a measurement of its qubit.
            body = QuantumCircuit(circuit.qubits)
            for instruction in circuit.data:
                if instruction.name not in ("measure", "barrier"):
                    body._append(instruction)
            body.global_phase = circuit.global_phase
            if not set(body.count_ops()) <= set(_NATIVE):
                body = transpile(
                    body, basis_gates=_NATIVE, optimization_level=0, qubits_initially_zero=False
                )
    except Exception as error:  # Qiskit's importers raise many kinds
        raise ImportFailed(f"Qiskit cannot import it: {shorten(str(error), 200)}") from None
    return body


def _prelude(program: ast.Program) -> str:
    """What a file without an include takes for granted, less the gates that it defines."""
    own = {s.name.name for s in program.statements if isinstance(s, ast.QuantumGateDefinition)}
    if own & set(_NATIVE):
        return "barrier;"  # the file brings its own gates, and the parser takes no empty text
    lines = ['include "stdgates.inc";']
    for name, standard in BRAKET_NAMES.items():
        if name not in own:
            on = ", ".join("abc"[: ARITY[standard]])
            lines.append(f"gate {name} {on} {{ {standard} {on}; }}")
    return "\n".join(lines)
