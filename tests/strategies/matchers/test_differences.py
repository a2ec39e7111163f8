"""Circuits with mismatches and edits, against the tests' own definition."""

import itertools
import random

import pytest

import fsmc
from support.assertions import assert_right
from support.constants import STRATEGIES
from support.definition import default_bits
from support.instances import PROBLEMS_WITH_DIFFERENCES, nearly, opened, random_shape
from support.simulator import gate_lines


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


@pytest.mark.mostly_slow(quick=4)
@pytest.mark.parametrize(
    ("problem", "most"),
    [("ffm", 3), ("sfsc", 4), ("distance", 3), ("find", 3), ("lps", 6), ("lcs", 3)],
)
@pytest.mark.usefixtures("recipe")
def test_every_input_at_small_sizes(problem, most):
    for instance in small_shapes(problem, most):
        strings = (itertools.product("01", repeat=size) for size in instance.sizes)
        assert_right(instance, list(itertools.product(*strings)))


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("problem", PROBLEMS_WITH_DIFFERENCES)
@pytest.mark.usefixtures("recipe")
def test_random_shapes(problem):
    rng, answers = random.Random(problem), set()
    for _ in range(6):
        instance = random_shape(problem, rng)
        pairs = [nearly(rng, instance) for _ in range(12)]
        answers |= assert_right(instance, pairs, rng.choice(["oracle", "phase"]))
    assert answers == {False, True}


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


@pytest.mark.parametrize("problem", PROBLEMS_WITH_DIFFERENCES)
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


@pytest.mark.slow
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


@pytest.mark.mostly_slow(quick=2)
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
            assert sum(map(int, sizes)) - sum(each.sizes) - default_bits(each) <= 3 * lg + 4
