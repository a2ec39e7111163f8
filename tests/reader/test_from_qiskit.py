"""Qiskit's circuits, as the checker reads them, against Qiskit's own simulators."""

import random

import numpy as np
import pytest
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator
from qiskit_aer import AerSimulator

import fsmc
from fsmc.reader.from_qiskit import read_qiskit
from fsmc.reader.library import applied
from fsmc.simulator.product import as_matrices
from support.instances import shape

GATES = {
    name: gate
    for name, gate in get_standard_gate_name_mapping().items()
    if name not in ("measure", "reset", "delay", "global_phase") and gate.num_qubits <= 3
}


@pytest.mark.mostly_slow(quick=17)
@pytest.mark.parametrize("name", GATES)
def test_a_controlled_or_parametrised_gate_keeps_its_matrix(name):
    rng = random.Random(name)
    for controls in range(4 if GATES[name].num_qubits < 3 else 2):
        gate = GATES[name].base_class(*(rng.uniform(-3, 3) for _ in GATES[name].params))
        if controls:
            state, annotated = rng.randrange(2**controls), name != "cu" and rng.random() < 0.3
            gate = gate.control(controls, ctrl_state=state, annotated=annotated)
        circuit = QuantumCircuit(size := gate.num_qubits)
        circuit.append(gate, rng.sample(range(size), size))
        found = np.eye(2**size, dtype=complex)
        for matrix, qubits, *_ in as_matrices(read_qiskit(circuit)):
            found = applied(matrix, tuple(qubits), found)
        assert np.allclose(found, Operator(circuit).reverse_qargs().data)


def branch(circuit, rng, depth):
    """Ifs and elses on two bits, nested, around flips of the result."""
    if not depth:
        circuit.x(2)
        return
    with circuit.if_test((circuit.clbits[rng.randrange(2)], rng.randrange(2))) as otherwise:
        branch(circuit, rng, depth - 1)
    if rng.random() < 0.5:
        with otherwise:
            branch(circuit, rng, rng.randrange(depth))


def test_nested_ifs_run_as_on_aer():
    verdicts = set()
    for seed in range(40):
        rng = random.Random(seed)
        sizes = {"str_x": 1, "str_y": 1, "result": 1, "work": 2}
        registers = [QuantumRegister(size, name) for name, size in sizes.items()]
        circuit = QuantumCircuit(*registers, ClassicalRegister(3))
        ones = [qubit for qubit in (3, 4) if rng.random() < 0.5]
        for qubit in ones:
            circuit.x(qubit)
        circuit.measure([3, 4], [0, 1])
        for qubit in ones:
            circuit.x(qubit)
        branch(circuit, rng, 3)
        shot = circuit.copy()
        shot.measure(2, 2)
        [bits] = AerSimulator().run(shot, shots=1).result().get_counts()
        circuit.cx([0, 1], 2)
        circuit.x(2)
        for engine, prove in (("bits", True), ("product", False)):
            report = fsmc.check(
                shape(1, 1), qiskit=circuit, form="oracle", engine=engine, prove=prove
            )
            assert report.verdict == ("failed" if bits[0] == "1" else "passed"), seed
            verdicts.add(report.verdict)
    assert len(verdicts) == 2
