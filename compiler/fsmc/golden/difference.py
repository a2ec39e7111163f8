"""Finds the first statement in which two texts differ. Comments and white space never count."""

from typing import NamedTuple

from fsmc.reader.tokens import StatementStream, start_of_code, tokens_of

_FEWEST_CHARACTERS = 64
_MOST_CHARACTERS = 1 << 18
_MOST_STATEMENTS = 1024


class Located(NamedTuple):
    """A statement, its line, and the comment that its paragraph opens with, if any."""

    statement: str
    line: int
    comment: str | None


def first_difference(
    old: StatementStream, new: StatementStream
) -> tuple[Located | None, Located | None] | None:
    """That statement in each text. In one that ends before it, it is None. `new` is fsmc's."""
    count = 1
    while True:
        # Where a file is laid out in another way throughout, many statements are taken at once.
        count = 1 if _skip_equal_lines(old, new) else min(2 * count, _MOST_STATEMENTS)
        ours, theirs = old.statements(count), new.statements(count)
        if tokens_of(ours) != tokens_of(theirs):
            break
        if not (ours or theirs):
            return None
        old.skip(ours)
        new.skip(theirs)
    while tokens_of(ours := old.statements()) == tokens_of(theirs := new.statements()):
        old.skip(ours)
        new.skip(theirs)
    return _located(old), _located(new)


def _skip_equal_lines(old: StatementStream, new: StatementStream) -> bool:
    """Most of a file is the same character for character, and needs no tokens."""
    size = _FEWEST_CHARACTERS
    has_skipped = False
    while size >= _FEWEST_CHARACTERS:
        text = new.characters(size)
        # In fsmc's own text, a statement ends at the last ";" of a line that is no comment.
        lines = text[: text.rfind(";\n") + 1]
        if lines and "//" not in lines.rpartition("\n")[2] and old.characters(len(lines)) == lines:
            old.skip(lines)
            new.skip(lines)
            has_skipped = True
            size = min(2 * size, _MOST_CHARACTERS)
        else:
            size //= 4
    return has_skipped


def _located(stream: StatementStream) -> Located | None:
    text = stream.statements()
    start = start_of_code(text)
    if start == len(text):
        return None
    stream.skip(text[:start])
    is_comment = stream.paragraph.startswith("// ")
    return Located(
        statement=" ".join(filter(None, text[start:].replace("\n", " ").split(" "))),
        line=stream.line,
        comment=stream.paragraph.removeprefix("// ") if is_comment else None,
    )
