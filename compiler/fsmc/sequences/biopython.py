"""The formats that Biopython parses as they are, or after a few lines have been dropped.

Biopython is slow to import, so each function imports only what it needs.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from fsmc.sequences.bare import could_be_a_sequence
from fsmc.sequences.line_stream import LineStream
from fsmc.sequences.records import Record


def as_records(records: Iterable[Any]) -> Iterator[Record]:
    """Biopython's records, under the titles that it would give them in FASTA."""
    for record in records:
        description = record.description.replace("<unknown description>", "")
        starts_with_id = description.split()[:1] == [record.id]
        title = description if starts_with_id else f"{record.id} {description}"
        yield Record(title, record.seq, [record.name, *record.annotations.get("accessions", ())])


def parse(source: Any, file_format: str) -> Iterator[Record]:
    from Bio import SeqIO

    return as_records(SeqIO.parse(source, file_format))


def fastq(lines: LineStream) -> Iterator[Record]:
    from Bio.SeqIO.QualityIO import FastqGeneralIterator

    source = LineStream(_without_captions(lines))
    return (Record(title, sequence) for title, sequence, _ in FastqGeneralIterator(source))


def _without_captions(lines: Iterable[str]) -> Iterator[str]:
    """Biopython insists that the text after a + repeats the title. Some tools change only one."""
    symbols = 0
    is_in_qualities = False  # A line of those may start with + or @ too.
    for line in lines:
        if is_in_qualities:
            symbols -= len(line.strip())
            is_in_qualities = symbols > 0
        elif line.startswith("+"):
            line = "+\n"
            is_in_qualities = symbols > 0
        else:
            symbols = 0 if line.startswith("@") else symbols + len(line.strip())
        yield line


def clustal(lines: LineStream) -> Iterator[Record]:
    # Biopython knows the first lines of only some programs. It also insists on the spaces that end
    # a consensus line, which editors trim. Neither line is needed.
    lines.readline()
    rest = ("\n" if line[0].isspace() else line.expandtabs(1) for line in lines)
    return parse(LineStream(chain(["CLUSTAL\n"], rest)), "clustal")


def stockholm(lines: LineStream) -> Iterator[Record]:
    # Of all the markup, only that which names a sequence is needed.
    needless = re.compile(r"#=(?!GS +\S+ +(AC|DE) +\S)")
    needed = (line.expandtabs(1) for line in lines if not needless.match(line))
    return parse(LineStream(_with_distinct_rows(needed)), "stockholm")


def _with_distinct_rows(lines: Iterable[str]) -> Iterator[str]:
    """Biopython joins all rows of one name, even two of the same block."""
    names: list[str] = []
    for line in lines:
        if line.strip() not in ("", "//"):
            if not line.startswith("#"):
                names.append(line.split()[0])
        elif names:
            # Blocks need no blank line between them, if each lists the same several names.
            block = list(dict.fromkeys(names))
            repeats = len(names) // len(block)
            repeats_a_lone_name = len(block) == 1 and repeats > 1
            if names != block * repeats or repeats_a_lone_name:
                [(name, _)] = Counter(names).most_common(1)
                raise ValueError(f"one block has two rows named '{name}'")
            names = []
        yield line


def pir(lines: LineStream) -> Iterator[Record]:
    return parse(LineStream(_with_the_description_second(lines)), "pir")


def _with_the_description_second(lines: Iterable[str]) -> Iterator[str]:
    """Biopython takes the line after a title for the description, even if that comes later."""
    follows_title = False
    has_gap = False
    for line in lines:
        if line.strip():
            if follows_title and has_gap and could_be_a_sequence(line.strip().rstrip("*")):
                yield "\n"  # The description is empty.
            yield line
            follows_title = line.startswith(">")
        has_gap = not line.strip()


def maf(lines: LineStream) -> Iterator[Record]:
    # Biopython ends a block at any blank line, and then skips the rest of its rows.
    blocks = (f"\n{line}" if line.startswith("a") else line for line in lines if line.strip())
    return parse(LineStream(blocks), "maf")


def intelligenetics(lines: LineStream) -> Iterator[Record]:
    # Biopython drops the 1 that ends a linear sequence, but not the 2 that ends a circular one.
    return (each._replace(sequence=each.sequence.removesuffix("2")) for each in parse(lines, "ig"))
