"""The checker's definition against the tests' own."""

import random

import numpy as np
import pytest

from fsmc.checker.inputs.truth import truths
from fsmc.problem.forms import Form
from fsmc.problem.interface import Interface
from support.definition import default_bits, fewest
from support.instances import (
    DNA_KEYS,
    PROBLEMS_WITH_DIFFERENCES,
    nearly,
    nearly_dna,
    random_dna_shape,
    random_shape,
)


@pytest.mark.parametrize("problem", PROBLEMS_WITH_DIFFERENCES)
def test_the_definition_with_differences(problem):
    rng = random.Random(problem)
    for _ in range(40):
        instance = random_shape(problem, rng)
        pairs, values = (
            [nearly(rng, instance) for _ in range(4)],
            range(2 ** default_bits(instance)),
        )
        codes = [
            [np.array([instance.alphabet.symbols.index(s) for s in string], int) for string in pair]
            for pair in pairs
        ]
        found = truths(
            instance,
            Interface.of(instance, Form.PHASE),
            [(*pair, instance.windows.length, at) for pair in codes for at in values],
        )
        wanted = [
            fewest(instance, *pair, at) <= instance.rule.limit for pair in pairs for at in values
        ]
        assert found.tolist() == wanted


@pytest.mark.parametrize("keys", DNA_KEYS)
def test_the_definition_for_dna(keys):
    rng = random.Random(keys)
    for _ in range(30):
        pair = nearly_dna(rng, instance := random_dna_shape(rng, keys))
        codes = [
            np.array(list(map(alphabet.symbols.index, string)), np.uint8)
            for string, alphabet in zip(pair, instance.alphabets, strict=True)
        ]
        values = range(2 ** default_bits(instance))
        found = truths(
            instance,
            Interface.of(instance, Form.PHASE),
            [(*codes, instance.windows.length, at) for at in values],
        )
        assert found.tolist() == [
            fewest(instance, *pair, at) <= instance.rule.limit for at in values
        ]
