"""DNA's own ways to agree: on the other strand, and with wildcards."""

from fsmc.ir.operators.bases import Among
from fsmc.ir.operators.layers import Copy, Flip
from fsmc.ir.qubits import Qubits
from fsmc.problem import dna
from fsmc.problem.alphabet import Alphabet
from fsmc.strategies.builder import Builder


def reverse_complement(builder: Builder, string: Qubits, alphabet: Alphabet) -> Qubits:
    """A copy. It takes Toffolis only for an alphabet of more than bases, N and gaps."""
    width, complements = alphabet.width, dna.complements(alphabet)
    copy = builder.register("other_strand", string.size, "a reverse complement")
    if not dna.is_nucleic(alphabet):
        # The complement of a set of bases has its four bits in reverse, like the symbols.
        builder.add(Copy(string[::-1], copy))
        return copy
    source, planes = ([each[t::width] for t in range(width)] for each in (string, copy))
    planes = [plane[::-1] for plane in planes]
    builder.add(*(Copy(source[t], planes[t], negate=width == 2) for t in range(width)))

    def change(low: int, code: int, difference: int) -> None:
        """XOR the difference into each symbol whose bits from `low` up are those of the code."""
        zeros = [Flip(source[t]) for t in range(low, width) if not code >> t & 1]
        is_it = source[low]
        builder.add(*zeros)
        if width - low > 1:
            is_it = builder.register("is_code", is_it.size, f"1 where a symbol is like code {code}")
            builder.all_of(string[low:], is_it, "is_code", width - low, width)
        builder.add(*(Copy(is_it, planes[t]) for t in range(width) if difference >> t & 1), *zeros)

    if width > 2:
        change(2, 0, 3)  # the four bases
    for code, other in enumerate(complements[4:], 4):
        if other != code:
            change(0, code, code ^ other)
    return copy


def among(builder: Builder, text: Qubits, sets: Qubits, width: int) -> Qubits:
    """A qubit for each symbol, 1 where the text has a base of the pattern's set."""
    same = builder.register("same", sets.size // 4, "1 where a base is one that will do")
    nodes = builder.register("picked", text.size, "scratch: bits of the sets", scratch=True)
    builder.add(Among(text, sets, same, nodes, width))
    return same
