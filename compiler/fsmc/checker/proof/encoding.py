"""Turns a formula into clauses, and has the SAT solver CaDiCaL decide them."""

import signal
from collections.abc import Callable, Iterator, Sequence
from hashlib import sha256

import pysolvers
from pysat.solvers import Solver

from fsmc.checker.proof.formula import FALSE, Formula

# CaDiCaL cannot be interrupted, so it runs in slices of this many conflicts.
CONFLICTS_PER_SLICE = 2000
_CLAUSES_BETWEEN_TICKS = 64
_WORK_OF_A_SOLVER = 500
_WORK_OF_A_CLAUSE = 4
_WORK_OF_A_CONFLICT = 25
_WORK_OF_A_PROPAGATION = 0.2

# Signals that are all to be true.
Query = Sequence[int]


class Encoding:
    """The Tseitin clauses for as much of a formula as is asked about."""

    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        # The solver's variable for each node. Its variable 1 is false.
        self.variables = {0: 1}
        self._count = 1
        self._nodes_without_clauses: list[int] = []
        self._partial_xors: dict[tuple[int, int], int] = {}

    def literal(self, signal: int) -> int:
        """The solver's name for a signal. It has its meaning once `new_clauses` are added."""
        node = signal >> 1
        if node not in self.variables:
            self.variables[node] = self.new_variable()
            self._nodes_without_clauses.append(node)
        return -self.variables[node] if signal & 1 else self.variables[node]

    def new_variable(self) -> int:
        self._count += 1
        return self._count

    def new_clauses(self) -> Iterator[list[int]]:
        yield [-1]
        while self._nodes_without_clauses:
            node = self._nodes_without_clauses.pop()
            out = self.variables[node]
            if operands := self.formula.operands[node]:
                a, b = map(self.literal, operands)
                yield from ([-out, a], [-out, b], [out, -a, -b])
            elif node in self.formula.halves:
                yield from _xor_clauses(out, *map(self.literal, self.formula.halves[node]))
            elif len(self.formula.atoms[node]) > 1:
                yield from self._xor_of_atoms(out, self.formula.atoms[node])

    def _xor_of_atoms(self, out: int, atoms: frozenset[int]) -> Iterator[list[int]]:
        """A chain of XORs. Sums that start with the same atoms share the start of their chains."""
        total, *middle, last = (self.literal(2 * atom) for atom in sorted(atoms))
        for term in middle:
            if (total, term) not in self._partial_xors:
                self._partial_xors[total, term] = self.new_variable()
                yield from _xor_clauses(self._partial_xors[total, term], total, term)
            total = self._partial_xors[total, term]
        yield from _xor_clauses(out, total, last)


def _xor_clauses(out: int, a: int, b: int) -> list[list[int]]:
    return [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]]


def satisfy(
    formula: Formula,
    batches: Sequence[Sequence[Query]],
    *,
    preferred: Callable[[], int],
    tick: Callable[[float], None],
    refuted: set[bytes],
) -> set[int] | None:
    """The nodes that are true in a solution of any one query, or None if no query has one.

    Args:
        batches: the queries. Those of a batch are put to the solver together.
        preferred: gives a signal that the solution should make true too, if it can.
        tick: it is called often with the work since the last call. It may raise to stop.
        refuted: the digests of earlier problems without a solution, and this adds to it. Most
            values of a search's index pose the same problem, clause for clause.
    """
    encoding = Encoding(formula)
    encoded = [
        [list(map(encoding.literal, query)) for query in batch if FALSE not in query]
        for batch in batches
    ]
    if not any(encoded):
        return None
    with Solver(name="cadical195") as solver:
        session = _Session(solver, encoding, tick)
        session.digest.update(repr(encoded).encode())
        session.add_new_clauses()
        problem = session.digest.digest()
        if problem in refuted:
            return None
        for queries in encoded:
            if queries and (solution := session.solve_any(queries, preferred)) is not None:
                return solution
    refuted.add(problem)
    return None


class _Session:
    def __init__(self, solver: Solver, encoding: Encoding, tick: Callable[[float], None]) -> None:
        self.solver = solver
        self.encoding = encoding
        self.tick = tick
        self.digest = sha256()
        self.work_of_the_solver = 0.0
        tick(_WORK_OF_A_SOLVER)

    def add_new_clauses(self) -> None:
        for count, clause in enumerate(self.encoding.new_clauses(), 1):
            self.solver.add_clause(clause)
            self.digest.update(repr(clause).encode())
            if count % _CLAUSES_BETWEEN_TICKS == 0:
                self.tick(_CLAUSES_BETWEEN_TICKS * _WORK_OF_A_CLAUSE)

    def solve_any(self, queries: list[list[int]], preferred: Callable[[], int]) -> set[int] | None:
        solver = self.solver
        encoding = self.encoding
        # Assuming `asked` forces one of the selectors, and each selector forces its query.
        asked = encoding.new_variable()
        selectors = [encoding.new_variable() for _ in queries]
        solver.add_clause([-asked, *selectors])
        for selector, query in zip(selectors, queries, strict=True):
            solver.append_formula([-selector, literal] for literal in query)
        if not self._solve([asked]):
            # What was refuted helps with the later queries.
            solver.append_formula([-literal for literal in query] for query in queries)
            solver.append_formula([-literal] for literal in (asked, *selectors))
            return None
        if not self._solve([asked, encoding.literal(preferred())]):
            self._solve([asked])
        model = set(solver.get_model())
        return {node for node, variable in encoding.variables.items() if variable in model}

    def _solve(self, assumptions: list[int]) -> bool:
        self.add_new_clauses()
        verdict = None
        while verdict is None:
            self.solver.conf_budget(CONFLICTS_PER_SLICE)
            handler = signal.getsignal(signal.SIGINT)
            try:
                verdict = self.solver.solve_limited(assumptions)
            except pysolvers.error:
                # This is how the solver passes on a Ctrl-C. It jumps out of a handler of its own,
                # so that handler is still set, and the signal is still blocked.
                signal.signal(signal.SIGINT, handler)
                if hasattr(signal, "pthread_sigmask"):  # Windows blocks no signals.
                    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
                raise KeyboardInterrupt from None
            counts = self.solver.accum_stats()
            work = _WORK_OF_A_CONFLICT * counts["conflicts"]
            work += _WORK_OF_A_PROPAGATION * counts["propagations"]
            self.tick(work - self.work_of_the_solver)
            self.work_of_the_solver = work
        return bool(verdict)
