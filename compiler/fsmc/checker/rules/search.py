"""The rules for a whole search: its outcomes must follow the definition and its schedule."""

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
from fsmc.problem.schedule import Schedule, plain_for
from fsmc.simulator.outcomes import Outcomes, outcomes_to_try
from fsmc.simulator.signals import Array
from fsmc.wording import counted

# An engine that does not round its gates leaves no more than this on an impossible outcome.
_ROUNDING = 1e-14
# Plain Grover that hits less often than this is wrong, unless the user has asked for its rounds.
HOPELESS = 0.1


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


def examine_search(
    subject: Subject,
    engine: SearchEngine,
    batches: Iterable[Cases],
    *,
    seed: int,
    most_outcomes: int,
) -> Finding:
    """A file must follow one and the same schedule on all inputs."""
    finding = Finding()
    schedules = subject.interface.schedules
    for case in one_by_one(batches):
        marked = truth.marked(subject, case["x"][0], case["y"][0])
        finding.inputs += 1
        for outcomes in outcomes_to_try(most_outcomes, seed):
            seen = engine(case, outcomes)
            finding.probability = probability = min(1.0, float(seen.probabilities[:, 1].sum()))
            finding.answer = _answer(seen, marked, probability)
            distances = {each: _distance(seen.probabilities, marked, each) for each in schedules}
            fitting = [each for each in schedules if distances[each] <= WRONG]
            fault = _impossible_outcome(seen, marked)
            if fault is None and not fitting:
                fault = _wrong_probability(seen.probabilities, marked, schedules)
            if fault:
                reason = with_outcomes(fault.reason, outcomes)
                finding.failure = failure(subject, case, reason, index=fault.index_value)
                return finding
            schedules = sorted(fitting, key=distances.__getitem__)
            note_doubts(finding, distances[schedules[0]], outcomes)
        finding.add_marked(np.flatnonzero(marked))
        if not subject.instance.has_inputs and marked.any() and probability < 0.5 - RIGHT:
            advice = _advice(int(marked.sum()), len(marked), schedules[0].rounds)
            if subject.interface.may_be_plain and probability < HOPELESS:
                reason = f"a shot hits with probability {probability:.2g}, as {advice}"
                reason += f". If it is meant as it is, check it with --rounds {schedules[0].rounds}"
                finding.failure = failure(subject, case, reason)
                return finding
            finding.notes.append(advice)
    note_sampled_outcomes(finding)
    return finding


def _answer(seen: SearchOutcomes, marked: Array, hit_probability: float) -> bool | None:
    """Whether the circuit marks any value, or None if the iterations hide that."""
    if seen.possible is not None and (seen.possible[:, 1] == marked).all():
        return bool(seen.possible[:, 1].any())
    if hit_probability > WRONG**2:
        return True
    return None if marked.any() else False


def _errors(probabilities: Array, marked: Array, schedule: Schedule) -> Array:
    return np.asarray(abs(np.sqrt(probabilities.clip(0)) - np.sqrt(_expected(marked, schedule))))


def _distance(probabilities: Array, marked: Array, schedule: Schedule) -> float:
    return float(np.linalg.norm(_errors(probabilities, marked, schedule)))


def _expected(marked: Array, schedule: Schedule) -> Array:
    """A row for each value of the index, with the probabilities of a miss and of a hit there."""
    values = len(marked)
    count = int(marked.sum())
    hit = schedule.hit_probability(marked=count, values=values)
    if_marked = [0, hit / max(1, count)]
    if_unmarked = [max(0, 1 - hit) / max(1, values - count), 0]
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
    probabilities: Array, marked: Array, schedules: list[Schedule]
) -> Explanation:
    count = int(marked.sum())
    found = probabilities[:, 1].sum()
    musts = []
    for schedule in schedules:
        expected = schedule.hit_probability(marked=count, values=len(marked))
        if abs(found**0.5 - expected**0.5) + abs(found - expected) <= RIGHT:
            index = int(_errors(probabilities, marked, schedule).sum(axis=1).argmax())
            there = probabilities[index].sum()
            expected = _expected(marked, schedule)[index].sum()
            return Explanation(
                f"index {index} has probability {there:.9g}, not {expected:.9g}", index
            )
        search = "the default search" if schedule.stops else counted(schedule.rounds, "round")
        musts.append(f"{search} must give {expected:.9g}")
    reason = (
        f"a shot hits with probability {found:.9g}, where with {count} of {len(marked)} values "
        f"marked, {' and '.join(musts)}"
    )
    if any(schedule.stops for schedule in schedules):  # Otherwise the rounds were given.
        reason += " (if the file is meant to make other rounds, pass --rounds)"
    return Explanation(reason)


def _advice(marked: int, values: int, rounds: int) -> str:
    best = plain_for(marked=marked, values=values).hit_probability(marked=marked, values=values)
    return (
        f"{marked:,} of {values:,} values {'is' if marked == 1 else 'are'} marked, which "
        f"{counted(rounds, 'round')} cannot find well. Compiled with --marked {marked}, it would "
        f"hit with {best:.3f}, and with neither --rounds nor --marked, with 0.9 or more"
    )
