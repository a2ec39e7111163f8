"""Proofs of the searches' oracles."""

import pytest

import fsmc
from support.circuits import refute
from support.constants import STRATEGIES
from support.instances import search


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    "instance", [search("find", 64, 8), search("lps", 61, d=9), search("lcs", 64, 24, 8)]
)
def test_oracles_are_proved_at_n_64(optimize, instance):
    assert refute(fsmc.compile(instance, optimize, "phase").qasm(), instance, "phase") is None


@pytest.mark.slow
@pytest.mark.parametrize(
    "instance", [search("find", 6, 2), search("lps", 7, d=3), search("lcs", 4, 4, 2)]
)
def test_an_oracles_mutant_is_refuted_exactly_if_it_is_wrong(instance):
    from mutants import mutants

    verdicts = []
    for mutant in mutants(fsmc.compile(instance, "depth", "oracle").qasm(), 30, seed=4):
        tried = fsmc.check(instance, qasm=mutant, form="oracle", engine="bits")
        assert tried.ok == tried.exhaustive == (refute(mutant, instance, "oracle") is None)
        verdicts.append(tried.verdict)
    assert verdicts.count("failed") > 15
