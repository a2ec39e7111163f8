"""Grover iterations and controlled oracles, against their matrices."""

import numpy as np
import pytest
from qiskit.quantum_info import Statevector

import fsmc
from fsmc import Instance
from support.constants import GATE_SETS, STRATEGIES
from support.definition import default_bits, marked
from support.instances import ORACLE_INSTANCES


def matrix(circuit, names):
    """The circuit on these registers, with all other qubits at zero before and after."""
    quantum = circuit.to_qiskit()
    registers = {register.name: register for register in quantum.qregs}
    qubits = [quantum.find_bit(q).index for name in names for q in registers[name]]
    states = [sum((v >> i & 1) << q for i, q in enumerate(qubits)) for v in range(2 ** len(qubits))]
    size = 2**quantum.num_qubits
    return np.array([Statevector.from_int(s, size).evolve(quantum).data[states] for s in states]).T


@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("text", ["register", "table"])
@pytest.mark.parametrize(
    "instance",
    [Instance("find", "0110", "1"), Instance("find", "01", "1"), Instance("lps", "0110", d=2)],
    ids=range(3),
)
def test_a_round_is_its_matrix_sign_included(gates, text, instance):
    size, hits = (
        2 ** default_bits(instance),
        marked(instance.problem, instance.x, instance.y, instance.d),
    )
    wanted = (2 / size - np.eye(size)) * [-1 if s in hits else 1 for s in range(size)]
    plain, controlled = (
        fsmc.compile(instance, "qubits", "round", gates, text=text, controlled=on)
        for on in (False, True)
    )
    assert np.allclose(matrix(plain, ["index"]), wanted)
    both = np.block([[np.eye(size), 0 * wanted], [0 * wanted, wanted]])
    assert np.allclose(matrix(controlled, ["index", "control"]), both)


@pytest.mark.parametrize("gates", GATE_SETS)
def test_a_controlled_oracle_leaves_no_phase(gates):
    circuit = fsmc.compile(
        Instance("fpm", "01", "01", 2), "qubits", "oracle", gates, controlled=True
    )
    assert np.allclose(matrix(circuit, ["result", "control"]), np.eye(4)[[0, 1, 3, 2]])


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("instance", ORACLE_INSTANCES, ids=lambda instance: instance.problem)
def test_a_control_costs_at_most_one_and(optimize, instance):
    for form in ["oracle", "phase", "round"][: 2 + instance.kind.is_search]:
        plain, controlled = (
            fsmc.compile(instance, optimize, form, controlled=on).stats() for on in (False, True)
        )
        more = controlled.toffoli_count - plain.toffoli_count
        assert more in ((1, 2) if form == "oracle" else (0,))
        assert controlled.gates <= plain.gates + 3 and controlled.workspace <= plain.workspace + 1
        plain, controlled = (
            fsmc.compile(instance, optimize, form, "clifford+t", controlled=on).stats()
            for on in (False, True)
        )
        assert controlled.t_count <= plain.t_count + 8
