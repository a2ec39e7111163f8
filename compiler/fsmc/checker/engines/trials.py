"""Applies `bits` or `product` to a file, and decides on how many inputs.

Times are estimated from fits to measurements, and never read from a clock. So a check does the same
on every machine.
"""

from collections.abc import Iterable
from copy import deepcopy
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from fsmc.checker.engines.bits import BitsEngine
from fsmc.checker.engines.product import ProductEngine
from fsmc.checker.engines.suspects import suspects
from fsmc.checker.inputs.cases import Cases, one_by_one
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.inputs.sweeps import covering, sweeps
from fsmc.checker.report import Finding
from fsmc.checker.rules.basis_states import examine
from fsmc.checker.rules.iteration import examine_iteration, is_exact_iteration
from fsmc.checker.rules.search import examine_search
from fsmc.checker.rules.tolerances import note_stop
from fsmc.checker.subject import Subject
from fsmc.problem.forms import Form
from fsmc.progress import Task, no_progress
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.product import MatrixGate, as_matrices, fused
from fsmc.simulator.signals import Array
from fsmc.simulator.stopping import Stopped

if TYPE_CHECKING:
    from fsmc.checker.engines.aer import AerEngine

# If measurements matter, so many ways for them to come out are tried, on a large file and on a
# small one. The work of an engine, in gates, decides between the two.
FEWEST_OUTCOMES = 4
MOST_OUTCOMES = 32
BITS_WORK_FOR_OUTCOMES = 2_000_000
PRODUCT_WORK_FOR_OUTCOMES = 5000
# The product engine takes as many inputs as fit its work, in gates times inputs, or else the
# fewest.
PRODUCT_WORK = 20_000_000
PRODUCT_FEWEST = 1024
PRODUCT_MAX_QUBITS = 1 << 21
# It takes a search of up to so many seconds, and so many qubits times values of the index.
PRODUCT_SEARCH_SECONDS = 300
PRODUCT_MAX_STATE = 1 << 24
# A search whose strings are quantum inputs gets as many samples as fit its spare seconds. If those
# are fewer than SEARCH_FEWEST, it may take up to SEARCH_SECONDS to reach that number.
SEARCH_SPARE_SECONDS = 3
SEARCH_FEWEST = 64
SEARCH_SECONDS = 60


