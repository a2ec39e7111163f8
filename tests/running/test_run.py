"""`fsmc run` against plain string search."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Input, Instance
from fsmc.running.grover import Grover, schedule
from support.constants import STRATEGIES
from support.definition import defined, hit_probability, marked
from support.instances import FIND, random_text, real


def longest(problem, x, y):
    return max((d for d in range(1, len(x) + 1) if marked(problem, x, y, d)), default=0)


STRINGS = st.text("a", min_size=1, max_size=9) | st.text("abc", min_size=1, max_size=20)


@pytest.mark.slow
@settings(max_examples=50)
@given(st.sampled_from(["find", "lcs", "lps"]), STRINGS, STRINGS | st.just("z"), st.integers(0, 4))
def test_run_against_plain_string_search(problem, x, y, seed):
    y = {"find": y[: min(len(x), 1 + seed)], "lcs": y, "lps": None}[problem]
    d = None if problem == "find" or seed % 2 else min(len(x), len(y or x), 1 + seed)
    result = fsmc.run(Instance(problem, x, y, d), STRATEGIES[seed], seed=seed)
    length = len(y) if problem == "find" else d or longest(problem, x, y)
    found = bool(length and marked(problem, x, y, length))
    assert (result.answer, result.length) == (found, length * found)
    if not found:
        assert (result.x_start, result.y_start) == (None, None)
        return
    window = x[result.x_start :][:length]
    other = y[result.y_start or 0 :][:length] if y else window[::-1]
    assert window == other and len(window) == length
    assert (result.y_start is None) == (problem != "lcs")


@pytest.mark.parametrize(("problem", "j"), [("fpm", None), ("ffm", 3), ("sfsc", None)])
def test_run_answers_the_fixed_problems(problem, j):
    result = fsmc.run(Instance(problem, "0110100", "1100101", 3, j))
    assert result.answer == defined(problem, "0110100", "1100101", 3, j)
    assert (result.x_start, result.rounds) == (3 if result.answer else None, 0)


@pytest.mark.parametrize(
    "options", [{"gates": "clifford+t"}, {"uncompute": "measure", "target": "braket"}]
)
def test_run_with_other_gates(options):
    assert fsmc.run(Instance("lps", "xabbaz"), **options).length == 4


def test_the_answer_follows_the_circuit(monkeypatch):
    def broken(compilation):
        # An oracle that compares the pattern's first bit the wrong way round.
        yield "".join(compilation.text()).replace("x str_y[0];\n", "", 1)

    assert fsmc.run(FIND).x_start == 5
    monkeypatch.setattr("fsmc.running.devices._text", broken)
    assert fsmc.run(FIND).x_start == FIND.x.index("0010") == 0


@pytest.mark.parametrize("bits", range(1, 11))
def test_a_search_misses_too_seldom_to_matter(bits):
    run = Grover(None)
    risks = [run.risk() for _ in range(10_000)]
    assert sum(risks) < 1e-6
    for risk in (risks[0], risks[-1]):
        bounds = schedule(2**bits, risk, lambda bound: bound)
        for count in range(1, 2**bits + 1):
            hits = {
                b: sum(hit_probability(count, 2**bits, r) for r in range(b)) / b
                for b in set(bounds)
            }
            assert math.prod(1 - hits[bound] for bound in bounds) < risk


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: fsmc.run(Instance("find", Input(4), "1")), "has a quantum input"),
        (lambda: fsmc.run(Instance("lps", "0123" * 2**22), text="register"), "GB of memory"),
        (lambda: fsmc.run(Instance("lcs", "01" * 2**22, "01" * 2**22)), "GB of memory"),
        (lambda: fsmc.run(FIND, form="phase"), "whole circuits"),
        (lambda: fsmc.run(FIND, "fast"), "optimize"),
        (lambda: fsmc.run("a.fsm"), "takes an Instance"),
    ],
)
def test_run_refuses(call, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        call()


@pytest.mark.slow
def test_searches_in_the_genomes():
    def run(text):
        result = fsmc.run(real(f"alphabet = dna\n{text}"))
        return result.length, result.x_start, result.y_start

    human = 'file("MT-human.fa")'
    assert run(f"problem = find\nx = {human}\ny = {human}[9000:9032]") == (32, 9000, None)
    assert run(f'problem = lcs\nx = {human}[:1500]\ny = file("MT-orang.fa")[:1000]') == (
        134,
        1108,
        532,
    )


def test_a_run_takes_a_table_unless_that_is_far_longer(monkeypatch):
    x = random_text(2000)
    assert fsmc.run(Instance("find", x, x[500:520])).qubits == 306
    assert fsmc.run(Instance("find", x, x[500:520]), text="register").qubits > 4000
    monkeypatch.setattr("fsmc.running.devices.FEW_GATES", 0)
    assert fsmc.run(Instance("find", x, x[500:1500])).qubits > 6000


@pytest.mark.slow
def test_a_million_bases():
    x = random_text(10**6)
    assert fsmc.run(Instance("find", x, x[987_654:][:32], alphabet="dna")).x_start == 987_654
