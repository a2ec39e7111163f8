"""The gate counts and the depth of a list of gates, without its final measurements."""

from collections import Counter

import numpy as np

from fsmc.reader.gates import IF, MEASURE, PLAIN, GateList
from fsmc.reader.measurements import Measurements


def counts_and_depth(gates: GateList, *, most_followed: int) -> tuple[Counter[str], int | None]:
    """The depth is None if the loops stand for more gates than `most_followed`."""
    gates = Measurements(gates).without_final()
    names = {MEASURE: "measure", **dict(enumerate(PLAIN))}
    counts: Counter[str] = Counter()
    for start, stop, passes in gates.parts():
        rows = gates.table[start:stop]
        is_a_gate = (rows[:, 0] >= MEASURE) & (rows[:, 3] >= 0)
        for kind, count in zip(*np.unique(rows[is_a_gate, 0], return_counts=True), strict=True):
            counts[names.get(kind, "other")] += int(count) * passes
    return counts, _depth(gates) if gates.unrolled_size <= most_followed else None


def _depth(gates: GateList) -> int:
    """Each measurement counts as having a classical bit of its own."""
    first_bit = gates.qubits
    # The padding -1 of a row lands in a spare last entry, which is set back to 0 each time.
    levels = [0] * (gates.qubits + gates.bits + 1)
    more_wires: list[int] = []
    fields = iter(gates.unrolled().reshape(-1).data)
    for kind, a, b, c in zip(fields, fields, fields, fields, strict=True):
        if kind == MEASURE:
            levels[first_bit + b] = levels[c] = levels[c] + 1
        elif kind < 0:
            more_wires.append(first_bit + c if kind == IF else c)
        elif more_wires:
            wires = [*more_wires, a, b, c]
            level = 1 + max(levels[wire] for wire in wires)
            for wire in wires:
                levels[wire] = level
            more_wires = []
        else:
            levels[a] = levels[b] = levels[c] = 1 + max(levels[a], levels[b], levels[c])
        levels[-1] = 0
    return max(levels)
