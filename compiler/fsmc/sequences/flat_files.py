"""Reads GenBank, EMBL and UniProt, one record at a time.

Annotation tools and plasmid editors write headers of their own, which Biopython trips over. Only a
record's names, its stated length and its sequence matter here. So if Biopython refuses a record, it
gets a simplified one that holds just those.
"""

import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.sequences.biopython import as_records
from fsmc.sequences.records import Record, Request


class _Keywords(NamedTuple):
    """What the lines start with that open a record, that open its sequence, and that name it."""

    record: str
    sequence: str
    names: tuple[str, ...]


_KEYWORDS = {
    "genbank": _Keywords("LOCUS", "ORIGIN", names=("DEFINITION", "ACCESSION", "VERSION")),
    "embl": _Keywords("ID ", "SQ ", names=("AC ", "SV ", "DE ")),
    "uniprot": _Keywords("ID ", "SQ ", names=("AC ", "DE ")),
}
_STATED_LENGTH = re.compile(r"(?i)(\d+) +(bp|aa|rc)\b")
_END = "//"


def read_records(lines: Iterable[str], file_format: str, request: Request) -> Iterator[Record]:
    for entry in _entries(lines, _KEYWORDS[file_format]):
        is_closed = entry[-1].strip() == _END
        record = None
        # Only a stated length shows it if Biopython loses symbols, as from a line with no margin.
        if _states_its_length(entry):
            with suppress(Exception):  # Its parsers raise many kinds.
                record = _parse(entry if is_closed else [*entry, f"{_END}\n"], file_format)
        record = record or _parse(_simplified(entry, file_format), file_format)
        if not is_closed and not _states_its_length(entry):
            message = f"{request.name} may be cut short: it states no length, and has no closing //"
            hint = "fetch it again; or if it is whole, end the record with a line //"
            record = record._replace(doubt=FsmError(message, hint))
        yield record


def _entries(lines: Iterable[str], keywords: _Keywords) -> Iterator[list[str]]:
    """The lines of each record, which may lack its closing //."""
    entry: list[str] = []
    for line in lines:
        if line.startswith(keywords.record):
            if entry:
                yield entry
            entry = [line]
        elif entry and line.strip():
            entry.append(line)
            if line.strip() == _END:
                yield entry
                entry = []
    if entry:
        yield entry


def _states_its_length(entry: list[str]) -> bool:
    candidates = [entry[0], *(line for line in entry if line.startswith("SQ "))]
    return any(map(_STATED_LENGTH.search, candidates))


def _parse(entry: list[str], file_format: str) -> Record:
    text = io.StringIO("".join(entry))
    if file_format == "uniprot":
        return _parse_uniprot(text)
    from Bio.GenBank.Scanner import EmblScanner, GenBankScanner

    scanner = GenBankScanner() if file_format == "genbank" else EmblScanner()
    return next(as_records(scanner.parse_records(text, do_features=False)))


def _parse_uniprot(text: io.StringIO) -> Record:
    from Bio import SwissProt

    entry = SwissProt.read(text)
    if len(entry.sequence) != entry.sequence_length:
        raise ValueError(f"{len(entry.sequence)} of {entry.sequence_length} residues are there")
    names = [*entry.accessions, entry.entry_name]
    fasta_ids = [f"{database}|{names[0]}|{entry.entry_name}" for database in ("sp", "tr")]
    return Record(f"{names[0]} {entry.description}", entry.sequence, names + fasta_ids)


def _simplified(entry: list[str], file_format: str) -> list[str]:
    keywords = _KEYWORDS[file_format]
    starts = (number for number, line in enumerate(entry) if line.startswith(keywords.sequence))
    start = next(starts, len(entry))
    # EMBL's spacer XX may stand after the sequence too.
    symbols = re.sub(r"(?m)^XX[ \t]*$|[ \t\d]+|\s|//", "", "".join(entry[start + 1 :]))
    size = len(symbols)
    sequence_line = entry[start] if start < len(entry) else ""
    title = _title_before_length(entry[0].removeprefix(keywords.record), sequence_line, size)
    words = title.replace(";", " ").split()
    name = words[0] if words else "unnamed"
    names = [
        line.rstrip()
        for line in entry[1:start]
        if line.startswith(keywords.names) and len(line.split()) > 1
    ]
    if file_format == "genbank":
        first = f"LOCUS       {name} {size} bp DNA linear UNK 01-JAN-1980"
        sequence = ["ORIGIN", f"        1 {symbols}"]
    elif file_format == "embl":
        version = re.search(r"; SV (\d+);", entry[0])
        first = (
            f"ID   {name}; SV {version[1] if version else ''}; linear; DNA; STD; UNC; {size} BP."
        )
        sequence = ["XX", "SQ   ", f"     {symbols}"]
    else:
        first = f"ID   {name} Reviewed; {size} AA."
        sequence = [f"SQ   SEQUENCE {size} AA; 0 MW; 0 CRC64;", f"     {symbols}"]
    return [f"{line}\n" for line in (first, *names, *sequence, _END)]


def _title_before_length(title: str, sequence_line: str, size: int) -> str:
    """The title up to any length that it states. A length other than `size` is an error."""
    stated = _STATED_LENGTH.search(title)
    if stated is None:
        stated = _STATED_LENGTH.search(sequence_line)
        is_right = stated is None or int(stated[1]) == size
    else:
        # A long name may run into the length, and then its own last digits are in the number too.
        before = title[: stated.start()]
        runs_into_length = not before.strip() or not before[-1].isspace()
        is_right = stated[1].endswith(str(size)) if runs_into_length else int(stated[1]) == size
        title = title[: stated.end(1) - len(str(size))]
    if stated and not is_right:
        raise ValueError(f"{size} of its {stated[1]} symbols are there")
    return title
