"""Whole searches: their exact simulation from the text, and `fsmc run`."""

import json
import math
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Input, Instance
from fsmc.algorithms.grover import Grover, schedule
from fsmc.api import running
from fsmc.checker.inputs.planting import samples
from fsmc.checker.interface import bind
from fsmc.reader.lines import read
from support import GATE_SETS, STRATEGIES, TARGETS, defined, marked, real, search

FIND = Instance("find", "0010110100011", "1010")


def grover(count, values, rounds):
    return math.sin((2 * rounds + 1) * math.asin((count / values) ** 0.5)) ** 2


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_every_combination_is_exact(target, optimize):
    instances = [FIND, Instance("lps", "abcba", d=3), Instance("lcs", "011", "10110", 2)]
    random.Random(target + optimize).shuffle(instances)
    for k, (gates, uncompute) in enumerate(
        (g, u) for g in GATE_SETS for u in ("unitary", "measure")
    ):
        instance = instances[k % 3]
        circuit = fsmc.compile(
            instance, optimize, gates=gates, target=target, uncompute=uncompute, rounds=2
        )
        report = fsmc.check(circuit, engine="bits")
        hits = marked(instance.problem, instance.x, instance.y, instance.d)
        assert report.ok and report.exhaustive and report.answer
        assert report.probability == pytest.approx(grover(len(hits), 2**instance.index_bits, 2))


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
def test_aer_gives_a_second_opinion(target, uncompute):
    circuit = fsmc.compile(
        Instance("find", "00101", "10"), "qubits", target=target, uncompute=uncompute
    )
    assert fsmc.check(circuit).engines == {"bits": 1, "aer": 1}
    assert fsmc.check(circuit, engine="aer").probability == pytest.approx(121 / 128)
    assert fsmc.check(circuit, engine="aer", rounds=1, qasm=circuit.qasm()).verdict == "failed"


@pytest.mark.parametrize(
    ("x", "y", "rounds", "probability", "answer", "advice"),
    [
        ("0000", "1", 1, 0, False, None),
        ("0000", "0", 1, 1, True, None),
        ("0001", "0", 1, 0, True, "--rounds 0"),  # the round overshoots
        ("0" * 63 + "1", "1", 0, 1 / 64, True, "--rounds 6"),
        ("01", "1", 1, 0.5, True, None),  # a one-qubit index
    ],
)
def test_the_probability_and_the_advice(x, y, rounds, probability, answer, advice):
    report = fsmc.check(
        fsmc.compile(Instance("find", x, y, expect=answer), "qubits", rounds=rounds), engine="bits"
    )
    assert (report.ok, report.answer) == (True, answer)
    assert report.probability == pytest.approx(probability)
    assert [advice in note for note in report.notes] == [True] * bool(advice)


MUTATIONS = {
    "a round too few": (r"\[0:2\] \{", "[0:1] {"),
    "no sign": (r"z result\[0\];\n", ""),
    "a wrong reflection": (r"(// reflection.*\n.*\n)x index\[0:3\];", r"\1x index[0:2];"),
    "a Hadamard short": (r"h index\[0:3\]", "h index[1:3]"),
    "a dirty workspace": (r"// undo product.*\n.*\n", ""),
    "a string left moved": (r"(// undo shift controls=index\[2\].*\n).*\n", r"\1"),
    "a wrong load": (r"x str_y\[0\];\n", ""),
    "a last evaluation that lies": (r"\nanswer\[0\]", "\ncx index[3], result[0];\nanswer[0]"),
}


@pytest.mark.parametrize("fault", MUTATIONS)
def test_a_wrong_search_is_caught(fault):
    circuit = fsmc.compile(FIND, "toffoli", target="compact")
    text, count = re.subn(*MUTATIONS[fault], circuit.qasm(), count=1)
    report = fsmc.check(circuit, qasm=text, engine="bits")
    assert (count, report.verdict, report.counterexample["y"]) == (1, "failed", "1010")


