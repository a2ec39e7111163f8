"""How the measurements inside a circuit come out."""

import random
from collections.abc import Hashable, Iterator, Mapping
from itertools import cycle, repeat
from typing import Any


class Outcomes:
    """One way for all of a file's measurements to come out.

    It is the same for all the inputs of a run, as it would be for their superposition.

    Attributes:
        seed: for an engine that draws outcomes by itself. It differs between the ways of one check.
        were_used: some outcome mattered to the run.
        probability_not_followed: that of the outcomes that were too rare for the engine to try, on
            the input where it is highest.
        amplitude_lost: a bound on what the engine dropped as rounding, in a whole search.
    """

    def __init__(self, bits: Iterator[int], *, seed: int) -> None:
        """Each measurement gets the next of the `bits`, when its outcome first matters."""
        self.seed = seed
        self.were_used = False
        self.probability_not_followed = 0.0
        self.amplitude_lost = 0.0
        self._bits = bits
        self._chosen: dict[Hashable, int] = {}

    @classmethod
    def all_ones(cls, seed: int = 0) -> "Outcomes":
        return cls(repeat(1), seed=seed)

    @classmethod
    def all_zeros(cls, seed: int = 0) -> "Outcomes":
        return cls(repeat(0), seed=seed)

    @classmethod
    def alternating(cls, seed: int) -> "Outcomes":
        """These expose a correction that reads the bit of a neighbouring measurement."""
        return cls(cycle((1, 0)), seed=seed)

    @classmethod
    def at_random(cls, seed: int) -> "Outcomes":
        return cls(map(random.Random(seed).getrandbits, repeat(1)), seed=seed)

    @classmethod
    def exactly(cls, chosen: Mapping[Any, int]) -> "Outcomes":
        """These outcomes for the measurements that are named, and 0 for any other."""
        outcomes = cls.all_zeros()
        outcomes._chosen.update(chosen)
        return outcomes

    def of(self, measurement: Hashable) -> int:
        self.were_used = True
        if measurement not in self._chosen:
            self._chosen[measurement] = next(self._bits)
        return self._chosen[measurement]


def outcomes_to_try(most: int, seed: int) -> Iterator[Outcomes]:
    """Three patterns, and then random outcomes. It stops once a run has not used any."""
    kinds = [Outcomes.all_ones, Outcomes.all_zeros, Outcomes.alternating]
    kinds += [Outcomes.at_random] * (most - len(kinds))
    for number, kind in enumerate(kinds):
        outcomes = kind(1000 * seed + number)
        yield outcomes
        if not outcomes.were_used:
            return
