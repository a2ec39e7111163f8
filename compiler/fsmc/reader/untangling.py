"""Puts Clifford+T gates back in an order in which each Toffoli's gates stand together.

A toolchain may write independent gates in any order, and then many Toffolis are open at once.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components


def untangle(qubits: NDArray[np.intc], is_h: NDArray[np.bool_]) -> NDArray[np.intp]:
    """An order for the gates that keeps the order on every qubit, and so the circuit's meaning.

    `qubits` has a row for each gate, padded with -1. Each gate points to the next on its qubits,
    and every second h on a qubit points back to the one before. All that happens between those two
    is then one strongly connected component, and the components are put in order.
    """
    gates, places = np.nonzero(qubits >= 0)
    wires = qubits[gates, places]
    by_wire = np.argsort(wires, kind="stable")
    gates, wires = gates[by_wire], wires[by_wire]
    onward = np.flatnonzero(wires[:-1] == wires[1:])
    earlier, later = gates[onward], gates[onward + 1]

    hs, h_wires = gates[is_h[gates]], wires[is_h[gates]]
    rank = np.arange(len(hs)) - np.searchsorted(h_wires, h_wires)
    closing = np.flatnonzero(rank % 2)
    edges = (np.concatenate([earlier, hs[closing]]), np.concatenate([later, hs[closing - 1]]))
    graph = coo_array((np.ones(len(edges[0])), edges), shape=(len(qubits), len(qubits)))
    _, component = connected_components(graph, connection="strong")

    # SciPy numbers components in an order of the graph, but does not promise to. So it is checked.
    for direction in (-1, 1):
        key = direction * component
        if (key[earlier] <= key[later]).all():
            return np.argsort(key, kind="stable")
    return np.arange(len(qubits))
