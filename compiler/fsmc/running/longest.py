"""Finds the longest window, by doubling the length and then bisecting."""

import bisect
from collections.abc import Callable


def longest(lengths: range, attempt: Callable[[int], int]) -> int:
    """The longest of the lengths that is present, or 0. If one is, so are all the shorter ones.

    `attempt` returns 0 if a length is absent. Otherwise it returns a length that is present, which
    may be more than it was asked for. Such a length is often the longest, so the very next one is
    tried before bisecting goes on, though only a limited number of times.
    """
    best = 0
    # All of lengths[:low] are present, and none of lengths[high:].
    low = 0
    high = len(lengths)
    got_more_than_asked = False
    guesses_left = len(lengths).bit_length()
    while low < high:
        if high == len(lengths):  # No attempt has failed yet.
            trying = min(2 * low, high - 1)
        elif got_more_than_asked and guesses_left:
            trying = low
            guesses_left -= 1
        else:
            trying = (low + high) // 2
        if found := attempt(lengths[trying]):
            best = found
            got_more_than_asked = found > lengths[trying]
            low = bisect.bisect(lengths, found)
        else:
            high = trying
    return best


def first_true(values: range, holds: Callable[[int], bool]) -> int:
    """The first value for which a condition holds, or else `values.stop`, by bisecting.

    Once the condition holds, it must hold for all later values.
    """
    return values.start + bisect.bisect_left(values, True, key=holds)
