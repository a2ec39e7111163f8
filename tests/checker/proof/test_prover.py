"""Proofs, and the mutants that show they can fail."""

import itertools
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Input, Instance
from fsmc.checker.proof.formula import Formula
from fsmc.strategies.recipe import Matcher, Recipe
from mutants import mutants
from support.assertions import wrong_cases
from support.circuits import refute
from support.constants import FORMS, STRATEGIES
from support.instances import shape


def as_case(instance, found):
    x, y = ([instance.alphabet.symbols.index(s) for s in found[key]] for key in "xy")
    return x, y, found["d"]


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("problem", "j"), [("fpm", None), ("ffm", 5), ("sfsc", None)])
def test_middling_sizes(optimize, form, problem, j):
    for n, d, alphabet, gates in [
        (47, 6, "binary", "toffoli"),
        (33, 21, "abcde", "toffoli"),
        (24, 7, "dna", "clifford+t"),
        (21, Input(), "binary", "toffoli"),
        (19, Input(bits=3), "dna", "clifford+t"),
    ]:
        instance = shape(n, d, problem, j, alphabet)
        assert refute(fsmc.compile(instance, optimize, form, gates).qasm(), instance, form) is None


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(("n", "d"), [(64, Input()), (256, 85), (1024, 341)])
def test_large_sizes(optimize, n, d):
    assert refute(fsmc.compile(shape(n, d), optimize).qasm(), shape(n, d)) is None


@pytest.mark.parametrize("matcher", [Matcher.DEPTH, Matcher.TOFFOLI, Matcher.BALANCED])
def test_the_solver_is_not_needed_for_a_given_d(matcher, monkeypatch, force_recipe):
    """The adders of the folded scan do need it."""
    monkeypatch.setattr("fsmc.checker.proof.encoding.Solver", None)
    force_recipe(Recipe(matcher, scans_in_place=matcher is Matcher.TOFFOLI))
    assert refute(fsmc.compile(shape(600, 77), "toffoli").qasm(), shape(600, 77)) is None


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("instance", [shape(5, 2), shape(3, Input())], ids=["given d", "open d"])
def test_a_mutant_is_refuted_exactly_if_it_is_wrong(optimize, form, instance):
    strings = list(itertools.product((0, 1), repeat=instance.n))
    lengths = [instance.d] if isinstance(instance.d, int) else range(4)
    cases = list(itertools.product(strings, strings, lengths))
    # The tests' simulator gives an oracle's result the other value in the second half.
    cases *= 1 + (form == "oracle")
    caught = 0
    for mutant in mutants(fsmc.compile(instance, optimize, form).qasm(), 24, seed=1):
        wrong, failure = wrong_cases(mutant, instance, form, cases), refute(mutant, instance, form)
        assert bool(failure) == bool(wrong)
        if failure:
            x, y, d = as_case(instance, failure.counterexample)
            assert (tuple(x), tuple(y), d) in wrong
            caught += 1
    assert caught >= 6


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_sampling_catches_most_of_what_the_proof_does(optimize, record_property):
    instance = shape(40, 11)
    by_proof = by_sampling = 0
    for mutant in mutants(fsmc.compile(instance, optimize).qasm(), 30, seed=2):
        failure = refute(mutant, instance)
        sampled = not fsmc.check(instance, qasm=mutant, engine="bits").ok
        assert failure or not sampled
        if failure:
            assert wrong_cases(
                mutant, instance, "circuit", [as_case(instance, failure.counterexample)]
            )
        by_proof, by_sampling = by_proof + bool(failure), by_sampling + sampled
    record_property("caught by sampling", f"{by_sampling} of {by_proof}")
    assert by_sampling >= 0.9 * by_proof > 0


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_a_fault_on_one_input_in_2_to_the_128(optimize):
    rng = random.Random(3)
    secret = {name: "".join(rng.choices("01", k=64)) for name in "xy"}
    wires = [f"str_{name}[{k}]" for name in "xy" for k in range(64)]
    flips = [
        f"x {w};" for w, bit in zip(wires, secret["x"] + secret["y"], strict=True) if bit == "0"
    ]
    chain = [f"ccx trap[{k}], {wire}, trap[{k + 1}];" for k, wire in enumerate(wires)]
    trap = "\n".join(["qubit[129] trap;", "x trap[0];", *flips, *chain, *flips])
    circuit = fsmc.compile(shape(64, 21), optimize)
    text = circuit.qasm().replace("bit[1] answer;", f"bit[1] answer;\n{trap}")
    text = text.replace("answer[0] =", "cx trap[128], result[0];\nanswer[0] =")

    assert fsmc.check(circuit, qasm=text, engine="bits").ok
    report = fsmc.check(circuit, qasm=text, engine="bits", prove=True)
    assert (report.ok, report.proved, report.counterexample) == (False, False, secret | {"d": 21})


