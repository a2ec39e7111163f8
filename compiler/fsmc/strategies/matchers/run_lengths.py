"""For a d that is a quantum input: measures the runs that agree, and compares them with d."""

from typing import NamedTuple

from fsmc.ir.operators.arithmetic import Add, JoinRuns, LessThan, RunLength
from fsmc.ir.operators.elementary import And, Cnot, Not
from fsmc.ir.operators.scans import ToffoliLadder
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import BitPlanes, Qubits, select
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import dirty_ancillas, equal_bits
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.recipe import Ancillas


def applies(question: Question) -> bool:
    return question.d is None and not question.has_mask


def match(builder: Builder, question: Question) -> None:
    if question.has_one_window:
        from_the_start(builder, question, Ancillas.CLEAN)
    else:
        _anywhere(builder, question)


def from_the_start(builder: Builder, question: Question, ancillas: Ancillas) -> None:
    """For one window: count the symbols that agree from its start on."""
    bits = equal_bits(builder, question)
    role = "how many symbols agree from the window's start on"
    length = builder.register("run", question.d_bits, role)
    if bits.size:
        dirty = ancillas is Ancillas.DIRTY
        if dirty:
            rungs = dirty_ancillas(question)
        else:
            rungs = builder.register("rungs", bits.size, "that number in unary")
        builder.add(
            RunLength(bits=bits, out=length, rungs=rungs, width=question.width, dirty=dirty)
        )
    builder.add(
        LessThan(a=length.as_number(), b=question.len_d.as_number(), out=question.out),
        Not(question.out),
    )


class _Blocks(NamedTuple):
    """For each block of one level, the length of the run at its start and of that at its end.

    The top bit of either length says that the whole block agrees, so the two share that plane.
    """

    heads: BitPlanes
    tails: BitPlanes

    @property
    def whole(self) -> Qubits:
        return self.heads[-1]


def _anywhere(builder: Builder, question: Question) -> None:
    """For a window anywhere: build a tree of blocks of 1, 2, 4, ... symbols.

    Where two blocks meet, the run across that boundary is the tail of one plus the head of the
    other, and it is compared with d. Level i has n / 2^i numbers of i + 1 bits, which sums to O(n).
    """
    levels = question.d_bits
    # If d has few bits, the tree stops before its root. All boundaries of its top are then tried.
    stops_early = question.n >= 2**levels
    role = "1 where no run across the boundaries of a level is as long as d"
    misses = builder.register("miss", levels + 1 if stops_early else levels, role)
    d_is_small = _high_bits_are_zero(builder, question.len_d)

    blocks = _single_symbols(builder, question)
    for level in range(levels):
        tails = select(blocks.tails, slice(0, None, 2))
        heads = select(blocks.heads, slice(1, None, 2))
        is_last = level == levels - 1
        if stops_early or not is_last:
            blocks = _merged(builder, blocks, level=level + 1)
        # If both blocks agree throughout, the sum wraps around. The next level sees that run.
        short = _too_short(builder, question, tails, heads, level=level, wraps=True)
        if is_last:
            builder.all_of(short, out=misses[level], name=f"short_{level}")
        else:
            role = "1 if some run is as long as the low bits of d"
            reached = builder.register(f"reached_{level}", 1, role)
            builder.all_of(short, out=reached, name=f"short_{level}", negate=True)
            builder.add(And(a=reached, b=d_is_small[level], out=misses[level], negate=True))
    if stops_early:
        _try_every_boundary(builder, question, blocks, out=misses[-1])
    builder.all_of(misses, out=question.out, name="or", negate=True)


def _high_bits_are_zero(builder: Builder, len_d: Qubits) -> Qubits:
    """Qubit i is 1 if d is below 2^(i+1)."""
    inverted = builder.register("clear", len_d.size - 1, "the high bits of d, inverted")
    small = builder.register("small", len_d.size - 1, "qubit i is 1 if d is below 2^(i+1)")
    if len_d.size > 1:
        builder.add(
            Cnot(source=len_d[1:], out=inverted, negate=True),
            ToffoliLadder(bits=inverted[::-1], out=small[::-1]),
        )
    return small


def _rounded_up_to_even(count: int) -> int:
    """A level with an odd number of blocks gets one more, in which nothing agrees."""
    return count + count % 2


def _single_symbols(builder: Builder, question: Question) -> _Blocks:
    whole = builder.register("whole_0", _rounded_up_to_even(question.n), "1 where a symbol agrees")
    bits = equal_bits(builder, question)
    builder.all_of(bits, out=whole[: question.n], name="same", width=question.width)
    return _Blocks(heads=(whole,), tails=(whole,))


def _merged(builder: Builder, halves: _Blocks, *, level: int) -> _Blocks:
    """The blocks of a level, from those of the level below."""
    pairs = halves.whole.size // 2
    count = _rounded_up_to_even(pairs)
    whole = builder.register(f"whole_{level}", count, f"1 where a block of {2**level} agrees")
    builder.add(And(a=halves.whole[::2], b=halves.whole[1::2], out=whole[:pairs]))

    def join(name: str, near: BitPlanes, far: BitPlanes) -> BitPlanes:
        role = f"the length of the run at the {name} of each block, one bit plane after another"
        low_bits = builder.numbers(f"{name}_{level}", role, count=count, bits=level)
        out = select(low_bits, slice(pairs))
        builder.add(JoinRuns(near=near, far=far, both_full=whole[:pairs], out=out))
        return (*low_bits, whole)

    first = slice(0, None, 2)
    second = slice(1, None, 2)
    heads = join("head", near=select(halves.heads, first), far=select(halves.heads, second))
    tails = join("tail", near=select(halves.tails, second), far=select(halves.tails, first))
    return _Blocks(heads, tails)


def _try_every_boundary(builder: Builder, question: Question, top: _Blocks, *, out: Qubits) -> None:
    """out = no run across any boundary between the top blocks is as long as d."""
    # Each block is now at two boundaries, so its head and its tail cannot share their top bit.
    whole = builder.register("whole_again", top.whole.size, "a second copy of the last of those")
    builder.add(Cnot(source=top.whole, out=whole))
    tails = select((*top.tails[:-1], whole), slice(-1))
    heads = select(top.heads, slice(1, None))
    short = _too_short(builder, question, tails, heads, level=question.d_bits, wraps=False)
    builder.all_of(short, out=out, name="short_top")


def _too_short(
    builder: Builder,
    question: Question,
    tails: BitPlanes,
    heads: BitPlanes,
    *,
    level: int,
    wraps: bool,
) -> Qubits:
    """A qubit for each boundary: 1 where tail + head is below as many low bits of d as it has."""
    count = heads[0].size
    carries = builder.numbers(
        f"carry_{level}",
        "ancillas: the carries of the sums",
        count=count,
        bits=len(heads) - 1 if wraps else len(heads),
        in_drawing=False,
    )
    builder.add(Add(a=tails, b=heads, carries=carries))
    total = heads if wraps else (*heads, carries[-1])
    copies_of_d = builder.numbers(f"limit_{level}", "copies of d", count=count, bits=len(total))
    for t, plane in enumerate(copies_of_d[: question.d_bits]):
        builder.add(FanOut(control=question.len_d[t], out=plane))
    role = "1 where the run across a boundary is too short"
    short = builder.register(f"short_{level}", count, role)
    builder.add(LessThan(a=total, b=copies_of_d, out=short))
    return short
