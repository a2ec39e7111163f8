"""Sequence files, FASTA or plain, read in chunks so that only the slice asked for is kept."""

import gzip
import itertools
import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from fsmc.errors import FsmError, shorten
from fsmc.language.decoding import CHUNK, binary, read_text, unreadable
from fsmc.problem.instance import MAX_LENGTH

MAX_LISTED = 50
MAX_TITLE = 4096
_CONTROLS = [chr(code) for code in (*range(1, 9), *range(14, 32))]
# A header or a comment, with the newline before it.
_MARKED_LINE = re.compile(r"\n[^\S\n]*([>;#])([^\n]*)")


class Sequence(NamedTuple):
    symbols: str
    is_fasta: bool


class Request(NamedTuple):
    """What `file(name, record=record)[start:stop]` asks for."""

    name: str
    record: str | None = None
    start: int = 0
    stop: int | None = None


def read_sequence(path: Path, request: Request, notes: list[str]) -> Sequence:
    name = request.name
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            raise FsmError(f"{name} is a device or a pipe", "save the sequence to a file")
        with path.open("rb") as raw:
            zipped = raw.read(2) == b"\x1f\x8b"
            raw.seek(0)
            stream = gzip.GzipFile(fileobj=raw) if zipped else raw
            return read_text(stream, name, lambda text: _extract(text, request, notes), notes)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise FsmError(f"{name} is a damaged gzip file: {error}", "fetch it again") from None
    except (OSError, ValueError) as error:
        raise unreadable(path, name, error) from None


class _Slice:
    """Keeps the requested part of the symbols that pass."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.seen = 0
        self.parts: list[str] = []
        self.held = ""

    def feed(self, text: str) -> None:
        text = unicodedata.normalize("NFC", self.held + text)
        # The next chunk may open with an accent, so hold the last letter back.
        cut = max(0, len(text) - 1)
        while cut > max(0, len(text) - 32) and unicodedata.combining(text[cut]):
            cut -= 1
        self.held = text[cut:]
        self._keep(text[:cut])

    def _keep(self, text: str) -> None:
        name, _, start, stop = self.request
        end = None if stop is None else max(0, stop - self.seen)
        if part := text[max(0, start - self.seen) : end]:
            self.parts.append(part)
        self.seen += len(text)
        if min(self.seen, stop or self.seen) - start > MAX_LENGTH:
            message = f"{name} gives more than the limit of {MAX_LENGTH} (2^24) symbols"
            raise FsmError(message, "take a slice of it, such as [0:100000]")

    def finish(self) -> str:
        self._keep(self.held)
        name, _, start, stop = self.request
        if not self.seen:
            raise FsmError(f"the sequence in {name} is empty", "it needs at least one symbol")
        if start >= self.seen or (stop or 0) > self.seen:
            shown = f"[{start}:{'' if stop is None else stop}]"
            message = f"the slice {shown} goes past the end of {name}, at {self.seen} symbols"
            raise FsmError(message, f"a slice counts from 0 and may stop at {self.seen} at most")
        return "".join(self.parts)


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
    first_header = re.search(r"^[^\S\n]*>", head, re.MULTILINE)
    if not first_header:
        if re.search(r"[ \t\xa0]$", head, re.MULTILINE):
            notes.append(
                f"{request.name} is plain text, so the spaces that end its lines are symbols"
            )
        return Sequence(_plain(chunks, request), is_fasta=False)
    symbols = _fasta(chunks, request)
    above = _MARKED_LINE.sub("", "\n" + head[: first_header.start()]).strip()
    if above:
        title = shorten(" ".join(above.split()))
        notes.append(f"{request.name}: the text above the first record was skipped: {title}")
    return Sequence(symbols, is_fasta=True)


def _plain(chunks: Iterable[str], request: Request) -> str:
    if request.record is not None:
        message = f"{request.name} has no records: it is empty, or plain text"
        raise FsmError(message, "remove record=, or start the file with a FASTA line like >name")
    kept = _Slice(request)
    for chunk in chunks:
        kept.feed("".join(chunk.splitlines()))
        if request.stop is not None and kept.seen >= request.stop:
            break
    return kept.finish()


def _fasta(chunks: Iterable[str], request: Request) -> str:
    # The whole file is read even after the slice: a later record may have the same name.
    kept = _Slice(request)
    titles, chosen = _Titles(), _Titles()
    reading = False
    for is_title, text in _fasta_parts(chunks):
        if is_title:
            title = unicodedata.normalize("NFC", " ".join(text.split()))
            titles.add(title)
            wanted = request.record in (None, title, title.partition(" ")[0])
            if wanted:
                chosen.add(title)
            reading = wanted and chosen.count == 1
        elif reading:
            kept.feed("".join(text.split()))
    if chosen.count != 1:
        raise _no_single_record(request, titles, chosen)
    symbols = kept.finish()
    # Letter by letter, as str.upper turns some letters into two.
    return symbols.translate({ord(s): s.upper() for s in set(symbols) if len(s.upper()) == 1})


def _fasta_parts(chunks: Iterable[str]) -> Iterator[tuple[bool, str]]:
    """(True, title) for each header and (False, text) for what lies between, without comments."""
    carry = "\n"
    for chunk in itertools.chain(chunks, ["\n"]):
        text, carry = carry + chunk, ""
        # An unfinished header or comment waits for its end. A line of sequence need not: it may
        # be a whole chromosome.
        last = text.rfind("\n")
        if last >= 0 and text[last : last + CHUNK].lstrip()[:1] in ("", ">", ";", "#"):
            text, carry = text[:last], "\n" + text[last:].lstrip()[:MAX_TITLE]
        at = 0
        if any(mark in text for mark in ">;#"):
            for line in _MARKED_LINE.finditer(text):
                yield False, text[at : line.start()]
                if line[1] == ">":
                    yield True, line[2]
                at = line.end()
        yield False, text[at:]


class _Titles:
    """Counts titles, and keeps as many as an error lists."""

    def __init__(self) -> None:
        self.count = 0
        self.first: list[str] = []

    def add(self, title: str) -> None:
        self.count += 1
        if self.count <= MAX_LISTED:
            self.first.append(title)

    def listing(self) -> str:
        more = [f"and {self.count - MAX_LISTED} more"] if self.count > MAX_LISTED else []
        return "\n".join([shorten(title, 90) for title in self.first] + more)


def _no_single_record(request: Request, titles: _Titles, chosen: _Titles) -> FsmError:
    name, record = request.name, shorten(request.record or "", 90)
    choose = f'name one by the first word of its title, as in file("{name}", record="...")'
    if request.record is None:
        message = f"{name} has {titles.count} records and none is named"
    elif not chosen.count:
        message = f"{name} has no record named '{record}'"
    else:
        message = f"{name} has {chosen.count} records named '{record}'"
        choose = "give a whole title that differs from the others, or rename a record"
    return FsmError(message, f"{choose}. The records are:\n{titles.listing()}")
