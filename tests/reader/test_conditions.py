"""Conditions on bits have the values that the specification gives them."""

import pytest

import fsmc
from fsmc.reader.gates import each_gate
from fsmc.reader.lines import read
from support.instances import shape


def values_that_satisfy(condition):
    text = f"qubit q;\nbit[3] m;\nconst uint[4] nine = 9;\nif ({condition}) x q;"
    cases = [gate.conditions for gate in each_gate(read([text], "").table)]
    return {
        value
        for value in range(8)
        if any(all(value >> bit & 1 == wanted for bit, wanted in case) for case in cases)
    }


@pytest.mark.parametrize(
    ("condition", "values"),
    [
        ("(m << 1) == 2", {1, 5}),
        ("(m << 2) != 0", {1, 3, 5, 7}),
        ("(m << 99) == 0", set(range(8))),
        ("(m[0:1] << 1) == 0", {0, 2, 4, 6}),
        ("((m >> 1) << 2) == 4", {2, 3, 6, 7}),
        ("((m | 1) << 2) == 4", set(range(8))),
        ("(uint[8](m) << 2) == 28", {7}),
        ("(1 << m) == 32", {5}),
        ("(nine << 1) == m", {2}),
        ('("110" << 1) == m', {4}),
        ("~m == 2", {5}),
        ("~m[1]", {0, 1, 4, 5}),
        ("rotl(m, 1) == 3", {5}),
        ("rotr(m, 4) == 3", {6}),
        ("int[3](m) < 0", {4, 5, 6, 7}),
        ("int[3](m) == -3", {5}),
        ("int[8](m) == 5", {5}),
        ("int(m) == 7", {7}),
        ("bit[3](-2) == m", {6}),
        ("(m ^ 2)[1]", {0, 1, 4, 5}),
        ("(~m)[1:2] == 1", {4, 5}),
        ("nine[m & 3]", {0, 3, 4, 7}),
        ("m + 1 == 8", {7}),
    ],
)
def test_a_condition(condition, values):
    assert values_that_satisfy(condition) == values


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("~5 == m", "width is known"),
        ("(m + 1)[0]", "width is known"),
        ("(m ^ 1)[3]", "out of range"),
        ("uint[3](m) + uint[3](m) == 0", "overflows 3 bits"),
    ],
)
def test_what_has_no_sure_value_is_refused(condition, message):
    with pytest.raises(fsmc.FsmError, match=message):
        values_that_satisfy(condition)


@pytest.mark.parametrize(
    ("condition", "verdict"),
    [("m[0] && (m << 1) == 0", "passed"), ("(m << 1) != 0", "failed"), ("~m == 0", "passed")],
)
def test_the_verdict_follows(condition, verdict):
    oracle = fsmc.compile(shape(4, 2), "toffoli", "oracle", uncompute="measure")
    text = oracle.qasm().replace("(m == 1)", f"({condition})")
    assert fsmc.check(oracle, qasm=text, engine="bits").verdict == verdict
