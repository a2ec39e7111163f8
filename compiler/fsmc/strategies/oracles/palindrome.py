"""The oracle of `lps`: shift the text by the index, and compare the two halves of the window."""

from functools import partial

from fsmc.ir.operators.elementary import Cnot, Not, Xnor
from fsmc.ir.qubits import Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.matching import ask
from fsmc.strategies.matchers.question import whole_match
from fsmc.strategies.parts import dna
from fsmc.strategies.parts.block_of_windows import BlockOfWindows
from fsmc.strategies.parts.index_range import match_inside_text
from fsmc.strategies.parts.shifting import text_at_index
from fsmc.strategies.recipe import Equality


def oracle(builder: Builder, shape: Instance, out: Qubits) -> None:
    shape.rule.require_equality()
    match = partial(_match_window, builder, shape)
    last = builder.interface.blocks.last
    if shape.rule.limit >= shape.windows.length // 2:  # Any window matches.
        match_inside_text(
            builder, lambda found: builder.add(Not(found)), start=builder.index, last=last, out=out
        )
    elif builder.interface.blocks.size == 1:
        match_inside_text(
            builder,
            lambda found: match(text_at_index(builder, shape), found),
            start=builder.index,
            last=last,
            out=out,
        )
    else:
        block = BlockOfWindows(builder, shape)
        windows = block.windows(text_at_index(builder, shape), overwritten=True)
        block.match_any(match, windows, out=out)


def _match_window(builder: Builder, shape: Instance, window: Qubits, out: Qubits) -> None:
    width = shape.alphabet.width
    half = shape.windows.length // 2
    front = window[: half * width]
    back = window[-half * width :]
    halves_match = partial(whole_match, out=out, width=width, mismatches=shape.rule.limit)

    if shape.rule.complement and width > 2:
        ask(builder, halves_match(front, dna.reverse_complement(builder, back, shape.alphabet)))
        return
    if shape.rule.complement:
        builder.add(Not(back))  # With only the four bases, a complement has both bits inverted.
    # The symbols are reversed, but not the bits within a symbol. So each bit gets its own step.
    if builder.recipe.equality is Equality.MATCH_OPERATOR:
        backwards = builder.register("mirror", back.size, "the window's second half, backwards")
        for t in range(width):
            builder.add(Cnot(source=back[t::width][::-1], out=backwards[t::width]))
        ask(builder, halves_match(front, backwards))
    else:
        for t in range(width):
            builder.add(Xnor(x=back[t::width][::-1], y=front[t::width]))
        ask(builder, halves_match(back, front, already_compared=True))
