"""Guesses from its start what format a text has.

Plain text may hold anything, so a format is known by its structure and never by one word alone.
"""

import re
from string import digits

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
    "ig": r"(;.*\n)+(?!>)\S+[ \t]*\n(?=[A-Za-z?*$#.-]{10})([A-Za-z?*$#.-]*[ \t]*\n)*"
    r"[A-Za-z?*$#.-]*[12][ \t]*$",
    # Two numbers, and then a line with a letter, or PAML's lone >.
    "phylip": r"[ \t]*[1-9]\d{0,8}[ \t]+[1-9]\d{0,8}[ \tA-Z]*\n\s*(.*[A-Za-z]|>[ \t]*$)",
}
_FASTA = re.compile(r"^[^\S\n]*[\u200b-\u200f\u2060]*>", re.MULTILINE)


def guess_format(head: str) -> str:
    """A key of NAMES. "phylip" is only a candidate, as two numbers may open any text."""
    start = re.sub(r"\A\s*\n|[\u200b-\u200f\u2060]", "", head.replace("\xa0", " "))
    for name, signature in _SIGNATURES.items():
        if re.match(signature, start, re.MULTILINE):
            return name
    return plain_or_fasta(head)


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
