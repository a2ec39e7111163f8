"""Holds a whole search's outcomes against the definition and against Grover's formula."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from fsmc.checker.inputs import truth
from fsmc.checker.inputs.cases import Cases, failure, singly
from fsmc.checker.interface import Subject
from fsmc.checker.report import Finding
from fsmc.checker.rules.forms import FOR_SOME_OUTCOMES, OUTCOMES_SAMPLED, RIGHT, WRONG, weigh_doubt
from fsmc.simulator.outcomes import Outcomes, patterns
from fsmc.simulator.signals import Array

# For one pair of strings: the chance of each value of `answer`, and if the engine can tell, all the
# values that the circuit's last evaluation gives.
SearchEngine = Callable[[Cases, Outcomes], tuple[Array, Array | None]]


def hit_probability(marked: int, values: int, rounds: int) -> float:
    return math.sin((2 * rounds + 1) * math.asin(math.sqrt(marked / values))) ** 2


def examine_search(
    subject: Subject,
    rounds: int,
    engine: SearchEngine,
    batches: Iterable[Cases],
    seed: int,
    most: int,
) -> Finding:
    finding = Finding(exhaustive=True)
    instance = subject.instance
    for case in singly(batches):
        marked = truth.marked(instance, case.x[0], case.y[0])
        finding.inputs += 1
        for outcomes in patterns(most, seed):
            chances, evaluated = engine(case, outcomes)
            # The result is the lowest bit of `answer`.
            chances = chances.reshape(-1, 2)
            finding.probability = min(1.0, float(chances[:, 1].sum()))
            finding.answer = finding.probability > WRONG**2
            if evaluated is not None and (evaluated[1::2] == marked).all():
                # A value is marked even if the rounds leave it no chance.
                finding.answer = bool(evaluated[1::2].any())
            elif not finding.answer and marked.any():
                finding.answer = None
            off = abs(np.sqrt(chances.clip(0)) - np.sqrt(_grovers(marked, rounds)))
            if fault := _fault(chances, off, marked, rounds, exact=evaluated is not None):
                reason = fault[0] + FOR_SOME_OUTCOMES * outcomes.used
                finding.failure = failure(subject, case, reason, fault[1])
                finding.exhaustive = False
                return finding
            weigh_doubt(finding, float(np.linalg.norm(off)), outcomes)
            if outcomes.used:
                finding.exhaustive = False
                finding.notes = [OUTCOMES_SAMPLED]
        if not instance.is_open and marked.any() and (finding.probability or 0) < 0.5 - RIGHT:
            finding.notes.append(_advice(int(marked.sum()), len(marked), rounds))
    return finding


def _grovers(marked: Array, rounds: int) -> Array:
    """The chances that Grover's formula gives: a row for each index, of a miss and of a hit."""
    values, count = len(marked), int(marked.sum())
    hit = hit_probability(count, values, rounds)
    hits, misses = [0, hit / max(1, count)], [(1 - hit) / max(1, values - count), 0]
    return np.where(marked[:, None], hits, misses)


def _fault(
    chances: Array, off: Array, marked: Array, rounds: int, exact: bool
) -> tuple[str, int | None] | None:
    """`off` is how far each amplitude is from Grover's. An `exact` engine rounds no gate."""
    values, count = len(marked), int(marked.sum())
    false = np.where(marked, chances[:, 0], chances[:, 1])
    if false.max() > (1e-14 if exact else WRONG**2):
        at = int(false.argmax())
        said, truth = ("a miss", "marked") if marked[at] else ("a hit", "not marked")
        return f"a shot can report {said} at index {at}, which is {truth}", at
    if np.linalg.norm(off) <= WRONG:
        return None
    found, wanted = chances[:, 1].sum(), hit_probability(count, values, rounds)
    if abs(found**0.5 - wanted**0.5) + abs(found - wanted) > RIGHT:
        return (
            f"a shot hits with probability {found:.9g}, where {_rounds(rounds)} with {count} of "
            f"{values} values marked must give {wanted:.9g} (if the file is meant to make "
            "other rounds, pass --rounds)",
            None,
        )
    at = int(off.sum(axis=1).argmax())
    share = _grovers(marked, rounds)[at].sum()
    return f"index {at} has probability {chances[at].sum():.9g}, not {share:.9g}", at


def _advice(marked: int, values: int, rounds: int) -> str:
    best = int(math.pi / 4 / math.asin(math.sqrt(marked / values)) - 1e-9)
    chance = hit_probability(marked, values, best)
    return (
        f"{marked:,} of {values:,} values {'is' if marked == 1 else 'are'} marked, which "
        f"{_rounds(rounds)} cannot find well: --rounds {best} would hit with "
        f"probability {chance:.3f}"
    )


def _rounds(count: int) -> str:
    return f"{count:,} round{'s' * (count != 1)}"
