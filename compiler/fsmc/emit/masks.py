"""Says which gates of a layer are present, from the classical table of its operator."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, repeat
from typing import NamedTuple

from fsmc.ir.operators.lookup import ReadRows
from fsmc.ir.stored import StoredRows


class Mask:
    """A gate at each position where the first row of a table has a 1."""

    def __init__(self, table: StoredRows) -> None:
        self.table = table

    def row(self, loop_values: dict[str, int]) -> str:
        start = self.table.start_at(loop_values) - self.table.start
        return self._bits[start : start + self.table.width]

    @cached_property
    def gates(self) -> int:
        """Those on all passes of the loops that move the table."""
        table = self.table
        if not table.drift:
            return self._bits.count("1")
        # Rows may overlap by far more than they move, so their 1s are not counted again and again.
        starts = [start - table.start for start in table.starts()]
        cuts = sorted({*starts, *(start + table.width for start in starts)})
        # These are the 1s from each cut to the next, and then all those before each cut.
        between = map(self._bits.count, repeat("1"), [0, *cuts], cuts)
        before = dict(zip(cuts, accumulate(between), strict=True))
        return sum(before[start + table.width] - before[start] for start in starts)

    def gates_in_parts(self) -> Iterator[int]:
        yield self.gates

    @cached_property
    def _bits(self) -> str:
        """All the bits that the row covers on any pass."""
        table = self.table
        length = table.width + sum((index.passes - 1) * bits for index, bits in table.drift)

        def bits_from(start: int) -> str:
            return table.bits[start : start + length].ljust(length, "0")

        if not table.differences:
            return bits_from(table.start)
        # Python's integers work on all the digits of a long string at once.
        both = int(bits_from(table.start), 2) ^ int(bits_from(table.start + table.pitch), 2)
        return format(both, f"0{length}b")


class Selection(NamedTuple):
    """A gate from each set of a reader's rows, into each column in which its 1s are `subset`."""

    reader: ReadRows
    subset: int

    @property
    def table(self) -> StoredRows:
        return self.reader.table

    def positions(self, loop_values: dict[str, int]) -> tuple[list[int], list[int]]:
        """For each gate, its place among the layer's controls, and among its targets."""
        from fsmc.emit import columns  # It imports NumPy, which is slow.

        sets = columns.Sets.of(self.reader)
        return columns.gates_of(sets, self.table.start_at(loop_values), self.subset)

    @property
    def gates(self) -> int:
        """Those on all passes of the loops that move the table."""
        from fsmc.emit import columns

        return columns.counts_by_subset(columns.Sets.of(self.reader))[self.subset]

    def gates_in_parts(self) -> Iterator[int]:
        """The first subset gives those of all its reader's subsets, for each pass in turn."""
        from fsmc.emit import columns

        if self.subset == 1:
            yield from columns.counts_by_pass(columns.Sets.of(self.reader))


def passes_of(table: StoredRows) -> int:
    return math.prod(index.passes for index, _ in table.drift)
