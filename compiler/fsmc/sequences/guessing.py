"""Guesses from its start what format a text has.

Plain text may hold anything, so a format is known by its structure and never by one word alone.
"""

import re
from string import digits
from typing import NamedTuple

from fsmc.sequences.records import Request

NAMES = {
    "text": "plain text",
    "fasta": "FASTA",
    "fastq": "FASTQ",
    "genbank": "GenBank",
    "embl": "EMBL",
    "uniprot": "UniProt",
    "pir": "PIR",
    "clustal": "Clustal",
    "stockholm": "Stockholm",
    "phylip": "PHYLIP",
    "phylip-interleaved": "PHYLIP",
    "phylip-sequential": "PHYLIP",
    "nexus": "NEXUS",
    "msf": "MSF",
    "maf": "MAF",
    "xmfa": "XMFA",
    "emboss": "EMBOSS",
    "phd": "Phd",
    "ace": "Ace",
    "ig": "IntelliGenetics",
    "2bit": "2bit",
}
ALIASES = {"gb": "genbank", "swiss": "uniprot", "swissprot": "uniprot", "twobit": "2bit"}
ALIASES |= {"imgt": "embl", "mauve": "xmfa", "phylip-relaxed": "phylip"}
TWO_BIT_SIGNATURES = (b"\x43\x27\x41\x1a", b"\x1a\x41\x27\x43")
_LOOKED_AT = 1 << 16

# They are tried in this order. Each must match from the first line that is not blank.
_SIGNATURES = {
    # A title such as >P1;name could be FASTA too. So PIR needs either a closing *, or a description
    # in words between the title and the sequence.
    "pir": r">(P1|F1|D1|DL|DC|RL|RC|N3|N1|XX);.*\n"
    r"(.*\n[^>*]*+\*\s*+(>|\Z|[A-Z];)|(?=.*[a-z]{2})(?=.*[A-Z]).*\w \w.*\n[A-Z -]+$)",
    # @title, a sequence and a line with +. A very long read may not reach its + in the first chunk.
    "fastq": r"@(.*?)[ \t]*\n(([A-Za-z.*-]*+[ \t]*\n)+|[^a-z\n]*\n)\+(\1)?[ \t]*$"
    r"|@.*\n([ACGTUN]++\n)+\+|@.*\n[ACGTUNacgtun\n]{100000}",
    "stockholm": r"# STOCKHOLM 1\.\d",
    "nexus": r"(?is:(\[.*?\]\s*)?#NEXUS\b.*?\bbegin\s+\w+\s*;)",
    # Both start with ID, and only EMBL has the spacer lines XX.
    "uniprot": r"ID   \S+ +\w+;( +PRT;)? +\d+ AA\.[ \t]*$(?!\nXX)",
    "embl": r"ID   .*(\d (BP|AA|SQ)\.[ \t]*$|\n(XX|AC   |DE   |SQ   ))",
    # The name of a program, a blank line, and then a name with its sequence.
    "clustal": r"(CLUSTAL|MUSCLE|PROBCONS|MSAPROBS|Kalign|Biopython)\b.*"
    r"(sequence alignment|ClustalW format|\d).*"
    r"\n\s*\n\S+[ \t]+[A-Za-z.*-]+([ \t]+\d+)?[ \t]*$"
    r"|CLUSTAL.*\n\s*\n\S+( [ \t]|\t)[ \t]*[A-Za-z.*-]+([ \t]+\d+)?[ \t]*$",
    # A LOCUS line near the top, which either states a length or is followed by another keyword.
    # It may be wrapped.
    "genbank": r"(?!>)(.*\n){0,20}?LOCUS(?=\s)"
    r"(.*\d +(bp|aa)\b.*\n"
    r"|.*\n(.*\n)??(?=DEFINITION|ACCESSION|VERSION|KEYWORDS|SOURCE|FEATURES|ORIGIN))"
    r"(?=[A-Z]{4}|\s|\Z)",
    "msf": r"(?!>)(.*\n){0,60}?.*\bMSF: +\d+ +Type: .*\.\.[ \t]*$",
    "maf": r"(track .*\n)?##maf\b",
    # Mauve's header; or a title with coordinates, and later the = that ends a block.
    "xmfa": r"#FormatVersion\s+Mauve|(#.*\n)*>[ \t]?\d+:\d+-\d+[ \t][-+](?s:.*?)^=",
    "emboss": r"#{20,}[ \t]*\n# +Program: |#={20,}[ \t]*\n#[ \t]*\n# Aligned_sequences:",
    "phd": r"BEGIN_SEQUENCE \S+.*\n\s*BEGIN_COMMENT",
    "ace": r"AS +\d+ +\d+\s+^CO \S+ \d+",
    # Comments, a name, and a sequence that ends in 1 if it is linear or in 2 if it is circular.
    "ig": r"(;.*\n)+(?!>)\S+[ \t]*\n(?=[A-Za-z?*$#.-]{10})([A-Za-z?*$#.-]*[ \t]*\n)*+"
    r"[A-Za-z?*$#.-]*[12][ \t]*$",
    # Two numbers, and then a line with a letter, or PAML's lone >.
    "phylip": r"[ \t]*[1-9]\d{0,8}[ \t]+[1-9]\d{0,8}[ \tA-Z]*\n\s*(.*[A-Za-z]|>[ \t]*$)",
}
# What is left of a signature in a file that misses it. This only names a format in a message.
_RESEMBLANCES = {
    "nexus": r"(?i:#\s*NEXUS|begin\s+(data|taxa|characters)\s*;)",
    "stockholm": r"#\s*STOCKHOLM|#=G[FSC]\s",
    "clustal": r"CLUSTAL|MUSCLE\b|PROBCONS|MSAPROBS|Kalign",
    "genbank": r"LOCUS\s",
    "uniprot": r"SQ\s+SEQUENCE\s+\d+\s+AA",
    "embl": r"(ID|SQ)\s.*(;|BP)",
    "msf": r".*\bMSF:\s",
    "maf": r"##maf|a\s+score=",
    "emboss": r"#\s*Aligned_sequences:",
    "phd": r"BEGIN_(SEQUENCE|DNA)",
    "ace": r"AS\s+\d+\s+\d+\s*$",
    "ig": r";.*\n(.*\n){1,50}?[A-Za-z]{10,}[12][ \t]*$",
    "fastq": r"@.*\n(.*\n){1,50}?\+",
    "phylip": r"\d+\s+\d+[ \tA-Z]*\n\s*[A-Za-z>]",
}
_FASTA = re.compile(r"^[^\S\n]*[\u200b-\u200f\u2060]*>", re.MULTILINE)


