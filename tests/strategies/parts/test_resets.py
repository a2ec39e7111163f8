"""Edits whose cells reset their garbage."""

import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.strategies.recipe import Recipe
from support.constants import GATE_SETS, TARGETS

RESETS = Recipe(resets_cells=True)


@pytest.mark.parametrize(
    ("n", "m", "edits", "alphabet"),
    [
        (4, 4, 2, "binary"),
        (3, 5, 2, "abcde"),
        (6, 4, 5, "dna"),
        *(
            pytest.param(n, m, edits, "dna", marks=pytest.mark.slow)
            for n, m in [(1, 3), (5, 4), (7, 7), (9, 12)]
            for edits in range(max(2, abs(n - m)), max(n, m))[:5]
        ),
    ],
)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_it_is_proved(n, m, edits, alphabet, gates, force_recipe, few_samples):
    force_recipe(RESETS)
    instance = Instance("distance", Input(n), Input(m), edits=edits, alphabet=alphabet)
    circuit = fsmc.compile(instance, "qubits", gates=gates, uncompute="measure")
    assert "edit_row" in circuit.ir()
    assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.parametrize("target", [each for each in TARGETS if each != "braket"])
@pytest.mark.parametrize("y", ["GATCAGA", "CTTAGAA"])
def test_each_target_writes_it(target, y):
    instance = Instance("distance", "GATTACA", y, edits=2, alphabet="dna")
    circuit = fsmc.compile(instance, "qubits", uncompute="measure", target=target)
    assert circuit.compilation.plan.recipe == RESETS
    assert fsmc.check(instance, qasm=circuit.qasm(), engine="bits").ok


@pytest.mark.parametrize("options", [{"form": "oracle", "uncompute": "measure"}, {}])
def test_only_a_measured_circuit_resets(options):
    instance = Instance("distance", Input(20), Input(20), edits=4)
    assert not fsmc.compile(instance, "qubits", **options).compilation.plan.recipe.resets_cells


@pytest.mark.slow
def test_the_costs_of_two_long_inputs():
    instance = Instance("distance", Input(1024), Input(1024), edits=32, alphabet="dna")
    stats = fsmc.compile(instance, "qubits", gates="clifford+t", uncompute="measure").stats()
    assert (stats.qubits, stats.t_count) == (4271, 687_040)
