"""The oracle of `lcs`: turn the longer string in a ring, and ask SFSC of the shorter against it."""

from fsmc.ir.operators.layers import Copy, Flip, Product, Toggle
from fsmc.ir.operators.search import Thermometer
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder
from fsmc.strategies.fixed import ask
from fsmc.strategies.moving import copies, to_front
from fsmc.strategies.question import Question, throughout

_KEPT = "1 where the strings agree, with a 0 between the longer one's two ends"


def oracle(builder: Builder, shape: Instance, out: Qubits) -> None:
    index, width, d = builder.index, shape.alphabet.width, shape.window or 0
    size = 2**index.size
    # A longer y must turn by -s, which is (not s) + 1. So its window starts one symbol late.
    late = int(builder.y.size > builder.x.size)
    longer, shorter = (builder.y, builder.x) if late else (builder.x, builder.y)
    n, m = longer.size // width, shorter.size // width
    # Where any window will do, all that is asked is whether one fits.
    any_will_do = shape.allowed >= d
    allowed = 0 if any_will_do else shape.allowed
    ring = longer
    if n < size:
        ring = builder.register("ring", size * width, "the longer string, padded to 2^k symbols")
        builder.add(Copy(longer, ring[: longer.size]))

    inverted = [Flip(index)] * late
    builder.add(*inverted)
    if not any_will_do:
        to_front(builder, ring, width, m + late, size)
    # One more qubit may be needed to borrow.
    spare = builder.recipe.borrows and ring.size == m
    below = builder.register("below", size + spare, "1 at each t below the turn of the ring")
    bits = tuple(copies(builder, f"spread_{i}", index[i], 2**i) for i in range(index.size))
    builder.add(Thermometer(bits, below[:size]), *inverted)

    if any_will_do:
        builder.add(Flip(same := builder.register("same", m, "1 throughout")))
    else:
        front = ring[late * width :][: shorter.size]
        same = builder.equal_symbols(throughout(front, shorter, NOTHING, width))
    # Place t of the ring now holds symbol t + turn of the string, unless that has wrapped round.
    wrapped, past_end = (below[: end - late][::-1][:m] for end in (size, n))
    kept = builder.register("kept", m + max(0, allowed + 1 - (size - n)), _KEPT)
    if allowed:
        _keep_long_ends(builder, same, past_end, wrapped, d, kept)
    elif n < size:
        inside = builder.register("inside", m, "1 where the ring holds a symbol")
        builder.add(Copy(past_end, inside, negate=True), Copy(wrapped, inside))
        builder.add(Product(same, inside, kept))
    else:
        # No padding parts the two ends, so what has wrapped moves up by one.
        builder.add(Product(same, wrapped, kept[1:]), Copy(kept[1:], same), Copy(same, kept[:m]))
    borrowed = (below if spare else ring)[: kept.size]
    question = Question(borrowed, kept, out, 1, d, True, compared=True, mismatches=allowed)
    ask(builder, question)


def _keep_long_ends(
    builder: Builder, same: Qubits, past_end: Qubits, wrapped: Qubits, d: int, kept: Qubits
) -> None:
    """Copy the agreements of the string's two ends, each only if it is as long as a window.

    `kept` has room to part them by more zeros than a window may hold. A window that runs into
    those is then no better than one moved back inside.
    """
    first = builder.register("first", same.size, "1 along the end that has not wrapped")
    second = builder.register("second", same.size, "1 along the end that has")
    builder.add(Copy(past_end[d - 1 :], first[d - 1 :], negate=True))
    builder.add(Copy(wrapped[::-1][d - 1 :], second[::-1][d - 1 :]))
    builder.add(*(FanOut(end[d - 1], end[: d - 1]) for end in (first, second[::-1])))
    builder.add(Product(same, first, kept[: same.size]), Toggle(same, second, kept[-same.size :]))
