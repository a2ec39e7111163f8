"""Which construction a strategy uses.

Each strategy's own construction wins as sizes grow, but at small ones another's can be cheaper.
So a strategy measures the others too, and is never beaten on the figure that it is named for.
"""

from functools import cached_property, lru_cache

from fsmc.api.options import Options
from fsmc.emit.counts import T_GATES, TOFFOLIS, count_gates
from fsmc.emit.layers import Statement, weighted
from fsmc.emit.lowering import lower
from fsmc.problem.instance import Instance
from fsmc.strategies import paper
from fsmc.strategies.forms import Construction, build

# Depth takes time to measure, so rivals with no chance are left out. More layers than this are a
# chain, far deeper than any tree.
MAX_RIVAL_LAYERS = 2000
# Past this many gates a rival wins only in Clifford+T, where a CX is nearly free beside an AND.
MAX_RIVAL_GATES = 20_000


def choose(instance: Instance, options: Options, max_gates: int | None) -> Construction:
    optimize, form, gates, _ = options
    if optimize == "paper":
        return paper.construct
    # Measured with open strings, so that the choice cannot depend on given ones.
    return _cheapest(instance.with_open_strings(), optimize, form, gates, max_gates)


class _Candidate:
    def __init__(self, instance: Instance, construction: Construction, form: str) -> None:
        self.construction = construction
        self.program = build(instance, construction, form)

    @cached_property
    def statements(self) -> list[Statement]:
        return lower(self.program)

    def toffolis(self) -> tuple[int, int]:
        """The Toffoli count, and then the T count."""
        toffoli, clifford = (count_gates(self.statements, g) for g in ("toffoli", "clifford+t"))
        return sum(toffoli[name] for name in TOFFOLIS), sum(clifford[name] for name in T_GATES)

    def may_be_shallow(self, gates: str) -> bool:
        if sum(passes for _, passes in weighted(self.statements)) > MAX_RIVAL_LAYERS:
            return False
        return gates != "toffoli" or count_gates(self.statements, gates).total() <= MAX_RIVAL_GATES


@lru_cache(maxsize=64)
def _cheapest(
    shape: Instance, optimize: str, form: str, gates: str, max_gates: int | None
) -> Construction:
    from fsmc.strategies import depth, qubits, toffoli

    # min() keeps the first of equals. With one order for all, strategies that tie agree on one
    # circuit, which loading the strings cannot then tell apart.
    lean, shallow, narrow = (_Candidate(shape, m.construct, form) for m in (toffoli, depth, qubits))
    if optimize == "qubits":
        return min(lean, shallow, narrow, key=lambda c: c.program.qubits).construction
    if optimize == "toffoli":
        return min(lean, shallow, narrow, key=_Candidate.toffolis).construction
    field = [c for c in (lean, shallow, narrow) if c is shallow or c.may_be_shallow(gates)]
    fewest = min(count_gates(c.statements, gates).total() for c in field)
    # Whichever wins is refused if all are past the limit, so nothing is spent on measuring them.
    if len(field) == 1 or (max_gates is not None and fewest > max_gates):
        return shallow.construction
    from fsmc.emit.depth import depth as depth_of

    return min(
        field, key=lambda c: (depth_of(c.program, c.statements, gates), c.toffolis())
    ).construction
