"""The fixed problems, and which construction a question goes to."""

from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies import edits, mismatches
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question, throughout


def ask(builder: Builder, question: Question) -> None:
    construct = mismatches.construct if question.mismatches else builder.recipe.construct
    construct(builder, question)


def window(builder: Builder, shape: Instance, out: Qubits) -> None:
    x, y, width, d = builder.x, builder.y, shape.alphabet.width, shape.window
    len_d = builder.length_register(shape.d_bits) if d is None else NOTHING
    where = shape.problem == "sfsc", shape.start
    ask(builder, Question(x, y, out, width, d, *where, len_d, mismatches=shape.allowed))


def distance(builder: Builder, shape: Instance, out: Qubits) -> None:
    x, y, width = builder.x, builder.y, shape.alphabet.width
    # An insertion between strings of one length needs a deletion too.
    if x.size == y.size and (shape.edits or 0) < 2:
        ask(builder, throughout(x, y, out, width, shape.allowed))
    else:
        edits.whole(builder, x, y, shape, out)
