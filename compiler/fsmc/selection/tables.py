"""The ways to look a text up, and what can be said of their costs without building a circuit.

The index is split between the address of a table's row and the shift within that row. Longer rows
mean fewer rows to decode, but more qubits and more swaps.
"""

from collections.abc import Callable, Iterator

from fsmc.problem.index.base import Index
from fsmc.problem.index.comb import Comb
from fsmc.problem.index.tiles import Tiles
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.strategies.oracles import comb, tiles
from fsmc.strategies.parts.table import TableSize, row_count, row_length
from fsmc.strategies.recipe import Table

GROUPS = (8, 16, 32, 64, 128, 256)
# In a narrower row, a group's decoder takes more CNOTs than its sets save.
FEWEST_BITS_FOR_GROUPS = 16
# In a longer text, the shallowest table is always one that is decoded and read in parallel.
MOST_BITS_FOR_A_SHALLOW_WALK = 64
# Each bit of the address saves a stage of the shift, but doubles the decoder's depth. That pays up
# to about so many rows where a Toffoli takes many layers, and hardly at all where it takes one.
MOST_ROWS_IN_CLIFFORD_T = 64
MOST_ROWS_IN_TOFFOLIS = 4
_FIXED_SIZES: dict[type[Index], Callable[[Instance, Interface], TableSize]] = {
    Tiles: tiles.table_size,
    Comb: comb.table_size,
}


class Tables:
    """The tables for one shape."""

    def __init__(self, shape: Instance, interface: Interface, *, decomposes_toffolis: bool) -> None:
        self.shape = shape
        self.interface = interface
        self._decomposes_toffolis = decomposes_toffolis
        # If both strings are looked up, the index fixes the rows, and nothing is shifted.
        self._fixed = None
        if interface.index and interface.looks_up_y:
            self._fixed = _FIXED_SIZES[type(interface.index)](shape, interface)
        self.shifts = range(1 if self._fixed else interface.blocks.last.bit_length() + 1)
        self._swaps = [0]
        for i in self.shifts[:-1]:
            swapped_symbols = row_length(interface.blocks, i + 1) - (interface.blocks.size << i)
            self._swaps.append(self._swaps[-1] + swapped_symbols * shape.alphabet.width)

    def rows(self, table: Table) -> list[int]:
        """Those of each string that is looked up."""
        if self._fixed:
            return self._fixed.rows
        return [row_count(self.interface.blocks, table.shift_bits)]

    def row_bits(self, table: Table) -> int:
        if self._fixed:
            return self._fixed.row_bits
        return row_length(self.interface.blocks, table.shift_bits) * self.shape.alphabet.width

    def toffolis(self, table: Table) -> int:
        """Those of the lookup and the shift in one evaluation. A walk uncomputes its own ANDs."""
        ands = sum(max(0, rows - 2) for rows in self.rows(table))
        return (ands if table.stays_decoded else 2 * ands) + self._swaps[table.shift_bits]

    def qubits_kept(self, table: Table) -> int:
        """At least so many qubits are still in use after the lookup."""
        return self.row_bits(table) + (sum(self.rows(table)) if table.stays_decoded else 0)

    def all(self) -> Iterator[Table]:
        for shift_bits in self.shifts:
            walk = Table(shift_bits)
            rows = max(self.rows(walk))
            row_bits = self.row_bits(walk)
            yield walk
            if row_bits >= FEWEST_BITS_FOR_GROUPS:
                yield from (Table(shift_bits, group=group) for group in GROUPS if group < rows)
            yield Table(shift_bits, stays_decoded=True)
            if (parallel := self._parallel(shift_bits)).copies_address:
                yield parallel

    def with_fewest_toffolis(self) -> list[Table]:
        plain = [table for table in self.all() if not table.copies_address]
        fewest = min(map(self.toffolis, plain))
        return [table for table in plain if self.toffolis(table) == fewest]

    def narrow(self) -> list[Table]:
        """The shortest rows, and any whose extra bits are made up for by a shorter path."""
        shortest = self.row_bits(Table(0))
        walks = map(Table, self.shifts)
        return [walk for walk in walks if self.row_bits(walk) - shortest <= walk.shift_bits]

    def shallow(self) -> list[Table]:
        if self._fixed or self.shape.x_bits <= MOST_BITS_FOR_A_SHALLOW_WALK:
            return list(self.all())
        most_rows = MOST_ROWS_IN_CLIFFORD_T if self._decomposes_toffolis else MOST_ROWS_IN_TOFFOLIS
        tables = map(self._parallel, self.shifts)
        return [table for table in tables if max(self.rows(table)) <= most_rows]

    def balanced(self) -> list[Table]:
        return [min(map(self._parallel, self.shifts), key=self._toffolis_times_depth)]

    def _parallel(self, shift_bits: int) -> Table:
        table = Table(shift_bits, stays_decoded=True)
        return table._replace(copies_address=self.row_bits(table) >= 2 * min(self.rows(table)))

    def _toffolis_times_depth(self, table: Table) -> int:
        """An estimate. A row takes about one layer, and each bit of the index about three."""
        shape = self.shape
        interface = self.interface
        depth = max(self.rows(table)) + 3 * interface.index_bits + self.row_bits(table).bit_length()
        comparisons = self.row_bits(table)
        if not self._fixed:
            comparisons = interface.blocks.size * shape.windows.longest * shape.alphabet.width
        return (self.toffolis(table) + comparisons) * depth
