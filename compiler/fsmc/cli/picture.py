"""Two windows, one above the other, with their differences marked.

The circuits have found the windows and counted the differences. This only lays them out.
"""

from collections.abc import Callable, Iterator
from functools import partial

from fsmc import Instance
from fsmc.json_objects import Entry
from fsmc.problem import dna
from fsmc.problem.rule import Metric
from fsmc.wording import printable

COLUMNS_PER_BLOCK = 60
MOST_BLOCKS = 10
# Aligning two windows takes memory for each pair of their symbols.
MOST_CELLS = 50_000_000

# A symbol of each window, or "" for a gap.
Column = tuple[str, str]


def window_of(hit: Entry, instance: Instance) -> str:
    return str(instance.x)[hit.x_start : hit.x_start + hit.length]


def picture(hit: Entry, instance: Instance) -> Iterator[str]:
    upper = window_of(hit, instance)
    name, lower = _partner(hit, instance, upper)
    agree = partial(_agree, instance)
    if instance.rule.metric is not Metric.LEVENSHTEIN or hit.differences == 0:
        columns = list(zip(upper, lower, strict=True))
    elif len(upper) * len(lower) <= MOST_CELLS:
        columns = list(_aligned(upper, lower, agree))
    else:
        yield "too long to show"
        return
    most_columns = COLUMNS_PER_BLOCK * MOST_BLOCKS
    for start in range(0, min(len(columns), most_columns), COLUMNS_PER_BLOCK):
        block = columns[start : start + COLUMNS_PER_BLOCK]
        if start > 0:
            yield ""
        yield "".join(_cell(a) for a, _ in block) + "  x"
        yield "".join("|" if a and b and agree(a, b) else "*" for a, b in block)
        yield "".join(_cell(b) for _, b in block) + f"  {name}"
    if len(columns) > most_columns:
        yield f"and {len(columns) - most_columns:,} more columns"


def _agree(instance: Instance, of_x: str, of_partner: str) -> bool:
    if instance.rule.wildcards:
        instance.rule.require_equality(unless=["wildcards"])
        return dna.is_in_set(of_x, of_partner, instance.alphabet)
    instance.rule.require_equality()
    return of_x == of_partner


def _partner(hit: Entry, instance: Instance, window: str) -> tuple[str, str]:
    """A name for what the window of x was compared with, and that string."""
    if instance.rule.complement:
        return "revcomp(x)", dna.reverse_complement(window, dna.fourth_base(instance.alphabet))
    if instance.y is None:
        return "x backwards", window[::-1]
    y = str(instance.y)
    if hit.strand == "-":
        return "revcomp(y)", dna.reverse_complement(y, dna.fourth_base(instance.alphabet))
    if instance.kind.has_pattern or instance.kind.whole_strings:
        return "y", y
    start = hit.x_start if hit.y_start is None else hit.y_start
    return "y", y[start : start + hit.length]


def _cell(symbol: str) -> str:
    """One character for a symbol or a gap, so that the two lines stay aligned."""
    if not symbol:
        return "-"
    shown = printable(symbol)
    return shown if len(shown) == 1 else "?"


def _aligned(upper: str, lower: str, agree: Callable[[str, str], bool]) -> Iterator[Column]:
    from Bio.Align import PairwiseAligner, substitution_matrices

    symbols = "".join(sorted({*upper, *lower}))
    scores = substitution_matrices.Array(symbols, dims=2)
    scores[:, :] = [[0 if agree(a, b) else -1 for b in symbols] for a in symbols]
    # A gap costs slightly more than a mismatch. So among the alignments with the fewest edits, the
    # one with the fewest gaps wins.
    gap = -1 - 0.5 / (len(upper) + len(lower))
    alignment = PairwiseAligner(substitution_matrix=scores, gap_score=gap).align(upper, lower)[0]
    for i, j in alignment.indices.T.tolist():
        yield upper[i] if i >= 0 else "", lower[j] if j >= 0 else ""
