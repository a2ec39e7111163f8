"""Refuses strings that, taken letter by letter, would answer another question than was meant.

Listing an alphabet says that the letters are meant as they stand, so it is always a way out.
"""

import re
from collections.abc import Callable, Mapping

from fsmc.problem.alphabet import Alphabet
from fsmc.problem.looks import Looks
from fsmc.problem.values import Input, InstanceError
from fsmc.wording import shorten

_SEQUENCE_FILE = re.compile(
    r"(?i).+\.(fa|fasta|fna|faa|fq|fastq|gb|gbk|embl|2bit|txt|seq)(\.[gbxz2]+)?"
)
_LONGEST_FILE_NAME = 255


def require_symbols(key: str, text: str, is_file: Callable[[str], bool]) -> None:
    """Refuse a call, or the name of a file, that is given as the string itself."""
    if len(text) > _LONGEST_FILE_NAME:
        return
    # A short word or a few bases may well be the name of some file by chance.
    could_be_a_name = len(text) > 3 and not re.fullmatch(r"(?i)[acgtun01-]+", text)
    if re.fullmatch(r"(?i)input\(\d*\)|(file|revcomp)\(.*\).*", text):
        what, advice = "a call", "drop the quotes around it"
    elif _SEQUENCE_FILE.fullmatch(text) or (could_be_a_name and is_file(text)):
        what, advice = "the name of a file", f'to read it, an .fsm file says {key} = file("{text}")'
    else:
        return
    raise InstanceError(
        key,
        f'{key} = "{shorten(text)}" is {what}, and would be taken letter by letter',
        f"{advice}; or if these symbols are meant, list the alphabet",
    )


def require_no_markup(key: str, text: str) -> None:
    """Refuse bases that still have the blanks or the numbers with which they were copied."""
    if re.search("[^ACGTUNacgtun\\W\\d]", text) or not re.search("[ACGTUN]{4}|[acgtun]{8}", text):
        return
    if found := re.search(r"[\s\d\xad\u200b-\u200f\u2060\ufeff]", text):
        raise InstanceError(
            key,
            f"{key} is bases with {found[0]!r} among them, which would be compared like a base",
            "keep the bases alone; or if it is meant as a symbol, list the alphabet",
            found.start(),
        )


def require_one_spelling(strings: Mapping[str, str | Input], inferred: Alphabet) -> None:
    """Refuse bases that are written in two ways, which an inferred alphabet would tell apart."""
    letters = set(inferred.symbols.upper())
    has_two_cases = len(letters) < len(inferred.symbols)
    if not has_two_cases and not {"T", "U"} <= letters:
        return
    looks = Looks(strings["x"], strings.get("y"), inferred)
    if not (letters <= set("ACGTUN-") or looks.is_mostly_bases()):
        return
    key = list(strings)[-1]
    as_they_are = f'or to tell them apart, list the alphabet: alphabet = "{inferred.symbols}"'
    fourths = [set(str(string).upper()) & set("TU") for string in strings.values()]
    if fourths in ([{"T"}, {"U"}], [{"U"}, {"T"}]):
        message = "one string has U and the other T, which would not match"
        raise InstanceError(key, message, f"write both with T, or both with U; {as_they_are}")
    if has_two_cases:
        message = "the bases are in upper and in lower case, which would not match"
        raise InstanceError(key, message, f"{looks.alphabet_line()} ignores case; {as_they_are}")


def require_no_wildcards(looks: Looks) -> None:
    if codes := looks.wildcards_in_y():
        raise InstanceError(
            "y",
            f"{' and '.join(codes)} in y could be a set of bases, or a symbol like any other",
            "for sets of bases, add wildcards = iupac; for symbols, wildcards = none",
        )
