"""Looks a given text up in a table (a QROM), in place of holding it in qubits."""

import random
from functools import lru_cache
from typing import NamedTuple

from fsmc.ir.operators.elementary import Not
from fsmc.ir.operators.lookup import (
    Decoder,
    ReadRow,
    best_set_size,
    read_decoded,
    selectors_for,
)
from fsmc.ir.operators.qrom import Qrom
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.ir.stored import Bits, LazyBits, StoredRows
from fsmc.problem.index.blocks import Blocks
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.recipe import Table

# Registers, each with the table whose row is XORed into it. The widest comes first.
Reads = list[tuple[Qubits, StoredRows]]


class TableSize(NamedTuple):
    """The rows of each table that is looked up, and the qubits that a row is read into."""

    rows: list[int]
    row_bits: int


def row_count(blocks: Blocks, shift_bits: int) -> int:
    """The rows of the table of x, if each serves 2^shift_bits values of the index."""
    return (blocks.last >> shift_bits) + 1


def row_length(blocks: Blocks, shift_bits: int) -> int:
    """The symbols in such a row. Rows overlap, as each holds all that its last windows cover."""
    text_length = blocks.setting.windows.text_length
    return min(text_length, blocks.span + ((1 << shift_bits) - 1) * blocks.size)


def bits_of(builder: Builder, shape: Instance, key: str) -> Bits:
    """Those of x or y. Fixed random bits stand in while circuits are compared without strings."""
    count = shape.x_bits if key == "x" else shape.y_bits
    return builder.tables.get(key) or LazyBits(_random_bits, (count,))


@lru_cache(maxsize=4)
def _random_bits(count: int) -> str:
    return format(random.Random(0).getrandbits(count), f"0{count}b")


def look_up_text(builder: Builder, shape: Instance, *, out: Qubits, reserve: int = 0) -> None:
    """out ^= the row of x that the high bits of the index address. `reserve` is as in `look_up`."""
    shift_bits = _table_of(builder).shift_bits
    blocks = builder.interface.blocks
    starts_in_row = 2**shift_bits * blocks.size
    bits = bits_of(builder, shape, "x")
    text = StoredRows(bits, width=out.size, pitch=starts_in_row * shape.alphabet.width)
    look_up(
        builder,
        [(out, text)],
        address=builder.index[shift_bits:],
        rows=row_count(blocks, shift_bits),
        reserve=reserve,
    )


@staged(Stage.LOOKUP)
def look_up(
    builder: Builder,
    reads: Reads,
    *,
    address: Qubits,
    rows: int,
    reserve: int = 0,
    uses_parity: bool = False,
) -> None:
    """Read the addressed row of each table. The address may have more bits than the rows need.

    A caller that needs clean ancillas afterwards can `reserve` them, and finds them in
    `builder.returned_ancillas`. The lookup uses them too. `uses_parity` is as in `Decoder`.
    """
    table = _table_of(builder)
    address = address[: (rows - 1).bit_length()]
    role = "ancillas that the lookup and the comparison use in turn"
    builder.returned_ancillas = builder.register("spare", reserve, role)
    if not table.stays_decoded:
        _walk(builder, reads, address=address, rows=rows)
    elif rows == 1:
        _read_the_only_row(builder, reads)
    else:
        _decode_and_read(builder, reads, address=address, rows=rows, uses_parity=uses_parity)


def _table_of(builder: Builder) -> Table:
    assert builder.recipe.table is not None
    return builder.recipe.table


def _walk(builder: Builder, reads: Reads, *, address: Qubits, rows: int) -> None:
    outs, tables = zip(*reads, strict=True)
    levels = max(1, address.size - 1)
    group = _table_of(builder).group
    with builder.on_loan():
        path = builder.returned_ancillas[:levels]
        if not path.size:
            path = builder.ancillas("path", levels, "the path through the tree of addresses")
        selectors = NOTHING
        if group > 1:
            size = selectors_for(group, best_set_size(rows=group, width=outs[0].size))
            selectors = builder.ancillas("selectors", size, "the address within a group of rows")
        builder.add(
            Qrom(
                address=address,
                out=outs,
                tables=tables,
                rows=rows,
                path=path,
                group=group,
                selectors=selectors,
            )
        )


def _read_the_only_row(builder: Builder, reads: Reads) -> None:
    for out, table in reads:
        size = out.size if _table_of(builder).copies_address else 1
        ones = builder.ancillas("ones", size, "controls that are 1, as the table has no address")
        builder.add(Not(ones), ReadRow(control=ones, out=out, table=table))


def _decode_and_read(
    builder: Builder, reads: Reads, *, address: Qubits, rows: int, uses_parity: bool
) -> None:
    """The selectors are left as garbage, so that uncomputing the row takes no further AND."""
    widest = reads[0][0].size
    # With so many copies, the controls are about as busy as the targets.
    copies = max(1, widest // rows) if _table_of(builder).copies_address else 1
    size = selectors_for(rows, best_set_size(rows=rows, width=widest // copies))
    role = "1 for the row of the table that the index addresses"
    selectors = builder.register("selectors", copies * size, role)
    builder.add(Decoder(address=address, out=selectors[:rows], uses_parity=uses_parity))
    builder.copy_along(selectors, size=size)
    for out, table in reads:
        used = copies if out.size == widest else 1
        builder.add(
            *read_decoded(selectors[: used * size], out=out, table=table, rows=rows, copies=used)
        )
