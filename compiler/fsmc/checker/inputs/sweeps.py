"""For a table: patterns that are cut from the windows of the text.

Each has as many differences as are allowed, so one wrong bit anywhere in the table turns an answer.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.codes import as_sets, given_codes
from fsmc.checker.subject import Subject
from fsmc.problem.rule import MatchRule
from fsmc.simulator.signals import Array

BATCH_SYMBOLS = 1 << 22
BATCH_INPUTS = 1 << 14
# With edits, another alignment may excuse a wrong symbol. So this many sweeps are made.
SWEEPS_WITH_EDITS = 4


class _Cut(NamedTuple):
    """Which symbols of a window make the pattern, and which of the pattern's are then changed."""

    taken: Array
    changed: Array


def sweeps(subject: Subject, seed: int) -> Iterator[Cases]:
    """A pattern from every window, in batches."""
    if _has_patterns_to_cut(subject):
        yield from _patterns(subject, seed, np.arange(len(subject.instance.windows.starts)))


def covering(subject: Subject, seed: int, *, most: int) -> list[Cases]:
    """Patterns from so few windows that they just cover the text; or none, if they are too many."""
    if not _has_patterns_to_cut(subject):
        return []
    instance = subject.instance
    m = instance.y_length
    last = max(0, instance.x_length - m)
    if last // m >= most:
        return []
    batches = list(_patterns(subject, seed, np.array([*range(0, last, m), last])))
    return batches if sum(batch.size for batch in batches) <= most else []


def _has_patterns_to_cut(subject: Subject) -> bool:
    return subject.interface.looks_up_x and "str_y" in subject.inputs


def _patterns(subject: Subject, seed: int, all_starts: Array) -> Iterator[Cases]:
    instance = subject.instance
    x, _ = given_codes(instance)
    assert x is not None
    random = np.random.default_rng(seed)
    m = instance.y_length
    longest = m + instance.rule.slack
    windows = sliding_window_view(np.pad(x, (0, longest)), longest)
    batch_size = max(1, min(BATCH_INPUTS, BATCH_SYMBOLS // m))
    for cut in _cuts(m, instance.rule, random):
        for first in range(0, len(all_starts), batch_size):
            starts = all_starts[first : first + batch_size]
            y = windows[starts][:, cut.taken]
            y[:, cut.changed] ^= random.integers(1, 2**instance.alphabet.width, dtype=y.dtype)
            yield Cases.of(
                subject,
                len(starts),
                x=np.broadcast_to(x, (len(starts), len(x))),
                y=as_sets(y) if instance.rule.wildcards else y,
                index=starts // subject.interface.blocks.size,
                result=np.zeros_like(starts),
                control=np.ones_like(starts),
            )


def _cuts(m: int, rule: MatchRule, random: np.random.Generator) -> Iterator[_Cut]:
    places = np.arange(m)
    if rule.limit < m:
        # Every symbol stays unchanged in at least one of these.
        for first in range(0, m, m - rule.limit):
            yield _Cut(places, changed=np.roll(places, rule.limit - first)[: rule.limit])
    if not rule.allows_indels:
        return
    for _ in range(SWEEPS_WITH_EDITS):
        yield _Cut(places, changed=random.choice(m, rule.slack, replace=False))
        # The symbols past the pattern's length count only if that many others are skipped.
        for skipped in range(1, rule.slack + 1):
            edited = random.choice(m - 1 + skipped, rule.slack, replace=False)
            taken = np.delete(np.arange(m + skipped), edited[:skipped])
            yield _Cut(taken, changed=np.searchsorted(taken, edited[skipped:]))
