"""The matcher for a mask of starts, at logarithmic depth. docs/circuits.md says why it is right.

The other cheap matchers never compute whether a single window matches, so no mask can be applied
to their result.
"""

from fsmc.ir.operators.elementary import And
from fsmc.ir.operators.paper import Extension
from fsmc.ir.qubits import Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers import depth
from fsmc.strategies.matchers.question import Question


def applies(question: Question) -> bool:
    return question.has_mask


def match(builder: Builder, question: Question) -> None:
    if question.d is None:
        windows = depth.windows_of_any_length(builder, question)
    else:
        windows = _by_doubling(builder, question, question.d)
    count = min(windows.size, question.starts.size)
    misses = builder.register("miss", count, "0 where a window matches and may start")
    builder.add(And(a=windows[:count], b=question.starts[:count], out=misses, negate=True))
    builder.all_of(misses, out=question.out, name="or", negate=True)


def _by_doubling(builder: Builder, question: Question, d: int) -> Qubits:
    """A qubit for each window. Two of the paper's longest lambda windows overlap to cover it."""
    longest = depth.lambda_vectors(builder, question)[-1]
    shift = d - 2 ** (question.d_bits - 1)
    if shift == 0:
        return longest
    windows = builder.register("windows", longest.size - shift, "1 where a shared window starts")
    builder.add(Extension(source=longest, out=windows, shift=shift))
    return windows
