"""Rules out the values of the index, or of j, at which a window would pass the end of the text."""

from collections.abc import Callable

from fsmc.ir.operators.arithmetic import AtMostConstant
from fsmc.ir.operators.elementary import And, Not
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.strategies.builder import Builder, staged


def can_exceed(value: Qubits, last: int) -> bool:
    return (1 << value.size) - 1 > last


def match_inside_text(
    builder: Builder, match: Callable[[Qubits], None], *, start: Qubits, last: int, out: Qubits
) -> None:
    """out = (there is a match, and start <= last). `match` computes the first of those."""
    if not can_exceed(start, last):
        match(out)
        return
    matches = builder.register("matches", 1, "1 if the window at the front matches")
    fits = builder.register("fits", 1, "1 if the window ends inside x")
    match(matches)
    # The strings are no longer needed, so they may be left as garbage.
    at_most(builder, start, last, out=fits, dirty=builder.dirty_ancillas_for_index())
    with builder.stage(Stage.BOUNDS):
        builder.add(And(a=matches, b=fits, out=out))


@staged(Stage.BOUNDS)
def at_most(
    builder: Builder, value: Qubits, last: int, *, out: Qubits, dirty: Qubits = NOTHING
) -> None:
    """out = (value <= last). It uses the `dirty` ancillas if there are any, and else clean ones."""
    if not can_exceed(value, last):
        builder.add(Not(out))
        return
    count = AtMostConstant.rung_count(value.size, last)
    if dirty.size:
        rungs = dirty[:count]
    else:
        rungs = builder.ancillas("over", count, "a comparison with a constant")
    builder.add(AtMostConstant(value=value, limit=last, out=out, rungs=rungs, dirty=dirty.size > 0))
