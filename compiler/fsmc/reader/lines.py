"""QASM text to a Netlist.

A line that is one gate on literal indices or ranges is read here, fast. Every other
statement goes to the reference parser, and one that is not understood is an error.
"""

import re
from collections.abc import Iterable, Iterator

from fsmc.errors import FsmError, Place
from fsmc.reader import bulk
from fsmc.reader.netlist import ARITY, Malformed, Netlist
from fsmc.reader.statements import Interpreter, SyntaxFault, select

PIECE = 1 << 20

_GATE_LINE = re.compile(r"[ \t]*(\w+)(\([-+*/.,\w ]+\))?[ \t]+([^;/]+);[ \t]*(?://.*)?")
_NUMBER = "(0|[1-9][0-9]{0,17})"
_OPERAND = re.compile(rf"[ \t]*(\w+)\[{_NUMBER}(?::(?:(-?[1-9][0-9]{{0,17}}):)?{_NUMBER})?\][ \t]*")
_TOKEN = re.compile(r"""//.*|/\*|"[^"]*"|'[^']*'|[^\s/"'{};]+|\S""")


def read(pieces: Iterable[str], name: str, fast: bool = True) -> Netlist:
    """Read text whose line ends are newlines. `fast=False` leaves all to the reference parser."""
    return _Reader(name, fast).read(pieces)


def _whole_lines(pieces: Iterable[str]) -> Iterator[str]:
    """The same text, in pieces that each end with a newline."""
    unfinished: list[str] = []
    for piece in pieces:
        for start in range(0, len(piece), PIECE):
            whole, newline, rest = piece[start : start + PIECE].rpartition("\n")
            if newline:
                yield "".join([*unfinished, whole, newline])
                unfinished = []
            unfinished.append(rest)
    yield "".join(unfinished) + "\n"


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
        self.operands = bulk.Operands(self.netlist)
        self.pending: _Pending | None = None
        self.lines_read = 0

    def read(self, pieces: Iterable[str]) -> Netlist:
        for text in _whole_lines(pieces):
            for stretch, is_run in bulk.stretches(text):
                quick = is_run and self.pending is None
                if not (quick and bulk.read_run(stretch, self.netlist, self.plain, self.operands)):
                    self._line_by_line(stretch)
                self.lines_read += stretch.count("\n")
        if self.pending:
            self._last_statements(self.pending)
        self.netlist.finish()
        return self.netlist

    def _line_by_line(self, text: str) -> None:
        netlist, plain, qubit = self.netlist, self.plain, self.operands.__getitem__
        for number, line in enumerate(text[:-1].split("\n"), self.lines_read + 1):
            netlist.line = number
            if self.pending is None:
                word, _, rest = line.partition(" ")
                try:
                    if word in plain and rest[-1:] == ";":
                        try:
                            qubits = list(map(qubit, rest[:-1].split(", ")))
                        except KeyError:
                            qubits = []
                        if len(qubits) == ARITY[plain[word]]:
                            netlist.gate(plain[word], qubits)
                            continue
                    if not line or word == "//" or self._gate_line(line):
                        continue
                except (Malformed, RecursionError) as error:
                    raise self._refusal(error, number, line) from None
                self.pending = _Pending(number)
            if self.pending.add(line):
                self._statements(self.pending)
                self.pending = None

    def _gate_line(self, line: str) -> bool:
        """Read a gate with ranges, angles or loose spacing, if that is what the line is."""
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
        if angles or ARITY.get(self.plain.get(name, "")) != len(operands):
            self.interpreter.gate(name, operands, bool(angles))
        elif len(set(map(len, operands))) > 1:
            return False
        else:
            for qubits in zip(*operands, strict=True):
                self.netlist.gate(self.plain[name], qubits)
        return True

    def _statements(self, pending: _Pending) -> None:
        if not pending.last:
            return
        try:
            self.interpreter.run("\n".join(pending.lines), pending.first)
        except (Malformed, RecursionError) as error:
            at = min(max(0, self.netlist.line - pending.first), len(pending.lines) - 1)
            raise self._refusal(error, pending.first + at, pending.lines[at]) from None

    def _last_statements(self, pending: _Pending) -> None:
        # Caught here, as the reference parser would take long to reach the end of a large file.
        if pending.in_comment or pending.braces > 0:
            what = "comment" if pending.in_comment else "brace"
            error = Malformed(f"syntax error: a {what} is never closed")
            raise self._refusal(error, pending.first, pending.lines[0])
        self._statements(pending)

    def _refusal(self, error: Exception, number: int, line: str) -> FsmError:
        message = str(error)
        if isinstance(error, RecursionError):
            message = "this is nested too deeply, or a gate uses itself"
        column = error.column if isinstance(error, SyntaxFault) else 1
        return FsmError(message, place=Place(self.name, number, column, line))
