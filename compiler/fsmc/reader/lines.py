"""QASM text to a GateList: hands each line to the fastest reader that can take it.

A statement that none of them understands is an error. Nothing is skipped.
"""

import re
from collections.abc import Iterable, Iterator

from fsmc.errors import FsmError, Place
from fsmc.reader import bulk
from fsmc.reader.gates import GateList, Loop, Malformed
from fsmc.reader.parsing import Pending, SyntaxFault, parse
from fsmc.reader.quick import Quick
from fsmc.reader.statements import Interpreter

PIECE = 1 << 20

_LOOP = re.compile(r"for u?int ([a-z]|_) in \[([0-9]{1,9}):([0-9]{1,9})\] \{")
_LOOP_END = re.compile(r"^\}\n", re.MULTILINE)
# What makes the passes of a loop differ, or its end hard to see. Comments are matched to skip them.
_UNUSUAL = r"//.*|([{{}}@#\"']|/\*|\b(?:{}|bit|creg|qubit|qreg|let|const|gate|include|pragma)\b)"

# Whole lines, and whether they have the shape of a run.
Stretch = tuple[str, bool]


def read(pieces: Iterable[str], name: str, fast: bool = True, gate: str | None = None) -> GateList:
    """Read text whose line ends are newlines. `fast=False` leaves all to the reference parser.

    A text that declares no qubit stands for its `gate`, by default the last that it defines.
    """
    reader = _Reader(name, fast)
    reader.read(_stretches(pieces))
    reader.finish()
    try:
        reader.interpreter.call_if_only_defined(gate)
    except Malformed as error:
        raise FsmError(f"{name}: {error}") from None
    return reader.gates


def _stretches(pieces: Iterable[str]) -> Iterator[Stretch]:
    unfinished: list[str] = []
    for piece in pieces:
        for start in range(0, len(piece), PIECE):
            whole, newline, rest = piece[start : start + PIECE].rpartition("\n")
            if newline:
                yield from bulk.stretches("".join([*unfinished, whole, newline]))
                unfinished = []
            unfinished.append(rest)
    yield "".join(unfinished) + "\n", False


class _Reader:
    def __init__(self, name: str, fast: bool) -> None:
        self.name = name
        self.fast = fast
        self.gates = GateList()
        self.interpreter = Interpreter(self.gates)
        self.quick = Quick(self.interpreter)
        self.operands = bulk.Operands(self.interpreter)
        self.pending: Pending | None = None
        self.number = 0

    def read(self, stretches: Iterator[Stretch]) -> None:
        for text, is_run in stretches:
            quick = is_run and self.fast and self.pending is None
            if quick and bulk.read_run(text, self.interpreter, self.operands):
                self.number += text.count("\n")
                continue
            at = 0
            while at < len(text):
                line = text[at : (at := text.index("\n", at) + 1) - 1]
                self.number += 1
                if self.fast and not self.pending and (loop := _LOOP.fullmatch(line)):
                    text, at = self._loop(loop, text[at:], stretches), 0
                else:
                    self._line(line)

    def _line(self, line: str) -> None:
        if self.pending is None:
            if not line or line.startswith("//"):
                return
            self.interpreter.calls.line = self.number
            try:
                if self.fast and self.interpreter.started and self.quick.line(line):
                    return
            except (Malformed, RecursionError) as error:
                raise self._refusal(error, self.number, line) from None
            self.pending = Pending(self.number)
        if self.pending.add(line):
            self._statements(self.pending)
            self.pending = None

    def _loop(self, head: re.Match[str], text: str, stretches: Iterator[Stretch]) -> str:
        """Read a loop's body once, if every pass is the same. Returns the text that is left."""
        variable, passes = head[1], int(head[3]) - int(head[2]) + 1
        unusual = re.compile(_UNUSUAL.format(variable))
        alike = passes > 0 and self.gates.version == 3 and variable not in self.interpreter.scope
        body: list[Stretch] = []
        is_run = False
        while alike:
            end = None if is_run else _LOOP_END.search(text)
            inside = text[: end.start()] if end else text
            if not is_run and any(found[1] for found in unusual.finditer(inside)):
                break
            body.append((inside, is_run))
            if end:
                start, self.interpreter.otherwise = len(self.gates), None
                self.read(iter(body))
                self.number += 1
                self.finish()
                self.gates.ordinary &= head[0].startswith("for int i ")
                self.gates.loops.append(Loop(start, len(self.gates), passes))
                self.interpreter.otherwise = None
                return text[end.end() :]
            text, is_run = next(stretches, ("", False))
            alike = bool(text)
        self._line(head[0])
        self.read(iter(body))
        return text

    def finish(self) -> None:
        if pending := self.pending:
            # Caught here, as the reference parser would take long to reach the end of a large file.
            if pending.in_comment or pending.braces:
                what = "comment" if pending.in_comment else "brace"
                error = Malformed(f"syntax error: a {what} is never closed")
                raise self._refusal(error, pending.first, pending.lines[0])
            self._statements(pending)

    def _statements(self, pending: Pending) -> None:
        if not pending.last:
            return
        interpreter, code = self.interpreter, "\n".join(pending.code)
        interpreter.calls.line = pending.first
        try:
            if pending.fault:
                raise pending.fault
            for name in pending.physical:
                interpreter.scope.admit(name)
            if not (self.fast and (self.quick.block(code) or self.quick.definition(code))):
                # An if is run as soon as it is whole, so its else may come later.
                code, after_else = re.subn(r"\A(\s*)else\b", r"\1    ", code)
                interpreter.run(parse(code, self.gates.version), pending.first, bool(after_else))
        except (Malformed, RecursionError) as error:
            at = interpreter.calls.line - pending.first
            at = min(
                error.line - 1 if isinstance(error, SyntaxFault) else at, len(pending.lines) - 1
            )
            raise self._refusal(error, pending.first + at, pending.lines[at]) from None

    def _refusal(self, error: Exception, number: int, line: str) -> FsmError:
        message = "this is nested too deeply" if isinstance(error, RecursionError) else str(error)
        column = error.column if isinstance(error, SyntaxFault) else 1
        return FsmError(message, place=Place(self.name, number, column, line))
