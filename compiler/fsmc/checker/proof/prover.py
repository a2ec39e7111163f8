"""A proof that a file is right for every value of its open inputs and of its measurements.

Each value of an open d or of a search's index is a proof of its own: with that constant, most of
the circuit folds away.
"""

import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, partial, reduce
from itertools import chain, product
from typing import cast

import numpy as np

from fsmc.checker.engines import bits
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.planting import samples
from fsmc.checker.interface import Subject
from fsmc.checker.layout import Places
from fsmc.checker.proof.encoding import satisfy
from fsmc.checker.proof.formula import FALSE, TRUE, Formula
from fsmc.checker.proof.matches import agree, near_starts, near_windows, windows
from fsmc.checker.proof.splitting import needs_a_window
from fsmc.checker.proof.ternary import Known, surely_true
from fsmc.checker.report import Failure
from fsmc.checker.rules.forms import Judge
from fsmc.problem.definition import Stretch
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import parallel_logic, unpack

# About 4 GB.
MAX_FORMULA_SIZE = 64_000_000
# The bits of one pass of partly known inputs, for all of a formula's nodes: about 1 GB.
MAX_TERNARY_BITS = 1 << 32

# Setting up a query costs as much as the formula is large, so this many are asked as one.
AT_ONCE = 64

# For each pair of symbols in a stretch, a signal for each bit: whether they agree in it.
Agreements = list[list[int]]


class GaveUp(Exception):
    """The proof met a limit, which the message names."""


def prove(subject: Subject, netlist: Netlist, seconds: float) -> Failure | None:
    """None if the file is right for every input, else a counterexample. Raises GaveUp."""
    deadline = time.monotonic() + seconds
    values = subject.values("len_d") * subject.values("index")
    task = Task("proving", values * subject.values("control"))
    refuted: set[bytes] = set()
    anchor, given = _Anchor(subject, netlist), _given_bits(subject.instance)
    for control, value in product([1, 0][: subject.values("control")], range(values)):
        d, at = (value, 0) if subject.instance.window is None else (subject.instance.window, value)
        proof = _Proof(subject, netlist, given, (d, at, control), deadline, task)
        if found := proof.counterexample(anchor, refuted):
            # The simulator has the last word, and says what is wrong.
            cases, outcomes, judge = found[0].then(anchor.case), found[1], Judge(subject)
            truths = cases.truths(subject.instance)
            seen = bits.simulate(subject, netlist, lambda _: None, cases, truths, outcomes)
            judge.weigh(cases, truths, seen, outcomes)
            if not judge.finding.failure:
                raise GaveUp("the solver's counterexample does not simulate as one")
            return judge.finding.failure
        task.advance(1)
    return None


def _given_bits(instance: Instance) -> list[int | None]:
    """The bits of x and then of y, with None for those that are open."""
    loaded, bits = instance.loaded_bits(), list[int | None]()
    for key, size in zip("xy", instance.string_bits, strict=True):
        bits += map(int, loaded[key]) if key in loaded else [None] * size
    return bits


class _Anchor:
    """One known input, whose phase and measurements those of all others are held against."""

    def __init__(self, subject: Subject, netlist: Netlist) -> None:
        self.netlist = netlist
        self.case = next(iter(samples(subject, 0, 1)))
        self.truth = int(self.case.truths(subject.instance)[0])
        self.start = bits.as_signals(self.case.before(subject), netlist.wires)

    @cached_property
    def run(self) -> Run | None:
        """Its run on plain bits, which serves every proof. None if an outcome matters to it."""
        outcomes = Outcomes(0)
        run = Run(self.netlist, parallel_logic(1), self.start.copy(), outcomes)
        run.all(lambda _: None)
        return None if outcomes.used else run


