"""The matcher with few clean ancillas or none. docs/circuits.md says why each part is right.

Once y holds the bits that agree, the qubits of x serve as dirty ancillas. Whatever a dirty ancilla
holds cancels if it is read both before and after it is toggled.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from fsmc.ir.operators.arithmetic import Add, LessThan, RunLength
from fsmc.ir.operators.elementary import Cnot, Not, Toffoli
from fsmc.ir.operators.scans import DirtyWindowScan
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Inverse, Repeat, Step
from fsmc.ir.qubits import NOTHING, LoopIndex, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers import run_lengths
from fsmc.strategies.matchers.equality import dirty_ancillas, equal_bits
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.recipe import Ancillas

# Takes the bits from where a test starts, a control or NOTHING, and a target. Returns the steps
# that toggle the target if the control is 1 and the test finds no window.
WindowTest = Callable[[Qubits, Qubits, Qubits], list[Step]]


def applies(question: Question) -> bool:
    return not question.has_mask


def match(builder: Builder, question: Question) -> None:
    if question.d is not None:
        _scan_groups(builder, question, question.d)
    elif question.has_one_window:
        run_lengths.from_the_start(builder, question, Ancillas.DIRTY)
    else:
        _visit_boundaries(builder, question)


def _scan_groups(builder: Builder, question: Question, d: int) -> None:
    """Scan groups of d + 1 windows one after another, with no clean ancilla at all."""
    bits = equal_bits(builder, question)
    dirty = dirty_ancillas(question)
    width = question.width
    group_size = 2 * d * width
    if bits.size <= group_size:
        builder.add(DirtyWindowScan(bits=bits, dirty=dirty, out=question.out, d=d, width=width))
        return

    def test_group(from_start: Qubits, control: Qubits, target: Qubits) -> list[Step]:
        group = from_start[:group_size]
        scan = DirtyWindowScan(
            bits=group,
            dirty=dirty[: group.size],
            out=target,
            d=d,
            width=width,
            control=control,
            negate=True,
        )
        return [scan]

    none_found = _all_tests_fail(
        test_group,
        bits,
        count=(question.n - d) // (d + 1) + 1,
        pitch=(d + 1) * width,
        rungs=dirty[group_size:],
        out=question.out,
    )
    builder.add(*none_found, Not(question.out))


class _Sum(NamedTuple):
    """The clean registers in which one boundary after another is measured."""

    tail: Qubits
    head: Qubits
    carry: Qubits
    pad: Qubits
    short: Qubits


def _visit_boundaries(builder: Builder, question: Question) -> None:
    """At each boundary between two symbols, add the runs on its two sides and compare with d.

    A boundary at an odd multiple of 2^i looks 2^i symbols each way. That is enough, since every run
    lies within the reach of the highest boundary that it crosses.
    """
    bits = equal_bits(builder, question)
    size = question.d_bits
    registers = _Sum(
        tail=builder.register("tail", size, "the length of the run before a boundary"),
        head=builder.register("head", size, "the length of the run after it"),
        carry=builder.register("carry", size, "the carries of their sum"),
        pad=builder.register("pad", 1, "a zero above the top bit of d"),
        short=builder.register("short", 1, "1 if the sum is below d"),
    )
    levels = min(size + 1, (question.n - 1).bit_length())
    role = "1 where no run across the boundaries of a level is as long as d"
    misses = builder.register("miss", levels, role)

    for level in range(levels):
        block = 2**level
        if level < size:
            reach = block
            pitch = 2 * block
        else:
            # No d is as large as this block, so the level also stands in for all those above it.
            reach = block - 1
            pitch = block
        reach_in_qubits = reach * question.width
        none_found = _all_tests_fail(
            partial(_test_boundary, question, registers, reach_in_qubits, min(size, level + 1)),
            bits[(block - reach) * question.width :],
            count=len(range(block, question.n, pitch)),
            pitch=pitch * question.width,
            rungs=dirty_ancillas(question)[reach_in_qubits:],
            out=misses[level],
        )
        builder.add(*none_found)
    nodes = registers.tail[: max(0, levels - 2)]
    builder.add(
        AndTree(
            source=misses, out=question.out, nodes=nodes, width=levels, pitch=levels, negate=True
        )
    )


def _test_boundary(
    question: Question,
    registers: _Sum,
    reach: int,
    length_bits: int,
    from_start: Qubits,
    control: Qubits,
    target: Qubits,
) -> list[Step]:
    """A `WindowTest` of the boundary `reach` qubits on, where a run's length has `length_bits`."""
    before = from_start[:reach][::-1]
    after = from_start[reach : 2 * reach]
    dirty = dirty_ancillas(question)
    width = question.width
    tail = registers.tail.as_number()[:length_bits]
    carries = registers.carry.as_number()[:length_bits]
    head = registers.head.as_number()
    # The unused high bits of `head` are zeros, which bring the sum to the width of d.
    total = (*head[:length_bits], carries[-1], *head[length_bits:])
    compare = (
        RunLength(bits=before, out=registers.tail, rungs=dirty[:reach], width=width, dirty=True),
        RunLength(
            bits=after, out=registers.head, rungs=dirty[: after.size], width=width, dirty=True
        ),
        Add(a=tail, b=head[:length_bits], carries=carries),
        LessThan(a=total, b=(*question.len_d.as_number(), registers.pad), out=registers.short),
    )
    record: Step = Cnot(source=registers.short, out=target)
    if control.size:
        record = Toffoli(a=control, b=registers.short, out=target)
    return [*compare, record, Inverse(compare)]


def _all_tests_fail(
    test: WindowTest, bits: Qubits, *, count: int, pitch: int, rungs: Qubits, out: Qubits
) -> list[Step]:
    """out ^= (all `count` tests fail), where test g starts at bits[g * pitch].

    It is a Toffoli ladder on dirty rungs, run down and then up, with a test in place of each bit.
    """
    if count == 1:
        return test(bits, NOTHING, out)
    climb: list[Step] = []
    if count > 2:
        g = LoopIndex("g", count - 2)
        middle = test(bits[pitch:].moving(g, pitch, size=bits.size), rungs[g], rungs[1:][g])
        climb.append(Repeat(g, tuple(middle)))
    climb += test(bits[(count - 1) * pitch :], rungs[count - 2], out)
    first = test(bits, NOTHING, rungs[0])
    return [Inverse(tuple(climb)), *first, *climb]
