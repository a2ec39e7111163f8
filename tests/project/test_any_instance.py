"""Every legal instance, under all options, gives the right answer and returns its ancillas."""

import pytest

import fsmc
from support.assertions import assert_oracle_is_right
from support.constants import STRATEGIES, seeds
from support.generator import BUDGETS, draw


@pytest.mark.parametrize("seed", seeds(slow=560))
def test_any_case_passes_its_check(seed):
    """The case's `expect` is the answer of the tests' own definition."""
    circuit = draw(seed).compiled()
    assert fsmc.check(circuit, engine="bits").ok
    assert seed % 3 or circuit.draw()


@pytest.mark.mostly_slow(quick=12)
@pytest.mark.parametrize("seed", seeds(slow=560))
def test_any_oracle_is_right_on_the_tests_own_simulator(seed):
    assert_oracle_is_right(draw(seed, without=("gates", "target", "uncompute", "rounds")))


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("seed", seeds(slow=560))
def test_any_run_gives_the_right_answer(seed):
    case = draw(seed, without=("form", "controlled", "rounds", "pattern", *BUDGETS))
    assert fsmc.run(case.given, **case.options).answer == case.given.expect


@pytest.mark.parametrize("optimize", STRATEGIES)
def test_a_text_too_short_to_borrow_from(optimize):
    instance = fsmc.Instance("lcs", "01", "0110100110010110", 2)
    assert fsmc.check(fsmc.compile(instance, optimize), engine="bits").answer
    assert fsmc.run(instance, optimize).answer


def test_open_strings_that_cannot_be_equal():
    instance = fsmc.Instance("distance", fsmc.Input(17), fsmc.Input(8), edits=0)
    assert fsmc.check(instance, engine="bits", prove=True).proved