class _Proof:
    """The proof for one value each of d, the index and the control."""

    def __init__(
        self,
        subject: Subject,
        netlist: Netlist,
        given: list[int | None],
        values: tuple[int, int, int],
        deadline: float,
        task: Task,
    ) -> None:
        self.given = given
        self.subject = subject
        self.netlist = netlist
        self.d, self.at, self.control = values
        self.compared = subject.instance.stretches(self.d, self.at) * self.control
        self.deadline = deadline
        self.task = task
        self.width = subject.instance.alphabet.width
        self.formula = Formula(self._watch, counts=bool(subject.instance.allowed))
        instance = subject.instance
        # Whether each symbol has one partner, and must equal it; and whether all must.
        self.paired = not (instance.edits or instance.other_strand or instance.has_wildcards)
        self.plain = self.paired and not instance.allowed
        self.result = self.formula.variable() if "result" in subject.inputs else FALSE
        self.outcomes: dict[int, int] = defaultdict(self.formula.variable)
        # The bits of x and then of y, and what is compared of them with how many must agree.
        self.bits, self.stretches = self._open_strings()

    def _tick(self, work: int = 0) -> None:
        self.task.advance(0)
        if time.monotonic() > self.deadline:
            raise GaveUp("the time limit ran out; --timeout raises it")

    def _watch(self, size: int) -> None:
        self._tick()
        if size > MAX_FORMULA_SIZE:
            raise GaveUp("the formula grew too large")

    def _open_strings(self) -> tuple[list[int], list[tuple[Agreements, int]]]:
        instance, formula, width = self.subject.instance, self.formula, self.width
        bits = self.given.copy()
        stretches: list[tuple[Agreements, int]] = []
        for first, second, need, _ in self.compared if self.paired else ():
            agreements: Agreements = []
            for i, j in zip(first, second, strict=True):
                agreements.append([])
                for a, b in zip(*(range(k * width, (k + 1) * width) for k in (i, j)), strict=True):
                    bits[a], bits[b], match = formula.compared(bits[a], bits[b])
                    agreements[-1].append(match)
            stretches.append((agreements, need))
        # A circuit compares symbols that the answer does not depend on too, as for too large a d.
        split = instance.sizes[0] * width
        for a, b in zip(range(split), range(split, len(bits)), strict=False):
            if bits[a] is None and bits[b] is None and self.paired:
                bits[a], bits[b], _ = formula.compared(None, None)
        # A table's bits are all given, and too many to go through for each value of the index.
        first_open = split * isinstance(instance.x, str)
        bits[first_open:] = [
            formula.variable() if bit is None else bit for bit in bits[first_open:]
        ]
        return cast(list[int], bits), stretches

    def _state(self, places: Places, result: int) -> list[int]:
        split = self.subject.instance.sizes[0] * self.width
        values = {
            "str_x": self.bits[:split],
            "str_y": self.bits[split:],
            "len_d": [self.d >> i & 1 for i in range(32)],
            "index": [self.at >> i & 1 for i in range(32)],
            "result": [result],
            "control": [self.control],
        }
        state = [FALSE] * self.netlist.wires
        for name in self.subject.inputs:
            for qubit, signal in zip(places[name], values[name], strict=False):
                state[qubit] = signal
        return state

    def _run(self, state: list[int]) -> Run:
        phased = self.subject.form != "circuit"
        run = Run(self.netlist, self.formula.logic, state, self.outcomes.__getitem__, phased)
        return run.all(self._tick)

    def counterexample(self, anchor: _Anchor, refuted: set[bytes]) -> tuple[Cases, Outcomes] | None:
        formula = self.formula
        answer, fault = self._behaviour(anchor)
        only_then = self.plain and self._needs_a_window(answer)
        truth, queries = FALSE, []
        for matches, starts in self._exact(answer, only_then) if self.plain else self._near():
            truth = reduce(formula.either, matches, truth)
            # One window at a time is far easier for the solver than all at once.
            queries += [[matches[start], answer ^ 1] for start in starts]
        rest = [[fault]] if only_then else [[truth ^ 1, answer], [fault]]
        batches = [queries[k : k + AT_ONCE] for k in range(0, len(queries), AT_ONCE)]
        true = satisfy(
            formula, batches + [[query] for query in rest], self._all_symbols, self._tick, refuted
        )
        return None if true is None else self._model(true)

    def _exact(self, answer: int, only_then: bool) -> Iterator[tuple[list[int], Sequence[int]]]:
        """Each stretch's windows and those that are left in doubt, unless none is needed."""
        for agreements, need in self.stretches:
            if (starts := list(self._in_doubt(agreements, need, answer))) or not only_then:
                equal = [reduce(self.formula.both, symbol) for symbol in agreements]
                yield windows(self.formula, equal, need), starts

    def _near(self) -> Iterator[tuple[list[int], Sequence[int]]]:
        """The same for any other way to agree. All windows are then left to the solver."""
        instance, formula = self.subject.instance, self.formula
        for stretch in self.compared:
            n, m = len(stretch.first), len(stretch.second)
            equal = partial(self._agree, stretch)
            if instance.edits:
                matches = near_starts(formula, equal, n, m, instance.allowed)
                matches = matches[0 if instance.kind.is_search else -1 :]
            else:
                pairs = [equal(k, k) for k in range(n)]
                matches = near_windows(formula, pairs, stretch.need, instance.allowed)
            yield matches, range(len(matches))

    def _code(self, place: int) -> list[int]:
        """The bits of a symbol of x followed by y."""
        instance = self.subject.instance
        past = max(0, place - instance.sizes[0])
        start = (place - past) * self.width + past * (width := instance.alphabets[1].width)
        return self.bits[start : start + (self.width if place < instance.sizes[0] else width)]

    def _agree(self, stretch: Stretch, j: int, i: int) -> int:
        """A signal that symbol j of a stretch's first string agrees with symbol i of its second."""
        first, second = self._code(stretch.first[j]), self._code(stretch.second[i])
        return agree(self.formula, self.subject.instance, first, second, stretch.complement)

    def _needs_a_window(self, answer: int) -> bool:
        """Whether it is plain, without the solver, that the answer is true only if one matches."""
        places: dict[int, int] = {}
        size = starts = given = span = 0
        for agreements, need in self.stretches:
            span = need * self.width
            for k, match in enumerate(chain(*agreements), size):
                given |= (match == TRUE) << k
                places[match >> 1] = k
            starts |= sum(1 << k * self.width for k in range(len(agreements) - need + 1)) << size
            size += len(agreements) * self.width
        places.pop(0, None)

        def has_window(mask: int) -> bool:
            mask, covered = mask | given if span else starts, 1
            while covered < span and mask:
                mask &= mask >> (step := min(covered, span - covered))
                covered += step
            return bool(mask & starts)

        if size * len(self.formula.atoms) > 8 * MAX_TERNARY_BITS:
            return False
        return needs_a_window(self.formula, answer, places, has_window, self._tick)

    def _behaviour(self, anchor: _Anchor) -> tuple[int, int]:
        """Signals for the circuit's answer, and for its breaking any other promise."""
        subject, formula = self.subject, self.formula
        xor, run = formula.xor, self._run(self._state(subject.initial, self.result))
        faults, phase = [], run.phase()
        if subject.form != "circuit":
            wanted = self._state(subject.final, FALSE)[: subject.gates.qubits]
            faults = [xor(run.state[q], s) for q, s in enumerate(wanted) if q != subject.result]
            # A phase or a measurement may depend on earlier outcomes, but not on the input.
            held = anchor.run or self._run(anchor.start.copy())
            faults += map(xor, run.leaks, held.leaks)
            borrow = FALSE
            for k, theirs in enumerate(held.phase()):
                differ = xor(phase[k], theirs)
                carried = xor(formula.both(differ, theirs), formula.both(differ ^ 1, borrow))
                phase[k], borrow = xor(differ, borrow), carried
        if subject.result is None:
            answer = phase.pop() ^ anchor.truth
        else:
            answer = xor(run.state[subject.result], self.result)
        return answer, reduce(formula.either, faults + phase, FALSE)

    def _in_doubt(self, agreements: Agreements, need: int, answer: int) -> Iterator[int]:
        """The windows that do not plainly make the answer true.

        Where a window matches, so does one that a difference or the end follows. So each is tried
        with a difference after it, which fixes the length of the run from its start.
        """
        count = len(agreements) - need + 1 if need else 1
        at_once = max(64, MAX_TERNARY_BITS // len(self.formula.atoms) // self.width)
        for first in range(0, count, at_once):
            # A lane for each start, and for each bit in which the next symbols may differ.
            starts = min(at_once, count - first)
            spread = sum(1 << (t * starts) for t in range(self.width))
            given: dict[int, Known] = {}
            for place in range(first, min(len(agreements), first + starts + need)):
                ended = place - need - first
                inside = (1 << min(starts, place - first + 1)) - (1 << max(0, ended + 1))
                for t, match in enumerate(agreements[place]):
                    after = 1 << (t * starts + ended) if need and ended >= 0 else 0
                    if match > TRUE:
                        given[match >> 1] = (after, inside * spread)
            sure = surely_true(self.formula, answer, given, starts * self.width, self._tick)
            doubts = ~unpack(sure, starts * self.width).reshape(self.width, starts).all(axis=0)
            yield from (first + np.flatnonzero(doubts)).tolist()

    def _codes(self) -> list[list[int]]:
        return list(map(self._code, range(sum(self.subject.instance.sizes))))

    def _all_symbols(self) -> int:
        """A signal that every code is one of its alphabet's symbols."""
        formula, instance, every = self.formula, self.subject.instance, TRUE
        for place, code in enumerate(self._codes()):
            last = len(instance.alphabets[place >= instance.sizes[0]].symbols) - 1
            within = TRUE
            for t, bit in enumerate(code):
                within = (formula.either if last >> t & 1 else formula.both)(bit ^ 1, within)
            every = formula.both(every, within)
        return every

    def _model(self, true: set[int]) -> tuple[Cases, Outcomes]:
        def value(signal: int) -> int:
            # An input is a sum of variables. One that is in no clause is taken as false.
            return (len(self.formula.atoms[signal >> 1] & true) + signal) & 1

        codes = np.array([[sum(value(bit) << t for t, bit in enumerate(c)) for c in self._codes()]])
        x, y = np.split(codes, self.subject.instance.sizes[:1], axis=1)
        case = Cases(
            x, y, *(np.array([v]) for v in (self.d, self.at, value(self.result), self.control))
        )
        return case, Outcomes(1, fixed={at: value(s) for at, s in self.outcomes.items()})
