"""Exact gate counts, in a time that does not grow with the circuit."""

from collections import Counter
from collections.abc import Iterator

from fsmc.emit.gate_sets import Rewrites, decompose
from fsmc.emit.layers import Statement, layers_in, tally
from fsmc.emit.masks import passes_of

TOFFOLIS = frozenset({"ccx", "cswap"})
T_GATES = frozenset({"t", "tdg"})


def count_gates(statements: list[Statement], rewrites: Rewrites) -> Counter[str]:
    """The gates by name, after the rewrites. A gate under an `if` counts as that gate."""
    counts: Counter[str] = Counter()
    for gate, times in tally(statements).items():
        for part in decompose(gate, rewrites):
            counts[part.name.removeprefix("if_")] += times
    return counts


def lower_bounds(statements: list[Statement]) -> Iterator[int]:
    """Rising bounds on the gates. The first is from sizes alone, and each next one reads more of
    the tables. So a caller with a limit can stop long before a large table is counted.
    """
    layers = list(layers_in(statements))
    gates = sum(passes * layer.width for layer, passes in layers if layer.mask is None)
    yield gates
    for layer, passes in layers:
        if layer.mask:
            for part in layer.mask.gates_in_parts():
                gates += passes // passes_of(layer.mask.table) * part
                yield gates


def total_of(counts: Counter[str], names: frozenset[str]) -> int:
    return sum(counts[name] for name in names)
