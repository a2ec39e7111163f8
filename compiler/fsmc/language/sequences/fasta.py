"""FASTA, read in chunks so that only the slice asked for is kept."""

import itertools
import re
from collections.abc import Iterable, Iterator
from string import digits

from fsmc.errors import FsmError, shorten
from fsmc.language.decoding import CHUNK, binary
from fsmc.language.sequences.records import INVISIBLE, Choice, Request, Sequence

# An unfinished line of sequence waits for its end up to this length. It may be a whole chromosome.
MAX_WAITING = 4096
# A number at either end of a line that is otherwise letters.
_NUMBERED = re.compile(
    r"^[^\S\n]*+(?:[0-9]++[^\S\n])?([^\n0-9A-Za-z]*+[A-Za-z][^\n0-9]*+)(?:(?<=\s)[0-9]++[^\S\n]*+)?$",
    re.MULTILINE,
)
# Where no digit can be a symbol: any number but one with letters on both sides, and any comment.
_STRAY = re.compile(r"(?<![^\s])[0-9]++|[0-9]++(?![^\s])|(?<=\s)!.*")


def read_fasta(
    chunks: Iterable[str], request: Request, notes: list[str], marks: str = ">;#"
) -> Sequence:
    """Lines that start with one of the `marks` are titles or comments."""
    # The whole file is read even after the slice: a later record may have the same name.
    name, choice = request.name, Choice(request)
    reading, above, glued = False, "", None
    for line, is_title, text in _parts(chunks, request, marks):
        if is_title:
            reading = choice.offer(text)
        elif "\x01" in text:
            raise binary(name)
        elif not choice.count:
            above = " ".join([*above.split(), *text[:200].split()])[:200]
        elif ">" in text and not request.lists(">"):
            before, _, title = text.partition(">")
            place = line + before.count("\n")
            message = f"a header is glued to the end of line {place} of {name}"
            if reading:
                raise _glued(message, title)
            glued = glued or message
        elif reading:
            choice.kept.feed("".join(_without_marks(text, request).split()))
    if glued and not choice.ties:
        raise _glued(glued, "")
    symbols, record = choice.finish()
    if above:
        notes.append(f"{name}: the text above the first record was skipped: {shorten(above)}")
    if glued:
        notes.append(f"{glued}, in another record than the one that was read")
    if not request.alphabet and re.search("[0-9]", symbols) and re.search("[A-Z]{10}", symbols):
        notes.append(f"{name} has digits among its letters, and they were read as symbols")
    return Sequence(symbols, record)


def _glued(message: str, title: str) -> FsmError:
    shown = shorten(title.partition("\n")[0].strip(), 20)
    return FsmError(
        f"{message}, as happens when cat joins a file that has no last newline",
        f"put a line break before the '>{shown}'",
    )


def _without_marks(text: str, request: Request) -> str:
    """Lines of sequence, without their position numbers and a closing //."""
    if "/" in text and not request.lists("/"):
        text = re.sub(r"(?m)^[^\S\n]*//[^\S\n]*$", "", text)
    if request.lists(digits) or not any(mark in text for mark in f"{digits}!"):
        return text
    return _STRAY.sub("", text) if request.is_biological else _NUMBERED.sub(r"\1", text)


def _parts(chunks: Iterable[str], request: Request, marks: str) -> Iterator[tuple[int, bool, str]]:
    """Each title, and the text between titles and comments, with the line that it starts on."""
    marks += "" if request.lists("!") else "!"
    marked_line = re.compile(rf"\n[^\S\n]*([{marks}])([^\n]*)")
    invisible = [mark for mark in INVISIBLE if not request.lists(mark)]
    carry, line = "\n", 0
    for chunk in itertools.chain(chunks, ["\n"]):
        for mark in () if chunk.isascii() else invisible:
            chunk = chunk.replace(mark, "")
        text, carry = carry + chunk, ""
        last = text.rfind("\n")
        if last >= 0 and (rest := text[last : last + CHUNK].lstrip())[:1] in ("", *marks):
            text, carry = text[:last], "\n" + rest
        elif last >= 0 and len(text) - last < MAX_WAITING:
            text, carry = text[:last], text[last:]
        at = 0
        for found in marked_line.finditer(text) if any(mark in text for mark in marks) else ():
            yield line, False, text[at : found.start()]
            line += text.count("\n", at, found.end())
            if found[1] == ">":
                yield line, True, found[2]
            at = found.end()
        yield line, False, text[at:]
        line += text.count("\n", at)
