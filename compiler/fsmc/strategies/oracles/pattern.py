"""The oracle of `find`: shift the text by the index, and compare its front with the pattern.

Like every search's oracle, it leaves `index` as it was, because the search goes on to measure it.
"""

from functools import partial

from fsmc.ir.operators.arithmetic import AtMostConstant
from fsmc.ir.operators.elementary import Cnot, Not, Xnor
from fsmc.ir.operators.scans import ConditionallyCleanAnd
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.matchers.matching import ask
from fsmc.strategies.matchers.question import whole_match
from fsmc.strategies.parts import dna, edits
from fsmc.strategies.parts.block_of_windows import BlockOfWindows
from fsmc.strategies.parts.index_range import at_most, can_exceed, match_inside_text
from fsmc.strategies.parts.shifting import text_at_index
from fsmc.strategies.parts.table import look_up_text
from fsmc.strategies.recipe import Ancillas, Equality


def oracle(builder: Builder, shape: Instance, out: Qubits) -> None:
    if builder.interface.has_several_starts:
        _match_block(builder, shape, out)
        return
    if not _looks_up_into_pattern(builder, shape):
        match = partial(_match_one_window, builder, shape)
    elif shape.rule.is_exact:
        _exact_in_pattern(builder, shape, out)
        return
    else:
        match = partial(_mismatches_in_pattern, builder, shape)
    match_inside_text(builder, match, start=builder.index, last=shape.windows.last_start, out=out)


def _match_one_window(builder: Builder, shape: Instance, out: Qubits) -> None:
    window = text_at_index(builder, shape)
    patterns = _patterns(builder, shape)
    _match(builder, shape, window, patterns, inside=_ends_inside(builder, shape), out=out)


def _match_block(builder: Builder, shape: Instance, out: Qubits) -> None:
    block = BlockOfWindows(builder, shape)
    windows = block.windows(text_at_index(builder, shape), overwritten=False)
    rule = shape.rule
    overwrites = builder.recipe.equality is Equality.IN_PLACE and not (
        rule.wildcards or rule.allows_indels
    )
    # An exact match only reads the agreements, so a second XNOR gives the pattern back.
    restores = overwrites and rule.limit == 0 and not (block.in_turn or block.in_parallel)
    copies = [
        block.copies(pattern, overwritten=overwrites and not restores)
        for pattern in _patterns(builder, shape)
    ]
    inside = _ends_inside(builder, shape).moving(block.each, pitch=1, size=2 * rule.slack)

    def match(window: Qubits, found: Qubits) -> None:
        patterns = [each.of(block.each) for each in copies]
        _match(builder, shape, window, patterns, inside=inside, out=found)
        if restores:
            builder.add(*(Xnor(x=window, y=pattern) for pattern in patterns))

    block.match_any(match, windows, out=out)


def _patterns(builder: Builder, shape: Instance) -> list[Qubits]:
    """The pattern for each strand that is allowed."""
    if not shape.rule.both_strands:
        return [builder.y]
    return [builder.y, dna.reverse_complement(builder, builder.y, shape.y_alphabet)]


@staged(Stage.BOUNDS)
def _ends_inside(builder: Builder, shape: Instance) -> Qubits:
    """With edits: qubit t is 1 if x goes on for t + 1 symbols after the shortest window.

    In a block, that is the shortest window at the block's first start.
    """
    if not shape.rule.allows_indels:
        return NOTHING
    size = builder.interface.blocks.size
    role = "qubit t is 1 if a window of t + 1 more symbols than the shortest ends inside x"
    inside = builder.register("inside", 2 * shape.rule.slack + size - 1, role)

    # Qubit t is 1 up to some last value of the index, and neighbouring qubits share that value.
    first = 0
    while first < min(inside.size, shape.windows.last_start):
        last, more = divmod(shape.windows.last_start - (first + 1), size)
        at_most(builder, builder.index, last, out=inside[first])
        others = inside[first + 1 : first + 1 + more]
        if others.size:
            builder.add(FanOut(control=inside[first], out=others))
        first += 1 + more
    return inside


def _match(
    builder: Builder,
    shape: Instance,
    window: Qubits,
    patterns: list[Qubits],
    *,
    inside: Qubits,
    out: Qubits,
) -> None:
    """out = the window matches one of the patterns. `inside` is as `edits.some_prefix` takes it."""
    answers = out
    if len(patterns) > 1:
        role = "whether the window matches y, and whether it matches y's reverse complement"
        answers = builder.register("strands", len(patterns), role)
    if shape.rule.allows_indels:
        for p, pattern in enumerate(patterns):
            edits.some_prefix(builder, window, pattern, shape, inside=inside, out=answers[p])
    else:
        _compare_pairwise(builder, shape, window, patterns, answers)
    if len(patterns) > 1:
        builder.any_of(answers, out=out)


def _compare_pairwise(
    builder: Builder, shape: Instance, window: Qubits, patterns: list[Qubits], out: Qubits
) -> None:
    """out[p] = the window matches pattern p, symbol by symbol."""
    width = shape.alphabet.width
    already_compared = True
    # A matcher may leave garbage in the window, so all patterns are compared with it first.
    if shape.rule.wildcards:
        shape.rule.require_equality(unless=["wildcards"])
        patterns = [dna.bases_in_sets(builder, window, sets, width=width) for sets in patterns]
        width = 1
    elif builder.recipe.equality is Equality.IN_PLACE:
        shape.rule.require_equality()
        builder.add(*(Xnor(x=window, y=pattern) for pattern in patterns))
    else:
        shape.rule.require_equality()
        already_compared = False
    for p, pattern in enumerate(patterns):
        question = whole_match(
            window,
            pattern,
            out=out[p],
            width=width,
            mismatches=shape.rule.limit,
            already_compared=already_compared,
        )
        ask(builder, question)


def _looks_up_into_pattern(builder: Builder, shape: Instance) -> bool:
    """Whether the window is never held, but is XORed from the table straight into the pattern."""
    table = builder.recipe.table
    return (
        table is not None
        and table.shift_bits == 0
        and builder.recipe.ancillas is Ancillas.DIRTY
        and shape.rule.is_pairwise_equality
    )


def _mismatches_in_pattern(builder: Builder, shape: Instance, out: Qubits) -> None:
    look_up_text(builder, shape, out=builder.y)
    builder.add(Not(builder.y))
    question = whole_match(
        NOTHING,
        builder.y,
        out=out,
        width=shape.alphabet.width,
        mismatches=shape.rule.limit,
        already_compared=True,
    )
    ask(builder, question)


def _exact_in_pattern(builder: Builder, shape: Instance, out: Qubits) -> None:
    """The whole oracle, with no ancillas but those that the lookup returns."""
    index = builder.index
    last_start = shape.windows.last_start
    look_up_text(builder, shape, out=builder.y, reserve=index.size + 1)
    builder.add(Not(builder.y))
    ancillas = builder.returned_ancillas
    fits = ancillas[-1]
    with builder.stage(Stage.BOUNDS):
        if can_exceed(index, last_start):
            rungs = ancillas[: AtMostConstant.rung_count(index.size, last_start)]
            builder.add(AtMostConstant(value=index, limit=last_start, out=fits, rungs=rungs))
            # The lowest rung is only a copy of a bit of the index, so a CNOT makes it clean again.
            builder.add(Cnot(source=index[-rungs.size], out=ancillas[0]))
        else:
            builder.add(Not(fits))
    builder.add(ConditionallyCleanAnd(head=fits, bits=builder.y, out=out, clean=ancillas[0]))
