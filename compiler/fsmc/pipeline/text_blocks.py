"""Compares the statements of two OpenQASM texts, without parsing them or holding them whole."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

BLOCK_SIZE = 1 << 18
# Either // to the end of its line, or /* up to */.
_COMMENT = re.compile(r"/(?:/.*|\*(?s:.*?)\*/)")
# A statement ends with one of these. A loop's or a definition's opening counts as a statement.
_ENDS = ";{}"
_END = re.compile(f"[{_ENDS}]")


class TextBlock(NamedTuple):
    """Whole lines that hold whole statements.

    Attributes:
        code: those statements, with no comments and with only the spaces that part two words.
        paragraph: the first line of the paragraph that it starts in.
    """

    text: str
    code: str
    first_line: int
    paragraph: str


class Located(NamedTuple):
    """A statement, its line, and the comment that its paragraph opens with, if any."""

    statement: str
    line: int
    comment: str | None


def text_blocks(pieces: Iterable[str]) -> Iterator[TextBlock]:
    waiting = ""
    size = BLOCK_SIZE
    first_line = 1
    paragraph = ""
    for piece in pieces:
        waiting += piece
        if len(waiting) < size:
            continue
        text = waiting[: waiting.rfind("\n") + 1]
        code = _code_of(text)
        if not code.endswith(tuple(_ENDS)) or "/*" in code:
            size = 2 * len(waiting)  # A statement or a comment goes on.
            continue
        yield TextBlock(text, code, first_line, paragraph)
        waiting = waiting[len(text) :]
        size = BLOCK_SIZE
        first_line += text.count("\n")
        paragraph = _last_paragraph(text, otherwise=paragraph)
    yield TextBlock(waiting, _code_of(waiting), first_line, paragraph)


def _without_comments(text: str) -> str:
    return _COMMENT.sub(lambda comment: " " + "\n" * comment[0].count("\n"), text)


def _code_of(text: str) -> str:
    code = " ".join(_without_comments(text).split())
    for end in _ENDS:
        if end in code:
            code = code.replace(f"{end} ", end)
    return code


def _last_paragraph(text: str, *, otherwise: str) -> str:
    _, blank_line, paragraph = f"\n{text}".rpartition("\n\n")
    return paragraph.partition("\n")[0] if blank_line else otherwise


def first_difference(
    old: Iterator[TextBlock], new: Iterator[TextBlock]
) -> tuple[Located | None, Located | None] | None:
    """The first statement that differs, in each text. In one that ends before that, it is None."""
    cursors = (_Cursor(old), _Cursor(new))
    while True:
        ours, theirs = (cursor.ahead() for cursor in cursors)
        if not (ours or theirs):
            return None
        size = min(len(ours), len(theirs))
        differs = size == 0 or ours[:size] != theirs[:size]
        if differs:
            size = next((k for k in range(size) if ours[k] != theirs[k]), size)
        for cursor in cursors:
            cursor.offset += size
        if differs:
            return cursors[0].statement(), cursors[1].statement()


class _Cursor:
    """`offset` is how much of the present block's code has been passed."""

    def __init__(self, blocks: Iterator[TextBlock]) -> None:
        self.blocks = blocks
        self.block = next(blocks)
        self.offset = 0

    def ahead(self) -> str:
        """Some of the code that follows. It is empty only at the end."""
        while self.offset == len(self.block.code) and (block := next(self.blocks, None)):
            self.block = block
            self.offset = 0
        return self.block.code[self.offset :]

    def statement(self) -> Located | None:
        block = self.block
        text = _without_comments(block.text)
        bounds = [0, *(end.end() for end in _END.finditer(text)), len(text)]
        number = len(_END.findall(block.code, 0, self.offset))
        statement = text[bounds[number] : bounds[number + 1]]
        if not statement.strip():
            return None
        start = bounds[number + 1] - len(statement.lstrip())
        lines_before = text.count("\n", 0, start)
        up_to_it = "\n".join(block.text.split("\n")[: lines_before + 1])
        opening = _last_paragraph(up_to_it, otherwise=block.paragraph)
        return Located(
            statement=" ".join(statement.split()),
            line=block.first_line + lines_before,
            comment=opening.removeprefix("// ") if opening.startswith("// ") else None,
        )
