"""The searches' oracles against their definitions, on the tests' own simulator, and their costs."""

import itertools
import random
import re

import pytest
from hypothesis import given, settings

import fsmc
from fsmc import Instance
from support.circuits import lg, phase_stats
from support.constants import STRATEGIES
from support.definition import default_bits, marked
from support.instances import search, search_shapes
from support.simulator import gate_lines, pack, simulate


def assert_marks(instance, pairs, form="oracle", optimize="paper"):
    """On these pairs of strings of codes and every index, the oracle keeps all its promises."""
    width, values = instance.alphabet.width, range(2 ** default_bits(instance))
    inputs, truths = [], []
    for x, y in pairs:
        hits = marked(instance.problem, x, y, instance.d)
        strings = {"str_x": pack(x, width)} | ({"str_y": pack(y, width)} if y else {})
        inputs += [strings | {"index": s} for s in values]
        truths += [s in hits for s in values]
    text = fsmc.compile(instance, optimize, form).qasm()
    for before, after, truth in zip(inputs, simulate(text, inputs), truths, strict=True):
        answer = {"sign" if form == "phase" else "result": truth}
        assert after == dict.fromkeys(after, 0) | before | answer, instance


def small_shapes(problem, most, alphabet=None):
    for n in range(1, most + 1):
        if problem == "find":
            yield from (search("find", n, m, None, alphabet) for m in range(1, n + 1))
        elif problem == "lps":
            yield from (search("lps", n, None, d, alphabet) for d in range(1, n + 1))
        else:
            for m in range(1, most + 1):
                yield from (search("lcs", n, m, d, alphabet) for d in range(1, min(n, m) + 1))


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(("problem", "most"), [("find", 5), ("lps", 8), ("lcs", 4)])
def test_every_input_at_small_sizes(recipe, problem, most):
    for instance in (*small_shapes(problem, most), *small_shapes(problem, 2, "abc")):
        codes = range(2**instance.alphabet.width)
        strings = (itertools.product(codes, repeat=size) for size in instance.sizes)
        assert_marks(instance, list(itertools.product(*strings)))


def planted(rng, instance):
    """Strings that are mostly one symbol, or hold a match, which may lie across their ends."""
    (n, m), d, codes = instance.sizes, instance.windows.length, 2**instance.alphabet.width
    rare = rng.choice([0, 0.5 / d, 1, 1])
    x, y = ([rng.randrange(codes) * (rng.random() < rare) for _ in range(size)] for size in (n, m))
    i, j = rng.randrange(n), rng.randrange(m) if instance.problem == "lcs" else 0
    for t in range(d):
        x[(i + t) % n] = y[(j + t) % m] if y else x[(i + d - 1 - t) % n]
    return x, y


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("problem", ["find", "lps", "lcs"])
def test_random_shapes(recipe, problem):
    rng = random.Random(problem)
    for _ in range(12):
        n, m = (rng.choice([rng.randint(1, 40), rng.randint(1, 9), 16, 32]) for _ in "xy")
        n, m = (max(n, m), min(n, m)) if problem == "find" else (n, m * (problem == "lcs"))
        d = None if problem == "find" else rng.randint(1, min(n, m or n))
        instance = search(problem, n, m or None, d, rng.choice(["binary", "dna", "abcde"]))
        pairs = [planted(rng, instance) for _ in range(12)]
        assert_marks(instance, pairs, rng.choice(["oracle", "phase"]))


@pytest.mark.mostly_slow(quick=33)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("problem", "x", "y", "d", "hits"),
    [
        ("find", "10000001", "11", None, set()),  # only by wrapping round
        ("find", "100001", "11", None, set()),
        ("find", "00001", "10", None, set()),  # only with the padding
        ("find", "00000000011", "11", None, {9}),  # late, and n is no power of two
        ("find", "0110", "0110", None, {0}),
        ("find", "01", "1", None, {1}),
        ("find", "1", "1", None, {0}),
        ("lps", "abba", None, 4, {0}),
        ("lps", "abba", None, 3, set()),
        ("lps", "bacdab", None, 4, set()),
        ("lps", "abc", None, 1, {0, 1, 2}),
        ("lcs", "1111", "1111", 4, {0}),
        ("lcs", "1001", "0110", 3, set()),  # either string would have to wrap
        ("lcs", "abcd", "cdab", 3, set()),  # both sides of the seam agree
        ("lcs", "abcd", "cdab", 2, {2}),
        ("lcs", "ab", "c" * 40 + "ab", 2, {24}),
        ("lcs", "c" * 40 + "ab", "ab", 2, {40}),
    ],
)
def test_known_traps(optimize, problem, x, y, d, hits):
    instance = Instance(problem, x, y, d)
    inputs = [{"index": s} for s in range(2 ** default_bits(instance))]
    after = simulate(fsmc.compile(instance, optimize, "oracle").qasm(), inputs)
    assert {each["index"] for each in after if each["result"]} == hits == marked(problem, x, y, d)


@pytest.mark.mostly_slow(quick=12)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
@pytest.mark.parametrize(
    ("problem", "y", "d"), [("find", "GA", None), ("lcs", "GAT", 2), ("lps", None, 3)]
)
def test_given_strings_are_loaded_once(optimize, uncompute, problem, y, d):
    instance = Instance(problem, "GATTACA", y, d, alphabet="dna")
    loaded, bare = (
        gate_lines(fsmc.compile(each, optimize, uncompute=uncompute).qasm())
        for each in (instance, instance.shape)
    )
    loads = instance.alphabet.bits("GATTACA" + (y or "")).count("1")
    assert loaded[loads:] == bare
    assert all(re.match(r"x str_[xy]", line) for line in loaded[:loads])


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(
    ("instance", "toffolis", "layers", "workspace"),
    [
        (search("find", 1024, 16), 2400, 100, 12),
        (search("lps", 1024, d=32), 2700, 100, 12),
        (search("lcs", 1024, 1024, 32), 32_000, 160, 2051),
    ],
)
def test_the_stated_costs(instance, toffolis, layers, workspace):
    found = {name: phase_stats(instance, name) for name in STRATEGIES}
    assert found["toffoli"].toffoli_count <= toffolis
    assert found["depth"].depth <= layers
    assert found["qubits"].workspace == min(s.workspace for s in found.values()) <= workspace


@pytest.mark.slow
@settings(max_examples=50)
@given(search_shapes(["find", "lps"]))
def test_the_stated_bounds(instance):
    n, m, b, k = (
        instance.n,
        instance.windows.length,
        instance.alphabet.width,
        default_bits(instance),
    )
    assert phase_stats(instance, "toffoli").toffoli_count <= 2 * (b * (n + m * (k + 1)) + k)
    assert phase_stats(instance, "depth").depth <= 12 * k + 4 * lg(b) + 12
    assert phase_stats(instance, "qubits").workspace <= 3
