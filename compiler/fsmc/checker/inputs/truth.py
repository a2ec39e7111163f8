"""The definition's answers on strings of codes, by counting and by the textbook's table."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from fsmc.problem import dna
from fsmc.problem.instance import Instance
from fsmc.simulator.signals import Array

# So many symbols are aligned side by side.
AT_ONCE = 1 << 21


def part(x: Array, y: Array, places: range) -> Array:
    """A view of those places of x followed by y, which lie in one of the two."""
    string, skipped = (x, 0) if places.start < len(x) else (y, len(x))
    return string[places.start - skipped :: places.step][: len(places)]


def complement_codes(instance: Instance) -> Array:
    """The complement of each code of y, or of x where there is no y."""
    codes = dna.complements(instance.alphabets[1]) if instance.other_strand else []
    return np.array(codes, np.min_scalar_type(len(codes)))


def agree(instance: Instance, text: Array, pattern: Array) -> Array:
    if instance.has_wildcards:
        return np.asarray((text < 4) & (pattern >> (text & 3) & 1 == 1))
    return np.asarray(text == pattern)


def truths(instance: Instance, inputs: Iterable[tuple[Array, Array, int, int]]) -> Array:
    """The answer for each x, y, d and value of the index."""
    found: list[bool] = []
    # With edits: for each length of the text, the inputs and what they compare.
    waiting: dict[int, list[tuple[int, Array, Array]]] = defaultdict(list)
    allowed, by_edits = instance.allowed, bool(instance.edits)
    complements = complement_codes(instance)

    def align(size: int) -> None:
        rows, texts, patterns = zip(*waiting.pop(size), strict=True)
        fewest = edit_distances(instance, np.array(texts), np.array(patterns))
        for row in np.compress(fewest <= allowed, rows).tolist():
            found[row] = True

    for row, (x, y, d, at) in enumerate(inputs):
        found.append(False)
        for stretch in instance.stretches(d, at):
            first, second = part(x, y, stretch.first), part(x, y, stretch.second)
            second = complements[second] if stretch.complement else second
            if not by_edits:
                pairs = agree(instance, first, second)
                found[row] = found[row] or _has_window(pairs, stretch.need, allowed)
                continue
            waiting[size := len(first)].append((row, first, second))
            if len(waiting[size]) * (size + 64) > AT_ONCE:
                align(size)
    for size in list(waiting):
        align(size)
    return np.array(found, bool)


def marked(instance: Instance, x: Array, y: Array) -> Array:
    """The answer for each value of a search's index."""
    d = instance.window or 0
    return truths(instance, ((x, y, d, at) for at in range(2**instance.index_bits)))


def _has_window(pairs: Array, need: int, allowed: int) -> bool:
    if not allowed:
        return b"\1" * need in pairs.tobytes()
    if len(pairs) == need:
        return need - int(np.count_nonzero(pairs)) <= allowed
    return bool(mismatches(pairs, need).min() <= allowed)


def mismatches(pairs: Array, length: int) -> Array:
    """How many pairs disagree in each window of that length."""
    before = np.concatenate(([0], np.cumsum(~pairs)))
    return np.asarray(before[length:] - before[:-length])


def edit_distances(instance: Instance, texts: Array, patterns: Array) -> Array:
    """From each pattern to its text, or in a search to the nearest start of its text.

    Any distance past the instance's limit stands for them all, so only cells that near the main
    diagonal are filled in.
    """
    (count, n), m = texts.shape, patterns.shape[1]
    limit = instance.allowed
    texts, patterns = texts.T.copy(), patterns.T.copy()
    # One row of the table, for all the pairs at once.
    columns = np.arange(n + 1, dtype=np.int32)[:, None]
    cells = np.repeat(columns, count, axis=1)
    low = 0
    for i in range(1, m + 1):
        low, high = max(0, i - limit), min(n, i + limit)
        first = max(1, low)
        unequal = ~agree(instance, texts[first - 1 : high], patterns[i - 1])
        cells[first : high + 1] = np.minimum(
            cells[first - 1 : high] + unequal, cells[first : high + 1] + 1
        )
        cells[0] = i
        near = slice(low, high + 1)
        # Or from any cell on the left, at one edit a step.
        cells[near] = np.minimum.accumulate(cells[near] - columns[near]) + columns[near]
    return np.asarray(cells[low:].min(axis=0) if instance.kind.is_search else cells[n])
