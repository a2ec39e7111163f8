"""Reads a file that has no signature: a bare sequence, one line of text, or any text on request."""

import math
import re
from collections.abc import Iterable, Iterator

from fsmc.decoding import binary_file
from fsmc.errors import FsmError
from fsmc.sequences import bare
from fsmc.sequences.records import CTRL_A, Excerpt, Request, SliceKeeper
from fsmc.wording import shorten

# A sequence among other things, or in blocks. Either would be compared with its spaces.
_HOLDS_A_SEQUENCE = re.compile(
    r"[ACGTUN]{10}|[acgtun]{10}|^[01 ]+$|^[A-Z]{10} [A-Z]|^(?i:[\d\W]*([acgtun][\d\W]*){6,})$"
)


def read_plain(chunks: Iterable[str], request: Request) -> Excerpt:
    if request.record is not None:
        message = (
            f"{request.name} has no records: it is empty, or in no format that fsmc recognises"
        )
        raise FsmError(message, "remove record=, or name the file's format with format=")
    keeper = SliceKeeper(request)
    as_it_is = ("".join(chunk.splitlines()) for chunk in chunks)
    for piece in as_it_is if request.format == "text" else _sequence_or_line(chunks, request):
        if CTRL_A in piece:
            raise binary_file(request.name)
        keeper.feed(piece)
        if keeper.is_too_long or not keeper.wants_more:
            break
    return Excerpt(keeper.finish())


def _sequence_or_line(chunks: Iterable[str], request: Request) -> Iterator[str]:
    blanks = "".join(each for each in " \t\xa0" if not request.has_any_symbol(each))
    beginning = ""
    is_text = False
    # The blanks at the end of a chunk wait, since they count only if their line goes on.
    waiting = ""
    for chunk in chunks:
        # Other scripts need their joiners, which have no width either.
        if not chunk.isascii() and request.without_invisible(chunk).replace("\xa0", "").isascii():
            chunk = request.without_invisible(chunk)
        text = waiting + chunk if beginning else chunk.lstrip(f"\n{blanks}")
        waiting = text[len(text.rstrip(f"\n{blanks}")) :]
        text = text.removesuffix(waiting)
        symbols = None if is_text else _as_bare_sequence(text, request, blanks)
        if symbols is None:
            is_text = is_text or (not beginning and not _HOLDS_A_SEQUENCE.search(text))
            # Without the dot, splitlines would not report a line break at the very end.
            first_line, *others = f"{text}.".splitlines()
            # No lines are joined for a slice that ends in the first one.
            is_within_it = (request.stop or math.inf) <= len(first_line) and not beginning
            if not is_text or (others and (request.is_biological or not is_within_it)):
                raise FsmError(
                    f"{request.name} is no bare sequence, nor in a format that fsmc recognises: "
                    f"it begins {shorten(repr(beginning or text[:100]), 70)}",
                    "keep the sequence alone, or name its format= or its alphabet; "
                    'format="text" takes all but the line breaks as symbols',
                )
        beginning = beginning or text[:100]
        yield text if symbols is None else symbols


def _as_bare_sequence(text: str, request: Request, blanks: str) -> str | None:
    if bare.is_plainly_bare(text):
        return text.replace("\n", "")
    lines = [line for each in text.splitlines() if (line := each.strip(blanks))]
    symbols = "".join(lines)
    alphabet = request.alphabet
    if alphabet and alphabet.name is None and set(symbols) <= set(alphabet.symbols) - {" "}:
        return symbols
    if " " in symbols and not (alphabet and alphabet.ignores_case and " " in blanks):
        return None
    return symbols.replace(" ", "") if bare.first_foreign_line(lines) is None else None
