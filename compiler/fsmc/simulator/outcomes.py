"""How measurements come out."""

import random
from collections.abc import Hashable, Iterator, Mapping
from typing import Any


class Outcomes:
    """One way for a file's measurements to come out: all 1, all 0, at random, or as `fixed`.

    It is the same for all the inputs of a run, as it would be for their superposition.
    """

    def __init__(self, number: int, seed: int = 0, fixed: Mapping[Any, int] | None = None) -> None:
        self.number = number
        self.seed = seed * 1000 + number
        self.drawn: dict[Hashable, int] = dict(fixed or {})
        self.used = False
        # The most chance, on any input, of outcomes too rare for the engine to follow.
        self.unseen = 0.0
        self._random = random.Random(self.seed)

    def __call__(self, measurement: Hashable) -> int:
        self.used = True
        if measurement not in self.drawn:
            coin = self._random.getrandbits(1)
            self.drawn[measurement] = 1 - self.number if self.number < 2 else coin
        return self.drawn[measurement]


def patterns(count: int, seed: int) -> Iterator[Outcomes]:
    """Up to `count` ways for the measurements to come out, but only one if a run never asks."""
    for number in range(count):
        yield (outcomes := Outcomes(number, seed))
        if not outcomes.used:
            return
