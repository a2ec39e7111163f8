"""Alphabets, and the binary codes that they give to symbols."""

from typing import NamedTuple

BIOLOGICAL = ("dna", "rna", "protein")
_ASCII_UPPER = {code: code - 32 for code in range(ord("a"), ord("z") + 1)}


class Alphabet(NamedTuple):
    """The symbols in the order of their codes. `name` is None if the user listed them."""

    symbols: str
    name: str | None = None

    @property
    def width(self) -> int:
        """The qubits that one symbol takes."""
        return max(1, (len(self.symbols) - 1).bit_length())

    @property
    def ignores_case(self) -> bool:
        """Named alphabets do. So does a list in upper case that extends one, such as "ACGTN"."""
        if self.name:
            return True
        extends_one = any(self.symbols.startswith(NAMED[name].symbols) for name in BIOLOGICAL)
        return extends_one and self.symbols == self.symbols.translate(_ASCII_UPPER)

    def in_own_case(self, text: str) -> str:
        # str.upper will not do: it turns some letters into two, and others into ASCII.
        return text.translate(_ASCII_UPPER) if self.ignores_case else text

    def bits(self, text: str) -> str:
        """The codes of `text` as 0s and 1s, with each symbol's lowest bit first."""
        # A translation into single characters is ten times as fast as one into whole codes.
        digits = bytearray(len(text) * self.width)
        for t in range(self.width):
            bit_of = {ord(symbol): str(code >> t & 1) for code, symbol in enumerate(self.symbols)}
            digits[t :: self.width] = text.translate(bit_of).encode()
        return digits.decode()


NAMED = {
    "binary": Alphabet("01", "binary"),
    "dna": Alphabet("ACGT", "dna"),
    "rna": Alphabet("ACGU", "rna"),
    "protein": Alphabet("ACDEFGHIKLMNPQRSTVWY", "protein"),
}
