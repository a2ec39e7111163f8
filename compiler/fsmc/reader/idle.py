"""Takes out the qubits that nothing acts on.

A circuit that was placed on a device has all the device's qubits, and most of them are idle. They
stay at zero, so they cannot be wrong, but each would double the size of a state vector.
"""

from collections.abc import Iterable

import numpy as np

from fsmc.reader.gates import GateList, holds_a_qubit


def drop_idle_qubits(gates: GateList, *, keep: Iterable[int]) -> dict[int, int]:
    """Number the remaining qubits from 0. Returns the new number of each qubit in `keep`."""
    table = gates.table
    is_a_qubit = holds_a_qubit(table)

    kept = list(keep)
    is_used = np.zeros(gates.qubits, bool)
    is_used[table[is_a_qubit]] = True
    is_used[kept] = True
    new_numbers = np.cumsum(is_used, dtype=np.intc) - 1
    table[is_a_qubit] = new_numbers[table[is_a_qubit]]
    gates.numbers_in_file = np.flatnonzero(is_used)
    gates.qubits = len(gates.numbers_in_file)
    return dict(zip(kept, new_numbers[kept].tolist(), strict=True))
