"""The matcher for a single window that takes one clean ancilla, and one Toffoli for each bit."""

from fsmc.ir.operators.scans import ConditionallyCleanAnd
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import equal_bits
from fsmc.strategies.matchers.question import Question

# With fewer bits, a tree of ANDs takes no more ancillas.
FEWEST_BITS = 4


def applies(question: Question) -> bool:
    """It takes the circuit's control, so nothing may be computed from its answer."""
    is_one_and = question.d is not None and question.has_one_window
    return (
        question.is_whole_problem and is_one_and and question.length * question.width >= FEWEST_BITS
    )


def match(builder: Builder, question: Question) -> None:
    bits = equal_bits(builder, question)
    clean = builder.ancillas("clean", 1, "the AND of the first two bits")
    # A control is just one more bit of the AND, so it needs no ancilla of its own.
    head = builder.take_control()
    if not head.size:
        head = bits[0]
        bits = bits[1:]
    builder.add(ConditionallyCleanAnd(head=head, bits=bits, out=question.out, clean=clean))
