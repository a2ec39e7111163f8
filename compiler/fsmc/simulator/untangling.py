"""Puts Clifford+T gates back in an order in which each Toffoli's gates stand together.

A toolchain may write independent gates in any order, and then many Toffolis are open at once.
"""

from collections.abc import Collection

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from fsmc.reader.gates import MEASURE, Gate, H


def untangled(gates: list[Gate], first_bit: int, index: Collection[int]) -> list[Gate]:
    """The gates in an order that keeps the order on every wire, and so the circuit's meaning.

    Each gate points to the next on its wires, and the `h` or measurement that closes a
    superposition points back to the `h` that opened it. All that happens between those two is then
    one strongly connected component, and the components are put in order.
    """
    last: dict[int, int] = {}
    opened: dict[int, int] = {}
    onward, back = [(0, 0)], [(0, 0)]
    for number, (kind, qubits, controls, conditions) in enumerate(gates):
        wires = [first_bit + qubits[0], qubits[1]] if kind == MEASURE else [*qubits]
        wires += [qubit for qubit, _ in controls] + [first_bit + bit for bit, _ in conditions]
        onward += [(last[wire], number) for wire in wires if wire in last]
        last.update(dict.fromkeys(wires, number))
        if kind in (H, MEASURE) and qubits[-1] in opened:
            back.append((number, opened.pop(qubits[-1])))
        elif kind == H and qubits[0] not in index:
            opened[qubits[0]] = number
    edges = np.array(onward + back, np.intc).T
    graph = coo_array((np.ones(edges.shape[1]), tuple(edges)), shape=(len(gates), len(gates)))
    _, component = connected_components(graph, connection="strong")

    # SciPy numbers components in an order of the graph, but does not promise to. So it is checked.
    earlier, later = edges[:, : len(onward)]
    for direction in (-1, 1):
        key = direction * component
        if (key[earlier] <= key[later]).all():
            return [gates[number] for number in np.argsort(key, kind="stable").tolist()]
    return gates
