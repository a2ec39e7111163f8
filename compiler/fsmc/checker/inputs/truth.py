"""The definition's answers for strings of codes, by counting and by the textbook's edit table."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from fsmc.checker.inputs.codes import at_positions, complement_table
from fsmc.checker.subject import Subject
from fsmc.problem.index.base import IndexOfStarts
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.simulator.signals import Array

# Edit tables are filled in for many inputs at once, with up to so many symbols in all.
SYMBOLS_AT_ONCE = 1 << 21


def truths(
    instance: Instance, interface: Interface, inputs: Iterable[tuple[Array, Array, int, int]]
) -> Array:
    """The answer for each input, which is x, y, d and the value of `index` or `pos_j`."""
    answers: list[bool] = []
    complements = complement_table(instance)
    alignments = _Alignments(instance, answers)
    allows_indels = instance.rule.allows_indels
    for row, (x, y, d, index) in enumerate(inputs):
        if interface.has_several_starts and not allows_indels:
            assert isinstance(interface.index, IndexOfStarts)
            starts = interface.index.starts(index)
            answers.append(_at_any_start(instance, x, y, starts, complements))
            continue
        answers.append(False)
        for comparison in interface.comparisons(instance, d, index):
            symbols = at_positions(x, comparison.in_x)
            partners = at_positions(
                y if comparison.partner_string == "y" else x, comparison.partners
            )
            if comparison.complement:
                partners = complements[partners]
            if allows_indels:
                alignments.add(row, symbols, partners)
            elif _has_window(
                _agree(instance, symbols, partners), comparison.length, instance.rule.limit
            ):
                answers[row] = True
                break
    alignments.finish()
    return np.array(answers, bool)


def _at_any_start(
    instance: Instance, x: Array, y: Array, starts: range, complements: Array
) -> bool:
    """Each start of a value makes the comparisons of the first one, moved along x."""
    if not starts:
        return False
    moves = (np.array(starts) - starts[0])[:, None]
    for comparison in instance.comparisons_at(instance.windows.length, starts[0]):
        symbols = x[moves + np.array(comparison.in_x, int)]
        if comparison.partner_string == "y":
            partners = at_positions(y, comparison.partners)
        else:
            partners = x[moves + np.array(comparison.partners, int)]
        if comparison.complement:
            partners = complements[partners]
        mismatches = (~_agree(instance, symbols, partners)).sum(axis=1)
        if mismatches.min() <= instance.rule.limit:
            return True
    return False


def marked(subject: Subject, x: Array, y: Array) -> Array:
    """The answer for each value of a search's index."""
    d = subject.instance.windows.length
    inputs = ((x, y, d, index) for index in range(subject.interface.index_values))
    return truths(subject.instance, subject.interface, inputs)


def matching_starts(instance: Instance, x: Array, y: Array, d: int) -> Array:
    """For `sfsc`: whether each position from 0 to n matches."""
    matches = np.zeros(instance.n + 1, bool)
    for comparison in instance.comparisons_at(d, 0):
        agree = _agree(
            instance, at_positions(x, comparison.in_x), at_positions(y, comparison.partners)
        )
        mismatches = mismatches_by_window(agree, comparison.length)
        matches[: len(mismatches)] = mismatches <= instance.rule.limit
    return matches


def _agree(instance: Instance, text: Array, pattern: Array) -> Array:
    if instance.rule.wildcards:
        instance.rule.require_equality(unless=["wildcards"])
        is_base = text < 4
        is_in_set = (pattern >> (text & 3)) & 1 == 1
        return np.asarray(is_base & is_in_set)
    instance.rule.require_equality()
    return np.asarray(text == pattern)


def _has_window(agreements: Array, length: int, limit: int) -> bool:
    """The first two cases only save time."""
    if limit == 0:
        return b"\1" * length in agreements.tobytes()
    if len(agreements) == length:
        return length - int(np.count_nonzero(agreements)) <= limit
    return bool(mismatches_by_window(agreements, length).min() <= limit)


def mismatches_by_window(agreements: Array, length: int) -> Array:
    """How many pairs disagree in each window of that length."""
    before = np.concatenate(([0], np.cumsum(~agreements)))
    return np.asarray(before[length:] - before[: len(before) - length])


class _Alignments:
    """Collects comparisons with edits, to fill in their tables together. It updates `answers`."""

    def __init__(self, instance: Instance, answers: list[bool]) -> None:
        self.instance = instance
        self.answers = answers
        self.by_text_length: dict[int, list[tuple[int, Array, Array]]] = defaultdict(list)

    def add(self, row: int, text: Array, pattern: Array) -> None:
        waiting = self.by_text_length[len(text)]
        waiting.append((row, text, pattern))
        overhead = 64  # A short text takes about this much room for its array.
        if len(waiting) * (len(text) + overhead) > SYMBOLS_AT_ONCE:
            self._align(len(text))

    def finish(self) -> None:
        for length in list(self.by_text_length):
            self._align(length)

    def _align(self, length: int) -> None:
        rows, texts, patterns = zip(*self.by_text_length.pop(length), strict=True)
        distances = _edit_distances(self.instance, np.array(texts), np.array(patterns))
        for row in np.compress(distances <= self.instance.rule.limit, rows).tolist():
            self.answers[row] = True


def _edit_distances(instance: Instance, texts: Array, patterns: Array) -> Array:
    """From each pattern to its text, or in a search, to the nearest prefix of its text.

    All distances past the limit count alike, so only the cells that near the diagonal are filled
    in.
    """
    pairs, n = texts.shape
    m = patterns.shape[1]
    limit = instance.rule.limit
    texts = texts.T.copy()
    patterns = patterns.T.copy()
    # One row of the table, with a column of this array for each pair of strings.
    column_numbers = np.arange(n + 1, dtype=np.int32)[:, None]
    cells = np.repeat(column_numbers, pairs, axis=1)
    for i in range(1, m + 1):
        band = slice(max(0, i - limit), min(n, i + limit) + 1)
        inner = slice(max(1, band.start), band.stop)
        to_the_left = slice(inner.start - 1, inner.stop - 1)
        unequal = ~_agree(instance, texts[to_the_left], patterns[i - 1])
        # A cell is reached along the diagonal, or from above.
        cells[inner] = np.minimum(cells[to_the_left] + unequal, cells[inner] + 1)
        cells[0] = i
        # Or it is reached from any cell on its left, at one edit for each step.
        offsets = column_numbers[band]
        cells[band] = np.minimum.accumulate(cells[band] - offsets) + offsets
    if instance.is_search:
        return np.asarray(cells[max(0, m - limit) :].min(axis=0))
    return np.asarray(cells[n])
