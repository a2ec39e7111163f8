"""The definition as formulas: a signal for each window that may match."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from fsmc.checker.proof.formula import FALSE, TRUE, Formula
from fsmc.problem import dna
from fsmc.problem.instance import Instance

# A number in unary, as far as it matters: entry c says that it is at most c.
Bound = list[int]


def agree(
    formula: Formula, instance: Instance, text: list[int], pattern: list[int], complement: bool
) -> int:
    """A signal that two symbols agree, from their bits."""

    def equal(ours: Iterable[int], theirs: Iterable[int]) -> int:
        pairs = zip(ours, theirs, strict=True)
        return reduce(formula.both, [formula.xor(*pair) ^ 1 for pair in pairs])

    def holds(bits: list[int], code: int) -> int:
        return equal(bits, [code >> t & 1 for t in range(len(bits))])

    if instance.has_wildcards:
        # The bases are in such an order that a complement's code counts from the other end.
        sets = pattern[::-1] if complement else pattern
        cases = [(holds(text, code), sets[code]) for code in range(4)]
    elif complement:
        pairs = enumerate(dna.complements(instance.alphabet))
        cases = [(holds(text, other), holds(pattern, code)) for code, other in pairs]
    else:
        return equal(text, pattern)
    return reduce(formula.either, [formula.both(*case) for case in cases])


def windows(formula: Formula, equal: Sequence[int], d: int) -> list[int]:
    """A signal for each window of d pairs, true where they all agree."""
    if d == 0:
        return [TRUE]
    # A window is the end of one block of d symbols and the start of the next: O(n) ANDs in all.
    found = []
    for block in range(0, len(equal) - d + 1, d):
        ends = [TRUE]
        for signal in reversed(equal[block : block + d]):
            ends.append(formula.both(ends[-1], signal))
        found.append(ends.pop())
        start = TRUE
        for signal in equal[block + d : block + 2 * d - 1]:
            start = formula.both(start, signal)
            found.append(formula.both(ends.pop(), start))
    return found


def near_windows(formula: Formula, equal: Sequence[int], d: int, allowed: int) -> list[int]:
    """A signal for each window of d pairs, true where no more than `allowed` differ."""
    found = []
    for start in range(len(equal) - d + 1):
        count = [TRUE] * (min(allowed, d) + 1)
        for signal in equal[start : start + d]:
            count = _more_unless(formula, signal, count)
        found.append(count[-1])
    return found


def near_starts(
    formula: Formula, equal: Callable[[int, int], int], n: int, m: int, limit: int
) -> list[int]:
    """For each length up to n: whether so much of a text is within `limit` edits of a pattern.

    `equal(j, i)` says that symbol j of the text agrees with symbol i of the pattern's m.
    """

    def exactly(count: int) -> Bound:
        return [TRUE if count <= c else FALSE for c in range(limit + 1)]

    row = [exactly(j) for j in range(n + 1)]
    for i in range(m):
        above, row = row, [exactly(i + 1), *[exactly(limit + 1)] * n]
        for j in range(max(0, i - limit), min(n, i + limit + 1)):
            gap = [FALSE, *map(formula.either, row[j][:-1], above[j + 1])]
            paired = _more_unless(formula, equal(j, i), above[j])
            row[j + 1] = list(map(formula.either, gap, paired))
    return [cell[-1] for cell in row]


def _more_unless(formula: Formula, agree: int, count: Bound) -> Bound:
    pairs = zip([FALSE, *count], count, strict=False)
    return [formula.either(fewer, formula.both(agree, as_many)) for fewer, as_many in pairs]
