"""The tokens of OpenQASM, and a text as statements made of them."""

import re
from collections.abc import Iterable
from functools import cache

COMMENT = r"//.*|/\*(?s:.*?)\*/"
# Only four characters are white space. A no-break space is a token, which no toolchain reads.
TOKEN = r"""
      \#?pragma\b.* | @[^\W\d].*    # these two run to the end of the line, whatever it holds
    | "[^"\n]*" | '[^'\n]*'
    | \$?[\w.]+
    | [-+*/%&|^~<>=!]+= | ->        # a compound assignment, a comparison or an arrow
    | [^ \t\r\n]
"""
_NEVER_CLOSED = r"/\*(?s:.*)"
_COMMENT_OR_TOKEN = re.compile(rf"{COMMENT}|({_NEVER_CLOSED}|{TOKEN})", re.VERBOSE)
_GAP = re.compile(rf"(?:[ \t\r\n]++|{COMMENT})*")
# The opening of a loop or of a definition counts as a statement, and so does a closing brace.
_STATEMENT = rf"""(?:[^;{{}}/"']++|{COMMENT}|{_NEVER_CLOSED}|"[^"\n]*"|'[^'\n]*'|[/"'])*[;{{}}]?"""


def tokens_of(text: str) -> list[str]:
    return list(filter(None, _COMMENT_OR_TOKEN.findall(text)))


def start_of_code(text: str) -> int:
    """Where its first token stands."""
    gap = _GAP.match(text)
    assert gap is not None
    return gap.end()


@cache
def _statements(count: int) -> re.Pattern[str]:
    return re.compile(f"(?:{_STATEMENT}){{1,{count}}}")


class StatementStream:
    """A text that is read statement by statement, and never held whole.

    Attributes:
        line: the number of the line that has been reached.
        paragraph: the first line of the paragraph that has been reached.
    """

    def __init__(self, pieces: Iterable[str]) -> None:
        self.line = 1
        self.paragraph = ""
        self._pieces = iter(pieces)
        self._text = ""
        self._position = 0

    def characters(self, count: int) -> str:
        """The next so many, unless the text ends before."""
        parts = [self._text[self._position : self._position + count]]
        size = len(parts[0])
        if size == count:
            return parts[0]
        while size < count and (piece := next(self._pieces, None)) is not None:
            parts.append(piece)
            size += len(piece)
        self._text = "".join(parts)
        self._position = 0
        return self._text[:count]

    def statements(self, count: int = 1) -> str:
        """The text of the next so many, with the comments before them. It is empty at the end."""
        while True:
            found = _statements(count).match(self._text, self._position)
            assert found is not None
            size = len(found[0])
            if found.end() < len(self._text) or len(self.characters(2 * size + 1)) == size:
                return found[0]

    def skip(self, text: str) -> None:
        """Move past the start of what `characters` or `statements` gave."""
        self._position += len(text)
        self.line += text.count("\n")
        if (blank := text.rfind("\n\n")) >= 0:
            self.paragraph = text[blank + 2 :].partition("\n")[0]
