"""What transpilers and optimisers return."""

import math
import re

import pytest
from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.circuit import Instruction, Parameter
from qiskit.circuit.library import PermutationGate
from qiskit.quantum_info import Clifford
from qiskit.transpiler import CouplingMap

import fsmc
from fsmc import Instance
from support.instances import shape

SEARCH = fsmc.compile(Instance("find", "0110", "11"), "qubits", text="table", rounds=1)
ORACLE = fsmc.compile(shape(4, 2), "toffoli", "oracle", "clifford+t")
ROUND = fsmc.compile(Instance("find", "0100", "1"), "qubits", "round", "clifford+t")


def on_a_line(circuit, qubits):
    return transpile(
        circuit.to_qiskit(),
        basis_gates=["rz", "sx", "x", "cz"],
        coupling_map=CouplingMap.from_line(qubits),
        initial_layout=range(qubits - circuit.stats().qubits, qubits),
        optimization_level=1,
        seed_transpiler=1,
    )


def test_the_idle_qubits_of_a_device_do_not_count():
    routed = on_a_line(SEARCH, 156)
    assert fsmc.check(SEARCH, qiskit=routed).verdict == "passed"
    del routed.data[[each.name for each in routed.data].index("sx")]
    assert fsmc.check(SEARCH, qiskit=routed).verdict == "failed"


def test_a_qubit_keeps_its_name_when_idle_ones_are_left_out():
    text = f"{ORACLE.qasm()}qubit[50] idle;\nx idle[-7];"
    assert "idle[43] does not come back" in fsmc.check(ORACLE, qasm=text, engine="bits").reason


def test_a_search_that_is_too_large_says_so(monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.PRODUCT_SEARCH_SECONDS", 0)
    wide = fsmc.compile(Instance("find", "0110" * 8, "11"), "qubits", rounds=1)
    rotations = transpile(wide.to_qiskit(), basis_gates=["u", "cz"], optimization_level=1)
    report = fsmc.check(wide, qiskit=rotations)
    assert report.verdict == "unverified" and f"{wide.stats().qubits} qubits" in report.reason


def test_the_reason_is_that_of_the_engine_that_ran():
    rotations = transpile(ROUND.to_qiskit(), basis_gates=["u", "cz"], optimization_level=1)
    report = fsmc.check(ROUND, qasm=qasm3.dumps(rotations))
    assert report.verdict == "unverified" and "global phase" in report.reason


def test_a_round_that_states_the_wrong_sign_fails():
    assert fsmc.check(ROUND, qasm=ROUND.qasm() + "gphase(pi);").verdict == "failed"
    assert fsmc.check(ROUND, qasm=ROUND.qasm() + "gphase(1); gphase(-1);").verdict == "passed"


def with_rz(text):
    for name, angle in {"t": "0.25*pi", "tdg": "1.75*pi", "sdg": "-pi/2"}.items():
        text = re.sub(rf"(?m)^{name} ", f"rz({angle}) ", text)
    return text


def test_t_written_as_a_rotation_is_proved():
    text = with_rz(ORACLE.qasm())
    assert fsmc.check(ORACLE, qasm=text, prove=True).proved
    wrong = text.replace("rz(0.25*pi)", "rz(0.75*pi)", 1)
    assert fsmc.check(ORACLE, qasm=wrong).verdict == "failed"


def test_the_phase_of_a_rotation_counts_under_a_control():
    # Under a control, rz(pi/4) is T with a phase on that control. So this pair is not the identity.
    pair = "ctrl(3) @ rz(pi/4) {0}; ctrl(3) @ tdg {0};".format(
        "str_x[0], str_x[1], str_x[2], str_y[0]"
    )
    assert fsmc.check(ORACLE, qasm=ORACLE.qasm() + pair).verdict == "failed"


def test_the_phases_of_rotations_add_up_to_the_sign_of_a_round():
    for turns, verdict in [(16, "passed"), (8, "failed")]:
        circuit = ROUND.to_qiskit()
        for _ in range(turns):
            circuit.rz(math.pi / 4, 0)
        assert fsmc.check(ROUND, qiskit=circuit, engine="bits").verdict == verdict


@pytest.mark.slow
def test_a_loop_that_qiskit_has_loaded():
    search = fsmc.compile(Instance("find", "01101001", "11"), "toffoli", target="compact")
    loaded = qasm3.loads(search.qasm())
    assert "for_loop" in loaded.count_ops()
    assert fsmc.check(search, qiskit=loaded).verdict == "passed"
    assert fsmc.check(search, qiskit=loaded, rounds=1).verdict == "failed"


ANGLE = Parameter("angle")


def loop_of_angles(circuit):
    body = QuantumCircuit(1)
    body.p(ANGLE * math.pi / 3, 0)
    circuit.for_loop([1, 2], ANGLE, body, [0], [])


def box(circuit):
    with circuit.box():
        circuit.x(0)


def clifford(circuit):
    flips = QuantumCircuit(4)
    flips.cx(0, 3)
    circuit.append(Clifford(flips), range(4))


def permutation(circuit):
    circuit.append(PermutationGate([1, 0, 3, 2]), [0, 1, 2, 4])


@pytest.mark.parametrize("add", [loop_of_angles, box, clifford, permutation])
def test_an_instruction_that_is_its_own_inverse(add):
    circuit = ORACLE.to_qiskit()
    add(circuit)
    assert fsmc.check(ORACLE, qiskit=circuit).verdict == "failed"
    add(circuit)
    assert fsmc.check(ORACLE, qiskit=circuit).verdict == "passed"


@pytest.mark.parametrize("name", ["delay", "barrier", "measure", "measure_2", "for_loop", "id"])
def test_a_gate_is_judged_by_its_type(name):
    stray = QuantumCircuit(1, name=name)
    stray.x(0)
    circuit = ORACLE.to_qiskit()
    circuit.append(stray.to_gate(), [8])
    assert fsmc.check(ORACLE, qiskit=circuit, engine="bits").verdict == "failed"


def test_ibms_second_kind_of_measurement():
    measuring = fsmc.compile(shape(4, 2), "toffoli", "oracle", uncompute="measure")
    circuit = measuring.to_qiskit()
    for number, instruction in enumerate(circuit.data):
        if instruction.name == "measure":
            circuit.data[number] = instruction.replace(operation=Instruction("measure_2", 1, 1, []))
    assert fsmc.check(measuring, qiskit=circuit, engine="bits").verdict == "passed"
