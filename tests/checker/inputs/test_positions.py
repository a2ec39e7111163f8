"""Every input register is varied, and a circuit that ignores one of its qubits is caught."""

import re

import numpy as np
import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.samples import Samples
from fsmc.problem.registers import INTERFACE
from support.circuits import refute, subject_of
from support.instances import opened, random_text

MASKED = opened("sfsc", 64, 64, 21, starts=Input())
POSITIONED = opened("ffm", 64, 64, 21, Input())
TEXT = random_text(64, "01")
# Together these have every input, and go through every way of drawing samples.
SAMPLED = [
    MASKED,
    MASKED.varied(d=Input()),
    MASKED.varied(x=TEXT, y=TEXT),
    POSITIONED.varied(mismatches=2),
    POSITIONED.varied(d=Input(), x=TEXT),
    opened("sfsc", 40, 40, Input()),
    opened("distance", 20, 21, edits=2),
    opened("find", 32, 4, alphabet="dna"),
    opened("lcs", 16, 12, 3),
    opened("ffm", 2, 2, Input(), Input()),
    opened("sfsc", 2, 2, Input(), starts=Input()),
]


def bound(instance):
    text = fsmc.compile(instance, "toffoli", "oracle", controlled=True).qasm()
    return subject_of(text, instance, "oracle")


def test_the_instances_here_have_every_input():
    assert {name for each in SAMPLED for name in bound(each).inputs} == set(INTERFACE)


@pytest.mark.parametrize("instance", SAMPLED)
def test_no_qubit_of_an_input_is_left_constant(instance):
    subject = bound(instance)
    varied = set()
    for qubits, bits in next(iter(Samples(subject, seed=0))).before(subject):
        varied |= set(np.compress(bits.min(axis=0) != bits.max(axis=0), qubits))
    assert varied == {qubit for name in subject.inputs for qubit in subject.initial[name]}


def test_cases_that_forget_an_input_are_an_error():
    strings = {key: np.zeros((1, 64), int) for key in "xy"}
    with pytest.raises(NotImplementedError, match="pos_j"):
        Cases.of(bound(POSITIONED), 1, control=np.ones(1), result=np.ones(1), **strings)


def stuck(text, qubit, value):
    """The circuit with a qubit of that value in place of one of its inputs."""
    declared = f"qubit[1] stuck;\nbit[1] answer;\n{'x stuck[0];' * value}"
    text = text.replace("bit[1] answer;", declared)
    return re.sub(rf" {re.escape(qubit)}(?=[,;])", " stuck[0]", text)


def ignored_qubits():
    """Those that can change the answer. Some of each kind are quick."""
    for name, instance, count in [
        ("pos_j", POSITIONED, 7),
        ("pos_j", POSITIONED.varied(mismatches=2), 7),
        ("pos_j", POSITIONED.varied(d=Input()), 7),
        ("starts", MASKED, 44),
        ("starts", MASKED.varied(d=Input()), 65),
        ("starts", MASKED.varied(x=TEXT, y=TEXT), 44),
        ("starts", MASKED.varied(x=TEXT, y=TEXT[::-1], d=Input()), 65),
    ]:
        for k in range(count):
            marks = [] if k == count - 1 else [pytest.mark.slow]
            yield pytest.param(instance, f"{name}[{k}]", marks=marks)


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(("instance", "qubit"), list(ignored_qubits()))
def test_a_circuit_that_ignores_a_qubit_fails_without_a_proof(instance, qubit):
    text = fsmc.compile(instance, "toffoli").qasm()
    for value in (0, 1):
        report = fsmc.check(instance, qasm=stuck(text, qubit, value), engine="bits")
        assert report.verdict == "failed"
        assert ("starts" if instance.starts else "j") in report.counterexample


@pytest.mark.parametrize("instance", [MASKED, POSITIONED], ids=["starts", "j"])
def test_the_proof_alone_tells_right_from_wrong(instance):
    text = fsmc.compile(instance, "toffoli").qasm()
    assert refute(text, instance) is None
    example = refute(stuck(text, "starts[30]" if instance.starts else "pos_j[4]", 0), instance)[1]
    j = 30 if instance.starts else example["j"]
    assert example["starts"][j] == "1" if instance.starts else j & 16


def test_a_layout_places_them():
    circuit = fsmc.compile(Instance("ffm", "0110", "0111", 2, Input()), "qubits", "oracle")
    text = circuit.qasm().replace("pos_j", "where")
    initial = {"str_x": [0, 1, 2, 3], "str_y": [4, 5, 6, 7], "pos_j": [8, 9, 10], "result": [11]}
    assert fsmc.check(circuit, qasm=text, layout={"initial": initial}, engine="bits").ok
    swapped = {"initial": initial | {"pos_j": [9, 8, 10]}}
    assert fsmc.check(circuit, qasm=text, layout=swapped, engine="bits").verdict == "failed"
