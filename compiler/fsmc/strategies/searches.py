"""The oracles of `find` and `lps`: move the text by the index, then ask a fixed matching question.

Each leaves `index` as it was, since a search goes on to measure it.
"""

from collections.abc import Callable

from fsmc.ir.operators.layers import Copy, Equal, Flip, Product
from fsmc.ir.operators.search import AtMost
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies import bases, edits, table
from fsmc.strategies.builder import Builder
from fsmc.strategies.fixed import ask
from fsmc.strategies.moving import window_at
from fsmc.strategies.question import throughout


def pattern(builder: Builder, shape: Instance, out: Qubits) -> None:
    (window, last), width, slack = table.reach(shape), shape.alphabet.width, shape.edits or 0
    # With the fewest qubits, the window is not held at all, but XORed into the pattern.
    plain = not (slack or shape.other_strand or shape.has_wildcards)
    in_place = builder.recipe.borrows and builder.recipe.block == 0 and plain
    if in_place and not shape.allowed:
        table.into_the_pattern(builder, width, last, out)
        return

    def matches(out: Qubits) -> None:
        if in_place:
            table.look_up(builder, width, last, builder.y)
            builder.add(Flip(builder.y))
            ask(builder, throughout(NOTHING, builder.y, out, width, shape.allowed, compared=True))
            return
        text = window_at(builder, width, window, last)
        patterns, found = [builder.y], out
        if shape.other_strand:
            patterns.append(bases.reverse_complement(builder, builder.y, shape.alphabets[1]))
            found = builder.register(
                "strands", 2, "1 if the window matches y, and its other strand"
            )
        compare = _aligned if slack else _paired
        compare(builder, shape, text, patterns, found)
        if shape.other_strand:
            builder.any_of(found, out)

    _where_it_fits(builder, last, matches, out)


def _paired(
    builder: Builder, shape: Instance, text: Qubits, patterns: list[Qubits], out: Qubits
) -> None:
    """out[p] = the window agrees with pattern p, symbol by symbol."""
    width, compared = shape.alphabet.width, shape.has_wildcards or not builder.recipe.literal
    # A question may scramble the window, so all patterns are compared with it first.
    if shape.has_wildcards:
        patterns, width = [bases.among(builder, text, each, width) for each in patterns], 1
    elif compared:
        builder.add(*(Equal(text, each) for each in patterns))
    for p, each in enumerate(patterns):
        ask(builder, throughout(text, each, out[p], width, shape.allowed, compared))


def _aligned(
    builder: Builder, shape: Instance, text: Qubits, patterns: list[Qubits], out: Qubits
) -> None:
    """out[p] = some start of the window is within the edits of pattern p."""
    _, last = table.reach(shape)
    inside = builder.register("inside", 2 * shape.allowed, "1 where a longer window ends inside x")
    for more in range(min(inside.size, last)):
        _not_past(builder, last - 1 - more, inside[more])
    for p, each in enumerate(patterns):
        edits.prefix(builder, text, each, shape, inside, out[p])


def palindrome(builder: Builder, shape: Instance, out: Qubits) -> None:
    width, d = shape.alphabet.width, shape.window or 0

    def matches(out: Qubits) -> None:
        if d // 2 <= shape.allowed:
            builder.add(Flip(out))
            return
        text = window_at(builder, width, d, shape.n - d)
        front, back = text[: d // 2 * width], text[(d - d // 2) * width :]
        if shape.complement and width > 2:
            mirror = bases.reverse_complement(builder, back, shape.alphabet)
            ask(builder, throughout(front, mirror, out, width, shape.allowed))
            return
        # With the four bases alone, a complement has both bits inverted.
        builder.add(*[Flip(back)] * bool(shape.complement))
        # Symbols are mirrored, but not the bits within them, hence a plane at a time.
        if builder.recipe.literal:
            mirror = builder.register("mirror", back.size, "the window's second half, backwards")
            builder.add(*(Copy(back[t::width][::-1], mirror[t::width]) for t in range(width)))
            ask(builder, throughout(front, mirror, out, width, shape.allowed))
        else:
            builder.add(*(Equal(back[t::width][::-1], front[t::width]) for t in range(width)))
            ask(builder, throughout(back, front, out, width, shape.allowed, compared=True))

    _where_it_fits(builder, shape.n - d, matches, out)


def _where_it_fits(
    builder: Builder, last: int, matches: Callable[[Qubits], None], out: Qubits
) -> None:
    """The answer of `matches`, unless the index is past the `last` at which the window fits."""
    if not builder.can_pass(last):
        matches(out)
        return
    found = builder.register("matches", 1, "1 if the window at the front matches")
    fits = builder.register("fits", 1, "1 if the window ends inside x")
    matches(found)
    _not_past(builder, last, fits, builder.borrows)
    builder.add(Product(found, fits, out))


def _not_past(builder: Builder, last: int, out: Qubits, borrows: bool = False) -> None:
    """out = (index <= last). If it `borrows`, the strings are scrambled."""
    index = builder.index
    if not builder.can_pass(last):
        builder.add(Flip(out))
        return
    count = AtMost.rung_count(index.size, last)
    rungs = builder.longer if borrows else builder.register("over", count, "a comparison", True)
    builder.add(AtMost(index, last, out, rungs[:count], borrows))
