"""The longest window, by doubling and halving."""

import bisect
from collections.abc import Callable


def longest(lengths: range, attempt: Callable[[int], int]) -> int:
    """The longest length or 0, where having one of `lengths` means having all the shorter ones.

    An attempt gives 0, or the length that it found, which may be more than it was asked for.
    That may well be the longest, so the very next length is tried before those left are halved,
    though not too often.
    """
    best, low, high = 0, 0, len(lengths)
    lucky, guesses = False, len(lengths).bit_length()
    while low < high:
        at = (low + high) // 2
        if high == len(lengths):  # until one fails, the lengths double
            at = min(2 * low, high - 1)
        elif lucky and guesses:
            at, guesses = low, guesses - 1
        if found := attempt(lengths[at]):
            best, lucky = found, found > lengths[at]
            low = bisect.bisect(lengths, found)
        else:
            high = at
    return best
