"""Makes the Qiskit circuit that Aer runs.

A text that is written like fsmc's own goes through Qiskit's importers, so that Aer shares nothing
with the other engines. Those importers misread some other legal texts. So any other file is handed
over as the gates that our reader found.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np
import openqasm3
import qiskit_qasm3_import
from qiskit import QuantumCircuit, qasm2
from qiskit.circuit import CircuitInstruction
from qiskit.circuit.library import UnitaryGate, get_standard_gate_name_mapping

from fsmc.checker.subject import Subject
from fsmc.reader.gates import ARITY, PLAIN, GateList
from fsmc.reader.library import BRAKET_NAMES
from fsmc.simulator.product import as_matrices

_ONE = r"\w+\[\d+\]"
# qiskit-qasm3-import drops a descending range that ends at 0.
_SLICE = r"\w+\[\d+(?::(?:-?\d+:)?[1-9]\d*)?\]"
_GATE = rf"(?:{'|'.join([*PLAIN, *BRAKET_NAMES])}) {_SLICE}(?:, {_SLICE})*;"
_OUR_OPENING = re.compile(
    r'OPENQASM (?:3\.0;\n(?:include "stdgates\.inc";\n)?|2\.0;\ninclude "qelib1\.inc";\n)'
)
_OUR_LINE = re.compile(
    "|".join(
        [
            r"(?://.*)?",
            rf"(?:qu)?bit\[\d+\] \w+;|bit m;|[qc]reg {_ONE};",
            rf"(?:if \(m(?: == 1|\[\d+\])?\) |if \(answer\[0\]\) )?{_GATE}",
            rf"{_ONE} = measure {_ONE};|measure {_ONE} -> {_ONE};",
            rf"let (?:a|out)\d+ = {_ONE};|(?:m|{_ONE}) = measure (?:a|out)\d+;",
            r"answer = measure result;",
            r"for int i in \[0:\d+\] \{|\}",
        ]
    )
)


def is_written_like_ours(text: str) -> bool:
    """Whether it has only the statements that fsmc writes, which Qiskit is known to read right."""
    opening = _OUR_OPENING.match(text)
    # `_without_aliases` would mix up two that have one name in different loops.
    if opening is None or ("\nlet " in text and "\nfor " in text):
        return False
    return all(map(_OUR_LINE.fullmatch, set(text[opening.end() :].split("\n"))))


def from_gates(gates: GateList) -> tuple[Any, complex]:
    """The circuit, and its global phase."""
    circuit = QuantumCircuit(gates.qubits, gates.bits)
    phase = 1 + 0j
    standard = get_standard_gate_name_mapping()
    by_matrix = {id(gates.matrices[kind]): standard[name] for kind, name in enumerate(PLAIN)}
    for matrix, qubits, _, conditions in as_matrices(gates):
        if matrix is None:
            bit, qubit = qubits
            circuit.measure(qubit, bit)
            continue
        if not qubits and not conditions:
            phase *= matrix[0, 0]
            continue
        if not qubits:  # A conditional phase must stand on some qubit.
            operation = UnitaryGate(matrix[0, 0] * np.eye(2), check_input=False)
            qubits = [0]
        elif id(matrix) in by_matrix:
            operation = by_matrix[id(matrix)]
        else:
            operation = UnitaryGate(matrix, check_input=False)
            qubits = qubits[
                ::-1
            ]  # In Qiskit, the first qubit is the lowest bit of a matrix's index.
        with ExitStack() as nested_ifs:
            for bit, value in conditions:
                nested_ifs.enter_context(circuit.if_test((circuit.clbits[bit], value)))
            circuit.append(operation, qubits)
    return circuit, phase


def from_text(subject: Subject, text: str) -> Any:
    """The circuit that Qiskit reads, unrolled, and without idle qubits and final measurements."""
    circuit = _imported(text, subject.gates.version)
    standard = get_standard_gate_name_mapping()
    kept = []
    used_later: set[Any] = set()
    for instruction in reversed(list(_unrolled(circuit, circuit.qubits, circuit.clbits))):
        wires = (*instruction.qubits, *instruction.clbits)
        is_final_measurement = instruction.name == "measure" and used_later.isdisjoint(wires)
        if is_final_measurement and subject.form.measures:
            continue
        used_later.update(wires)
        if instruction.name in BRAKET_NAMES:
            instruction = instruction.replace(operation=standard[BRAKET_NAMES[instruction.name]])
        kept.append(instruction)
    gates = subject.gates
    used = [circuit.qubits[gates.number_in_file(qubit)] for qubit in range(gates.qubits)]
    body = QuantumCircuit(used, circuit.clbits, *circuit.cregs)
    for instruction in reversed(kept):
        body.append(instruction, copy=False)
    return body


def _imported(text: str, version: int) -> Any:
    if version == 2:
        return qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    program = openqasm3.parse(_without_aliases(text))
    if not any(isinstance(each, openqasm3.ast.Include) for each in program.statements):
        program.statements[:0] = openqasm3.parse(_prelude()).statements
    return qiskit_qasm3_import.convert(program)


def _without_aliases(text: str) -> str:
    """The importer refuses the aliases through which the `pennylane` target measures."""
    alias = re.compile(r"^[ \t]*let (\w+) = (\S+);", re.MULTILINE)
    meanings = dict(alias.findall(text))
    return re.sub(r"\w+", lambda word: meanings.get(word[0], word[0]), alias.sub("", text))


def _unrolled(circuit: Any, qubits: Sequence[Any], bits: Sequence[Any]) -> Iterator[Any]:
    outer = dict(zip((*circuit.qubits, *circuit.clbits), (*qubits, *bits), strict=True))
    for instruction in circuit.data:
        outer_qubits = [outer[qubit] for qubit in instruction.qubits]
        outer_bits = [outer[bit] for bit in instruction.clbits]
        if instruction.name == "for_loop":
            body = list(_unrolled(instruction.operation.blocks[0], outer_qubits, outer_bits))
            yield from body * len(instruction.params[0])
        else:
            yield CircuitInstruction(instruction.operation, outer_qubits, outer_bits)


def _prelude() -> str:
    """The gates that a file without an include takes for granted."""
    lines = ['include "stdgates.inc";']
    for name, standard in BRAKET_NAMES.items():
        qubits = ", ".join("abc"[: ARITY[PLAIN.index(standard)]])
        lines.append(f"gate {name} {qubits} {{ {standard} {qubits}; }}")
    return "\n".join(lines)
