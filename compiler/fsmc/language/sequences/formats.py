"""The formats that Biopython parses. This is imported only when one is met."""

import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext
from itertools import chain
from typing import Any

from fsmc.errors import FsmError, shorten
from fsmc.language.decoding import CHUNK, on_disk
from fsmc.language.sequences import mending
from fsmc.language.sequences.guessing import NAMES
from fsmc.language.sequences.phylip import read_phylip
from fsmc.language.sequences.records import INVISIBLE, Choice, Record, Request, Sequence

# Biopython only warns of these, and each means that symbols are missing.
_DAMAGE = "Premature end|Expected sequence length"


class Damaged(FsmError):
    pass


class _Lines(io.TextIOBase):
    """Decoded chunks as a text file that knows how far it has been read."""

    def __init__(self, chunks: Iterable[str]) -> None:
        self.number = 0
        self.last = ""
        self._lines = self._split(chunks)

    def _split(self, chunks: Iterable[str]) -> Iterator[str]:
        rest = ""
        hidden = dict.fromkeys(map(ord, INVISIBLE)) | {0xA0: " "}
        for chunk in chunks:
            *lines, rest = (rest + (chunk if chunk.isascii() else chunk.translate(hidden))).split(
                "\n"
            )
            yield from lines
        yield from [rest] * bool(rest)

    def readline(self, size: int = -1, /) -> str:  # type: ignore[override]
        for line in self._lines:
            self.number += 1
            self.last = line.strip() or self.last
            if self.last:  # blank lines at the top are skipped
                return line + "\n"
        return ""

    def read(self, size: int | None = -1, /) -> str:
        return "" if size == 0 else "".join(iter(self.readline, ""))


def read_format(kind: str, source: Any, request: Request, notes: list[str]) -> Sequence:
    """The requested symbols. `source` is chunks of text, or for 2bit, a stream of bytes."""
    choice, lines = Choice(request), _Lines(() if kind == "2bit" else source)
    try:
        with warnings.catch_warnings(action="ignore"):
            import Bio  # noqa: F401 (it sets warning filters of its own)

            warnings.simplefilter("ignore")
            warnings.filterwarnings("error", _DAMAGE)
            for title, sequence, names in _records(kind, source, lines, request, notes):
                if choice.offer(title, names):
                    _keep(sequence, choice)
        if not choice.count:
            raise ValueError("it holds no sequence")
        if kind == "stockholm" and lines.last != "//":
            raise ValueError("it ends before its closing //")
    except (FsmError, UnicodeError, MemoryError):
        raise
    except ImportError as error:
        message = f"{request.name} is {NAMES[kind]}, which needs Biopython: {error}"
        raise FsmError(message, "pip install biopython") from None
    except Exception as error:  # Biopython's parsers raise many kinds
        place = f"near line {lines.number}" if lines.number else f"at byte {_byte(source)}"
        detail = shorten(" ".join(str(error).split()) or "it ends too soon", 160)
        hint = 'fetch it again; or if it is meant as plain symbols, add format="text"'
        message = f"{request.name} is a damaged {NAMES[kind]} file, {place}: {detail}"
        raise Damaged(message, hint) from None
    return choice.finish()


def _records(
    kind: str, source: Any, lines: _Lines, request: Request, notes: list[str]
) -> Iterable[Record]:
    if kind.startswith("phylip"):
        return read_phylip(lines.read(), kind.partition("-")[2], request, notes)
    if kind in ("genbank", "embl", "uniprot"):
        return _flat_file(kind, lines, request, notes)
    return _PARSERS[kind](source if kind == "2bit" else lines)


def _byte(source: Any) -> int:
    return int(source.tell()) if hasattr(source, "tell") else 0


def _keep(sequence: Any, choice: Choice) -> None:
    """Feed the slice and no more, so that a chromosome of a 2bit file is not unpacked."""
    request, kept = choice.request, choice.kept
    if not getattr(sequence, "defined", True):
        message = f"the record in {request.name} describes a sequence but does not hold it"
        raise FsmError(message, "download it in full, or as FASTA")
    kept.seen = min(request.start, len(sequence))
    stop = min(request.stop or len(sequence), len(sequence))
    for start in range(kept.seen, stop, CHUNK):
        if not kept.too_long:
            kept.feed(str(sequence[start : min(stop, start + CHUNK)]))


