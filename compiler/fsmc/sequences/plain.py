"""Reads plain text, and says so if the file may have been meant as something else."""

import re
from collections.abc import Iterable

from fsmc.decoding import binary_file
from fsmc.errors import FsmError
from fsmc.sequences.guessing import NAMES, OtherKind, resembled_format
from fsmc.sequences.records import CTRL_A, Excerpt, Request, SliceKeeper
from fsmc.wording import shorten


def read_plain(
    head: str, chunks: Iterable[str], request: Request, notes: list[str], *, other: OtherKind | None
) -> Excerpt:
    """`head` is the first of the chunks, and `other` is what it seems to be, if anything."""
    name = request.name
    if request.record is not None:
        message = f"{name} has no records: it is empty, or plain text"
        hint = "remove record=, or start the file with a FASTA line like >name"
        if kind := _resemblance(head, other):
            message = f"{name} has no records as plain text, but it resembles {kind.what}"
            hint = kind.advice
        raise FsmError(message, hint)
    keeper = SliceKeeper(request)
    is_unspecified = request.format is None and request.alphabet is None
    characters: set[str] = set()
    has_several_lines = False
    for chunk in chunks:
        if CTRL_A in chunk:
            raise binary_file(name)
        lines = chunk.splitlines()
        has_several_lines |= sum(map(bool, lines)) > 1
        text = "".join(lines)
        if is_unspecified:  # Only the note needs them, and collecting them is slow.
            characters.update(text)
        keeper.feed(text)
        if keeper.is_too_long or (request.stop is not None and keeper.symbols_seen >= request.stop):
            break

    is_bare = all(map(str.isalpha, characters)) or characters <= {"0", "1"}
    # A space at the end of a single line is as easy to overlook as a title.
    may_surprise = not is_bare and (has_several_lines or re.search(r"[^\S\n]$", head))
    if (other and request.format is None) or (may_surprise and is_unspecified):
        notes.append(_note(head, name, _resemblance(head, other)))
    return Excerpt(keeper.finish())


def _resemblance(head: str, other: OtherKind | None) -> OtherKind | None:
    if known := resembled_format(head):
        advice = f'format="{known}" reads it as that, or says what is wrong with it'
        return OtherKind(NAMES[known], advice)
    return other


def _note(head: str, name: str, kind: OtherKind | None) -> str:
    beginning = shorten(repr("".join(head[:200].splitlines())), 50)
    note = f"{name} was read as plain text, so its symbols begin {beginning}. "
    if kind:
        note += f"It resembles {kind.what}: {kind.advice}. "
    return note + 'Add format="text" to silence this note'