class OtherKind(NamedTuple):
    """A kind of file that holds no sequence that fsmc reads, and what to do about it."""

    what: str
    advice: str


_COPY = "copy the sequence alone into a file"
_AS_FASTA = "export the sequence as FASTA"
# By the pattern that a file starts with, the fields of an OtherKind.
_NOT_SEQUENCES = {
    r"version https://git-lfs\.": ("a Git LFS pointer", "fetch the file with git lfs pull"),
    r"\{\\rtf": ("an RTF document", "save it as plain text"),
    r"(?i)\s*<(!doctype|!--|\?xml|[a-z]+(>| [^<]*=))": (
        "a web page or XML",
        "download the FASTA file itself",
    ),
    r"@(HD|SQ|RG|PG|CO)\t|[^\t\n]+\t\d+\t[^\t\n]+\t\d+\t\d+\t[^\t\n]+(\t[^\t\n]+){5}": (
        "a SAM file",
        "convert it with samtools fasta",
    ),
    r"H\tVN:Z:|(#.*\n)*S\t\S+\t(\d+\t)?[A-Za-z*]+(\t|$)": ("a GFA graph", _AS_FASTA),
    r"HEADER {4}.*\d|(?s:.*?)^(SEQRES +\d+ . +\d+ |ATOM +\d+ +\S+ +\w+ .*\d\.\d{3})": (
        "a PDB structure",
        _AS_FASTA,
    ),
    r"data_\S+\s+(#\s+)?(loop_|_\w+\.)": ("an mmCIF structure", _AS_FASTA),
    r">.*\n([ \t]*\d+([ \t]+\d+){3,}[ \t]*(\n|\Z))++(>|\Z)": (
        "QUAL scores",
        "name the reads' FASTA file",
    ),
    r"(?s:.*?)^(>>>\S.*\n; |Command line: \[exonerate|psLayout version|# T?BLAST[NPX] \d)"
    r"|chain \d+ \S+ \d+ [-+] |Query +\S.*\nMatch_columns": ("a table of alignments", _AS_FASTA),
    r"(;.*\n)+(?!>)\S+[ \t]*\n[A-Za-z-]{20}(?!(?s:.*)^>)": (
        "an IntelliGenetics file",
        'say so with format="ig"',
    ),
    r"##fileformat=VCF": ("a VCF table of variants", "make a sequence with bcftools consensus"),
    r'\s*(\{\s*"|\[\s*[{"])': ("JSON", _COPY),
}
# These count only in plain text. Above a FASTA record or inside one, they are read correctly.
_NOT_PLAIN = {
    r"@\S.*\n[ACGTUNacgtun]+$": ("a FASTQ file that is cut short", "fetch it again"),
    r"(?s:.*?)^(ORIGIN\s*\n\s*\d|[ \t]*\d+([ \t]+[A-Za-z]{10})*[ \t]+[ACGTUNacgtun]+[ \t]*$"
    r"|[ \t]*\d+([ \t]+[A-Za-z]{10})+|[ \t]*([A-Za-z]{10}[ \t]+)+([A-Za-z]+[ \t]+)?\d+[ \t]*$)"
    r"|[ \t]*1[ \t]+[A-Za-z]+[ \t]*$": (
        "an ORIGIN block with its position numbers",
        "put a line such as >name above it, in place of any ORIGIN, and the numbers are skipped",
    ),
}
_COLUMN_HEADING = re.compile(
    r'(?i)"?(peptide|protein|sequence|seq|dna|rna|read|oligo|primer|name|id)s?"?'
)


