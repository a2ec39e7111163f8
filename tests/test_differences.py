"""Mismatches and edits: the circuits and the checker's definition against plain Python."""

import itertools
import random

import numpy as np
import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.checker.inputs.truth import truths
from mutants import mutants
from near import assert_right, fewest, nearly, opened
from support import FORMS, STRATEGIES, gate_lines
from test_proof import refute
from test_searches import recipe  # noqa: F401


def small_shapes(problem, most):
    for n, m in itertools.product(range(1, most + 1), repeat=2):
        if problem in ("find", "distance"):
            for k in range(1, m if problem == "find" else max(n, m) + 1):
                if problem == "distance" or m <= n + k:
                    yield opened(problem, n, m, edits=k)
            if m == n or (m < n and problem == "find"):
                yield from (opened(problem, n, m, mismatches=k) for k in range(1, m + 1))
        elif problem == "lcs" or n == m:
            for d in range(1, min(n, m) + 1):
                j = n - d if problem == "ffm" else None
                for k in range(1, min(d, 3) + 1):
                    yield opened(problem, n, problem != "lps" and m, d, j, mismatches=k)


@pytest.mark.parametrize(
    ("problem", "most"),
    [("ffm", 3), ("sfsc", 4), ("distance", 3), ("find", 3), ("lps", 6), ("lcs", 3)],
)
@pytest.mark.usefixtures("recipe")
def test_every_input_at_small_sizes(problem, most):
    for instance in small_shapes(problem, most):
        strings = (itertools.product("01", repeat=size) for size in instance.sizes)
        assert_right(instance, list(itertools.product(*strings)))


