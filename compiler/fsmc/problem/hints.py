"""How to mend a string that does not fit its alphabet."""

import re

from fsmc.errors import shorten
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.dna import WILDCARDS, is_nucleic

_END_MARK = re.compile(r"\A\s*[35]['′’]-?|-?[35]['′’]\s*\Z")


def mending(
    alphabet: Alphabet, string: str, stranger: str, strangers: set[str], is_pattern: bool
) -> str:
    """A hint for a symbol that is not in the alphabet."""
    symbols = alphabet.symbols
    if symbols.lower() in NAMED:
        return f"quotes list the symbols; for the named one, write alphabet = {symbols}"
    if alphabet.ignores_case and (mark := _END_MARK.search(string)):
        turn = ", and write it backwards, from its 5' end" * string.lstrip().startswith("3")
        return f"{mark[0].strip()} marks an end, and is no symbol: remove both marks{turn}"
    if alphabet.ignores_case and stranger.isspace():
        return "white space is no part of a sequence: remove it"
    if alphabet.ignores_case and alphabet.name != "binary" and stranger.isdigit():
        return "position numbers are no part of a sequence: remove them"
    for name, ours, theirs in (("rna", "ACGT", "U"), ("dna", "ACGU", "T")):
        if symbols.startswith(ours) and stranger == theirs:
            return (
                f"{name.upper()} has {theirs} in place of {ours[-1]}. Write every {theirs} as "
                f"{ours[-1]}; or if both strings are {name.upper()}, set alphabet = {name}"
            )
    if alphabet.name == "iupac":
        return f"with wildcards, y holds only bases and the codes {WILDCARDS}"
    if stranger.swapcase() in symbols:
        return f"a listed alphabet keeps case, and this one has {stranger.swapcase()!r}: write that"
    wider = shorten(symbols + "".join(sorted(strangers)), 200)
    quoted = f"'{wider}'" if '"' in wider else f'"{wider}"'
    if is_pattern and is_nucleic(alphabet) and strangers <= set(WILDCARDS):
        return "to let each IUPAC code stand for its set of bases, add wildcards = iupac"
    if is_nucleic(alphabet) and stranger == "-":
        return f"remove the gaps; or to compare them like any other symbol, set alphabet = {quoted}"
    return f"positions count from 0. Mend the string, or allow the symbol: alphabet = {quoted}"
