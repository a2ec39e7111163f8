"""Constructions with O(n) Toffolis. docs/circuits.md says why each is right."""

from fsmc.ir.operators.arithmetic import Add, FallsShort, Join, RunLength
from fsmc.ir.operators.base import Planes
from fsmc.ir.operators.layers import Copy, Flip, Product
from fsmc.ir.operators.scans import Ladder, WindowScan
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import Qubits
from fsmc.strategies import depth
from fsmc.strategies.builder import Builder
from fsmc.strategies.counts import lanes
from fsmc.strategies.question import Question


def construct(builder: Builder, question: Question) -> None:
    if question.d is None and question.one_window:
        measure_prefix(builder, question, borrow=False)
    elif question.d is None:
        _run_tree(builder, question)
    elif question.one_window or question.d == 1:
        depth.construct(
            builder, question
        )  # one tree over all the bits, which is the least there can be
    else:
        _scan(builder, question, question.d)


def _scan(builder: Builder, question: Question, d: int) -> None:
    """Groups of d + 1 windows at 2d Toffolis each, and a last group of fewer."""
    same = builder.equal_symbols(question)
    full, rest = divmod(question.n - d + 1, d + 1)
    groups = full + bool(rest)
    hit = (
        builder.register("hit", groups, "1 where a window of a group matches")
        if groups > 1
        else question.out
    )

    def scan(name: str, source: Qubits, out: Qubits, steps: int) -> None:
        run = builder.register(f"{name}run", out.size * (steps + 1), "run lengths, one-hot", True)
        found = builder.register(f"{name}found", out.size * steps, "steps of Horner's rule", True)
        builder.add(WindowScan(source, out, d, steps, run, found))

    if full:
        scan("", same[: full * (d + 1) + d - 1], hit[:full], d)
    last = same[full * (d + 1) :]
    if rest == 1:
        builder.all_of(last, hit[-1], "core")
    elif rest:
        parts = builder.register(
            "last", 2, "the last group: its windows' own symbols, and the shared"
        )
        scan("last_", last, parts[0], rest - 1)
        builder.all_of(last[rest - 1 : d], parts[1], "core")
        builder.add(Product(parts[0], parts[1], hit[-1]))
    if groups > 1:
        builder.any_of(hit, question.out)


def measure_prefix(builder: Builder, question: Question, borrow: bool) -> None:
    """One window with an open d: count the symbols that agree from its start, and compare."""
    x, bits = builder.equal_bits(question)
    length = builder.register(
        "run", question.d_bits, "how many symbols agree from the window's start"
    )
    if bits.size:
        rungs = x if borrow else builder.register("rungs", bits.size, "that number in unary")
        builder.add(RunLength(bits, length, rungs, question.width, borrow))
    builder.add(
        FallsShort(
            length.planes(question.d_bits), question.len_d.planes(question.d_bits), question.out
        ),
        Flip(question.out),
    )


def _run_tree(builder: Builder, question: Question) -> None:
    """Blocks of 1, 2, 4, ... symbols know the runs at their two ends, in binary.

    Where two blocks meet, the run across the seam is the sum of two of those, and is compared
    with d. Level i has n / 2^i numbers of i + 1 bits, which sums to O(n).
    """
    bits = question.d_bits
    # With a narrow d the tree stops early, and every seam of the top level is tried.
    topped = question.n >= 2**bits
    miss = builder.register(
        "miss", bits + topped, "1 where no run across a level's seams reaches d"
    )

    clear = builder.register("clear", bits - 1, "the high bits of d, inverted")
    small = builder.register("small", bits - 1, "1 at i where d is below 2^(i+1)")
    if bits > 1:
        builder.add(Copy(question.len_d[1:], clear, negate=True), Ladder(clear[::-1], small[::-1]))

    # An odd level gets one more block, in which nothing agrees.
    blocks = question.n + question.n % 2
    whole = builder.register("whole_0", blocks, "1 where a block of 1 agrees")
    builder.all_of(
        builder.equal_bits(question)[1], whole[: question.n], "same", question.width, question.width
    )
    heads: Planes = (whole,)
    tails: Planes = (whole,)
    for i in range(bits):
        pairs = blocks // 2
        left_tails, right_heads = lanes(tails, 0, 2, pairs), lanes(heads, 1, 2, pairs)
        if i + 1 < bits or topped:
            blocks = pairs + pairs % 2
            heads, tails = _merge(builder, i + 1, heads, tails, pairs, blocks)
        # The sum may wrap, when both blocks are full: then the next level sees that run.
        short = _seams(builder, question, i, left_tails, right_heads, wraps=True)
        if i + 1 < bits:
            reached = builder.register(f"reached_{i}", 1, "1 if a run reaches the low bits of d")
            builder.all_of(short, reached, f"short_{i}", negate=True)
            builder.add(Product(reached, small[i], miss[i], negate=True))
        else:
            builder.all_of(short, miss[i], f"short_{i}")
    if topped:
        again = builder.register("whole_again", blocks, "a copy, as each block is now at two seams")
        builder.add(Copy(tails[-1], again))
        left_tails, right_heads = (
            lanes((*tails[:-1], again), 0, 1, blocks - 1),
            lanes(heads, 1),
        )
        builder.all_of(
            _seams(builder, question, bits, left_tails, right_heads, wraps=False),
            miss[-1],
            "short_top",
        )
    builder.all_of(miss, question.out, "or", negate=True)


def _merge(
    builder: Builder, level: int, heads: Planes, tails: Planes, pairs: int, blocks: int
) -> tuple[Planes, Planes]:
    """The runs at the two ends of the blocks of `level`, from those of their halves."""
    whole = builder.register(f"whole_{level}", blocks, f"1 where a block of {2**level} agrees")
    builder.add(Product(heads[-1][::2], heads[-1][1::2], whole[:pairs]))
    merged = []
    for name, halves, near in (("head", heads, 0), ("tail", tails, 1)):
        role = f"the run at the {name} of each block, a bit plane after another"
        low = builder.register(f"{name}_{level}", level * blocks, role).planes(level)
        nearer, farther = lanes(halves, near, 2, pairs), lanes(halves, 1 - near, 2, pairs)
        builder.add(Join(nearer, farther, whole[:pairs], lanes(low, 0, 1, pairs)))
        merged.append((*low, whole))
    return merged[0], merged[1]


def _seams(
    builder: Builder, question: Question, level: int, tails: Planes, heads: Planes, wraps: bool
) -> Qubits:
    """A qubit for each seam: 1 where tail + head is below the bits of d that it can hold."""
    seams, count = heads[0].size, len(heads) - wraps
    carries = builder.planes(f"carry_{level}", count, seams, "carries", scratch=True)
    builder.add(Add(tails, heads, carries))
    total = heads if wraps else (*heads, carries[-1])
    limit = builder.register(f"limit_{level}", len(total) * seams, "copies of d").planes(len(total))
    builder.add(
        *(FanOut(question.len_d[t], plane) for t, plane in enumerate(limit[: question.d_bits]))
    )
    short = builder.register(f"short_{level}", seams, "1 where the run across a seam is too short")
    builder.add(FallsShort(total, limit, short))
    return short
