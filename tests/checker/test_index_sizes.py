"""The checker reads the size of the index from the file."""

import re

import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.strategies.parts.block_of_windows import BlockOfWindows
from mutants import mutants
from support.circuits import refute
from support.constants import STRATEGIES, TARGETS
from support.instances import opened, random_text

LCS = Instance("lcs", "GATTACAGG", "TTACCAG", 3, alphabet="dna")
CASES = {
    "find": (opened("find", 13, 3), {"index_bits": 2}),
    "edits": (opened("find", 7, 3, edits=1), {"index_bits": 1}),
    "lps": (opened("lps", 11, 0, 4, mismatches=1), {"index_bits": 2}),
    "table": (
        Instance("find", random_text(30), Input(4), alphabet="dna", strand="both"),
        {"index_bits": 3, "text": "table"},
    ),
    "lcs": (LCS, {"text": "table"}),
    "lcs with mismatches": (LCS.varied(mismatches=1), {"text": "table"}),
}


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("number", range(5))
def test_every_form_is_checked_and_proved(name, number, few_samples, monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_SPARE_SECONDS", 0)
    instance, options = CASES[name]
    turn = number + list(CASES).index(name)
    form = ["circuit", "oracle", "phase", "round"][turn % 4]
    text = fsmc.compile(
        instance,
        STRATEGIES[number],
        form,
        ["toffoli", "clifford+t"][turn // 2 % 2],
        TARGETS[turn % 5],
        uncompute=["unitary", "measure"][turn // 3 % 2],
        controlled=form != "circuit" and turn % 3 == 0,
        **options,
    ).qasm()
    report = fsmc.check(instance, qasm=text, form=form, engine="bits", prove=True)
    assert report.proved, report.reason


@pytest.mark.slow
@pytest.mark.parametrize("name", ["find", "lps", "lcs"])
def test_the_proof_and_the_simulation_agree_on_mutants(name):
    instance, options = CASES[name]
    instance = {"find": opened("find", 7, 2), "lps": opened("lps", 8, 0, 3)}.get(name, instance)
    text = fsmc.compile(instance, "toffoli", "phase", **options).qasm()
    verdicts = []
    for mutant in mutants(text, 25, seed=0):
        report = fsmc.check(instance, qasm=mutant, form="phase", engine="bits")
        assert report.ok == (refute(mutant, instance, "phase") is None)
        verdicts.append(report.verdict)
    assert verdicts.count("failed") > 15


def test_samples_catch_a_last_block_that_is_not_cut_short(monkeypatch):
    def without_the_second_comparison(block, hits, *, out):
        block.builder.any_of(hits, out=out)

    instance = opened("find", 50, 8)
    circuit = fsmc.compile(instance, "paper", "phase", index_bits=2)
    assert fsmc.check(circuit, engine="bits").ok
    monkeypatch.setattr(BlockOfWindows, "_any_valid", without_the_second_comparison)
    circuit = fsmc.compile(instance, "paper", "phase", index_bits=2)
    assert fsmc.check(circuit, engine="bits").verdict == "failed"


def test_an_index_of_an_impossible_size():
    text = fsmc.compile(opened("find", 40, 3)).qasm()
    with pytest.raises(fsmc.FsmError, match="'index' of 6 qubits, not 1 to 4"):
        fsmc.check(opened("find", 13, 3), qasm=text)


@pytest.mark.parametrize("name", ["find", "lcs"])
def test_a_definition_with_other_names_is_not_blamed(name, few_samples):
    instance, options = CASES[name]
    gate = fsmc.compile(instance, "toffoli", "phase", **options).gate()
    assert fsmc.check(instance, qasm=gate, form="phase", engine="bits").ok
    renamed = re.sub(r"\b(index|str_x|str_y)_", r"my_\1_", gate)
    assert fsmc.check(instance, qasm=renamed, form="phase", engine="bits", **options).ok
    report = fsmc.check(instance, qasm=renamed, form="phase", engine="bits")
    assert report.verdict == "unverified" and "--index-bits" in report.reason
