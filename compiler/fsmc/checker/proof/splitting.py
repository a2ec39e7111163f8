"""Shows that a formula is true only where a window matches, by splitting it into cases.

If an AND is true, both its operands are. If an OR or an XOR is true, at least one of its terms is.
Following that down from the answer, each case gathers variables that must be true, until those
fill a window.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from fsmc.checker.proof.formula import FALSE, Formula

# It gives up after this many cases for each node.
EFFORT = 4
_CASES_BETWEEN_TICKS = 64


class _Case(NamedTuple):
    """The true signals that may still be split, and a mask of the variables known true."""

    signals: tuple[int, ...]
    known: int


def needs_a_window(
    formula: Formula,
    signal: int,
    *,
    places: Mapping[int, int],
    has_window: Callable[[int], bool],
    tick: Callable[[float], None],
) -> bool:
    """True if the signal implies a window. False means only that this method does not show it.

    `places` gives the nodes of variables a bit each in a mask, and `has_window` judges such a mask.
    """
    cone = formula.cone(signal)
    work_of_a_step = 5 + len(places) / 2000
    tick(len(cone) * work_of_a_step)
    needed, worth_splitting = _needed_variables(formula, cone, places)
    cases = [] if signal == FALSE else [_Case((signal,), needed[signal])]
    for count in range(EFFORT * len(cone)):
        if not cases:
            break
        if count % _CASES_BETWEEN_TICKS == 0:
            tick(_CASES_BETWEEN_TICKS * work_of_a_step)
        case = cases.pop()
        signals = [each for each in case.signals if each in worth_splitting]
        if not signals:
            if not has_window(case.known):
                return False
            continue
        first, *others = signals
        parts, all_are_true = _parts(formula, first)
        if all_are_true:
            cases.append(_Case((*parts, *others), case.known))
            continue
        for part in parts:
            known = case.known | needed[part]
            if not has_window(known):
                cases.append(_Case((part, *others), known))
    return not cases


def _needed_variables(
    formula: Formula, cone: list[int], places: Mapping[int, int]
) -> tuple[dict[int, int], set[int]]:
    """For each signal, the variables that it implies; and the signals whose cases imply more."""
    needed: dict[int, int] = {}
    worth_splitting: set[int] = set()
    for node in cone:
        for signal in (2 * node, 2 * node + 1):
            parts, all_are_true = _parts(formula, signal)
            mask = 0
            if signal == 2 * node and node in places:
                mask = 1 << places[node]
            if all_are_true:
                for part in parts:
                    mask |= needed[part]
            else:
                mask = needed[parts[0]]
                for part in parts[1:]:
                    mask &= needed[part]
            needed[signal] = mask
            for part in parts:
                if part in worth_splitting or (not all_are_true and needed[part] != mask):
                    worth_splitting.add(signal)
    return needed, worth_splitting


def _parts(formula: Formula, signal: int) -> tuple[list[int], bool]:
    """Signals that follow from this one, and whether all of them do or only at least one."""
    node, negated = divmod(signal, 2)
    if operands := formula.operands[node]:
        return [operand ^ negated for operand in operands], not negated
    atoms = formula.atoms[node]
    if len(atoms) > 1 and not negated:
        return [2 * atom for atom in atoms], False
    return [], True
