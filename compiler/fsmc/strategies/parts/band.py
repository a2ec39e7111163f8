"""Fills in a band of diagonals of the table of edit distances.

The table has a row for each symbol of one string, and a column for each symbol of the other.
Diagonal t holds the cells whose column minus row is t.

Neighbouring cells differ by -1, 0 or +1, so only those steps are stored. A cell is greater than the
one before it on its diagonal ("it grows") unless its symbols agree or a step into it is -1.
"""

from typing import NamedTuple

from fsmc.ir.operators.counting import EditBand
from fsmc.ir.operators.dna import BaseInSet
from fsmc.ir.operators.elementary import Cnot, Not, Xnor
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Repeat, Step
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder, staged


class RowSteps(NamedTuple):
    """A row of the band. For each step to the next diagonal: it is +1, and it is not -1."""

    is_up: Qubits
    not_down: Qubits


class Band(NamedTuple):
    """`across` is the string that gives the columns, and `down` the one that gives the rows."""

    across: Qubits
    down: Qubits
    shape: Instance
    diagonals: range

    @property
    def width(self) -> int:
        """The qubits of a symbol of `across`."""
        return self.shape.alphabet.width

    @property
    def row_width(self) -> int:
        """The qubits of a symbol of `down`."""
        return self.shape.y_alphabet.width

    @property
    def rows(self) -> int:
        return self.down.size // self.row_width

    def columns_of(self, rows: range) -> range:
        """The symbols of `across` that some rows are compared with. They may lie outside it."""
        return range(rows.start + self.diagonals[0], rows.stop + self.diagonals[-1])


def set_first_row(builder: Builder, band: Band, row: RowSteps) -> None:
    """Row 0 rises by 1 in every step to the right of the table's corner.

    It is extended to the left of the table, where it is taken to fall towards the corner. That
    makes the band a rectangle, and what the padding holds changes no cell inside the table.
    """
    if band.diagonals[-1] > 0:
        corner = band.diagonals.index(0)
        builder.add(Not(row.is_up[corner:]), Not(row.not_down[corner:]))


def fill_in(
    builder: Builder, band: Band, row: RowSteps, *, rows: range, each: LoopIndex | None = None
) -> dict[int, Qubits]:
    """Fill in some rows, and update `row` from the one above them to their last.

    Inside a loop `each`, the rows move down by their number on each pass. Returns, for each
    diagonal, the qubits that say where it grows.
    """
    count = len(rows)
    steps = len(band.diagonals) - 1
    unequal = _compare_cells(builder, band, rows, each or LoopIndex("once", 1))
    role = "1 where a cell is greater than the one before it on its diagonal"
    grows = builder.register("grows", unequal.size, role)
    role = "the ANDs of each cell"
    builder.add(
        EditBand(
            unequal=unequal,
            out=grows,
            is_up=row.is_up,
            not_down=row.not_down,
            free=builder.ancillas("free", count * (steps - 1), role),
            from_left=builder.ancillas("from_left", count * steps, role),
            from_above=builder.ancillas("from_above", count * steps, role),
        )
    )
    return dict(zip(band.diagonals, grows.split(len(band.diagonals)), strict=True))


@staged(Stage.COMPARISON)
def _compare_cells(builder: Builder, band: Band, rows: range, each: LoopIndex) -> Qubits:
    """For one diagonal after another, a qubit for each cell that says that its symbols differ."""
    count = len(rows)
    width = band.width
    diagonals = len(band.diagonals)
    down = band.down[rows.start * band.row_width :]
    down = down.moving(each, pitch=count * band.row_width, size=count * band.row_width)

    columns = band.columns_of(rows)
    role = "a copy of the string across the table, with padding at both ends"
    padded = builder.register("padded", len(columns) * width, role)
    copy = padded[max(0, -columns.start) * width :]
    inside = band.across[max(0, columns.start) * width :]
    inside = inside.moving(each, pitch=count * width, size=copy.size)
    if inside.size:
        builder.add(Cnot(source=inside, out=copy[: inside.size]))

    unequal = builder.register("unequal", count * diagonals, "1 where a cell's symbols differ")
    nodes_each = count * nodes_for_a_cell(band.shape)
    all_nodes = builder.ancillas("unequal_nodes", nodes_each * diagonals, "partial ANDs")
    t = LoopIndex("diagonal", diagonals)
    text = padded.moving(t, pitch=width, size=count * width)
    out = unequal.moving(t, pitch=count, size=count)
    nodes = all_nodes.moving(t, pitch=nodes_each, size=nodes_each)
    builder.add(Repeat(t, comparison(band, across=text, down=down, out=out, nodes=nodes)))
    return unequal


def comparison(
    band: Band, *, across: Qubits, down: Qubits, out: Qubits, nodes: Qubits
) -> tuple[Step, ...]:
    """out[i] = (symbol i of `across` differs from symbol i of `down`). Both stay as they are."""
    rule = band.shape.rule
    width = band.width
    if rule.wildcards:
        rule.require_equality(unless=["wildcards"])
        return (BaseInSet(text=across, sets=down, out=out, nodes=nodes, width=width, negate=True),)
    rule.require_equality()
    return (
        Xnor(x=down, y=across),
        AndTree(source=across, out=out, nodes=nodes, width=width, pitch=width, negate=True),
        Xnor(x=down, y=across),
    )


def nodes_for_a_cell(shape: Instance) -> int:
    """The ancillas that comparing two symbols takes."""
    width = shape.alphabet.width
    return width if shape.rule.wildcards else max(0, width - 2)