def test_a_counterexample_uses_symbols_where_it_can():
    instance = shape(12, 12, "fpm", alphabet="abc")
    text = fsmc.compile(instance, "depth", "phase").qasm()
    assert refute(text + "z str_x[1];", instance, "phase").counterexample["x"][0] == "c"
    failure = refute(text + "cz str_x[0], str_x[1];", instance, "phase")
    assert failure.counterexample["x"][0] == "\ufffd"
    assert "no symbol" in failure.reason


@pytest.mark.parametrize(("x", "y"), [("0110101", Input(7)), (Input(7), "0110101"), ("011", "011")])
def test_a_file_is_proved_for_the_strings_that_it_loads(x, y):
    instance = Instance("sfsc", x, y, Input())
    text = fsmc.compile(instance).qasm()
    report = fsmc.check(instance, qasm=text, engine="bits", prove=True)
    assert report.proved and report.proved_for.startswith(("this ", "these strings"))
    assert refute(re.sub(r"x str_.\[\d\];", "", text, count=1), instance)


def test_without_a_file_the_open_circuit_is_proved():
    report = fsmc.check(Instance("sfsc", "0110", "0111", 3), engine="bits", prove=True)
    assert report.proved and report.answer and "same circuit without its loads" in report.notes[0]


def test_out_of_time_is_not_proved():
    report = fsmc.check(shape(64, 21), engine="bits", prove=True, timeout=0)
    assert (report.ok, report.proved, report.counterexample) == (False, False, None)
    assert "time limit" in report.reason


@settings(max_examples=300)
@given(st.lists(st.tuples(st.booleans(), st.integers(0, 999), st.integers(0, 999)), max_size=80))
def test_simplifying_never_changes_a_formula(steps):
    """Each signal's truth table, worked out from its simplified form, is what was asked for."""
    formula, ones = Formula(), 2**64 - 1
    signals = [0, *(signal for _ in range(3) for signal in formula.compared(None, None))]
    free = iter(sum(1 << row for row in range(64) if row >> k & 1) for k in range(6))
    tables = {0: 0}

    def table(signal):
        node = signal >> 1
        if node not in tables:
            if formula.operands[node]:
                tables[node] = table(formula.operands[node][0]) & table(formula.operands[node][1])
            elif formula.atoms[node] == {node}:
                tables[node] = next(free)
            else:
                tables[node] = 0
                for atom in formula.atoms[node]:
                    tables[node] ^= table(2 * atom)
        return tables[node] ^ ones * (signal & 1)

    for is_and, i, j in steps:
        a, b = (signals[k // 2 % len(signals)] ^ k % 2 for k in (i, j))
        signals.append(formula.both(a, b) if is_and else formula.xor(a, b))
        assert table(signals[-1]) == (table(a) & table(b) if is_and else table(a) ^ table(b))


def test_a_problem_that_another_index_posed_is_not_solved_again(monkeypatch):
    from fsmc.checker.proof import encoding

    solved = set()

    class Counting(encoding.Solver):
        def solve_limited(self, *assumptions):
            solved.add(self)
            return super().solve_limited(*assumptions)

    monkeypatch.setattr(encoding, "Solver", Counting)
    instance = fsmc.Instance("find", Input(32), Input(6), mismatches=2)
    text = fsmc.compile(instance, "toffoli", "phase").qasm()
    assert refute(text, instance, "phase") is None and len(solved) == 1
    # A fault that shows only late in the index, where the other values were all proved.
    late = "ctrl(5) @ z index[0], index[3], index[4], str_x[25], str_y[0], str_y[1];"
    assert refute(text + late, instance, "phase").counterexample["index"] == 25
