"""Proves a file correct for every input, and for every outcome of its measurements.

Each value of the inputs that are numbers, such as `len_d` and `index`, gets a proof of its own.
With those as constants, most of the circuit folds away.
"""

import itertools
import math
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, partial, reduce
from typing import NamedTuple

import numpy as np

from fsmc.checker.engines.bits import BitsEngine, as_signals
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.interface import Subject
from fsmc.checker.layout import Places
from fsmc.checker.proof import matches
from fsmc.checker.proof.encoding import Query, satisfy
from fsmc.checker.proof.formula import FALSE, Formula
from fsmc.checker.proof.shortcuts import Shortcuts
from fsmc.checker.proof.strings import SymbolicStrings, given_bits, value_in
from fsmc.checker.report import Failure
from fsmc.checker.rules.basis_states import Judge
from fsmc.problem.registers import CONTROL, INTERFACE, RESULT
from fsmc.progress import Task
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import parallel_logic

# In the units of `Formula.size`. That is about 4 GB.
MAX_FORMULA_SIZE = 64_000_000
# Setting up a query takes as long as the formula is large, so this many are asked together.
QUERIES_AT_ONCE = 64


class GaveUp(Exception):
    """The proof met a limit, which the message names."""


# A value for each interface register that holds a number, by its key. `result` stays a variable.
_Constants = dict[str, int]


def prove(subject: Subject, netlist: Netlist, seconds: float) -> Failure | None:
    """None if the file is correct for every input, and otherwise a counterexample.

    Raises:
        GaveUp: if the gates are beyond the prover, or the time or the memory runs out.
    """
    if netlist.obstacle:
        raise GaveUp(netlist.obstacle)
    shared = _Shared(subject, netlist, seconds)
    for constants in _all_constants(subject):
        if found := _Proof(shared, constants).counterexample():
            return _confirmed(shared, *found)
        shared.task.advance(1)
    return None


def _values_to_prove(subject: Subject) -> dict[str, Sequence[int]]:
    values: dict[str, Sequence[int]] = {}
    for name, register in INTERFACE.items():
        if not register.is_number or register is RESULT:
            continue
        if name not in subject.inputs:
            values[register.key] = [register.fixed_value(subject.instance)]
        elif register is CONTROL:
            values[register.key] = [1, 0]  # A fault is likelier where the circuit does something.
        else:
            values[register.key] = range(subject.values(name))
    return values


def _all_constants(subject: Subject) -> Iterator[_Constants]:
    values = _values_to_prove(subject)
    for combination in itertools.product(*values.values()):
        yield dict(zip(values, combination, strict=True))


class _Shared:
    """What the proofs for all constants have in common.

    Phases and measurements are compared with those of one reference input, since only differences
    between inputs matter.
    """

    def __init__(self, subject: Subject, netlist: Netlist, seconds: float) -> None:
        self.subject = subject
        self.netlist = netlist
        self.deadline = time.monotonic() + seconds
        self.task = Task("proving", math.prod(map(len, _values_to_prove(subject).values())))
        self.refuted: set[bytes] = set()
        self.given_bits = given_bits(subject.instance)
        [self.reference] = Samples(subject, seed=0, most=1)
        self.reference_answer = int(self.reference.truths(subject.instance)[0])
        self.reference_state = as_signals(self.reference.before(subject), netlist.wires)

    @cached_property
    def reference_run(self) -> Run | None:
        """The reference input's run on plain bits, or None if it depends on an outcome."""
        outcomes = Outcomes.all_ones()
        run = Run(self.netlist, parallel_logic(1), self.reference_state.copy(), outcome=outcomes.of)
        run.all()
        return None if outcomes.were_used else run

    def tick(self, work: int = 0) -> None:
        self.task.advance(0)
        if time.monotonic() > self.deadline:
            raise GaveUp("the time limit ran out; --timeout raises it")

    def watch_size(self, size: int) -> None:
        self.tick()
        if size > MAX_FORMULA_SIZE:
            raise GaveUp("the formula grew too large")


def _confirmed(shared: _Shared, case: Cases, outcomes: Outcomes) -> Failure:
    """The simulator has the last word on a counterexample, and says what is wrong with it."""
    subject = shared.subject
    cases = case.followed_by(shared.reference)
    truths = cases.truths(subject.instance)
    seen = BitsEngine(subject, shared.netlist).basis_states(cases, truths, outcomes)
    judge = Judge(subject)
    judge.weigh(cases, truths, seen, outcomes)
    if judge.finding.failure is None:
        raise GaveUp("the solver's counterexample does not simulate as one")
    return judge.finding.failure


class _WindowSignals(NamedTuple):
    """The definition's signal for each window of a comparison, and those left to the solver."""

    signals: list[int]
    in_doubt: Sequence[int]


