"""A position `j` and a mask `starts` as quantum inputs, on the tests' own simulator."""

import itertools
import random
import re
from operator import ne

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Input
from fsmc.options import Options
from fsmc.problem.forms import Form
from fsmc.problem.interface import Interface
from fsmc.selection.candidates import Candidates
from support.circuits import lg, stats_of
from support.constants import FORMS, GATE_SETS, STRATEGIES, TARGETS
from support.instances import opened
from support.simulator import gate_lines, pack, simulate


def masked(n, d, **keys):
    return opened("sfsc", n, n, d, starts=Input(), **keys)


def positioned(n, d, bits=None, **keys):
    return opened("ffm", n, n, d, Input(bits=bits), **keys)


def assert_right(text, instance, form, pairs):
    """On these strings, with every d and every position or mask."""
    n, width = instance.n, instance.alphabet.width
    lengths = range(2**instance.d_bits) if instance.d_is_input else [instance.d]
    name, size = ("starts", n + 1) if instance.starts else ("pos_j", instance.j_bits)
    inputs, truths = [], []
    for (x, y), d in itertools.product(pairs, lengths):
        differences = [sum(map(ne, x[j : j + d], y[j : j + d])) for j in range(n - d + 1)]
        matches = [j for j, count in enumerate(differences) if count <= (instance.mismatches or 0)]
        known = {"str_x": pack(x, width), "str_y": pack(y, width)}
        known |= {"len_d": d} if instance.d_is_input else {}
        for value in range(2**size):
            inputs.append(known | {name: value})
            truths.append(any(value >> j & 1 if instance.starts else value == j for j in matches))
    for before, after, truth in zip(inputs, simulate(text, inputs), truths, strict=True):
        if form == "circuit":
            assert after["result"] == truth, (instance, before)
        else:
            answer = {"sign" if form == "phase" else "result": truth}
            assert after == dict.fromkeys(after, 0) | before | answer, (instance, before)


def every_pattern_of_agreements(n, width):
    rng = random.Random(n)
    for differs in itertools.product((0, 1), repeat=n):
        x = [rng.randrange(2**width) for _ in differs]
        yield x, [a ^ b * rng.randrange(1, 2**width) for a, b in zip(x, differs, strict=True)]


def shapes(n, alphabet):
    for d in [*range(1, n + 1), Input(), Input(bits=1)]:
        if n <= 6:
            yield masked(n, d, alphabet=alphabet)
        for bits in {1, n.bit_length()}:
            yield positioned(n, d, bits, alphabet=alphabet)
    for d in range(1, n + 1, 2):
        yield positioned(n, d, alphabet=alphabet, mismatches=1 + n % 2)


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("n", "alphabet"),
    [
        *[(1, None), (2, "abcde"), (3, "dna"), (4, None)],
        *(pytest.param(n, None, marks=pytest.mark.slow) for n in (5, 6, 7, 8)),
    ],
)
def test_every_construction_on_every_input(n, alphabet, force_recipe):
    for number, instance in enumerate(shapes(n, alphabet)):
        pairs = list(every_pattern_of_agreements(n, instance.alphabet.width))
        candidates = Candidates(instance, Interface(Form.CIRCUIT), Options(uncompute="measure"))
        for k, recipe in enumerate(candidates.for_a_budget() + candidates.for_strategy("paper")):
            force_recipe(recipe)
            form = FORMS[(number + k) % 3]
            assert_right(fsmc.compile(instance, form=form).qasm(), instance, form, pairs)


@pytest.mark.parametrize("d", [5, Input()])
@pytest.mark.parametrize("form", FORMS)
def test_the_papers_circuit_only_loses_the_gates_that_set_its_first_vector(d, form):
    fixed = gate_lines(fsmc.compile(opened("sfsc", 16, 16, d), form=form).qasm())
    rest = [line.replace("d_init", "starts") for line in fixed if not line.startswith("x d_init")]
    assert gate_lines(fsmc.compile(masked(16, d), form=form).qasm()) == rest != fixed


