"""Which measurements end a file, and into which bits."""

import numpy as np

from fsmc.reader.gates import CONTROL, IF, MEASURE, GateList


class Measurements:
    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        table = gates.table
        kinds = table[:, 0]
        self.rows = np.flatnonzero(kinds == MEASURE)
        # The last row that measures into each bit, that acts on each qubit, and that reads each
        # bit. The padding lands in a spare last place.
        self.into = dict(zip(table[self.rows, 2].tolist(), self.rows.tolist(), strict=True))
        self.acted, self.read = np.full(gates.qubits + 1, -1), np.full(gates.bits, -1)
        # All of a loop comes again after each of its rows.
        when = np.arange(len(table))
        for start, stop, passes in gates.loops:
            when[start:stop] = stop - 1 if passes > 1 else when[start:stop]
        for column in (1, 2, 3) if len(self.rows) else ():
            used = (kinds >= 0) | ((kinds == CONTROL) & (column == 3))
            np.maximum.at(self.acted, table[used, column], when[used])
        np.maximum.at(self.read, table[kinds == IF, 3], when[kinds == IF])

    def bits_of(self, qubits: list[int]) -> list[int]:
        """The bits that end up holding these qubits, where a toolchain has renamed `answer`."""
        declared = (bit for bits in self.gates.bit_registers.values() for bit in bits)
        held = {int(self.gates.table[self.into[b], 3]): b for b in declared if b in self.into}
        return [held[qubit] for qubit in qubits if qubit in held]

    def is_last(self, row: int | None) -> bool:
        """Whether no gate follows this measurement on its qubit."""
        return row is not None and bool(self.acted[self.gates.table[row, 3]] < row)

    def drop_the_last(self) -> None:
        """Measurements that nothing follows or reads change no chance, so they become nothing."""
        table, rows = self.gates.table, self.rows
        last = (self.acted[table[rows, 3]] < rows) & (self.read[table[rows, 2]] < rows)
        table[rows[last]] = self.gates.kind(np.eye(1, dtype=complex)), -1, -1, -1
