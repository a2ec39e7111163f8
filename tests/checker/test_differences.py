"""Checking and proving circuits with mismatches and edits."""

import pytest

import fsmc
from mutants import mutants
from support.circuits import refute
from support.constants import FORMS, STRATEGIES
from support.instances import opened


@pytest.mark.parametrize(
    "instance",
    [
        opened("sfsc", 20, 20, 5, mismatches=10**30),
        opened("lcs", 9, 12, 5, mismatches=10**30),
        opened("distance", 20, 14, edits=10**30),
    ],
    ids=lambda instance: instance.problem,
)
def test_a_huge_limit_is_checked_like_any_other(instance, few_samples):
    assert fsmc.check(instance, form="oracle", engine="bits", prove=True).proved


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("form", FORMS[1:])
@pytest.mark.parametrize(
    "instance",
    [
        opened("sfsc", 5, 5, 3, mismatches=1),
        opened("find", 5, 3, edits=1),
        opened("distance", 4, 3, edits=2),
        opened("lcs", 4, 3, 2, mismatches=1),
    ],
    ids=lambda instance: instance.problem,
)
def test_a_mutant_is_refuted_exactly_if_it_is_wrong(instance, form):
    text = fsmc.compile(instance, "toffoli", form).qasm()
    assert refute(text, instance, form) is None
    verdicts = []
    for mutant in mutants(text, 12, seed=4):
        tried = fsmc.check(instance, qasm=mutant, form=form, engine="bits")
        assert tried.ok == tried.exhaustive == (refute(mutant, instance, form) is None)
        verdicts.append(tried.verdict)
    assert verdicts.count("failed") > 6


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    "instance",
    [
        opened("sfsc", 90, 90, 30, mismatches=4),
        opened("lps", 70, 0, 40, mismatches=3),
        opened("lcs", 32, 32, 20, mismatches=2),
        opened("find", 70, 30, alphabet="dna", mismatches=4),
        opened("find", 70, 30, alphabet="dna", edits=3),
        opened("distance", 50, 48, alphabet="dna", edits=6),
    ],
    ids=lambda instance: instance.problem,
)
@pytest.mark.parametrize("more", [-1, 1])
def test_the_samples_tell_one_difference_more_or_fewer(instance, more):
    text = fsmc.compile(instance.within(instance.rule.limit + more), "toffoli", "phase").qasm()
    assert fsmc.check(instance, qasm=text, form="phase", engine="bits").verdict == "failed"


def test_the_samples_reach_the_edge_of_the_band(monkeypatch):
    from fsmc.strategies.parts import edits

    diagonals = edits._diagonals_of_whole_strings
    monkeypatch.setattr(edits, "_diagonals_of_whole_strings", lambda shape: diagonals(shape)[:-1])
    instance = opened("distance", 60, 60, alphabet="dna", edits=8)
    assert fsmc.check(fsmc.compile(instance), engine="bits").verdict == "failed"


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(("m", "keys"), [(16, {"mismatches": 2}), (8, {"edits": 1})])
def test_find_is_proved_at_n_64(optimize, m, keys):
    circuit = fsmc.compile(opened("find", 64, m, **keys), optimize, "phase")
    assert fsmc.check(circuit, engine="bits", prove=True).proved
