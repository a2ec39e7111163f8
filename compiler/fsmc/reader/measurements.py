"""Which measurements end a file, and into which bits they go."""

import numpy as np

from fsmc.reader.gates import CONTROL, IF, MEASURE, GateList

# The columns of a measurement's row. A condition has its bit in the last column.
_BIT = 2
_QUBIT = 3


class Measurements:
    """`last_into` has, for each bit that is measured into, the row of its last measurement."""

    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        table = gates.table
        kinds = table[:, 0]
        self._rows = np.flatnonzero(kinds == MEASURE)
        # When each row first runs and last runs, with one pass for each loop.
        self._first_times = np.full(len(table), -1)
        self._last_times = np.empty(len(table), int)
        # A loop runs again after each of its rows, so their gates all count as its last.
        times = np.empty(len(table), int)
        now = 0
        for start, stop, passes in gates.parts():
            self._last_times[start:stop] = times[start:stop] = np.arange(now, now + stop - start)
            if start < stop and self._first_times[start] < 0:
                self._first_times[start:stop] = times[start:stop]
            now += stop - start
            if passes > 1:
                times[start:stop] = now - 1
        in_order = self._rows[np.argsort(self._last_times[self._rows])]
        self.last_into = dict(zip(table[in_order, _BIT].tolist(), in_order.tolist(), strict=True))

        # The padding -1 of a row lands in a spare last entry.
        self._last_gate_on = np.full(gates.qubits + 1, -1)
        if len(self._rows):
            is_gate = kinds >= 0
            for column in (1, 2):
                np.maximum.at(self._last_gate_on, table[is_gate, column], times[is_gate])
            has_qubit = is_gate | (kinds == CONTROL)
            np.maximum.at(self._last_gate_on, table[has_qubit, _QUBIT], times[has_qubit])
        self._last_read_of = np.full(gates.bits, -1)
        np.maximum.at(self._last_read_of, table[kinds == IF, -1], times[kinds == IF])

    def qubit_at(self, row: int) -> int:
        return int(self.gates.table[row, _QUBIT])

    def bits_of(self, qubits: list[int]) -> list[int]:
        """The bits that end up holding these qubits. A toolchain may have renamed `answer`."""
        declared = (bit for bits in self.gates.bit_registers.values() for bit in bits)
        bit_of = {
            self.qubit_at(self.last_into[bit]): bit for bit in declared if bit in self.last_into
        }
        return [bit_of[qubit] for qubit in qubits if qubit in bit_of]

    def is_final(self, row: int | None) -> bool:
        """Whether no gate follows this measurement on its qubit."""
        if row is None:
            return False
        return bool(self._last_gate_on[self.qubit_at(row)] < self._last_times[row])

    def without_final(self) -> GateList:
        """The gates without the measurements that nothing follows or reads.

        Those change no probability.
        """
        gates = self.gates.copy_with_rows()
        table = gates.table
        rows = self._rows
        is_not_followed = self._last_gate_on[table[rows, _QUBIT]] < self._first_times[rows]
        is_not_read = self._last_read_of[table[rows, _BIT]] < self._first_times[rows]
        identity = gates.kind(np.eye(1, dtype=complex))
        table[rows[is_not_followed & is_not_read]] = (identity, -1, -1, -1)
        return gates
