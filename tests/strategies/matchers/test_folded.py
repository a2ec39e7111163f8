"""The folded scan."""

import pytest

import fsmc
from fsmc import Instance
from fsmc.strategies.recipe import Matcher, Recipe
from support.instances import random_text, shape
from support.simulator import simulate

CHEAPEST = {"gates": "clifford+t", "uncompute": "measure"}


@pytest.mark.parametrize(
    ("n", "d"),
    [
        pytest.param(n, d, marks=[pytest.mark.slow] if n > 11 else [])
        for n in range(7, 16)
        for d in range(3, (n + 1) // 2)
    ],
)
def test_every_pattern_of_agreements(n, d, force_recipe):
    force_recipe(Recipe(Matcher.FOLDED))
    circuit = fsmc.compile(shape(n, d), "toffoli", "oracle")
    assert "chains" in circuit.ir()
    inputs = [{"str_y": y} for y in range(2**n)]
    for before, after in zip(inputs, simulate(circuit.qasm(), inputs), strict=True):
        is_shared = "0" * d in format(before["str_y"], f"0{n}b")
        assert after == dict.fromkeys(after, 0) | before | {"result": is_shared}


@pytest.mark.parametrize(
    ("n", "d"),
    [
        pytest.param(n, d, marks=[pytest.mark.slow] if n != 60 or d > 9 else [])
        for d in (7, 8, 15, 16, 17)
        for n in range(60, 60 + d + 1)
    ],
)
def test_it_is_proved_with_a_tail_of_any_length(n, d, force_recipe, few_samples):
    force_recipe(Recipe(Matcher.FOLDED))
    circuit = fsmc.compile(shape(n, d), "toffoli", "phase", **CHEAPEST)
    assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.parametrize(
    ("n", "d", "qubits", "t_count"),
    [(256, 85, 852, 1228), (1024, 127, 3776, 6140), (4096, 255, 14863, 24752)],
)
def test_the_costs_of_a_phase_oracle(n, d, qubits, t_count):
    stats = fsmc.compile(shape(n, d), "toffoli", "phase", **CHEAPEST).stats()
    assert (stats.qubits, stats.t_count) == (qubits, t_count)


@pytest.mark.slow
def test_the_costs_of_lcs_for_strings_as_long_as_the_genomes():
    instance = Instance("lcs", random_text(16569), random_text(16499, seed=1), 134, alphabet="dna")
    stats = fsmc.compile(instance, "toffoli", text="table", **CHEAPEST).stats()
    assert (stats.qubits, stats.t_count) == (7953, 10_293_772)
