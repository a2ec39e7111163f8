"""Constructions with little or no workspace. docs/circuits.md says why each is right.

Once `y` holds which bits agree, `x` is not needed. It cannot be cleared, but it can be borrowed:
what it holds cancels out of a value that is read before and after it is toggled.
"""

from collections.abc import Callable

from fsmc.ir.operators.arithmetic import Add, FallsShort, RunLength
from fsmc.ir.operators.layers import Copy, Flip, Toggle
from fsmc.ir.operators.scans import BorrowedScan
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Repeat, Step, Undo
from fsmc.ir.qubits import NOTHING, Index, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question
from fsmc.strategies.toffoli import measure_prefix

# Given the bits from a test's start on, a control (or NOTHING) and a target: steps that toggle the
# target where the control is set and the test fails.
Test = Callable[[Qubits, Qubits, Qubits], list[Step]]


def construct(builder: Builder, question: Question) -> None:
    if question.d is not None:
        _scan(builder, question, question.d)
    elif question.one_window:
        measure_prefix(builder, question, borrow=True)
    else:
        _seams(builder, question)


def _scan(builder: Builder, question: Question, d: int) -> None:
    """Groups of d + 1 windows, one after another, with no workspace at all."""
    x, bits = builder.equal_bits(question)
    span = 2 * d * question.width
    if bits.size <= span:
        builder.add(BorrowedScan(bits, x, question.out, d, question.width))
        return

    def test(rest: Qubits, control: Qubits, target: Qubits) -> list[Step]:
        group = rest[:span]
        return [
            BorrowedScan(group, x[: group.size], target, d, question.width, control, negate=True)
        ]

    groups = (question.n - d) // (d + 1) + 1
    builder.add(
        *_all_fail(test, groups, bits, (d + 1) * question.width, x[span:], question.out),
        Flip(question.out),
    )


def _seams(builder: Builder, question: Question) -> None:
    """For each seam between two symbols, measure the runs on both sides and compare with d.

    A seam at an odd multiple of 2^i looks 2^i symbols each way. That is enough: every run lies
    within the reach of the highest seam that it crosses.
    """
    x, bits = builder.equal_bits(question)
    size = question.d_bits
    tail = builder.register("tail", size, "the run before a seam")
    head = builder.register("head", size, "the run after a seam")
    carry = builder.register("carry", size, "the carries of their sum")
    pad = builder.register("pad", 1, "a zero above the top bit of d")
    short = builder.register("short", 1, "1 if the run across the seam is below d")
    levels = min(size + 1, (question.n - 1).bit_length())
    miss = builder.register("miss", levels, "1 where no run across a level's seams reaches d")

    for level in range(levels):
        # No d is as large as 2^size, so that level stands in for all above it.
        block, top = 2**level, level == size
        reach = (block - top) * question.width
        used = min(size, level + 1)

        def test(
            rest: Qubits, control: Qubits, target: Qubits, reach: int = reach, used: int = used
        ) -> list[Step]:
            before, after = rest[:reach][::-1], rest[reach : 2 * reach]
            tails, heads, carries = tail.planes(size), head.planes(size), carry.planes(size)
            total = (*heads[:used], carries[used - 1], *heads[used:])
            compare = (
                RunLength(before, tail, x[:reach], question.width, borrowed=True),
                RunLength(after, head, x[: after.size], question.width, borrowed=True),
                Add(tails[:used], heads[:used], carries[:used]),
                FallsShort(total, (*question.len_d.planes(size), pad), short),
            )
            record = Toggle(control, short, target) if control.size else Copy(short, target)
            return [*compare, record, Undo(compare)]

        pitch = block if top else 2 * block
        seams = len(range(block, question.n, pitch))
        first = bits[block * question.width - reach :]
        builder.add(*_all_fail(test, seams, first, pitch * question.width, x[reach:], miss[level]))
    builder.add(
        AndTree(miss, question.out, tail[: max(0, levels - 2)], levels, levels, negate=True)
    )


def _all_fail(
    test: Test, count: int, bits: Qubits, pitch: int, rungs: Qubits, out: Qubits
) -> list[Step]:
    """out ^= every one of `count` tests fails. Test g starts at bits[g * pitch].

    It is a ladder on borrowed `rungs`, down and up, with a test in place of each control.
    """
    if count == 1:
        return test(bits, NOTHING, out)
    climb = test(bits[(count - 1) * pitch :], rungs[count - 2], out)
    if count > 2:
        g = Index("g", count - 2)
        middle = test(bits[pitch:].window(g, pitch, bits.size), rungs[g], rungs[1:][g])
        climb.insert(0, Repeat(g, tuple(middle)))
    return [Undo(tuple(climb)), *test(bits, NOTHING, rungs[0]), *climb]
