"""Strings within some edits of each other. docs/alignment.md says why it is right."""

from typing import NamedTuple

from fsmc.ir.operators.bases import Among
from fsmc.ir.operators.counting import EditBand
from fsmc.ir.operators.layers import Copy, Equal, Flip, Product
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Repeat, Step
from fsmc.ir.qubits import Index, Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies import counts
from fsmc.strategies.builder import Builder


class _Band(NamedTuple):
    """Where each diagonal grows, a plane for each; and the steps along the last row."""

    grows: tuple[Qubits, ...]
    rises: Qubits
    holds: Qubits


def whole(builder: Builder, x: Qubits, y: Qubits, shape: Instance, out: Qubits) -> None:
    """out = x is within `edits` of y. That is the cell at the end of one diagonal."""
    (n, m), edits = shape.sizes, shape.allowed
    spare = edits - abs(n - m)
    if edits >= max(n, m):
        builder.add(Flip(out))
    elif spare >= 0:
        # A path that strays further from the diagonals between its two ends cannot get back.
        low, high = min(0, n - m) - spare // 2, max(0, n - m) + spare // 2
        band = _band(builder, x, y, shape, low, high)
        counts.at_most(builder, band.grows[n - m - low], spare, out)


def prefix(
    builder: Builder, x: Qubits, y: Qubits, shape: Instance, inside: Qubits, out: Qubits
) -> None:
    """out = some start of x is within k edits of y, where `inside` has 2k qubits.

    The shortest such start is taken to lie inside the text, and `inside` says which others do.
    """
    edits = inside.size // 2
    band = _band(builder, x, y, shape, -edits, edits)
    falls = builder.register("falls", inside.size, "1 where a longer window has one edit fewer")
    builder.add(Flip(band.holds), Product(band.holds, inside, falls))
    # The shortest start takes k edits, and one more wherever its diagonal grows.
    fall = counts.deepest_fall(builder, falls, band.rises[:-1], falls.size)
    counts.reaches(builder, fall, counts.weight(builder, band.grows[0]), out)


def _band(builder: Builder, x: Qubits, y: Qubits, shape: Instance, low: int, high: int) -> _Band:
    """The diagonals from `low` to `high`, with a row for each symbol of y.

    Left of the table, the first row is taken to fall towards it. That makes the band a rectangle,
    and what the padding holds changes no cell inside.
    """
    rows, steps, width = shape.sizes[1], high - low, shape.alphabet.width
    cells = rows * (steps + 1)
    padded = builder.register("padded", (rows + steps) * width, "x, with room at both ends")
    inner = padded[-low * width :][: x.size]
    unequal = builder.register("unequal", cells, "1 where a cell's two symbols differ")
    each = rows * (width if shape.has_wildcards else max(0, width - 2))
    nodes = builder.register("unequal_nodes", each * (steps + 1), "scratch: partial ANDs", True)
    t = Index("diagonal", steps + 1)
    under, out = padded.window(t, width, rows * width), unequal.window(t, rows, rows)
    nodes = nodes.window(t, each, each)
    compare: tuple[Step, ...] = (Among(under, y, out, nodes, width, negate=True),)
    if not shape.has_wildcards:
        tree = AndTree(under, out, nodes, width, width, negate=True)
        compare = (Equal(y, under), tree, Equal(y, under))
    builder.add(Copy(x[: inner.size], inner), Repeat(t, compare))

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
