"""Checking whole searches."""

import random
import re

import pytest

import fsmc
from fsmc import Instance
from support.constants import GATE_SETS, STRATEGIES, TARGETS
from support.definition import default_bits, default_hit_probability, hit_probability, marked
from support.instances import FIND


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_every_combination_is_exact(target, optimize):
    instances = [FIND, Instance("lps", "abcba", d=3), Instance("lcs", "011", "10110", 2)]
    random.Random(target + optimize).shuffle(instances)
    for k, (gates, uncompute) in enumerate(
        (g, u) for g in GATE_SETS for u in ("unitary", "measure")
    ):
        instance = instances[k % 3]
        circuit = fsmc.compile(
            instance, optimize, gates=gates, target=target, uncompute=uncompute, rounds=2
        )
        report = fsmc.check(circuit, engine="bits")
        hits = marked(instance.problem, instance.x, instance.y, instance.d)
        assert report.ok and report.exhaustive and report.answer
        assert report.probability == pytest.approx(
            hit_probability(len(hits), 2 ** default_bits(instance), 2)
        )


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
def test_aer_gives_a_second_opinion(target, uncompute):
    circuit = fsmc.compile(
        Instance("find", "00101", "10"), "qubits", target=target, uncompute=uncompute
    )
    assert fsmc.check(circuit).engines == {"bits": 1, "aer": 1}
    assert fsmc.check(circuit, engine="aer").probability == pytest.approx(
        default_hit_probability(1, 3)
    )
    assert fsmc.check(circuit, engine="aer", rounds=1, qasm=circuit.qasm()).verdict == "failed"


@pytest.mark.parametrize(
    ("x", "y", "rounds", "probability", "answer", "advice"),
    [
        ("0000", "1", 1, 0, False, None),
        ("0000", "0", 1, 1, True, None),
        ("0001", "0", 1, 0, True, "--marked 3"),  # the round overshoots
        ("0" * 63 + "1", "1", 0, 1 / 64, True, "--marked 1"),
        ("01", "1", 1, 0.5, True, None),  # a one-qubit index
    ],
)
def test_the_probability_and_the_advice(x, y, rounds, probability, answer, advice):
    report = fsmc.check(
        fsmc.compile(Instance("find", x, y, expect=answer), "qubits", rounds=rounds), engine="bits"
    )
    assert (report.ok, report.answer) == (True, answer)
    assert report.probability == pytest.approx(probability)
    assert [advice in note for note in report.notes] == [True] * bool(advice)


MUTATIONS = {
    "a round too few": (r"\[0:2\] \{", "[0:1] {"),
    "no sign": (r"z result\[0\];\n", ""),
    "a wrong reflection": (r"(// diffusion.*\n.*\n)x index\[0:3\];", r"\1x index[0:2];"),
    "a Hadamard short": (r"h index\[0:3\]", "h index[1:3]"),
    "a dirty workspace": (r"// inverse of and.*\n.*\n", ""),
    "a string left moved": (r"(// inverse of controlled_shift controls=index\[2\].*\n).*\n", r"\1"),
    "a wrong load": (r"x str_y\[0\];\n", ""),
    "a last evaluation that lies": (r"\nanswer\[0\]", "\ncx index[3], result[0];\nanswer[0]"),
}


@pytest.mark.parametrize("fault", MUTATIONS)
def test_a_wrong_search_is_caught(fault):
    circuit = fsmc.compile(FIND, "toffoli", target="compact", marked=1)
    text, count = re.subn(*MUTATIONS[fault], circuit.qasm(), count=1)
    report = fsmc.check(circuit, qasm=text, engine="bits")
    assert (count, report.verdict, report.counterexample["y"]) == (1, "failed", "1010")


@pytest.mark.parametrize("fault", [r"if .* cz .*\n", r"if .* x .*\n", r"h \w+\[\d+\];\n(?=m)"])
def test_a_lost_correction_in_a_round_is_caught(fault):
    circuit = fsmc.compile(FIND, "toffoli", target="compact", uncompute="measure")
    # The first erasure is of `result`, which the reflection would clear again.
    head, mark, rest = circuit.qasm().partition("// inverse of at_most_constant")
    text = head + mark + re.sub(fault, "", rest, count=1)
    assert fsmc.check(circuit, qasm=text, engine="bits").verdict == "failed"


def test_expect_is_about_every_value_of_an_oracles_index():
    right, wrong = (
        fsmc.check(Instance("find", "0010", "10", expect=expect), form="oracle", engine="bits")
        for expect in (True, False)
    )
    assert (right.ok, right.answer, right.engines, wrong.ok) == (True, None, {"bits": 8}, False)


@pytest.mark.parametrize(
    ("angle", "verdict"), [(1.57079633, "passed"), (1.5709, "unverified"), (1.58, "failed")]
)
def test_a_rounded_diffuser_is_held_to_the_tolerances(angle, verdict):
    circuit = fsmc.compile(Instance("find", "00010000", "1"), "qubits")
    text = circuit.qasm().replace("h index[1];", f"z index[1];\nry({angle}) index[1];")
    assert fsmc.check(circuit, qasm=text).verdict == verdict
