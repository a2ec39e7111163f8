"""Brings the window that starts at the index to the front, where it can be compared."""

from fsmc.ir.operators.operator import Displacement
from fsmc.ir.operators.paper import Rotation
from fsmc.ir.operators.search import ControlledShift
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.parts.table import look_up_text, row_length
from fsmc.strategies.recipe import Swaps


def text_at_index(builder: Builder, shape: Instance) -> Qubits:
    """The part of x that the windows of the index's block cover. By default, that is one window.

    What lies past the end of x is garbage, and so is all of it if the index is past the last block.
    """
    blocks = builder.interface.blocks
    width = shape.alphabet.width
    table = builder.recipe.table
    if table is None:
        text = builder.x
        largest = blocks.last
    else:
        role = "the row of the table, a part of x, that holds the window"
        text = builder.register("block", row_length(blocks, table.shift_bits) * width, role)
        look_up_text(builder, shape, out=text)
        largest = min(blocks.last, 2**table.shift_bits - 1)
    if table is None or table.shift_bits > 0:
        shift_by(
            builder,
            text,
            builder.index,
            unit=blocks.size * width,
            width=width,
            keep=blocks.span * width,
            largest=largest,
        )
    return text[: blocks.span * width]


@staged(Stage.SHIFT)
def shift_by(
    builder: Builder, text: Qubits, index: Qubits, *, unit: int, width: int, keep: int, largest: int
) -> None:
    """Bring the `keep` qubits from index * unit on to the front, for any index up to `largest`.

    It is a barrel shifter that starts with the highest bit. When bit i has its turn, only the first
    keep + (2^(i+1) - 1) * unit qubits can still reach the front, so only those are moved. A symbol
    has `width` qubits. For a window of two symbols and the index 5:

                         a b c d e f g h
        bit 2 is set     e f g h . . . .
        bit 1 is clear   e f g . . . . .
        bit 0 is set     f g . . . . . .
    """
    swaps = builder.recipe.shifter.swaps
    if swaps is Swaps.ROTATION:
        _rotate_by(builder, text, index, unit=unit, width=width)
        return
    for i in reversed(range(min(index.size, largest.bit_length()))):
        distance = 2**i * unit
        part = text[: keep + 2 * distance - unit]
        copies = ControlledShift.fan_size(part.size, distance)
        controls = controls_from(builder, index[i], name=f"fan_{i}", copies=copies)
        changes = NOTHING
        if swaps is Swaps.AND:
            role = f"1 where a swap under bit {i} of {index.register} changed its qubits"
            changes = builder.ancillas(f"changes_{i}", part.size - distance, role)
        needed = part.size
        if swaps is not Swaps.FREDKIN:
            needed = min(part.size, keep + distance - unit)
        shift = ControlledShift(
            controls=controls, target=part, by=distance, keep=needed, changes=changes
        )
        shift.moves = Displacement(index[i], symbols=distance // width)
        builder.add(shift)


def _rotate_by(builder: Builder, text: Qubits, index: Qubits, *, unit: int, width: int) -> None:
    """As in the literature: rotate the whole text to the left, for each bit of the index."""
    fan = builder.ancillas("turn_fan", text.size // 2, "copies of a control")
    for i in range(index.size):
        to_the_right = (-(2**i) * unit) % text.size
        if to_the_right:
            rotation = Rotation(control=index[i], target=text, shift=to_the_right, fan=fan)
            rotation.moves = Displacement(index[i], symbols=2**i * unit // width)
            builder.add(rotation)


def controls_from(builder: Builder, bit: Qubits, *, name: str, copies: int) -> Qubits:
    """Copies of a bit of the index if the recipe makes any, and otherwise the bit itself."""
    if copies == 1 or not builder.recipe.shifter.copies_control:
        return bit
    fan = builder.register(name, copies, f"copies of bit {bit.start} of {bit.register}")
    builder.add(FanOut(control=bit, out=fan))
    return fan
