"""Puts a file to one engine: on how many inputs, and for how long.

Times are fits to measurements and not a clock, so that a check does the same on every machine.
"""

from collections.abc import Iterable
from functools import cached_property, partial
from itertools import chain, zip_longest

import numpy as np

from fsmc.checker.engines import bits, product
from fsmc.checker.engines.suspects import suspects
from fsmc.checker.inputs.cases import Cases, as_table
from fsmc.checker.inputs.planting import samples
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.inputs.sweeps import sweeps
from fsmc.checker.interface import Subject
from fsmc.checker.report import Finding
from fsmc.checker.rules.forms import examine
from fsmc.checker.rules.grover import examine_search
from fsmc.checker.rules.rounds import examine_round
from fsmc.progress import Task
from fsmc.reader.gates import MEASURE
from fsmc.simulator.amplitudes import Entangled, Search
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.product import TooWide, fused, steps
from fsmc.simulator.signals import Array

# How many ways for the measurements to come out are tried, where that matters: on a large file,
# on Aer, and on a small file.
FEWEST_PATTERNS, AER_PATTERNS, MOST_PATTERNS = 4, 8, 32
# The product engine's inputs: as many as fit its work, in steps times inputs, and at least these.
PRODUCT_WORK, PRODUCT_FEWEST = 20_000_000, 1024
PRODUCT_MAX_QUBITS = 1 << 21
# Seconds to spend on the open strings of a search: at most, to reach the fewest; and beyond those.
SEARCH_SECONDS, SEARCH_FEWEST, SEARCH_SPARE_SECONDS = 60, 64, 3
# Aer holds a search as a state vector up to this many qubits.
MAX_STATE_VECTOR = 24


