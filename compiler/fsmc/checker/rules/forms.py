"""Holds what an engine saw against a form's promises. Every engine is judged by these rules."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from fsmc.checker.inputs.cases import Cases, failure
from fsmc.checker.interface import Subject
from fsmc.checker.report import Failure, Finding
from fsmc.simulator.outcomes import Outcomes, patterns
from fsmc.simulator.signals import Array

# An amplitude within the first is right, and one past the second wrong. Between them lies what an
# approximate synthesis leaves, which is neither.
RIGHT, WRONG = 1e-5, 1e-3
# What a failure adds, and what a pass notes, where outcomes mattered.
FOR_SOME_OUTCOMES = ", for some outcomes of its measurements"
OUTCOMES_SAMPLED = "the outcomes of its measurements were sampled"


class Seen(NamedTuple):
    """An entry for each input.

    `miss` is the chance that a promised qubit is wrong, or NaN if the engine lost track of the
    state. `culprit` is such a qubit, the result if it can be. `leaked` says that a measurement
    tells this input from the first.
    """

    miss: Array
    culprit: Array
    phase: Array
    leaked: Array


# Runs inputs, given with their true answers.
Engine = Callable[[Cases, Array, Outcomes], Seen]


def examine(
    subject: Subject, engine: Engine, batches: Iterable[Cases], seed: int, most: int
) -> Finding:
    """Run all batches, each on up to `most` outcomes if those prove to matter."""
    judge = Judge(subject)
    finding = judge.finding
    first = None
    for batch in batches:
        # Phases are compared within a run, so every run has one input in common.
        cases = batch if first is None or subject.form == "circuit" else first.then(batch)
        first = first or batch.take([0])
        truths = cases.truths(subject.instance)
        followed = np.ones(cases.size, bool)
        for outcomes in patterns(most, seed):
            seen = engine(cases, truths, outcomes)
            followed &= ~np.isnan(seen.miss)
            judge.weigh(cases, truths, seen, outcomes)
            if finding.failure:
                break
        finding.inputs += int(followed[-batch.size :].sum())
        if finding.failure or not followed.all():
            break
    return judge.conclude()


class Judge:
    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.finding = Finding(exhaustive=True)
        self.truths: set[bool] = set()
        # A phase other than 1 that was common to the inputs of a run, and one of those inputs.
        self.common: tuple[complex, Cases] | None = None
        self.random = False

    def weigh(self, cases: Cases, truths: Array, seen: Seen, outcomes: Outcomes) -> None:
        subject, finding = self.subject, self.finding
        self.random |= outcomes.used
        followed = ~np.isnan(seen.miss)
        if not followed.all():
            finding.doubt = "its state grows too entangled to follow"
        self.truths.update(truths[followed].tolist())
        off = np.sqrt(np.nan_to_num(seen.miss).clip(0))
        definite = off > 1 - WRONG
        flipped = definite & (seen.culprit == subject.result)
        faults = {"answer": flipped, "qubit": definite, "superposition": off > WRONG}
        if subject.form != "circuit" and (sound := followed & (off <= WRONG)).any():
            phase = seen.phase * np.where(truths & (subject.form == "phase"), -1, 1)
            common = self._common(phase[sound])
            if abs(common - 1) > RIGHT:
                self.common = (common, cases.take([int(sound.argmax())]))
            off = np.where(sound, np.maximum(off, abs(phase - common)), off)
            if subject.form == "phase" and not outcomes.used:
                faults["answer"] = flipped = sound & (abs(phase + common) < WRONG)
            faults |= {"measurement": followed & seen.leaked, "phase": off > WRONG}

        wrong = np.logical_or.reduce(list(faults.values()))
        if followed.all() and not (wrong & ~flipped).any():
            finding.answer = bool(finding.answer or (truths ^ flipped).any())
        if wrong.any():
            finding.failure = self._failure(cases, truths, seen, faults, wrong, outcomes)
        else:
            weigh_doubt(finding, off.max(), outcomes)

    def _common(self, phases: Array) -> complex:
        """The phase that the inputs are held to: 1 if that can be meant, else that of most."""
        if self.subject.gates.keeps_phase and (abs(phases - 1) < WRONG).any():
            return 1
        return complex(max(phases[:32], key=lambda one: (abs(phases - one) < WRONG).sum()))

    def _failure(
        self,
        cases: Cases,
        truths: Array,
        seen: Seen,
        faults: dict[str, Array],
        wrong: Array,
        outcomes: Outcomes,
    ) -> Failure:
        # An input made of the alphabet's symbols can be written in an .fsm file.
        x, y = (len(alphabet.symbols) for alphabet in self.subject.instance.alphabets)
        rows = np.flatnonzero(wrong)[: max(1, 2**25 // self.subject.instance.n)]
        written = (cases.x[rows].max(axis=1) < x) & (cases.y[rows].max(axis=1, initial=0) < y)
        row = int(rows[written.argmax()])
        culprit = self.subject.gates.name(int(seen.culprit[row]))
        reason = {
            "answer": _wrong_answer(bool(truths[row])),
            "qubit": f"{culprit} does not come back as it was",
            "superposition": "the circuit ends in a superposition",
            "measurement": "a measurement tells this input from another",
            "phase": "the state is left with a wrong phase",
        }[next(kind for kind, where in faults.items() if where[row])]
        reason += FOR_SOME_OUTCOMES * outcomes.used
        return failure(self.subject, cases.take([row]), reason)

    def conclude(self) -> Finding:
        subject, finding = self.subject, self.finding
        finding.exhaustive = not (finding.failure or finding.doubt or self.random)
        if finding.failure or finding.doubt:
            return finding
        if self.random:
            finding.notes.append(OUTCOMES_SAMPLED)
        if subject.form == "phase" and len(self.truths) == 1:
            # With one answer on all inputs, the common phase is all there is to that answer.
            if self.common and subject.gates.keeps_phase and abs(self.common[0] + 1) < RIGHT:
                [truth] = self.truths
                finding.answer = not truth
                finding.failure = failure(subject, self.common[1], _wrong_answer(truth))
            elif self.common or not subject.gates.keeps_phase:
                finding.answer = None
                finding.doubt = (
                    "all inputs have the same answer, so its sign is a global phase, which an "
                    "exporter may have dropped"
                )
        elif self.common:
            finding.notes.append(global_phase(self.common[0]))
        return finding


def weigh_doubt(finding: Finding, distance: float, outcomes: Outcomes) -> None:
    """A run that showed no fault may yet be too far off, or too incomplete, to count as right."""
    if distance > RIGHT:
        finding.doubt = f"it is right only to within {distance:.0e} in amplitude"
    elif outcomes.unseen > RIGHT**2:
        finding.doubt = "some outcomes of its measurements are too rare to be tried"


def global_phase(phase: complex) -> str:
    return f"all inputs get the same global phase, of {np.angle(phase) / np.pi:.4g} pi"


def _wrong_answer(truth: bool) -> str:
    return f"the circuit answers {not truth}, and the definition {truth}".lower()
