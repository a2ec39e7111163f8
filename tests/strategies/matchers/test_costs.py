"""Costs are exact, so they are asserted."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import transpile
from qiskit.transpiler import CouplingMap

import fsmc
from fsmc import Input
from support.circuits import lg, stats_of
from support.constants import FORMS, STRATEGIES
from support.instances import fixed_shapes, shape


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize(
    ("optimize", "d", "qubits", "toffolis", "depth"),
    [
        ("paper", 341, 23_573, 57_874, 635),
        ("depth", 341, 5_786, 3_051, 22),
        ("toffoli", 341, 3_297, 1_208, 521),
        ("qubits", 341, 2_049, 4_090, 2_083),
        ("depth", Input(bits=9), 30_243, 25_627, 39),
        ("toffoli", Input(bits=9), 13_278, 7_118, 115),
        ("qubits", Input(bits=9), 2_097, 108_227, 248_417),
    ],
)
def test_the_headline_figures(optimize, d, qubits, toffolis, depth):
    found = stats_of(shape(1024, d), optimize)
    assert (found.qubits, found.toffoli_count, found.depth) == (qubits, toffolis, depth)


@pytest.mark.parametrize("n", [16, 255, 4096, 65_536])
def test_the_papers_depth_is_polylogarithmic(n):
    assert stats_of(shape(n, n)).depth <= 8 * (lg(n) + 1) ** 2


@pytest.mark.slow
@settings(max_examples=150)
@given(fixed_shapes())
def test_the_stated_bounds(instance):
    n, d, b, k = instance.n, instance.d, instance.alphabet.width, instance.d_bits
    depth, toffoli, qubits = (stats_of(instance, name) for name in STRATEGIES[1:4])
    if isinstance(d, Input):
        assert depth.depth <= 2 * lg(n) + 2 * k + lg(b) + 6
        assert toffoli.toffoli_count <= (b + 7) * n + 4 * k * k
        assert qubits.workspace <= 4 * k + 3
        return
    assert qubits.workspace == 0
    assert qubits.toffoli_count <= 8 * b * n
    assert stats_of(instance, "toffoli", gates="clifford+t").t_count == 4 * toffoli.toffoli_count
    if instance.problem == "sfsc":
        assert depth.depth <= lg(d) + lg(n) + lg(b) + 7
        assert depth.depth <= 2 * lg(d) + lg(n) + lg(b) + 6
        assert toffoli.toffoli_count <= (b + 1) * n
    else:
        assert depth.toffoli_count == toffoli.toffoli_count == b * d - 1


@pytest.mark.slow
@settings(max_examples=40)
@given(fixed_shapes(), st.sampled_from(STRATEGIES), st.sampled_from(FORMS[1:]))
def test_an_oracle_costs_at_most_twice(instance, optimize, form):
    toffolis = stats_of(instance, optimize, form).toffoli_count
    assert toffolis <= 2 * stats_of(instance, optimize).toffoli_count
    if optimize == "toffoli" and isinstance(instance.d, int):
        # The middle takes a Toffoli of 7 T gates, or a cz in place of two Toffolis.
        t_count = stats_of(instance, optimize, form, "clifford+t").t_count
        assert t_count - 4 * toffolis in ((0, 3) if form == "oracle" else (0, -8))


@pytest.mark.slow
def test_the_scan_suits_a_heavy_hex_device():
    circuit = fsmc.compile(shape(16, 8), "toffoli", gates="clifford+t")
    assert (circuit.stats().qubits, circuit.stats().counts["cx"]) == (40, 69)
    device = {"coupling_map": CouplingMap.from_heavy_hex(7), "basis_gates": ["rz", "sx", "x", "cx"]}
    routes = [
        transpile(circuit.to_qiskit(), optimization_level=2, seed_transpiler=seed, **device)
        for seed in range(16)
    ]
    assert min(routed.count_ops()["cx"] for routed in routes) <= 250
