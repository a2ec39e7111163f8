"""The searches' oracles: move a string by the index, then ask a fixed matching question.

Each leaves `index` as it was, since a search goes on to measure it.
"""

from collections.abc import Callable

from fsmc.ir.operators.layers import Copy, Equal, Flip, Product
from fsmc.ir.operators.paper import Match, Rotation
from fsmc.ir.operators.search import AtMost, Shift, Thermometer
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question, throughout


def _pattern(builder: Builder, shape: Instance, out: Qubits) -> None:
    text, pattern, width = builder.x, builder.y, shape.alphabet.width

    def ask(out: Qubits) -> None:
        _to_front(builder, text, width, shape.sizes[1])
        builder.ask(throughout(text[: pattern.size], pattern, out, width))

    _where_it_fits(builder, shape.n - shape.sizes[1], ask, out)


def _palindrome(builder: Builder, shape: Instance, out: Qubits) -> None:
    text, width, d = builder.x, shape.alphabet.width, shape.window or 0
    front, back = text[: d // 2 * width], text[(d - d // 2) * width : d * width]

    def ask(out: Qubits) -> None:
        _to_front(builder, text, width, d)
        # Symbols are mirrored, but not the bits within them, hence a plane at a time.
        if builder.recipe.literal:
            mirror = builder.register("mirror", back.size, "the window's second half, backwards")
            builder.add(*(Copy(back[t::width][::-1], mirror[t::width]) for t in range(width)))
            builder.ask(throughout(front, mirror, out, width))
        else:
            builder.add(*(Equal(back[t::width][::-1], front[t::width]) for t in range(width)))
            builder.ask(throughout(back, front, out, width, compared=True))

    _where_it_fits(builder, shape.n - d, ask if d > 1 else lambda out: builder.add(Flip(out)), out)


def _where_it_fits(builder: Builder, last: int, ask: Callable[[Qubits], None], out: Qubits) -> None:
    """The answer of `ask`, unless the index is past the `last` at which the window fits."""
    index = builder.index
    if last + 1 == 2**index.size:
        ask(out)
        return
    found = builder.register("matches", 1, "1 if the window at the front matches")
    fits = builder.register("fits", 1, "1 if the window ends inside x")
    ask(found)
    count, borrows = AtMost.rung_count(index.size, last), builder.recipe.borrows
    rungs = builder.x[:count] if borrows else builder.register("over", count, "a comparison", True)
    builder.add(AtMost(index, last, fits, rungs, borrows), Product(found, fits, out))


def _common_substring(builder: Builder, shape: Instance, out: Qubits) -> None:
    """Turn the longer string in a ring of 2^k symbols, and ask SFSC of the shorter against it."""
    index, width = builder.index, shape.alphabet.width
    size = 2**index.size
    # A longer y must turn by -s, which is (not s) + 1. So its window starts one symbol late.
    late = int(builder.y.size > builder.x.size)
    longer, shorter = (builder.y, builder.x) if late else (builder.x, builder.y)
    n, m = longer.size // width, shorter.size // width
    ring = longer
    if n < size:
        ring = builder.register("ring", size * width, "the longer string, padded to 2^k symbols")
        builder.add(Copy(longer, ring[: longer.size]))

    inverted = [Flip(index)] * late
    builder.add(*inverted)
    _to_front(builder, ring, width, m + late, wraps=True)
    # One more qubit may be needed to borrow.
    spare = builder.recipe.borrows and ring.size == m
    below = builder.register("below", size + spare, "1 at each t below the turn of the ring")
    bits = tuple(_copies(builder, f"spread_{i}", index[i], 2**i) for i in range(index.size))
    builder.add(Thermometer(bits, below[:size]), *inverted)

    same = _agreements(builder, ring[late * width :][: shorter.size], shorter, width)
    # Place t of the ring now holds symbol t + turn of the string, unless that has wrapped round.
    wrapped, past_end = (below[: end - late][::-1][:m] for end in (size, n))
    role = "1 where the strings agree, with a 0 between the longer one's two ends"
    kept = builder.register("kept", m + (n == size), role)
    if n < size:
        inside = builder.register("inside", m, "1 where the ring holds a symbol")
        builder.add(Copy(past_end, inside, negate=True), Copy(wrapped, inside))
        builder.add(Product(same, inside, kept))
    else:
        # No padding parts the two ends, so what has wrapped moves up by one.
        builder.add(Product(same, wrapped, kept[1:]), Copy(kept[1:], same), Copy(same, kept[:m]))
    borrowed = (below if spare else ring)[: kept.size]
    builder.ask(Question(borrowed, kept, out, 1, shape.window, anywhere=True, compared=True))


def _agreements(builder: Builder, x: Qubits, y: Qubits, width: int) -> Qubits:
    """A qubit for each symbol, 1 where the strings agree."""
    if not builder.recipe.literal:
        return builder.equal_symbols(throughout(x, y, NOTHING, width))
    same = builder.register("same", x.size // width, "1 where the symbols agree")
    bits = builder.register("same_bits", x.size * (width > 1), "scratch: bits that agree", True)
    nodes = builder.register("same_nodes", same.size * (width - 2), "scratch: a tree", True)
    builder.add(Match(x, y, same, width, bits, nodes))
    return same


def _to_front(builder: Builder, text: Qubits, width: int, window: int, wraps: bool = False) -> None:
    """Bring the `window` symbols that start at the index to the front of `text`.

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
        if wraps or by + window * width <= text.size:
            controls = _copies(builder, f"fan_{i}", index[i], Shift.fan_size(part.size, by))
            changes = NOTHING
            if recipe.fresh:
                role = f"1 where a swap under bit {i} changed its qubits"
                changes = builder.register(f"changes_{i}", part.size - by, role, scratch=True)
            keep = part.size if recipe.whole_swaps else min(part.size, (window - 1) * width + by)
            builder.add(Shift(controls, part, by, keep, changes))


def _copies(builder: Builder, name: str, bit: Qubits, count: int) -> Qubits:
    """`count` copies of a bit of the index if depth matters, and otherwise the bit itself."""
    if count == 1 or not builder.recipe.fans_out:
        return bit
    copies = builder.register(name, count, f"copies of bit {bit.start} of the index")
    builder.add(FanOut(bit, copies))
    return copies


SEARCHES = {"find": _pattern, "lps": _palindrome, "lcs": _common_substring}
