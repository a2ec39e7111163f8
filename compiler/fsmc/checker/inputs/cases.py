"""Inputs to run a file on, the outputs to expect, and the report of a wrong one."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from fsmc.checker.inputs.truth import matching_starts, truths
from fsmc.checker.layout import Places
from fsmc.checker.report import Failure
from fsmc.checker.subject import Subject
from fsmc.problem.registers import INTERFACE, RESULT
from fsmc.simulator.signals import Array

# Basis states: some qubits, with a row of their bits for each input. All other qubits are at zero.
BasisStates = Iterator[tuple[Sequence[int], Array]]

_MOST_CODES_LISTED = 16


class Cases:
    """Some inputs. `cases[key]` has a row for each, with the value of one interface register.

    The row of a string holds its codes. A register that is no input has its fixed value.
    """

    def __init__(self, columns: dict[str, Array]) -> None:
        self._columns = columns
        self.size = len(columns[RESULT.key])

    @classmethod
    def of(cls, subject: Subject, rows: int, **columns: Array) -> "Cases":
        """`columns` must hold x, y and every input, so that no input is left untried."""
        for name, register in INTERFACE.items():
            if register.key in columns:
                continue
            if name in subject.inputs:
                raise NotImplementedError(f"these cases give no values to the input '{name}'")
            if register.is_number:
                columns[register.key] = np.full(rows, register.fixed_value(subject.instance))
        return cls(columns)

    def __getitem__(self, key: str) -> Array:
        return self._columns[key]

    def take(self, rows: Sequence[int] | Array) -> "Cases":
        taken = {}
        for key, column in self._columns.items():
            taken[key] = _repeated(column, len(rows)) if _is_one_row(column) else column[list(rows)]
        return Cases(taken)

    def followed_by(self, more: "Cases") -> "Cases":
        joined = {}
        for key, column in self._columns.items():
            if _is_one_row(more[key]):
                joined[key] = _repeated(more[key], self.size + more.size)
            else:
                joined[key] = np.concatenate((column, more[key]))
        return Cases(joined)

    def truths(self, subject: Subject) -> Array:
        """What the file is to answer. That is false wherever its control is 0."""
        instance = subject.instance
        columns = (self["x"], self["y"], self["d"].tolist())
        if instance.has_mask:
            matches = [matching_starts(instance, *row) for row in zip(*columns, strict=True)]
            answers = np.logical_and(matches, self["starts"]).any(axis=1)
        else:
            positions = self["index" if instance.is_search else "j"].tolist()
            answers = truths(instance, subject.interface, zip(*columns, positions, strict=True))
        return np.asarray(answers & (self["control"] == 1))

    def before(self, subject: Subject) -> BasisStates:
        return self._states(subject, subject.initial, self["result"])

    def after(self, subject: Subject, answers: Array) -> BasisStates:
        return self._states(subject, subject.final, self["result"] ^ answers)

    def after_iteration(self, subject: Subject) -> BasisStates:
        """For a Grover iteration, which has no `result`: the state of all qubits but the index."""
        return self._states(subject, subject.final, self["result"])

    def _states(self, subject: Subject, places: Places, result: Array) -> BasisStates:
        for register in subject.input_registers:
            if register is RESULT:
                continue
            qubits = places[register.name]
            values = self[register.key]
            if register.symbol_width is None:
                yield qubits, (values[:, None] >> np.arange(len(qubits))) & 1
            else:
                width = register.symbol_width(subject.instance)
                for t in range(width):
                    yield qubits[t::width], (values >> t) & 1
        if RESULT.name in places:
            yield places[RESULT.name], result[:, None]


def _is_one_row(column: Array) -> bool:
    """A given string is one row that is broadcast to all. It may be too long to copy for each."""
    return len(column) > 1 and column.strides[0] == 0


def _repeated(column: Array, rows: int) -> Array:
    return np.broadcast_to(column[0], (rows, *column.shape[1:]))


def as_table(states: BasisStates, *, qubits: int, inputs: int) -> Array:
    """A row for each qubit, with its bit for each input."""
    table = np.zeros((qubits, inputs), bool)
    for some_qubits, bits in states:
        table[list(some_qubits)] = bits.T
    return table


def as_bits(states: BasisStates, *, qubits: int) -> Array:
    """The bit of each qubit, for a single input."""
    return as_table(states, qubits=qubits, inputs=1)[:, 0]


def one_by_one(batches: Iterable[Cases]) -> Iterator[Cases]:
    return (batch.take([row]) for batch in batches for row in range(batch.size))


def failure(subject: Subject, case: Cases, reason: str, *, index: int | None = None) -> Failure:
    """A failure on the one input in `case`. `index` is the value at fault in a whole search."""
    instance = subject.instance
    example: dict[str, str | int] = {}
    unknown_codes = []
    for key, row, alphabet in [
        ("x", case["x"][0], instance.alphabet),
        ("y", case["y"][0], instance.y_alphabet),
    ]:
        symbols = alphabet.symbols
        if codes := row.tolist():
            example[key] = "".join(symbols[c] if c < len(symbols) else "\ufffd" for c in codes)
            unknown_codes += [str(code) for code in codes if code >= len(symbols)]
    if instance.d is not None:
        example["d"] = int(case["d"][0])
    if instance.has_mask:
        example["starts"] = "".join(map(str, case["starts"][0].tolist()))
    for register in subject.input_registers:
        if register.is_number and register is not RESULT:
            example[register.key] = int(case[register.key][0])
    if index is not None:
        example["index"] = index
    if unknown_codes:
        listed = ", ".join(unknown_codes[:_MOST_CODES_LISTED])
        if len(unknown_codes) > _MOST_CODES_LISTED:
            listed += ", ..."
        reason += f", where a register holds a code that is no symbol (U+FFFD stands for {listed})"
    if case["result"][0]:
        reason += ", with result starting at 1"
    return Failure(reason, example)