def _named(records: Iterable[Any]) -> Iterator[Record]:
    """Biopython's records, under the title that it would give them in FASTA."""
    for record in records:
        about = record.description.replace("<unknown description>", "")
        title = about if about.split()[:1] == [record.id] else f"{record.id} {about}"
        yield Record(title, record.seq, [record.name, *record.annotations.get("accessions", ())])


def _sequences(name: str) -> Callable[[Any], Iterator[Record]]:
    def parse(source: Any) -> Iterator[Record]:
        from Bio import SeqIO

        return _named(SeqIO.parse(source, name))

    return parse


def _fastq(lines: _Lines) -> Iterator[Record]:
    from Bio.SeqIO.QualityIO import FastqGeneralIterator

    return (Record(title, sequence) for title, sequence, _ in FastqGeneralIterator(lines))


def _clustal(lines: _Lines) -> Iterator[Record]:
    # Biopython knows only some programs' first lines. It also insists on the spaces that end a
    # consensus line, which editors trim.
    lines.readline()
    rest = ("\n" if line[0] == " " else line for line in lines)
    return _sequences("clustal")(_Lines(chain(["CLUSTAL\n"], rest)))


def _two_bit(stream: Any) -> Iterator[Record]:
    # Biopython needs a real file.
    with nullcontext(stream) if isinstance(stream, io.BufferedReader) else on_disk(stream) as file:
        yield from _sequences("twobit")(file)


def _flat_file(kind: str, lines: _Lines, request: Request, notes: list[str]) -> Iterator[Record]:
    """GenBank, EMBL or UniProt, a record at a time."""
    for entry in mending.entries(lines, kind):
        closed = entry[-1].strip() == "//"
        if not (closed or mending.states_its_length(entry)):
            notes.append(f"{request.name} states no length and has no closing //: is it whole?")
        try:
            record = _entry(kind, entry + ["//\n"] * (not closed))
        except Exception:  # Biopython's parsers raise many kinds
            record = _entry(kind, mending.plain_entry(entry, kind))
        yield record


def _entry(kind: str, lines: list[str]) -> Record:
    text = io.StringIO("".join(lines))
    if kind != "uniprot":
        from Bio.GenBank.Scanner import EmblScanner, GenBankScanner

        scanner = GenBankScanner() if kind == "genbank" else EmblScanner()
        return next(_named(scanner.parse_records(text, do_features=False)))
    from Bio import SwissProt

    entry = SwissProt.read(text)
    if len(entry.sequence) != entry.sequence_length:
        raise ValueError(f"{len(entry.sequence)} of {entry.sequence_length} residues are there")
    names = [*entry.accessions, entry.entry_name]
    fasta_ids = [f"{base}|{names[0]}|{entry.entry_name}" for base in ("sp", "tr")]
    return Record(f"{names[0]} {entry.description}", entry.sequence, names + fasta_ids)


def _nexus(lines: _Lines) -> Iterator[Record]:
    text = lines.read()
    try:
        return iter(list(_sequences("nexus")(io.StringIO(text))))
    except Exception:  # Biopython's parsers raise many kinds
        from Bio.Nexus.Nexus import Nexus

        # Its sequence reader takes only molecules, so the matrix is read directly.
        matrix = Nexus(io.StringIO(mending.plain_nexus(text))).matrix
        return (Record(name, str(symbols)) for name, symbols in matrix.items())


def _stockholm(lines: _Lines) -> Iterator[Record]:
    # Of all its markup, only what names a sequence is needed.
    needless = re.compile(r"#=(?!GS +\S+ +(AC|DE) +\S)")
    return _sequences("stockholm")(_Lines(line for line in lines if not needless.match(line)))


_PARSERS: dict[str, Callable[[Any], Iterator[Record]]] = {
    "fastq": _fastq,
    "nexus": _nexus,
    "stockholm": _stockholm,
    "2bit": _two_bit,
    "clustal": _clustal,
    **{name: _sequences(name) for name in ("pir", "msf", "maf", "emboss", "phd", "ace", "ig")},
}
