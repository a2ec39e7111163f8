"""The rules for one Grover iteration: it must equal (2|u><u| - I) O, sign included.

The file gets states of the index whose phases are all drawn at random. Two matrices that differ
anywhere differ on such a state with probability 1, and by about as much as they differ in all.
"""

from collections.abc import Callable, Iterable

import numpy as np

from fsmc.checker.inputs import truth
from fsmc.checker.inputs.cases import Cases, failure, one_by_one
from fsmc.checker.interface import Subject
from fsmc.checker.report import Finding
from fsmc.checker.rules.tolerances import (
    RIGHT,
    WRONG,
    global_phase_note,
    note_doubts,
    note_sampled_outcomes,
)
from fsmc.simulator.iterations import Effect, Reflection
from fsmc.simulator.outcomes import Outcomes, outcomes_to_try
from fsmc.simulator.signals import Array

# Takes one input and a state of the index. Returns the amplitudes of the index afterwards, in the
# part of the state where all other qubits are as they should be.
IterationEngine = Callable[[Cases, Array, Outcomes], Array]


def examine_iteration(
    subject: Subject,
    engine: IterationEngine,
    batches: Iterable[Cases],
    *,
    seed: int,
    most_outcomes: int,
) -> Finding:
    finding = Finding()
    random = np.random.default_rng(seed)
    values = subject.instance.index_values
    # The states are not normalised: each amplitude has the size 1, and all their errors add up.
    most_error = min(0.1, WRONG * values**0.5)
    first: tuple[complex, Cases] | None = None
    for case in one_by_one(batches):
        marked = truth.marked(subject.instance, case["x"][0], case["y"][0])
        finding.inputs += 1
        finding.answer = bool(marked.any())
        for outcomes in outcomes_to_try(most_outcomes, seed):
            state = np.exp(2j * np.pi * random.random(values))
            expected = _iterated(state, marked) if case["control"][0] else state
            found = engine(case, state, outcomes)
            phase = complex(np.exp(1j * np.angle(np.vdot(expected, found))))
            first = first or (phase, case)
            first_phase, first_case = first
            errors = abs(found - expected * phase)
            error = float(np.linalg.norm(errors))
            if error > most_error:
                reason = _reason(found, case)
                finding.failure = failure(subject, case, reason, index=int(errors.argmax()))
                return finding
            if abs(phase - first_phase) > WRONG and not outcomes.were_used:
                further_from_right = case if abs(phase - 1) > abs(first_phase - 1) else first_case
                reason = "the Grover iteration has a wrong sign or phase on this input"
                finding.failure = failure(subject, further_from_right, reason)
                return finding
            note_doubts(finding, max(error / values**0.5, abs(phase - first_phase)), outcomes)
    note_sampled_outcomes(finding)
    if first and not finding.doubt:
        _weigh_global_phase(finding, subject, *first)
    return finding


def is_exact_iteration(subject: Subject, case: Cases, effects: list[Effect] | None) -> bool:
    """Whether the effects are the oracle's signs and then the reflection, up to a global phase."""
    if not effects or not isinstance(reflection := effects[-1], Reflection) or len(effects) != 2:
        return False
    factors = effects[0]
    if isinstance(factors, Reflection):
        return False
    ratio = reflection.factor_at_zero / reflection.factor_elsewhere
    if case["control"][0]:
        marked = truth.marked(subject.instance, case["x"][0], case["y"][0])
        factors = np.where(marked, -factors, factors)
        ratio = -ratio
    return bool(abs(factors - factors[0]).max() < RIGHT and abs(ratio - 1) < RIGHT)


def _iterated(state: Array, marked: Array) -> Array:
    after_oracle = np.where(marked, -state, state)
    return np.asarray(2 * after_oracle.mean() - after_oracle)


def _weigh_global_phase(finding: Finding, subject: Subject, phase: complex, case: Cases) -> None:
    """With a control, the sign has already been compared with that where the control is 0."""
    is_reliable = subject.gates.global_phase_is_reliable
    if subject.is_controlled:
        if abs(phase - 1) > RIGHT:
            finding.notes.append(global_phase_note(phase))
    elif is_reliable and abs(phase + 1) < RIGHT:
        reason = "the Grover iteration has the wrong sign: it is (I - 2|u><u|) O"
        finding.failure = failure(subject, case, reason)
    elif not is_reliable or abs(phase - 1) > RIGHT:
        finding.doubt = "it is right up to a global phase, which an exporter may have dropped"


def _reason(found: Array, case: Cases) -> str:
    if np.linalg.norm(found) ** 2 < len(found) - WRONG:
        return "other qubits than the index do not come back as they were"
    if not case["control"][0]:
        return "the index changes although the control is 0"
    return "the index is not changed as by the oracle and then the diffusion operator"
