"""Shows that a formula is true only where a window matches, by splitting it into cases.

If an AND is true, both its operands are. If an OR or an XOR is, one of its terms is. Following
that down from the answer, each case gathers variables that must be true, until those fill a window.
"""

from collections.abc import Callable, Mapping

from fsmc.checker.proof.formula import FALSE, Formula

# It gives up after this many cases for each node.
EFFORT = 4


def needs_a_window(
    formula: Formula,
    signal: int,
    places: Mapping[int, int],
    has_window: Callable[[int], bool],
    tick: Callable[[], None],
) -> bool:
    """False says only that this way does not show it.

    `places` gives variables a bit each in a mask, and `has_window` judges such a mask.
    """
    # For each signal: the variables that it needs, and whether its cases would need more.
    needed: dict[int, int] = {}
    splits: set[int] = set()
    cone = formula.cone(signal)
    for node in cone:
        for each in (2 * node, 2 * node + 1):
            parts, every = _parts(formula, each)
            mask = 1 << places[node] if each == 2 * node and node in places else 0
            for k, part in enumerate(parts):
                mask = mask | needed[part] if every or not k else mask & needed[part]
            needed[each] = mask
            if any(part in splits or (not every and needed[part] != mask) for part in parts):
                splits.add(each)

    # A case: signals that are true and may yet be split, and the variables known to be true.
    cases: list[tuple[tuple[int, ...], int]] = [((signal,), needed[signal])] * (signal != FALSE)
    for count in range(EFFORT * len(cone)):
        if not cases:
            break
        if count % 4096 == 0:
            tick()
        true, mask = cases.pop()
        if true := tuple(each for each in true if each in splits):
            parts, every = _parts(formula, true[0])
            if every:
                cases.append(((*parts, *true[1:]), mask))
            else:
                grown = [(part, mask | needed[part]) for part in parts]
                cases += [((part, *true[1:]), more) for part, more in grown if not has_window(more)]
        elif not has_window(mask):
            return False
    return not cases


def _parts(formula: Formula, signal: int) -> tuple[list[int], bool]:
    """Signals of which, where `signal` is true, all are true; or else one at least."""
    node, negated = divmod(signal, 2)
    if operands := formula.operands[node]:
        return [operand ^ negated for operand in operands], not negated
    atoms = formula.atoms[node]
    return ([2 * atom for atom in atoms], False) if len(atoms) > 1 and not negated else ([], True)
