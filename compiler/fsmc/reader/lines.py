"""Reads OpenQASM text into a GateList, by handing each line to the fastest reader that can take it.

A statement that none of them understands is an error. Nothing is skipped.
"""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from fsmc.errors import FsmError, Place
from fsmc.reader import bulk
from fsmc.reader.bulk import Lines
from fsmc.reader.gates import GateList, Loop, Malformed
from fsmc.reader.parsing import Pending, SyntaxFault, parse
from fsmc.reader.quick import Quick
from fsmc.reader.statements import Interpreter

PIECE = 1 << 20
SHORTEST_PIECE = 1 << 16

_LOOP_START = re.compile(r"for u?int ([a-z]|_) in \[([0-9]{1,9}):([0-9]{1,9})\] \{")
_LOOP_END = re.compile(r"^\}\n", re.MULTILINE)
_DECLARING = "bit|creg|qubit|qreg|let|const|gate|include|pragma"


class Included(NamedTuple):
    path: Path
    text: str


# Takes the name in an `include`, and the folder of the file that holds it.
OpenInclude = Callable[[str, Path], Included]


def read(
    pieces: Iterable[str],
    name: str,
    *,
    fast: bool = True,
    gate: str | None = None,
    path: Path | None = None,
    open_include: OpenInclude | None = None,
) -> GateList:
    """Read a text whose line ends are newlines.

    Args:
        name: what errors call the text.
        fast: if false, everything goes through the reference parser.
        gate: a text that declares no qubit stands for this gate, or else the last that it defines.
        path: the text's file. Without one, included files are looked for in the current folder.
        open_include: without it, only the standard libraries can be included.
    """
    reader = _Reader(name, fast=fast, path=path, open_include=open_include)
    reader.read(_whole_lines(pieces))
    reader.finish()
    try:
        reader.interpreter.call_if_only_defined(gate)
    except Malformed as error:
        raise FsmError(f"{name}: {error}") from None
    return reader.gates


def _joined(pieces: Iterable[str]) -> Iterator[str]:
    """The same text in longer pieces. A run of plain gates is found only within one piece."""
    waiting: list[str] = []
    size = 0
    for piece in pieces:
        waiting.append(piece)
        size += len(piece)
        if size >= SHORTEST_PIECE:
            yield "".join(waiting)
            waiting = []
            size = 0
    yield "".join(waiting)


def _whole_lines(pieces: Iterable[str]) -> Iterator[Lines]:
    unfinished: list[str] = []
    for piece in _joined(pieces):
        for start in range(0, len(piece), PIECE):
            whole, newline, rest = piece[start : start + PIECE].rpartition("\n")
            if newline:
                yield from bulk.split_into_runs("".join([*unfinished, whole, newline]))
                unfinished = []
            unfinished.append(rest)
    yield Lines("".join(unfinished) + "\n")


def _passes_may_differ(lines: set[str], variable: str) -> bool:
    """Whether lines of a loop use its variable, declare anything, or hide where the loop ends."""
    suspect = rf"""[{{}}@#"']|/\*|\b(?:{variable}|{_DECLARING})\b"""
    return any(found[1] for found in re.finditer(rf"//.*|({suspect})", "\n".join(lines)))


