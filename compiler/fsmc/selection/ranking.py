"""Takes the best of some recipes by one figure, and breaks ties by the others."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from fsmc.selection.measuring import Measured


class Figure(NamedTuple):
    """A cost by which recipes are ranked.

    Attributes:
        of: takes a recipe and a limit. It may give infinity for a cost that is past the limit.
        is_slow: measuring it follows the circuit's gates.
    """

    of: Callable[[Measured, float], float]
    is_slow: bool = False


def _toffolis_times_depth(each: Measured, limit: float) -> float:
    toffolis = max(1, each.toffolis())
    return toffolis * each.depth(limit / toffolis)


QUBITS = Figure(lambda each, limit: each.qubits())
TOFFOLIS = Figure(lambda each, limit: each.toffolis())
DEPTH = Figure(Measured.depth, is_slow=True)
TOFFOLIS_TIMES_DEPTH = Figure(_toffolis_times_depth, is_slow=True)


def best(
    candidates: Sequence[Measured], figures: Iterable[Figure], *, max_gates: int | None
) -> Measured:
    """The least by the first figure, then by the second, and so on."""
    for figure in figures:
        if len(candidates) == 1:
            break
        if figure.is_slow and _are_all_too_large(candidates, max_gates):
            break  # Any winner would be refused, so no time is spent on measuring.
        candidates = _tied_for_least(candidates, figure)
    return candidates[0]


def _tied_for_least(candidates: Sequence[Measured], figure: Figure) -> list[Measured]:
    """Those with the least cost. Each circuit stands once, however many recipes give it."""
    least = math.inf
    tied: list[Measured] = []
    for each in candidates:
        cost = figure.of(each, least)
        if cost < least:
            least = cost
            tied = [each]
        elif cost == least and all(each.key != other.key for other in tied):
            tied.append(each)
    return tied


def _are_all_too_large(candidates: Sequence[Measured], max_gates: int | None) -> bool:
    return max_gates is not None and all(each.gates_at_least() > max_gates for each in candidates)
