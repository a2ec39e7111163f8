"""How to mend a string that does not fit its alphabet."""

from fsmc.errors import shorten
from fsmc.problem.alphabet import NAMED, Alphabet


def mending(alphabet: Alphabet, stranger: str, strangers: set[str]) -> str:
    """A hint for a symbol that is not in the alphabet."""
    symbols = alphabet.symbols
    if symbols.lower() in NAMED:
        return f"quotes list the symbols; for the named one, write alphabet = {symbols}"
    for name, ours, theirs in (("rna", "ACGT", "U"), ("dna", "ACGU", "T")):
        if symbols.startswith(ours) and stranger == theirs:
            return (
                f"{name.upper()} has {theirs} in place of {ours[-1]}. Write every {theirs} as "
                f"{ours[-1]}; or if both strings are {name.upper()}, set alphabet = {name}"
            )
    if stranger.swapcase() in symbols:
        return f"a listed alphabet keeps case, and this one has {stranger.swapcase()!r}: write that"
    wider = shorten(symbols + "".join(sorted(strangers)), 200)
    quoted = f"'{wider}'" if '"' in wider else f'"{wider}"'
    return f"positions count from 0. Mend the string, or allow the symbol: alphabet = {quoted}"
