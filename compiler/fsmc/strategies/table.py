"""A given text as a table: look up a block of it, and move only that."""

from fsmc.ir.operators.layers import Copy, Flip
from fsmc.ir.operators.lookup import Lookup
from fsmc.ir.operators.scans import FoldedAnd
from fsmc.ir.operators.search import AtMost
from fsmc.ir.qubits import Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder


def reach(shape: Instance) -> tuple[int, int]:
    """How many symbols of x a search looks at from the index on, and the last index that fits."""
    n, window, slack = shape.sizes[0], shape.window or 0, shape.edits or 0
    return min(n, window + slack), n - window + slack


def best_block(shape: Instance, optimize: str) -> int:
    """How many bits of the index move the window within its block. The others pick the block."""
    (window, last), width = reach(shape), shape.alphabet.width

    def size(block: int) -> int:
        return min(shape.sizes[0], window + 2**block - 1)

    def toffolis(block: int) -> int:
        moved = sum(min(size(block), window + 2 * 2**i - 1) - 2**i for i in range(block))
        return 2 * max(0, (last >> block) - 1) + width * moved

    def depth(block: int) -> int:
        """Roughly: each row fans its control out and in."""
        return ((last >> block) + 2) * 2 * (size(block) * width).bit_length() + 2 * block

    blocks = range(last.bit_length() + 1)
    if optimize == "toffoli":
        return min(blocks, key=toffolis)
    if optimize == "balanced":
        return min(blocks, key=lambda block: (toffolis(block) + window * width) * depth(block))
    # One row takes the least depth, and rows of one window the fewest qubits.
    return blocks[-1] if optimize == "depth" else 0


def look_up(builder: Builder, width: int, last: int, out: Qubits, spare: int = 0) -> None:
    """out ^= the text from the start of the index's block on. `spare` asks for a longer path."""
    block, recipe = builder.recipe.block or 0, builder.recipe
    rows = (last >> block) + 1
    address = builder.index[block:][: (rows - 1).bit_length()]
    needed = max(1, address.size - 1)
    role = "1 along the way to the row that is looked up"
    builder.clean = builder.register("path", max(needed, spare), role, scratch=not spare)
    fans = recipe.fans_out and not recipe.literal
    fan = builder.register("row_fan", out.size * fans, "scratch: copies of a control", True)
    builder.add(
        Lookup(address, out, rows, width << block, builder.table, builder.clean[:needed], fan)
    )


def into_the_pattern(builder: Builder, width: int, last: int, out: Qubits) -> None:
    """An exact `find` on the lookup's path alone, which is clean again after it."""
    index, bits = builder.index, builder.y
    look_up(builder, width, last, bits, spare=index.size + 1)
    builder.add(Flip(bits))
    path = builder.clean
    if builder.can_pass(last):
        rungs = path[: AtMost.rung_count(index.size, last)]
        # The lowest rung is a mere copy, so it is soon clean again.
        builder.add(AtMost(index, last, path[-1], rungs), Copy(index[-rungs.size], path[0]))
    else:
        builder.add(Flip(path[-1]))
    builder.add(FoldedAnd(path[-1], bits, out, path[0]))
