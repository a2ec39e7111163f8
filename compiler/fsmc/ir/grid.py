"""Qubits in rows and columns, for operators that act on every cell."""

from fsmc.ir.qubits import Index, Qubits


class Grid:
    """The cell in a row and a column is `qubits[first + row * pitch + column * step]`.

    A slice has one dimension, so a grid is taken by lines, in a loop over its shorter side.
    """

    def __init__(
        self, qubits: Qubits, rows: int, columns: int, pitch: int, first: int = 0, step: int = 1
    ) -> None:
        self.qubits = qubits
        self.rows, self.columns = rows, columns
        self.first, self.pitch, self.step = first, pitch, step

    def __getitem__(self, key: tuple[slice, slice]) -> "Grid":
        rows, columns = range(self.rows)[key[0]], range(self.columns)[key[1]]
        first = self.first + rows.start * self.pitch + columns.start * self.step
        pitch, step = self.pitch * rows.step, self.step * columns.step
        return Grid(self.qubits, len(rows), len(columns), pitch, first, step)

    @property
    def passes(self) -> int:
        return min(self.rows, self.columns)

    def line(self, index: Index) -> Qubits:
        """The row or column for each pass of a loop of `passes`."""
        size, along, across = self.columns, self.step, self.pitch
        if self.rows > self.columns:
            size, along, across = self.rows, self.pitch, self.step
        base = self.qubits
        drift = base.drift + ((index.name, across * base.step),) * (index.passes > 1)
        return Qubits(
            base.register, size, base.start + self.first * base.step, along * base.step, drift
        )
