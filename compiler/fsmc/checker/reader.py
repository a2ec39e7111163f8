"""QASM text to a Netlist.

A line that is one gate on literal indices or ranges is read here, fast. Every other
statement goes to the reference parser, and one that is not understood is an error.
"""

import re
from collections.abc import Iterable, Iterator

from fsmc.checker.netlist import ARITY, Malformed, Netlist
from fsmc.checker.reference import Interpreter, SyntaxFault, select
from fsmc.errors import FsmError, Place

NAMES_AT_ONCE = 256
MAX_NAMES = 4_000_000

_GATE_LINE = re.compile(r"[ \t]*(\w+)(\([-+*/.,\w ]+\))?[ \t]+([^;/]+);[ \t]*(?://.*)?")
_NUMBER = "(0|[1-9][0-9]{0,17})"
_OPERAND = re.compile(rf"[ \t]*(\w+)\[{_NUMBER}(?::(?:(-?[1-9][0-9]{{0,17}}):)?{_NUMBER})?\][ \t]*")
_TOKEN = re.compile(r"""//.*|/\*|"[^"]*"|'[^']*'|[^\s/"'{};]+|\S""")


def read(pieces: Iterable[str], name: str, fast: bool = True) -> Netlist:
    """Read text whose line ends are newlines. `fast=False` leaves all to the reference parser."""
    return _Reader(name, fast).read(pieces)


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    unfinished: list[str] = []
    for piece in pieces:
        *whole, last = piece.split("\n")
        if whole:
            whole[0] = "".join(unfinished) + whole[0]
            unfinished = []
            yield from whole
        unfinished.append(last)
    yield "".join(unfinished)


class _Pending:
    """The lines of statements that are not yet whole."""

    def __init__(self, first: int) -> None:
        self.first = first
        self.lines: list[str] = []
        self.braces = 0
        self.in_comment = False
        self.last = ""

    def add(self, line: str) -> bool:
        """Add a line, and say whether the text now ends between statements."""
        self.lines.append(line)
        at = 0
        while True:
            if self.in_comment:
                at = line.find("*/", at) + 2
                if at == 1:
                    return False
                self.in_comment = False
            token = _TOKEN.search(line, at)
            if not token or token[0].startswith("//"):
                return self.braces <= 0 and self.last in ("", ";", "}")
            at = token.end()
            if token[0] == "/*":
                self.in_comment = True
            else:
                self.last = token[0]
                self.braces += (self.last == "{") - (self.last == "}")


class _Reader:
    def __init__(self, name: str, fast: bool) -> None:
        self.name = name
        self.fast = fast
        self.netlist = Netlist()
        self.interpreter = Interpreter(self.netlist)
        self.plain = self.interpreter.plain if fast else {}
        # "name[index]" to its qubit, for the operands seen so far.
        self.qubits: dict[str, int] = {}

    def read(self, pieces: Iterable[str]) -> Netlist:
        netlist, plain, known = self.netlist, self.plain, self.qubits.get
        pending = None
        try:
            for number, line in enumerate(_lines(pieces), 1):
                netlist.line = number
                if pending is None:
                    word, _, rest = line.partition(" ")
                    if word in plain and rest[-1:] == ";":
                        qubits = list(map(known, rest[:-1].split(", ")))
                        if None not in qubits and len(qubits) == ARITY[plain[word]]:
                            netlist.gate(plain[word], qubits)  # type: ignore[arg-type]
                            continue
                    if not line or word == "//" or self._gate_line(line):
                        continue
                    pending = _Pending(netlist.line)
                if pending.add(line):
                    self._statements(pending)
                    pending = None
            if pending:
                self._last_statements(pending)
        except Malformed as error:
            raise self._error(str(error), Place(self.name, netlist.line, 1, line)) from None
        except RecursionError:
            message = "this is nested too deeply, or a gate uses itself"
            raise self._error(message, Place(self.name, netlist.line, 1, line)) from None
        netlist.finish()
        return netlist

    def _gate_line(self, line: str) -> bool:
        """Read a gate with new operands, ranges or loose spacing, if that is what the line is."""
        found = _GATE_LINE.fullmatch(line)
        if not (self.fast and found and self.interpreter.knows(found[1])):
            return False
        name, angles, rest = found.groups()
        # Angles are left for Qiskit to read, once the reference parser has met the first.
        if angles and not self.netlist.foreign:
            return False
        operands = []
        for text in rest.split(","):
            operand = _OPERAND.fullmatch(text)
            if not operand or operand[1] not in self.netlist.registers:
                return False
            register, first, step, last = operand.groups()
            span = self.netlist.registers[register]
            operands.append(select(register, span, int(first), int(step or 1), int(last or first)))
            if last is None:
                self._learn(register, span, int(first))
        if angles or ARITY.get(self.plain.get(name, "")) != len(operands):
            self.interpreter.gate(name, operands, bool(angles))
        elif len(set(map(len, operands))) > 1:
            return False
        else:
            for qubits in zip(*operands, strict=True):
                self.netlist.gate(self.plain[name], qubits)
        return True

    def _learn(self, register: str, span: range, index: int) -> None:
        """Remember a qubit's name, and those near it, which the next lines are likely to use."""
        start = index - index % NAMES_AT_ONCE
        if len(self.qubits) > MAX_NAMES:
            self.qubits.clear()
        if f"{register}[{index}]" not in self.qubits:
            near = enumerate(span[start : start + NAMES_AT_ONCE], start)
            self.qubits.update({f"{register}[{at}]": qubit for at, qubit in near})

    def _statements(self, pending: _Pending) -> None:
        if not pending.last:
            return
        try:
            self.interpreter.run("\n".join(pending.lines), pending.first)
        except Malformed as error:
            at = min(max(0, self.netlist.line - pending.first), len(pending.lines) - 1)
            column = error.column if isinstance(error, SyntaxFault) else 1
            place = Place(self.name, pending.first + at, column, pending.lines[at])
            raise self._error(str(error), place) from None

    def _last_statements(self, pending: _Pending) -> None:
        # Caught here, as the reference parser would take long to reach the end of a large file.
        if pending.in_comment or pending.braces > 0:
            what = "comment" if pending.in_comment else "brace"
            place = Place(self.name, pending.first, 1, pending.lines[0])
            raise self._error(f"syntax error: a {what} is never closed", place)
        self._statements(pending)

    def _error(self, message: str, place: Place) -> FsmError:
        return FsmError(message, "the file was not checked", place)
