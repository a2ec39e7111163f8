"""Inputs to run a file on, what it should make of them, and what to say when it does not."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from fsmc.checker.inputs.truth import truths
from fsmc.checker.interface import Subject
from fsmc.checker.layout import Places
from fsmc.checker.report import Failure
from fsmc.problem.instance import Instance
from fsmc.simulator.signals import Array

# Qubits, with a row of bits for each input. All other qubits are at zero.
Settings = Iterator[tuple[Sequence[int], Array]]


class Cases(NamedTuple):
    """A row for each input. `x` and `y` hold codes, and `result` is what that qubit starts as."""

    x: Array
    y: Array
    d: Array
    at: Array  # the value of a search's index
    result: Array
    control: Array  # 1 where the file has none

    @property
    def size(self) -> int:
        return len(self.d)

    def take(self, rows: Sequence[int] | Array) -> "Cases":
        return Cases(*(_repeated(c, len(rows)) if _is_given(c) else c[list(rows)] for c in self))

    def then(self, more: "Cases") -> "Cases":
        size, pairs = self.size + more.size, zip(self, more, strict=True)
        return Cases(
            *(_repeated(b, size) if _is_given(b) else np.concatenate((a, b)) for a, b in pairs)
        )

    def truths(self, instance: Instance) -> Array:
        """What the file is to answer, which is false where its control is 0."""
        rows = zip(self.x, self.y, self.d.tolist(), self.at.tolist(), strict=True)
        return np.asarray(truths(instance, rows) & (self.control == 1))

    def before(self, subject: Subject) -> Settings:
        return self._settings(subject, subject.initial, self.result)

    def after(self, subject: Subject, answers: Array) -> Settings:
        return self._settings(subject, subject.final, self.result ^ answers)

    def _settings(self, subject: Subject, places: Places, result: Array) -> Settings:
        widths = (alphabet.width for alphabet in subject.instance.alphabets)
        for name, codes, width in zip(("str_x", "str_y"), (self.x, self.y), widths, strict=True):
            for t in range(width * (name in subject.inputs)):
                yield places[name][t::width], codes >> t & 1
        for name, values in (("len_d", self.d), ("index", self.at), ("control", self.control)):
            if name in subject.inputs:
                yield places[name], values[:, None] >> np.arange(len(places[name])) & 1
        if "result" in places:
            yield places["result"], result[:, None]


def _is_given(column: Array) -> bool:
    """A given string is one row that stands for all, and may be too long to copy for each."""
    return len(column) > 1 and column.strides[0] == 0


def _repeated(column: Array, rows: int) -> Array:
    return np.broadcast_to(column[0], (rows, *column.shape[1:]))


def as_table(settings: Settings, qubits: int, inputs: int) -> Array:
    """A row of bits for each qubit."""
    table = np.zeros((qubits, inputs), bool)
    for some, bits in settings:
        table[list(some)] = bits.T
    return table


def singly(batches: Iterable[Cases]) -> Iterator[Cases]:
    return (batch.take([row]) for batch in batches for row in range(batch.size))


def failure(subject: Subject, case: Cases, reason: str, index: int | None = None) -> Failure:
    """`reason`, with the one input in `case` as its counterexample, and the `index` at fault."""
    found: dict[str, str | int] = {}
    strangers = []
    for key, string, (symbols, _) in zip("xy", case, subject.instance.alphabets, strict=False):
        if codes := string[0].tolist():
            found[key] = "".join(symbols[c] if c < len(symbols) else "\ufffd" for c in codes)
            strangers += [str(code) for code in codes if code >= len(symbols)]
    if subject.instance.d is not None:
        found["d"] = int(case.d[0])
    if "index" in subject.inputs:
        found["index"] = int(case.at[0])
    if subject.is_controlled:
        found["control"] = int(case.control[0])
    if index is not None:
        found["index"] = index
    if strangers:
        listed = ", ".join(strangers[:16]) + ", ..." * (len(strangers) > 16)
        reason += f", where a register holds a code that is no symbol (U+FFFD stands for {listed})"
    if case.result[0]:
        reason += ", with result starting at 1"
    return Failure(reason, found)


def encode(instance: Instance, side: int) -> Array:
    """The codes of x, which is side 0, or of y."""
    string, symbols = str((instance.x, instance.y)[side] or ""), instance.alphabets[side].symbols
    as_codes = string.translate({ord(symbol): code for code, symbol in enumerate(symbols)})
    codes = np.frombuffer(as_codes.encode("utf-32-le", "surrogatepass"), "<u4")
    return codes.astype(code_type(instance))


def code_type(instance: Instance) -> np.dtype[Any]:
    return np.min_scalar_type(2**instance.alphabet.width - 1)


def as_sets(codes: Array) -> Array:
    """For a pattern with wildcards: the set of one base that each code's low bits give."""
    return np.asarray(1 << (codes & 3), codes.dtype)
