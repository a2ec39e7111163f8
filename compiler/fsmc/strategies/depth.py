"""Constructions of logarithmic depth. docs/circuits.md says why each is right."""

from fsmc.ir.operators.layers import Copy, Exchange, Flip, Product
from fsmc.ir.operators.paper import Extension
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question


def construct(builder: Builder, question: Question) -> None:
    if question.d is None:
        _open_length(builder, question)
    elif question.one_window:
        builder.all_of(builder.equal_bits(question)[1], question.out, "window")
    elif question.d == 1:
        builder.any_of(builder.equal_symbols(question), question.out)
    else:
        _tournament(builder, question, question.d)


def _tournament(builder: Builder, question: Question, d: int) -> None:
    """Merge groups of 1, 2, 4, ... neighbouring windows, at two layers a round.

    A group's `best` says that one of its windows matches, leaving aside the symbols that all of
    them share. When two groups merge, each gives up some of those: a block, whose AND comes from
    one of two trees.
    """
    same = builder.equal_symbols(question)
    windows = question.n - d + 1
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
        miss = builder.register(f"miss_{r}", groups[r], f"1 where a group of {2**r} windows is out")
        for side, blocks in enumerate((left, right)):
            out = miss[side::2]
            mine = blocks[::2][: out.size]
            builder.add(Product(best[side::2], mine, out, True) if r else Copy(mine, out, True))
        if r + 1 < rounds:
            left = _pairs(builder, f"left_{r + 1}", left[1:], lefts[r + 1], r + 1)
            right = _pairs(builder, f"right_{r + 1}", right, rights[r + 1], r + 1)
        elif not shared:
            builder.all_of(miss, question.out, "or", negate=True)
            return
        role = f"1 where a group of {2 ** (r + 1)} windows is still in"
        best = builder.register(f"best_{r + 1}", groups[r + 1], role)
        pairs = miss.size // 2
        builder.add(Product(miss[::2][:pairs], miss[1::2], best[:pairs], negate=True))
        if miss.size % 2:
            builder.add(Copy(miss[-1], best[-1], negate=True))

    core = same[2**rounds - 1 :: 2**rounds][: best.size]
    if shared > 1:
        core = builder.register(
            "core", best.size, "1 where all that a group's windows share agrees"
        )
        builder.all_of(same[2**rounds - 1 :], core, "core", shared, 2**rounds)
    if best.size == 1:
        builder.add(Product(best, core, question.out))
    else:
        miss = builder.register("miss", best.size, "1 where no window of a group matches")
        builder.add(Product(best, core, miss, negate=True))
        builder.all_of(miss, question.out, "or", negate=True)


def _pairs(builder: Builder, name: str, halves: Qubits, count: int, level: int) -> Qubits:
    """`count` blocks, each the AND of two of `halves`."""
    blocks = builder.register(name, count, f"1 where a block of {2**level} symbols agrees")
    if count:
        builder.add(Product(halves[::2][:count], halves[1::2][:count], blocks))
    return blocks


def _open_length(builder: Builder, question: Question) -> None:
    """After bit i, ok[j] says that a shared window of d mod 2^(i+1) starts at j.

    All bits of d are fanned out at once, so each then costs two layers. For one window, only
    the positions that can still reach ok[0] are kept: half as many after each bit.
    """
    blocks = [builder.equal_symbols(question)]
    size = blocks[0].size
    for i in range(1, question.d_bits):
        if question.one_window:
            blocks.append(_pairs(builder, f"lambda_{i}", blocks[-1], size >> i, i))
        else:
            role = f"1 where a shared window of {2**i} starts"
            blocks.append(builder.register(f"lambda_{i}", size - 2**i + 1, role))
            builder.add(Extension(blocks[-2], blocks[-1], 2 ** (i - 1)))

    ok = builder.register("ok", size + 1, "1 where a shared window of the bits of d so far starts")
    builder.add(Flip(ok))
    for i, block in enumerate(blocks):
        stride = 2 ** (i + 1) if question.one_window else 1
        # ok[n] is only there for a later bit to read.
        kept = ok[::stride] if question.one_window or i + 1 < question.d_bits else ok[:size]
        starts = block[::2] if question.one_window else block
        controls = question.len_d[i]
        if kept.size > 1:
            controls = builder.register(f"fan_{i}", kept.size, f"copies of bit {i} of d")
            builder.add(FanOut(question.len_d[i], controls))
        longer = builder.register(
            f"longer_{i}", kept.size, f"what ok becomes if bit {i} of d is set"
        )
        if starts.size:
            out = longer[: starts.size]
            builder.add(Product(starts, ok[2**i :: stride], out) if i else Copy(starts, out))
        builder.add(Exchange(controls, kept, longer))
    if question.one_window:
        builder.add(Copy(ok[0], question.out))
    else:
        builder.any_of(ok[:size], question.out)
