"""The definition as formulas: a signal for each window that could match."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from fsmc.checker.proof.formula import FALSE, TRUE, Formula
from fsmc.problem import dna
from fsmc.problem.instance import Instance

# A count in unary, as far as it matters: entry c says that the count is at most c.
UnaryCount = list[int]


def symbols_agree(
    formula: Formula, instance: Instance, of_x: list[int], partner: list[int], *, complement: bool
) -> int:
    """A signal that two symbols agree, from the signals of their bits."""

    def equal(ours: Iterable[int], theirs: Iterable[int]) -> int:
        return reduce(
            formula.both, [formula.xor(a, b) ^ 1 for a, b in zip(ours, theirs, strict=True)]
        )

    def has_code(bits: list[int], code: int) -> int:
        return equal(bits, [(code >> t) & 1 for t in range(len(bits))])

    if instance.rule.wildcards:
        instance.rule.require_equality(unless=["wildcards"])
        # In the order A, C, G, T, the complement of a base is as far from the other end.
        in_set = partner[::-1] if complement else partner
        ways = [(has_code(of_x, base), in_set[base]) for base in range(4)]
    elif complement:
        instance.rule.require_equality()
        pairs = enumerate(dna.complement_codes(instance.alphabet))
        ways = [(has_code(of_x, other), has_code(partner, code)) for code, other in pairs]
    else:
        instance.rule.require_equality()
        return equal(of_x, partner)
    return reduce(formula.either, [formula.both(*way) for way in ways])


def exact_windows(formula: Formula, agreements: Sequence[int], d: int) -> list[int]:
    """A signal for each window of d pairs, which says that they all agree.

    Each window is a suffix of one block of d pairs and a prefix of the next, so this takes O(n)
    ANDs.
    """
    if d == 0:
        return [TRUE]
    windows = []
    for block in range(0, len(agreements) - d + 1, d):
        suffixes = [TRUE]
        for signal in reversed(agreements[block : block + d]):
            suffixes.append(formula.both(suffixes[-1], signal))
        windows.append(suffixes.pop())
        prefix = TRUE
        for signal in agreements[block + d : block + 2 * d - 1]:
            prefix = formula.both(prefix, signal)
            windows.append(formula.both(suffixes.pop(), prefix))
    return windows


def windows_within_mismatches(
    formula: Formula, agreements: Sequence[int], *, d: int, limit: int
) -> list[int]:
    """A signal for each window of d pairs, which says that at most `limit` of them differ."""
    windows = []
    for start in range(len(agreements) - d + 1):
        count = [TRUE] * (min(limit, d) + 1)
        for signal in agreements[start : start + d]:
            count = _plus_one_unless(formula, signal, count)
        windows.append(count[-1])
    return windows


def prefixes_within_edits(
    formula: Formula, agree: Callable[[int, int], int], *, n: int, m: int, limit: int
) -> list[int]:
    """For each length from 0 to n: a signal that so much of a text is near enough to a pattern.

    `agree(j, i)` says that symbol j of the text agrees with symbol i of the pattern, which has m.
    """

    def constant(count: int) -> UnaryCount:
        return [TRUE if count <= c else FALSE for c in range(limit + 1)]

    row = [constant(j) for j in range(n + 1)]
    for i in range(m):
        above = row
        row = [constant(i + 1)] + [constant(limit + 1)] * n
        for j in range(max(0, i - limit), min(n, i + limit + 1)):
            # In unary, the OR of two counts is the smaller, and a leading FALSE adds one.
            by_a_gap = [FALSE, *map(formula.either, row[j][:-1], above[j + 1])]
            by_a_pair = _plus_one_unless(formula, agree(j, i), above[j])
            row[j + 1] = list(map(formula.either, by_a_gap, by_a_pair))
    return [cell[-1] for cell in row]


def _plus_one_unless(formula: Formula, agree: int, count: UnaryCount) -> UnaryCount:
    return [
        formula.either(was_lower, formula.both(agree, was_this))
        for was_lower, was_this in zip([FALSE, *count], count, strict=False)
    ]
