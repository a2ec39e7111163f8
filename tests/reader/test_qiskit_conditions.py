"""The conditions and parameters of a Qiskit circuit."""

import itertools

import pytest
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import IfElseOp, Parameter
from qiskit.circuit.classical import expr, types
from qiskit.circuit.library import RZGate

import fsmc
from fsmc.reader.from_qiskit import read_qiskit
from fsmc.simulator.product import as_matrices
from support.instances import shape

BITS = ClassicalRegister(3, "c")
A, B, C = BITS


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ((A, False), lambda a, b, c: not a),
        ((BITS, 6), lambda a, b, c: (a, b, c) == (0, 1, 1)),
        (expr.lift(B), lambda a, b, c: b),
        (expr.logic_not(B), lambda a, b, c: not b),
        (expr.bit_not(B), lambda a, b, c: not b),
        (expr.equal(A, True), lambda a, b, c: a),
        (expr.not_equal(A, C), lambda a, b, c: a != c),
        (expr.bit_xor(A, expr.bit_and(B, C)), lambda a, b, c: a ^ (b & c)),
        (expr.logic_or(A, expr.logic_and(B, C)), lambda a, b, c: a or (b and c)),
        (expr.index(BITS, 2), lambda a, b, c: c),
        (expr.index(expr.bit_not(BITS), 1), lambda a, b, c: not b),
        (expr.less(BITS, 3), lambda a, b, c: a + 2 * b + 4 * c < 3),
        (expr.equal(expr.bit_not(BITS), 1), lambda a, b, c: (a, b, c) == (0, 1, 1)),
        (expr.equal(expr.shift_left(BITS, 2), 4), lambda a, b, c: a),
        (expr.logic_and(BITS, True), lambda a, b, c: a or b or c),
        (expr.cast(BITS, types.Bool()), lambda a, b, c: a or b or c),
    ],
)
def test_each_branch_runs_once_where_it_should(condition, holds):
    circuit = QuantumCircuit(QuantumRegister(2), BITS)
    with circuit.if_test(condition) as otherwise:
        circuit.x(0)
    with otherwise:
        circuit.x(1)
    gates = list(as_matrices(read_qiskit(circuit)))
    for values in itertools.product((0, 1), repeat=3):
        run = [gate for gate in gates if all(values[bit] == v for bit, v in gate.conditions)]
        assert [list(gate.qubits) for gate in run] == [[0 if holds(*values) else 1]]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("condition_on", "verdict"),
    [
        (expr.lift, "passed"),
        (lambda bit: expr.equal(bit, True), "passed"),
        (expr.logic_not, "failed"),
    ],
)
def test_a_correction_under_an_expression(condition_on, verdict):
    oracle = fsmc.compile(shape(4, 2), "toffoli", "oracle", uncompute="measure")
    circuit = oracle.to_qiskit()
    for number, each in enumerate(circuit.data):
        if each.name == "if_else":
            bit, _ = each.operation.condition
            branch = IfElseOp(condition_on(bit), each.operation.blocks[0])
            circuit.data[number] = each.replace(operation=branch)
    assert fsmc.check(oracle, qiskit=circuit).verdict == verdict


def test_a_condition_on_a_variable_is_refused():
    flag = expr.Var.new("flag", types.Bool())
    circuit = QuantumCircuit(1, inputs=[flag])
    with circuit.if_test(flag):
        circuit.x(0)
    with pytest.raises(fsmc.FsmError, match="reads a variable"):
        read_qiskit(circuit)


ANGLE = Parameter("angle")


def after_its_loop(circuit):
    with circuit.for_loop(range(2), ANGLE):
        circuit.rz(ANGLE, 0)
    circuit.rz(ANGLE, 0)


def as_the_global_phase(circuit):
    circuit.global_phase = ANGLE


def under_controls(circuit):
    circuit.append(RZGate(2 * ANGLE).control(3, annotated=True), range(4))


def in_a_definition(circuit):
    body = QuantumCircuit(4)
    body.rx(ANGLE, 0)
    circuit.append(body.to_gate(), range(4))


@pytest.mark.parametrize(
    "use", [after_its_loop, as_the_global_phase, under_controls, in_a_definition]
)
def test_a_parameter_without_a_value_is_refused(use):
    circuit = QuantumCircuit(4)
    use(circuit)
    with pytest.raises(fsmc.FsmError, match="without values"):
        read_qiskit(circuit)
