"""Checking and proving the default search, which stops between its stretches."""

import re

import pytest
from qiskit import qasm3, transpile

import fsmc
from fsmc import Input, Instance
from mutants import mutants
from support.circuits import refute
from support.constants import GATE_SETS, STRATEGIES
from support.instances import search

THREE = Instance("find", "GATTATTGATTCAGGA", "ATT", alphabet="dna")
ONE = THREE.varied(y="CAG")
OPEN = search("find", 9, 2)


def replaced(text, pattern, new, which):
    found = list(re.finditer(pattern, text))[which]
    return text[: found.start()] + found.expand(new) + text[found.end() :]


FAULTS = {
    "a stretch too long": (r"\[0:1\] \{", "[0:2] {", 0),
    "a stretch too short": (r"\[0:2\] \{", "[0:1] {", 0),
    "no copy of the answer": (r"ccx \S+ \S+ searching\[0\];\n", "", 1),
    "a copy of half the answer": (r"ccx \S+ (\S+) searching\[0\];", r"cx \1 searching[0];", 2),
    "a copy that is not negated": (r"\nx searching\[0\];", "", 1),
    "no control": (r"cz result\[0\], searching\[0\]", "z result[0]", 2),
    "the control of an earlier stretch": (r"(cz result\[0\]), searching", r"\1, searched", 2),
    "a switch that is not cleared": (r"cx searched\[0\], searching\[0\];\n", "", 0),
    "a switch that is not put aside": (r"cx searching\[0\], searched\[1\];\n", "", 0),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_caught_and_never_proved(fault):
    def damaged(instance):
        return replaced(fsmc.compile(instance, "toffoli", target="compact").qasm(), *FAULTS[fault])

    for engine in ("bits", "product"):
        verdict = fsmc.check(ONE, qasm=damaged(ONE), engine=engine).verdict
        assert verdict == "failed" or (engine, verdict) == ("product", "unverified")
    assert not is_proved(damaged(OPEN), OPEN)


def is_proved(text, instance):
    from fsmc.checker.proof.limits import GaveUp

    try:
        return refute(text, instance) is None
    except GaveUp:
        return False


def test_stretches_in_another_order_are_not_proved():
    """They have the same rounds in all, and even the same probability."""
    text = fsmc.compile(OPEN, "toffoli", target="compact").qasm()
    swapped = (
        text.replace("[0:1] {", "[0:9] {")
        .replace("[0:2] {", "[0:1] {")
        .replace("[0:9] {", "[0:2] {")
    )
    assert is_proved(text, OPEN) and not is_proved(swapped, OPEN)


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(
    "instance", [search("find", 4, 1), search("lps", 5, d=2), search("lcs", 3, 2, 2)]
)
@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
def test_a_mutant_is_proved_only_if_it_is_right_on_every_input(instance, optimize):
    verdicts = []
    for mutant in mutants(fsmc.compile(instance, optimize).qasm(), 24, seed=1):
        tried = fsmc.check(instance, qasm=mutant, engine="bits")
        assert tried.exhaustive or not is_proved(mutant, instance)
        verdicts.append(tried.verdict)
    assert verdicts.count("failed") > 10


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
@pytest.mark.parametrize("target", ["portable", "compact"])
def test_it_is_proved_by_its_own_gates(optimize, gates, uncompute, target):
    text = fsmc.compile(OPEN, optimize, gates=gates, uncompute=uncompute, target=target).qasm()
    assert is_proved(text, OPEN)


def test_it_is_proved_in_the_order_that_qiskit_gives_its_gates():
    circuit = fsmc.compile(OPEN, "toffoli")
    moved = transpile(
        circuit.to_qiskit(), basis_gates=[*circuit.stats().counts], optimization_level=0
    )
    assert is_proved(qasm3.dumps(moved), OPEN)


@pytest.mark.parametrize(
    "instance",
    [
        Instance("find", Input(4), Input(1), mismatches=1),  # Every value is marked.
        Instance("find", "0000", "1"),  # None is.
        Instance("find", Input(24), Input(21), mismatches=20),  # Hardly any is not.
    ],
)
def test_a_proof_where_the_samples_have_only_one_answer(instance):
    circuit = fsmc.compile(instance, "toffoli", index_bits=2)
    assert is_proved(circuit.qasm(), instance)


def test_with_neither_option_plain_grover_for_one_marked_value_passes_too():
    assert fsmc.check(ONE, qasm=fsmc.compile(ONE, marked=1).qasm(), engine="bits").ok
    assert is_proved(fsmc.compile(OPEN, "toffoli", marked=1).qasm(), OPEN)
    for options in ({"rounds": 2}, {"rounds": 6}):
        text = fsmc.compile(ONE, **options).qasm()
        assert fsmc.check(ONE, qasm=text, engine="bits").verdict == "failed"
    default = fsmc.compile(ONE).qasm()
    assert fsmc.check(ONE, qasm=default, marked=1, engine="bits").verdict == "failed"


def test_plain_grover_that_overshoots_fails_unless_it_was_asked_for():
    plain = fsmc.compile(THREE, "toffoli", marked=1)
    report = fsmc.check(THREE, qasm=plain.qasm(), engine="bits", prove=True)
    assert report.verdict == "failed"
    assert all(words in report.reason for words in ("3 of 16", "--marked 3", "--rounds 3"))
    assert fsmc.check(plain, engine="bits").ok
    for said in ({"marked": 1}, {"rounds": 3}):
        assert fsmc.check(THREE, qasm=plain.qasm(), engine="bits", **said).ok
