"""Evaluates a formula on inputs that are only partly known, for many such inputs at once.

Each value is 0, 1 or unknown. If it comes out known, it is the same however the unknowns are filled
in. So one evaluation proves what would take the solver a query for each input.
"""

from collections.abc import Callable, Mapping

from fsmc.checker.proof.formula import Formula

# Two masks over the inputs: where a value is known to be 0, and where it is known to be 1.
Ternary = tuple[int, int]

_UNKNOWN = (0, 0)
_NODES_BETWEEN_TICKS = 64


def surely_true(
    formula: Formula,
    signal: int,
    given: Mapping[int, Ternary],
    *,
    inputs: int,
    tick: Callable[[float], None],
) -> int:
    """The mask of the inputs on which a signal is true, whatever is not `given` for a variable."""
    everywhere = (1 << inputs) - 1
    values: dict[int, Ternary] = {0: (everywhere, 0)}

    def value_of(signal: int) -> Ternary:
        zero, one = values[signal >> 1]
        return (one, zero) if signal & 1 else (zero, one)

    for count, node in enumerate(formula.cone(signal)):
        if count % _NODES_BETWEEN_TICKS == 0:
            tick(_NODES_BETWEEN_TICKS * (2 + inputs / 4000))
        if operands := formula.operands[node]:
            a_zero, a_one = value_of(operands[0])
            b_zero, b_one = value_of(operands[1])
            values[node] = (a_zero | b_zero, a_one & b_one)
        elif len(formula.atoms[node]) > 1:
            zero, one = values[0]
            for atom in formula.atoms[node]:
                atom_zero, atom_one = values[atom]
                equal = (zero & atom_zero) | (one & atom_one)
                one = (zero & atom_one) | (one & atom_zero)
                zero = equal
            values[node] = (zero, one)
        elif node != 0:
            values[node] = given.get(node, _UNKNOWN)
    return value_of(signal)[1]
