"""Patterns cut from every window of a table's text, so that no wrong bit in it goes unseen."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fsmc.checker.inputs.cases import Cases, as_sets, encode
from fsmc.checker.interface import Subject
from fsmc.simulator.signals import Array

BATCH_SYMBOLS, BATCH_INPUTS = 1 << 22, 1 << 14
# With edits, a wrong symbol may be excused by another alignment, so several are tried.
GAPPED = 4


def sweeps(subject: Subject, seed: int) -> Iterator[Cases]:
    """Each pattern has as many differences as are allowed, so one more turns the answer."""
    instance, random = subject.instance, np.random.default_rng(seed)
    if not subject.is_table or "str_y" not in subject.inputs:
        return
    (n, m), slack = instance.sizes, instance.edits or 0
    x = encode(instance, 0)
    windows = sliding_window_view(np.pad(x, (0, m + slack)), m + slack)
    count, size = n - m + slack + 1, max(1, min(BATCH_INPUTS, BATCH_SYMBOLS // m))
    for taken, changed in _plans(m, instance.allowed, slack, random):
        for first in range(0, count, size):
            at = np.arange(first, min(count, first + size))
            y = windows[at][:, taken]
            y[:, changed] ^= random.integers(1, 2**instance.alphabet.width, dtype=y.dtype)
            y = as_sets(y) if instance.has_wildcards else y
            ones = np.ones_like(at)
            yield Cases(np.broadcast_to(x, (len(at), n)), y, m * ones, at, 0 * ones, ones)


def _plans(
    m: int, allowed: int, slack: int, random: np.random.Generator
) -> Iterator[tuple[Array, Array]]:
    """Which of a window's symbols make the pattern, and which of those are changed."""
    places = np.arange(m)
    # Every symbol is left as it is in one of these.
    for first in range(0, m, m - allowed) if allowed < m else ():
        yield places, np.roll(places, allowed - first)[:allowed]
    for _ in range(GAPPED * bool(slack)):
        yield places, random.choice(m, slack, replace=False)
        # The symbols past the pattern's length count only if that many are skipped.
        for skipped in range(1, slack + 1):
            chosen = random.choice(m - 1 + skipped, slack, replace=False)
            taken = np.delete(np.arange(m + skipped), chosen[:skipped])
            yield taken, np.searchsorted(taken, chosen[skipped:])
