"""Holds one Grover round against its matrix, (2|u><u| - I) O, sign included.

The file gets states of the index whose phases are all drawn at random. Two matrices that differ
anywhere differ on such a state, but for a chance of zero, and by about as much as they do in all.
"""

from collections.abc import Callable, Iterable

import numpy as np

from fsmc.checker.inputs import truth
from fsmc.checker.inputs.cases import Cases, failure, singly
from fsmc.checker.interface import Subject
from fsmc.checker.report import Finding
from fsmc.checker.rules.forms import OUTCOMES_SAMPLED, RIGHT, WRONG, global_phase, weigh_doubt
from fsmc.simulator.outcomes import Outcomes, patterns
from fsmc.simulator.signals import Array

# For one input and a state of the index: its amplitudes where all other qubits end as they should.
RoundEngine = Callable[[Cases, Array, Outcomes], Array]


def examine_round(
    subject: Subject, engine: RoundEngine, batches: Iterable[Cases], seed: int, most: int
) -> Finding:
    finding, random = Finding(exhaustive=True), np.random.default_rng(seed)
    size = 2**subject.instance.index_bits
    # Each amplitude has the size 1, and the errors of them all add up.
    wrong = min(0.1, WRONG * size**0.5)
    common: tuple[complex, Cases] | None = None
    for case in singly(batches):
        marked = truth.marked(subject.instance, case.x[0], case.y[0])
        finding.inputs += 1
        finding.answer = bool(marked.any())
        for outcomes in patterns(most, seed):
            state = wanted = np.exp(2j * np.pi * random.random(size))
            if case.control[0]:
                wanted = np.where(marked, -state, state)
                wanted = 2 * wanted.mean() - wanted
            found = engine(case, state, outcomes)
            phase = complex(np.exp(1j * np.angle(np.vdot(wanted, found))))
            common = common or (phase, case)
            off = abs(found - wanted * phase)
            if (distance := float(np.linalg.norm(off))) > wrong:
                _fail(finding, subject, case, _reason(found, case), int(off.argmax()))
            elif abs(phase - common[0]) > WRONG and not outcomes.used:
                # Of the two, the one that is further from the right phase.
                worse = case if abs(phase - 1) > abs(common[0] - 1) else common[1]
                _fail(finding, subject, worse, "the round has a wrong sign or phase on this input")
            else:
                weigh_doubt(finding, max(distance / size**0.5, abs(phase - common[0])), outcomes)
            if finding.failure:
                return finding
            if outcomes.used:
                finding.exhaustive, finding.notes = False, [OUTCOMES_SAMPLED]
    if common and not finding.doubt:
        _hold_the_sign(finding, subject, *common)
    return finding


def _hold_the_sign(finding: Finding, subject: Subject, phase: complex, case: Cases) -> None:
    """A control makes the round's own sign show against its 0. Without one, it is the file's."""
    kept = subject.gates.keeps_phase
    if subject.is_controlled:
        if abs(phase - 1) > RIGHT:
            finding.notes.append(global_phase(phase))
    elif kept and abs(phase + 1) < RIGHT:
        _fail(finding, subject, case, "the round has the wrong sign: it is (I - 2|u><u|) O")
    elif not kept or abs(phase - 1) > RIGHT:
        finding.doubt = "it is right up to a global phase, which an exporter may have dropped"


def _reason(found: Array, case: Cases) -> str:
    if np.linalg.norm(found) ** 2 < len(found) - WRONG:
        return "other qubits than the index do not come back as they were"
    if not case.control[0]:
        return "the index changes although the control is 0"
    return "the index is not changed as by the oracle and then the reflection"


def _fail(
    finding: Finding, subject: Subject, case: Cases, reason: str, index: int | None = None
) -> None:
    finding.failure, finding.exhaustive = failure(subject, case, reason, index), False
