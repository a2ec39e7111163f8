"""Brings the window that starts at the index to where it can be compared."""

from fsmc.ir.operators.paper import Rotation
from fsmc.ir.operators.search import Shift
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.table import look_up


def window_at(builder: Builder, width: int, window: int, last: int) -> Qubits:
    """The `window` symbols of x from the index on. Past x's end, or past `last`, anything."""
    text, block = builder.x, builder.recipe.block
    if block is not None:
        size = min(len(builder.table), (window + 2**block - 1) * width)
        text = builder.register("block", size, "the block of x that the index points into")
        look_up(builder, width, last, text)
        last = min(last, 2**block - 1)
    if block != 0:
        to_front(builder, text, width, window, last)
    return text[: window * width]


def to_front(builder: Builder, text: Qubits, width: int, window: int, last: int) -> None:
    """Bring the `window` symbols that start at the index to the front, for an index to `last`.

    Going from the highest bit down, only the first window + 2^(i+1) - 1 symbols can still get
    there when bit i has its turn. The literature rotates them all.
    """
    index, recipe = builder.index, builder.recipe
    if recipe.literal:
        fan = builder.register("turn_fan", text.size // 2, "scratch: copies of a control", True)
        turns = [(i, -(2**i) * width % text.size) for i in range(index.size)]
        builder.add(*(Rotation(index[i], text, by, fan) for i, by in turns if by))
        return
    for i in reversed(range(index.size)):
        by, part = 2**i * width, text[: (window + 2 ** (i + 1) - 1) * width]
        if 2**i <= last:
            controls = copies(builder, f"fan_{i}", index[i], Shift.fan_size(part.size, by))
            changes = NOTHING
            if recipe.fresh:
                role = f"1 where a swap under bit {i} changed its qubits"
                changes = builder.register(f"changes_{i}", part.size - by, role, scratch=True)
            keep = part.size if recipe.whole_swaps else min(part.size, (window - 1) * width + by)
            builder.add(Shift(controls, part, by, keep, changes))


def copies(builder: Builder, name: str, bit: Qubits, count: int) -> Qubits:
    """`count` copies of a bit of the index if depth matters, and otherwise the bit itself."""
    if count == 1 or not builder.recipe.fans_out:
        return bit
    fan = builder.register(name, count, f"copies of bit {bit.start} of the index")
    builder.add(FanOut(bit, fan))
    return fan
