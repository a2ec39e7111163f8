"""The searches' oracles against their definitions, on the tests' own simulator, and their costs."""

import itertools
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import qasm3

import fsmc
from fsmc import Input, Instance
from fsmc.strategies import balanced, depth, qubits, toffoli
from fsmc.strategies.builder import Recipe
from support import GATE_SETS, STRATEGIES, TARGETS, gate_lines, marked, pack, search, simulate

RECIPES = {
    "serial": Recipe(toffoli.construct),
    "fanned": Recipe(depth.construct, fans_out=True),
    "whole swaps": Recipe(depth.construct, fans_out=True, whole_swaps=True),
    "borrowing": Recipe(qubits.construct, borrows=True),
    "serial and fresh": Recipe(toffoli.construct, fresh=True),
    "fanned and fresh": Recipe(balanced.construct, fans_out=True, fresh=True),
    "paper": None,
}


def lg(value):
    return (value - 1).bit_length()


def assert_right(instance, pairs, form="oracle", optimize="paper"):
    """On these pairs of strings of codes and every index, the oracle keeps all its promises."""
    width, values = instance.alphabet.width, range(2**instance.index_bits)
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


@pytest.fixture(params=RECIPES)
def recipe(request, monkeypatch):
    # At small sizes a strategy might pick another's construction, and leave its own untried.
    if chosen := RECIPES[request.param]:
        monkeypatch.setattr("fsmc.api.circuit.choose", lambda *_: chosen)


@pytest.mark.parametrize(("problem", "most"), [("find", 5), ("lps", 8), ("lcs", 4)])
def test_every_input_at_small_sizes(recipe, problem, most):
    for instance in (*small_shapes(problem, most), *small_shapes(problem, 2, "abc")):
        codes = range(2**instance.alphabet.width)
        strings = (itertools.product(codes, repeat=size) for size in instance.sizes)
        assert_right(instance, list(itertools.product(*strings)))


def planted(rng, instance):
    """Strings that are mostly one symbol, or hold a match, which may lie across their ends."""
    (n, m), d, codes = instance.sizes, instance.window, 2**instance.alphabet.width
    rare = rng.choice([0, 0.5 / d, 1, 1])
    x, y = ([rng.randrange(codes) * (rng.random() < rare) for _ in range(size)] for size in (n, m))
    i, j = rng.randrange(n), rng.randrange(m) if instance.problem == "lcs" else 0
    for t in range(d):
        x[(i + t) % n] = y[(j + t) % m] if y else x[(i + d - 1 - t) % n]
    return x, y


@pytest.mark.parametrize("problem", ["find", "lps", "lcs"])
def test_random_shapes(recipe, problem):
    rng = random.Random(problem)
    for _ in range(12):
        n, m = (rng.choice([rng.randint(1, 40), rng.randint(1, 9), 16, 32]) for _ in "xy")
        n, m = (max(n, m), min(n, m)) if problem == "find" else (n, m * (problem == "lcs"))
        d = None if problem == "find" else rng.randint(1, min(n, m or n))
        instance = search(problem, n, m or None, d, rng.choice(["binary", "dna", "abcde"]))
        pairs = [planted(rng, instance) for _ in range(12)]
        assert_right(instance, pairs, rng.choice(["oracle", "phase"]))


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
    inputs = [{"index": s} for s in range(2**instance.index_bits)]
    after = simulate(fsmc.compile(instance, optimize, "oracle").qasm(), inputs)
    assert {each["index"] for each in after if each["result"]} == hits == marked(problem, x, y, d)


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
@pytest.mark.parametrize(
    ("problem", "y", "d"), [("find", "GA", None), ("lcs", "GAT", 2), ("lps", None, 3)]
)
def test_given_strings_are_loaded_once(optimize, uncompute, problem, y, d):
    instance = Instance(problem, "GATTACA", y, d, alphabet="dna")
    loaded, bare = (
        gate_lines(fsmc.compile(each, optimize, uncompute=uncompute).qasm())
        for each in (instance, instance.with_open_strings())
    )
    loads = instance.alphabet.bits("GATTACA" + (y or "")).count("1")
    assert loaded[loads:] == bare
    assert all(re.match(r"x str_[xy]", line) for line in loaded[:loads])


def stats(instance, optimize, **options):
    return fsmc.compile(instance, optimize, "phase", **options).stats()


@pytest.mark.parametrize(
    ("instance", "toffolis", "layers", "workspace"),
    [
        (search("find", 1024, 16), 2400, 100, 12),
        (search("lps", 1024, d=32), 2700, 100, 12),
        (search("lcs", 1024, 1024, 32), 32_000, 160, 2051),
    ],
)
def test_the_stated_costs(instance, toffolis, layers, workspace):
    found = {name: stats(instance, name) for name in STRATEGIES}
    assert found["toffoli"].toffoli_count <= toffolis
    assert found["depth"].depth <= layers
    assert found["qubits"].workspace == min(s.workspace for s in found.values()) <= workspace


