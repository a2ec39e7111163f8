"""The rules for the forms that map basis states to basis states: the oracles and fixed circuits.

A circuit that is right on every basis state, phase included, is right on every superposition.
A round is held to the same rules, through `iteration.py`.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from fsmc.checker.inputs.cases import Cases, failure
from fsmc.checker.report import Failure, Finding
from fsmc.checker.rules.tolerances import (
    RIGHT,
    WRONG,
    global_phase_note,
    note_doubts,
    note_sampled_outcomes,
    note_stop,
    with_outcomes,
)
from fsmc.checker.subject import Subject
from fsmc.problem.forms import Form
from fsmc.simulator.outcomes import Outcomes, outcomes_to_try
from fsmc.simulator.signals import Array
from fsmc.simulator.stopping import Stopped


class Explanation(NamedTuple):
    """What is wrong, and the value of the index at which that shows most."""

    reason: str
    index_value: int | None = None


class Observation(NamedTuple):
    """What an engine saw. Each array has an entry for each input.

    Attributes:
        error_probability: that some promised qubit is wrong; or NaN if the engine lost the state.
        wrong_qubit: such a qubit, and `result` if that is one.
        phase: the amplitude of the expected state.
        leaked: a measurement tells this input from the first one.
        explanations: of a round's errors, which lie in no single qubit.
        stopped_at: the line or the instruction at which the engine lost some state.
    """

    error_probability: Array
    wrong_qubit: Array
    phase: Array
    leaked: Array
    explanations: Sequence[Explanation] = ()
    stopped_at: str | None = None

    @property
    def followed(self) -> Array:
        return np.asarray(~np.isnan(self.error_probability))


# Simulates some inputs, which are given with their true answers.
BasisEngine = Callable[[Cases, Array, Outcomes], Observation]


def examine(
    subject: Subject,
    engine: BasisEngine,
    batches: Iterable[Cases],
    *,
    seed: int,
    most_outcomes: int,
) -> Finding:
    """Run all batches. If measurements prove to matter, each runs on several of their outcomes."""
    judge = Judge(subject)
    finding = judge.finding
    reference = None
    for batch in batches:
        cases = batch
        if reference is None:
            reference = batch.take([0])
        elif subject.form.restores_ancillas:
            # Phases are compared within a run, so all runs have one input in common.
            cases = reference.followed_by(batch)
        truths = cases.truths(subject)
        followed = np.ones(cases.size, bool)
        for outcomes in outcomes_to_try(most_outcomes, seed):
            seen = engine(cases, truths, outcomes)
            followed &= seen.followed
            judge.weigh(cases, truths, seen, outcomes)
            if finding.failure:
                break
        finding.inputs += int(followed[-batch.size :].sum())
        if finding.failure or not followed.all():
            break
    return judge.conclude()


class _Faults(NamedTuple):
    """For each way to be wrong, the inputs that are. The earlier ways are the more telling."""

    answer: Array
    qubit: Array
    superposition: Array
    measurement: Array
    phase: Array

    def any(self) -> Array:
        return np.asarray(np.logical_or.reduce(self))


class Judge:
    """Weighs one run after another, and collects the result in `finding`."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.finding = Finding()
        self._answers_seen: set[bool] = set()
        self._controls_seen: set[int] = set()
        # For each run, the phase that all its inputs got, and one of those inputs.
        self._global_phases: list[tuple[complex, Cases]] = []

    def weigh(self, cases: Cases, truths: Array, seen: Observation, outcomes: Outcomes) -> None:
        finding = self.finding
        followed = seen.followed
        if not followed.all():
            stop = Stopped("its state grows too entangled to follow", place=seen.stopped_at)
            note_stop(finding, stop, self.subject)
        self._answers_seen.update(truths[followed].tolist())
        self._controls_seen.update(cases["control"][followed].tolist())

        error = np.sqrt(np.nan_to_num(seen.error_probability).clip(0))
        faults = self._faults_in_qubits(error, seen)
        qubits_are_right = followed & (error <= WRONG)
        if self.subject.form.restores_ancillas and qubits_are_right.any():
            phase_error, negated = self._compare_phases(cases, truths, seen, qubits_are_right)
            error = np.maximum(error, phase_error)
            faults = faults._replace(measurement=followed & seen.leaked, phase=error > WRONG)
            if self.subject.form is Form.PHASE and not outcomes.were_used:
                faults = faults._replace(answer=negated)

        wrong = faults.any()
        only_answers_are_wrong = not (wrong & ~faults.answer).any()
        if followed.all() and only_answers_are_wrong and self.subject.form is not Form.ROUND:
            circuit_answers = truths ^ faults.answer
            finding.answer = bool(finding.answer or circuit_answers.any())
            finding.add_marked(cases["index"][circuit_answers])
        if wrong.any():
            finding.failure = self._failure(cases, truths, seen, faults, outcomes)
        else:
            note_doubts(finding, error.max(), outcomes)

    def _faults_in_qubits(self, error: Array, seen: Observation) -> _Faults:
        is_certainly_wrong = error > 1 - WRONG
        none = np.zeros(len(error), bool)
        return _Faults(
            answer=is_certainly_wrong & (seen.wrong_qubit == self.subject.result),
            qubit=is_certainly_wrong,
            superposition=error > WRONG,
            measurement=none,
            phase=none,
        )

    def _compare_phases(
        self, cases: Cases, truths: Array, seen: Observation, among: Array
    ) -> tuple[Array, Array]:
        """For the inputs `among`: how far each phase is from right, and whether it is negated."""
        phases = seen.phase
        if self.subject.form is Form.PHASE:
            phases = np.where(truths, -phases, phases)
        common = self._common_phase(phases[among])
        self._global_phases.append((common, cases.take([int(among.argmax())])))
        return np.where(among, abs(phases - common), 0), among & (abs(phases + common) < WRONG)

    def _common_phase(self, phases: Array) -> complex:
        """The phase that all inputs should have: 1 if that can be meant, or else that of most."""
        if self.subject.gates.global_phase_is_reliable and (abs(phases - 1) < WRONG).any():
            return 1
        return complex(max(phases[:32], key=lambda phase: (abs(phases - phase) < WRONG).sum()))

    def _failure(
        self, cases: Cases, truths: Array, seen: Observation, faults: _Faults, outcomes: Outcomes
    ) -> Failure:
        row = self._row_to_report(cases, faults.any())
        index = None
        if faults.superposition[row] and seen.explanations:
            reason, index = seen.explanations[row]
        elif faults.answer[row]:
            reason = _wrong_answer(truth=bool(truths[row]))
        elif faults.qubit[row]:
            qubit = self.subject.gates.name(int(seen.wrong_qubit[row]))
            reason = f"{qubit} does not come back as it was"
        elif faults.superposition[row]:
            reason = "the circuit ends in a superposition"
        elif faults.measurement[row]:
            reason = "a measurement tells this input from another"
        else:
            reason = "the state is left with a wrong phase"
        return failure(
            self.subject, cases.take([row]), with_outcomes(reason, outcomes), index=index
        )

    def _row_to_report(self, cases: Cases, wrong: Array) -> int:
        """Prefer an input that holds only symbols, since that can be written in an .fsm file."""
        instance = self.subject.instance
        most_rows = max(1, 2**25 // instance.n)
        rows = np.flatnonzero(wrong)[:most_rows]
        x_is_symbols = cases["x"][rows].max(axis=1) < len(instance.alphabet.symbols)
        y_is_symbols = cases["y"][rows].max(axis=1, initial=0) < len(instance.y_alphabet.symbols)
        return int(rows[(x_is_symbols & y_is_symbols).argmax()])

    def conclude(self) -> Finding:
        finding = self.finding
        if finding.failure or finding.doubt:
            return finding
        note_sampled_outcomes(finding)
        unusual = [phase for phase, _ in self._global_phases if abs(phase - 1) > RIGHT]
        if self._sign_is_global():
            self._weigh_sign(is_always_one=not unusual)
        elif unusual:
            finding.notes.append(global_phase_note(unusual[-1]))
        return finding

    def _sign_is_global(self) -> bool:
        """Whether the file promises a sign that shows only in its global phase."""
        if len(self._controls_seen) > 1:
            return False  # The inputs whose control is 0 show which sign is +1.
        if self.subject.gates.called_gate:
            return True  # A program may call it under a control.
        if self.subject.form is Form.PHASE:
            return len(self._answers_seen) == 1
        return self.subject.form is Form.ROUND

    def _weigh_sign(self, *, is_always_one: bool) -> None:
        finding = self.finding
        is_round = self.subject.form is Form.ROUND
        sign_is_the_answer = self.subject.form is Form.PHASE and len(self._answers_seen) == 1
        is_reliable = self.subject.gates.global_phase_is_reliable
        if is_reliable and is_always_one:
            return
        if is_reliable and all(abs(phase + 1) < RIGHT for phase, _ in self._global_phases):
            if is_round:
                reason = "the Grover iteration has the wrong sign: it is (I - 2|u><u|) O"
            elif sign_is_the_answer:
                [truth] = self._answers_seen
                finding.answer = not truth
                reason = _wrong_answer(truth=truth)
            else:
                finding.answer = None
                reason = "the gate has the sign -1, so it is wrong under a control"
            _, case = self._global_phases[-1]
            finding.failure = failure(self.subject, case, reason)
            return
        finding.answer = None
        if not sign_is_the_answer:
            finding.doubt = "it is right up to a global phase, which an exporter may have dropped"
        else:
            finding.doubt = (
                "all inputs have the same answer, so its sign is a global phase, which an "
                "exporter may have dropped"
            )


def _wrong_answer(*, truth: bool) -> str:
    return f"the circuit answers {not truth}, and the definition {truth}".lower()
