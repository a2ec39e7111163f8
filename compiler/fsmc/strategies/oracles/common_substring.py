"""The oracle of `lcs`: rotate the longer string by the index, and ask SFSC of the two strings.

The longer string is padded to a ring with a symbol for each value of the index. After the rotation,
the shorter string may face the end of the longer one, then padding, and then the start of the
longer one, which has wrapped around. No window may cross from the first of those to the last.

If the strings are looked up in tables, `tiles.py` builds the oracle instead.
"""

from typing import NamedTuple

from fsmc.ir.operators.elementary import And, Cnot, Not, Toffoli
from fsmc.ir.operators.search import Thermometer
from fsmc.ir.operators.trees import FanOut
from fsmc.ir.program import in_stage
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.matching import ask
from fsmc.strategies.matchers.question import Question, whole_match
from fsmc.strategies.parts.shifting import controls_from, shift_by
from fsmc.strategies.recipe import Ancillas


class _Facing(NamedTuple):
    """A qubit for each symbol of the shorter string, about the symbol of the ring that it faces.

    Attributes:
        same: the two symbols agree.
        past_end: the ring's symbol comes after the longer string's end: it is padding, or wrapped.
        wrapped: it has wrapped around from the longer string's start.
    """

    same: Qubits
    past_end: Qubits
    wrapped: Qubits


def oracle(builder: Builder, shape: Instance, out: Qubits) -> None:
    shape.rule.require_equality()
    width = shape.alphabet.width
    d = shape.windows.length
    ring_length = builder.interface.index_values
    y_is_longer = shape.y_length > shape.x_length
    longer, shorter = (builder.y, builder.x) if y_is_longer else (builder.x, builder.y)
    compared = min(shape.sizes)
    # If every window matches, the only question is whether one fits in both strings.
    any_window_matches = shape.rule.limit >= d
    mismatches = 0 if any_window_matches else shape.rule.limit
    # A longer y must rotate by -index, which is (not index) + 1. So it rotates by the inverted
    # index, and is then read from its second symbol on.
    skipped = 1 if y_is_longer else 0
    invert_index = in_stage(Stage.SHIFT, Not(builder.index)) if y_is_longer else ()

    ring = _padded(builder, longer, ring_length * width)
    builder.add(*invert_index)
    if not any_window_matches:
        keep = (compared + skipped) * width
        shift_by(
            builder, ring, builder.index, unit=width, width=width, keep=keep, largest=ring_length
        )
    # The matcher takes the ring as dirty ancillas. If that is one qubit short, it takes the code.
    ring_is_short = builder.recipe.ancillas is Ancillas.DIRTY and ring.size == compared
    code = _index_in_unary(builder, size=ring_length + 1 if ring_is_short else ring_length)
    builder.add(*invert_index)

    if any_window_matches:
        same = builder.register("same", compared, "all ones, since any two symbols will do")
        builder.add(Not(same))
    else:
        front = ring[skipped * width :][: shorter.size]
        same = equal_symbols(builder, whole_match(front, shorter, out=NOTHING, width=width))
    # Symbol t of the shorter string faces position t + skipped + index of the ring. Whether that
    # reaches a bound is one qubit of the code, and the qubits run backwards as t grows.
    facing = _Facing(
        same=same,
        past_end=code[: shape.n - skipped][::-1][:compared],
        wrapped=code[: ring_length - skipped][::-1][:compared],
    )
    kept = _separate_ends(
        builder, facing, d=d, mismatches=mismatches, padding=ring_length - shape.n
    )
    question = Question(
        x=(code if ring_is_short else ring)[: kept.size],
        y=kept,
        out=out,
        width=1,
        d=d,
        any_position=True,
        already_compared=True,
        mismatches=mismatches,
    )
    ask(builder, question)


@staged(Stage.SHIFT)
def _padded(builder: Builder, string: Qubits, size: int) -> Qubits:
    if string.size == size:
        return string
    ring = builder.register("ring", size, "the longer string, padded to a power of two")
    builder.add(Cnot(source=string, out=ring[: string.size]))
    return ring


@staged(Stage.BOUNDS)
def _index_in_unary(builder: Builder, *, size: int) -> Qubits:
    index = builder.index
    code = builder.register("below", size, "qubit t is 1 if the ring has rotated by more than t")
    bits = tuple(
        controls_from(builder, index[i], name=f"spread_{i}", copies=2**i) for i in range(index.size)
    )
    builder.add(Thermometer(bits=bits, out=code[: 2**index.size]))
    return code


@staged(Stage.BOUNDS)
def _separate_ends(
    builder: Builder, facing: _Facing, *, d: int, mismatches: int, padding: int
) -> Qubits:
    """The agreements, with more zeros between the two ends of the ring than a window may hold."""
    same, past_end, wrapped = facing
    extra_zeros = max(0, mismatches + 1 - padding)
    role = "1 where the strings agree, with zeros between the two ends of the longer one"
    kept = builder.register("kept", same.size + extra_zeros, role)
    if mismatches:
        _keep_long_ends(builder, facing, d=d, kept=kept)
    elif padding:
        inside = builder.register("inside", same.size, "1 where the ring holds no padding")
        builder.add(
            Cnot(source=past_end, out=inside, negate=True),
            Cnot(source=wrapped, out=inside),
            And(a=same, b=inside, out=kept),
        )
    else:
        # There is no padding to clear, so the part that has wrapped around moves up by one.
        builder.add(
            And(a=same, b=wrapped, out=kept[1:]),
            Cnot(source=kept[1:], out=same),
            Cnot(source=same, out=kept[: same.size]),
        )
    return kept


def _keep_long_ends(builder: Builder, facing: _Facing, *, d: int, kept: Qubits) -> None:
    """Copy the agreements of each end, but only if that end is at least as long as a window.

    A window that runs into the zeros between the ends is then no better than one that is moved
    back inside. So the zeros cannot be excused as mismatches.
    """
    same, past_end, wrapped = facing
    first = builder.register("first", same.size, "1 along the end that has not wrapped around")
    second = builder.register("second", same.size, "1 along the end that has")
    # The outer d - 1 qubits of each mask copy the d-th, which says that the end is long enough.
    second_backwards = second[::-1]
    builder.add(
        Cnot(source=past_end[d - 1 :], out=first[d - 1 :], negate=True),
        Cnot(source=wrapped[::-1][d - 1 :], out=second_backwards[d - 1 :]),
        FanOut(control=first[d - 1], out=first[: d - 1]),
        FanOut(control=second_backwards[d - 1], out=second_backwards[: d - 1]),
        And(a=same, b=first, out=kept[: same.size]),
        Toffoli(a=same, b=second, out=kept[-same.size :]),
    )
