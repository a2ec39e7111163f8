"""Long runs of plain gates, read with no Python step for each line."""

import re
from collections.abc import Iterator

import numpy as np

from fsmc.reader.expressions import Wires
from fsmc.reader.gates import ARITY, PLAIN
from fsmc.reader.library import BRAKET_NAMES
from fsmc.reader.statements import Interpreter

NAMES_AT_ONCE = 256
MAX_NAMES = 4_000_000

_ARITY = dict(zip(PLAIN, ARITY, strict=True))
_ARITY |= {name: _ARITY[standard] for name, standard in BRAKET_NAMES.items()}
_Q = r"\w++\[[0-9]++\]"
_ONE, _TWO, _THREE = ("|".join(name for name in _ARITY if _ARITY[name] == k) for k in (1, 2, 3))
_RUN = re.compile(
    rf"^((?:(?:(?:{_THREE}) {_Q}, {_Q}, |(?:{_TWO}) {_Q}, |(?:{_ONE}) ){_Q};\n){{16,}}+)",
    re.MULTILINE | re.ASCII,
)


def stretches(text: str) -> Iterator[tuple[str, bool]]:
    """Whole lines of text, cut into stretches, each with whether it has the shape of a run."""
    for number, stretch in enumerate(_RUN.split(text)):
        if stretch:
            yield stretch, bool(number % 2)


class Operands(dict[str, int]):
    """The qubit that "name[index]" stands for, or KeyError. Names are learnt as they are met."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.scope = interpreter.scope

    def __missing__(self, operand: str) -> int:
        if len(self) > MAX_NAMES:
            self.clear()
        if operand == "-":  # pads a row
            return self.setdefault(operand, -1)
        found = re.fullmatch(r"(\w+)\[(0|[1-9][0-9]{0,17})\]", operand)
        wires = self.scope.get(found[1]) if found else None
        if not found or not isinstance(wires, Wires) or wires.single or wires.classical:
            raise KeyError(operand)
        register, index = found[1], int(found[2])
        if index >= len(wires.numbers):
            raise KeyError(operand)
        # The next lines are likely to use its neighbours.
        start = index - index % NAMES_AT_ONCE
        near = enumerate(wires.numbers[start : start + NAMES_AT_ONCE], start)
        self.update({f"{register}[{at}]": qubit for at, qubit in near})
        return wires.numbers[index]


def read_run(run: str, interpreter: Interpreter, operands: Operands) -> bool:
    """Add a run's gates. If anything about them is unusual, add none and return False."""
    # Give every line four words, as a row has four fields.
    text = "\n" + run.replace(",", "").replace(";", "")
    short = run.count(",") < 2 * run.count("\n")
    # A long run of one kind of gate, as in a lookup, need not be searched for the others.
    first = run[: run.index(" ")]
    names = [first] if text.count(f"\n{first} ") == run.count("\n") else _ARITY
    for name, arity in _ARITY.items():
        if short and arity < 3 and name in names:
            text = text.replace(f"\n{name} ", f"\n{name}{' -' * (3 - arity)} ")
    words = text.split()
    rows = np.zeros((len(words) // 4, 4), np.intc)
    try:
        rows[:, 0] = list(map(interpreter.plain.__getitem__, words[::4]))
        for k in (1, 2, 3):
            rows[:, k] = list(map(operands.__getitem__, words[k::4]))
    except KeyError:
        return False
    _, a, b, c = rows.T
    if ((b == c) | (a == c) | ((a == b) & (a >= 0))).any():
        return False
    interpreter.gates.rows.frombytes(rows.tobytes())
    return True
