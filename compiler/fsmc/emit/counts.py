"""Exact gate counts, in time that does not grow with the circuit."""

from collections import Counter

from fsmc.emit.gatesets import spell
from fsmc.emit.layers import Statement, tally

TOFFOLIS = frozenset({"ccx", "cswap"})
T_GATES = frozenset({"t", "tdg"})


def count_gates(statements: list[Statement], *tables: str) -> Counter[str]:
    """The gates by name, once spelled by `tables`."""
    counts: Counter[str] = Counter()
    for gate, times in tally(statements).items():
        for name, _ in spell(gate, *tables):
            counts[name.removeprefix("if_")] += times
    return counts
