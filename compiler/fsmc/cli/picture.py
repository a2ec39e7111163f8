"""Two windows one above the other, with their differences marked.

The circuits have found the windows and counted the differences. This only lays them out.
"""

from collections.abc import Callable, Iterator

from fsmc import Instance
from fsmc.errors import printable
from fsmc.problem.dna import reverse_complement
from fsmc.record import Entry

COLUMNS, MOST_BLOCKS = 60, 10
# An alignment takes memory for each pair of symbols.
MOST_CELLS = 50_000_000

# A symbol of each window, or "" for a gap.
Column = tuple[str, str]


def window_of(hit: Entry, instance: Instance) -> str:
    return str(instance.x)[hit.x_start : hit.x_start + hit.length]


def picture(hit: Entry, instance: Instance) -> Iterator[str]:
    upper = window_of(hit, instance)
    name, lower = _partner(hit, instance, upper)
    bases, sets = (alphabet.symbols for alphabet in instance.alphabets)

    def agree(a: str, b: str) -> bool:
        if instance.has_wildcards:
            return a in bases[:4] and b in sets and bool(sets.index(b) >> bases.index(a) & 1)
        return a == b

    if instance.mismatches is not None or not hit.differences:
        columns = list(zip(upper, lower, strict=True))
    elif len(upper) * len(lower) <= MOST_CELLS:
        columns = list(_aligned(upper, lower, agree))
    else:
        yield "too long to show"
        return
    for start in range(0, len(columns), COLUMNS)[:MOST_BLOCKS]:
        block = columns[start : start + COLUMNS]
        x, y = ("".join(_cell(column[side]) for column in block) for side in (0, 1))
        marks = "".join("|" if a and b and agree(a, b) else "*" for a, b in block)
        yield from [""] * bool(start) + [f"{x}  x", marks, f"{y}  {name}"]
    if (left := len(columns) - COLUMNS * MOST_BLOCKS) > 0:
        yield f"and {left:,} more columns"


def _partner(hit: Entry, instance: Instance, window: str) -> tuple[str, str]:
    """What the window of x was compared with, and a name for that."""
    if instance.complement or hit.strand == "-":
        name, string = ("x", window) if instance.complement else ("y", str(instance.y))
        return f"revcomp({name})", reverse_complement(string, instance.alphabet.symbols[3])
    if instance.y is None:
        return "x backwards", window[::-1]
    if instance.problem in ("find", "distance"):
        return "y", str(instance.y)
    start = hit.x_start if hit.y_start is None else hit.y_start
    return "y", str(instance.y)[start : start + hit.length]


def _cell(symbol: str) -> str:
    return "?" if len(printable(symbol)) > 1 else printable(symbol) or "-"


def _aligned(upper: str, lower: str, agree: Callable[[str, str], bool]) -> Iterator[Column]:
    from Bio.Align import PairwiseAligner, substitution_matrices

    symbols = "".join(sorted({*upper, *lower}))
    scores = substitution_matrices.Array(symbols, dims=2)
    scores[:, :] = [[agree(a, b) - 1 for b in symbols] for a in symbols]
    # Among alignments with as few edits, the one with the fewest gaps.
    gap = -1 - 0.5 / (len(upper) + len(lower))
    alignment = PairwiseAligner(substitution_matrix=scores, gap_score=gap).align(upper, lower)[0]
    for i, j in alignment.indices.T.tolist():
        yield upper[i] if i >= 0 else "", lower[j] if j >= 0 else ""
