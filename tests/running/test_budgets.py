"""A run within --max-qubits."""

import re

import pytest

import fsmc
from fsmc import Instance
from support.constants import seeds
from support.generator import BUDGETS, draw
from support.instances import random_text


def refusal(instance, **options):
    with pytest.raises(fsmc.FsmError, match="no circuit fits") as raised:
        fsmc.run(instance, **options)
    return raised.value


def least_named(error):
    return int(re.search(r"the least that would do is ([\d,]+)", error.message)[1].replace(",", ""))


def assert_runs_on_the_least(instance, **options):
    error = refusal(instance, max_qubits=1, **options)
    least = least_named(error)
    assert fsmc.run(instance, max_qubits=least, **options).qubits == least
    assert least_named(refusal(instance, max_qubits=least - 1, **options)) == least
    assert "--text" not in error.hint


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("seed", seeds(quick=14, slow=126))
def test_any_run_succeeds_on_the_least_that_is_named(seed):
    case = draw(
        seed, without=("form", "controlled", "rounds", "pattern", *BUDGETS, "gates", "target")
    )
    options = case.options | {"all": seed % 2 == 0, "best": seed % 3 == 0}
    if seed % 4 == 0 and options.get("index_bits") is None:
        options["text"] = None
    assert_runs_on_the_least(case.given, **options)


def test_a_block_is_searched_on_more_qubits_than_the_text():
    assert_runs_on_the_least(Instance("lps", "1001110111000111", d=9), text="table", index_bits=2)


def test_a_longer_window_takes_more_qubits():
    instance = Instance("lcs", "GTCC", "TGGCCGT", alphabet="dna", mismatches=2)
    assert_runs_on_the_least(instance, all=True, seed=1045)


def test_a_run_that_is_too_long_to_try_names_no_least():
    instance = Instance("find", random_text(40_000), random_text(32))
    error = refusal(instance, max_qubits=1)
    assert "least" not in error.message and "takes 98, and those after it" in error.message


@pytest.mark.parametrize("d", [1, None])
def test_a_size_that_only_a_register_has(d):
    instance = Instance("lcs", "AATGCGAG", "CA", d, alphabet="dna")
    assert fsmc.run(instance, index_bits=3) == fsmc.run(instance, index_bits=3, text="register")
    with pytest.raises(fsmc.FsmError, match="a register has 3"):
        fsmc.run(instance, index_bits=9)
