"""A window with some mismatches. docs/alignment.md says why each construction is right."""

from fsmc.ir.operators.counting import Increment
from fsmc.ir.operators.layers import Copy, Flip, Load
from fsmc.ir.operators.paper import Disjunction
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Repeat, Step, Undo
from fsmc.ir.qubits import NOTHING, Index, Qubits
from fsmc.strategies import counts
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question


def construct(builder: Builder, question: Question) -> None:
    assert question.d is not None
    if question.mismatches >= question.d:
        builder.add(Flip(question.out))
    elif builder.recipe.borrows:
        _counter(builder, question, question.d)
    elif question.one_window:
        same = builder.equal_symbols(question)
        builder.add(Flip(same))
        counts.at_most(builder, same, question.mismatches, question.out)
    else:
        _tree(builder, question, question.d)


def _tree(builder: Builder, question: Question, d: int) -> None:
    """The best window has the first one's mismatches, less the deepest fall as it slides."""
    same = builder.equal_symbols(question)
    falls = builder.register("leaving", same.size - d + 1, "1 where a mismatch leaves the window")
    builder.add(Copy(same[: same.size - d], falls[1:], negate=True), Flip(same[d:]))
    fall = counts.deepest_fall(builder, falls, same[d:], d + 1)
    first, fall = counts.alike(builder, counts.weight(builder, same[:d]), fall)
    best = counts.add(builder, "best", first, fall, grows=True)
    counts.reaches(builder, best, counts.constant(builder, d - question.mismatches), question.out)


def _counter(builder: Builder, question: Question, d: int) -> None:
    """One counter of the symbols that agree, and one of the windows that match."""
    bits, width = builder.equal_bits(question)[1], question.width
    slides, top = bits.size // width - d, d.bit_length()
    role = "the symbols that agree, counted so that the top bit says that they are enough"
    count = builder.register("count", top + 1, role)
    hits = builder.register("hits", slides and (slides + 1).bit_length(), "the windows that match")
    spare = max(count.size, hits.size, width) - 2
    carries = builder.register("carries", spare, "scratch: partial ANDs", scratch=True)
    role = "1 if the symbol that enters the window agrees, and the one that leaves"
    ends = builder.register("ends", (width > 1) * (1 + bool(slides)), role)

    def increment(control: Qubits, counter: Qubits, down: Qubits = NOTHING) -> Step:
        return Increment(control, counter, carries[: max(0, counter.size - 2)], down)

    def symbol(first: int, j: Index, end: int) -> tuple[Qubits, tuple[Step, ...]]:
        """A qubit that says whether symbol first + j agrees, and the steps that make it so."""
        some = bits[first * width :].window(j, width, width)
        if width == 1:
            return some, ()
        tree = AndTree(some, ends[end], carries[: width - 2], width, width, restore=True)
        return ends[end], (tree,)

    start = 2**top - (d - question.mismatches)
    enters, steps = symbol(0, j := Index("j", d), 0)
    builder.add(
        Load(count, f"{start:0{count.size}b}"[::-1]),
        Repeat(j, (*steps, increment(enters, count), Undo(steps))),
    )
    if not slides:
        builder.add(Copy(count[-1], question.out))
        return
    (enters, one), (leaves, other) = symbol(d, j := Index("j", slides), 0), symbol(0, j, 1)
    steps, record = (*one, *other, Copy(leaves, enters)), increment(count[-1], hits)
    builder.add(
        record,
        Repeat(j, (*steps, increment(enters, count, leaves), Undo(steps), record)),
        Disjunction(hits, question.out, carries[: hits.size - 2], restore=False),
    )
