"""Holds a whole search's outcomes against the definition and against Grover's formula."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from fsmc.checker.inputs.cases import Cases, failure, holds
from fsmc.checker.interface import Subject
from fsmc.checker.report import Failure, Finding
from fsmc.checker.rules.forms import FOR_SOME_OUTCOMES, OUTCOMES_SAMPLED
from fsmc.simulator.outcomes import Outcomes, patterns
from fsmc.simulator.signals import Array

TOLERANCE = 1e-9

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
    for case in (batch.take([row]) for batch in batches for row in range(batch.size)):
        codes, d = np.concatenate((case.x[0], case.y[0])), int(case.d[0])
        marked = np.array([holds(instance, codes, d, at) for at in range(2**instance.index_bits)])
        finding.inputs += 1
        for outcomes in patterns(most, seed):
            chances, evaluated = engine(case, outcomes)
            # The result is the lowest bit of `answer`.
            chances = chances.reshape(-1, 2)
            finding.probability = min(1.0, float(chances[:, 1].sum()))
            finding.answer = finding.probability > TOLERANCE
            if evaluated is not None and (evaluated[1::2] == marked).all():
                # A value is marked even if the rounds leave it no chance.
                finding.answer = bool(evaluated[1::2].any())
            elif not finding.answer and marked.any():
                finding.answer = None
            if fault := _fault(chances, marked, rounds):
                reason = fault[0] + FOR_SOME_OUTCOMES * outcomes.used
                found = failure(subject, case, reason)
                finding.failure = Failure(found.reason, found.counterexample | fault[1])
                finding.exhaustive = False
                return finding
            if outcomes.used:
                finding.exhaustive = False
                finding.notes = [OUTCOMES_SAMPLED]
        if not instance.is_open and marked.any() and (finding.probability or 0) < 0.5 - TOLERANCE:
            finding.notes.append(_advice(int(marked.sum()), len(marked), rounds))
    return finding


def _fault(chances: Array, marked: Array, rounds: int) -> tuple[str, dict[str, int]] | None:
    values, count = len(marked), int(marked.sum())
    false = np.where(marked, chances[:, 0], chances[:, 1])
    if false.max() > TOLERANCE**2 * 1e4:
        at = int(false.argmax())
        said, truth = ("a miss", "marked") if marked[at] else ("a hit", "not marked")
        return f"a shot can report {said} at index {at}, which is {truth}", {"index": at}
    found, wanted = chances[:, 1].sum(), hit_probability(count, values, rounds)
    tolerance = TOLERANCE * (1 + rounds / 1000)
    if abs(found - wanted) > tolerance:
        return (
            f"a shot hits with probability {found:.9g}, where {_rounds(rounds)} with {count} of "
            f"{values} values marked must give {wanted:.9g} (if the file is meant to make "
            "other rounds, pass --rounds)",
            {},
        )
    share = np.where(marked, wanted / max(1, count), (1 - wanted) / max(1, values - count))
    if (off := abs(chances.sum(axis=1) - share)).max() > tolerance:
        at = int(off.argmax())
        reason = f"index {at} has probability {chances[at].sum():.9g}, not {share[at]:.9g}"
        return reason, {"index": at}
    return None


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
