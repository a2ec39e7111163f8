"""Random programs against a definition, against Qiskit, and in every target."""

import random

import numpy as np
import pytest
from qiskit import qasm3
from qiskit.quantum_info import Statevector

from fsmc.options import CHOICES
from fsmc.reader.loading import from_text
from support.constants import GATE_SETS, seeds
from support.programs import RandomProgram
from support.simulator import simulate


@pytest.mark.parametrize("seed", seeds(quick=40, slow=400))
def test_a_program_does_what_its_steps_mean_and_clears_its_ancillas(seed):
    drawn = RandomProgram(seed)
    inputs = [drawn.values() for _ in range(20)]
    by_the_tests = simulate(drawn.program.compile().qasm(), inputs)
    for values, simulated in zip(inputs, by_the_tests, strict=True):
        expected = drawn.expected(values)
        assert drawn.program.evaluate(**values) == expected
        assert simulated == dict.fromkeys(simulated, 0) | expected


@pytest.mark.parametrize("seed", seeds(quick=10, slow=150))
def test_its_stats_are_qiskits_and_every_target_has_its_gates(seed):
    program = RandomProgram(seed).program
    gates = GATE_SETS[seed % 2]
    target = CHOICES["target"][seed % 5]
    circuit = program.compile(gates=gates, target=target)
    quantum, stats = circuit.to_qiskit(), circuit.stats()
    assert (stats.qubits, stats.depth) == (quantum.num_qubits, quantum.depth())
    assert stats.counts == dict(quantum.count_ops())
    assert sum(part.gates for part in stats.parts.values()) == stats.gates == quantum.size()
    assert by_qubit(from_text(circuit.qasm()).gates) == by_qubit(
        from_text(qasm3.dumps(quantum)).gates
    )
    if target != "pennylane":
        assert by_qubit(from_text(circuit.gate("mine")).gates) == by_qubit(
            from_text(circuit.qasm()).gates
        )
    assert ": ─" in circuit.draw() and circuit.ir().count("\nregister ") >= 4


def by_qubit(gates):
    """The gates on each qubit, in their order. That settles a circuit."""
    found = [[] for _ in range(gates.qubits)]
    for row in gates.unrolled().tolist():
        for qubit in row[1:]:
            if qubit >= 0:
                found[qubit].append(row)
    return found


@pytest.mark.parametrize("seed", seeds(quick=6, slow=120))
def test_clifford_t_is_exact_on_any_state_of_the_registers(seed):
    drawn = RandomProgram(seed, largest=5, registers=2, steps=5)
    quantum = drawn.program.compile(gates="clifford+t").to_qiskit()
    low = drawn.sizes["a"]
    values = 2 ** sum(drawn.sizes.values())
    before, after = np.zeros((2, 2**quantum.num_qubits), complex)
    rng = random.Random(seed)
    for value in range(values):
        expected = drawn.expected({"a": value % 2**low, "b": value >> low})
        amplitude = np.exp(6.28j * rng.random()) / values**0.5
        before[value] = after[expected["a"] | expected["b"] << low] = amplitude
    assert np.allclose(Statevector(before).evolve(quantum).data, after)
