"""Strings within some edits of each other. docs/alignment.md says why it is right."""

from typing import NamedTuple

from fsmc.ir.operators.counting import EditBand
from fsmc.ir.operators.layers import Copy, Equal, Flip, Product
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Repeat
from fsmc.ir.qubits import Index, Qubits
from fsmc.strategies import counts
from fsmc.strategies.builder import Builder


class _Band(NamedTuple):
    """Where each diagonal grows, a plane for each; and the steps along the last row."""

    grows: tuple[Qubits, ...]
    rises: Qubits
    holds: Qubits


def whole(builder: Builder, x: Qubits, y: Qubits, width: int, edits: int, out: Qubits) -> None:
    """out = x is within `edits` of y. That is the cell at the end of one diagonal."""
    n, m = x.size // width, y.size // width
    spare = edits - abs(n - m)
    if edits >= max(n, m):
        builder.add(Flip(out))
    elif spare >= 0:
        # A path that strays further from the diagonals between its two ends cannot get back.
        low, high = min(0, n - m) - spare // 2, max(0, n - m) + spare // 2
        band = _band(builder, x, y, width, low, high)
        counts.at_most(builder, band.grows[n - m - low], spare, out)


def prefix(builder: Builder, x: Qubits, y: Qubits, width: int, inside: Qubits, out: Qubits) -> None:
    """out = some start of x is within k edits of y, where `inside` has 2k qubits.

    The shortest such start is taken to lie inside the text, and `inside` says which others do.
    """
    edits = inside.size // 2
    band = _band(builder, x, y, width, -edits, edits)
    falls = builder.register("falls", inside.size, "1 where a longer window has one edit fewer")
    builder.add(Flip(band.holds), Product(band.holds, inside, falls))
    # The shortest start takes k edits, and one more wherever its diagonal grows.
    fall = counts.deepest_fall(builder, falls, band.rises[:-1], falls.size)
    counts.reaches(builder, fall, counts.weight(builder, band.grows[0]), out)


def _band(builder: Builder, x: Qubits, y: Qubits, width: int, low: int, high: int) -> _Band:
    """The diagonals from `low` to `high`, with a row for each symbol of y.

    Left of the table, the first row is taken to fall towards it. That makes the band a rectangle,
    and what the padding holds changes no cell inside.
    """
    rows, steps = y.size // width, high - low
    cells = rows * (steps + 1)
    padded = builder.register("padded", (rows + steps) * width, "x, with room at both ends")
    inner = padded[-low * width :][: x.size]
    unequal = builder.register("unequal", cells, "1 where a cell's two symbols differ")
    nodes = builder.register("unequal_nodes", cells * (width - 2), "scratch: trees", True)
    t, each = Index("diagonal", steps + 1), nodes.size // (steps + 1)
    under, out = padded.window(t, width, y.size), unequal.window(t, rows, rows)
    tree = AndTree(under, out, nodes.window(t, each, each), width, width, negate=True)
    builder.add(Copy(x[: inner.size], inner), Repeat(t, (Equal(y, under), tree, Equal(y, under))))

    grows = builder.register("grows", cells, "1 where a cell exceeds the last on its diagonal")
    rises = builder.register("rises", steps, "1 where the step to the next diagonal is +1")
    holds = builder.register("holds", steps, "1 where it is not -1")
    free, left, above = (
        builder.register(name, cells - rows * fewer, "scratch: a cell's ANDs", scratch=True)
        for name, fewer in (("free", 2), ("from_left", 1), ("from_above", 1))
    )
    if high:
        builder.add(Flip(rises[-low:]), Flip(holds[-low:]))
    builder.add(EditBand(unequal, grows, rises, holds, free, left, above))
    return _Band(grows.planes(steps + 1), rises, holds)
