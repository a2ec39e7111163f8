"""Samples for a position or a mask of starts that is a quantum input.

Each sample plants its window at a position, and then points `pos_j` or `starts` at it or just away
from it. So every qubit of those registers decides the answer of some sample.
"""

from enum import Enum
from itertools import cycle

import numpy as np

from fsmc.checker.inputs.aligned import agreeing_strings
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.dice import Dice, Planting
from fsmc.checker.inputs.truth import matching_starts
from fsmc.checker.subject import Subject
from fsmc.simulator.signals import Array


class Aim(Enum):
    """What `pos_j` or `starts` holds. Three is coprime to the number of plans, so all meet."""

    AT = "the position of the planted window alone"
    AWAY = "that position with one bit flipped, or all the starts that do not match"
    ANYWHERE = "any position, or a random mask"


class PositionPlanter:
    """`given` has the codes of x and of y, or None for a quantum input."""

    def __init__(
        self, subject: Subject, dice: Dice, given: tuple[Array | None, Array | None]
    ) -> None:
        self.subject = subject
        self.instance = instance = subject.instance
        self.dice = dice
        self.given = given
        self._aims = cycle(Aim)
        self._positions = instance.n + 1 if instance.d_is_input else len(instance.windows.starts)
        if instance.j_is_input:
            self._positions = min(self._positions, subject.values("pos_j"))

    def plant(self, plans: list[Planting]) -> Cases:
        rows = len(plans)
        aims = [next(self._aims) for _ in plans]
        starts = [self.dice.tour(kind, self._positions) for kind in zip(plans, aims, strict=True)]
        d = list(map(self._length, plans, starts))
        x, y = self.given
        if x is None or y is None:
            agree = np.array(list(map(self._agreements, plans, starts, d)))
            x, y = agreeing_strings(self.dice, self.given, agree)
        x = np.broadcast_to(x, (rows, self.instance.n))
        y = np.broadcast_to(y, (rows, self.instance.n))
        if self.instance.has_mask:
            where = {"starts": np.array(list(map(self._mask, aims, starts, x, y, d)), np.uint8)}
        else:
            where = {"j": np.array(list(map(self._position, aims, starts)))}
        return Cases.of(
            self.subject,
            rows,
            x=x,
            y=y,
            d=np.array(d),
            result=self.dice.random.integers(self.subject.values("result"), size=rows),
            control=np.ones(rows, int),
            **where,
        )

    def _length(self, plan: Planting, start: int) -> int:
        if not self.instance.d_is_input:
            return self.instance.windows.length
        lengths = self.subject.values("len_d")
        if plan in (Planting.WRAPPED, Planting.NOTHING):
            return self.dice.tour(("d", plan), lengths)
        x, y = self.given
        if x is None or y is None:
            return self.dice.often_an_end(min(lengths, self.instance.n - start + 1))
        # In given strings, the answer turns at the length of the run from the start.
        run = int(np.append(x[start:] == y[start:], False).argmin())
        return min(lengths - 1, run if plan is Planting.MATCH else run + 1)

    def _agreements(self, plan: Planting, start: int, d: int) -> Array:
        if plan is Planting.WRAPPED:
            return np.ones(self.instance.n, bool)  # Only the end of the strings can then say no.
        return self.dice.agreements(plan, d=d, n=self.instance.n, start=start)

    def _position(self, aim: Aim, start: int) -> int:
        if aim is Aim.AT:
            return start
        if aim is Aim.AWAY:
            return start ^ (1 << int(self.dice.random.integers(self.instance.j_bits)))
        return self.dice.tour("j", self.subject.values("pos_j"))

    def _mask(self, aim: Aim, start: int, x: Array, y: Array, d: int) -> Array:
        size = self.instance.n + 1
        if aim is Aim.AT:
            return np.asarray(np.arange(size) == start)
        if aim is Aim.AWAY:
            return ~matching_starts(self.instance, x, y, d)
        return self.dice.random.random(size) < self.dice.one_of(2 / size, 0.5, 1)
