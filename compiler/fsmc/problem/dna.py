"""Bases, the IUPAC codes for sets of them, and their complements."""

from functools import cache

from fsmc.problem.alphabet import Alphabet

WILDCARDS = "RYSWKMBDHVN"
# Bit t of a letter's place says that the base of code t will do. No base will do for a gap.
_SETS = "-ACMGRSVTWYHKDBN"


def is_nucleic(alphabet: Alphabet) -> bool:
    return alphabet.symbols.startswith(("ACGT", "ACGU"))


def sets_of(alphabet: Alphabet) -> Alphabet:
    """The alphabet of a pattern with wildcards."""
    return Alphabet(_SETS.replace("T", alphabet.symbols[3]), "iupac")


def written_sets(alphabet: Alphabet) -> Alphabet:
    """What such a pattern may be written in: with a gap only if the alphabet has one."""
    return Alphabet(sets_of(alphabet).symbols["-" not in alphabet.symbols :], "iupac")


@cache
def pairing(fourth: str) -> dict[str, str]:
    """Each letter's complement, where the `fourth` base is T or U. It reverses a set's bits."""
    sets = _SETS.replace("T", fourth)
    return {letter: sets[int(f"{code:04b}"[::-1], 2)] for code, letter in enumerate(sets)}


def reverse_complement(text: str, fourth: str) -> str:
    """It keeps case, and any symbol that has no complement."""
    pairs = dict(pairing(fourth))
    pairs |= {letter.lower(): other.lower() for letter, other in pairs.items()}
    return text.translate(str.maketrans(pairs))[::-1]


def unpaired(alphabet: Alphabet) -> dict[str, str]:
    """The symbols whose complement the alphabet lacks, with that complement."""
    pairs = pairing(_fourth(alphabet))
    return {s: pairs[s] for s in alphabet.symbols if pairs.get(s, s) not in alphabet.symbols}


def complements(alphabet: Alphabet) -> list[int]:
    """For each code, that of its complement, which is its own unless IUPAC gives it one.

    A complement that the alphabet lacks is a code that is no symbol, so it agrees with none.
    """
    symbols, pairs = alphabet.symbols, pairing(_fourth(alphabet))
    codes = [symbols.find(pairs.get(symbol, symbol)) for symbol in symbols]
    rest = range(len(symbols), 2**alphabet.width)
    return [*(code if code >= 0 else len(symbols) for code in codes), *rest]


def _fourth(alphabet: Alphabet) -> str:
    return alphabet.symbols[3 if is_nucleic(alphabet) else _SETS.index("T")]
