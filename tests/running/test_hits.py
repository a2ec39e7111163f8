"""What `fsmc run` reports of strings that differ: one hit, the best, and all."""

import random

import pytest
from rapidfuzz.distance import Levenshtein

import fsmc
from fsmc import Instance
from support.assertions import assert_hits
from support.constants import STRATEGIES
from support.instances import PROBLEMS_WITH_DIFFERENCES, nearly, random_shape, real


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("problem", PROBLEMS_WITH_DIFFERENCES)
@pytest.mark.parametrize("best", [False, True])
@pytest.mark.parametrize("every", [False, True])
def test_hits_against_brute_force(problem, best, every):
    rng = random.Random(f"{problem}{best}{every}")
    for seed in range(4):
        shape = random_shape(problem, rng)
        x, y = map("".join, nearly(rng, shape))
        d = None if problem in ("lcs", "lps") and seed % 2 else shape.d
        optimize = rng.choice(STRATEGIES)
        assert_hits(shape.varied(x=x, y=y or None, d=d), best, every, optimize=optimize, seed=seed)


@pytest.mark.parametrize(
    ("x", "y"), [("a", "a"), ("kitten", "sitting"), ("abc", "xyzxyzxyz"), ("aaaaaaab", "b")]
)
def test_the_edit_distance(x, y):
    assert fsmc.run(Instance("distance", x, y)).differences == Levenshtein.distance(x, y)


@pytest.mark.parametrize(
    "instance",
    [
        Instance("find", "0110101", "11", mismatches=99),
        Instance("lps", "abcde", d=4, mismatches=2),
        Instance("lcs", "aaaa", "bbb", 2, mismatches=2),
        Instance("distance", "aaaa", "bbb", edits=10**9),
        Instance("find", "abc", "xabcx", edits=3),
    ],
    ids=lambda instance: instance.problem,
)
def test_a_limit_that_lets_everything_match(instance):
    assert_hits(instance, False, True)


def test_the_differences_come_from_the_circuits(monkeypatch):
    from fsmc.strategies.parts import counts

    instance, at_most = Instance("find", "xxabcdexx", "abXdY", mismatches=3), counts.at_most
    assert fsmc.run(instance).differences == 2
    # Circuits that excuse one mismatch too many.
    monkeypatch.setattr(counts, "at_most", lambda b, bits, k, out: at_most(b, bits, k + 1, out=out))
    assert fsmc.run(instance, best=True).differences == 1


H, ORANGUTAN = 'file("MT-human.fa")', 'file("MT-orang.fa")'


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "hits"),
    [
        ("find\ny = 'GAATTC'", {4120: 0, 5273: 0, 12_639: 0}),
        (f"find\ny = {ORANGUTAN}[2000:2032]\nmismatches = 3", {2577: 1}),
        (f"find\ny = {ORANGUTAN}[2000:2032]\nedits = 3", dict(enumerate((3, 2, 1, 2, 3), 2575))),
        (f"find\ny = {ORANGUTAN}[5000:5032]\nmismatches = 3", {}),
        (f"find\ny = {ORANGUTAN}[5000:5032]\nedits = 3", {5576: 3}),
        ("lps\nmismatches = 1", {539: 1}),
        (f"lcs\ny = {ORANGUTAN}[:4000]\nmismatches = 2", {1108: 2}),
        (f"distance\ny = {ORANGUTAN}[:500]", {0: 61}),
    ],
    ids=range(8),
)
def test_the_genomes(keys, hits):
    part = {"lcs": "[:4000]", "distance": "[576:1076]"}.get(keys.split()[0], "")
    result = fsmc.run(real(f"alphabet = dna\nx = {H}{part}\nproblem = {keys}"), all=True)
    assert {hit.x_start: hit.differences for hit in result.hits} == hits