@pytest.mark.parametrize("fault", [r"if .* cz .*\n", r"if .* x .*\n", r"h \w+\[\d+\];\n(?=m)"])
def test_a_lost_correction_in_a_round_is_caught(fault):
    circuit = fsmc.compile(FIND, "toffoli", target="compact", uncompute="measure")
    # The first erasure is of `result`, which the reflection would clear again.
    head, mark, rest = circuit.qasm().partition("// undo at_most")
    text = head + mark + re.sub(fault, "", rest, count=1)
    assert fsmc.check(circuit, qasm=text, engine="bits").verdict == "failed"


def test_a_dirty_workspace_is_followed_exactly():
    from qiskit import qasm3
    from qiskit.quantum_info import Statevector

    circuit = fsmc.compile(Instance("find", "00101", "10"), "qubits", rounds=3)
    text = re.sub(r"(// undo shift.*\n).*\n", r"\1", circuit.qasm())
    quantum = qasm3.loads(text).remove_final_measurements(inplace=False)
    chance = Statevector(quantum).probabilities([10])[1]
    assert fsmc.check(circuit, qasm=text, engine="bits").probability == pytest.approx(chance)


@pytest.mark.parametrize("rounds", [3000, 999_999, 10**9])
def test_a_loop_is_not_unrolled(rounds):
    circuit = fsmc.compile(FIND, "toffoli", target="braket", rounds=rounds)
    assert fsmc.check(circuit).probability == pytest.approx(grover(1, 16, rounds), abs=1e-6)


def test_a_long_loop_that_is_no_grover_round_is_not_followed():
    circuit = fsmc.compile(FIND, "toffoli", target="compact", rounds=999_999)
    text = circuit.qasm().replace("\n}", "\nh index[0];\n}")
    assert "too long" in fsmc.check(circuit, qasm=text).reason


@pytest.mark.parametrize("problem", ["find", "lps", "lcs"])
def test_open_strings_are_sampled_and_the_oracle_is_proved(problem, monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_SPARE_SECONDS", 0)
    instance = search(
        problem, 12, {"find": 3, "lcs": 7}.get(problem), None if problem == "find" else 4
    )
    circuit = fsmc.compile(instance, "depth", target="compact")
    for text in (None, circuit.qasm()):
        report = fsmc.check(circuit, qasm=text, prove=True)
        assert report.proved and report.engines["bits"] >= 64 and report.probability is None
        assert "phase oracle of the same shape" in report.notes[-1]
    # A proof of fsmc's oracle says nothing of a file with other gates.
    edited = circuit.qasm().replace("\nanswer[0]", "\nz result[0];\nanswer[0]")
    assert fsmc.check(circuit, qasm=edited, prove=True).verdict == "unverified"


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    "instance", [search("find", 64, 8), search("lps", 61, d=9), search("lcs", 64, 24, 8)]
)
def test_oracles_are_proved_at_n_64(optimize, instance):
    from test_proof import refute

    assert refute(fsmc.compile(instance, optimize, "phase").qasm(), instance, "phase") is None


@pytest.mark.parametrize(
    "instance", [search("find", 6, 2), search("lps", 7, d=3), search("lcs", 4, 4, 2)]
)
def test_an_oracles_mutant_is_refuted_exactly_if_it_is_wrong(instance):
    from mutants import mutants
    from test_proof import refute

    verdicts = []
    for mutant in mutants(fsmc.compile(instance, "depth", "oracle").qasm(), 30, seed=4):
        tried = fsmc.check(instance, qasm=mutant, form="oracle", engine="bits")
        assert tried.ok == tried.exhaustive == (refute(mutant, instance, "oracle") is None)
        verdicts.append(tried.verdict)
    assert verdicts.count("failed") > 15


@pytest.mark.parametrize(
    "instance", [search("find", 50, 12), search("lps", 50, d=24), search("lcs", 64, 64, 30)]
)
def test_samples_plant_matches_at_both_ends_and_across_them(instance):
    gates = read([fsmc.compile(instance, "depth", "phase").qasm()], "")
    [cases] = samples(bind(gates, instance, "phase", ""), 0, 1200)
    problem, d = instance.problem, instance.window
    hits, wrapped = set(), 0
    for x, y, s in zip(map(bytes, cases.x), map(bytes, cases.y), cases.at.tolist(), strict=True):
        if problem == "lcs":
            starts = [j for j in range(64) if (x + x)[(j + s) % 64 :][:d] == (y + y)[j:][:d]]
            inside = [j for j in starts if max(j, (j + s) % 64) + d <= 64]
        else:
            window = (x + x)[s:][:d]
            starts = [s] * (window == (y or window[::-1]))
            inside = starts * (s + d <= 50)
        hits.update(inside * any(x))
        wrapped += bool(starts and not inside and any(x))
    assert {0, instance.n - d} <= hits and wrapped > 30


