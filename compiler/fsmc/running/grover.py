"""Grover's search for an unknown number of marked values.

The schedule is that of Boyer, Brassard, Høyer and Tapp, "Tight bounds on quantum searching". Each
shot draws its number of iterations evenly from below a bound, which grows to M = ceil(sqrt(N)) for
N values of the index.

With sin^2(theta) of the values marked, a shot at that bound hits with probability
1/2 - sin(4 M theta) / (4 M sin(2 theta)). If some values are marked and some are not, then
M sin(2 theta) >= sqrt(2), so that probability is above 0.323.
"""

import math
from collections.abc import Callable, Iterator
from itertools import islice

from fsmc.progress import Task, stage
from fsmc.running.device import Device, Search
from fsmc.running.limits import MAX_HITS, require_listable

GROWTH = 6 / 5
# The most probability with which a shot at the full bound misses, if any value is marked.
SHOT_MISSES = 0.677
# The probability that a whole run misses anything.
RISK = 1e-6
# This many shots tell early on whether a long text has too many hits to list.
SHOTS_TO_COUNT = 20_000


def schedule(values: int, risk: float, draw_below: Callable[[int], int]) -> list[int]:
    """The iterations of each shot.

    If a value is marked, all miss with a probability below `risk`.
    """
    full_bound = math.isqrt(values - 1) + 1
    growing_steps = math.ceil(math.log(full_bound, GROWTH))
    bounds = [math.ceil(GROWTH**step) for step in range(growing_steps)]
    bounds += [full_bound] * math.ceil(math.log(risk, SHOT_MISSES))
    return [draw_below(bound) for bound in bounds]


class Grover:
    """The searches of one run, which share its risk of a miss."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self._decisions = 0

    def risk(self) -> float:
        """The risk that the next decision to give up may take. The sum of all stays below RISK."""
        self._decisions += 1
        return RISK / (self._decisions * (self._decisions + 1))

    def one(self, search: Search) -> int | None:
        """A marked value of the index, or None if there is none."""
        iterations = schedule(search.index.values, self.risk(), self.device.random.randrange)
        label = f"length {search.instance.windows.length:,}"
        if search.instance.rule.limit:
            label += f", {search.instance.rule.limit} differing"
        with stage(label):
            for shot in self.device.shots(search, iterations):
                if shot.hit:
                    return shot.value
        return None

    def every(self, search: Search, known: int) -> list[int]:
        """All marked values, given one of them.

        A hit is any marked value with equal probability. So if there are more than the t that were
        seen, N hits in a row bring nothing new with a probability of at most (t / (t + 1))^N.
        """
        if search.index.values > MAX_HITS:
            require_listable(self._marked_at_least(search))
        seen = {known}
        while len(seen) < search.index.values:
            Task(f"{len(seen):,} found, looking for more")
            enough = math.ceil(math.log(self.risk(), len(seen) / (len(seen) + 1)))
            hits = islice(self._hits(search, at_least_marked=len(seen)), enough)
            new = next((value for value in hits if value not in seen), None)
            if new is None:
                break
            seen.add(new)
            require_listable(len(seen))
        return sorted(seen)

    def _marked_at_least(self, search: Search) -> float:
        """A lower bound on the marked values, by Hoeffding's inequality.

        A shot without iterations hits as often as the share of the values that are marked.
        """
        shots = self.device.shots(search, [0] * SHOTS_TO_COUNT)
        share = sum(shot.hit for shot in shots) / SHOTS_TO_COUNT
        margin = math.sqrt(-math.log(self.risk()) / (2 * SHOTS_TO_COUNT))
        return (share - margin) * search.index.values

    def _hits(self, search: Search, *, at_least_marked: int) -> Iterator[int]:
        """Marked values without end, from shots whose iterations suit so many or more."""
        bound = math.isqrt(search.index.values // at_least_marked) + 1

        def iterations() -> Iterator[int]:
            while True:
                yield self.device.random.randrange(bound)

        return (shot.value for shot in self.device.shots(search, iterations()) if shot.hit)
