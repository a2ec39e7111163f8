"""Constructions of logarithmic depth. docs/circuits.md says why each is right."""

from fsmc.ir.operators import Copy, Exchange, Extension, FanOut, Flip, Product
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.strategies.builder import Builder


def construct(b: Builder) -> None:
    if b.d is None:
        _open_length(b)
    elif b.one_window:
        b.all_of(b.equal_bits()[1], b.out, "window")
    elif b.d == 1:
        b.any_of(b.equal_symbols(), b.out)
    else:
        _tournament(b, b.d)


def _tournament(b: Builder, d: int) -> None:
    """Merge groups of 1, 2, 4, ... neighbouring windows, at two layers a round.

    A group's `best` says that one of its windows matches, leaving aside the symbols that all of
    them share. When two groups merge, each gives up some of those: a block, whose AND comes from
    one of two trees.
    """
    same = b.equal_symbols()
    windows = b.n - d + 1
    rounds = min((d + 1).bit_length() - 1, (windows - 1).bit_length())
    groups = [-(-windows // 2**r) for r in range(rounds + 1)]
    # How many blocks of each tree a round reads, itself or through the rounds after it.
    lefts, rights = [0] * (rounds + 1), [0] * (rounds + 1)
    for r in reversed(range(rounds)):
        lefts[r] = max(2 * groups[r + 1] - 1, 2 * lefts[r + 1] + 1)
        rights[r] = max(groups[r] // 2 * 2 - 1, 2 * rights[r + 1])
    shared = d + 1 - 2**rounds

    # Block t of round r has 2^r symbols, from (t + 1) 2^r - 1 on the left, d + t 2^r on the right.
    left, right, best = same, same[d:], NOTHING
    for r in range(rounds):
        miss = b.register(f"miss_{r}", groups[r], f"1 where a group of {2**r} windows is out")
        for side, blocks in enumerate((left, right)):
            out = miss[side::2]
            mine = blocks[::2][: out.size]
            b.add(Product(best[side::2], mine, out, True) if r else Copy(mine, out, True))
        if r + 1 < rounds:
            left = _pairs(b, f"left_{r + 1}", left[1:], lefts[r + 1], r + 1)
            right = _pairs(b, f"right_{r + 1}", right, rights[r + 1], r + 1)
        elif not shared:
            b.all_of(miss, b.out, "or", negate=True)
            return
        role = f"1 where a group of {2 ** (r + 1)} windows is still in"
        best = b.register(f"best_{r + 1}", groups[r + 1], role)
        pairs = miss.size // 2
        b.add(Product(miss[::2][:pairs], miss[1::2], best[:pairs], negate=True))
        if miss.size % 2:
            b.add(Copy(miss[-1], best[-1], negate=True))

    core = same[2**rounds - 1 :: 2**rounds][: best.size]
    if shared > 1:
        core = b.register("core", best.size, "1 where all that a group's windows share agrees")
        b.all_of(same[2**rounds - 1 :], core, "core", shared, 2**rounds)
    if best.size == 1:
        b.add(Product(best, core, b.out))
    else:
        miss = b.register("miss", best.size, "1 where no window of a group matches")
        b.add(Product(best, core, miss, negate=True))
        b.all_of(miss, b.out, "or", negate=True)


def _pairs(b: Builder, name: str, halves: Qubits, count: int, level: int) -> Qubits:
    """`count` blocks, each the AND of two of `halves`."""
    blocks = b.register(name, count, f"1 where a block of {2**level} symbols agrees")
    if count:
        b.add(Product(halves[::2][:count], halves[1::2][:count], blocks))
    return blocks


def _open_length(b: Builder) -> None:
    """After bit i, ok[j] says that a shared window of d mod 2^(i+1) starts at j.

    All bits of d are fanned out at once, so each then costs two layers. For one window, only
    the positions that can still reach ok[0] are kept: half as many after each bit.
    """
    blocks = [b.equal_symbols()]
    size = blocks[0].size
    for i in range(1, b.d_bits):
        if b.one_window:
            blocks.append(_pairs(b, f"lambda_{i}", blocks[-1], size >> i, i))
        else:
            role = f"1 where a shared window of {2**i} starts"
            blocks.append(b.register(f"lambda_{i}", size - 2**i + 1, role))
            b.add(Extension(blocks[-2], blocks[-1], 2 ** (i - 1)))

    ok = b.register("ok", size + 1, "1 where a shared window of the bits of d so far starts")
    b.add(Flip(ok))
    for i, block in enumerate(blocks):
        stride = 2 ** (i + 1) if b.one_window else 1
        # ok[n] is only there for a later bit to read.
        kept = ok[::stride] if b.one_window or i + 1 < b.d_bits else ok[:size]
        starts = block[::2] if b.one_window else block
        controls = b.len_d[i]
        if kept.size > 1:
            controls = b.register(f"fan_{i}", kept.size, f"copies of bit {i} of d")
            b.add(FanOut(b.len_d[i], controls))
        longer = b.register(f"longer_{i}", kept.size, f"what ok becomes if bit {i} of d is set")
        if starts.size:
            out = longer[: starts.size]
            b.add(Product(starts, ok[2**i :: stride], out) if i else Copy(starts, out))
        b.add(Exchange(controls, kept, longer))
    if b.one_window:
        b.add(Copy(ok[0], b.out))
    else:
        b.any_of(ok[:size], b.out)