class Trials:
    """`text` is that of the file, if it has one that is short enough for Aer."""

    def __init__(self, subject: Subject, *, seed: int = 0, text: str | None = None) -> None:
        self.subject = subject
        self.seed = seed
        self.text = text

    @cached_property
    def netlist(self) -> Netlist:
        subject = self.subject
        return Netlist(
            subject.gates, index=subject.initial["index"] if subject.has_diffusion else ()
        )

    def bits(self) -> Finding:
        """The engine runs only once. The caller may change what it gets."""
        return deepcopy(self._bits)

    def bits_covers_everything(self) -> bool:
        """Whether `bits` shows the file to be right on every input and outcome, by itself."""
        finding = self._bits
        if finding.failure or finding.doubt or not (finding.all_inputs and finding.all_outcomes):
            return False
        if self.subject.form is not Form.ROUND:
            return True
        # A round was only tried on a random state of its index.
        engine = BitsEngine(self.subject, self.netlist)
        return all(
            is_exact_iteration(self.subject, case, engine.effects(case))
            for case in one_by_one(Samples(self.subject, self.seed))
        )

    @cached_property
    def _bits(self) -> Finding:
        if self.netlist.obstacle:
            return Finding(doubt=self.netlist.obstacle)
        if self.subject.has_diffusion:
            return self._bits_with_diffusion()
        samples = Samples(self.subject, self.seed)
        task = Task("simulating", samples.batches * self.netlist.size)
        finding = examine(
            self.subject,
            BitsEngine(self.subject, self.netlist, task.advance).basis_states,
            chain(samples, self._sweeps(samples)),
            seed=self.seed,
            most_outcomes=_outcomes_that_fit(task, BITS_WORK_FOR_OUTCOMES),
        )
        return with_coverage(finding, samples)

    def _sweeps(self, samples: Samples) -> Iterable[Cases]:
        return () if samples.are_all else sweeps(self.subject, self.seed)

    def with_covering(self, samples: Samples, *, most: int = 0) -> Iterable[Cases]:
        """The samples, after patterns that cover a table. It is for engines too slow to sweep.

        Those patterns may be as many as the samples, or as `most`.
        """
        if samples.are_all:
            return samples
        return chain(covering(self.subject, self.seed, most=max(most, samples.count)), samples)

    def _bits_with_diffusion(self) -> Finding:
        subject = self.subject
        index_moves = list(subject.initial["index"]) != list(subject.final["index"])
        if index_moves and not subject.is_whole_search:
            return Finding(doubt="its index ends on other qubits")
        seconds = self._bits_seconds()
        outcomes = _outcomes_in_time(seconds * Samples(subject, self.seed).count)
        runs_each = outcomes if self.netlist.has_random_outcomes else 1
        samples = Samples(subject, self.seed, most=_searches_in_time(seconds * runs_each))
        batches = chain(suspects(subject, self.netlist, self._sweeps(samples)), samples)
        engine = BitsEngine(subject, self.netlist)
        finding = self.examine_with_diffusion(engine, batches, most_outcomes=outcomes)
        return with_coverage(finding, samples)

    def examine_with_diffusion(
        self,
        engine: "BitsEngine | ProductEngine | AerEngine",
        batches: Iterable[Cases],
        *,
        most_outcomes: int,
    ) -> Finding:
        subject = self.subject
        settings = {"seed": self.seed, "most_outcomes": most_outcomes}
        try:
            if subject.is_whole_search:
                return examine_search(subject, engine.whole_search, batches, **settings)
            return examine_iteration(subject, engine.iteration, batches, **settings)
        except Stopped as stop:
            return self._stopped(stop)

    def _stopped(self, stop: Stopped) -> Finding:
        finding = Finding()
        note_stop(finding, stop, self.subject)
        return finding

    def _bits_seconds(self) -> float:
        """For one run of a search."""
        instance = self.subject.instance
        interface = self.subject.interface
        values = interface.index_values
        seconds = 1e-3 + (3e-7 + 1e-10 * values) * self.netlist.size + 1e-5 * values
        if interface.has_several_starts:
            seconds += 1e-6 * instance.x_length * instance.rule.slack
        layers_of_hadamards = 1 if self.subject.gates.loops else interface.rounds or 0
        seconds += layers_of_hadamards * interface.index_bits * (2e-5 + 1e-8 * values)
        return seconds

    def product(self, cases: Cases | None = None) -> Finding:
        """Run on `cases`, or by default on inputs of its own choice."""
        subject = self.subject
        qubits = subject.gates.qubits
        if subject.has_diffusion and self._product_seconds() > PRODUCT_SEARCH_SECONDS:
            values = subject.interface.index_values
            return Finding(
                doubt=f"{subject.gates.unrolled_size:,} gates on {qubits:,} qubits, for "
                f"{values:,} values of the index, would take the product engine too long"
            )
        if qubits > PRODUCT_MAX_QUBITS:
            return Finding(doubt=f"the product engine takes at most {PRODUCT_MAX_QUBITS:,} qubits")
        try:
            gates = list(fused(as_matrices(subject.gates)))
        except Stopped as stop:
            return self._stopped(stop)
        if subject.has_diffusion:
            return self._product_with_diffusion(gates)
        work_per_input = len(gates) + 300
        samples = Samples(
            subject, self.seed, most=max(PRODUCT_FEWEST, PRODUCT_WORK // work_per_input)
        )
        samples.batch_size = max(16, min(samples.batch_size, PRODUCT_FEWEST, 2**25 // qubits))
        task = Task("simulating", len(gates) * (1 if cases else samples.batches))
        finding = examine(
            subject,
            ProductEngine(subject, gates, task.advance).basis_states,
            [cases] if cases else self.with_covering(samples),
            seed=self.seed,
            most_outcomes=_outcomes_that_fit(task, PRODUCT_WORK_FOR_OUTCOMES),
        )
        return with_coverage(finding, samples)

    def final_bits(self, cases: Cases) -> Array | None:
        """A row for each qubit, with its last bit on each input. It is None if that is unknown."""
        if not self.netlist.obstacle:
            return BitsEngine(self.subject, self.netlist).final_bits(cases)
        try:
            gates = list(fused(as_matrices(self.subject.gates)))
        except Stopped:
            return None
        return ProductEngine(self.subject, gates, no_progress).final_bits(cases)

    def _product_seconds(self) -> float:
        """For one run of a search."""
        gates = self.subject.gates
        values = self.subject.interface.index_values
        if gates.qubits * values > PRODUCT_MAX_STATE:
            return np.inf
        return 0.01 + gates.unrolled_size * (1e-4 + 1.5e-7 * values)

    def _product_with_diffusion(self, gates: list[MatrixGate]) -> Finding:
        seconds = self._product_seconds()
        outcomes = 1
        if any(gate.matrix is None for gate in gates):
            outcomes = _outcomes_in_time(seconds)
        samples = Samples(self.subject, self.seed, most=_searches_in_time(seconds * outcomes))
        batches = self.with_covering(samples, most=int(SEARCH_SECONDS / (seconds * outcomes)))
        task = Task("simulating", len(gates) * outcomes * samples.count)
        engine = ProductEngine(self.subject, gates, task.advance)
        finding = self.examine_with_diffusion(engine, batches, most_outcomes=max(2, outcomes))
        return with_coverage(finding, samples)


def _searches_in_time(seconds_each: float) -> int:
    towards_fewest = min(SEARCH_FEWEST, SEARCH_SECONDS / seconds_each)
    return int(max(SEARCH_SPARE_SECONDS / seconds_each, towards_fewest, 2))


def _outcomes_in_time(seconds_each: float) -> int:
    return max(FEWEST_OUTCOMES, min(MOST_OUTCOMES, int(SEARCH_SPARE_SECONDS / seconds_each)))


def _outcomes_that_fit(task: Task, work: int) -> int:
    return max(FEWEST_OUTCOMES, min(MOST_OUTCOMES, int(work / (task.total + 1))))


def with_coverage(finding: Finding, samples: Samples) -> Finding:
    finding.all_inputs = samples.are_all and finding.inputs == samples.count
    return finding
