"""Grover's search, when the number of marked values is not known.

docs/searches.md derives the chance of a miss.
"""

import math
from collections.abc import Callable
from itertools import islice, repeat

from fsmc.algorithms.device import Device
from fsmc.problem.instance import Instance
from fsmc.progress import Task, stage

# The bound on a shot's rounds grows by this factor, as in Boyer, Brassard, Hoyer and Tapp.
GROWTH = 6 / 5
# At the full bound, a shot fails with at most this chance if any value is marked.
SHOT_FAILS = 0.677
# The chance that a whole run misses anything.
RISK = 1e-6


def schedule(values: int, risk: float, choose: Callable[[int], int]) -> list[int]:
    """The rounds of each shot, so that all fail in vain with a chance below `risk`."""
    full = math.isqrt(values - 1) + 1
    rising = (GROWTH**step for step in range(math.ceil(math.log(full, GROWTH))))
    last = [full] * math.ceil(math.log(risk, SHOT_FAILS))
    return [choose(math.ceil(bound)) for bound in (*rising, *last)]


class Grover:
    """The searches of one run."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self._decisions = 0

    def risk(self) -> float:
        """The share of RISK for the next decision to give up. However many, they sum to less."""
        self._decisions += 1
        return RISK / (self._decisions * (self._decisions + 1))

    def one(self, instance: Instance) -> int | None:
        """A marked value of the index, or None."""
        rounds = schedule(2**instance.index_bits, self.risk(), self.device.random.randrange)
        with stage(_label(instance)):
            return next((index for hit, index in self.device.shots(instance, rounds) if hit), None)

    def every(self, instance: Instance, known: int) -> list[int]:
        """All marked values, given one. A hit is as likely to be any of them as any other."""
        values, seen = 2**instance.index_bits, {known}
        while len(seen) < values:
            Task(f"{len(seen):,} found, looking for more")
            # With that many marked or more, these rounds hit often.
            rounds = map(self.device.random.randrange, repeat(math.isqrt(values // len(seen)) + 1))
            hits = (index for hit, index in self.device.shots(instance, rounds) if hit)
            enough = math.ceil(math.log(self.risk(), len(seen) / (len(seen) + 1)))
            new = next((index for index in islice(hits, enough) if index not in seen), None)
            if new is None:
                break
            seen.add(new)
        return sorted(seen)


def _label(instance: Instance) -> str:
    return f"length {instance.window:,}" + f", {instance.allowed} differing" * bool(
        instance.allowed
    )
