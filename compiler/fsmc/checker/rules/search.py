"""The rules for a whole search: its outcomes must follow the definition and Grover's formula."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from fsmc.checker.inputs import truth
from fsmc.checker.inputs.cases import Cases, failure, one_by_one
from fsmc.checker.report import Finding
from fsmc.checker.rules.basis_states import Explanation
from fsmc.checker.rules.tolerances import (
    RIGHT,
    WRONG,
    note_doubts,
    note_sampled_outcomes,
    with_outcomes,
)
from fsmc.checker.subject import Subject
from fsmc.simulator.outcomes import Outcomes, outcomes_to_try
from fsmc.simulator.signals import Array
from fsmc.wording import counted

# An engine that does not round its gates leaves no more than this on an impossible outcome.
_ROUNDING = 1e-14


class SearchOutcomes(NamedTuple):
    """Both arrays have a row for each value of the index, with a column each for miss and hit.

    Attributes:
        possible: what the last evaluation gives, however unlikely; or None if the engine cannot
            tell.
    """

    probabilities: Array
    possible: Array | None = None


# Simulates the search for one pair of strings.
SearchEngine = Callable[[Cases, Outcomes], SearchOutcomes]


def hit_probability(*, marked: int, values: int, rounds: int) -> float:
    return math.sin((2 * rounds + 1) * math.asin(math.sqrt(marked / values))) ** 2


def examine_search(
    subject: Subject,
    engine: SearchEngine,
    batches: Iterable[Cases],
    *,
    rounds: int,
    seed: int,
    most_outcomes: int,
) -> Finding:
    finding = Finding()
    advice = []
    for case in one_by_one(batches):
        marked = truth.marked(subject, case["x"][0], case["y"][0])
        expected = _grovers_probabilities(marked, rounds)
        finding.inputs += 1
        for outcomes in outcomes_to_try(most_outcomes, seed):
            seen = engine(case, outcomes)
            finding.probability = probability = min(1.0, float(seen.probabilities[:, 1].sum()))
            finding.answer = _answer(seen, marked, probability)
            errors = abs(np.sqrt(seen.probabilities.clip(0)) - np.sqrt(expected))
            fault = _impossible_outcome(seen, marked)
            if fault is None and np.linalg.norm(errors) > WRONG:
                fault = _wrong_probability(seen.probabilities, errors, marked, rounds)
            if fault:
                reason = with_outcomes(fault.reason, outcomes)
                finding.failure = failure(subject, case, reason, index=fault.index_value)
                return finding
            note_doubts(finding, float(np.linalg.norm(errors)), outcomes)
        if not subject.instance.has_inputs and marked.any() and probability < 0.5 - RIGHT:
            advice.append(_advice(int(marked.sum()), len(marked), rounds))
    note_sampled_outcomes(finding)
    finding.notes += advice
    return finding


def _answer(seen: SearchOutcomes, marked: Array, hit_probability: float) -> bool | None:
    """Whether the circuit marks any value, or None if the iterations hide that."""
    if seen.possible is not None and (seen.possible[:, 1] == marked).all():
        return bool(seen.possible[:, 1].any())
    if hit_probability > WRONG**2:
        return True
    return None if marked.any() else False


def _grovers_probabilities(marked: Array, rounds: int) -> Array:
    """A row for each value of the index, with the probabilities of a miss and of a hit there."""
    values = len(marked)
    count = int(marked.sum())
    hit = hit_probability(marked=count, values=values, rounds=rounds)
    if_marked = [0, hit / max(1, count)]
    if_unmarked = [(1 - hit) / max(1, values - count), 0]
    return np.where(marked[:, None], if_marked, if_unmarked)


def _impossible_outcome(seen: SearchOutcomes, marked: Array) -> Explanation | None:
    lies = np.where(marked, seen.probabilities[:, 0], seen.probabilities[:, 1])
    if lies.max() <= (WRONG**2 if seen.possible is None else _ROUNDING):
        return None
    index = int(lies.argmax())
    if marked[index]:
        return Explanation(f"a shot can report a miss at index {index}, which is marked", index)
    return Explanation(f"a shot can report a hit at index {index}, which is not marked", index)


def _wrong_probability(
    probabilities: Array, errors: Array, marked: Array, rounds: int
) -> Explanation:
    count = int(marked.sum())
    found = probabilities[:, 1].sum()
    expected = hit_probability(marked=count, values=len(marked), rounds=rounds)
    if abs(found**0.5 - expected**0.5) + abs(found - expected) > RIGHT:
        return Explanation(
            f"a shot hits with probability {found:.9g}, where {counted(rounds, 'round')} with "
            f"{count} of {len(marked)} values marked must give {expected:.9g} (if the file is "
            "meant to make other rounds, pass --rounds)"
        )
    index = int(errors.sum(axis=1).argmax())
    found = probabilities[index].sum()
    expected = _grovers_probabilities(marked, rounds)[index].sum()
    return Explanation(f"index {index} has probability {found:.9g}, not {expected:.9g}", index)


def _advice(marked: int, values: int, rounds: int) -> str:
    best = int(math.pi / 4 / math.asin(math.sqrt(marked / values)) - 1e-9)
    probability = hit_probability(marked=marked, values=values, rounds=best)
    return (
        f"{marked:,} of {values:,} values {'is' if marked == 1 else 'are'} marked, which "
        f"{counted(rounds, 'round')} cannot find well: --rounds {best} would hit with "
        f"probability {probability:.3f}"
    )
