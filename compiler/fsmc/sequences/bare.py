"""Says what a bare sequence is, for the formats in which nothing else marks one: text and FASTA.

It is lines of letters, or lines of bits. The letters may have gaps and stops among them, and may
be in blocks or in both cases. A title or a remark is letters too, so a line that is short or has
spaces must also fit in with the line beside it.
"""

import re

from fsmc.problem.dna import WILDCARDS

_MARKS = "-.*?~_!"
_BASES = f"ACGTUNacgtun{_MARKS}"
_IUPAC = f"{_BASES}{WILDCARDS}{WILDCARDS.lower()}Xx"
_AMINO_ACIDS = f"ABCDEFGHIKLMNPQRSTVWXYZ{_MARKS}"
_WITHOUT_MARKS = str.maketrans("", "", f"{_MARKS} ")
_BLOCKS_OF_TEN = re.compile(r"(\S{10} +)+\S{1,10}")
# No title of one word is this long, and a sequence that is wrapped has longer lines.
_LONGEST_WORD = 30
_FEWEST_TELLING_BASES = 8


def is_plainly_bare(text: str, *, above: str = "") -> bool:
    """A quick test for the usual cases: only bases, or letters in long lines of one width."""
    if not text.isascii() or "!" in text:
        return False
    others = text.encode().translate(None, f"{_BASES}\n".encode())
    if not others.isalpha():
        return not others
    text = text.strip("\n")
    width = text.find("\n")
    if width <= _LONGEST_WORD:
        return False
    line_ends = text[width :: width + 1]
    if line_ends.strip("\n") or len(line_ends) != text.count("\n"):
        return False
    first = text[: 2 * width + 1].split("\n")
    *_, second_last, last = text[-2 * width - 2 :].split("\n")
    is_first_foreign = first_foreign_line(first, above=above) is not None
    return not is_first_foreign and first_foreign_line([last], above=second_last) is None


def could_be_a_sequence(line: str) -> bool:
    """Whether a line that stands alone is bases, bits or a protein, and not a caption."""
    if _is_of(re.sub(r"[\s\d]", "", line), _BASES) and re.search("[A-Za-z]", line):
        return True
    is_one_run = bool(re.fullmatch(r"[A-Z][A-Z*-]*|[01]{4,}|[A-Za-z*-]{30,}", line))
    return is_one_run or (_is_letters(line) and bool(_BLOCKS_OF_TEN.fullmatch(line)))


def first_foreign_line(lines: list[str], *, above: str = "") -> int | None:
    """The place of the first line that is no part of a bare sequence. No line may be blank.

    `above` is the line before the first.
    """
    if not lines:
        return None
    if re.fullmatch(f"[{_MARKS} 01]*[01][{_MARKS} 01]*", lines[0]):
        return next((k for k, line in enumerate(lines) if line.strip(f"01 {_MARKS}")), None)
    for place, line in enumerate(lines):
        if len(line) > _LONGEST_WORD and line.isalpha() and line.isupper():
            continue
        above = lines[place - 1] if place else above
        below = lines[place + 1] if place + 1 < len(lines) else ""
        if not _is_letters(line) or _is_words(line, above=above, below=below):
            return place
    return None


def _is_words(line: str, *, above: str, below: str) -> bool:
    if _is_of(line, _BASES) or _BLOCKS_OF_TEN.fullmatch(line):
        return False
    # Only the last line of a sequence is usually shorter than the others.
    is_short = len(line) < len(below)
    if _is_surely_bases(above) or _is_surely_bases(below):
        return not _is_of(line, _IUPAC) or (is_short and len(line) <= _FEWEST_TELLING_BASES)
    if " " in line:
        return not (_is_of(line, _AMINO_ACIDS) or _is_of(line, _IUPAC))
    if not below or len(line) > _LONGEST_WORD:
        return False
    has_the_case_below = line.isupper() == below.isupper() and line.islower() == below.islower()
    if is_short:
        return not (has_the_case_below and _is_of((line + below).upper(), _AMINO_ACIDS))
    # A column of peptides may well be as wide as its heading.
    is_a_heading = bool(re.fullmatch("[A-Z][a-z]{3,15}|peptide|sequence", line))
    return is_a_heading and not above and not has_the_case_below


def _is_surely_bases(line: str) -> bool:
    """A protein may have a run of gaps, or of A or G, but hardly a line like this."""
    if not _is_of(line, _BASES):
        return False
    letters = line.translate(_WITHOUT_MARKS).upper()
    return len(letters) >= _FEWEST_TELLING_BASES and len(set(letters)) > 2


def _is_letters(line: str) -> bool:
    letters = line.translate(_WITHOUT_MARKS)
    return not letters or letters.isalpha()


def _is_of(line: str, symbols: str) -> bool:
    return not line.strip(f"{symbols} ")