@pytest.mark.parametrize(
    ("instance", "optimize", "arguments"),
    [
        (masked(2, Input()), "toffoli", "control str_x str_y len_d starts result"),
        (masked(2, 1), "paper", "control str_x str_y len_d starts result"),
        (positioned(2, Input()), "depth", "control str_x str_y len_d pos_j result"),
        (positioned(2, 1), "qubits", "control str_x str_y pos_j result"),
    ],
)
def test_a_gate_takes_them_after_len_d(instance, optimize, arguments):
    circuit = fsmc.compile(instance, optimize, "oracle", controlled=True)
    names = re.findall(r"(\w+)_0\b", circuit.gate().partition("gate oracle")[2].partition("{")[0])
    assert names[: len(arguments.split())] == arguments.split()
    assert fsmc.check(circuit, qasm=circuit.gate(), engine="bits", prove=True).proved


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(("number", "target"), list(enumerate(TARGETS)))
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(
    "instance",
    [
        fsmc.Instance("sfsc", "GATTA", Input(5), 2, alphabet="dna", starts=Input()),
        fsmc.Instance("ffm", "GATTA", "GCTTA", Input(), Input()),
    ],
    ids=["starts", "j"],
)
def test_every_target_and_gate_set_is_proved(instance, gates, number, target):
    options = {"uncompute": "measure", "controlled": number % 3 > 0}
    circuit = fsmc.compile(
        instance, STRATEGIES[number], FORMS[number % 3], gates, target, **options
    )
    assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.parametrize(
    ("instance", "optimize", "costs"),
    [
        (masked(1024, 341), "paper", (23_573, 57_874, 635)),
        (masked(1024, 341), "toffoli", (6_141, 3_065, 687)),
        (masked(1024, 16), "depth", (9_160, 6_087, 21)),
        (positioned(1024, 341), "toffoli", (5_821, 3_756, 893)),
        (positioned(1024, 16), "toffoli", (2_087, 1_184, 568)),
    ],
)
def test_costs(instance, optimize, costs):
    stats = stats_of(instance, optimize)
    assert (stats.qubits, stats.toffoli_count, stats.depth) == costs


@pytest.mark.slow
@settings(max_examples=60)
@given(st.data())
def test_the_stated_bounds(data):
    n = data.draw(st.integers(1, 12) | st.integers(1, 600))
    d = data.draw(st.integers(1, n) | st.integers(1, min(n, 6)) | st.just(Input()))
    alphabet = data.draw(st.sampled_from(["binary", "dna", "protein"]))
    mask, position = masked(n, d, alphabet=alphabet), positioned(n, d, alphabet=alphabet)
    b = mask.alphabet.width
    for optimize in ("depth", "balanced"):
        assert stats_of(mask, optimize).depth <= 4 * lg(n) + lg(b) + 8
        assert stats_of(position, optimize).depth <= 6 * lg(n) + lg(b) + 8
    if isinstance(d, int):
        assert stats_of(mask, "toffoli").toffoli_count <= (b + 3) * n
        assert stats_of(position, "toffoli").toffoli_count <= (b + 4) * n
        assert stats_of(position, "qubits").workspace <= 2


def test_the_papers_circuit_keeps_its_depth_with_a_position():
    assert stats_of(positioned(65_536, Input())).depth <= 8 * 17**2


def test_the_language_and_python_agree():
    strings = "x = input(9)\ny = input(9)\nd = 3\n"
    assert fsmc.parse(f"problem = sfsc\n{strings}STARTS = Input") == masked(9, 3)
    assert fsmc.parse(f"problem = sfsc\n{strings}starts = input()") == masked(9, 3)
    assert fsmc.parse(f"problem = ffm\n{strings}j = input") == positioned(9, 3)
    assert fsmc.parse(f"problem = ffm\n{strings}j = input(bits=2)") == positioned(9, 3, 2)


@pytest.mark.parametrize("command", ["run", "trace"])
@pytest.mark.parametrize("lines", ["problem = sfsc\nstarts = input", "problem = ffm\nj = input"])
def test_a_run_and_a_trace_need_values(command, lines, cli, folder):
    (folder / "a.fsm").write_text(f"x = '0110'\ny = '0111'\nd = 2\n{lines}")
    done = cli(command, "a.fsm")
    assert done.status == 2 and "has a quantum input" in done.err
