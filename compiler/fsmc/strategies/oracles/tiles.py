"""The oracle of `lcs` from tables: look up a stretch of each string, and ask SFSC of the two.

There is no rotation. Both stretches are XORed into one register, which then holds zeros wherever
they agree. A stretch may reach past its string, and `parts/padding.py` marks where it does.
"""

from dataclasses import replace

from fsmc.ir.operators.elementary import Not
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.ir.stored import StoredRows
from fsmc.problem.index.tiles import Tiles, Tiling
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.matching import ask
from fsmc.strategies.matchers.question import Question, whole_match
from fsmc.strategies.parts import padding
from fsmc.strategies.parts.index_range import at_most
from fsmc.strategies.parts.table import TableSize, look_up
from fsmc.strategies.recipe import Ancillas


def _tiling_of(interface: Interface) -> Tiling:
    assert isinstance(interface.index, Tiles)
    return interface.index.tiling


def table_size(shape: Instance, interface: Interface) -> TableSize:
    tiling = _tiling_of(interface)
    row_bits = tiling.stretch * padding.symbol_width(shape, tiling)
    return TableSize(rows=[tiling.x_rows, tiling.y_rows], row_bits=row_bits)


def oracle(builder: Builder, shape: Instance, out: Qubits) -> None:
    tiling = _tiling_of(builder.interface)
    a = builder.index[: tiling.a_bits]
    c = builder.index[tiling.a_bits :]
    block, same = _agreements(builder, shape, tiling, addresses={"x": a, "y": c})

    role = "the conditions of a match, the last two being that each table has the row"
    conditions = builder.register("conditions", 4 if shape.rule.limit else 3, role)
    shares_a_window = Question(
        x=_dirty_ancillas(builder, block, same),
        y=same,
        out=conditions[0],
        width=1,
        d=tiling.d,
        any_position=True,
        already_compared=True,
        mismatches=shape.rule.limit,
    )
    if shape.rule.limit:
        # Padding counts as mismatches. A window that runs into it is then no better than one that
        # is moved back inside the strings, so it only remains to ask whether any window fits there.
        width = shape.alphabet.width
        inside = builder.register("inside", same.size, "1 where neither stretch holds padding")
        with builder.stage(Stage.BOUNDS):
            builder.all_of(block[width:], out=inside, name="inside", width=2, pitch=width + 2)
        ask(builder, replace(shares_a_window, y=inside, out=conditions[1], mismatches=0))
    ask(builder, shares_a_window)
    at_most(builder, a, tiling.x_rows - 1, out=conditions[-2])
    at_most(builder, c, tiling.y_rows - 1, out=conditions[-1])
    with builder.stage(Stage.BOUNDS):
        builder.all_of(conditions, out=out, name="conditions")


def _agreements(
    builder: Builder, shape: Instance, tiling: Tiling, *, addresses: dict[str, Qubits]
) -> tuple[Qubits, Qubits]:
    """The bits in which the stretches agree, and a qubit for each symbol in which they do."""
    shape.rule.require_equality()
    width = padding.symbol_width(shape, tiling)
    role = "the XOR of a stretch of x and a stretch of y"
    block = builder.register("block", table_size(shape, builder.interface).row_bits, role)
    all_flags = []
    for key, rows, step in [
        ("x", tiling.x_rows, tiling.step),
        ("y", tiling.y_rows, tiling.step + 1),
    ]:
        bits = padding.padded_bits(builder, shape, tiling, key)
        flags = padding.flags_at_ends(builder, shape, tiling, key, step=step)
        reads = [(block, StoredRows(bits, width=block.size, pitch=step * width))]
        reads += [(each.qubits, each.table) for each in flags]
        look_up(builder, reads, address=addresses[key], rows=rows)
        all_flags += flags
    builder.add(Not(block))
    agree_in_bits = whole_match(NOTHING, block, out=NOTHING, width=width, already_compared=True)
    same = equal_symbols(builder, agree_in_bits)
    for each in all_flags:
        padding.clear_where_flagged(builder, same, each)
    return block, same


def _dirty_ancillas(builder: Builder, block: Qubits, same: Qubits) -> Qubits:
    """The block is no longer needed, unless its symbols are single bits and it is `same` itself."""
    if block.size > same.size:
        return block[: same.size]
    size = same.size if builder.recipe.ancillas is Ancillas.DIRTY else 0
    return builder.ancillas("rungs", size, "for the scan")
