"""Opens a sequence file, finds out its format, and hands it to the reader of that format."""

import itertools
from collections.abc import Iterator
from pathlib import Path

from fsmc.decoding import binary_file, read_text, unreadable
from fsmc.errors import FsmError
from fsmc.sequences import guessing
from fsmc.sequences.compression import decompressed, peek
from fsmc.sequences.fasta import COMMENT_MARKS, read_fasta
from fsmc.sequences.formats import read_format
from fsmc.sequences.plain import read_plain
from fsmc.sequences.records import Damaged, Excerpt, Request

# The control characters that no text holds. Ctrl-A is left to the formats, since a title may.
_CONTROLS = [chr(code) for code in (*range(2, 9), *range(14, 32))]
_ESCAPE = "\x1b"


def read_sequence(path: Path, request: Request, notes: list[str]) -> Excerpt:
    name = request.name
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            raise FsmError(f"{name} is a device or a pipe", "save the sequence to a file")
        with path.open("rb") as raw, decompressed(raw, name, notes) as stream:
            looks_like_2bit = peek(stream).startswith(guessing.TWO_BIT_SIGNATURES)
            if request.format == "2bit" or (request.format is None and looks_like_2bit):
                return read_format("2bit", stream, request, notes)
            return read_text(stream, name, lambda text: _read_chunks(text, request, notes), notes)
    except (OSError, ValueError) as error:
        raise unreadable(path, name, error) from None


def _cleaned(chunk: str, name: str) -> str:
    if _ESCAPE in chunk:
        raise FsmError(f"{name} is binary, or holds terminal escape codes", "save it as plain text")
    if any(control in chunk for control in _CONTROLS):
        raise binary_file(name)
    return chunk.replace("\ufeff", "")  # Files that were joined keep their byte-order marks.


def _read_chunks(chunks: Iterator[str], request: Request, notes: list[str]) -> Excerpt:
    chunks = (_cleaned(chunk, request.name) for chunk in chunks)
    head = next(chunks)
    chunks = itertools.chain([head], chunks)
    file_format = request.format or guessing.guess_format(head)
    # Two numbers may start any text, so without other signs they only suggest PHYLIP.
    if file_format == "phylip" and request.format is None and not guessing.seems_phylip(head):
        if guessing.seems_paml(head) or not guessing.may_be_plain(head, request):
            attempt, chunks = itertools.tee(chunks)
            try:
                return read_format("phylip", attempt, request, notes)
            except Damaged:
                pass
        file_format = guessing.plain_or_fasta(head)
    if file_format == "xmfa":
        return read_fasta(chunks, request, notes, comment_marks=COMMENT_MARKS + "=")
    if file_format in ("text", "fasta"):
        return _read_loose_format(file_format, head, chunks, request, notes)
    return read_format(file_format, chunks, request, notes)


def _read_loose_format(
    file_format: str, head: str, chunks: Iterator[str], request: Request, notes: list[str]
) -> Excerpt:
    """Almost anything passes for plain text or FASTA, so look out for files of other kinds."""
    name = request.name
    is_fasta = file_format == "fasta"
    other = None if request.format else guessing.other_kind(head, name, is_fasta=is_fasta)
    if other and request.is_biological and not guessing.is_all_symbols(head, request):
        message = f"{name} is no sequence file: it seems to be {other.what}"
        raise FsmError(message, f'{other.advice}; or to take it as it is, add format="text"')
    if not is_fasta:
        return read_plain(head, chunks, request, notes, other=other)
    try:
        excerpt = read_fasta(chunks, request, notes)
    except FsmError as error:
        known = guessing.resembled_format(head.partition("\n>")[0] + "\n")
        if request.format or not known:
            raise
        message = f"{error.message}; it was read as FASTA, but it resembles {guessing.NAMES[known]}"
        raise FsmError(message, f'format="{known}" reads it as that') from None
    if other:
        notes.append(
            f"{name} seems to be {other.what}, and was read as FASTA all the same; "
            f'{other.advice}, or say so with format="fasta"'
        )
    return excerpt
