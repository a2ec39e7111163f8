"""The oracle of `ffm` whose position j is a quantum input.

Either j is decoded into a mask of starts, or the window at j is shifted to the front.
"""

from dataclasses import replace
from functools import partial

from fsmc.ir.operators.elementary import Not
from fsmc.ir.operators.lookup import Decoder
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.matchers import paper
from fsmc.strategies.matchers.equality import equal_bits, equal_symbols
from fsmc.strategies.matchers.matching import ask
from fsmc.strategies.matchers.question import Question, whole_match
from fsmc.strategies.parts.index_range import at_most, can_exceed, match_inside_text
from fsmc.strategies.parts.shifting import shift_by
from fsmc.strategies.recipe import Ancillas, Matcher


def ask_at(builder: Builder, question: Question, j: Qubits) -> None:
    """Answer the question for the one window that starts at j."""
    question = replace(question, any_position=True)
    d = question.d
    recipe = builder.recipe
    if d is None or (recipe.decodes_j and recipe.matcher is Matcher.PAPER):
        # Any position may hold a window, and the paper's D^-1 has a qubit for each.
        mask = _decoded(builder, j, size=question.n + 1, in_parallel=True)
        ask(builder, replace(question, starts=mask))
        return

    last = min(question.n - d, 2**j.size - 1)
    reached = slice((last + d) * question.width)
    question = replace(question, x=question.x[reached], y=question.y[reached])
    if recipe.decodes_j:
        mask = _decoded(builder, j, size=last + 1, in_parallel=False)
        ask(builder, replace(question, starts=mask))
    else:
        match = partial(_match_shifted, builder, question, j, d)
        match_inside_text(builder, match, start=j, last=last, out=question.out)


@staged(Stage.PREPARATION)
def _decoded(builder: Builder, j: Qubits, *, size: int, in_parallel: bool) -> Qubits:
    """A mask with a 1 at j alone. It is all zeros if j is past its end."""
    mask = builder.register(paper.d_name(-1), size, "D^-1: 1 at the position j")
    rows = min(size, 2**j.size)
    fits = NOTHING
    if can_exceed(j, rows - 1):
        fits = builder.register("fits", 1, "1 if j is not past the last position")
        at_most(builder, j, rows - 1, out=fits)
    copies = builder.ancillas("fan_j", rows - 1 if in_parallel else 0, "copies of the bits of j")
    address = j[: (rows - 1).bit_length()]
    builder.add(Decoder(address=address, out=mask[:rows], control=fits, copies=copies))
    return mask


def _match_shifted(builder: Builder, question: Question, j: Qubits, d: int, out: Qubits) -> None:
    """Compare first, so that only the agreements move, and not both strings."""
    if question.mismatches >= d:
        builder.add(Not(out))  # Any window matches.
        return
    if builder.recipe.ancillas is Ancillas.DIRTY:
        agreements = equal_bits(builder, question)
    else:
        agreements = equal_symbols(builder, question)
    width = agreements.size // question.n
    size = d * width
    shift_by(builder, agreements, j, unit=width, width=width, keep=size, largest=question.n - d)
    front = whole_match(
        question.x[:size],
        agreements[:size],
        out=out,
        width=width,
        mismatches=question.mismatches,
        already_compared=True,
    )
    ask(builder, front)
