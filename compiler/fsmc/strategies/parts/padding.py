"""Keeps the windows of `lcs` from tables inside their strings.

A row of a table may reach past either end of its string, into padding. In general every symbol has
an extra bit that marks padding, and that bit costs an AND.

But rows start `step` symbols apart, so an end of the string falls only on every step-th place of a
row. A window that passes an end covers the first place outside it. One that lies wholly outside
covers such a place too, if it is at least a step long. So for an exact match, only those places
need a flag. With a step of 3, where ^ marks the places for the string's end:

    row 0    a b c d e f g h
    row 1    d e f g h i j .
    row 2    g h i j . . . .
               ^     ^     ^
"""

import math
from typing import NamedTuple

from fsmc.ir.operators.elementary import And, Cnot
from fsmc.ir.qubits import Qubits
from fsmc.ir.stages import Stage
from fsmc.ir.stored import Bits, LazyBits, StoredRows
from fsmc.problem.index.tiles import Tiling
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.parts.table import bits_of

# Each of the two strings has two ends.
_ENDS = 4


class Flags(NamedTuple):
    """The table is read into the qubits, which then say which of a row's `places` hold padding."""

    qubits: Qubits
    table: StoredRows
    places: slice


def flags_only_ends(shape: Instance, tiling: Tiling) -> bool:
    """Whether flags at the ends are enough, and take fewer ANDs than a bit for every symbol."""
    flags = _ENDS * math.ceil(tiling.stretch / tiling.step)
    return shape.rule.limit == 0 and tiling.step < tiling.d and flags < tiling.stretch


def symbol_width(shape: Instance, tiling: Tiling) -> int:
    """The bits of a symbol in a row. With mismatches, each string has an extra bit of its own."""
    if flags_only_ends(shape, tiling):
        return shape.alphabet.width
    return shape.alphabet.width + (2 if shape.rule.limit else 1)


def padded_bits(builder: Builder, shape: Instance, tiling: Tiling, key: str) -> Bits:
    """A string's bits with any extra ones, and enough padding for its first and its last row."""
    width = shape.alphabet.width
    extra_bits = symbol_width(shape, tiling) - width
    if extra_bits == 0:
        padding = "0" * width
    elif shape.rule.limit:
        padding = "0" * width + ("10" if key == "x" else "01")
    else:
        # The two paddings have different codes, so that they do not agree with each other either.
        padding = ("0" if key == "x" else "1") * width + "1"
    return LazyBits(_padded, (bits_of(builder, shape, key), width, padding, tiling.pairs - 1))


def _padded(bits: Bits, width: int, padding: str, margin: int) -> str:
    """Each symbol's bits are filled up with 0s to the length of the padding's."""
    symbols = bits[:]
    if len(padding) > width:
        wider = bytearray(b"0") * (len(symbols) // width * len(padding))
        for t in range(width):
            wider[t :: len(padding)] = symbols[t::width].encode()
        symbols = wider.decode()
    return "".join((padding * margin, symbols, padding * margin))


def flags_at_ends(
    builder: Builder, shape: Instance, tiling: Tiling, key: str, *, step: int
) -> list[Flags]:
    """For a string whose rows are `step` apart: the flags for its start and for its end, if any."""
    if not flags_only_ends(shape, tiling):
        return []
    margin = tiling.pairs - 1
    before_start = margin - 1
    after_end = margin + _length(shape, key)
    found = []
    for first in sorted({before_start % step, after_end % step}):
        count = len(range(first, tiling.stretch, step))
        role = f"1 where a place at which {key} can start or end holds padding"
        qubits = builder.register(f"outside_{key}", count, role)
        before, up_to_end = (len(range(first, end, step)) for end in (margin, after_end))
        after = (margin + tiling.stretch) // step + 1
        is_padding = LazyBits(_zeros_between_ones, (before, up_to_end - before, after))
        table = StoredRows(is_padding, width=count, pitch=1)
        found.append(Flags(qubits, table, places=slice(first, None, step)))
    return found


def _zeros_between_ones(before: int, zeros: int, after: int) -> str:
    return "1" * before + "0" * zeros + "1" * after


@staged(Stage.BOUNDS)
def clear_where_flagged(builder: Builder, same: Qubits, flags: Flags) -> None:
    flagged = same[flags.places]
    both = builder.ancillas("cleared", flagged.size, "1 where padding agreed by chance")
    builder.add(And(a=flagged, b=flags.qubits, out=both), Cnot(source=both, out=flagged))


def _length(shape: Instance, key: str) -> int:
    return shape.x_length if key == "x" else shape.y_length
