"""The default search hits with 9/10, for every size of index and any number of marked values."""

import math

import pytest

from fsmc.problem.schedule import Schedule, for_any_number, plain_for
from fsmc.problem.values import MAX_LENGTH
from support.definition import hit_probability, stretches_for

# The largest index addresses both of the longest strings, with a bit to spare for each.
SIZES = range(1, 2 * MAX_LENGTH.bit_length() + 1)


def most_cos_squared(low, high):
    if math.floor(high / math.pi) >= math.ceil(low / math.pi):
        return 1
    return max(math.cos(low) ** 2, math.cos(high) ** 2)


def a_count_that_misses(stretches, values):
    """Bisects the numbers of marked values. On a range, each factor is at most its peak there."""
    ranges = [(1, values)]
    while ranges:
        few, many = ranges.pop()
        low, high = (math.asin(math.sqrt(count / values)) for count in (few, many))
        turns = [1, *(2 * rounds for rounds in stretches)]
        if math.prod(most_cos_squared(turn * low, turn * high) for turn in turns) <= 0.1:
            continue
        if few == many:
            return few
        middle = max(few, math.isqrt(few * many))
        ranges += [(few, middle), (middle + 1, many)]
    return None


@pytest.mark.parametrize("bits", SIZES)
def test_the_default_never_hits_with_less_than_nine_tenths(bits):
    assert a_count_that_misses(for_any_number(2**bits).stretches, 2**bits) is None


def test_the_bisection_finds_a_schedule_that_overshoots():
    count = a_count_that_misses([1, 25], 1024)
    assert Schedule((1, 25), stops=True).hit_probability(marked=count, values=1024) < 0.9


@pytest.mark.parametrize("bits", range(1, 21))
def test_the_stretches_follow_the_manuals_rule(bits):
    assert list(for_any_number(2**bits).stretches) == stretches_for(bits)


@pytest.mark.parametrize("bits", SIZES)
def test_the_rounds_for_one_marked_value_and_those_of_the_default(bits):
    rounds = plain_for(marked=1, values=2**bits).rounds
    assert rounds == math.floor(math.pi / 4 * math.sqrt(2**bits))
    assert bits < 12 or for_any_number(2**bits).rounds <= 1.41 * rounds


@pytest.mark.parametrize("bits", range(1, 9))
def test_marked_takes_the_first_peak(bits):
    for count in range(1, 2**bits + 1):
        best = plain_for(marked=count, values=2**bits).rounds
        chances = [hit_probability(count, 2**bits, rounds) for rounds in range(best + 1)]
        assert chances[-1] == pytest.approx(max(chances)) and chances[-1] > 0.499
