"""Both strands, wildcards and inverted repeats, against Biopython's tables and plain Python."""

import random

import pytest

import fsmc
from fsmc import Input, Instance
from support.assertions import assert_right
from support.constants import STRATEGIES
from support.instances import DNA_KEYS, nearly_dna, opened, random_dna_shape


@pytest.mark.mostly_slow(quick=5)
@pytest.mark.parametrize("keys", DNA_KEYS)
@pytest.mark.usefixtures("recipe")
def test_random_shapes(keys):
    rng, answers = random.Random(keys), set()
    for _ in range(8):
        instance = random_dna_shape(rng, keys)
        pairs = [nearly_dna(rng, instance) for _ in range(8)]
        answers |= assert_right(instance, pairs, rng.choice(["oracle", "phase"]))
    assert answers == {False, True}


@pytest.mark.slow
@pytest.mark.parametrize("keys", DNA_KEYS)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_with_a_table_and_an_open_pattern(keys, optimize, few_samples):
    rng = random.Random(keys + optimize)
    for _ in range(3):
        x, y = nearly_dna(rng, shape := random_dna_shape(rng, keys))
        instance = shape.varied(x="".join(x))
        assert_right(instance, [(x, y)], optimize=optimize, text="table")
        circuit = fsmc.compile(instance, optimize, "phase", text="table")
        assert fsmc.check(circuit, engine="bits", prove=True).proved


def stats(instance):
    return fsmc.compile(instance, "toffoli", "phase").stats()


@pytest.mark.parametrize("alphabet", ["dna", "rna", "ACGTN"])
def test_the_costs(alphabet):
    plain = opened("lps", 256, 0, 16, alphabet=alphabet)
    assert stats(plain.varied(complement=True)).toffoli_count == stats(plain).toffoli_count
    # The second strand takes a second comparison and an OR, and no second move.
    plain, bits = opened("find", 256, 16, alphabet=alphabet), 16 * plain.alphabet.width
    assert stats(plain.varied(strand="both")).toffoli_count == stats(plain).toffoli_count + 2 * bits


def test_a_wildcard_takes_four_qubits_in_the_order_of_the_bases():
    instance = Instance("find", Input(4), "yn", alphabet="rna", wildcards="iupac")
    text = fsmc.compile(instance, "toffoli", rounds=0).qasm()
    loads = text.partition("// load")[2].partition("//")[0]
    assert "qubit[8] str_y;" in text
    assert [k for k in range(8) if f"x str_y[{k}];" in loads] == [1, 3, 4, 5, 6, 7]