class _Proof:
    """The proof for one set of constants."""

    def __init__(self, shared: _Shared, constants: _Constants) -> None:
        self.shared = shared
        self.subject = subject = shared.subject
        self.instance = instance = subject.instance
        self.constants = constants
        self.comparisons = []
        if constants["control"]:
            position = constants["index" if instance.is_search else "j"]
            self.comparisons = instance.comparisons(constants["d"], position)
        self.formula = formula = Formula(shared.watch_size, keeps_halves=instance.rule.limit > 0)
        self.result = formula.variable() if "result" in subject.inputs else FALSE
        self.outcomes: dict[int, int] = defaultdict(formula.variable)
        self.strings = SymbolicStrings(formula, instance, shared.given_bits, self.comparisons)

    def counterexample(self) -> tuple[Cases, Outcomes] | None:
        answer, other_fault = self._behaviour()
        # The shortcuts take each window to be enough by itself, and its bits to be variables.
        if self.instance.rule.is_exact and not (self.instance.has_blocks or self.instance.has_mask):
            width = self.instance.alphabet.width
            shortcuts = Shortcuts(self.formula, answer, width=width, tick=self.shared.tick)
            never_false_positive = shortcuts.answer_implies_a_window(self.strings.agreements)
            all_windows = self._exact_windows(shortcuts, all_are_needed=not never_false_positive)
        else:
            never_false_positive = False
            all_windows = self._windows_for_the_solver()

        truth = FALSE
        false_negatives: list[Query] = []
        for windows in all_windows:
            truth = reduce(self.formula.either, windows.signals, truth)
            # One window at a time is far easier for the solver than their OR.
            false_negatives += [[windows.signals[start], answer ^ 1] for start in windows.in_doubt]
        batches = [
            false_negatives[first : first + QUERIES_AT_ONCE]
            for first in range(0, len(false_negatives), QUERIES_AT_ONCE)
        ]
        if not never_false_positive:
            batches.append([[truth ^ 1, answer]])
        batches.append([[other_fault]])
        solution = satisfy(
            self.formula,
            batches,
            preferred=self.strings.hold_only_symbols,
            tick=self.shared.tick,
            refuted=self.shared.refuted,
        )
        return None if solution is None else self._as_input(solution)

    def _exact_windows(
        self, shortcuts: Shortcuts, *, all_are_needed: bool
    ) -> Iterator[_WindowSignals]:
        for comparison in self.strings.agreements:
            in_doubt = list(shortcuts.windows_in_doubt(comparison))
            if in_doubt or all_are_needed:
                pairs = [reduce(self.formula.both, bits) for bits in comparison.pairs]
                signals = matches.exact_windows(self.formula, pairs, comparison.length)
                yield _WindowSignals(signals, in_doubt)

    def _windows_for_the_solver(self) -> Iterator[_WindowSignals]:
        rule = self.instance.rule
        for comparison in self.comparisons:
            agree = partial(self.strings.agree, comparison)
            n = len(comparison.in_x)
            if rule.allows_indels:
                signals = matches.prefixes_within_edits(
                    self.formula, agree, n=n, m=len(comparison.partners), limit=rule.limit
                )
                if self.instance.kind.whole_strings:
                    signals = signals[-1:]
            else:
                pairs = [agree(k, k) for k in range(n)]
                signals = matches.windows_within_mismatches(
                    self.formula, pairs, d=comparison.length, limit=rule.limit
                )
            if self.instance.has_mask:
                signals = list(map(self.formula.both, signals, self.strings.bits["starts"]))
            yield _WindowSignals(signals, in_doubt=range(len(signals)))

    def _behaviour(self) -> tuple[int, int]:
        """Signals for the circuit's answer, and for its breaking any other promise."""
        subject = self.subject
        formula = self.formula
        run = self._run(self._state(subject.initial, result=self.result))
        faults = []
        phase = run.phase()
        if subject.form.restores_ancillas:
            expected = self._state(subject.final, result=FALSE)[: subject.gates.qubits]
            for qubit, signal in enumerate(expected):
                if qubit != subject.result:
                    faults.append(formula.xor(run.state[qubit], signal))
            # A phase or a measurement may depend on earlier outcomes, but not on the input.
            reference = self.shared.reference_run or self._run(self.shared.reference_state.copy())
            faults += map(formula.xor, run.measured_values, reference.measured_values)
            phase = self._subtract(phase, reference.phase())
        if subject.result is None:
            sign = phase.pop()  # The top bit of the phase is half a turn.
            answer = sign ^ self.shared.reference_answer
        else:
            answer = formula.xor(run.state[subject.result], self.result)
        return answer, reduce(formula.either, faults + phase, FALSE)

    def _subtract(self, a: list[int], b: list[int]) -> list[int]:
        """The bits of a - b, lowest first."""
        formula = self.formula
        difference = []
        borrow = FALSE
        for of_a, of_b in zip(a, b, strict=True):
            differ = formula.xor(of_a, of_b)
            next_borrow = formula.xor(formula.both(differ, of_b), formula.both(differ ^ 1, borrow))
            difference.append(formula.xor(differ, borrow))
            borrow = next_borrow
        return difference

    def _state(self, places: Places, *, result: int) -> list[int]:
        """A signal for each wire, with the inputs in their places."""
        state = [FALSE] * self.shared.netlist.wires
        for register in self.subject.input_registers:
            qubits = places[register.name]
            if register is RESULT:
                signals = [result]
            elif register.is_number:
                signals = [(self.constants[register.key] >> i) & 1 for i in range(len(qubits))]
            else:
                signals = self.strings.bits[register.key]
            for qubit, signal in zip(qubits, signals, strict=True):
                state[qubit] = signal
        return state

    def _run(self, state: list[int]) -> Run:
        run = Run(
            self.shared.netlist,
            self.formula.logic,
            state,
            outcome=lambda measurement: self.outcomes[measurement],
            tracks_phase=self.subject.form.restores_ancillas,
        )
        run.all(self.shared.tick)
        return run

    def _as_input(self, solution: set[int]) -> tuple[Cases, Outcomes]:
        columns = {key: np.array([value]) for key, value in self.constants.items()}
        columns |= {key: self.strings.codes(key, solution) for key in self.strings.bits}
        columns["result"] = np.array([value_in(self.formula, self.result, solution)])
        case = Cases.of(self.subject, 1, **columns)
        outcomes = {
            measurement: value_in(self.formula, signal, solution)
            for measurement, signal in self.outcomes.items()
        }
        return case, Outcomes.exactly(outcomes)
