"""Clifford rotations are Clifford gates, so a file in a device's own gates can be proved."""

import random

import pytest
from qiskit import qasm3, transpile
from qiskit.converters import circuit_to_dag, dag_to_circuit

import fsmc
from fsmc import Input, Instance
from support.constants import seeds
from support.instances import shape

NATIVE = ["rz", "sx", "x", "cz"]


def native(circuit, basis=NATIVE, level=1):
    return transpile(
        circuit.to_qiskit(),
        basis_gates=[*basis, "if_else"],
        optimization_level=level,
        qubits_initially_zero=False,
    )


@pytest.mark.parametrize(
    "flip",
    [
        "sx result; sx result;",
        "inv @ sx result; inv @ sx result;",
        "rx(pi/2) result; rx(pi/2) result;",
        "z result; ry(pi/2) result; ry(pi/2) result;",
    ],
)
def test_a_not_may_be_two_quarter_turns(flip):
    text = f"qubit str_x; qubit str_y; qubit result; cx str_x, result; cx str_y, result; {flip}"
    assert fsmc.check(shape(1, 1), qasm=text, form="oracle", engine="bits", prove=True).proved


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("basis", [NATIVE, ["rz", "sx", "x", "ecr"], ["h", "t", "tdg", "cx", "x"]])
@pytest.mark.parametrize("level", [0, 1])
@pytest.mark.parametrize("optimize", ["toffoli", "paper", "depth"])
@pytest.mark.parametrize("form", ["oracle", "phase"])
def test_an_oracle_is_proved(basis, level, optimize, form):
    oracle = fsmc.compile(shape(6, 3), optimize, form)
    text = qasm3.dumps(native(oracle, basis, level))
    assert fsmc.check(oracle, qasm=text, engine="bits", prove=True).proved


def test_measurements_in_native_gates_are_proved():
    oracle = fsmc.compile(shape(6, 3), "toffoli", "phase", uncompute="measure")
    assert fsmc.check(oracle, qiskit=native(oracle), engine="bits", prove=True).proved


@pytest.mark.parametrize("seed", seeds(quick=3, slow=60))
def test_bits_agrees_with_the_product_engine_on_a_mutant(seed):
    rng = random.Random(seed)
    uncompute = rng.choice(["unitary", "measure"])
    oracle = fsmc.compile(shape(3, 2), "toffoli", "oracle", uncompute=uncompute)
    mutant = native(oracle)
    extra = mutant.copy_empty_like()
    getattr(extra, rng.choice(["z", "s", "t", "x"]))(rng.randrange(mutant.num_qubits))
    mutant.data.insert(rng.choice([0, rng.randrange(len(mutant))]), extra.data[0])
    on_bits, on_product = (
        fsmc.check(oracle, qiskit=mutant, engine=each) for each in ("bits", "product")
    )
    assert on_bits.verdict in ("unverified", on_product.verdict)
    assert on_product.verdict != "unverified"


def test_the_global_phase_of_native_gates_is_followed():
    oracle = fsmc.compile(Instance("sfsc", "011", "011", 2), "toffoli", "phase")
    circuit = native(oracle)
    assert fsmc.check(oracle, qiskit=circuit, engine="bits").ok
    circuit.global_phase += 3.141592653589793
    assert fsmc.check(oracle, qiskit=circuit, engine="bits").verdict == "failed"


@pytest.mark.parametrize("optimize", ["toffoli", "qubits", "depth"])
def test_a_round_with_an_index_of_one_bit_is_proved_in_any_order(optimize):
    step = fsmc.compile(Instance("find", Input(2), Input(1)), optimize, "round", "clifford+t")
    reordered = dag_to_circuit(circuit_to_dag(step.to_qiskit()))
    assert fsmc.check(step, qiskit=reordered, engine="bits", prove=True).proved
