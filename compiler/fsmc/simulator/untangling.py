"""Puts Clifford+T gates back in an order in which the gates of each Toffoli stand together.

A toolchain may write independent gates in any order, and then many Toffolis are open at once.
"""

from collections.abc import Collection

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from fsmc.reader.gates import MEASURE, Gate, H

Edge = tuple[int, int]


def untangled(gates: list[Gate], first_bit: int, index: Collection[int]) -> list[Gate]:
    """The gates in a new order, which keeps the order on every wire and so the circuit's meaning.

    In a graph, each gate points to the next one on each of its wires. The `h` or measurement that
    closes a superposition also points back to the `h` that opened it. All that happens between
    those two is then one strongly connected component, and the components are put in order.
    """
    # The loop on the first gate keeps the arrays from being empty.
    forward = [(0, 0), *_forward_edges(gates, first_bit)]
    edges = np.array(forward + _backward_edges(gates, index), np.intc).T
    graph = coo_array((np.ones(edges.shape[1]), tuple(edges)), shape=(len(gates), len(gates)))
    _, components = connected_components(graph, connection="strong")

    # SciPy numbers the components in a topological order or its reverse, but does not promise to.
    earlier, later = edges[:, : len(forward)]
    for ranks in (-components, components):
        if (ranks[earlier] <= ranks[later]).all():
            return [gates[number] for number in np.argsort(ranks, kind="stable").tolist()]
    return gates


def _forward_edges(gates: list[Gate], first_bit: int) -> list[Edge]:
    last_on_wire: dict[int, int] = {}
    edges = []
    for number, (kind, qubits, controls, conditions, _) in enumerate(gates):
        wires = [first_bit + qubits[0], qubits[1]] if kind == MEASURE else [*qubits]
        wires += [qubit for qubit, _ in controls]
        wires += [first_bit + bit for bit, _ in conditions]
        edges += [(last_on_wire[wire], number) for wire in wires if wire in last_on_wire]
        last_on_wire.update(dict.fromkeys(wires, number))
    return edges


def _backward_edges(gates: list[Gate], index: Collection[int]) -> list[Edge]:
    opening_h: dict[int, int] = {}
    edges = []
    for number, gate in enumerate(gates):
        if gate.kind not in (H, MEASURE):
            continue
        qubit = gate.qubits[-1]
        if qubit in opening_h:
            edges.append((number, opening_h.pop(qubit)))
        elif gate.kind == H and qubit not in index:
            opening_h[qubit] = number
    return edges
