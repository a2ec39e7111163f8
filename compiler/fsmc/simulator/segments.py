"""Cuts a search at the Hadamards on its index, into segments that keep basis states."""

from functools import cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from fsmc.simulator.netlist import INDEX_H, Netlist, as_rows

# The operations between two Hadamards. The edge of a loop parts them into several chunks.
Segment = tuple[bytes, ...]


class IndexHadamard(NamedTuple):
    """It acts on that `position` of the index, and comes from that `row` of the file's gates."""

    position: int
    row: int


class Leg(NamedTuple):
    """Segments and Hadamards that run `passes` times in a row."""

    items: list[Segment | IndexHadamard]
    passes: int


class Move(NamedTuple):
    """A segment, which may stand between two whole layers of Hadamards."""

    segment: Segment
    is_between_hadamards: bool


def legs_of(netlist: Netlist) -> tuple[list[Leg], Segment]:
    """The legs, of which every second one is a loop; and what follows the last Hadamard.

    A loop may start and end in the middle of an oracle, where the ancillas depend on the index. It
    is then turned until it starts at a Hadamard, so that no segment ends at such a place.
    """
    legs = [Leg([], passes=1)]
    shared: dict[bytes, bytes] = {}

    @cache
    def items_of(operations: bytes) -> list[Segment | IndexHadamard]:
        rows = as_rows(operations)
        items: list[Segment | IndexHadamard] = []
        done = 0
        for row in [*np.flatnonzero(rows[:, 0] == INDEX_H).tolist(), len(rows)]:
            if chunk := rows[done:row].tobytes():
                items.append((shared.setdefault(chunk, chunk),))
            if row < len(rows):
                *_, source, qubit = rows[row].tolist()
                items.append(IndexHadamard(netlist.index.index(qubit), source))
            done = row + 1
        return items

    for operations, passes in netlist.parts:
        items = items_of(operations)
        if passes == 1:
            _extend(legs[-1].items, items)
            continue
        has_loose_ends = len(items) > 2 and not any(
            isinstance(item, IndexHadamard) for item in (items[0], items[-1])
        )
        if has_loose_ends:
            head, *turned = items
            _extend(legs[-1].items, [head])
            _extend(turned, [head])
            legs += [Leg(turned, passes - 1), Leg(items[1:], passes=1)]
        else:
            legs += [Leg(items, passes), Leg([], passes=1)]
    last = legs[-1].items
    if last and not isinstance(ending := last[-1], IndexHadamard):
        last.pop()
        return legs, ending
    return legs, ()


def _extend(items: list[Segment | IndexHadamard], more: list[Segment | IndexHadamard]) -> None:
    """Two segments that meet become one."""
    for item in more:
        if (
            items
            and not isinstance(item, IndexHadamard)
            and not isinstance(items[-1], IndexHadamard)
        ):
            items[-1] = (*items[-1], *item)
        else:
            items.append(item)


def as_moves(items: list[Segment | IndexHadamard], index_bits: int) -> list[Move] | None:
    """None unless the Hadamards form pairs of whole layers, with one segment between each pair."""
    moves = []
    is_between_hadamards = False
    for _, group in groupby(items, lambda item: isinstance(item, IndexHadamard)):
        first, *others = group
        if not isinstance(first, IndexHadamard):
            moves.append(Move(first, is_between_hadamards))
            continue
        positions = [each.position for each in (first, *others) if isinstance(each, IndexHadamard)]
        if sorted(positions) != list(range(index_bits)):
            return None
        is_between_hadamards = not is_between_hadamards
    return None if is_between_hadamards else moves
