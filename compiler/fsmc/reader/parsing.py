"""Gathers lines into whole statements, and hands those to the reference parser, `openqasm3`."""

import contextlib
import io
import re
from enum import Enum, auto
from functools import lru_cache, partial

import openqasm3
from openqasm3 import ast
from openqasm3.parser import QASM3ParsingError

from fsmc.qasm_keywords import NEW_IN_VERSION_3
from fsmc.reader.gates import Malformed
from fsmc.reader.tokens import TOKEN

_TOKEN = re.compile(rf"//.* | /\* | {TOKEN}", re.VERBOSE)
_STRING_WORD_OR_SIGN = re.compile(r""" "[^"]*" | '[^']*' | \w+ | [\^@] """, re.VERBOSE)
_DECLARES_GPHASE = re.compile(r"\b(gate|qreg|creg)\s+gphase\b")
_VERSION_2 = re.compile(r"\s*OPENQASM\s+2(\.\d+)?\s*;")


class SyntaxFault(Malformed):
    """`line` counts from the start of the statements that were parsed."""

    def __init__(self, message: str, line: int = 1, column: int = 1) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class _Brace(Enum):
    BLOCK = auto()
    SET = auto()


class Pending:
    """The lines of statements that are not yet whole. `code` has them without their comments."""

    def __init__(self, first_line: int) -> None:
        self.first_line = first_line
        self.lines: list[str] = []
        self.code: list[str] = []
        self.open_braces: list[_Brace] = []
        self.in_comment = False
        self.last_token = ""
        self.physical_qubits: list[str] = []
        self.fault: SyntaxFault | None = None
        self._ends_a_statement = True

    @property
    def is_complete(self) -> bool:
        return self._ends_a_statement and not (self.in_comment or self.open_braces)

    def add(self, line: str) -> None:
        self.lines.append(line)
        code = ""
        position = 0
        while True:
            if self.in_comment:
                end = line.find("*/", position)
                if end < 0:
                    break
                position = end + 2
                self.in_comment = False
            token = _TOKEN.search(line, position)
            if not token or token[0].startswith("//"):
                break
            if token[0] == "/*":
                self.in_comment = True
            else:
                # Each token keeps its column, so that errors point at the right place.
                code = code.ljust(token.start()) + token[0]
                self._note(token[0])
            position = token.end()
        self.code.append(code)

    def _note(self, token: str) -> None:
        previous = self.last_token
        self.last_token = token
        self._ends_a_statement = token == ";" or bool(re.match(r"#?pragma\b", token))
        if token == "measure" and len(previous) > 1 and previous.endswith("="):
            # The parser would take `c ^= measure q` for a plain assignment.
            message = f"the checker does not support {previous} with a measurement"
            self.fault = self.fault or SyntaxFault(message, len(self.lines))
        elif re.fullmatch(r"\$[0-9]+", token):
            self.physical_qubits.append(token)
        elif token == "{":
            self.open_braces.append(_Brace.SET if previous in ("in", "[", "=") else _Brace.BLOCK)
        elif token == "}":
            closed = self.open_braces.pop() if self.open_braces else _Brace.BLOCK
            self._ends_a_statement = closed is _Brace.BLOCK


def parse(code: str, version: int, *, has_own_gphase: bool = False) -> ast.Program:
    """In OpenQASM 2, `gphase` is a global phase unless the file has given that name a meaning."""
    declares_version_2 = _VERSION_2.match(code)
    if declares_version_2:
        # Not every release of the parser takes this line, so it is blanked and never shown to it.
        code = re.sub(r"\S", " ", declares_version_2[0]) + code[declares_version_2.end() :]
    if version == 2 or declares_version_2:
        names = NEW_IN_VERSION_3
        if not (has_own_gphase or _DECLARES_GPHASE.search(code)):
            names -= {"gphase"}
        code = _STRING_WORD_OR_SIGN.sub(partial(_in_version_3, names=names), code)
    try:
        if declares_version_2:
            statements = _parse(code).statements if code.strip() else []
            return ast.Program(statements, version="2.0")
        return _parse(code)
    except QASM3ParsingError as error:
        raise _as_fault(error) from None
    except (AssertionError, AttributeError, IndexError, KeyError, TypeError, ValueError):
        # The parser trips over some text that its grammar lets through.
        raise SyntaxFault("syntax error") from None


def _in_version_3(token: re.Match[str], *, names: frozenset[str]) -> str:
    """The parser knows only OpenQASM 3, in which the `names` are keywords and ^ is XOR."""
    if token[0] == "@":  # The parser would drop the rest of the line, as an annotation.
        lines = token.string[: token.end()].split("\n")
        message = "syntax error at '@': OpenQASM 2 has no annotations and no modifiers"
        raise SyntaxFault(message, line=len(lines), column=len(lines[-1]))
    if token[0] in names:
        return f"{token[0]}_"
    if token[0] == "^":
        return "**"
    return token[0]


@lru_cache(maxsize=1024)
def _parse(text: str) -> ast.Program:
    # ANTLR prints its own complaints as well as raising them.
    with contextlib.redirect_stderr(io.StringIO()):
        return openqasm3.parse(text)


def _as_fault(error: QASM3ParsingError) -> SyntaxFault:
    if found := re.match(r"L(\d+):C(\d+): (.*)", str(error)):
        message = f"syntax error: {found[3][:100]}"
        return SyntaxFault(message, line=int(found[1]), column=int(found[2]) + 1)
    cause = error.__cause__
    antlr_error = cause.args[0] if cause and cause.args else None
    token = getattr(antlr_error, "offendingToken", None)
    if token is None:
        return SyntaxFault("syntax error")
    seen = "the end of the text" if token.text == "<EOF>" else f"'{token.text[:40]}'"
    return SyntaxFault(f"syntax error at {seen}", line=token.line, column=token.column + 1)