@st.composite
def shapes(draw, problems):
    problem, n = draw(st.sampled_from(problems)), draw(st.integers(1, 9) | st.integers(1, 300))
    m = draw(st.integers(1, 300 if problem == "lcs" else n))
    d = {"find": None, "lps": m, "lcs": draw(st.integers(1, min(n, m)))}[problem]
    alphabet = draw(st.sampled_from(["binary", "dna", "protein"]))
    return search(problem, n, None if problem == "lps" else m, d, alphabet)


@settings(max_examples=50)
@given(shapes(["find", "lps"]))
def test_the_stated_bounds(instance):
    n, m, b, k = instance.n, instance.window, instance.alphabet.width, instance.index_bits
    assert stats(instance, "toffoli").toffoli_count <= 2 * (b * (n + m * (k + 1)) + k)
    assert stats(instance, "depth").depth <= 12 * k + 4 * lg(b) + 12
    assert stats(instance, "qubits").workspace <= 3


@settings(max_examples=20)
@given(shapes(["find", "lps", "lcs"]), st.sampled_from(["unitary", "measure"]))
def test_no_strategy_is_beaten_on_its_own_figure(instance, uncompute):
    found = {name: stats(instance, name, uncompute=uncompute) for name in STRATEGIES}
    for name, figure in [("depth", "depth"), ("toffoli", "toffoli_count"), ("qubits", "qubits")]:
        assert found[name][figure] == min(each[figure] for each in found.values())


@pytest.mark.parametrize("target", TARGETS)
def test_only_two_targets_write_the_round_once(target):
    circuits = [
        fsmc.compile(search("find", 16, 3), "depth", target=target, rounds=r) for r in (2, 9)
    ]
    few, many = (re.sub("//.*", "", circuit.qasm()) for circuit in circuits)
    looped = target in ("compact", "braket")
    assert (many == few.replace("for int i in [0:1]", "for int i in [0:8]")) == looped
    assert ("for " in many) == looped
    limit = 2 * circuits[0].stats().gates
    try:
        assert fsmc.compile(
            search("find", 16, 3), "depth", target=target, rounds=9, max_gates=limit
        )
        assert looped
    except fsmc.FsmError as error:
        assert not looped and "--target compact" in error.hint


@pytest.mark.parametrize(("n", "rounds"), [(1, 1), (2, 1), (3, 1), (16, 3), (17, 4), (1024, 25)])
def test_the_usual_rounds(n, rounds):
    assert fsmc.compile(search("find", n, 1), "qubits").options.rounds == rounds


@pytest.mark.parametrize("gates", GATE_SETS)
def test_to_qiskit_is_the_portable_text(gates):
    circuit = fsmc.compile(Instance("find", "0110", "11"), "toffoli", gates=gates, rounds=2)
    assert circuit.to_qiskit() == qasm3.loads(circuit.qasm())


@pytest.mark.parametrize("instance", [search("lps", 12, d=4), search("lps", 2, d=1)])
def test_a_billion_rounds_are_counted_without_walking_them(instance):
    one, two, three, many = (
        fsmc.compile(instance, "depth", rounds=r).stats() for r in (4, 5, 6, 10**9)
    )
    for key in ("gates", "depth", "toffoli_depth"):
        assert three[key] - two[key] == two[key] - one[key]
        assert many[key] == three[key] + (10**9 - 6) * (three[key] - two[key])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Instance("find", "01", "011"), "more than its text"),
        (lambda: Instance("find", "01"), "needs y"),
        (lambda: Instance("lps", "01", "01", 1), "lps takes no y"),
        (lambda: Instance("find", "01", "0", 1), "find takes no d"),
        (lambda: Instance("lcs", "01", "01", 1, j=0), "only for ffm"),
        (lambda: Instance("lcs", "01", "01", Input()), "open d"),
        (lambda: Instance("lcs", "0110", "01", 3), "out of range"),
        (lambda: Instance("sfsc", "01", "01"), "needs d"),
        (lambda: fsmc.compile(Instance("lcs", "01", "01")), "needs a d"),
        (lambda: fsmc.check(Instance("lps", "01"), qasm=""), "needs a d"),
        (lambda: fsmc.compile(search("find", 4, 1), rounds=-1), "negative"),
        (lambda: fsmc.compile(search("find", 4, 1), rounds=1.0), "whole number"),
        (lambda: fsmc.compile(search("find", 4, 1), form="phase", rounds=1), "has no rounds"),
        (lambda: fsmc.compile(Instance("fpm", "0", "0", 1), rounds=0), "has no rounds"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        call()
