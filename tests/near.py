"""The tests' own definition of matching with differences, with edit distances from RapidFuzz."""

import math
from operator import ne

from Bio.Data.IUPACData import ambiguous_dna_values
from Bio.Seq import reverse_complement
from rapidfuzz.distance import Levenshtein

import fsmc
from support import pack, simulate


def opened(problem, n, m, d=None, j=None, **keys):
    return fsmc.Instance(problem, fsmc.Input(n), fsmc.Input(m) if m else None, d, j, **keys)


def fewest(instance, x, y, at=0):
    """The differences of the best window for that value of the index."""
    problem, d = instance.problem, instance.d
    if instance.strand == "both":
        forward = instance.varied(strand=None)
        return min(fewest(forward, x, each, at) for each in (y, other_strand(y)))
    if instance.wildcards:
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
            for j in ([(i - at) % 2**instance.index_bits] if problem == "lcs" else [i])
            if j + d <= len(y) and (problem in ("sfsc", "lcs") or i == (instance.j or 0))
        ]
    return min((sum(map(ne, *pair)) for pair in pairs), default=math.inf)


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


def nearly(rng, instance):
    """Strings with a window that about matches, and that may lie across their ends."""
    (n, m), d, symbols = instance.sizes, instance.window, instance.alphabet.symbols
    x, y = (rng.choices(symbols, k=size) for size in (n, m))
    i = rng.choice([0, max(0, n - d), rng.randrange(n)]) * (
        instance.problem not in ("fpm", "distance")
    )
    j = {"lcs": rng.randrange(m or 1), "sfsc": i}.get(instance.problem, 0)
    window = [y[(j + t) % m] if y else x[(i + min(t, d - 1 - t)) % n] for t in range(d)]
    for _ in range(instance.allowed + rng.randrange(3)):
        at = rng.randrange(len(window) or 1)
        out, new = rng.choice([(1, 1), (0, 1), (1, 0)]) if instance.edits else (1, 1)
        window[at : at + out] = rng.choices(symbols, k=new)
    for t, symbol in enumerate(window):
        x[(i + t) % n] = symbol
    return x, y


def assert_right(instance, pairs, form="oracle", **options):
    """On these strings and every index, the oracle keeps its promises. Returns the answers."""
    text, sets = instance.alphabet.symbols, "-ACMGRSVTWYHKDBN"
    inputs, truths = [], []
    for x, y in pairs:
        strings = {
            name: pack(map(symbols.index, string), max(1, (len(symbols) - 1).bit_length()))
            for name, string, given, symbols in (
                ("str_x", x, instance.x, text),
                ("str_y", y, instance.y, sets if instance.wildcards else text),
            )
            if isinstance(given, fsmc.Input)
        }
        for at in range(2**instance.index_bits):
            inputs.append(strings | ({"index": at} if instance.index_bits else {}))
            truths.append(fewest(instance, x, y, at) <= instance.allowed)
    qasm = fsmc.compile(instance, form=form, **options).qasm()
    for before, after, truth in zip(inputs, simulate(qasm, inputs), truths, strict=True):
        answer = {"sign" if form == "phase" else "result": truth}
        assert after == dict.fromkeys(after, 0) | before | answer, instance
    return set(truths)
