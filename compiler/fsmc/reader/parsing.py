"""Gathers lines into whole statements, and hands them to the reference parser."""

import contextlib
import io
import re
from functools import lru_cache

import openqasm3
from openqasm3 import ast
from openqasm3.parser import QASM3ParsingError

from fsmc.reader.gates import Malformed

# A pragma or an annotation runs to the end of its line, whatever that holds.
_TOKEN = re.compile(
    r"""//.*|/\*|#?pragma\b.*|@[^\W\d].*|"[^"]*"|'[^']*'|\$?\w+|[-+*/%&|^~<>]+=|\S"""
)
# Ordinary names in OpenQASM 2, which the parser knows as keywords of OpenQASM 3.
_KEYWORD_OF_3 = re.compile(
    r"\b(angle|array|bit|bool|box|break|cal|case|complex|const|continue|ctrl|def|default|defcal"
    r"|delay|duration|durationof|else|end|extern|false|float|for|gphase|im|in|input|int|inv|let"
    r"|mutable|negctrl|output|pow|qubit|readonly|return|stretch|switch|true|uint|void|while)\b"
)


class SyntaxFault(Malformed):
    """`line` counts from the start of the statements that were parsed."""

    def __init__(self, message: str, line: int = 1, column: int = 1) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class Pending:
    """The lines of statements that are not yet whole. `code` has them without their comments."""

    def __init__(self, first: int) -> None:
        self.first = first
        self.lines: list[str] = []
        self.code: list[str] = []
        # For each open brace, whether it opened a set and not a block.
        self.braces: list[bool] = []
        self.in_comment = False
        self.last = ""
        self.physical: list[str] = []
        self.fault: SyntaxFault | None = None

    def add(self, line: str) -> bool:
        """Add a line, and say whether the text now ends between statements."""
        self.lines.append(line)
        code, at = "", 0
        while True:
            if self.in_comment:
                if (at := line.find("*/", at) + 2) == 1:
                    break
                self.in_comment = False
            token = _TOKEN.search(line, at)
            if not token or token[0].startswith("//"):
                break
            self.in_comment = token[0] == "/*"
            if not self.in_comment:
                code += " " * (token.start() - len(code)) + token[0]
                self._note(token[0])
            at = token.end()
        self.code.append(code)
        return not (self.in_comment or self.braces) and self.last in ("", ";", "}")

    def _note(self, token: str) -> None:
        if token == "measure" and len(self.last) > 1 and self.last.endswith("="):
            # The parser would take it for a plain assignment.
            message = f"the checker does not support {self.last} with a measurement"
            self.fault = self.fault or SyntaxFault(message, len(self.lines))
        if token[0] == "$" and token[1:].isascii() and token[1:].isdigit():
            self.physical.append(token)
        elif token == "{":
            self.braces.append(self.last in ("in", "[", "="))
        elif token == "}" and self.braces and self.braces.pop():
            token = "a set"
        elif re.match(r"#?pragma\b", token):
            token = ";"
        self.last = token


def parse(code: str, version: int) -> ast.Program:
    if version == 2 or re.match(r"\s*OPENQASM\s+2", code):
        code = _KEYWORD_OF_3.sub(r"\1_", code).replace("^", "**")
    try:
        return _parse(code)
    except QASM3ParsingError as error:
        raise _fault(error) from None
    except (AssertionError, AttributeError, IndexError, KeyError, TypeError, ValueError):
        # The parser trips over some text that its grammar lets through.
        raise SyntaxFault("syntax error") from None


@lru_cache(maxsize=1024)
def _parse(text: str) -> ast.Program:
    # ANTLR prints its own complaints as well as raising them.
    with contextlib.redirect_stderr(io.StringIO()):
        return openqasm3.parse(text)


def _fault(error: QASM3ParsingError) -> SyntaxFault:
    if found := re.match(r"L(\d+):C(\d+): (.*)", str(error)):
        return SyntaxFault(f"syntax error: {found[3][:100]}", int(found[1]), int(found[2]) + 1)
    cause = error.__cause__
    token = getattr(cause.args[0] if cause and cause.args else None, "offendingToken", None)
    if token is None:
        return SyntaxFault("syntax error")
    seen = "the end of the text" if token.text == "<EOF>" else f"'{token.text[:40]}'"
    return SyntaxFault(f"syntax error at {seen}", token.line, token.column + 1)
