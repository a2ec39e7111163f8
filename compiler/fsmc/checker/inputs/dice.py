"""The random choices that samples are made of. A seed fixes them all."""

from collections.abc import Iterator
from enum import Enum

import numpy as np

from fsmc.checker.inputs.codes import code_type
from fsmc.problem.instance import Instance
from fsmc.simulator.signals import Array

# A tour visits at most this many values before it starts again.
LONGEST_TOUR = 16384
# The noise is this much longer than the strings need, so that they can start anywhere in it.
_SPARE_NOISE = 4096


class Planting(Enum):
    """What is planted in one sample."""

    MATCH = "a window that just matches"
    SHORT = "a run that is one symbol too short"
    HOLE = "a window with one difference too many"
    WRAPPED = "a window that would match if the strings wrapped around"
    NOTHING = "only the random background"


class Dice:
    """`tours_starts` suits samples that all have the same number of places for a window."""

    def __init__(
        self, instance: Instance, seed: int, *, draws_backgrounds: bool, tours_starts: bool
    ) -> None:
        self._tours_starts = tours_starts
        self.instance = instance
        self.random = np.random.default_rng(seed)
        self.width = instance.alphabet.width
        # Backgrounds are cut from this, which is much quicker than drawing each one afresh.
        size = 2 * instance.n + _SPARE_NOISE if draws_backgrounds else 0
        self._noise = self.random.random(size, np.float32)
        self._tours: dict[tuple[object, int], Iterator[int]] = {}

    def chance(self, probability: float) -> bool:
        return bool(self.random.random() < probability)

    def one_of(self, *choices: float) -> float:
        return choices[self.random.integers(len(choices))]

    def tour(self, purpose: object, size: int) -> int:
        """The next value of a cycle through all those below `size`, with the two ends first."""
        key = (purpose, size)
        value = next(self._tours[key], None) if key in self._tours else None
        if value is not None:
            return value
        inner_count = max(0, size - 2)
        inner = self.random.choice(inner_count, min(inner_count, LONGEST_TOUR), replace=False) + 1
        last = [size - 1] if size > 1 else []
        self._tours[key] = iter(last + inner.tolist())
        return 0

    def often_an_end(self, size: int) -> int:
        """A value below `size`. It serves where one size comes up too seldom for a tour."""
        value = int(self.random.integers(-size // 4, size + size // 4 + 1))
        return min(size - 1, max(0, value))

    def code_counts(self, rows: int) -> Array:
        """How many codes each row may use. One row in four also gets those that are no symbol."""
        uses_all = self.random.random((rows, 1)) < 0.25
        return np.where(uses_all, 2**self.width, len(self.instance.alphabet.symbols))

    def strings(self, code_counts: Array, length: int) -> Array:
        most = int(code_counts.max())
        size = (len(code_counts), length)
        drawn = self.random.integers(most, size=size, dtype=code_type(self.instance))
        return drawn if code_counts.min() == most else (drawn % code_counts).astype(drawn.dtype)

    def other_symbols(self, strings: Array, code_counts: Array) -> Array:
        """Another code for each.

        Most differ in one bit, which is what a faulty comparison misses.
        """
        kind = strings.dtype
        flips = np.ones(strings.shape, kind)
        if self.width > 1:
            flips <<= self.random.integers(self.width, size=strings.shape, dtype=kind)
            flips[::3] = self.random.integers(1, 2**self.width, size=flips[::3].shape, dtype=kind)
        others: Array = strings ^ flips
        if code_counts.min() == 2**self.width:
            return others
        # A code that its row may not use becomes 0, or 1 if the original was 0.
        fallback = ((strings == 0) & (code_counts > 1)).astype(kind)
        return np.where(others < code_counts, others, fallback)

    def agreements(
        self,
        plan: Planting,
        *,
        d: int,
        n: int,
        only_start: int | None = None,
        start: int | None = None,
    ) -> Array:
        """Which of `n` pairs of symbols agree.

        If only one start can match, `only_start` is that, and most windows are planted there. A
        `start` is where to plant this one.
        """
        agree = self._background(d, n)
        if plan is Planting.NOTHING or not 1 <= d <= n:
            return agree
        if plan is Planting.WRAPPED:
            head = self._start(plan, d)
            tail = d - head
            agree[head::d] = False
            agree[:head] = True
            agree[n - tail :] = True
            agree[n - tail - 1] = False
            return agree
        limit = self.instance.rule.limit
        length = d - 1 if plan is Planting.SHORT else d
        if start is None:
            start = self._start(plan, n - length + 1)
        if only_start is not None and (plan is Planting.HOLE or self.chance(0.75)):
            start = min(only_start, n - length)
        # The background is broken every d symbols, so that only the planted run can match.
        for offset in range(min(limit + 1, d)):
            agree[start + length + offset :: d] = False
            agree[: max(0, start - offset)][::-d] = False
        agree[start : start + length] = True
        agree[start + self.holes(plan, length, limit + 1 if plan is Planting.HOLE else limit)] = (
            False
        )
        return agree

    def holes(self, plan: Planting, size: int, count: int) -> Array:
        """`count` places below `size`.

        The first tours them all, and the rest often crowd the ends.
        """
        if count == 0 or size == 0:
            return np.zeros(0, int)
        first = self.place_in_window(plan, size)
        if count == 1:
            return np.array([first])
        order = self.random.permutation(size)
        if self.chance(0.5):
            order = np.roll(np.arange(size), self.random.integers(count))
        return np.append(first, order[order != first][: count - 1])

    def place_in_window(self, plan: Planting, size: int) -> int:
        if self.instance.d_is_input:
            return self.often_an_end(size)
        return self.tour(("in the window", plan), size)

    def _start(self, plan: Planting, starts: int) -> int:
        if self._tours_starts:
            return self.tour(("start", plan), starts)
        return self.often_an_end(starts)

    def _background(self, d: int, n: int) -> Array:
        limit = self.instance.rule.limit
        density = self.one_of(0, 0.5, 0.9, 1, 1 - 1 / (d + 1))
        if limit and self.chance(0.5):
            # At this density, the mismatches of a sliding window wander about their limit.
            density = 1 - self.random.uniform(1, 3) * (limit + 1) / (d + 1)
        start = self.random.integers(n + _SPARE_NOISE)
        return np.asarray(self._noise[start : start + n] < density)
