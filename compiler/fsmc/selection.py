"""Which construction a strategy uses.

Each strategy's own construction wins as sizes grow, but at small ones another's can be cheaper.
So a strategy measures the others too, and is never beaten on the figure that it is named for.
"""

from functools import cached_property, lru_cache

from fsmc.emit.counts import T_GATES, TOFFOLIS, count_gates
from fsmc.emit.layers import Statement
from fsmc.emit.lowering import lower
from fsmc.problem.instance import Instance
from fsmc.strategies import paper
from fsmc.strategies.forms import Construction, build

# Depth takes time to measure, so `depth` tries only rivals of up to this many gates. Past that
# their chains are far deeper than its trees.
MAX_RIVAL_GATES = 20_000


def choose(instance: Instance, optimize: str, form: str, gates: str) -> Construction:
    if optimize == "paper":
        return paper.construct
    # Measured with open strings, so that the choice cannot depend on given ones.
    return _cheapest(instance.with_open_strings(), optimize, form, gates)


class _Candidate:
    def __init__(self, instance: Instance, construction: Construction, form: str) -> None:
        self.construction = construction
        self.program = build(instance, construction, form)

    @cached_property
    def statements(self) -> list[Statement]:
        return lower(self.program)

    def count(self, gates: str, names: frozenset[str] | None = None) -> int:
        counts = count_gates(self.statements, gates)
        return sum(times for name, times in counts.items() if names is None or name in names)


@lru_cache(maxsize=64)
def _cheapest(shape: Instance, optimize: str, form: str, gates: str) -> Construction:
    from fsmc.strategies import depth, qubits, toffoli

    modules = {"depth": depth, "toffoli": toffoli, "qubits": qubits}
    own = _Candidate(shape, modules.pop(optimize).construct, form)
    rivals = [_Candidate(shape, module.construct, form) for module in modules.values()]
    # min() keeps the first of equals, so a strategy's own construction wins a tie.
    if optimize == "qubits":
        best = min(own, *rivals, key=lambda c: c.program.qubits)
    elif optimize == "toffoli":
        best = min(
            own,
            *rivals,
            key=lambda c: (c.count("toffoli", TOFFOLIS), c.count("clifford+t", T_GATES)),
        )
    else:
        best = _shallowest(own, rivals, gates)
    return best.construction


def _shallowest(own: _Candidate, rivals: list[_Candidate], gates: str) -> _Candidate:
    if own.count("toffoli") > MAX_RIVAL_GATES:
        return own
    from fsmc.emit.depth import depth

    small = [rival for rival in rivals if rival.count("toffoli") <= MAX_RIVAL_GATES]
    return min([own, *small], key=lambda c: depth(c.program, c.statements, gates))
