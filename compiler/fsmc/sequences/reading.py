"""Opens a sequence file, finds out its format, and hands it to the reader of that format."""

import itertools
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from fsmc.decoding import CHUNK, binary_file, text_of, unreadable
from fsmc.errors import FsmError
from fsmc.sequences import guessing
from fsmc.sequences.compression import unpacked
from fsmc.sequences.fasta import COMMENT_MARKS, read_fasta
from fsmc.sequences.formats import read_format
from fsmc.sequences.plain import read_plain
from fsmc.sequences.records import Damaged, Excerpt, Request

# The control characters that no text holds. Ctrl-A is left to the formats, since a title may.
_CONTROLS = [chr(code) for code in (*range(2, 9), *range(14, 32))]
_ESCAPE = "\x1b"


def read_sequence(path: Path, request: Request) -> Excerpt:
    name = request.name
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            raise FsmError(f"{name} is a device or a pipe", "save the sequence to a file")
        with path.open("rb") as file:
            contents = unpacked(file, name)
            looks_like_2bit = contents.peek().startswith(guessing.TWO_BIT_SIGNATURES)
            if request.format == "2bit" or (request.format is None and looks_like_2bit):
                if contents is file:
                    return read_format("2bit", file, request)
                with tempfile.TemporaryFile() as copy:  # Biopython needs to seek in it.
                    shutil.copyfileobj(contents, copy)
                    copy.seek(0)
                    return read_format("2bit", copy, request)
            excerpt = _read_chunks(text_of(contents, name), request)
            while contents is not file and contents.read(CHUNK):
                pass  # The checksum of what was unpacked comes last.
            return excerpt
    except (OSError, ValueError) as error:
        raise unreadable(path, name, error) from None


def _cleaned(chunk: str, name: str) -> str:
    if _ESCAPE in chunk:
        raise FsmError(f"{name} is binary, or holds terminal escape codes", "save it as plain text")
    if any(control in chunk for control in _CONTROLS):
        raise binary_file(name)
    return chunk.replace("\ufeff", "")  # Files that were joined keep their byte-order marks.


def _read_chunks(chunks: Iterator[str], request: Request) -> Excerpt:
    chunks = (_cleaned(chunk, request.name) for chunk in chunks)
    head = next(chunks)
    chunks = itertools.chain([head], chunks)
    file_format = request.format or guessing.guess_format(head)
    # Two numbers may start any text, so without other signs they only suggest PHYLIP.
    if file_format == "phylip" and request.format is None and not guessing.seems_phylip(head):
        if guessing.seems_paml(head) or not guessing.may_be_plain(head, request):
            attempt, chunks = itertools.tee(chunks)
            try:
                return read_format("phylip", attempt, request)
            except Damaged:
                pass
        file_format = guessing.plain_or_fasta(head)
    if file_format == "text":
        return read_plain(chunks, request)
    if file_format == "fasta":
        return read_fasta(chunks, request)
    if file_format == "xmfa":
        return read_fasta(chunks, request, comment_marks=COMMENT_MARKS + "=")
    return read_format(file_format, chunks, request)
