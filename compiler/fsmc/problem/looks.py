"""What strings look like, for the hints and the refusals that concern DNA."""

from typing import NamedTuple

from fsmc.problem import dna
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.values import Input

# Without a named alphabet, a text counts as DNA or RNA if more than this share is bases and gaps.
_SHARE_OF_BASES = 0.7


class Looks(NamedTuple):
    x: str | Input
    y: str | Input | None
    alphabet: Alphabet

    def fourth_base(self) -> str | None:
        """T or U if the strings are DNA or RNA, by their alphabet or else by their letters."""
        if dna.is_nucleic(self.alphabet):
            return dna.fourth_base(self.alphabet)
        if not self.is_mostly_bases():
            return None
        letters = set(self.alphabet.symbols.upper())
        if "U" not in letters:
            return "T"
        return None if "T" in letters else "U"

    def is_mostly_bases(self) -> bool:
        """Whether an alphabet with no name has only IUPAC codes, and x few that are no base."""
        if self.alphabet.name or not isinstance(self.x, str):
            return False
        if not set(self.alphabet.symbols.upper()) <= {*dna.pairing("T"), "U"}:
            return False
        return sum(map(self.x.upper().count, "ACGTU-")) > _SHARE_OF_BASES * len(self.x)

    def alphabet_of_bases(self) -> Alphabet:
        """The alphabet that starts with the four bases, and has the strings' other letters."""
        letters = set("".join(each.upper() for each in (self.x, self.y) if isinstance(each, str)))
        named = NAMED["rna" if "U" in letters and "T" not in letters else "dna"]
        others = "".join(sorted(letters - set(named.symbols)))
        return Alphabet(named.symbols + others) if others else named

    def alphabet_line(self) -> str:
        alphabet = self.alphabet_of_bases()
        return (
            f"alphabet = {alphabet.name}" if alphabet.name else f'alphabet = "{alphabet.symbols}"'
        )

    def lines_to_add(self, key: str, value: str) -> str:
        """The line that sets a key for DNA, and one for the alphabet if that is needed too."""
        line = f"{key} = {value}"
        return line if dna.is_nucleic(self.alphabet) else f"{self.alphabet_line()} and {line}"

    def wildcards_in_y(self) -> list[str]:
        """The IUPAC codes for sets of bases that the pattern holds, if the strings are bases."""
        if not isinstance(self.y, str):
            return []
        if set(self.alphabet.symbols.upper()) <= set("ABCD"):
            return []  # Examples such as "aaab" use the first letters, and mean no base by them.
        letters = set(self.y.upper())
        codes = [code for code in dna.WILDCARDS if code in letters]
        fourth = self.fourth_base() if codes else None
        return codes if fourth and letters <= set(dna.pairing(fourth)) else []
