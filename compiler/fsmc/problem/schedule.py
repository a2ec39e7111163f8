"""The rounds of a whole search. docs/circuits.md derives the probabilities.

With t of the index's N values marked, theta is the angle with sin^2(theta) = t / N.
"""

import bisect
import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

# The paper says that an algorithm solves a problem if it succeeds with this probability.
SUCCESS = 0.9
# Each stretch is this share of the next, rounded up.
SHARE_OF_THE_NEXT = Fraction(4, 9)


@dataclass(frozen=True)
class Schedule:
    """Stretches of so many rounds each.

    Attributes:
        stops: before each stretch, the search stops if its index holds a marked value. Otherwise it
            is plain Grover, which has a single stretch.
    """

    stretches: tuple[int, ...]
    stops: bool

    @property
    def rounds(self) -> int:
        return sum(self.stretches)

    def hit_probability(self, *, marked: int, values: int) -> float:
        theta = _theta(marked, values)
        if not self.stops:
            return math.sin((2 * self.rounds + 1) * theta) ** 2
        misses = (math.cos(2 * rounds * theta) ** 2 for rounds in self.stretches)
        return 1 - math.cos(theta) ** 2 * math.prod(misses)


def plain(rounds: int) -> Schedule:
    return Schedule((rounds,), stops=False)


def plain_for(*, marked: int, values: int) -> Schedule:
    """Plain Grover, up to the first peak of its probability for so many marked values."""
    # If half are marked, no round and one round tie, and rounding must not decide between them.
    return plain(math.floor(math.pi / (4 * _theta(marked, values)) + 1e-9))


@cache
def for_any_number(values: int) -> Schedule:
    """The default. It hits with SUCCESS or more, however many values from one up are marked.

    Its last stretch is the shortest that is enough for one. The tests show that more do no worse.
    """

    def is_enough(last: int) -> bool:
        return _ending_with(last).hit_probability(marked=1, values=values) >= SUCCESS

    lengths = range(1, math.ceil(math.pi / (4 * _theta(1, values))) + 1)
    return _ending_with(lengths[bisect.bisect_left(lengths, True, key=is_enough)])


def _ending_with(last: int) -> Schedule:
    stretches = [last]
    while stretches[0] > 1:
        stretches.insert(0, math.ceil(stretches[0] * SHARE_OF_THE_NEXT))
    return Schedule(tuple(stretches), stops=True)


def _theta(marked: int, values: int) -> float:
    return math.asin(math.sqrt(marked / values))
