"""For exact matching: shows without the solver that a circuit's answer is the definition's.

One direction is that each window makes the answer true. The other is that nothing else does.
"""

from collections.abc import Callable, Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from fsmc.checker.proof.formula import TRUE, Formula
from fsmc.checker.proof.splitting import needs_a_window
from fsmc.checker.proof.ternary import Ternary, surely_true
from fsmc.simulator.signals import unpack

# The bits that one pass may hold for all the nodes of a formula. That is about 1 GB.
MAX_TERNARY_BITS = 1 << 32


class BitAgreements(NamedTuple):
    """One comparison, which succeeds if `length` neighbouring pairs of symbols agree.

    Attributes:
        pairs: for each pair, a signal for each of its bits, which says that the two agree there.
    """

    pairs: list[list[int]]
    length: int


class Shortcuts:
    """`answer` is the circuit's signal, and a symbol has `width` bits."""

    def __init__(
        self, formula: Formula, answer: int, *, width: int, tick: Callable[[float], None]
    ) -> None:
        self.formula = formula
        self.answer = answer
        self.width = width
        self.tick = tick

    def answer_implies_a_window(self, comparisons: list[BitAgreements]) -> bool:
        """False means only that this method does not show it."""
        # All the bits of all the comparisons are laid out in one mask.
        places: dict[int, int] = {}
        always_true = 0
        window_starts = 0
        window_bits = 0
        size = 0
        for pairs, length in comparisons:
            window_bits = length * self.width
            for place, signal in enumerate(chain(*pairs), size):
                if signal > TRUE:
                    places[signal >> 1] = place
                elif signal == TRUE:
                    always_true |= 1 << place
            for start in range(len(pairs) - length + 1):
                window_starts |= 1 << (size + start * self.width)
            size += len(pairs) * self.width
        if size * len(self.formula.atoms) > 8 * MAX_TERNARY_BITS:
            return False

        def has_window(known: int) -> bool:
            if window_bits == 0:
                return window_starts != 0
            return _starts_of_runs(known | always_true, window_bits) & window_starts != 0

        return needs_a_window(
            self.formula, self.answer, places=places, has_window=has_window, tick=self.tick
        )

    def windows_in_doubt(self, comparison: BitAgreements) -> Iterator[int]:
        """The starts of the windows that this method does not show to make the answer true.

        If any window matches, so does one that a difference or the end follows. So each window is
        tried with a difference after it, which fixes the length of the run from its start.
        """
        pairs, length = comparison
        windows = len(pairs) - length + 1 if length else 1
        at_once = max(64, MAX_TERNARY_BITS // len(self.formula.atoms) // self.width)
        for first in range(0, windows, at_once):
            starts = range(first, min(windows, first + at_once))
            # There is an input for each bit in which the next symbols may differ, and each start.
            inputs = self.width * len(starts)
            given = self._assume_windows(comparison, starts)
            sure = surely_true(self.formula, self.answer, given, inputs=inputs, tick=self.tick)
            is_shown = unpack(sure, inputs).reshape(self.width, len(starts)).all(axis=0)
            yield from (first + np.flatnonzero(~is_shown)).tolist()

    def _assume_windows(self, comparison: BitAgreements, starts: range) -> dict[int, Ternary]:
        """Input `t * len(starts) + s` has a window at starts[s], and then differs in bit t."""
        pairs, length = comparison
        count = len(starts)
        for_every_bit = sum(1 << (t * count) for t in range(self.width))
        given = {}
        for offset, bits in enumerate(pairs[starts.start : starts.stop + length]):
            just_ended = offset - length
            covering = (1 << min(count, offset + 1)) - (1 << max(0, just_ended + 1))
            for t, signal in enumerate(bits):
                differs = 0
                if length and just_ended >= 0:
                    differs = 1 << (t * count + just_ended)
                if signal > TRUE:
                    given[signal >> 1] = (differs, covering * for_every_bit)
        return given


def _starts_of_runs(mask: int, length: int) -> int:
    """The places at which `length` ones in a row start. Each step nearly doubles the length."""
    covered = 1
    while covered < length and mask:
        step = min(covered, length - covered)
        mask &= mask >> step
        covered += step
    return mask