class Trials:
    """`text` is the file, if Qiskit's importers can be trusted with it."""

    def __init__(self, subject: Subject, rounds: int, seed: int, text: str | None) -> None:
        self.subject = subject
        self.rounds = rounds
        self.seed = seed
        self.text = text

    @cached_property
    def netlist(self) -> Netlist:
        subject = self.subject
        return Netlist(subject.gates, subject.initial["index"] if subject.mixes else ())

    def bits(self) -> Finding:
        subject, netlist = self.subject, self.netlist
        if netlist.obstacle:
            return Finding(doubt=netlist.obstacle)
        if subject.mixes:
            return self._amplitudes()
        inputs = samples(subject, self.seed)
        task = Task("simulating", inputs.batches * netlist.size)
        engine = partial(bits.simulate, subject, netlist, task.advance)
        batches = chain(inputs, () if inputs.exhaustive else sweeps(subject, self.seed))
        found = examine(subject, engine, batches, self.seed, _patterns(task, 2_000_000))
        return _covering(found, inputs)

    def _amplitudes(self) -> Finding:
        subject, netlist = self.subject, self.netlist
        k = subject.instance.index_bits
        each = 1e-3 + (3e-7 + 1e-10 * 2**k) * netlist.size + 1e-5 * 2**k
        each += (1 if subject.gates.loops else self.rounds) * k * (2e-5 + 1e-8 * 2**k)
        most = max(SEARCH_SPARE_SECONDS / each, min(SEARCH_FEWEST, SEARCH_SECONDS / each), 2)
        inputs = samples(subject, self.seed, int(most))

        def search(case: Cases, outcomes: Outcomes) -> Search:
            start = as_table(case.before(subject), netlist.wires, 1).tobytes()
            return Search(netlist, subject.measured, outcomes, start)

        def whole(case: Cases, outcomes: Outcomes) -> tuple[Array, Array]:
            run = search(case, outcomes)
            return run.distribution(), run.evaluated

        def one_round(case: Cases, state: Array, outcomes: Outcomes) -> Array:
            wanted = as_table(case.after(subject, case.result), subject.gates.qubits, 1).tobytes()
            sheets = search(case, outcomes).applied(state).items()
            right = (amplitudes for key, amplitudes in sheets if key.startswith(wanted))
            return max(right, key=lambda each: float(np.linalg.norm(each)), default=0 * state)

        if subject.form == "round" and list(subject.initial["index"]) != list(
            subject.final["index"]
        ):
            return Finding(doubt="its index ends on other qubits")
        swept = () if inputs.exhaustive else sweeps(subject, self.seed)
        batches = chain(suspects(subject, netlist, swept), inputs)
        try:
            if subject.is_grover:
                found = examine_search(
                    subject, self.rounds, whole, batches, self.seed, MOST_PATTERNS
                )
            else:
                found = examine_round(subject, one_round, batches, self.seed, MOST_PATTERNS)
        except Entangled as error:
            return Finding(doubt=str(error))
        return _covering(found, inputs)

    def product(self, cases: Cases | None = None) -> Finding:
        """On `cases`, or by default on inputs of its own choice."""
        subject = self.subject
        if subject.mixes:
            return Finding(doubt="a search is far from a product state")
        if subject.gates.qubits > PRODUCT_MAX_QUBITS:
            return Finding(doubt=f"the product engine takes at most {PRODUCT_MAX_QUBITS:,} qubits")
        try:
            plan = list(fused(steps(subject.gates)))
        except TooWide as error:
            return Finding(doubt=str(error))
        inputs = samples(subject, self.seed, max(PRODUCT_FEWEST, PRODUCT_WORK // (len(plan) + 300)))
        inputs.batch = max(16, min(inputs.batch, PRODUCT_FEWEST, 2**25 // subject.gates.qubits))
        task = Task("simulating", len(plan) * (1 if cases else inputs.batches))
        engine = partial(product.simulate, subject, plan, task.advance)
        batches: Iterable[Cases] = [cases] if cases else inputs
        return _covering(
            examine(subject, engine, batches, self.seed, _patterns(task, 5000)), inputs
        )

    def aer_seconds(self) -> tuple[float, float]:
        """Roughly how long Qiskit takes to load the file, and Aer to run it on one input."""
        subject = self.subject
        gates, qubits = subject.gates.unrolled_size, subject.gates.qubits
        # Aer moves qubits next to each other for every gate, hence the product.
        each = 0.01 + 3e-5 * gates + 8e-7 * gates * qubits + 2e-4 * qubits + 1e-8 * qubits**2
        if subject.mixes and qubits <= MAX_STATE_VECTOR:
            each = 0.01 + gates * (3e-5 + 4e-9 * 2**qubits)
        elif subject.mixes:
            k = subject.instance.index_bits
            each *= 1 + 4**k / 4 if k <= 4 and subject.is_grover else np.inf
        return 8e-4 * len(subject.gates), each * self._aer_patterns

    @cached_property
    def _aer_patterns(self) -> int:
        return AER_PATTERNS if (self.subject.gates.table[:, 0] == MEASURE).any() else 1

    def aer(self, count: int, alone: bool) -> Finding:
        """On up to `count` inputs. `alone` says that no other engine has passed the file."""
        subject = self.subject
        task = Task("simulating on Aer", count)
        try:
            from fsmc.checker.engines.aer import EXACT_UP_TO, Aer, AerFailed
        except (ImportError, OSError) as error:
            return Finding(doubt=f"Aer cannot be loaded: {error}")

        inputs = samples(subject, self.seed, count if subject.mixes else None)
        small = subject.gates.qubits <= (MAX_STATE_VECTOR if subject.mixes else EXACT_UP_TO)
        try:
            aer = Aer(subject, self.text)
            if subject.form == "round":
                cases, one_round = None, partial(aer.one_round, task.advance)
                found = examine_round(subject, one_round, inputs, self.seed, AER_PATTERNS)
            elif subject.is_grover:
                method = "statevector" if small else "matrix_product_state"

                def engine(case: Cases, outcomes: Outcomes) -> tuple[Array, None]:
                    task.advance()
                    return aer.distribution(method, case, outcomes), None

                cases = None
                found = examine_search(
                    subject, self.rounds, engine, inputs, self.seed, AER_PATTERNS
                )
            else:
                cases = self._mixed(inputs, count)
                found = examine(
                    subject, partial(aer.simulate, task.advance), [cases], self.seed, AER_PATTERNS
                )
        except AerFailed as error:
            return Finding(doubt=str(error))
        if alone and not small:
            # Aer does not say when it cuts a state down, so an exact engine must bear it out.
            exact = self.product(cases) if cases else self.bits()
            if (exact.doubt and not found.doubt) or bool(exact.failure) != bool(found.failure):
                why = exact.doubt or "an exact engine disagrees with it"
                return Finding(found.inputs, doubt=f"Aer may have truncated the state: {why}")
        if not alone:
            found.notes = []
        return _covering(found, inputs)

    def _mixed(self, inputs: Samples, count: int) -> Cases:
        """`count` of the samples, answering true and false by turns while both last."""
        cases = next(iter(inputs))
        order = inputs.random.permutation(cases.size)
        truths = cases.truths(self.subject.instance)[order]
        turns = zip_longest(order[truths], order[np.logical_not(truths)])
        return cases.take([int(row) for row in chain(*turns) if row is not None][:count])


def _patterns(task: Task, budget: int) -> int:
    """As many as an engine can run in `budget` steps, if one takes those of `task`."""
    return max(FEWEST_PATTERNS, min(MOST_PATTERNS, int(budget / (task.total + 1))))


def _covering(finding: Finding, inputs: Samples) -> Finding:
    finding.complete = inputs.exhaustive and finding.inputs == inputs.count
    finding.exhaustive &= finding.complete
    return finding
