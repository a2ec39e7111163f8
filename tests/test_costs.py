"""Costs are exact, so they are asserted."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import qasm3

import fsmc
from fsmc import Input, Instance
from support import FORMS, GATE_SETS, STRATEGIES, shape


def stats(instance, *options, **named):
    return fsmc.compile(instance, *options, **named).stats()


def lg(value):
    return (value - 1).bit_length()


@pytest.mark.parametrize(
    ("optimize", "d", "qubits", "toffolis", "depth"),
    [
        ("paper", 341, 23_573, 57_874, 635),
        ("depth", 341, 5_786, 3_051, 22),
        ("toffoli", 341, 3_417, 1_363, 690),
        ("qubits", 341, 2_049, 4_090, 2_083),
        ("depth", Input(bits=9), 30_243, 25_627, 39),
        ("toffoli", Input(bits=9), 13_278, 7_118, 115),
        ("qubits", Input(bits=9), 2_097, 108_227, 248_417),
    ],
)
def test_the_headline_figures(optimize, d, qubits, toffolis, depth):
    found = stats(shape(1024, d), optimize)
    assert (found.qubits, found.toffoli_count, found.depth) == (qubits, toffolis, depth)


@pytest.mark.parametrize("n", [16, 255, 4096, 65_536])
def test_the_papers_depth_is_polylogarithmic(n):
    assert stats(shape(n, n)).depth <= 8 * (lg(n) + 1) ** 2


@st.composite
def shapes(draw, problems=("fpm", "ffm", "sfsc", "sfsc", "sfsc")):
    n = draw(st.integers(1, 12) | st.integers(1, 300))
    opened = st.integers(1, n.bit_length()).map(lambda bits: Input(bits=bits))
    d = draw(st.integers(1, n) | st.integers(1, min(n, 6)) | opened)
    problem = draw(st.sampled_from(problems))
    j = draw(st.integers(0, n - d if isinstance(d, int) else n)) if problem == "ffm" else None
    return shape(n, d, problem, j, draw(st.sampled_from(["binary", "dna", "abcde", "protein"])))


@settings(max_examples=150)
@given(shapes())
def test_the_stated_bounds(instance):
    n, d, b, k = instance.n, instance.d, instance.alphabet.width, instance.d_bits
    depth, toffoli, qubits = (stats(instance, name) for name in STRATEGIES[1:4])
    if isinstance(d, Input):
        assert depth.depth <= 2 * lg(n) + 2 * k + lg(b) + 6
        assert toffoli.toffoli_count <= (b + 7) * n + 4 * k * k
        assert qubits.workspace <= 4 * k + 3
        return
    assert qubits.workspace == 0
    assert qubits.toffoli_count <= 8 * b * n
    assert stats(instance, "toffoli", gates="clifford+t").t_count == 4 * toffoli.toffoli_count
    if instance.problem == "sfsc":
        assert depth.depth <= lg(d) + lg(n) + lg(b) + 7
        assert depth.depth <= 2 * lg(d) + lg(n) + lg(b) + 6
        assert toffoli.toffoli_count <= (b + 1) * n
    else:
        assert depth.toffoli_count == toffoli.toffoli_count == b * d - 1


@settings(max_examples=100)
@given(shapes(), st.sampled_from(FORMS), st.sampled_from(GATE_SETS))
def test_no_strategy_is_beaten_on_its_own_figure(instance, form, gates):
    found = {name: stats(instance, name, form, gates) for name in STRATEGIES}
    for name, figure in [("depth", "depth"), ("toffoli", "toffoli_count"), ("qubits", "qubits")]:
        assert found[name][figure] == min(each[figure] for each in found.values())


@pytest.mark.parametrize(
    "instance", [shape(5479, 4), Instance("sfsc", Input(8), "10101001", 5)], ids=["long", "loaded"]
)
def test_depth_wins_where_clifford_t_favours_the_scan(instance):
    depth, toffoli = (stats(instance, name, gates="clifford+t") for name in ("depth", "toffoli"))
    assert depth.depth <= toffoli.depth


@settings(max_examples=40)
@given(shapes(), st.sampled_from(STRATEGIES), st.sampled_from(FORMS[1:]))
def test_an_oracle_costs_at_most_twice(instance, optimize, form):
    toffolis = stats(instance, optimize, form).toffoli_count
    assert toffolis <= 2 * stats(instance, optimize).toffoli_count
    if optimize == "toffoli" and isinstance(instance.d, int):
        assert stats(instance, optimize, form, "clifford+t").t_count == 4 * toffolis


def qiskits_figures(circuit):
    circuit = circuit.remove_final_measurements(inplace=False)
    counts = dict(circuit.count_ops())
    figures = {"qubits": circuit.num_qubits, "gates": circuit.size(), "depth": circuit.depth()}
    for kind, names in (("toffoli", ("ccx", "cswap")), ("t", ("t", "tdg"))):
        figures[f"{kind}_count"] = sum(counts.get(name, 0) for name in names)
        figures[f"{kind}_depth"] = circuit.depth(lambda gate, names=names: gate.name in names)
    return figures | {"counts": counts}


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("instance", "form", "gates"),
    [
        (Instance("sfsc", "gattaca", "gactaca", 3), "circuit", "toffoli"),
        (Instance("sfsc", "01101", Input(5), Input()), "oracle", "toffoli"),
        (Instance("sfsc", "011", "110", 2), "phase", "clifford+t"),
    ],
)
def test_stats_against_the_imported_file(optimize, instance, form, gates):
    circuit = fsmc.compile(instance, optimize, form, gates)
    imported = qasm3.loads(circuit.qasm())
    assert qiskits_figures(imported).items() <= dict(circuit.stats()).items()
    assert circuit.to_qiskit() == imported


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("d", [3, 37, Input(bits=3)])
def test_stats_with_wide_layers(optimize, gates, d):
    circuit = fsmc.compile(Instance("sfsc", "0110100" * 15, Input(105), d), optimize, gates=gates)
    assert qiskits_figures(circuit.to_qiskit()).items() <= dict(circuit.stats()).items()
