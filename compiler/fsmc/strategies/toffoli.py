"""Constructions with O(n) Toffolis. docs/circuits.md says why each is right."""

from fsmc.ir.operators import (
    Add,
    Copy,
    FallsShort,
    FanOut,
    Flip,
    Join,
    Ladder,
    Planes,
    Product,
    RunLength,
    WindowScan,
)
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.strategies import depth
from fsmc.strategies.builder import Builder


def construct(b: Builder) -> None:
    if b.d is None and b.one_window:
        measure_prefix(b, borrow=False)
    elif b.d is None:
        _run_tree(b)
    elif b.one_window or b.d == 1:
        depth.construct(b)  # one tree over all the bits, which is the least there can be
    else:
        _scan(b, b.d)


def _scan(b: Builder, d: int) -> None:
    """Groups of d + 1 windows at 2d Toffolis each, and a last group of fewer."""
    same = b.equal_symbols()
    full, rest = divmod(b.n - d + 1, d + 1)
    groups = full + bool(rest)
    hit = b.register("hit", groups, "1 where a window of a group matches") if groups > 1 else b.out

    def scan(name: str, source: Qubits, out: Qubits, steps: int) -> None:
        run = b.register(f"{name}run", out.size * (steps + 1), "run lengths, one-hot", True)
        found = b.register(f"{name}found", out.size * steps, "steps of Horner's rule", True)
        b.add(WindowScan(source, out, d, steps, run, found))

    if full:
        scan("", same[: full * (d + 1) + d - 1], hit[:full], d)
    last = same[full * (d + 1) :]
    if rest == 1:
        b.all_of(last, hit[-1], "core")
    elif rest:
        parts = b.register("last", 2, "the last group: its windows' own symbols, and the shared")
        scan("last_", last, parts[0], rest - 1)
        b.all_of(last[rest - 1 : d], parts[1], "core")
        b.add(Product(parts[0], parts[1], hit[-1]))
    if groups > 1:
        b.any_of(hit, b.out)


def measure_prefix(b: Builder, borrow: bool) -> None:
    """One window with an open d: count the symbols that agree from its start, and compare."""
    x, bits = b.equal_bits()
    length = b.register("run", b.d_bits, "how many symbols agree from the window's start")
    if bits.size:
        rungs = x if borrow else b.register("rungs", bits.size, "that number in unary")
        b.add(RunLength(bits, length, rungs, b.width, borrow))
    b.add(FallsShort(length.planes(b.d_bits), b.len_d.planes(b.d_bits), b.out), Flip(b.out))


def _run_tree(b: Builder) -> None:
    """Blocks of 1, 2, 4, ... symbols know the runs at their two ends, in binary.

    Where two blocks meet, the run across the seam is the sum of two of those, and is compared
    with d. Level i has n / 2^i numbers of i + 1 bits, which sums to O(n).
    """
    bits = b.d_bits
    # With a narrow d the tree stops early, and every seam of the top level is tried.
    topped = b.n >= 2**bits
    miss = b.register("miss", bits + topped, "1 where no run across a level's seams reaches d")

    clear = b.register("clear", bits - 1, "the high bits of d, inverted")
    small = b.register("small", bits - 1, "1 at i where d is below 2^(i+1)")
    if bits > 1:
        b.add(Copy(b.len_d[1:], clear, negate=True), Ladder(clear[::-1], small[::-1]))

    # An odd level gets one more block, in which nothing agrees.
    blocks = b.n + b.n % 2
    whole = b.register("whole_0", blocks, "1 where a block of 1 agrees")
    b.all_of(b.equal_bits()[1], whole[: b.n], "same", b.width, b.width)
    heads: Planes = (whole,)
    tails: Planes = (whole,)
    for i in range(bits):
        pairs = blocks // 2
        left_tails, right_heads = _part(tails, 0, pairs, 2), _part(heads, 1, pairs, 2)
        if i + 1 < bits or topped:
            blocks = pairs + pairs % 2
            heads, tails = _merge(b, i + 1, heads, tails, pairs, blocks)
        # The sum may wrap, when both blocks are full: then the next level sees that run.
        short = _seams(b, i, left_tails, right_heads, wraps=True)
        if i + 1 < bits:
            reached = b.register(f"reached_{i}", 1, "1 if a run reaches the low bits of d")
            b.all_of(short, reached, f"short_{i}", negate=True)
            b.add(Product(reached, small[i], miss[i], negate=True))
        else:
            b.all_of(short, miss[i], f"short_{i}")
    if topped:
        again = b.register("whole_again", blocks, "a copy, as each block is now at two seams")
        b.add(Copy(tails[-1], again))
        left_tails, right_heads = (
            _part((*tails[:-1], again), 0, blocks - 1),
            _part(heads, 1, blocks),
        )
        b.all_of(_seams(b, bits, left_tails, right_heads, wraps=False), miss[-1], "short_top")
    b.all_of(miss, b.out, "or", negate=True)


def _part(planes: Planes, first: int, count: int, step: int = 1) -> Planes:
    return tuple(plane[first::step][:count] for plane in planes)


def _merge(
    b: Builder, level: int, heads: Planes, tails: Planes, pairs: int, blocks: int
) -> tuple[Planes, Planes]:
    """The runs at the two ends of the blocks of `level`, from those of their halves."""
    whole = b.register(f"whole_{level}", blocks, f"1 where a block of {2**level} agrees")
    b.add(Product(heads[-1][::2], heads[-1][1::2], whole[:pairs]))
    merged = []
    for name, halves, near in (("head", heads, 0), ("tail", tails, 1)):
        role = f"the run at the {name} of each block, a bit plane after another"
        low = b.register(f"{name}_{level}", level * blocks, role).planes(level)
        nearer, farther = _part(halves, near, pairs, 2), _part(halves, 1 - near, pairs, 2)
        b.add(Join(nearer, farther, whole[:pairs], _part(low, 0, pairs)))
        merged.append((*low, whole))
    return merged[0], merged[1]


def _seams(b: Builder, level: int, tails: Planes, heads: Planes, wraps: bool) -> Qubits:
    """A qubit for each seam: 1 where tail + head is below the bits of d that it can hold."""
    seams, count = heads[0].size, len(heads) - wraps
    room = b.register(f"carry_{level}", count * seams, "carries", scratch=True)
    carries = room.planes(count) if room is not NOTHING else ()
    b.add(Add(tails, heads, carries))
    total = heads if wraps else (*heads, carries[-1])
    limit = b.register(f"limit_{level}", len(total) * seams, "copies of d").planes(len(total))
    b.add(*(FanOut(b.len_d[t], plane) for t, plane in enumerate(limit[: b.d_bits])))
    short = b.register(f"short_{level}", seams, "1 where the run across a seam is too short")
    b.add(FallsShort(total, limit, short))
    return short
