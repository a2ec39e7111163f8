"""The longest window, by doubling and halving."""

import bisect
from collections.abc import Callable
from typing import NamedTuple


class Window(NamedTuple):
    length: int
    x_start: int
    y_start: int | None = None


def longest(lengths: range, attempt: Callable[[int], Window | None]) -> Window | None:
    """The longest window, where having one of `lengths` means having all the shorter ones.

    An attempt may bring a longer window than it was asked for. That may well be the longest, so
    the very next length is tried before those left are halved, though not too often.
    """
    best, low, high = None, 0, len(lengths)
    lucky, guesses = False, len(lengths).bit_length()
    while low < high:
        at = (low + high) // 2
        if high == len(lengths):  # until one fails, the lengths double
            at = min(2 * low, high - 1)
        elif lucky and guesses:
            at, guesses = low, guesses - 1
        if found := attempt(lengths[at]):
            best, lucky = found, found.length > lengths[at]
            low = bisect.bisect(lengths, found.length)
        else:
            high = at
    return best
