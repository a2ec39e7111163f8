"""Reads FASTA in chunks, so that only the requested slice is held in memory."""

import itertools
import re
from collections.abc import Iterable, Iterator
from string import digits
from typing import NamedTuple

from fsmc.decoding import CHUNK, binary_file
from fsmc.errors import FsmError
from fsmc.sequences.records import CTRL_A, INVISIBLE, Excerpt, RecordChooser, Request
from fsmc.wording import shorten

# A line that starts with one of these is a comment.
COMMENT_MARKS = ";#"
# An unfinished line of sequence waits for its end up to this length. It may be a whole chromosome.
MAX_WAITING = 4096
_BLANKS = r"[^\S\n]*+"
# A line of letters with a position number at its start, its end or both.
_NUMBERED_LINE = re.compile(
    rf"""^{_BLANKS}
    (?:[0-9]++[^\S\n])?
    ([^\n0-9A-Za-z]*+[A-Za-z][^\n0-9]*+)
    (?:(?<=\s)[0-9]++{_BLANKS})?$""",
    re.MULTILINE | re.VERBOSE,
)
# Any number that does not have letters on both sides, and any comment after a !. These can be
# dropped if no digit can be a symbol.
_NUMBER_OR_COMMENT = re.compile(r"(?<![^\s])[0-9]++|[0-9]++(?![^\s])|(?<=\s)!.*")
# Gaps, stops and unknown symbols are left out, since sequences do hold those.
_DIGIT_OR_PUNCTUATION = re.compile(r"""[0-9=/\\,:;()\[\]{}<>"'@#+|]""")


class _Part(NamedTuple):
    """A title, or the text between titles and comments. `line` is the number of its first line."""

    text: str
    line: int
    is_title: bool = False


def read_fasta(
    chunks: Iterable[str], request: Request, notes: list[str], *, comment_marks: str = COMMENT_MARKS
) -> Excerpt:
    """The whole file is read even after the slice, since a later record may have the same name."""
    name = request.name
    chooser = RecordChooser(request)
    is_wanted = False
    above_first_record = ""
    glued_elsewhere = None
    for text, line, is_title in _parts(chunks, request, comment_marks):
        if is_title:
            is_wanted = chooser.offer(text)
        elif CTRL_A in text:
            raise binary_file(name)
        elif chooser.count == 0:
            above_first_record = " ".join(f"{above_first_record} {text[:200]}".split())[:200]
        elif ">" in text and not request.has_any_symbol(">"):
            before, _, title = text.partition(">")
            glued_line = line + before.count("\n")
            message = f"a header is glued to the end of line {glued_line} of {name}"
            if is_wanted:
                raise _glued_header(message, title)
            glued_elsewhere = glued_elsewhere or message
        elif is_wanted:
            chooser.keeper.feed("".join(_without_markup(text, request).split()))
    if glued_elsewhere and chooser.best_fits == 0:
        raise _glued_header(glued_elsewhere, "")  # That header may be the one that was asked for.
    excerpt = chooser.finish()
    if above_first_record:
        skipped = shorten(above_first_record)
        notes.append(f"{name}: the text above the first record was skipped: {skipped}")
    if glued_elsewhere:
        notes.append(f"{glued_elsewhere}, in another record than the one that was read")
    stray = None if request.alphabet else _DIGIT_OR_PUNCTUATION.search(excerpt.symbols)
    if stray and re.search("[A-Z]{10}", excerpt.symbols):
        what = "digits" if stray[0].isdigit() else f"signs such as '{stray[0]}'"
        notes.append(f"{name} has {what} among its letters, and they were read as symbols")
    return excerpt


def _glued_header(message: str, title: str) -> FsmError:
    shown = shorten(title.partition("\n")[0].strip(), 20)
    return FsmError(
        f"{message}, as happens when cat joins a file that has no last newline",
        f"put a line break before the '>{shown}'",
    )


def _without_markup(text: str, request: Request) -> str:
    """Lines of sequence, without their position numbers and a closing //."""
    if "/" in text and not request.has_any_symbol("/"):
        text = re.sub(rf"(?m)^{_BLANKS}//{_BLANKS}$", "", text)
    if request.has_any_symbol(digits) or not any(mark in text for mark in f"{digits}!"):
        return text
    if request.is_biological:
        return _NUMBER_OR_COMMENT.sub("", text)
    return _NUMBERED_LINE.sub(r"\1", text)


def _parts(chunks: Iterable[str], request: Request, comment_marks: str) -> Iterator[_Part]:
    marks = ">" + comment_marks
    if not request.has_any_symbol("!"):
        marks += "!"
    marked_line = re.compile(rf"\n{_BLANKS}([{marks}])([^\n]*)")
    invisible = [each for each in INVISIBLE if not request.has_any_symbol(each)]
    # Each line is taken together with the newline before it, so the first line needs one too.
    unfinished = "\n"
    line = 0
    for chunk in itertools.chain(chunks, ["\n"]):
        if not chunk.isascii():
            for character in invisible:
                chunk = chunk.replace(character, "")
        text, unfinished = _split_off_last_line(unfinished + chunk, marks)
        done = 0
        if any(mark in text for mark in marks):  # This is far quicker than the search.
            for found in marked_line.finditer(text):
                yield _Part(text[done : found.start()], line)
                line += text.count("\n", done, found.end())
                if found[1] == ">":
                    yield _Part(found[2], line, is_title=True)
                done = found.end()
        yield _Part(text[done:], line)
        line += text.count("\n", done)


def _split_off_last_line(text: str, marks: str) -> tuple[str, str]:
    """The last line of a chunk waits for the next chunk, unless it is a long line of sequence."""
    start = text.rfind("\n")
    if start < 0:
        return text, ""
    last_line = text[start : start + CHUNK].lstrip()
    if not last_line or last_line[0] in marks:
        return text[:start], "\n" + last_line
    if len(text) - start < MAX_WAITING:
        return text[:start], text[start:]
    return text, ""
