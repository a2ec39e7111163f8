"""Whole circuits against the definition, on the tests' own simulator."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Input, Instance
from fsmc.strategies.matchers import balanced
from fsmc.strategies.recipe import Matcher, Recipe
from support.assertions import wrong_cases
from support.constants import FORMS, STRATEGIES
from support.definition import defined
from support.instances import shape
from support.simulator import gate_lines, simulate


def every_input(instance):
    strings = list(itertools.product(range(2**instance.alphabet.width), repeat=instance.n))
    lengths = range(2**instance.d_bits) if isinstance(instance.d, Input) else [instance.d]
    return list(itertools.product(strings, strings, lengths))


def shapes(n, problem, alphabet=None):
    for d in [*range(1, n + 1), *(Input(bits=k + 1) for k in range(n.bit_length()))]:
        last = n - d if isinstance(d, int) else n
        for j in range(last + 1) if problem == "ffm" else [None]:
            yield shape(n, d, problem, j, alphabet)


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("problem", ["fpm", "ffm", "sfsc"])
def test_every_input_at_small_n(optimize, form, problem):
    for n, alphabet in [(1, None), (2, None), (3, None), (4, None), (2, "dna"), (1, "abcde")]:
        for instance in shapes(n, problem, alphabet):
            text = fsmc.compile(instance, optimize, form).qasm()
            assert not wrong_cases(text, instance, form, every_input(instance)), instance


@pytest.mark.mostly_slow(quick=4)
@pytest.mark.parametrize(
    "construction",
    [
        *map(Recipe, [Matcher.DEPTH, Matcher.TOFFOLI, Matcher.QUBITS, Matcher.BALANCED]),
        Recipe(Matcher.TOFFOLI, scans_in_place=True),
    ],
)
@pytest.mark.parametrize("n", range(1, 11))
def test_each_construction_on_every_match_pattern(construction, n, force_recipe, monkeypatch):
    force_recipe(construction)
    monkeypatch.setattr(balanced, "BLOCK", 2 + n % 2)
    patterns = list(itertools.product((0, 1), repeat=n))
    # x varies too, as it is borrowed.
    pairs = [
        (x, tuple(a ^ b for a, b in zip(x, pattern, strict=True)))
        for k, pattern in enumerate(patterns)
        for x in [patterns[k * 37 % len(patterns)]]
    ]
    for instance in shapes(n, "sfsc"):
        lengths = range(2**instance.d_bits) if isinstance(instance.d, Input) else [instance.d]
        cases = [(x, y, d) for x, y in pairs for d in lengths]
        assert not wrong_cases(fsmc.compile(instance).qasm(), instance, "circuit", cases), instance


@st.composite
def instances(draw):
    """Given strings that share a planted run of about d."""
    alphabet = draw(st.sampled_from(["01", "ACGT", "abc", "aé漢😀 ", "ACDEFGHIKLMNPQRSTVWY"]))
    n = draw(st.integers(1, 70))
    d = draw(st.integers(1, n))
    start = draw(st.integers(0, n - d))
    length = d + draw(st.integers(-1, 1))
    x = draw(st.text(alphabet, min_size=n, max_size=n))
    y = draw(st.text(alphabet, min_size=n, max_size=n))
    y = "".join(x[k] if start <= k < start + length else y[k] for k in range(n))
    problem = draw(st.sampled_from(["fpm", "ffm", "sfsc", "sfsc"]))
    j = draw(st.sampled_from([start, 0, n - d])) if problem == "ffm" else None
    return Instance(problem, x, y, d, j, draw(st.sampled_from([None, alphabet])))


@pytest.mark.slow
@settings(max_examples=250)
@given(instances(), st.sampled_from(STRATEGIES), st.sampled_from(FORMS))
def test_given_strings(instance, optimize, form):
    [after] = simulate(fsmc.compile(instance, optimize, form).qasm(), [{}])
    truth = defined(instance.problem, instance.x, instance.y, instance.d, instance.j)
    assert after.pop("sign" if form == "phase" else "result") == truth
    assert form == "circuit" or not any(after.values())


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("x", "y", "d", "answer"),
    [
        ("1", "1", 1, True),
        ("1", "0", 1, False),
        ("0110101", "0110101", 7, True),
        ("0110101", "0110100", 7, False),
        ("0000111", "1111111", 3, True),  # ends at the last symbol
        ("10000001", "10111111", 3, False),  # split across the two ends
    ],
)
def test_edges(optimize, x, y, d, answer):
    [after] = simulate(fsmc.compile(Instance("sfsc", x, y, d), optimize).qasm(), [{}])
    assert after["result"] == answer


@pytest.mark.slow
@settings(max_examples=60)
@given(instances(), st.sampled_from(STRATEGIES), st.sampled_from(FORMS))
def test_given_strings_are_only_loaded(instance, optimize, form):
    loaded = gate_lines(fsmc.compile(instance, optimize, form).qasm())
    bare = gate_lines(fsmc.compile(instance.shape, optimize, form).qasm())
    width = instance.alphabet.width
    loads = [
        f"x {register}[{k * width + t}];"
        for register, string in (("str_x", instance.x), ("str_y", instance.y))
        for k, symbol in enumerate(string)
        for t in range(width)
        if instance.alphabet.symbols.index(symbol) >> t & 1
    ]
    assert loaded[: len(loads) + len(bare)] == loads + bare
    assert sorted(loaded[len(loads) + len(bare) :]) == ([] if form == "circuit" else sorted(loads))


def vector(value, size):
    return f"{value:0{size}b}"[::-1]


def test_the_papers_lambda_vectors():
    [after] = simulate(fsmc.compile(Instance("sfsc", "cgaactta", "ctacctta", 8)).qasm(), [{}])
    found = [vector(after[f"lambda_{i}"], 8) for i in range(4)]
    assert found == ["10101111", "00001110", "00001000", "00000000"]


def test_the_papers_figure_2():
    instance = Instance("sfsc", "agccatgccaatgcat", "cgcgataccaattcat", 5)
    [after] = simulate(fsmc.compile(instance).qasm(), [{}])
    assert [vector(after[f"lambda_{i}"], 16) for i in range(3)] == [
        "0110110111110111",
        "0100100111100110",
        "0000000110000000",
    ]
    assert [vector(after[name], 17) for name in ("d_init", "d_0", "d_1", "d_2")] == [
        "11111111111111111",
        "00110110111110111",
        "00110110111110111",
        "00000000000010000",
    ]
    assert (after["len_d"], after["fan"], after["spare"]) == (5, 0, 0)


def test_the_papers_circuits_differ_only_in_what_is_loaded():
    def without_loading(instance):
        lines = gate_lines(fsmc.compile(instance).qasm())
        rest = lines[next(k for k, line in enumerate(lines) if line.startswith("ccx")) :]
        assert not any("d_init" in line for line in rest if line.startswith("x "))
        return rest

    first, *others = [shape(9, 4), shape(9, 7), shape(9, 5, "fpm"), shape(9, 6, "ffm", 2)]
    assert all(without_loading(other) == without_loading(first) for other in others)


@pytest.mark.parametrize("optimize", STRATEGIES[1:])
def test_one_window_is_all_that_is_touched(optimize):
    text = "\n".join(gate_lines(fsmc.compile(shape(40, 5, "ffm", 7, "dna"), optimize).qasm()))
    for register in ("str_x", "str_y"):
        assert [k for k in range(80) if f"{register}[{k}]" in text] == list(range(14, 24))
