"""Edits on few qubits."""

import random

import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.strategies.recipe import Ancillas, Matcher, Recipe
from support.assertions import assert_right
from support.circuits import looked_up, refute, stats_of
from support.constants import STRATEGIES
from support.instances import nearly, nearly_dna, opened, random_text

SHAPES = [
    opened("distance", 12, 12, alphabet="dna", edits=2),
    opened("distance", 40, 43, edits=5),
    opened("distance", 17, 4, alphabet="abcde", edits=14),
    opened("distance", 5, 6, edits=1),
    opened("find", 14, 9, edits=2),
    opened("find", 5, 6, edits=3),
    opened("find", 9, 5, alphabet="dna", edits=1, strand="both", wildcards="iupac"),
]


def use_segments(force_recipe, last, ancillas=Ancillas.DIRTY):
    recipe = Recipe(Matcher.QUBITS, ancillas=ancillas, last_segment=last)
    force_recipe(recipe)


@pytest.mark.mostly_slow(quick=15)
@pytest.mark.parametrize("instance", SHAPES, ids=range(len(SHAPES)))
@pytest.mark.parametrize("last", [1, 3])
@pytest.mark.parametrize("ancillas", Ancillas)
def test_segments_give_the_right_answers(instance, last, ancillas, force_recipe):
    use_segments(force_recipe, last, ancillas)
    rng = random.Random(last)
    near = nearly_dna if instance.wildcards else nearly
    assert assert_right(instance, [near(rng, instance) for _ in range(60)]) == {False, True}


@pytest.mark.parametrize("options", [{}, {"gates": "clifford+t"}, {"uncompute": "measure"}])
@pytest.mark.parametrize("form", ["circuit", "phase"])
def test_segments_are_proved(options, form, force_recipe):
    use_segments(force_recipe, last=2)
    instance = opened("distance", 8, 9, edits=2)
    assert refute(fsmc.compile(instance, form=form, **options).qasm(), instance, form) is None


def test_a_long_distance_takes_few_qubits():
    circuit = fsmc.compile(opened("distance", 1024, 1024, alphabet="dna", edits=32), "qubits")
    assert "9310 qubits" in repr(circuit)
    assert circuit.qasm().count("\nccx") == 335_834


def test_a_genome_with_edits_takes_few_qubits():
    genome = Instance("find", random_text(16_569), Input(32), alphabet="dna", edits=2)
    assert "392 qubits" in repr(looked_up(genome, "qubits"))


def test_the_ir_of_many_segments_stays_small():
    instance = opened("distance", 2**18, 2**18, edits=16)
    assert len(fsmc.compile(instance, "qubits").ir().splitlines()) < 1500


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_a_distance_costs_the_same_either_way(optimize):
    one, other = (
        stats_of(opened("distance", n, m, alphabet="dna", edits=192), optimize)
        for n, m in [(10, 200), (200, 10)]
    )
    assert one == other
