"""Fills in the band of edit distances on a few qubits for each diagonal.

If only `result` is measured, garbage need not be uncomputed. So each row resets its own, and all
that stays is the steps of one row and a count.
"""

from collections.abc import Iterator
from itertools import groupby

from fsmc.ir.operators.counting import EditRow, Increment
from fsmc.ir.operators.elementary import And, Cnot, Not, Reset
from fsmc.ir.program import Repeat, Step, in_stage
from fsmc.ir.qubits import NOTHING, LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.strategies.builder import Builder
from fsmc.strategies.parts.band import Band, RowSteps, comparison, nodes_for_a_cell


def grows_at_most(
    builder: Builder, band: Band, row: RowSteps, *, counted: int, limit: int, out: Qubits
) -> None:
    """out = (the diagonal `counted` grows at most `limit` times). `row` holds the first row."""
    diagonals = len(band.diagonals)
    unequal = builder.register("unequal", diagonals, "1 where a cell's symbols differ")
    role = "1 where a cell is greater than the one before it on its diagonal"
    grows = builder.register("grows", diagonals, role)
    free = builder.ancillas("free", diagonals - 2, "the ANDs of each cell")
    nodes = builder.ancillas(
        "unequal_nodes", diagonals * nodes_for_a_cell(band.shape), "partial ANDs"
    )
    overflow, count = _counter(builder, grows[band.diagonals.index(counted)], limit=limit)
    cells = EditRow(unequal=unequal, out=grows, is_up=row.is_up, not_down=row.not_down, free=free)

    for rows, inside in _alike_rows(band):
        each = LoopIndex("row", len(rows))
        compare = _compare(band, rows, inside, each=each, unequal=unequal, nodes=nodes)
        garbage = [Reset(part) for part in (grows, nodes) if part.size]
        builder.add(Repeat(each, (*in_stage(Stage.COMPARISON, compare), cells, *count, *garbage)))
    builder.add(Cnot(source=overflow, out=out, negate=True))


def _counter(builder: Builder, bit: Qubits, *, limit: int) -> tuple[Qubits, list[Step]]:
    """The top bit of a counter, and the steps that add `bit` to it until that top bit is set.

    The counter starts so that this happens just when the sum passes the limit.
    """
    low_bits = limit.bit_length()
    counter = builder.register("growth", low_bits + 1, "how often a diagonal has grown")
    start = 2**low_bits - 1 - limit
    builder.add(*(Not(counter[place]) for place in range(low_bits) if start >> place & 1))
    overflow = counter[-1]
    counts = builder.ancillas("counts", 1, "1 if the counter goes up")
    carries = builder.ancillas("carries", counter.size - 2, "partial ANDs")
    return overflow, [
        Not(overflow),
        And(a=bit, b=overflow, out=counts),
        Not(overflow),
        Increment(control=counts, counter=counter, carries=carries, down=NOTHING),
        Reset(counts),
    ]


def _alike_rows(band: Band) -> Iterator[tuple[range, range]]:
    """Runs of rows, each with the diagonals on which their cells lie inside the table."""
    columns = band.across.size // band.width

    def inside(row: int) -> range:
        return range(max(band.diagonals.start, -row), min(band.diagonals.stop, columns - row))

    for diagonals, group in groupby(range(band.rows), inside):
        rows = list(group)
        yield range(rows[0], rows[-1] + 1), diagonals


def _compare(
    band: Band, rows: range, inside: range, *, each: LoopIndex, unequal: Qubits, nodes: Qubits
) -> Repeat:
    """Compare the symbols of a row's cells. A cell outside the table may count as equal."""
    t = LoopIndex("diagonal", len(inside))
    width = band.width
    first = band.diagonals.index(inside.start)
    nodes_each = nodes_for_a_cell(band.shape)
    across = band.across[(rows.start + inside.start) * width :]
    across = across.moving(each, pitch=width, size=len(inside) * width)
    down = band.down[rows.start * band.row_width :]
    steps = comparison(
        band,
        across=across.moving(t, pitch=width, size=width),
        down=down.moving(each, pitch=band.row_width, size=band.row_width),
        out=unequal[first:][t],
        nodes=nodes[first * nodes_each :].moving(t, pitch=nodes_each, size=nodes_each),
    )
    return Repeat(t, steps)
