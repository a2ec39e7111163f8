"""The parts of a lookup in a table: decoding an address, and reading rows.

A table's bits decide only which CNOTs the two readers have.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from fsmc.ir.operators.operator import Operator
from fsmc.ir.program import Repeat, Step
from fsmc.ir.qubits import NOTHING, LoopIndex, Qubits
from fsmc.ir.stored import StoredRows
from fsmc.ir.subsets import SET_SIZES, SubsetWalk, subset_walk

# A larger table is read in several bands of columns, which bounds the memory for writing it.
MOST_COLUMNS_OF_SETS = 1 << 21


@dataclass
class Decoder(Operator):
    """out[r] = control and (address == r): the address in one-hot code, with an AND for each row.

    An address past the last row selects some other row.

    Args:
        control: one qubit, or NOTHING.
        copies: an ancilla for each row but the first, or NOTHING. They get copies of the address's
            bits, for logarithmic depth, and are left as garbage.
        uses_parity: save up to three ANDs, for a few more CNOTs. It takes no control.
    """

    reads = ("address", "control")
    ancillas = ("copies",)
    address: Qubits
    out: Qubits
    control: Qubits = NOTHING
    copies: Qubits = NOTHING
    uses_parity: bool = False

    def sizes_fit(self) -> bool:
        return (
            self.address.size == (self.out.size - 1).bit_length()
            and self.control.size <= (0 if self.uses_parity else 1)
            and self.copies.size in (0, self.out.size - 1)
        )


@dataclass
class ReadRow(Operator):
    """out ^= the first row of the table, where the control is 1. It has a CNOT for each 1.

    Args:
        control: one qubit; or a copy for each qubit of out, so that the CNOTs run in parallel.
        out: it may hold anything.
    """

    reads = ("control",)
    control: Qubits
    out: Qubits
    table: StoredRows

    def sizes_fit(self) -> bool:
        return self.out.size == self.table.width and self.control.size in (1, self.out.size)

    def label(self) -> str:
        return "read"


@dataclass
class ReadRows(Operator):
    """out ^= row r of the table, where `selectors[r]` is 1 and the other selectors are 0.

    The rows are taken in sets. In each column, the rows of a set that hold a 1 are a subset, and
    the column takes one CNOT from the parity of that subset's selectors. This is the method of the
    Four Russians, and `subsets.py` computes the parities in place.

    Args:
        selectors: a qubit for each row, and zeros that fill up the last set. With `copies`, all
            that stands so many times, and each copy serves its own share of the columns.
        out: it may hold anything.
    """

    reads = ("selectors",)
    selectors: Qubits
    out: Qubits
    table: StoredRows
    rows: int
    set_size: int
    copies: int = 1

    def walk(self) -> SubsetWalk:
        return subset_walk(self.set_size)

    def sizes_fit(self) -> bool:
        selectors = self.copies * selectors_for(self.rows, self.set_size)
        return self.out.size == self.table.width and self.selectors.size == selectors

    def label(self) -> str:
        return "read"


def selectors_for(rows: int, set_size: int) -> int:
    return math.ceil(rows / set_size) * set_size


def best_set_size(*, rows: int, width: int, room: float = math.inf) -> int:
    """The size with the fewest CNOTs for random bits, among those whose selectors fit in `room`."""

    def cnots(size: int) -> float:
        walk = (1 << size) - 1 - size
        back = size * (size - 1) / 2
        reads = width * (1 - 0.5**size)
        return math.ceil(rows / size) * (walk + back + reads)

    return min((size for size in SET_SIZES if selectors_for(rows, size) <= room), key=cnots)


def read_decoded(
    selectors: Qubits, *, out: Qubits, table: StoredRows, rows: int, copies: int = 1
) -> Iterator[Step]:
    """The readers of a whole table. Each copy of the selectors has room for the best set size."""
    room = selectors.size // copies
    set_size = best_set_size(rows=rows, width=table.width // copies, room=room)
    if copies == 1:
        selectors = selectors[: selectors_for(rows, set_size)]
    band = max(copies, MOST_COLUMNS_OF_SETS * set_size // rows)
    reader = partial(ReadRows, selectors=selectors, rows=rows, set_size=set_size, copies=copies)
    bands = LoopIndex("band", (table.width - 1) // band)
    if bands.passes:
        columns = out.moving(bands, pitch=band, size=band)
        yield Repeat(bands, (reader(out=columns, table=table.in_bands(bands, band)),))
    first = bands.passes * band
    yield reader(out=out[first:], table=table.columns(first, band))
