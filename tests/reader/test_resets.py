"""A reset is a measurement and a conditional x. Nothing unknown is taken for either."""

import re

import pytest
from qiskit import qasm3
from qiskit.circuit import Instruction

import fsmc
from support.instances import shape

ENGINES = ["bits", "product", "aer"]
MEASURED = fsmc.compile(shape(3, 2), "toffoli", "oracle", uncompute="measure")


def with_resets(text):
    """A reset takes the place of each x that clears a measured qubit."""
    changed, count = re.subn(r"if \(m == 1\) x ", "reset ", text)
    assert count
    return changed


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("target", ["portable", "qasm2"])
def test_a_reset_clears_a_measured_ancilla(engine, target):
    text = fsmc.compile(shape(3, 2), "toffoli", "oracle", target=target, uncompute="measure").qasm()
    assert fsmc.check(MEASURED, qasm=with_resets(text), engine=engine, prove=True).proved


def test_qiskits_reset_is_read_too():
    circuit = qasm3.loads(with_resets(MEASURED.qasm()))
    assert fsmc.check(MEASURED, qiskit=circuit, engine="bits", prove=True).proved


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("engine", ENGINES)
def test_a_reset_at_the_top_is_harmless_only_on_an_ancilla(engine):
    oracle = fsmc.compile(shape(3, 3, "fpm"), "depth", "oracle")
    ancilla = oracle.to_qiskit().qregs[-1].name
    for register, verdict in ((ancilla, "passed"), ("str_x", "failed")):
        text = oracle.qasm().replace("\ncx ", f"\nreset {register};\ncx ", 1)
        assert fsmc.check(oracle, qasm=text, engine=engine).verdict == verdict


@pytest.mark.parametrize("engine", ENGINES)
def test_a_reset_does_not_uncompute(engine):
    text = re.sub(r"h (\S+)\nm.*\nif.*\nif.*", r"reset \1", MEASURED.qasm())
    assert "measurement tells" in fsmc.check(MEASURED, qasm=text, engine=engine).reason


def test_a_reset_under_a_condition_is_refused():
    with pytest.raises(fsmc.FsmError, match="reset that depends on a bit"):
        fsmc.check(MEASURED, qasm=MEASURED.qasm().replace(") x ", ") reset "))


class MeasureReset(Instruction):
    """It is known by its name, like the class in qiskit-ibm-runtime."""


def measured_by(instruction, *, keeps_the_x):
    original = MEASURED.to_qiskit()
    changed = original.copy_empty_like()
    for step in original.data:
        if step.name == "measure":
            changed.append(instruction, step.qubits, step.clbits)
        elif keeps_the_x or step.name != "if_else" or len(step.qubits) > 1:
            changed.append(step)
    return changed


@pytest.mark.parametrize(
    "instruction",
    [MeasureReset("measure_reset", 1, 1, []), Instruction("measure_reset_2", 1, 1, [])],
)
def test_ibms_measurement_that_also_resets(instruction):
    for keeps_the_x, verdict in ((False, "passed"), (True, "failed")):
        circuit = measured_by(instruction, keeps_the_x=keeps_the_x)
        assert fsmc.check(MEASURED, qiskit=circuit, engine="bits").verdict == verdict


def test_an_unknown_instruction_is_no_measurement():
    circuit = measured_by(Instruction("measure_x", 1, 1, []), keeps_the_x=True)
    with pytest.raises(fsmc.FsmError, match="does not support Qiskit's measure_x"):
        fsmc.check(MEASURED, qiskit=circuit)
