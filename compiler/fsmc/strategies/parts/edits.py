"""Strings within some Levenshtein distance of each other.

Only a band of diagonals of the table can matter, and `band.py` fills it in. No distance is ever
held as a number. A cell's distance is that of its diagonal's first cell, plus how often the
diagonal has grown.
"""

from fsmc.ir.operators.elementary import And, Not
from fsmc.ir.qubits import Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.parts import counts
from fsmc.strategies.parts.band import Band, RowSteps, fill_in, set_first_row
from fsmc.strategies.parts.checkpoints import fill_in_segments
from fsmc.strategies.parts.index_range import at_most
from fsmc.strategies.parts.resets import grows_at_most

# Ten gates fill in a cell, and at least one compares its symbols.
GATES_PER_INNER_CELL = 11


def band_size(shape: Instance) -> tuple[int, int]:
    """The rows and the diagonals of the shape's band. Both are 0 if it needs none."""
    if not shape.rule.allows_indels:
        return 0, 0
    if not shape.kind.whole_strings:
        return shape.y_length, 2 * shape.rule.limit + 1
    diagonals = _diagonals_of_whole_strings(shape)
    if shape.rule.limit >= shape.n or len(diagonals) < 2:
        return 0, 0
    return min(shape.sizes), len(diagonals)


def may_reset_cells(shape: Instance, interface: Interface) -> bool:
    """Only a band that is never uncomputed can do without its garbage."""
    rows, _ = band_size(shape)
    return rows > 0 and interface.form.measures and not shape.is_search


def fewest_gates(shape: Instance) -> int:
    """A lower bound on the gates of any circuit for the shape, without building one."""
    rows, diagonals = band_size(shape)
    return GATES_PER_INNER_CELL * rows * max(0, diagonals - 2)


def _diagonals_of_whole_strings(shape: Instance) -> range:
    # The last cell is on this diagonal, whose first cell already costs so many edits.
    last = abs(shape.x_length - shape.y_length)
    spare = shape.rule.limit - last
    if spare < 0:
        return range(0)
    # A path that leaves the diagonals between its two ends pays again to get back.
    return range(-(spare // 2), last + spare // 2 + 1)


@staged(Stage.EDITS)
def whole_strings(builder: Builder, shape: Instance, *, out: Qubits) -> None:
    """out = (x is within the allowed edits of y)."""
    if shape.rule.limit >= shape.n:
        builder.add(Not(out))  # Any two such strings are.
        return
    diagonals = _diagonals_of_whole_strings(shape)
    if not diagonals:
        return  # No two such strings are.
    # The distance is symmetric, and the band is smaller if the shorter string gives its rows.
    down, across = sorted([builder.y, builder.x], key=lambda string: string.size)
    band = Band(across=across, down=down, shape=shape, diagonals=diagonals)
    last = abs(shape.x_length - shape.y_length)
    spare = shape.rule.limit - last
    if builder.recipe.resets_cells:
        grows_at_most(builder, band, _first_row(builder, band), counted=last, limit=spare, out=out)
    elif last_segment := builder.recipe.last_segment:
        _, growth = fill_in_segments(builder, band, counted=last, last=last_segment)
        at_most(builder, growth, spare, out=out)
    else:
        _, grows = _fill_in_whole(builder, band)
        counts.at_most(builder, grows[last], spare, out=out)


@staged(Stage.EDITS)
def some_prefix(
    builder: Builder, text: Qubits, pattern: Qubits, shape: Instance, *, inside: Qubits, out: Qubits
) -> None:
    """out = (some prefix of the text is within k edits of the pattern).

    The prefixes that can match have from m - k to m + k symbols. The caller sees to it that the
    shortest lies inside x. `inside` has a qubit for each of the 2k others, which says that it does.
    """
    k = shape.rule.limit
    band = Band(across=text, down=pattern, shape=shape, diagonals=range(-k, k + 1))
    # The shortest prefix takes k edits, and one more wherever its diagonal grows. The last row must
    # fall by that excess.
    if last_segment := builder.recipe.last_segment:
        row, growth = fill_in_segments(builder, band, counted=-k, last=last_segment)
        excess = growth.as_number()
    else:
        row, grows = _fill_in_whole(builder, band)
        excess = counts.hamming_weight(builder, grows[-k])
    falls = builder.register("falls", inside.size, "1 where a longer window takes one edit fewer")
    builder.add(Not(row.not_down), And(a=row.not_down, b=inside, out=falls))
    fall = counts.deepest_fall(builder, falls=falls, rises=row.is_up[:-1], at_most=falls.size)
    counts.at_least(builder, fall, excess, out=out)


def _fill_in_whole(builder: Builder, band: Band) -> tuple[RowSteps, dict[int, Qubits]]:
    row = _first_row(builder, band)
    return row, fill_in(builder, band, row, rows=range(band.rows))


def _first_row(builder: Builder, band: Band) -> RowSteps:
    steps = len(band.diagonals) - 1
    row = RowSteps(
        is_up=builder.register("rises", steps, "1 where the step to the next diagonal is +1"),
        not_down=builder.register("holds", steps, "1 where that step is not -1"),
    )
    set_first_row(builder, band, row)
    return row
