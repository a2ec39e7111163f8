"""Reads long runs of plain gates, one to a line, without a Python statement for each line."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from fsmc.reader.expressions import Wires
from fsmc.reader.gates import ARITY, PLAIN
from fsmc.reader.library import BRAKET_NAMES
from fsmc.reader.statements import Interpreter

SHORTEST_RUN = 16
NAMES_AT_ONCE = 256
MAX_NAMES = 4_000_000
# It stands in for the operands that a gate lacks, so that every line has four words.
_NO_OPERAND = "-"

_ARITY = dict(zip(PLAIN, ARITY, strict=True))
_ARITY |= {name: _ARITY[standard] for name, standard in BRAKET_NAMES.items()}


def _gates_on(qubits: int) -> str:
    return "|".join(name for name, arity in _ARITY.items() if arity == qubits)


_QUBIT = r"\w++\[[0-9]++\]"
_BEFORE_THE_LAST_QUBIT = "|".join(
    [
        rf"(?:{_gates_on(3)}) {_QUBIT}, {_QUBIT}, ",
        rf"(?:{_gates_on(2)}) {_QUBIT}, ",
        rf"(?:{_gates_on(1)}) ",
    ]
)
_LINE = rf"(?:{_BEFORE_THE_LAST_QUBIT}){_QUBIT};\n"
# It matches short runs too, or the search would try each again from each of its lines.
_RUN = re.compile(rf"^(?:{_LINE})+", re.MULTILINE | re.ASCII)


class Lines(NamedTuple):
    """Whole lines of a file. If they `are_run`, they look like a run of plain gates."""

    text: str
    are_run: bool = False


def split_into_runs(text: str) -> Iterator[Lines]:
    """Whole lines, cut into the runs and what lies between them."""
    done = 0
    for run in _RUN.finditer(text):
        if run[0].count("\n") >= SHORTEST_RUN:
            if done < run.start():
                yield Lines(text[done : run.start()])
            yield Lines(run[0], are_run=True)
            done = run.end()
    if done < len(text):
        yield Lines(text[done:])


class QubitsByName(dict[str, int]):
    """The qubit that "name[index]" stands for, or a KeyError. Names are learnt as they are met."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.scope = interpreter.scope

    def __missing__(self, operand: str) -> int:
        if len(self) > MAX_NAMES:
            self.clear()
        if operand == _NO_OPERAND:
            return self.setdefault(operand, -1)
        found = re.fullmatch(r"(\w+)\[(0|[1-9][0-9]{0,17})\]", operand)
        wires = self.scope.get(found[1]) if found else None
        if not found or not isinstance(wires, Wires) or wires.single or wires.classical:
            raise KeyError(operand)
        register = found[1]
        index = int(found[2])
        if index >= len(wires.numbers):
            raise KeyError(operand)
        # The next lines are likely to use its neighbours.
        first = index - index % NAMES_AT_ONCE
        neighbours = enumerate(wires.numbers[first : first + NAMES_AT_ONCE], first)
        self.update({f"{register}[{k}]": qubit for k, qubit in neighbours})
        return wires.numbers[index]


def read_run(run: str, interpreter: Interpreter, qubits: QubitsByName) -> bool:
    """Add a run's gates. If anything about them is unusual, add none and return False."""
    words = _four_words_a_line(run)
    rows = np.zeros((len(words) // 4, 4), np.intc)
    try:
        rows[:, 0] = list(map(interpreter.plain_kinds.__getitem__, words[::4]))
        for column in (1, 2, 3):
            rows[:, column] = list(map(qubits.__getitem__, words[column::4]))
    except KeyError:
        return False
    _, a, b, c = rows.T
    repeats_a_qubit = (b == c) | (a == c) | ((a == b) & (a >= 0))
    if repeats_a_qubit.any():
        return False
    interpreter.gates.rows.frombytes(rows.tobytes())
    return True


def _four_words_a_line(run: str) -> list[str]:
    text = "\n" + run.replace(",", "").replace(";", "")
    lines = run.count("\n")
    if run.count(",") == 2 * lines:
        return text.split()  # Every gate has three operands.
    # A run of one kind of gate, as in a lookup, need not be searched for the others.
    first = run[: run.index(" ")]
    names = [first] if text.count(f"\n{first} ") == lines else list(_ARITY)
    for name in names:
        if padding := f"{_NO_OPERAND} " * (3 - _ARITY[name]):
            text = text.replace(f"\n{name} ", f"\n{name} {padding}")
    return text.split()
