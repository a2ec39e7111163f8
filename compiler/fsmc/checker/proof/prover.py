"""A SAT proof that a file is right for every value of its open inputs.

Each value of an open d is a proof of its own: with d constant, most of the circuit folds away.
"""

import time
from collections.abc import Sequence
from functools import reduce

import numpy as np
import pysolvers
from pysat.solvers import Solver

from fsmc.checker.cases import Cases, Failure
from fsmc.checker.engines.bits import simulate
from fsmc.checker.engines.logic import judge
from fsmc.checker.interface import Subject
from fsmc.checker.proof.formula import FALSE, TRUE, Encoding, Formula
from fsmc.problem.instance import Instance
from fsmc.progress import Task

# CaDiCaL cannot be interrupted, so it runs in slices of this many conflicts.
CONFLICTS_PER_SLICE = 2000
# About 4 GB.
MAX_FORMULA_SIZE = 64_000_000


class GaveUp(Exception):
    """The proof met a limit, which the message names."""


def prove(subject: Subject, seconds: float) -> Failure | None:
    """None if the file is right for every input, else a counterexample. Raises GaveUp."""
    deadline = time.monotonic() + seconds
    d = subject.instance.d
    lengths = [d] if isinstance(d, int) else range(2 ** len(subject.d))
    task = Task("proving", len(lengths))
    for length in lengths:
        if case := _Proof(subject, length, deadline, task).counterexample():
            # The simulator has the last word, and says what is wrong.
            _, found = simulate(subject, case)
            if found is None:
                raise AssertionError("the solver's counterexample does not simulate as one")
            return found
    return None


def windows(formula: Formula, instance: Instance, equal: Sequence[int], d: int) -> list[int]:
    """A signal for each position that is asked about, true where it matches."""
    if d == 0:
        return [TRUE]
    if instance.problem != "sfsc":
        window = equal[instance.start : instance.start + d]
        return [reduce(formula.both, window)] if len(window) == d else []
    # A window is the end of one block of d symbols and the start of the next: O(n) ANDs in all.
    found = []
    for block in range(0, len(equal) - d + 1, d):
        ends = [TRUE]
        for signal in reversed(equal[block : block + d]):
            ends.append(formula.both(ends[-1], signal))
        found.append(ends.pop())
        start = TRUE
        for signal in equal[block + d : block + 2 * d - 1]:
            start = formula.both(start, signal)
            found.append(formula.both(ends.pop(), start))
    return found


class _Proof:
    """The proof for one value of d."""

    def __init__(self, subject: Subject, d: int, deadline: float, task: Task) -> None:
        self.subject = subject
        self.d = d
        self.deadline = deadline
        self.task = task
        self.formula = Formula(self._watch)
        self.encoding = Encoding(self.formula)
        self.before = [FALSE] * subject.netlist.qubits
        # For each bit of the strings: x, y, and whether they are equal.
        self.bits: list[tuple[int, int, int]] = []

    def _tick(self, work: int = 0) -> None:
        self.task.advance(0)
        if time.monotonic() > self.deadline:
            raise GaveUp("the time limit ran out; --timeout raises it")

    def _watch(self, size: int) -> None:
        self._tick()
        if size > MAX_FORMULA_SIZE:
            raise GaveUp("the formula grew too large")

    def counterexample(self) -> Cases | None:
        formula = self.formula
        matches = windows(formula, self.subject.instance, self._open_inputs(), self.d)
        truth = reduce(formula.either, matches, FALSE)
        outcome = judge(self.subject, formula.logic, self.before, truth, self._tick)
        case = None
        if outcome.faults:
            others = [signal for signal, kind, _ in outcome.faults if kind != "answer"]
            # One window at a time is far easier for the solver than all at once.
            wrong = [[match, outcome.answer ^ 1] for match in matches]
            wrong += [[truth ^ 1, outcome.answer], [reduce(formula.either, others, FALSE)]]
            case = self._search(wrong)
        self.task.advance(1)
        return case

    def _open_inputs(self) -> list[int]:
        """Put variables in the open qubits. Returns, for each symbol, whether the strings agree."""
        subject, formula = self.subject, self.formula
        instance, width = subject.instance, subject.instance.alphabet.width
        given = [
            map(int, instance.alphabet.bits(s))
            if isinstance(s, str)
            else [None] * (instance.n * width)
            for s in (instance.x, instance.y)
        ]
        for k, (x, y) in enumerate(zip(*given, strict=True)):
            self.bits.append(bit := formula.compared(x, y))
            for qubits, signal in zip((subject.x, subject.y), bit, strict=False):
                if qubits:
                    self.before[qubits[k]] = signal
        for i, qubit in enumerate(subject.d):
            self.before[qubit] = self.d >> i & 1
        if subject.form == "oracle" and subject.result is not None:
            self.before[subject.result] = formula.variable()
        equal = [match for _, _, match in self.bits]
        return [reduce(formula.both, equal[k : k + width]) for k in range(0, len(equal), width)]

    def _search(self, wrong: list[list[int]]) -> Cases | None:
        """An input on which all the signals of one of the lists in `wrong` are true."""
        literal = self.encoding.literal
        queries = [list(map(literal, signals)) for signals in wrong if FALSE not in signals]
        with Solver(name="cadical195") as solver:
            self._load(solver)
            for query in queries:
                if self._solve(solver, query):
                    return self._model(solver, query)
                solver.add_clause([-assumed for assumed in query])
        return None

    def _load(self, solver: Solver) -> None:
        for count, clause in enumerate(self.encoding.clauses()):
            solver.add_clause(clause)
            if count % 16384 == 0:
                self._tick()

    def _solve(self, solver: Solver, assumptions: list[int]) -> bool:
        verdict = None
        while verdict is None:
            self._tick()
            solver.conf_budget(CONFLICTS_PER_SLICE)
            try:
                verdict = solver.solve_limited(assumptions)
            except pysolvers.error:  # how the solver passes on a Ctrl-C
                raise KeyboardInterrupt from None
        return bool(verdict)

    def _model(self, solver: Solver, query: list[int]) -> Cases:
        """An input that satisfies `query`, made of the alphabet's symbols if there is one."""
        subject, literal = self.subject, self.encoding.literal
        width = subject.instance.alphabet.width
        strings = [[bit[side] for bit in self.bits] for side in (0, 1)]
        codes = [string[k : k + width] for string in strings for k in range(0, len(string), width)]
        valid = literal(reduce(self.formula.both, map(self._is_symbol, codes)))
        wanted = [[literal(signal) for signal in code] for code in codes]
        result = literal(FALSE if subject.result is None else self.before[subject.result])
        self._load(solver)
        if not self._solve(solver, [*query, valid]):
            self._solve(solver, query)
        model = set(solver.get_model())

        def value(literal: int) -> int:
            # A variable in no clause is in no model, and is taken as false.
            return (abs(literal) in model) == (literal > 0)

        numbers = [sum(value(bit) << t for t, bit in enumerate(code)) for code in wanted]
        x, y = np.array(numbers).reshape(2, 1, -1)
        return Cases(x, y, np.array([self.d]), np.array([int(value(result))]))

    def _is_symbol(self, code: list[int]) -> int:
        last = len(self.subject.instance.alphabet.symbols) - 1
        within = TRUE
        for t, bit in enumerate(code):
            within = (self.formula.either if last >> t & 1 else self.formula.both)(bit ^ 1, within)
        return within
