"""The tests' own definition of each problem, with edit distances from RapidFuzz."""

import itertools
import math
from operator import ne

from Bio.Data.IUPACData import ambiguous_dna_values
from Bio.Seq import reverse_complement
from rapidfuzz.distance import Levenshtein


def default_bits(instance):
    """The size of a search's default index, and 0 for the other problems."""
    return max(1, math.ceil(math.log2(instance.n))) if instance.is_search else 0


def _hit_with(stretches, count, values):
    theta = math.asin((count / values) ** 0.5)
    return 1 - math.prod(math.cos(turn * theta) ** 2 for turn in [1, *(2 * r for r in stretches)])


def stretches_for(bits):
    """Those of the default search, by the manual's rule."""
    for last in itertools.count(1):
        stretches = [last]
        while stretches[0] > 1:
            stretches.insert(0, -(-4 * stretches[0] // 9))
        if _hit_with(stretches, 1, 2**bits) >= 0.9:
            return stretches


def default_hit_probability(count, bits):
    return _hit_with(stretches_for(bits), count, 2**bits)


def hit_probability(count, values, rounds):
    return math.sin((2 * rounds + 1) * math.asin((count / values) ** 0.5)) ** 2


def defined(problem, x, y, d, j=None):
    starts = range(len(x) + 1) if problem == "sfsc" else [j or 0]
    return any(k + d <= len(x) and x[k : k + d] == y[k : k + d] for k in starts)


def marked(problem, x, y, d):
    """The values of a search's index that are marked."""
    if problem == "find":
        return {s for s in range(len(x)) if x[s : s + len(y)] == y}
    windows = {s: x[s : s + d] for s in range(len(x) - d + 1)}
    if problem == "lps":
        return {s for s, window in windows.items() if window == window[::-1]}
    ring = max(2, 2 ** (max(len(x), len(y)) - 1).bit_length())
    return {(i - j) % ring for i in windows for j in range(len(y)) if y[j : j + d] == windows[i]}


def fewest(instance, x, y, at=0):
    """The differences of the best window for that value of the index."""
    problem, d = instance.problem, instance.d
    if instance.alphabet.name == "rna":  # Biopython's tables below are those of DNA.
        x, y = ("".join(string or "").replace("U", "T") for string in (x, y))
    if instance.strand == "both":
        forward = instance.varied(strand=None)
        return min(fewest(forward, x, each, at) for each in (y, other_strand(y)))
    if instance.wildcards == "iupac":
        return _with_wildcards(instance, x[at:], y)
    if problem == "distance" and instance.mismatches is None:
        return Levenshtein.distance(x, y)
    if instance.edits:
        starts = (x[at:stop] for stop in range(at + 1, len(x) + 1))
        return min((Levenshtein.distance(start, y) for start in starts), default=math.inf)
    if problem == "lps":
        mirrored = other_strand if instance.complement else reversed
        pairs = [(x[at:][: d // 2], mirrored(x[at : at + d]))] * (at + d <= len(x))
    elif problem in ("find", "distance"):
        pairs = [(x[at:], y)] * (at + len(y) <= len(x))
    else:
        pairs = [
            (x[i : i + d], y[j:])
            for i in range(len(x) - d + 1)
            for j in ([(i - at) % 2 ** default_bits(instance)] if problem == "lcs" else [i])
            if j + d <= len(y) and (problem in ("sfsc", "lcs") or i == (instance.j or 0))
        ]
    return min((sum(map(ne, *pair)) for pair in pairs), default=math.inf)


def answer(instance):
    """Whether any window of the given strings matches."""
    values = range(2 ** default_bits(instance))
    limit = instance.edits or instance.mismatches or 0
    return min(fewest(instance, instance.x, instance.y, at) for at in values) <= limit


def other_strand(string):
    return list(reverse_complement("".join(string)))


def _with_wildcards(instance, x, y):
    def differ(a, b):
        return a not in "ACGT" or a not in ambiguous_dna_values.get(b, "")

    if not instance.edits:
        return sum(map(differ, x, y)) if len(x) >= len(y) else math.inf
    row = list(range(len(x) + 1))
    for b in y:
        above, row = row, [row[0] + 1]
        for j, a in enumerate(x):
            row.append(min(above[j] + differ(a, b), above[j + 1] + 1, row[j] + 1))
    return min(row)
