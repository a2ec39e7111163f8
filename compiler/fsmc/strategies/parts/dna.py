"""The comparisons that only DNA has: with the other strand, and with wildcards.

A wildcard has a qubit for each base:

    Y = C or T     A C G T
    str_y          0 1 0 1        reversed, 1 0 1 0 is R, its complement
    x holds T            ^        they agree
"""

from fsmc.ir.operators.dna import BaseInSet
from fsmc.ir.operators.elementary import Cnot, Not
from fsmc.ir.qubits import Qubits
from fsmc.problem import dna
from fsmc.problem.alphabet import Alphabet
from fsmc.strategies.builder import Builder


def reverse_complement(builder: Builder, string: Qubits, alphabet: Alphabet) -> Qubits:
    """A new register with the string's reverse complement.

    It takes Toffolis only if the alphabet has more than the bases, N and the gap.
    """
    copy = builder.register("other_strand", string.size, "a reverse complement")
    if not dna.is_nucleic(alphabet):
        # The symbols are sets of bases, and complementing a set reverses its four qubits. So one
        # reversal of all the qubits does both jobs.
        builder.add(Cnot(source=string[::-1], out=copy))
        return copy
    width = alphabet.width
    # A, C, G and T have the codes 0 to 3, so the complement of a base has both bits inverted.
    for t in range(width):
        builder.add(Cnot(source=string[t::width], out=copy[t::width][::-1], negate=width == 2))
    if width > 2:
        _xor_where_code(builder, string, copy, width=width, code=0, from_bit=2, change=0b11)
    for code, complement in enumerate(dna.complement_codes(alphabet)):
        if code >= 4 and complement != code:
            change = code ^ complement
            _xor_where_code(
                builder, string, copy, width=width, code=code, from_bit=0, change=change
            )
    return copy


def _xor_where_code(
    builder: Builder,
    string: Qubits,
    reversed_copy: Qubits,
    *,
    width: int,
    code: int,
    from_bit: int,
    change: int,
) -> None:
    """XOR `change` into the copy of each symbol that equals `code` from the bit `from_bit` up."""
    zero_bits = [t for t in range(from_bit, width) if not (code >> t) & 1]
    invert_zeros = [Not(string[t::width]) for t in zero_bits]
    builder.add(*invert_zeros)
    has_code = string[from_bit::width]
    if width - from_bit > 1:
        role = f"1 where a symbol's bits are those of the code {code}"
        has_code = builder.register("is_code", has_code.size, role)
        builder.all_of(
            string[from_bit:], out=has_code, name="is_code", width=width - from_bit, pitch=width
        )
    for t in range(width):
        if (change >> t) & 1:
            builder.add(Cnot(source=has_code, out=reversed_copy[t::width][::-1]))
    builder.add(*invert_zeros)


def bases_in_sets(builder: Builder, text: Qubits, sets: Qubits, *, width: int) -> Qubits:
    """A qubit for each symbol, which is 1 where the text's base is in the pattern's set."""
    same = builder.register("same", sets.size // 4, "1 where a base is in the pattern's set")
    nodes = builder.ancillas("picked", text.size, "the stages of a multiplexer")
    builder.add(BaseInSet(text=text, sets=sets, out=same, nodes=nodes, width=width))
    return same
