import pytest

import fsmc
from fsmc.emit.layers import parse
from fsmc.ir.operators.elementary import Cnot, Not
from fsmc.ir.program import IrProgram, Register, Repeat
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.ir.verifier import InvalidProgram, verify
from support.constants import PAPER, STRATEGIES
from support.instances import shape

A = Qubits("aa", 8)

LOOP = LoopIndex("i", 5)


@pytest.mark.parametrize(
    ("step", "fault"),
    [
        (Not(Qubits("bb", 1)), "undeclared"),
        (Not(Qubits("aa", 9)), "out of range"),
        (Cnot(A[:2], A[4:7]), "wrong size"),
        (Cnot(A[0:4], A[3:7]), "overlap"),
        (Cnot(A[0::3][:2], A[5::-2][:2]), "overlap"),
        (Not(A[LOOP]), "outside its loop"),
        (Repeat(LOOP, (Not(A[4:][LOOP]),)), "out of range"),
        (Repeat(LOOP, (Cnot(A[4], A[LOOP]),)), "overlap"),
    ],
)
def test_the_verifier_refuses(step, fault):
    with pytest.raises(InvalidProgram, match=fault):
        verify(IrProgram((Register("aa", 8, ""),), (step,)))


@pytest.mark.parametrize("name", ["x", "r", "cx", "swap", "Big", "tdg"])
def test_a_register_is_not_named_like_a_gate(name):
    with pytest.raises(InvalidProgram, match="cannot name"):
        verify(IrProgram((Register(name, 1, ""),), ()))


@pytest.mark.parametrize(
    "text", [f"cx {A[:2]}, {A[2:5]};", f"x {A}", f"inverse {{ x {A};", "}", "h q;"]
)
def test_a_faulty_template_is_caught(text):
    with pytest.raises(InvalidProgram):
        parse(text)


@pytest.mark.parametrize(
    "make",
    [
        lambda: Cnot(A, A, negated=True),
        lambda: Not(A, A),
        lambda: Not(A, target=A),
        lambda: Cnot(A),
    ],
)
def test_an_operator_refuses_a_wrong_argument(make):
    with pytest.raises(TypeError, match="argument"):
        make()


def test_the_ir_reads_like_the_papers_figure():
    text = fsmc.compile(fsmc.load(PAPER)).ir()
    steps = [line.split()[0] for line in text.split("\n\n")[-1].splitlines()]
    start = ["load", "load", "load", "reversal", "not", "match", "extension", "extension"]
    assert steps == [
        *start,
        *["conjunction", "rotation", "reverse_copy"] * 3,
        "disjunction",
        "measure",
    ]
    assert "rotation control=len_d[2], target=d_2, shift=4, fan=fan[0:8]" in text


@pytest.mark.mostly_slow(quick=4)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("d", [3, 2**19 - 1, fsmc.Input()])
def test_the_ir_stays_small(optimize, d):
    assert len(fsmc.compile(shape(2**20, d), optimize).ir().splitlines()) < 1500