def random_shape(problem, rng):
    n, m = (rng.choice([rng.randint(2, 40), rng.randint(2, 9), 16]) for _ in "xy")
    keys = {"alphabet": rng.choice(["binary", "dna", "abcdefgh"])}
    key = "edits" if problem in ("find", "distance") and rng.random() < 0.7 else "mismatches"
    if problem == "find":
        n, m = max(n, m), min(n, m)
    elif problem != "lcs":
        m = max(1, n + rng.randint(-3, 3) * (key == "edits"))
    d = None if problem in ("find", "distance") else rng.randint(2, min(n, m))
    keys[key] = rng.randint(1, max(1, min(7, (d or m) // (1 + (problem == "lps")) - 1)))
    return opened(problem, n, problem != "lps" and m, d, **keys)


PROBLEMS = ["fpm", "sfsc", "distance", "find", "lps", "lcs"]


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.usefixtures("recipe")
def test_random_shapes(problem):
    rng, answers = random.Random(problem), set()
    for _ in range(6):
        instance = random_shape(problem, rng)
        pairs = [nearly(rng, instance) for _ in range(12)]
        answers |= assert_right(instance, pairs, rng.choice(["oracle", "phase"]))
    assert answers == {False, True}


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_checkers_definition(problem):
    rng = random.Random(problem)
    for _ in range(40):
        instance = random_shape(problem, rng)
        pairs, values = [nearly(rng, instance) for _ in range(4)], range(2**instance.index_bits)
        codes = [
            [np.array([instance.alphabet.symbols.index(s) for s in string], int) for string in pair]
            for pair in pairs
        ]
        found = truths(instance, [(*pair, instance.window, at) for pair in codes for at in values])
        wanted = [
            fewest(instance, *pair, at) <= instance.allowed for pair in pairs for at in values
        ]
        assert found.tolist() == wanted


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("problem", "d", "key"),
    [("sfsc", 3, "mismatches"), ("lcs", 3, "mismatches"), ("find", None, "edits")],
)
def test_no_differences_is_the_exact_circuit(optimize, problem, d, key):
    exact, zero = (
        gate_lines(fsmc.compile(opened(problem, 7, 5, d, **keys), optimize).qasm())
        for keys in ({}, {key: 0})
    )
    assert exact == zero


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


@pytest.mark.parametrize("problem", PROBLEMS)
def test_given_strings_are_only_loaded(problem):
    shape = random_shape(problem, rng := random.Random(1))
    x, y = map("".join, nearly(rng, shape))
    loaded, bare = (
        gate_lines(fsmc.compile(each, "toffoli").qasm())
        for each in (shape.varied(x=x, y=y or None), shape)
    )
    assert loaded[shape.alphabet.bits(x + y).count("1") :] == bare


def stats(instance, optimize, form="circuit"):
    return fsmc.compile(instance, optimize, form).stats()


def test_the_stated_costs():
    find = opened("find", 1024, 16, mismatches=2)
    assert stats(find, "toffoli", "phase").toffoli_count <= 2400
    assert stats(find, "depth", "phase").depth <= 130
    find = opened("find", 1024, 32, alphabet="dna", edits=2)
    assert stats(find, "toffoli", "phase").toffoli_count <= 6900
    both = stats(opened("sfsc", 1024, 1024, 341, mismatches=10), "balanced")
    assert both.toffoli_count <= 6600 and both.depth <= 420
    distance = opened("distance", 1024, 1024, alphabet="dna", edits=32)
    assert stats(distance, "toffoli").toffoli_count <= 170_000
    assert stats(distance, "depth").depth <= 20 * 1024


@pytest.mark.parametrize("lg", [6, 10, 14, 18])
def test_how_the_costs_grow(lg):
    n = 2**lg
    for d in (8, n // 3):
        instance = opened("sfsc", n, n, d, mismatches=5)
        both = stats(instance, "balanced")
        assert both.toffoli_count <= 9 * n and both.depth <= 3 * lg**2 + 15 * lg
        for each in (
            instance,
            opened("find", n, d, mismatches=5),
            opened("lps", n, 0, d, mismatches=2),
        ):
            text = fsmc.compile(each, "qubits", "phase").ir()
            sizes = [
                line.split("[")[1].split("]")[0]
                for line in text.splitlines()
                if line.startswith("register")
            ]
            assert sum(map(int, sizes)) - sum(each.sizes) - each.index_bits <= 3 * lg + 4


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
    text = fsmc.compile(instance.within(instance.allowed + more), "toffoli", "phase").qasm()
    assert fsmc.check(instance, qasm=text, form="phase", engine="bits").verdict == "failed"


def test_the_samples_reach_the_edge_of_the_band(monkeypatch):
    from fsmc.strategies import edits

    band = edits._band
    monkeypatch.setattr(edits, "_band", lambda *given: band(*given[:-1], given[-1] - 1))
    instance = opened("distance", 60, 60, alphabet="dna", edits=8)
    assert fsmc.check(fsmc.compile(instance), engine="bits").verdict == "failed"


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(("m", "keys"), [(16, {"mismatches": 2}), (8, {"edits": 1})])
def test_find_is_proved_at_n_64(optimize, m, keys):
    circuit = fsmc.compile(opened("find", 64, m, **keys), optimize, "phase")
    assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Instance("find", "0110", "01", mismatches=1, edits=1), "exclude each other"),
        (lambda: Instance("sfsc", "01", "01", Input(), mismatches=1), "needs a given d"),
        (lambda: Instance("lcs", "01", "01", 1, edits=1), "only for find and distance"),
        (lambda: Instance("find", "0110", "01", edits=2), "empty window"),
        (lambda: Instance("find", "0", "0110", edits=2), "more than its text"),
        (lambda: Instance("find", "0110", "01", edits=-1), "negative"),
        (lambda: Instance("find", "0110", "01", mismatches=True), "must be an integer"),
        (lambda: Instance("distance", "011", "01", mismatches=1), "pairs symbols off"),
        (lambda: Instance("distance", "01", "01", 1), "distance takes no d"),
        (lambda: fsmc.compile(Instance("distance", "01", "01")), "needs edits or mismatches"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        call()
