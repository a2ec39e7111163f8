"""Takes out the qubits that nothing acts on.

A circuit that was placed on a device has all the device's qubits, and most of them are idle. They
stay at zero, so they cannot be wrong, but each would double the size of a state vector.
"""

from collections.abc import Iterable

import numpy as np

from fsmc.reader.gates import GateList, holds_a_qubit


def without_idle(gates: GateList, *, keep: Iterable[int]) -> tuple[GateList, dict[int, int]]:
    """The gates with the other qubits numbered from 0, and the new number of each in `keep`."""
    kept = list(keep)
    is_a_qubit = holds_a_qubit(gates.table)
    is_used = np.zeros(gates.qubits, bool)
    is_used[gates.table[is_a_qubit]] = True
    is_used[kept] = True
    new_numbers = np.cumsum(is_used, dtype=np.intc) - 1
    if not is_used.all():
        gates = gates.copy_with_rows()
        gates.table[is_a_qubit] = new_numbers[gates.table[is_a_qubit]]
        gates.numbers_in_file = np.flatnonzero(is_used)
        gates.qubits = len(gates.numbers_in_file)
    return gates, dict(zip(kept, new_numbers[kept].tolist(), strict=True))
