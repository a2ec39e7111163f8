"""Gives Biopython what it can read, where it trips over a line that is not needed.

Annotation tools and plasmid editors write their own headers. Only a record's names, its stated
length and its sequence matter here.
"""

import re
from collections.abc import Iterable, Iterator

from fsmc.problem.alphabet import NAMED
from fsmc.problem.dna import sets_of

# For each format: what opens a record and its sequence, and the other lines that are kept.
_MARKS = {
    "genbank": ("LOCUS", "ORIGIN", ("DEFINITION", "ACCESSION", "VERSION")),
    "embl": ("ID ", "SQ ", ("AC ", "SV ", "DE ")),
    "uniprot": ("ID ", "SQ ", ("AC ", "DE ")),
}
_STATED = re.compile(r"(?i)(\d+) +(bp|aa|rc)\b")


def entries(lines: Iterable[str], kind: str) -> Iterator[list[str]]:
    """The lines of each record, which may lack its closing //."""
    entry: list[str] = []
    for line in lines:
        if line.startswith(_MARKS[kind][0]):
            yield from [entry] * bool(entry)
            entry = [line]
        elif entry and line.strip():
            entry.append(line)
        if entry and line.strip() == "//":
            yield entry
            entry = []
    yield from [entry] * bool(entry)


def states_its_length(entry: list[str]) -> bool:
    return any(_STATED.search(line) for line in entry if line is entry[0] or line.startswith("SQ "))


def plain_entry(entry: list[str], kind: str) -> list[str]:
    """The record in its simplest form. It is an error if symbols are missing."""
    opening, start, kept = _MARKS[kind]
    at = next((k for k, line in enumerate(entry) if line.startswith(start)), len(entry))
    symbols = re.sub(r"[\s\d]+|//", "", "".join(entry[at + 1 :]))
    title, size = entry[0][len(opening) :], len(symbols)
    if stated := _STATED.search(title):
        # A long name may run into the length.
        glued = title[: stated.start()][-1:].strip() or not title[: stated.start()].strip()
        if not (stated[1].endswith(str(size)) if glued else int(stated[1]) == size):
            raise ValueError(f"{size} of its {stated[1]} symbols are there")
        title = title[: stated.end(1) - len(str(size))]
    elif (stated := _STATED.search("".join(entry[at : at + 1]))) and int(stated[1]) != size:
        raise ValueError(f"{size} of its {stated[1]} symbols are there")
    name = (title.replace(";", " ").split() or ["unnamed"])[0]
    version = found[1] if (found := re.search(r"; SV (\d+);", entry[0])) else ""
    first, last = {
        "genbank": (f"LOCUS       {name} {size} bp DNA linear UNK 01-JAN-1980", "ORIGIN"),
        "embl": (f"ID   {name}; SV {version}; linear; DNA; STD; UNC; {size} BP.", "XX\nSQ   "),
        "uniprot": (
            f"ID   {name} Reviewed; {size} AA.",
            f"SQ   SEQUENCE {size} AA; 0 MW; 0 CRC64;",
        ),
    }[kind]
    margin = "        1 " if kind == "genbank" else "     "
    names = [
        line.rstrip() for line in entry[1:at] if line.startswith(kept) and len(line.split()) > 1
    ]
    return [f"{line}\n" for line in (first, *names, *last.split("\n"), margin + symbols, "//")]


def plain_nexus(text: str) -> str:
    """Only the first matrix, with its names in quotes and each set of states as one symbol."""
    text = re.sub(r"'[^'\n]*'|\[[^\]]*\]", lambda found: found[0] * (found[0][0] == "'"), text)
    block = re.search(r"(?is)begin\s+(?:data|characters)\s*;(.*?)\bmatrix\b([^;]*;)", text)
    if not block:
        raise ValueError("it holds no whole matrix of characters")
    taxa = re.search(r"(?i)ntax\s*=\s*\d+", text)
    commands = " ".join(re.findall(r"(?is)\b(?:dimensions|format)\b[^;]*;", block[1]))
    commands = re.sub("(?i)dimensions", rf"\g<0> {taxa[0] if taxa else ''}", commands)
    of_bases = re.search(r"(?i)datatype\s*=\s*(dna|rna|nucleotide)", commands)
    sets = sets_of(NAMED["rna" if of_bases and of_bases[1].lower() == "rna" else "dna"]).symbols

    def one_symbol(found: re.Match[str]) -> str:
        states = {sets.index(s) for s in found[1].upper() if s in sets} if of_bases else ()
        code = sum(bit for bit in (1, 2, 4, 8) if any(state & bit for state in states))
        return sets[code] if code else "?"

    matrix = re.sub(r"(?<!\w')[{(]([\w ,]*)[})]", one_symbol, block[2])
    # A name has something that no run of symbols has, and symbols follow it.
    matrix = re.sub(r"(?m)^[ \t]*(?=\S*[\d_a-z])([^\s';]+)(?=[ \t]+[^\s;])", r"'\1'", matrix)
    return f"#NEXUS\nbegin data;\n{commands}\nmatrix{matrix}\nend;\n"
