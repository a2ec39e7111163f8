"""Which construction a strategy uses.

Each strategy's own construction wins as sizes grow, but at small ones another's can be cheaper.
So a strategy measures the others too, and is never beaten on the figure that it is named for.
"""

from functools import cached_property, lru_cache

from fsmc.api.options import Options, gate_tables, is_mirrored, rounds_for
from fsmc.emit.counts import T_GATES, TOFFOLIS, count_gates
from fsmc.emit.layers import Statement, one_round, weighted
from fsmc.emit.lowering import lower
from fsmc.ir.program import Program
from fsmc.problem.instance import Instance
from fsmc.strategies import paper
from fsmc.strategies.builder import Recipe
from fsmc.strategies.forms import build

# Depth takes time to measure, so rivals with no chance are left out. More layers than this are a
# chain, far deeper than any tree.
MAX_RIVAL_LAYERS = 2000
# Past this many gates a rival wins only in Clifford+T, where a CX is nearly free beside an AND.
MAX_RIVAL_GATES = 20_000


def choose(instance: Instance, options: Options, max_gates: int | None) -> Recipe:
    optimize, form, gates, _ = options
    table = options.text == "table"
    if optimize == "paper":
        return Recipe(paper.construct, fans_out=True, literal=True, block=0 if table else None)
    # Measured with open strings and the usual rounds, so that the choice depends on neither.
    shape = instance.with_open_strings()
    return _cheapest(shape, optimize, form, gates, options.uncompute, table, max_gates)


class _Candidate:
    def __init__(self, recipe: Recipe, shape: Instance, form: str, uncompute: str) -> None:
        self.recipe = recipe
        self.shape = shape
        self.form = form
        self.uncompute = uncompute

    @cached_property
    def program(self) -> Program:
        return build(self.shape, self.recipe, self.form, rounds_for(self.shape, self.form))

    @cached_property
    def statements(self) -> list[Statement]:
        return lower(self.program)

    def tables(self, gates: str) -> tuple[str, ...]:
        return gate_tables(gates, self.uncompute, is_mirrored(self.shape, self.form))

    def toffolis(self) -> tuple[int, int]:
        """The Toffoli count, and then the T count."""
        toffoli, clifford = (
            count_gates(self.statements, *self.tables(gates)) for gates in ("toffoli", "clifford+t")
        )
        return sum(toffoli[name] for name in TOFFOLIS), sum(clifford[name] for name in T_GATES)

    def size(self, gates: str) -> int:
        return count_gates(one_round(self.statements), *self.tables(gates)).total()

    def may_be_shallow(self, gates: str) -> bool:
        if sum(passes for _, passes in weighted(one_round(self.statements))) > MAX_RIVAL_LAYERS:
            return False
        return gates != "toffoli" or self.size(gates) <= MAX_RIVAL_GATES


@lru_cache(maxsize=64)
def _cheapest(
    shape: Instance,
    optimize: str,
    form: str,
    gates: str,
    uncompute: str,
    table: bool,
    max_gates: int | None,
) -> Recipe:
    from fsmc.strategies import balanced, depth, qubits, toffoli
    from fsmc.strategies.table import best_block

    def block(figure: str) -> int | None:
        return best_block(shape, figure) if table else None

    # Swaps by way of fresh qubits pay where a measurement undoes their ANDs for nothing.
    fresh = uncompute == "measure" and shape.kind.is_search
    shallow = Recipe(depth.construct, fans_out=True, block=block("depth"))
    logarithmic = [shallow._replace(fresh=fresh, block=block("balanced"))]
    if shape.kind.is_search or shape.window:
        logarithmic.append(logarithmic[0]._replace(construct=balanced.construct))
    # min() keeps the first of equals. With one order for all, strategies that tie agree on one
    # circuit, which loading the strings cannot then tell apart.
    recipes = [
        Recipe(toffoli.construct, fresh=fresh, block=block("toffoli")),
        shallow,
        Recipe(qubits.construct, borrows=True, block=block("qubits")),
    ]
    if optimize == "depth" and shape.kind.is_search:
        recipes.append(shallow._replace(whole_swaps=True))
    field = [_Candidate(r, shape, form, uncompute) for r in dict.fromkeys(recipes + logarithmic)]
    if optimize == "qubits":
        return min(field, key=lambda c: c.program.qubits).recipe
    if optimize != "depth":
        field = [c for c in field if optimize == "toffoli" or c.recipe in logarithmic]
        return min(field, key=_Candidate.toffolis).recipe
    field = [
        c
        for c in field
        if c.recipe._replace(whole_swaps=False) == shallow or c.may_be_shallow(gates)
    ]
    # Whichever wins is refused if all are past the limit, so nothing is spent on measuring them.
    if len(field) == 1 or (max_gates is not None and min(c.size(gates) for c in field) > max_gates):
        return shallow
    from fsmc.emit.depth import depth as depth_of

    return min(
        field, key=lambda c: (depth_of(c.program, c.statements, c.tables(gates)), c.toffolis())
    ).recipe
