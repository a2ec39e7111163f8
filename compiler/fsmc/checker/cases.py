"""Inputs to run a file on, and what to say when it is wrong on one."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fsmc.checker.interface import Subject
from fsmc.problem import definition
from fsmc.problem.instance import Instance

Array = NDArray[Any]


class Cases(NamedTuple):
    """A row for each input. `x` and `y` hold codes, and `result` is what that qubit starts as."""

    x: Array
    y: Array
    d: Array
    result: Array

    @property
    def size(self) -> int:
        return len(self.d)

    def take(self, rows: list[int]) -> "Cases":
        return Cases(*(column[rows] for column in self))

    def truths(self, instance: Instance) -> Array:
        rows = zip(self.x, self.y, self.d.tolist(), strict=True)
        return np.array([definition.answer(instance, (x == y).tobytes(), d) for x, y, d in rows])

    def settings(self, subject: Subject) -> Iterator[tuple[Sequence[int], Array]]:
        """Qubits that the checker sets, with a column of bits for each."""
        width = subject.instance.alphabet.width
        for t in range(width):
            for qubits, codes in ((subject.x, self.x), (subject.y, self.y)):
                if qubits:
                    yield qubits[t::width], codes >> t & 1
        for i, qubit in enumerate(subject.d):
            yield [qubit], self.d[:, None] >> i & 1
        if subject.form == "oracle" and subject.result is not None:
            yield [subject.result], self.result[:, None]


class Failure(NamedTuple):
    reason: str
    counterexample: dict[str, str | int]


def failure(subject: Subject, case: Cases, kind: str, qubit: int | None = None) -> Failure:
    """The failure of `kind` on the one input in `case`."""
    instance = subject.instance
    truth = bool(case.truths(instance)[0])
    reason = {
        "answer": f"the circuit answers {not truth}, and the definition {truth}".lower(),
        "qubit": f"{subject.netlist.name(qubit or 0)} does not come back as it was",
        "phase": "the state is left with a wrong phase",
        "superposition": "the circuit ends in a superposition",
    }[kind]
    symbols = instance.alphabet.symbols
    x, y = (
        "".join(symbols[code] if code < len(symbols) else "\ufffd" for code in row[0].tolist())
        for row in (case.x, case.y)
    )
    found: dict[str, str | int] = {"x": x, "y": y, "d": int(case.d[0])}
    if max(case.x.max(), case.y.max()) >= len(symbols):
        reason += ", where a register holds a code that is no symbol (shown as U+FFFD)"
    if case.result[0]:
        reason += ", with result starting at 1"
    return Failure(reason, found)


def encode(instance: Instance, string: str) -> Array:
    symbols = instance.alphabet.symbols
    as_codes = string.translate({ord(symbol): code for code, symbol in enumerate(symbols)})
    codes = np.frombuffer(as_codes.encode("utf-32-le", "surrogatepass"), "<u4")
    return codes.astype(code_type(instance))


def code_type(instance: Instance) -> np.dtype[Any]:
    return np.min_scalar_type(2**instance.alphabet.width - 1)
