"""The rules for one Grover iteration: it must equal (2|u><u| - I) O, sign included.

The file gets states of the index whose phases are all drawn at random. Two matrices that differ
anywhere differ on such a state with probability 1, and by about as much as they differ in all.
What becomes of that state is then judged as an oracle's basis state is, by `basis_states.py`.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from fsmc.checker.inputs import truth
from fsmc.checker.inputs.cases import Cases, one_by_one
from fsmc.checker.inputs.codes import given_codes
from fsmc.checker.report import Finding
from fsmc.checker.rules.basis_states import Explanation, Observation, examine
from fsmc.checker.rules.tolerances import RIGHT, WRONG
from fsmc.checker.subject import Subject
from fsmc.simulator.amplitudes import Effect
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import Array
from fsmc.simulator.terms import RevealsIndex
from fsmc.simulator.transitions import Reflection

# Each input takes a simulation of its own, so a fault should not wait for many others.
_INPUTS_AT_ONCE = 16
# One wrong sign is a small part of a state of many values. It counts as if they were only so many.
_MOST_VALUES = 10_000


class Iterated(NamedTuple):
    """What an engine saw of one input and one state of the index.

    Attributes:
        amplitudes: those of the index afterwards, where all other qubits are as they should be.
        measured: for each measurement, the probability that it gave 1. One that is surely random
            may be left out.
    """

    amplitudes: Array
    measured: Array


IterationEngine = Callable[[Cases, Array, Outcomes], Iterated]


def examine_iteration(
    subject: Subject,
    engine: IterationEngine,
    batches: Iterable[Cases],
    *,
    seed: int,
    most_outcomes: int,
) -> Finding:
    random = np.random.default_rng(seed)

    def observe(cases: Cases, unused_truths: Array, outcomes: Outcomes) -> Observation:
        runs = [_run(subject, engine, case, random, outcomes) for case in one_by_one([cases])]
        first = runs[0].measured
        return Observation(
            error_probability=np.array([min(1, run.error**2) for run in runs]),
            wrong_qubit=np.full(cases.size, -1),
            phase=np.array([run.phase for run in runs]),
            leaked=np.array([_differ(run.measured, first) for run in runs]),
            explanations=[run.explanation for run in runs],
        )

    finding = examine(
        subject, observe, _few_at_once(batches), seed=seed, most_outcomes=most_outcomes
    )
    if not subject.instance.has_inputs and not (finding.failure or finding.doubt):
        x, y = given_codes(subject.instance)
        assert x is not None and y is not None
        marked = truth.marked(subject, x, y)
        finding.answer = bool(marked.any())
        finding.add_marked(np.flatnonzero(marked))
    return finding


class _Run(NamedTuple):
    """The `error` is an amplitude. The `explanation` applies if that is too large."""

    error: float
    phase: complex
    measured: Array
    explanation: Explanation


def _run(
    subject: Subject,
    engine: IterationEngine,
    case: Cases,
    random: np.random.Generator,
    outcomes: Outcomes,
) -> _Run:
    # The state is not normalised: each of its amplitudes has the size 1.
    values = subject.interface.index_values
    state = np.exp(2j * np.pi * random.random(values))
    expected = state
    if case["control"][0]:
        expected = _iterated(state, truth.marked(subject, case["x"][0], case["y"][0]))
    try:
        found, measured = engine(case, state, outcomes)
    except RevealsIndex as error:
        return _Run(error=1, phase=1, measured=np.zeros(0), explanation=Explanation(error.reason))

    phase = complex(np.exp(1j * np.angle(np.vdot(expected, found))))
    errors = abs(found - expected * phase)
    in_other_qubits = max(0, 1 - np.linalg.norm(found) ** 2 / values) ** 0.5
    in_the_index = np.linalg.norm(errors) / min(values, _MOST_VALUES) ** 0.5
    if in_other_qubits > WRONG:
        reason = "other qubits than the index do not come back as they were"
    elif case["control"][0]:
        reason = "the index is not changed as by the oracle and then the diffusion operator"
    else:
        reason = "the index changes although the control is 0"
    explanation = Explanation(reason, index_value=int(errors.argmax()))
    return _Run(float(np.hypot(in_other_qubits, in_the_index)), phase, measured, explanation)


def _differ(ours: Array, theirs: Array) -> bool:
    return ours.shape != theirs.shape or bool((abs(ours - theirs) > WRONG).any())


def _few_at_once(batches: Iterable[Cases]) -> Iterator[Cases]:
    for batch in batches:
        for first in range(0, batch.size, _INPUTS_AT_ONCE):
            yield batch.take(range(first, min(batch.size, first + _INPUTS_AT_ONCE)))


def is_exact_iteration(subject: Subject, case: Cases, effects: list[Effect] | None) -> bool:
    """Whether the effects are the oracle's signs and then the reflection, up to a global phase."""
    if effects is None or len(effects) != 2:
        return False
    factors, reflection = effects
    if isinstance(factors, Reflection) or not isinstance(reflection, Reflection):
        return False
    ratio = reflection.factor_at_zero / reflection.factor_elsewhere
    if case["control"][0]:
        marked = truth.marked(subject, case["x"][0], case["y"][0])
        factors = np.where(marked, -factors, factors)
        ratio = -ratio
    return bool(abs(factors - factors[0]).max() < RIGHT and abs(ratio - 1) < RIGHT)


def _iterated(state: Array, marked: Array) -> Array:
    after_oracle = np.where(marked, -state, state)
    return np.asarray(2 * after_oracle.mean() - after_oracle)
