"""Splits a NEXUS text into commands, at the semicolons outside quotes and comments."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_MARK = re.compile(r"""[;\['"]""")
# A quote opens only at the start of a word, since names such as 5'UTR are often not quoted.
_STRING = re.compile(r"""(?<!\w)('[^']*+(?:''[^']*+)*'(?!')|"[^"\n]*")""")
_BRACKET = re.compile(r"[\[\]]")
_TRAILING_END = re.compile(r"(?i)\s(end|endblock)\s*\Z")
_BEGIN_OR_END = re.compile(r"(?i)\b(begin\s+\S+|(?P<end>end|endblock))\s*;")
# It stands for a line break inside a comment, which counts as a line but does not end a row.
_HIDDEN_BREAK = "\r"

WORD = re.compile(r"""'[^']*+(?:''[^']*+)*'(?!')|"[^"\n]*"(?!\S)|\S+""")


class NexusError(Exception):
    def __init__(self, message: str, *, line: int) -> None:
        super().__init__(message)
        self.line = line


class Damage(NexusError):
    """The file breaks the format."""


class Unsupported(NexusError):
    """The file may well be valid, but it holds something that is not read here."""


class Command(NamedTuple):
    """`name` is in upper case. `text` is the rest without its comments, and starts on `line`."""

    name: str
    text: str
    line: int

    def line_at(self, position: int) -> int:
        return self.line + _lines_in(self.text[:position])

    def words(self) -> list[str]:
        return [unquoted(word) for word in WORD.findall(self.text)]


def unquoted(word: str) -> str:
    if len(word) > 1 and word[0] == word[-1] == "'":
        return word[1:-1].replace("''", "'")
    if len(word) > 1 and word[0] == word[-1] == '"':
        return word[1:-1]
    return word


class Commands:
    """Reads the text only as far as its commands are asked for.

    Attributes:
        block: the name of the block that is open, in upper case, or None.
        position, line: where the next command starts.
    """

    def __init__(self, text: str) -> None:
        self.text = text
        self.block: str | None = None
        self.position = 0
        self.line = 1

    def __iter__(self) -> Iterator[Command]:
        """The commands within blocks. Anything between blocks is skipped."""
        while (text := self._up_to_a_semicolon()) is not None:
            name = re.match(r"\s*(\w*)", text)
            assert name is not None
            line = self.line + _lines_in(name[0])
            self.line += _lines_in(text)
            command = Command(name[1].upper(), text[name.end() :], line)
            if self.block is None or command.name == "BEGIN":
                if begin := re.search(r"(?i)\bbegin\s+(\S+)\s*\Z", text):
                    self.block = unquoted(begin[1]).upper()
                    yield Command("BEGIN", begin[1], self.line)
            elif command.name in ("END", "ENDBLOCK"):
                self.block = None
            elif (end := _TRAILING_END.search(command.text[-40:])) and not self._block_goes_on():
                # The command lacks its semicolon, and has run into the END of its block.
                yield command._replace(text=command.text[: -len(end[0])])
                self.block = None
            else:
                yield command

    def _block_goes_on(self) -> bool:
        following = _BEGIN_OR_END.search(self.text, self.position)
        return following is not None and following["end"] is not None

    def _up_to_a_semicolon(self) -> str | None:
        pieces = []
        position = self.position
        while mark := _MARK.search(self.text, position):
            pieces.append(self.text[position : mark.start()])
            if mark[0] == ";":
                self.position = mark.end()
                return "".join(pieces)
            if mark[0] == "[":
                position = self._end_of_comment(mark.start())
                pieces.append(_HIDDEN_BREAK * self.text.count("\n", mark.start(), position))
            else:
                string = _STRING.match(self.text, mark.start()) or mark
                position = string.end()
                pieces.append(string[0])
        return None

    def _end_of_comment(self, start: int) -> int:
        depth = 0
        for bracket in _BRACKET.finditer(self.text, start):
            depth += 1 if bracket[0] == "[" else -1
            if depth == 0:
                return bracket.end()
        raise Damage("a comment is never closed", line=1 + self.text.count("\n", 0, start))


def _lines_in(text: str) -> int:
    return text.count("\n") + text.count(_HIDDEN_BREAK)
