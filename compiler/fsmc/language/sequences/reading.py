"""Opens a sequence file, finds out what it is, and hands it to that format's reader."""

import itertools
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from fsmc.errors import FsmError
from fsmc.language.decoding import binary, read_text, unreadable
from fsmc.language.sequences import guessing
from fsmc.language.sequences.fasta import read_fasta
from fsmc.language.sequences.packing import peek, unpacked
from fsmc.language.sequences.records import Request, Sequence, Slice

# Ctrl-A is left to the formats, as a title may hold it.
_CONTROLS = [chr(code) for code in (*range(2, 9), *range(14, 32))]


def read_sequence(path: Path, request: Request, notes: list[str]) -> Sequence:
    name = request.name
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            raise FsmError(f"{name} is a device or a pipe", "save the sequence to a file")
        with path.open("rb") as raw, unpacked(raw, name, notes) as stream:
            if request.format == "2bit" or (
                not request.format and peek(stream).startswith(guessing.TWO_BIT)
            ):
                from fsmc.language.sequences.formats import read_format

                return read_format("2bit", stream, request, notes)
            return read_text(stream, name, lambda text: _extract(text, request, notes), notes)
    except (OSError, ValueError) as error:
        raise unreadable(path, name, error) from None


def _cleaned(chunk: str, name: str) -> str:
    if "\x1b" in chunk:
        raise FsmError(f"{name} is binary, or holds terminal escape codes", "save it as plain text")
    if any(control in chunk for control in _CONTROLS):
        raise binary(name)
    # Files that were joined keep their byte-order marks.
    return chunk.replace("\ufeff", "")


def _extract(chunks: Iterator[str], request: Request, notes: list[str]) -> Sequence:
    chunks = (_cleaned(chunk, request.name) for chunk in chunks)
    head = next(chunks)
    chunks = itertools.chain([head], chunks)
    kind = request.format or guessing.guess_format(head)
    if kind == "phylip" and not request.format and guessing.may_be_plain(head, request):
        kind = guessing.plain_or_fasta(head)
    if kind == "xmfa":
        return read_fasta(chunks, request, notes, ">;#=")
    if kind not in ("text", "fasta"):
        from fsmc.language.sequences.formats import Damaged, read_format

        unsure = kind == "phylip" and not (request.format or guessing.seems_phylip(head))
        chunks, again = itertools.tee(chunks) if unsure else (chunks, iter(()))
        try:
            return read_format(kind, chunks, request, notes)
        except Damaged:
            if not unsure:
                raise
        kind, chunks = guessing.plain_or_fasta(head), again

    junk = None if request.format else guessing.not_a_sequence(head, request.name, kind == "fasta")
    if junk and request.is_biological and not guessing.is_all_symbols(head, request):
        message = f"{request.name} is no sequence file: it seems to be {junk[0]}"
        raise FsmError(message, f'{junk[1]}; or to take it as it is, add format="text"')
    found = read_fasta(chunks, request, notes) if kind == "fasta" else _plain(chunks, request)
    if junk:
        notes.append(
            f"{request.name} seems to be {junk[0]}, and was read as {guessing.NAMES[kind]} all the "
            f'same; {junk[1]}, or say so with format="{kind}"'
        )
    elif kind == "text" and re.search(r"[ \t\xa0]$", head, re.MULTILINE):
        notes.append(f"{request.name} is plain text, so the spaces that end its lines are symbols")
    return found


def _plain(chunks: Iterable[str], request: Request) -> Sequence:
    if request.record is not None:
        message = f"{request.name} has no records: it is empty, or plain text"
        raise FsmError(message, "remove record=, or start the file with a FASTA line like >name")
    kept = Slice(request)
    for chunk in chunks:
        if "\x01" in chunk:
            raise binary(request.name)
        kept.feed("".join(chunk.splitlines()))
        if kept.too_long or (request.stop is not None and kept.seen >= request.stop):
            break
    return Sequence(kept.finish())