def guess_format(head: str) -> str:
    """A key of NAMES. "phylip" is only a candidate, as two numbers may open any text."""
    start = re.sub(r"\A\s*\n|[\u200b-\u200f\u2060]", "", head.replace("\xa0", " "))
    for name, signature in _SIGNATURES.items():
        if re.match(signature, start, re.MULTILINE):
            return name
    return plain_or_fasta(head)


def resembled_format(head: str) -> str | None:
    start = head[:_LOOKED_AT]
    for name, sign in _RESEMBLANCES.items():
        if re.search(rf"^[ \t]*(?:{sign})", start, re.MULTILINE):
            return name
    return None


def plain_or_fasta(head: str) -> str:
    return "fasta" if _FASTA.search(head) else "text"


def seems_phylip(head: str) -> bool:
    """Whether a name and a sequence or PAML's lone > follow the two numbers.

    A mismatch is then damage.
    """
    row = r"\s*\d.*\n\s*(\S+ +([A-Z?*.-]{10}[A-Z?*. -]*|(?i:[acgtun? -]{4,}))|>[ \t]*)$"
    return bool(re.match(row, head, re.MULTILINE))


def seems_paml(head: str) -> bool:
    """Whether the first row has a name of several words, two spaces, and then a sequence."""
    row = r"\s*\d.*\n\s*\S.*?(  |\t)\s*([A-Z?*.-]{4}[A-Z?*. -]*|[acgtun? -]{4,})$"
    return bool(re.match(row, head, re.MULTILINE))


def may_be_plain(head: str, request: Request) -> bool:
    """Whether a text that starts like PHYLIP could as well be a few words under two numbers."""
    if request.record is not None or (request.alphabet and not request.has_any_symbol(digits)):
        return False  # As plain text it would be an error.
    has_length_below_20 = re.match(r"\W*\d+\s+1?\d\b", head)
    return bool(has_length_below_20)


def is_all_symbols(head: str, request: Request) -> bool:
    """Whether a first line that could be the heading of a column could as well be sequence."""
    letters = "".join(head.split())
    if request.alphabet is None or not set(letters.upper()) <= set(request.alphabet.symbols):
        return False
    has_one_case = letters.isupper() or letters.islower()
    return has_one_case and not _is_named_like_a_table(request.name)


def other_kind(head: str, name: str, *, is_fasta: bool) -> OtherKind | None:
    """What a text is, if it seems not to be a sequence."""
    start = head[:_LOOKED_AT].lstrip("\n")
    signatures = _NOT_SEQUENCES if is_fasta else _NOT_SEQUENCES | _NOT_PLAIN
    for signature, (what, advice) in signatures.items():
        if re.match(signature, start, re.MULTILINE):
            return OtherKind(what, advice)
    if not is_fasta and _is_table(start, name):
        return OtherKind(
            "a table, or a sequence under a title", f"{_COPY}, or start its title with >"
        )
    return None


def _is_named_like_a_table(name: str) -> bool:
    return name.lower().endswith("sv")  # This is .csv or .tsv.


def _is_table(start: str, name: str) -> bool:
    lines = [line.strip() for line in start.split("\n") if line.strip() and line[0] != "#"][:20]
    # A title may stand above the columns, and a row may lack a cell. So most lines will do.
    most_lines = max(1, 0.6 * len(lines))
    if any(sum(separator in line for line in lines) >= most_lines for separator in ",;\t|"):
        return len(lines) > 1 or bool(re.fullmatch(r"\w+([,;\t|]\w+)+", lines[0]))
    return len(lines) >= 2 and _is_heading(lines[0], above=lines[1], name=name)


def _is_heading(first: str, *, above: str, name: str) -> bool:
    """Only its heading tells a table of one column from a sequence."""
    if not re.fullmatch('"?[A-Za-z*-]+"?', above):
        return False
    is_usual_heading = _COLUMN_HEADING.fullmatch(first)
    if is_usual_heading and (len(first) < len(above) or _is_named_like_a_table(name)):
        return True
    # Masked regions are written in lower case, so such a first line may be part of the sequence.
    is_masked = not is_usual_heading and re.fullmatch("[ac-ik-np-tv-y*-]+|(?i:[acgtun-]+)", first)
    return above.isupper() and not first.isupper() and not is_masked
