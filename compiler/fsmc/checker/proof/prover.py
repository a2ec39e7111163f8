"""Proves a file correct for every input, and for every outcome of its measurements.

Each value of the inputs that are numbers, such as `len_d` and `index`, gets a proof of its own.
With those as constants, most of the circuit folds away.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from functools import partial, reduce
from typing import NamedTuple

from fsmc.checker.engines.bits import BitsEngine
from fsmc.checker.engines.trials import MOST_OUTCOMES, Trials
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.proof import matches
from fsmc.checker.proof.behaviour import Constants, Reference, SymbolicRuns
from fsmc.checker.proof.collecting import pieces_of
from fsmc.checker.proof.cutting import with_controlled_z
from fsmc.checker.proof.encoding import Query, satisfy
from fsmc.checker.proof.formula import FALSE, Formula
from fsmc.checker.proof.limits import GaveUp, Limits
from fsmc.checker.proof.pieces import Piece, Role
from fsmc.checker.proof.shortcuts import Shortcuts
from fsmc.checker.proof.strings import SymbolicStrings, given_bits
from fsmc.checker.report import Failure
from fsmc.checker.rules.basis_states import Judge
from fsmc.checker.subject import Subject
from fsmc.problem.registers import CONTROL, INTERFACE, RESULT
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes

# Setting up a query takes as long as the formula is large, so this many are asked together.
QUERIES_AT_ONCE = 64
WITNESS_SAMPLES = 64
_WORK_TO_START = 500


def prove(trials: Trials, limits: Limits) -> Failure | None:
    """None if the file is correct for every input, and otherwise a counterexample.

    A round is proved up to a phase that is the same for all inputs. Its simulation settles that.

    Raises:
        GaveUp: if the gates are beyond the prover, or it meets a limit.
    """
    netlist = trials.netlist
    if netlist.obstacle:
        raise GaveUp(netlist.obstacle)
    if netlist.index and (merged := with_controlled_z(netlist.gates, netlist.index)):
        netlist = Netlist(merged, index=netlist.index)
    subject = trials.subject.with_index_as_input()
    values = _values_to_prove(subject)
    limits.task.total = math.prod(map(len, values.values()))
    witnesses = _witnesses(subject) if subject.is_whole_search else {}
    while True:
        pieces, switches = pieces_of(trials.subject, netlist, witnesses=witnesses, limits=limits)
        shared = _Shared(Reference(subject, netlist, switches), limits)
        found = _first_counterexample(shared, pieces, values)
        if found is None:
            return None
        piece, case, outcomes = found
        answer = bool(case.truths(subject)[0])
        if not switches or answer in witnesses:
            return _confirmed(trials, shared.reference, piece, case, outcomes)
        witnesses[answer] = case  # No sample had that answer, so nothing was foreseen for it.


def _witnesses(subject: Subject) -> dict[bool, Cases]:
    """An input for each answer that some samples have."""
    cases = next(iter(Samples(subject, seed=0, most=WITNESS_SAMPLES)))
    rows = {bool(answer): row for row, answer in enumerate(cases.truths(subject))}
    return {answer: cases.take([row]) for answer, row in rows.items()}


def _first_counterexample(
    shared: "_Shared", pieces: list[Piece], values: dict[str, Sequence[int]]
) -> tuple[Piece, Cases, Outcomes] | None:
    for combination in itertools.product(*values.values()):
        proof = _Proof(shared, dict(zip(values, combination, strict=True)))
        for piece in pieces:
            if found := proof.counterexample(piece):
                return piece, *found
        shared.limits.task.advance(1)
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


class _Shared:
    """What the proofs for all constants have in common."""

    def __init__(self, reference: Reference, limits: Limits) -> None:
        self.reference = reference
        self.limits = limits
        self.refuted: set[bytes] = set()
        self.given_bits = given_bits(reference.subject.instance)


def _confirmed(
    trials: Trials, reference: Reference, piece: Piece, case: Cases, outcomes: Outcomes
) -> Failure:
    """The simulator has the last word on a counterexample, and says what is wrong with it."""
    subject = trials.subject
    cases = case.followed_by(reference.case)
    engine = BitsEngine(subject, trials.netlist)
    if subject.has_diffusion:
        finding = trials.examine_with_diffusion(engine, [cases], most_outcomes=MOST_OUTCOMES)
        if finding.failure is None:
            raise GaveUp(
                f"on one input, {piece.role.value} does not do what it does in a Grover search, "
                "but no simulation of that input has gone wrong"
            )
        return finding.failure

    truths = cases.truths(subject)
    judge = Judge(subject)
    judge.weigh(cases, truths, engine.basis_states(cases, truths, outcomes), outcomes)
    if judge.finding.failure is None:
        raise GaveUp("the solver's counterexample does not simulate as one")
    return judge.finding.failure


class _WindowSignals(NamedTuple):
    """The definition's signal for each window of a comparison, and those left to the solver."""

    signals: list[int]
    in_doubt: Sequence[int]


class _Proof:
    """The proof for one set of constants."""

    def __init__(self, shared: _Shared, constants: Constants) -> None:
        self.shared = shared
        shared.limits.tick(_WORK_TO_START + shared.reference.netlist.wires)
        self.instance = instance = shared.reference.subject.instance
        self.interface = interface = shared.reference.subject.interface
        self.constants = constants
        self.comparisons = []
        if constants["control"]:
            position = constants["index" if instance.is_search else "j"]
            self.comparisons = interface.comparisons(instance, constants["d"], position)

        self.formula = Formula(shared.limits.watch_formula, keeps_halves=instance.rule.limit > 0)
        self.strings = SymbolicStrings(
            self.formula, shared.reference.subject, shared.given_bits, self.comparisons
        )
        self.runs = SymbolicRuns(shared.reference, self.strings, constants, shared.limits)
        self._answers_proved: set[int] = set()

    def counterexample(self, piece: Piece) -> tuple[Cases, Outcomes] | None:
        if piece.role is Role.PREPARATION and self.constants["index"] != 0:
            return None  # The index starts at 0.
        answer, fault = self.runs.behaviour(piece)
        batches = []
        if answer is not None and answer not in self._answers_proved:
            batches = self._ways_to_be_wrong(answer)
            self._answers_proved.add(answer)
        solution = satisfy(
            self.formula,
            [*batches, [[fault]]],
            preferred=self.strings.hold_only_symbols,
            tick=self.shared.limits.tick,
            refuted=self.shared.refuted,
        )
        return None if solution is None else self.runs.as_input(solution)

    def _ways_to_be_wrong(self, answer: int) -> list[list[Query]]:
        """Batches of queries, none of which has a solution if the answer is the definition's."""
        # The shortcuts take each window to be enough by itself, and its bits to be variables.
        if self.instance.rule.is_exact and not (
            self.interface.has_several_starts or self.instance.has_mask
        ):
            width = self.instance.alphabet.width
            shortcuts = Shortcuts(self.formula, answer, width=width, tick=self.shared.limits.tick)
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
        return batches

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
