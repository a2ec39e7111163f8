"""Checking and proving circuits with strands and wildcards."""

import pytest

import fsmc
from fsmc import Input, Instance
from mutants import mutants
from support.circuits import refute
from support.instances import DNA_KEYS, opened


@pytest.mark.slow
@pytest.mark.parametrize("keys", DNA_KEYS)
@pytest.mark.parametrize("differences", [{}, {"mismatches": 1}])
def test_mutants_are_sampled_and_refuted(keys, differences):
    shape = ("lps", 13, 0, 12) if keys == "complement" else ("find", 12, 9)
    instance = opened(*shape, alphabet="ACGTN", **DNA_KEYS[keys], **differences)
    text = fsmc.compile(instance, "toffoli", "oracle").qasm()
    assert refute(text, instance, "oracle") is None
    for mutant in mutants(text, 3, seed=1):
        sampled = fsmc.check(instance, qasm=mutant, form="oracle", engine="bits")
        assert sampled.ok == (refute(mutant, instance, "oracle") is None)


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("differences", [{}, {"mismatches": 2}, {"edits": 2}])
@pytest.mark.parametrize("wildcards", [None, "iupac"])
@pytest.mark.parametrize("y", [Input(24), "GATTACAGATTACCAGGATTTACA"], ids=["open", "given"])
def test_the_samples_find_a_strand_that_is_left_out(differences, wildcards, y):
    instance = Instance("find", Input(40), y, alphabet="dna", wildcards=wildcards, **differences)
    text = fsmc.compile(instance, "toffoli", "phase").qasm()
    both = instance.varied(strand="both")
    assert fsmc.check(both, qasm=text, form="phase", engine="bits").verdict == "failed"
