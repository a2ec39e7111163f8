"""Applies Aer to a file. It is slow, and beyond a few qubits it is not exact."""

from collections.abc import Iterable
from functools import reduce
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from fsmc.checker.engines.trials import Trials, with_coverage
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.samples import ALL_UP_TO, Samples
from fsmc.checker.inputs.sweeps import covering
from fsmc.checker.report import Finding
from fsmc.checker.rules.basis_states import examine
from fsmc.progress import Task
from fsmc.reader.conditions import MAX_BITS
from fsmc.reader.gates import IF, MEASURE

if TYPE_CHECKING:
    from fsmc.checker.engines.aer import AerEngine

# If measurements matter, so many ways for them to come out are tried.
AER_OUTCOMES = 8
# Aer holds a search as a state vector up to this many qubits.
MAX_STATE_VECTOR = 24


class AerTime(NamedTuple):
    """Estimated seconds."""

    to_load: float
    per_input: float


class AerTrials:
    """`trials` has the file, and the exact engines that confirm what Aer finds."""

    def __init__(self, trials: Trials) -> None:
        self.trials = trials
        self.subject = trials.subject

    @property
    def fits_a_state_vector(self) -> bool:
        return self.subject.gates.qubits <= MAX_STATE_VECTOR

    def time(self) -> AerTime:
        subject = self.subject
        gates = subject.gates.unrolled_size
        qubits = subject.gates.qubits
        # In a matrix product state, Aer moves a gate's qubits next to each other.
        seconds = 0.01 + 3e-5 * gates + 8e-7 * gates * qubits + 2e-4 * qubits + 1e-8 * qubits**2
        if subject.has_diffusion:
            if self.fits_a_state_vector:
                seconds = 0.01 + gates * (3e-5 + 4e-9 * 2**qubits)
            elif subject.is_whole_search and subject.interface.index_bits <= 4:
                seconds *= 1 + subject.interface.index_values**2 / 4
            else:
                seconds = np.inf
        kinds = subject.gates.table[:, 0]
        # Each bit of a condition is one more nested if, which Qiskit copies at every level.
        too_many_in_a_row = bytes([True] * (MAX_BITS + 1))
        if too_many_in_a_row in (kinds == IF).tobytes():
            seconds = np.inf
        if (kinds == MEASURE).any():
            seconds *= AER_OUTCOMES
        return AerTime(to_load=8e-4 * len(subject.gates), per_input=seconds)

    def run(self, count: int, *, alone: bool) -> Finding:
        """Run on up to `count` inputs. It is `alone` if no other engine has passed the file."""
        subject = self.subject
        task = Task("simulating on Aer", count)
        try:
            from fsmc.checker.engines.aer import EXACT_UP_TO, AerEngine, AerFailed
        except (ImportError, OSError) as error:
            return Finding(doubt=f"Aer cannot be loaded: {error}")

        if subject.has_diffusion:
            samples = Samples(subject, self.trials.seed, most=count)
            is_exact = self.fits_a_state_vector
            cases = None
        else:
            samples = Samples(subject, self.trials.seed, most=ALL_UP_TO)
            is_exact = subject.gates.qubits <= EXACT_UP_TO
            cases = self._true_and_false_by_turns(samples, count)
        try:
            engine = AerEngine(subject, self.trials.text, task.advance, is_exact=is_exact)
            batches = [cases] if cases else self.trials.with_covering(samples)
            finding = self._examine(engine, batches)
        except AerFailed as error:
            return Finding(doubt=str(error))
        # Aer follows one outcome, which may say something of the index and yet do no harm.
        may_have_collapsed = subject.is_whole_search and engine.measurement_labels
        failure_is_suspect = finding.failure and may_have_collapsed
        if failure_is_suspect and (why := self._why_unconfirmed(finding, cases)):
            return Finding(finding.inputs, doubt=f"a measurement may have misled Aer: {why}")
        if not alone:
            finding.notes = []  # The other engine has made the same ones.
        elif not is_exact and (why := self._why_unconfirmed(finding, cases)):
            return Finding(finding.inputs, doubt=f"Aer may have truncated the state: {why}")
        return with_coverage(finding, samples)

    def _examine(self, engine: "AerEngine", batches: Iterable[Cases]) -> Finding:
        if self.subject.has_diffusion:
            return self.trials.examine_with_diffusion(engine, batches, most_outcomes=AER_OUTCOMES)
        return examine(
            self.subject,
            engine.basis_states,
            batches,
            seed=self.trials.seed,
            most_outcomes=AER_OUTCOMES,
        )

    def _why_unconfirmed(self, finding: Finding, cases: Cases | None) -> str | None:
        """Aer may truncate a state without saying so, so an exact engine must confirm it."""
        trials = self.trials
        exact = trials.product(cases) if cases or trials.netlist.obstacle else trials.bits()
        if (exact.doubt and not finding.doubt) or bool(exact.failure) != bool(finding.failure):
            return exact.doubt or "an exact engine disagrees with it"
        return None

    def _true_and_false_by_turns(self, samples: Samples, count: int) -> Cases:
        cases = next(iter(samples))
        order = samples.dice.random.permutation(cases.size)
        truths = cases.truths(self.subject)[order]
        pairs = zip_longest(order[truths], order[~truths])
        rows = [int(row) for pair in pairs for row in pair if row is not None]
        if samples.are_all and samples.count <= count:
            return cases.take(rows)
        # Patterns that cover a table go first, if they leave room for some of the others.
        first = covering(self.subject, self.trials.seed, most=count - 2)
        together = reduce(Cases.followed_by, [*first, cases.take(rows)])
        return together.take(range(min(count, len(rows))))
