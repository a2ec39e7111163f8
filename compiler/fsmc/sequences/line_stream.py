"""Decoded chunks as a text file, for parsers that want one."""

import io
from collections.abc import Iterable, Iterator

from fsmc.sequences.records import INVISIBLE

_WITHOUT_INVISIBLE = dict.fromkeys(map(ord, INVISIBLE)) | {ord("\xa0"): " "}


class LineStream(io.TextIOBase):
    """It skips blank lines at the top, and knows how far it has been read.

    Attributes:
        last_text: the last line that was not blank.
    """

    def __init__(self, chunks: Iterable[str]) -> None:
        self.line_number = 0
        self.last_text = ""
        self._lines = _split(chunks)

    def readline(self, size: int = -1, /) -> str:  # type: ignore[override]
        for line in self._lines:
            self.line_number += 1
            self.last_text = line.strip() or self.last_text
            if self.last_text:
                return line + "\n"
        return ""

    def read(self, size: int | None = -1, /) -> str:
        """All the rest. Biopython also calls `read(0)`, to see that the stream is text."""
        return "" if size == 0 else "".join(iter(self.readline, ""))

    def read_with_blank_top(self) -> str:
        """The whole text, in which each line has the number that it has in the file."""
        text = self.read()
        return "\n" * (self.line_number - text.count("\n")) + text


def _split(chunks: Iterable[str]) -> Iterator[str]:
    unfinished = ""
    for chunk in chunks:
        if not chunk.isascii():
            chunk = chunk.translate(_WITHOUT_INVISIBLE)
        *lines, unfinished = (unfinished + chunk).split("\n")
        yield from lines
    if unfinished:
        yield unfinished
