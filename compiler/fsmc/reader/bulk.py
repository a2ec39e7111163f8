"""Long runs of reversible gates, read with no Python step for each line."""

import re
from array import array
from collections.abc import Iterator

import numpy as np

from fsmc.reader.netlist import ARITY, OPERATIONS, Netlist

NAMES_AT_ONCE = 256
MAX_NAMES = 4_000_000

_Q = r"\w++\[[0-9]++\]"
_RUN = re.compile(
    rf"^((?:(?:x |(?:cx|cnot|swap) {_Q}, |(?:ccx|ccnot|cswap) {_Q}, {_Q}, ){_Q};\n){{16,}}+)",
    re.MULTILINE | re.ASCII,
)
_NAMES = ("x", "cx", "cnot", "swap", "ccx", "ccnot", "cswap")


def stretches(text: str) -> Iterator[tuple[str, bool]]:
    """Whole lines of text, cut into stretches, each with whether it has the shape of a run."""
    for number, stretch in enumerate(_RUN.split(text)):
        if stretch:
            yield stretch, bool(number % 2)


class Operands(dict[str, int]):
    """The qubit that "name[index]" stands for, or KeyError. Names are learnt as they are met."""

    def __init__(self, netlist: Netlist) -> None:
        self.registers = netlist.registers

    def __missing__(self, operand: str) -> int:
        found = re.fullmatch(r"(\w+)\[(0|[1-9][0-9]{0,17})\]", operand)
        if not found or int(found[2]) >= len(span := self.registers[found[1]]):
            raise KeyError(operand)
        if len(self) > MAX_NAMES:
            self.clear()
        # The next lines are likely to use its neighbours.
        register, index = found[1], int(found[2])
        start = index - index % NAMES_AT_ONCE
        near = enumerate(span[start : start + NAMES_AT_ONCE], start)
        self.update({f"{register}[{at}]": qubit for at, qubit in near})
        return span[index]


def read_run(run: str, netlist: Netlist, plain: dict[str, str], operands: Operands) -> bool:
    """Add a run's gates. If anything about them is unusual, add none and return False."""
    if not netlist.takes_runs:
        return False
    # Give every line four words, as an operation has four fields.
    text = "\n" + run.replace(",", "").replace(";", "")
    for name in _NAMES:
        if name in plain:
            text = text.replace(f"\n{name} ", f"\n{plain[name]}{' -' * (3 - ARITY[plain[name]])} ")
        elif f"\n{name} " in text:
            return False
    words = text.split()
    fields = np.zeros((len(words) // 4, 4), np.intc)
    fields[:, 0] = list(map(OPERATIONS.__getitem__, words[::4]))
    operands["-"] = 0
    try:
        for k in (1, 2, 3):
            fields[:, k] = list(map(operands.__getitem__, words[k::4]))
    except KeyError:
        return False
    finally:
        operands.pop("-", None)
    arity = np.array([ARITY[name] for name in OPERATIONS])[fields[:, 0]]
    _, a, b, c = fields.T
    if (((arity > 1) & (b == c)) | ((arity > 2) & ((a == b) | (a == c)))).any():
        return False
    netlist.extend(array("i", fields.tobytes()))
    return True
