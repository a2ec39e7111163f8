"""The oracle of `find` with both strings in tables. Nothing is shifted.

The pattern is repeated end to end, and laid along a row of the text at the index's offset. So each
symbol of the row is compared once.
"""

from fsmc.ir.operators.comb import CombScan
from fsmc.ir.operators.elementary import And, Cnot, Xnor
from fsmc.ir.operators.lookup import Decoder, best_set_size, read_decoded, selectors_for
from fsmc.ir.program import Repeat
from fsmc.ir.qubits import NOTHING, LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.ir.stored import Bits, LazyBits, StoredRows
from fsmc.problem.index.comb import Comb
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.question import whole_match
from fsmc.strategies.parts.index_range import at_most, can_exceed
from fsmc.strategies.parts.table import TableSize, bits_of, look_up


def _comb_of(interface: Interface) -> Comb:
    assert isinstance(interface.index, Comb)
    return interface.index


def table_size(shape: Instance, interface: Interface) -> TableSize:
    """That of the text. The pattern's table is the same in every recipe."""
    comb = _comb_of(interface)
    return TableSize(rows=[comb.rows], row_bits=comb.row_length * shape.alphabet.width)


def oracle(builder: Builder, shape: Instance, out: Qubits) -> None:
    shape.rule.require_equality()
    # `edits = 0` asks for indels but allows none. Any higher limit has been refused.
    shape.rule.require_pairing(problem="find", implemented=["indels"])
    comb = _comb_of(builder.interface)
    offset = builder.index[: comb.offset_bits]
    address = builder.index[comb.offset_bits :]
    start, pattern = _rotated_pattern(builder, shape, offset)
    same = _agreements(builder, shape, address=address, pattern=pattern)

    # A decoder selects some other row for a value that is too large.
    limits = [(offset, comb.period - 1), (address, comb.rows - 1)]
    limits = [(value, last) for value, last in limits if can_exceed(value, last)]
    if not limits:
        _any_tooth(builder, same, offset=offset, start=start, out=out)
        return
    role = "whether a window matches, and whether the tables have the rows"
    conditions = builder.register("conditions", 1 + len(limits), role)
    _any_tooth(builder, same, offset=offset, start=start, out=conditions[0])
    for place, (value, last) in enumerate(limits, start=1):
        at_most(builder, value, last, out=conditions[place])
    with builder.stage(Stage.BOUNDS):
        builder.all_of(conditions, out=out, name="conditions")


@staged(Stage.LOOKUP)
def _rotated_pattern(builder: Builder, shape: Instance, offset: Qubits) -> tuple[Qubits, Qubits]:
    """The offset in one-hot code, and the pattern with its first symbol moved to that place."""
    m = shape.y_length
    width = shape.alphabet.width
    pattern = builder.register("pattern", shape.y_bits, "y, rotated by the offset")
    size = selectors_for(m, best_set_size(rows=m, width=pattern.size))
    selectors = builder.register("offsets", size, "1 for the offset, with the largest first")
    start = selectors[:m][::-1]
    # Row r starts at symbol r + 1 of the pattern written twice. It is rotated by m - 1 - r.
    bits = LazyBits(_twice, (bits_of(builder, shape, "y"),))
    rotations = StoredRows(bits, width=pattern.size, pitch=width, start=width)
    builder.add(
        Decoder(address=offset, out=start, uses_parity=True),
        *read_decoded(selectors, out=pattern, table=rotations, rows=m),
    )
    return start, pattern


def _twice(bits: Bits) -> str:
    return bits[:] * 2


def _agreements(builder: Builder, shape: Instance, *, address: Qubits, pattern: Qubits) -> Qubits:
    """A qubit for each symbol of the row, which is 1 where it agrees with the repeated pattern."""
    comb = _comb_of(builder.interface)
    width = shape.alphabet.width
    block = builder.register("block", table_size(shape, builder.interface).row_bits, "a row of x")
    bits = bits_of(builder, shape, "x")
    reads = [(block, StoredRows(bits, width=block.size, pitch=comb.starts_in_a_row * width))]
    end_in_last_row = shape.x_length - (comb.rows - 1) * comb.starts_in_a_row
    is_last = NOTHING
    if end_in_last_row < comb.row_length:
        is_last = builder.register("last_row", 1, "1 for the last row, which passes the end of x")
        reads.append((is_last, StoredRows("1".zfill(comb.rows), width=1, pitch=1)))
    look_up(builder, reads, address=address, rows=comb.rows, uses_parity=True)

    periods, rest = divmod(block.size, pattern.size)
    j = LoopIndex("period", periods)
    period = block.moving(j, pitch=pattern.size, size=pattern.size)
    builder.add(Repeat(j, (Xnor(x=pattern, y=period),)))
    if rest:
        builder.add(Xnor(x=pattern[:rest], y=block[-rest:]))
    agree_in_bits = whole_match(NOTHING, block, out=NOTHING, width=width, already_compared=True)
    same = equal_symbols(builder, agree_in_bits)
    if is_last.size:
        # Each window that passes the end of x holds one of these places.
        _clear(builder, same[end_in_last_row :: comb.period], where=is_last)
    return same


@staged(Stage.BOUNDS)
def _clear(builder: Builder, places: Qubits, *, where: Qubits) -> None:
    cleared = builder.ancillas("cleared", places.size, "agreements past the end of x")
    k = LoopIndex("place", places.size)
    builder.add(
        Repeat(k, (And(a=places[k], b=where, out=cleared[k]),)),
        Cnot(source=cleared, out=places),
    )


@staged(Stage.SCAN)
def _any_tooth(
    builder: Builder, same: Qubits, *, offset: Qubits, start: Qubits, out: Qubits
) -> None:
    windows = same.size // start.size
    test_size = offset.size + 1
    chain = builder.ancillas("chain", same.size + 1, "the running AND since the last tooth")
    tests = builder.register("tests", windows * test_size, "all ones for a window that matches")
    builder.add(CombScan(same=same, offset=offset, start=start, out=tests, chain=chain))
    if windows == 1:
        builder.all_of(tests, out=out, name="tests")
        return
    hits = builder.register(
        "hit", windows, "1 for a window that matches, unless the one before did"
    )
    builder.all_of(tests, out=hits, name="tests", width=test_size)
    # Neighbouring hits exclude each other, so their OR is an XOR.
    builder.add(Cnot(source=hits[1::2], out=hits[:-1:2]))
    if windows == 2:
        builder.add(Cnot(source=hits[0], out=out))
    else:
        builder.any_of(hits[::2], out=out)
