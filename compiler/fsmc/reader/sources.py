"""Where in a file each row of its gates comes from, for the messages of the engines."""

from array import array
from bisect import bisect_right


class Sources:
    """`unit` is what is counted: a text's lines, or the instructions of a Qiskit circuit."""

    def __init__(self) -> None:
        self.unit = "line"
        self._first_rows = array("i")
        self._numbers = array("q")
        self._are_runs = bytearray()

    def start(self, row: int, number: int, *, is_run: bool = False) -> None:
        """The rows from here on come from that line, or in a run, each from the next line."""
        self._first_rows.append(row)
        self._numbers.append(number)
        self._are_runs.append(is_run)

    def of(self, row: int) -> str:
        entry = bisect_right(self._first_rows, row) - 1
        number = self._numbers[entry] if entry >= 0 else 0
        if entry >= 0 and self._are_runs[entry]:
            number += row - self._first_rows[entry]
        return f"{self.unit} {number}"
