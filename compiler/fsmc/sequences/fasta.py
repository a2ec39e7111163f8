"""Reads FASTA in chunks, so that only the requested slice is held in memory."""

import itertools
import re
from collections.abc import Iterable, Iterator
from string import digits
from typing import NamedTuple

from fsmc.decoding import CHUNK, STRAY_BYTE, binary_file
from fsmc.errors import FsmError
from fsmc.sequences import bare
from fsmc.sequences.records import CTRL_A, Excerpt, RecordChooser, Request, SliceKeeper
from fsmc.wording import shorten

# A line that starts with one of these is a comment.
COMMENT_MARKS = ";#"
# An unfinished line of sequence waits for its end up to this length. It may be a whole chromosome.
MAX_WAITING = 4096
_BLANKS = r"[^\S\n]*"
_NUMBER_BY_ITSELF = re.compile(r"(?<!\S)[0-9]+(?!\S)")
# If no digit can be a symbol, a number may also touch the letters on one side.
_ANY_NUMBER = re.compile(r"(?<!\S)[0-9]+|(?<![0-9])[0-9]+(?!\S)")


class _Part(NamedTuple):
    """A title, or the text between titles and comments. `line` is the number of its first line."""

    text: str
    line: int
    is_title: bool = False


def read_fasta(
    chunks: Iterable[str], request: Request, *, comment_marks: str = COMMENT_MARKS
) -> Excerpt:
    """The whole file is read even after the slice, since a later record may have the same name."""
    chooser = RecordChooser(request)
    is_wanted = False
    last_line = ""
    for text, line, is_title in _parts(chunks, request, comment_marks):
        if is_title:
            is_wanted = chooser.offer(text)
            last_line = ""
        elif CTRL_A in text:
            raise binary_file(request.name)
        elif chooser.count == 0:
            _require_a_caption(text, request)
        elif ">" in text and not request.has_any_symbol(">"):
            for glued in re.finditer(">(.*)", text):
                if is_wanted or chooser.may_mean(glued[1]):
                    raise _glued_title(glued, line, request)
        elif is_wanted and chooser.keeper.wants_more:
            _feed(text, line, chooser.keeper, above=last_line)
            last_line = text[-MAX_WAITING:].rstrip().rpartition("\n")[2] or last_line
    return chooser.finish()


def _require_a_caption(text: str, request: Request) -> None:
    """A sequence above the first title is a record too, unless a name says which one is meant."""
    if isinstance(request.record, str):
        return
    for line in map(str.strip, text.split("\n")):
        if bare.could_be_a_sequence(line):
            raise FsmError(
                f"{request.name} has a sequence with no title above its first record: "
                f"{shorten(line)!r}",
                'put a line such as >name above it, or pick a later one with record="name"',
            )


def _glued_title(glued: re.Match[str], first_line: int, request: Request) -> FsmError:
    line = first_line + glued.string.count("\n", 0, glued.start())
    return FsmError(
        f"a header is glued to the end of line {line} of {request.name}, as happens when cat "
        "joins a file that has no last newline",
        f"put a line break before the '>{shorten(glued[1].strip(), 20)}'",
    )


def _feed(text: str, first_line: int, keeper: SliceKeeper, *, above: str) -> None:
    request = keeper.request
    if bare.is_plainly_bare(text, above=above):
        keeper.feed(text.replace("\n", ""))
        return
    lines = [" ".join(line.split()) for line in _without_markup(text, request).split("\n")]
    filled = list(filter(None, lines))
    # Whoever lists an alphabet has said what the symbols are.
    is_listed = request.alphabet is not None and request.alphabet.name is None
    foreign = None if is_listed else bare.first_foreign_line(filled, above=above)
    keeper.feed("".join(filled[:foreign]).replace(" ", ""))
    if foreign is None or keeper.is_complete:
        return
    if STRAY_BYTE.search(filled[foreign]):
        keeper.feed(filled[foreign])
    number = first_line + lines.index(filled[foreign])
    raise FsmError(
        f"line {number} of {request.name} is in a FASTA record, and is no sequence: "
        f"{shorten(filled[foreign])!r}",
        'remove it; or to take such symbols, list them all, as in alphabet = "ABC123". If the '
        'file is not FASTA, name its format, such as format="text"',
    )


def _without_markup(text: str, request: Request) -> str:
    """Lines of sequence, without their position numbers, comments and a closing //."""
    if "/" in text and not request.has_any_symbol("/"):
        text = re.sub(rf"(?m)^{_BLANKS}//{_BLANKS}$", "", text)
    if "!" in text and not request.has_any_symbol("!"):
        text = re.sub(r"(?<=\s)!.*", "", text)
    if request.has_any_symbol(digits) or not any(digit in text for digit in digits):
        return text
    if request.is_biological:
        return _ANY_NUMBER.sub("", text)
    has_letters = re.search("[A-Za-z]", text)
    return _NUMBER_BY_ITSELF.sub("", text) if has_letters else text


def _parts(chunks: Iterable[str], request: Request, comment_marks: str) -> Iterator[_Part]:
    marks = ">" + comment_marks
    if not request.has_any_symbol("!"):
        marks += "!"
    marked_line = re.compile(rf"\n{_BLANKS}([{marks}])([^\n]*)")
    # Each line is taken together with the newline before it, so the first line needs one too.
    unfinished = "\n"
    line = 0
    for chunk in itertools.chain(chunks, ["\n"]):
        if not chunk.isascii():
            chunk = request.without_invisible(chunk)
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
    if start >= 0:
        last_line = text[start : start + CHUNK].lstrip()
        if not last_line or last_line[0] in marks:
            return text[:start], "\n" + last_line
        if len(text) - start < MAX_WAITING:
            return text[:start], text[start:]
    if (glued := text.rfind(">", -MAX_WAITING)) >= 0:
        return text[:glued], text[glued:]
    return text, ""
