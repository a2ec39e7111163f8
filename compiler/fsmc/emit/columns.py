"""Sorts the columns of a table by which rows of each set hold a 1 there."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided
from numpy.typing import NDArray

from fsmc.ir.operators.lookup import ReadRows
from fsmc.ir.stored import StoredRows


class Sets(NamedTuple):
    """All that the CNOTs of a `ReadRows` depend on."""

    table: StoredRows
    rows: int
    size: int
    copies: int

    @classmethod
    def of(cls, reader: ReadRows) -> "Sets":
        return cls(reader.table, reader.rows, reader.set_size, reader.copies)


def gates_of(sets: Sets, start: int, subset: int) -> tuple[list[int], list[int]]:
    """The controls and the targets for one subset, if the table starts at the bit `start`."""
    controls, targets, ends = _sorted_by_subset(sets, start)
    part = slice(ends[subset - 1], ends[subset])
    return controls[part].tolist(), targets[part].tolist()


@lru_cache(maxsize=256)
def counts_by_subset(sets: Sets) -> list[int]:
    """The gates of each subset, on all passes of the loops that move the table."""
    counts = np.zeros(2**sets.size, np.int64)
    for start in sets.table.starts():
        counts += np.bincount(_subsets(sets, start).ravel(), minlength=len(counts))
    return list(counts.tolist())


def counts_by_pass(sets: Sets) -> Iterator[int]:
    return (int(np.count_nonzero(_subsets(sets, start))) for start in sets.table.starts())


# A reader asks for all its subsets in a row, and an oracle has up to four readers.
@lru_cache(maxsize=4)
def _sorted_by_subset(sets: Sets, start: int) -> tuple[NDArray[Any], NDArray[Any], list[int]]:
    subsets = _subsets(sets, start)
    count, width = subsets.shape
    order = np.argsort(subsets, axis=None, kind="stable").astype(np.int32)
    which_set, targets = np.divmod(order, np.int32(width))
    which_copy = targets % sets.copies
    ends = np.bincount(subsets.ravel(), minlength=2**sets.size).cumsum()
    return which_copy * count + which_set, targets, ends.tolist()


def _subsets(sets: Sets, start: int) -> NDArray[Any]:
    """For each set and each column, the mask of the set's rows that hold a 1 there."""
    table = sets.table
    length = (sets.rows - 1) * table.pitch + table.width
    digits = table.bits[start : start + length].ljust(length, "0").encode()
    bits = np.frombuffer(digits, np.uint8) & 1
    rows = as_strided(bits, shape=(sets.rows, table.width), strides=(table.pitch, 1))
    subsets = rows[:: sets.size].astype(np.uint16)
    for k in range(1, sets.size):
        of_each_set = rows[k :: sets.size]
        subsets[: len(of_each_set)] |= of_each_set.astype(np.uint16) << k
    return subsets
