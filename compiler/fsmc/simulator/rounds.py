"""Any number of a search's rounds at once, where the gates turn out to allow that.

If a round only multiplies amplitudes and reflects them about their mean, then values of the index
that start alike and get the same factors stay alike. A round is then a small matrix on those
classes. The factors are what the gates did, and nothing else is known of them.
"""

import bisect
import random
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from fsmc.simulator.signals import Array

MAX_CLASSES = 16


class Reflection(NamedTuple):
    """Between two layers of Hadamards, the value 0 gets one factor and all others another."""

    zero: complex
    others: complex

    def matrix(self, shares: Array) -> Array:
        """What it does to classes that hold these shares of the values."""
        return self.others * np.eye(len(shares)) + (self.zero - self.others) * shares


# A factor for each value, or a reflection.
Action = Array | Reflection


def classes(columns: Sequence[Array]) -> list[Array] | None:
    """The values that are alike in every column, unless they make too many classes."""
    left = np.ones(len(columns[0]), bool)
    found: list[Array] = []
    while left.any():
        if len(found) == MAX_CLASSES:
            return None
        first = left.argmax()
        alike = np.logical_and.reduce([column == column[first] for column in columns])
        found.append(np.flatnonzero(alike))
        left &= ~alike
    return found


class Rounds:
    """`answers` has what is measured at the end, for each value of the index."""

    def __init__(
        self, members: list[Array], start: Array, actions: list[Action], answers: Array
    ) -> None:
        self._members, self._answers = members, answers
        self._sizes = np.array([len(values) for values in members])
        firsts = [values[0] for values in members]
        self._start = start[firsts]
        self._matrix = np.eye(len(members))
        for action in actions:
            if isinstance(action, Reflection):
                self._matrix = action.matrix(self._sizes / len(start)) @ self._matrix
            else:
                self._matrix = action[firsts][:, None] * self._matrix
        self._sums: dict[int, list[float]] = {}

    def _chances(self, count: int) -> Array:
        """That of each class, after this many rounds."""
        weights = abs(np.linalg.matrix_power(self._matrix, count) @ self._start) ** 2 * self._sizes
        return np.asarray(weights / weights.sum())

    def distribution(self, count: int) -> Array:
        """The chance of each value of `answer`."""
        chances = np.empty(len(self._answers))
        for values, chance in zip(self._members, self._chances(count), strict=True):
            chances[values] = chance / len(values)
        return np.bincount(self._answers, chances, 2 * len(chances))

    def shot(self, count: int, chance: random.Random) -> int:
        """One value of `answer`, drawn from that distribution."""
        if count not in self._sums:
            self._sums[count] = list(accumulate(self._chances(count).tolist()))
        sums = self._sums[count]
        values = self._members[bisect.bisect(sums, chance.random() * sums[-1])]
        return int(self._answers[values[chance.randrange(len(values))]])
