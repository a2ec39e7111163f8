"""Formulas as clauses, and the SAT solver that decides them."""

from collections.abc import Callable, Iterator, Sequence
from hashlib import sha256

import pysolvers
from pysat.solvers import Solver

from fsmc.checker.proof.formula import FALSE, Formula

# CaDiCaL cannot be interrupted, so it runs in slices of this many conflicts.
CONFLICTS_PER_SLICE = 2000


class Encoding:
    """Tseitin clauses for as much of a formula as is asked about."""

    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        # Node to the solver's variable. Variable 1 is false.
        self.variables = {0: 1}
        self._count = 1
        self._waiting: list[int] = []
        self._sums: dict[tuple[int, int], int] = {}

    def literal(self, signal: int) -> int:
        """The solver's name for `signal`, valid once `clauses` has been drained."""
        node = signal >> 1
        if node not in self.variables:
            self.variables[node] = self.fresh()
            self._waiting.append(node)
        return -self.variables[node] if signal & 1 else self.variables[node]

    def fresh(self) -> int:
        self._count += 1
        return self._count

    def clauses(self) -> Iterator[list[int]]:
        yield [-1]
        while self._waiting:
            node = self._waiting.pop()
            out = self.variables[node]
            if operands := self.formula.operands[node]:
                a, b = map(self.literal, operands)
                yield from ([-out, a], [-out, b], [out, -a, -b])
            elif node in self.formula.halves:
                yield from _xor(out, *map(self.literal, self.formula.halves[node]))
            elif len(atoms := self.formula.atoms[node]) > 1:
                total, *middle, last = (self.literal(2 * atom) for atom in sorted(atoms))
                for term in middle:
                    if (total, term) not in self._sums:
                        self._sums[total, term] = self.fresh()
                        yield from _xor(self._sums[total, term], total, term)
                    total = self._sums[total, term]
                yield from _xor(out, total, last)


def _xor(out: int, a: int, b: int) -> list[list[int]]:
    return [[-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]]


def satisfy(
    formula: Formula,
    batches: Sequence[Sequence[Sequence[int]]],
    preferred: Callable[[], int],
    tick: Callable[[], None],
    refuted: set[bytes],
) -> set[int] | None:
    """The nodes that are true where all signals of one of the queries are, if that can be.

    The queries of a batch are asked as one.
    The `preferred` signal is made true too, if it can be. `tick` is called often, and may raise.
    `refuted` remembers the problems that had no solution, since most values of an index pose the
    same one, clause for clause.
    """
    encoding = Encoding(formula)
    wanted = [
        [list(map(encoding.literal, q)) for q in batch if FALSE not in q] for batch in batches
    ]
    if not any(wanted):
        return None

    def load() -> None:
        for count, clause in enumerate(encoding.clauses(), 1):
            solver.add_clause(clause)
            problem.update(repr(clause).encode())
            if count % 16384 == 0:
                tick()

    def solve(assumptions: list[int]) -> bool:
        load()
        verdict = None
        while verdict is None:
            tick()
            solver.conf_budget(CONFLICTS_PER_SLICE)
            try:
                verdict = solver.solve_limited(assumptions)
            except pysolvers.error:  # how the solver passes on a Ctrl-C
                raise KeyboardInterrupt from None
        return bool(verdict)

    problem = sha256(repr(wanted).encode())
    with Solver(name="cadical195") as solver:
        load()
        if (digest := problem.digest()) in refuted:
            return None
        for some in filter(None, wanted):
            any_of, *selectors = (encoding.fresh() for _ in range(len(some) + 1))
            solver.add_clause([-any_of, *selectors])
            for selector, query in zip(selectors, some, strict=True):
                solver.append_formula([-selector, literal] for literal in query)
            if solve([any_of]):
                if not solve([any_of, encoding.literal(preferred())]):
                    solve([any_of])
                model = set(solver.get_model())
                return {node for node, variable in encoding.variables.items() if variable in model}
            solver.append_formula([-literal for literal in query] for query in some)
            solver.append_formula([-literal] for literal in (any_of, *selectors))
    refuted.add(digest)
    return None
