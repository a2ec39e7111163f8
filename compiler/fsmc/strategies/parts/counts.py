"""Arithmetic on counts of differences. docs/circuits.md has worked examples."""

from fsmc.ir.operators.arithmetic import Add, LessThan
from fsmc.ir.operators.counting import CarrySaveAdd, SaturatingSubtract
from fsmc.ir.operators.elementary import Load, Not
from fsmc.ir.qubits import NOTHING, BitPlanes, Qubits, select
from fsmc.strategies.builder import Builder

_FIRST_OF_PAIRS = slice(0, None, 2)
_SECOND_OF_PAIRS = slice(1, None, 2)


def at_most(builder: Builder, bits: Qubits, limit: int, *, out: Qubits) -> None:
    """out = (the Hamming weight of bits <= limit), for a limit below their number.

    Let the limit have r bits. The weight is within it exactly if weight + (2^r - 1 - limit) still
    has r bits. So only r levels are added up, and no carry may leave the last.
    """
    levels = limit.bit_length()
    _, overflow = _add_bits(builder, bits, levels=levels, plus=2**levels - 1 - limit)
    builder.add(Not(overflow))
    builder.all_of(overflow, out=out, name="within")


def hamming_weight(builder: Builder, bits: Qubits) -> BitPlanes:
    """How many of the bits are 1. They are left as garbage."""
    weight, _ = _add_bits(builder, bits, levels=bits.size.bit_length(), plus=0)
    return weight


def _add_bits(
    builder: Builder, bits: Qubits, *, levels: int, plus: int
) -> tuple[BitPlanes, Qubits]:
    """The low bits of sum(bits) + plus, and the carries that leave those."""
    digits = []
    for level in range(levels):
        one = (plus >> level) & 1
        role = f"the carries of a count, each worth {2 ** (level + 1)}"
        carries = builder.register(f"carries_{level}", (bits.size + one) // 2, role)
        if carries.size:
            builder.add(CarrySaveAdd(bits=bits, carries=carries, plus_one=bool(one)))
        digits.append(bits[-1])
        bits = carries
    return tuple(digits), bits


def deepest_fall(builder: Builder, *, falls: Qubits, rises: Qubits, at_most: int) -> BitPlanes:
    """How far below its start a count gets, if it goes down by falls[0], up by rises[0], and so on.

    A rise and a later fall cancel, as brackets do. So any stretch of steps comes to one fall and
    then one rise, neither above `at_most`. Neighbouring stretches are merged in a tree, whose level
    i has n / 2^i numbers of i bits. That is O(n) ANDs.

    The last rise cannot matter, so `rises` is one shorter than `falls`.
    """
    fall: BitPlanes = (falls,)
    rise: BitPlanes = (rises,)
    for level in range((falls.size - 1).bit_length()):
        bits = len(fall)
        pairs = fall[0].size // 2
        role = "what is left of a rise after the next fall"
        remainder = builder.numbers(f"left_{level}", role, count=pairs, bits=bits)
        carries = _carries(builder, f"larger_{level}", count=pairs, bits=bits)
        later_fall = select(fall, _SECOND_OF_PAIRS)
        builder.add(
            SaturatingSubtract(
                rise=select(rise, _FIRST_OF_PAIRS),
                fall=later_fall,
                remainder=remainder,
                carries=carries,
            )
        )
        widen = bits < at_most.bit_length()
        fall = add(builder, f"fall_{level}", select(fall, _FIRST_OF_PAIRS), later_fall, widen=widen)
        rise = add(
            builder,
            f"rise_{level}",
            select(rise, _SECOND_OF_PAIRS),
            remainder,
            widen=widen,
            carry_in=carries[-1],
        )
    return fall


def add(
    builder: Builder,
    name: str,
    totals: BitPlanes,
    summands: BitPlanes,
    *,
    widen: bool,
    carry_in: Qubits = NOTHING,
) -> BitPlanes:
    """Add each summand to its total, in place. A total without a summand stays as it is.

    With `widen`, the totals get one more bit. The summands are left as garbage.
    """
    count = min(totals[0].size, summands[0].size)
    carries = _carries(builder, f"{name}_carries", count=count, bits=len(totals) - 1)
    top: BitPlanes = ()
    if widen:
        top = builder.numbers(name, "the top bit of each sum", count=totals[0].size, bits=1)
    if count:
        paired = slice(count)
        builder.add(
            Add(
                a=select(summands, paired),
                b=select(totals, paired),
                carries=select((*carries, *top), paired),
                carry_in=carry_in[paired],
            )
        )
    return (*totals, *top)


def _carries(builder: Builder, name: str, *, count: int, bits: int) -> BitPlanes:
    return builder.numbers(name, "ancillas: carries", count=count, bits=bits, in_drawing=False)


def constant(builder: Builder, value: int) -> BitPlanes:
    qubits = builder.register("limit", value.bit_length(), f"the number {value}")
    builder.add(Load(target=qubits, bits=format(value, "b")[::-1]))
    return qubits.as_number()


def equally_wide(builder: Builder, a: BitPlanes, b: BitPlanes) -> tuple[BitPlanes, BitPlanes]:
    """Two numbers, with zeros above the shorter."""
    missing = abs(len(a) - len(b))
    zeros = builder.numbers("zeros", "zeros above a number", count=1, bits=missing)
    return ((*a, *zeros), b) if len(a) < len(b) else (a, (*b, *zeros))


def at_least(builder: Builder, value: BitPlanes, limit: BitPlanes, *, out: Qubits) -> None:
    """out = (value >= limit). Both are left as garbage."""
    value, limit = equally_wide(builder, value, limit)
    builder.add(LessThan(a=value, b=limit, out=out), Not(out))
