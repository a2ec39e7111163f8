"""Alphabets, and the codes that they give to symbols."""

from typing import NamedTuple

_ASCII_UPPER = {code: code - 32 for code in range(ord("a"), ord("z") + 1)}


class Alphabet(NamedTuple):
    """Symbols in the order of their codes. A named alphabet ignores case.

    So does a list that adds to dna, rna or protein, as "ACGTN" does, if it has no lower case.
    """

    symbols: str
    name: str | None = None

    @property
    def width(self) -> int:
        """Qubits per symbol."""
        return max(1, (len(self.symbols) - 1).bit_length())

    @property
    def ignores_case(self) -> bool:
        extends = any(
            self.symbols.startswith(NAMED[name].symbols) for name in ("dna", "rna", "protein")
        )
        return bool(self.name) or (extends and self.symbols == self.symbols.translate(_ASCII_UPPER))

    def fold(self, text: str) -> str:
        # Not str.upper: that turns some letters into two, and others into ASCII.
        return text.translate(_ASCII_UPPER) if self.ignores_case else text

    def bits(self, text: str) -> str:
        """The codes of `text` as 0s and 1s, each symbol's low bit first."""
        width = self.width
        return text.translate(
            {ord(s): format(code, f"0{width}b")[::-1] for code, s in enumerate(self.symbols)}
        )


NAMED = {
    name: Alphabet(symbols, name)
    for name, symbols in [
        ("binary", "01"),
        ("dna", "ACGT"),
        ("rna", "ACGU"),
        ("protein", "ACDEFGHIKLMNPQRSTVWY"),
    ]
}