def test_expect_is_about_every_value_of_an_oracles_index():
    right, wrong = (
        fsmc.check(Instance("find", "0010", "10", expect=expect), form="oracle", engine="bits")
        for expect in (True, False)
    )
    assert (right.ok, right.answer, right.engines, wrong.ok) == (True, None, {"bits": 8}, False)


def longest(problem, x, y):
    return max((d for d in range(1, len(x) + 1) if marked(problem, x, y, d)), default=0)


STRINGS = st.text("a", min_size=1, max_size=9) | st.text("abc", min_size=1, max_size=20)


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
    def broken(circuit, activity):
        # An oracle that compares the pattern's first bit the wrong way round.
        yield circuit.qasm().replace("x str_y[0];\n", "", 1)

    assert fsmc.run(FIND).x_start == 5
    monkeypatch.setattr(running, "pieces", broken)
    assert fsmc.run(FIND).x_start == FIND.x.index("0010") == 0


@pytest.mark.parametrize("bits", range(1, 11))
def test_a_search_misses_too_seldom_to_matter(bits):
    run = Grover(None)
    risks = [run.risk() for _ in range(10_000)]
    assert sum(risks) < 1e-6
    for risk in (risks[0], risks[-1]):
        bounds = schedule(2**bits, risk, lambda bound: bound)
        for count in range(1, 2**bits + 1):
            hits = {b: sum(grover(count, 2**bits, r) for r in range(b)) / b for b in set(bounds)}
            assert math.prod(1 - hits[bound] for bound in bounds) < risk


def test_the_command(cli, folder):
    (folder / "a.fsm").write_text(f'problem = lcs\nx = "b{"a" * 70}"\ny = "ccc{"a" * 70}c"')
    done = cli("run", "a.fsm", "--seed", 3)
    assert done == cli("run", "a.fsm", "--seed", 3) != cli("run", "a.fsm", "--seed", 4)
    assert (
        f"window:  {'a' * 30}...{'a' * 30}\nlength:  70\nat:      x[1:71] and y[3:73]" in done.out
    )
    keys = ["answer", "length", "x_start", "y_start", "shots", "rounds", "qubits"]
    keys += ["differences", "strand", "hits"]
    assert list(json.loads(cli("run", "a.fsm", "--json").out)) == keys


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: fsmc.run(Instance("find", Input(4), "1")), "no input may be open"),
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


def test_outcomes_differ_from_round_to_round():
    # The wrong file is right whenever all four rounds measure alike.
    circuit = fsmc.compile(Instance("find", "0100", "1"), "toffoli", target="braket", rounds=4)
    coin = "h coin[0];\nanswer[0] = measure coin[0];\nif (answer[0]) x coin[0];\n"
    text = circuit.qasm().replace("\nbit", "\nqubit[2] coin;\nbit").replace("\n}\n", "\n{}}\n")
    right = text.replace("{}", coin)
    wrong = text.replace("{}", coin + "if (answer[0]) x coin[1];\n")
    wrong = wrong.replace("\n}\n", "\n}\ncnot coin[1], str_y[0];\n")
    verdicts = [fsmc.check(circuit, qasm=each, engine="bits").verdict for each in (right, wrong)]
    assert verdicts == ["passed", "failed"]


@pytest.mark.parametrize(
    ("angle", "verdict"), [(1.57079633, "passed"), (1.5709, "unverified"), (1.58, "failed")]
)
def test_a_rounded_diffuser_is_held_to_the_tolerances(angle, verdict):
    circuit = fsmc.compile(Instance("find", "00010000", "1"), "qubits")
    text = circuit.qasm().replace("h index[1];", f"z index[1];\nry({angle}) index[1];")
    assert fsmc.check(circuit, qasm=text).verdict == verdict
