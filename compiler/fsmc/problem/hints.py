"""How to fix a string that does not fit its alphabet."""

import re

from fsmc.problem import dna
from fsmc.problem.alphabet import Alphabet
from fsmc.wording import shorten

# The marks around a primer, as in 5'-GATTACA-3'.
_END_MARK = re.compile(r"\A\s*[35]['′’]-?|-?[35]['′’]\s*\Z")


def hint_for_unknown_symbol(
    alphabet: Alphabet, string: str, *, first: str, unknown: set[str], is_pattern: bool
) -> str:
    """`unknown` holds the string's symbols that the alphabet lacks, and `first` is one of them."""
    symbols = alphabet.symbols
    if alphabet.ignores_case and (hint := _hint_for_pasted_sequence(alphabet, string, first)):
        return hint
    if dna.is_nucleic(alphabet) and {first, dna.fourth_base(alphabet)} == {"T", "U"}:
        fourth = dna.fourth_base(alphabet)
        name = "rna" if first == "U" else "dna"
        return (
            f"{name.upper()} has {first} in place of {fourth}. Write every {first} as "
            f"{fourth}; or if both strings are {name.upper()}, set alphabet = {name}"
        )
    if alphabet.name == "iupac":
        return f"with wildcards, y holds only bases and the codes {dna.WILDCARDS}"
    if first.swapcase() in symbols:
        return f"a listed alphabet keeps case, and this one has {first.swapcase()!r}: write that"
    if is_pattern and dna.is_nucleic(alphabet) and unknown <= set(dna.WILDCARDS):
        return "to let each IUPAC code stand for its set of bases, add wildcards = iupac"
    wider = shorten(symbols + "".join(sorted(unknown)), 200)
    quoted = f"'{wider}'" if '"' in wider else f'"{wider}"'
    if dna.is_nucleic(alphabet) and first == "-":
        return f"remove the gaps; or to compare them like any other symbol, set alphabet = {quoted}"
    return f"positions count from 0. Fix the string, or allow the symbol: alphabet = {quoted}"


def _hint_for_pasted_sequence(alphabet: Alphabet, string: str, symbol: str) -> str | None:
    """A sequence that is copied from a paper or a database brings its formatting along."""
    if mark := _END_MARK.search(string):
        hint = f"{mark[0].strip()} marks an end, and is not a symbol: remove both marks"
        if string.lstrip().startswith("3"):
            hint += ", and write it backwards, from its 5' end"
        return hint
    if symbol.isspace():
        return "white space is not part of a sequence: remove it"
    if symbol.isdigit() and alphabet.name != "binary":
        return "position numbers are not part of a sequence: remove them"
    return None
