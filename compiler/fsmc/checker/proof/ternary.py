"""Runs a formula on inputs that are only partly known, many at once.

Each value is 0, 1 or unknown. One that comes out known is the same for every way to fill the
unknowns in, so this proves at a stroke what would take the solver a query for each.
"""

from collections.abc import Callable, Mapping

from fsmc.checker.proof.formula import Formula

# The lanes in which a node is known to be 0, and those in which it is known to be 1.
Known = tuple[int, int]


def surely_true(
    formula: Formula, signal: int, given: Mapping[int, Known], lanes: int, tick: Callable[[], None]
) -> int:
    """The lanes in which `signal` is true, whatever the variables that are not `given` there."""
    everywhere = (1 << lanes) - 1
    known: dict[int, Known] = {0: (everywhere, 0)}
    for count, node in enumerate(formula.cone(signal)):
        if count % 4096 == 0:
            tick()
        if operands := formula.operands[node]:
            a, b = operands
            ours, theirs = known[a >> 1], known[b >> 1]
            known[node] = (ours[a & 1] | theirs[b & 1], ours[~a & 1] & theirs[~b & 1])
        elif len(atoms := formula.atoms[node]) > 1:
            zero, one = everywhere, 0
            for atom in atoms:
                low, high = known[atom]
                zero, one = zero & low | one & high, zero & high | one & low
            known[node] = (zero, one)
        elif node:
            known[node] = given.get(node, (0, 0))
    return known[signal >> 1][~signal & 1]
