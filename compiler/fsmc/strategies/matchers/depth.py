"""The matcher of logarithmic depth. docs/circuits.md says why each construction is right."""

import math

from fsmc.ir.operators.elementary import And, Cnot, ControlledSwap, Not
from fsmc.ir.operators.paper import Extension
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import equal_bits, equal_symbols
from fsmc.strategies.matchers.question import Question


def applies(question: Question) -> bool:
    return not question.has_mask


def match(builder: Builder, question: Question) -> None:
    if question.d is None and question.has_one_window:
        builder.add(Cnot(source=windows_of_any_length(builder, question)[0], out=question.out))
    elif question.d is None:
        builder.any_of(windows_of_any_length(builder, question)[:-1], out=question.out)
    elif question.has_one_window:
        builder.all_of(equal_bits(builder, question), out=question.out, name="window")
    elif question.d == 1:
        builder.any_of(equal_symbols(builder, question), out=question.out)
    else:
        _tournament(builder, question, question.d)


def _tournament(builder: Builder, question: Question, d: int) -> None:
    """Merge groups of 1, 2, 4, ... neighbouring windows, with two layers of gates for each level.

    A group is `alive` if one of its windows matches on the symbols that its windows do not all
    share. When two groups merge, the first stops sharing a block of symbols on its left, and the
    second a block on its right. The ANDs of those blocks come from two trees that grow alongside.
    """
    same = equal_symbols(builder, question)
    windows = question.n - d + 1
    levels = min((d + 1).bit_length() - 1, (windows - 1).bit_length())
    groups = [math.ceil(windows / 2**level) for level in range(levels + 1)]
    left_needed, right_needed = _blocks_needed(groups)
    # The windows of a group of the last level still share this many symbols.
    shared = d + 1 - 2**levels

    # A block of level i has 2^i symbols. Left block t starts at (t + 1) 2^i - 1, and right block t
    # at d + t 2^i.
    left = same
    right = same[d:]
    alive = NOTHING
    for level in range(levels):
        role = f"1 where no window in a group of {2**level} can match"
        dead = builder.register(f"miss_{level}", groups[level], role)
        for side, blocks in enumerate((left, right)):
            out = dead[side::2]
            unshared = blocks[::2][: out.size]
            if level == 0:  # A single window shares all its symbols, so it is alive.
                builder.add(Cnot(source=unshared, out=out, negate=True))
            else:
                builder.add(And(a=alive[side::2], b=unshared, out=out, negate=True))
        above = level + 1
        if above < levels:
            left = _double_blocks(builder, f"left_{above}", left[1:], left_needed[above], above)
            right = _double_blocks(builder, f"right_{above}", right, right_needed[above], above)
        elif shared == 0:
            builder.all_of(dead, out=question.out, name="or", negate=True)
            return
        alive = _merge_groups(builder, dead, level=above)
    _add_shared_symbols(builder, same, alive, out=question.out, size=2**levels, shared=shared)


def _blocks_needed(groups: list[int]) -> tuple[list[int], list[int]]:
    """How many left and right blocks each level computes, for itself or for those above."""
    left = [0] * len(groups)
    right = [0] * len(groups)
    for level in reversed(range(len(groups) - 1)):
        left[level] = max(2 * groups[level + 1] - 1, 2 * left[level + 1] + 1)
        right[level] = max(groups[level] // 2 * 2 - 1, 2 * right[level + 1])
    return left, right


def _double_blocks(builder: Builder, name: str, halves: Qubits, count: int, level: int) -> Qubits:
    """`count` blocks of 2^level symbols, each the AND of two neighbouring `halves`."""
    blocks = builder.register(name, count, f"1 where a block of {2**level} symbols agrees")
    if count:
        builder.add(And(a=halves[::2][:count], b=halves[1::2][:count], out=blocks))
    return blocks


def _merge_groups(builder: Builder, dead: Qubits, *, level: int) -> Qubits:
    """A merged group is alive unless both its halves are dead."""
    pairs, odd = divmod(dead.size, 2)
    role = f"1 where a window in a group of {2**level} can still match"
    alive = builder.register(f"best_{level}", pairs + odd, role)
    builder.add(And(a=dead[::2][:pairs], b=dead[1::2], out=alive[:pairs], negate=True))
    if odd:
        builder.add(Cnot(source=dead[-1], out=alive[-1], negate=True))
    return alive


def _add_shared_symbols(
    builder: Builder, same: Qubits, alive: Qubits, *, out: Qubits, size: int, shared: int
) -> None:
    """out = some group of `size` windows is alive, and its `shared` symbols agree too."""
    first_shared = same[size - 1 :]
    core = first_shared[::size][: alive.size]
    if shared > 1:
        role = "1 where the symbols that a group's windows share all agree"
        core = builder.register("core", alive.size, role)
        builder.all_of(first_shared, out=core, name="core", width=shared, pitch=size)
    if alive.size == 1:
        builder.add(And(a=alive, b=core, out=out))
    else:
        dead = builder.register("miss", alive.size, "1 where no window of a group matches")
        builder.add(And(a=alive, b=core, out=dead, negate=True))
        builder.all_of(dead, out=out, name="or", negate=True)


def windows_of_any_length(builder: Builder, question: Question) -> Qubits:
    """For a d that is an input: a register `ok`, with a 1 at each position that matches.

    After bit i of d, ok[j] says that a shared window of d mod 2^(i+1) symbols starts at j.
    All bits of d are fanned out at the start, so each bit then costs two layers. If there is only
    one window, only the positions that can still reach ok[0] are updated: half as many each time.
    """
    lambdas = lambda_vectors(builder, question)
    size = lambdas[0].size
    role = "1 where a shared window starts that is as long as the bits of d so far"
    ok = builder.register("ok", size + 1, role)
    builder.add(Not(ok))
    for i, blocks in enumerate(lambdas):
        stride = 1
        updated = ok
        if question.has_one_window:
            stride = 2 ** (i + 1)
            blocks = blocks[::2]
            updated = ok[::stride]
        elif i == question.d_bits - 1 and not question.starts.size:
            updated = ok[:size]  # Without a mask, only a later bit of d reads the last qubit.
        controls = question.len_d[i]
        if updated.size > 1:
            controls = builder.register(f"fan_{i}", updated.size, f"copies of bit {i} of d")
            builder.add(FanOut(control=question.len_d[i], out=controls))
        role = f"what ok becomes if bit {i} of d is 1"
        longer = builder.register(f"longer_{i}", updated.size, role)
        if blocks.size and i == 0:  # All of ok is still 1.
            builder.add(Cnot(source=blocks, out=longer[: blocks.size]))
        elif blocks.size:
            builder.add(And(a=blocks, b=ok[2**i :: stride], out=longer[: blocks.size]))
        builder.add(ControlledSwap(controls=controls, a=updated, b=longer))
    return ok


def lambda_vectors(builder: Builder, question: Question) -> list[Qubits]:
    """The paper's lambda^i for each bit i of d. For one window, only at the multiples of 2^i."""
    lambdas = [equal_symbols(builder, question)]
    size = lambdas[0].size
    for i in range(1, question.d_bits):
        if question.has_one_window:
            doubled = _double_blocks(builder, f"lambda_{i}", lambdas[-1], size // 2**i, i)
        else:
            role = f"1 where a shared window of {2**i} starts"
            doubled = builder.register(f"lambda_{i}", size - 2**i + 1, role)
            builder.add(Extension(source=lambdas[-1], out=doubled, shift=2 ** (i - 1)))
        lambdas.append(doubled)
    return lambdas