class _Reader:
    def __init__(
        self, name: str, *, fast: bool, path: Path | None, open_include: OpenInclude | None
    ) -> None:
        self.name = name
        self.fast = fast
        self.gates = GateList()
        self.open_include = open_include
        # The file that is being read comes last, after those that include it.
        self.open_files = [path] if path else []
        self.interpreter = Interpreter(self.gates, include_file=self._include)
        self.quick = Quick(self.interpreter)
        self.qubits_by_name = bulk.QubitsByName(self.interpreter)
        self.pending: Pending | None = None
        self.line_number = 0
        self._meaning_of_last_loop: object = None

    @property
    def may_shortcut(self) -> bool:
        """The fast readers take over only between statements."""
        return self.fast and self.pending is None

    def read(self, parts: Iterator[Lines]) -> None:
        for text, are_run in parts:
            if are_run:
                self.interpreter.go_to(self.line_number + 1, is_run=True)
            if (
                are_run
                and self.may_shortcut
                and bulk.read_run(text, self.interpreter, self.qubits_by_name)
            ):
                self.line_number += text.count("\n")
            else:
                self._read_line_by_line(text, parts)

    def _read_line_by_line(self, text: str, later_parts: Iterator[Lines]) -> None:
        start = 0
        while start < len(text):
            end = text.index("\n", start)
            line = text[start:end]
            start = end + 1
            self.line_number += 1
            if (loop := _LOOP_START.fullmatch(line)) and self.may_shortcut:
                text = self._loop(loop, text[start:], later_parts)
                start = 0
            else:
                self._line(line)

    def _line(self, line: str) -> None:
        if self.pending is None:
            if not line or line.startswith("//"):
                return
            self.interpreter.go_to(self.line_number)
            try:
                if self.fast and self.interpreter.has_started and self.quick.line(line):
                    return
            except (Malformed, RecursionError) as error:
                raise self._refusal(error, self.line_number, line) from None
            self.pending = Pending(self.line_number)
        self.pending.add(line)
        if self.pending.is_complete:
            self._statements(self.pending)
            self.pending = None

    def _loop(self, start: re.Match[str], text: str, later_parts: Iterator[Lines]) -> str:
        """Read a loop's body only once, if all its passes are the same. Returns the unread text."""
        variable = start[1]
        passes = int(start[3]) - int(start[2]) + 1
        body: list[Lines] = []
        seen: set[str] = set()  # A lookup has the same few lines again and again.
        if passes > 0 and self.gates.version == 3 and variable not in self.interpreter.scope:
            part: Lines | None = Lines(text)
            while part is not None:
                text = part.text
                end = None if part.are_run else _LOOP_END.search(text)
                inside = text[: end.start()] if end else text
                new_lines = set() if part.are_run else set(inside.split("\n")) - seen
                if new_lines and _passes_may_differ(new_lines, variable):
                    break
                seen |= new_lines
                body.append(Lines(inside, part.are_run))
                if end:
                    self._keep_loop(body, passes)
                    return text[end.end() :]
                part = next(later_parts, None)
                text = ""
        # The reference parser gets the loop after all, and unrolls it.
        self._line(start[0])
        self.read(iter(body))
        return text

    def _keep_loop(self, body: list[Lines], passes: int) -> None:
        """A search has the same body in each of its stretches, and that is read only once."""
        digest = hashlib.sha256()
        for part in body:
            digest.update(part.text.encode(errors="surrogatepass"))
        # The same words mean the same again, unless the file has since defined other gates.
        meaning = (digest.digest(), dict(self.interpreter.known))
        self.interpreter.open_if = None
        first_row = len(self.gates)
        if meaning == self._meaning_of_last_loop:
            loop, _ = self.gates.loops[-1]
            self.line_number += sum(part.text.count("\n") for part in body)
        else:
            self.read(iter(body))
            self.finish()
            loop = Loop(start=first_row, stop=len(self.gates), passes=passes)
        self.line_number += 1  # This is the closing brace.
        self.gates.loops.append((loop._replace(passes=passes), first_row))
        self._meaning_of_last_loop = meaning
        self.interpreter.open_if = None

    def _include(self, name: str) -> None:
        """Read another file as if its text stood here."""
        if self.open_include is None:
            raise Malformed(f'cannot include "{name}" here')
        folder = self.open_files[-1].parent if self.open_files else Path()
        path, text = self.open_include(name, folder)
        if any(path.resolve() == each.resolve() for each in self.open_files):
            raise Malformed(f'the includes form a cycle: "{name}" is already being read')
        interpreter = self.interpreter
        place = (self.name, self.line_number, self.pending)
        statement = (interpreter.line, interpreter.is_in_include)
        interpreter.is_in_include = True
        self.name = str(path)
        self.line_number = 0
        self.pending = None
        self.open_files.append(path)
        self.read(_whole_lines([text]))
        self.finish()
        self.open_files.pop()
        self.name, self.line_number, self.pending = place
        interpreter.line, interpreter.is_in_include = statement

    def finish(self) -> None:
        pending = self.pending
        if pending is None:
            return
        # This is caught here because the reference parser would take long over a large file.
        if pending.in_comment or pending.open_braces:
            what = "comment" if pending.in_comment else "brace"
            error = Malformed(f"syntax error: a {what} is never closed")
            raise self._refusal(error, pending.first_line, pending.lines[0])
        self._statements(pending)

    def _statements(self, pending: Pending) -> None:
        if not pending.last_token:
            return
        self.interpreter.go_to(pending.first_line)
        try:
            self._interpret(pending)
        except (Malformed, RecursionError) as error:
            if isinstance(error, SyntaxFault):
                offset = error.line - 1
            else:
                offset = self.interpreter.line - pending.first_line
            offset = min(offset, len(pending.lines) - 1)
            raise self._refusal(error, pending.first_line + offset, pending.lines[offset]) from None

    def _interpret(self, pending: Pending) -> None:
        if pending.fault:
            raise pending.fault
        for name in pending.physical_qubits:
            self.interpreter.scope.add_physical_qubit(name)
        code = "\n".join(pending.code)
        if self.fast and (self.quick.if_block(code) or self.quick.definition(code)):
            return
        # An `if` is run as soon as it is whole, so its `else` may arrive on its own.
        code, elses = re.subn(r"\A(\s*)else\b", r"\1    ", code)
        has_own_gphase = "gphase_" in self.interpreter.known or "gphase_" in self.interpreter.scope
        program = parse(code, self.gates.version, has_own_gphase=has_own_gphase)
        self.interpreter.run(program, first_line=pending.first_line, follows_else=elses > 0)

    def _refusal(self, error: Exception, line_number: int, line: str) -> FsmError:
        message = "this is nested too deeply" if isinstance(error, RecursionError) else str(error)
        column = error.column if isinstance(error, SyntaxFault) else 1
        return FsmError(message, place=Place(self.name, line_number, column, line))
