"""Signs, orders of gates and conditions on which a verdict depends."""

import pytest
from qiskit import ClassicalRegister
from qiskit.circuit.classical import expr

import fsmc
from fsmc import Instance
from support.instances import shape

ORACLE = fsmc.compile(shape(3, 2), "qubits", "oracle")
MINUS_ONE = "x {0}; z {0}; x {0}; z {0};"


@pytest.mark.parametrize("form", ["oracle", "phase"])
def test_a_definition_is_held_to_its_sign_and_a_program_is_not(form):
    circuit = fsmc.compile(shape(3, 2), "qubits", form)
    body = circuit.gate("it").rpartition("}")[0]
    assert fsmc.check(circuit, qasm=body + "}").ok
    report = fsmc.check(circuit, qasm=body + MINUS_ONE.format("str_x_0") + "}", prove=True)
    assert report.verdict == "failed" and "sign -1" in report.reason
    assert fsmc.check(circuit, qasm=body + "gphase(1); }").verdict == "unverified"
    assert fsmc.check(circuit, qasm=circuit.qasm() + MINUS_ONE.format("str_x[0]")).ok


@pytest.mark.parametrize("end", ["x w;", "x w[0:1];"], ids=["right upwards", "right downwards"])
def test_a_broadcast_whose_order_matters_is_unverified(end):
    report = fsmc.check(ORACLE, qasm=f"{ORACLE.qasm()}qubit[3] w; x w[0]; cx w[0:1], w[1:2]; {end}")
    assert report.verdict == "unverified" and "may not commute" in report.reason


def test_a_superposition_under_a_condition_is_named_by_its_qubit():
    text = f"{ORACLE.qasm()}qubit[9] idle; qubit e; bit c; if (c) h e;"
    report = fsmc.check(ORACLE, qasm=text)
    assert report.ok and "a gate on e[0]" in report.notes[0]


@pytest.mark.parametrize("width", [11, 65, 1000, 5000])
def test_a_register_of_any_width_is_compared_with_a_number(width):
    def verdict(statement):
        start = f"{ORACLE.qasm()}bit[{width}] c; qubit w; x w; c[{width - 1}] = measure w;\n"
        return fsmc.check(ORACLE, qasm=start + statement).verdict

    top = "1" + "0" * (width - 1)
    assert verdict(f'if (c == "{top}") x w;') == "passed"
    assert verdict("if (c == 0) x w;") == "failed"
    if width < 100:
        assert verdict("if (0 != c) x w;") == "passed"
        assert verdict("if (c == 1) z result; else x w;") == "passed"
    if width > 1024:
        with pytest.raises(fsmc.FsmError, match="at most 1,024 bits"):
            verdict("if (c != 0) x w;")
    with pytest.raises(fsmc.FsmError, match="at most 10 bits"):
        verdict("if (c > 3) x w;")


@pytest.mark.parametrize("equal", [lambda bits: (bits, 0), lambda bits: expr.equal(bits, 0)])
def test_so_is_one_of_qiskit(equal):
    circuit = ORACLE.to_qiskit()
    circuit.add_register(bits := ClassicalRegister(70))
    with circuit.if_test(equal(bits)):
        circuit.x(0)
    assert fsmc.check(ORACLE, qiskit=circuit, engine="bits").verdict == "failed"
    circuit.x(0)
    assert fsmc.check(ORACLE, qiskit=circuit, engine="bits").ok


def test_an_empty_file_with_a_layout_is_called_empty():
    layout = {"initial": {"str_x": [0], "str_y": [1], "result": [2]}}
    with pytest.raises(fsmc.FsmError, match="has no qubits"):
        fsmc.check(Instance("fpm", "0", "0", 1), qasm="", layout=layout)
