"""The one exception for bad input, and how it is worded."""

from collections.abc import Iterable
from typing import NamedTuple

EXCERPT_WIDTH = 72


class Place(NamedTuple):
    """A stretch of one line of a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1
    text: str = ""
    width: int = 1


class FsmError(Exception):
    """Bad input. `str(error)` is what the command prints.

    Attributes:
        message: what is wrong.
        hint: how to mend it, or None.
        file, line, column: where, counting from 1, or None if the input was no file.
    """

    def __init__(self, message: str, hint: str | None = None, place: Place | None = None) -> None:
        super().__init__(message, hint, place)
        self.message = message
        self.hint = hint
        self.place = place
        self.file = place.file if place else None
        self.line = place.line if place else None
        self.column = place.column if place else None

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}:{self.column}: " if self.place else ""
        lines = [printable(f"{where}error: {self.message}")]
        if self.place and self.place.text:
            lines += _excerpt(self.place)
        if self.hint:
            first, *rest = self.hint.split("\n")
            lines += [f"  hint: {printable(first)}", *(f"    {printable(more)}" for more in rest)]
        return "\n".join(lines)


def _excerpt(place: Place) -> list[str]:
    """The line with carets under the place, cut to fit a terminal."""
    at = place.column - 1
    start = max(0, at - EXCERPT_WIDTH // 2) if len(place.text) > EXCERPT_WIDTH else 0
    stop = start + EXCERPT_WIDTH
    before = ("..." if start else "") + printable(place.text[start:at])
    marked = printable(place.text[at : min(at + place.width, stop)])
    after = printable(place.text[at + place.width : stop]) + "..." * (len(place.text) > stop)
    gutter = f"  {place.line}"
    return [
        f"{gutter} | {before}{marked}{after}",
        f"{' ' * len(gutter)} | {' ' * len(before)}{'^' * max(1, len(marked))}",
    ]


def printable(text: str) -> str:
    """`text` with everything escaped that could end a line or steer a terminal."""
    text = text.replace("\t", " ").replace("\xa0", " ")
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def shorten(text: str, width: int = 40) -> str:
    return text if len(text) <= width else text[: width - 3] + "..."


def suggest(word: str, choices: Iterable[str]) -> str:
    """A hint for a word that is none of `choices`."""
    from difflib import get_close_matches

    names = list(choices)
    if close := get_close_matches(word[:100].lower(), names, n=1, cutoff=0.55):
        return f"did you mean '{close[0]}'?"
    return "use one of: " + ", ".join(names)


def require_choice(what: str, value: object, choices: Iterable[str]) -> None:
    names = list(choices)
    if value not in names:
        raise FsmError(f"unknown {what} {shorten(repr(value))}", suggest(str(value), names))
