"""Loops and layers, unrolled into batches: the gates in file order, as arithmetic progressions.

Text and depth both come from these, in time that grows with the gates and constant memory.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from fsmc.emit.gatesets import BITS, WITH_A_BIT, Spelling
from fsmc.emit.layers import Comment, Gate, Layer, Loop, Statement, weighted

# The most gates in the body of a loop that is made into one batch.
MAX_BODY = 2048
# Narrower layers are faster to write as part of their loop.
WIDE = 32

# An operand on pass `p` of its batch is `register[start + p * stride]`.
Operand = tuple[str, int, int]
# One pass of a batch, in the gates of a gate set.
Row = list[tuple[str, list[Operand]]]


class Batch(NamedTuple):
    """The gates, in order, `passes` times. The passes of a `parallel` batch share no qubit."""

    passes: int
    gates: list[tuple[Gate, list[Operand]]]
    parallel: bool
    mask: str | None = None

    def rows(self, spelling: Callable[[Gate], Spelling], measured: int) -> tuple[list[Row], int]:
        """The spelled gates. Each row makes all its passes before the next begins.

        A layer is spelled a gate at a time, in the order that slices would give. But an `h` stays
        with the gates that undo its superposition, or no sparse simulator could follow.

        Measurements are numbered from `measured` on, and the next number is returned too.
        """
        row = [
            (name, [operands[k] for k in on])
            for gate, operands in self.gates
            for name, on in spelling(gate)
        ]
        names = [name for name, _ in row]
        each, bit = names.count("measure"), measured - 1
        for name, operands in row if each else ():
            bit += name == "measure"
            operands += [(BITS, bit, each)] * (name in WITH_A_BIT)
        rows = [[gate] for gate in row] if self.parallel and "h" not in names else [row]
        return rows, measured + each * self.passes


def unroll(statements: list[Statement], wide: int = WIDE) -> Iterator[Batch | Comment]:
    """A layer of at least `wide` gates is always a parallel batch of its own.

    A loop of narrower layers is one batch, as it would be slow to take them one at a time.
    """
    serial: dict[int, bool] = {}

    def is_serial(loop: Loop) -> bool:
        if id(loop) not in serial:
            layers = list(weighted(loop.body))
            serial[id(loop)] = all(
                layer.lanes < wide and not layer.mask for layer, _ in layers
            ) and (sum(layer.lanes * passes for layer, passes in layers) <= MAX_BODY)
        return serial[id(loop)]

    def visit(some: list[Statement], at: dict[str, int]) -> Iterator[Batch | Comment]:
        for statement in some:
            if isinstance(statement, Comment):
                yield statement
            elif isinstance(statement, Layer):
                gate, slices, mask = statement
                lanes = statement.lanes
                operands = [
                    (q.register, q.start_at(at), q.step * (q.size == lanes)) for q in slices
                ]
                parallel = slices[0].size == lanes
                yield Batch(lanes, [(gate, operands)], parallel, mask.row(at) if mask else None)
            elif is_serial(statement):
                name = statement.over.name
                first = at | {name: _values(statement)[0]}
                gates = list(_singles(statement.body, first, name, _values(statement).step))
                yield Batch(statement.over.passes, gates, False)
            else:
                for value in _values(statement):
                    yield from visit(statement.body, at | {statement.over.name: value})

    return visit(statements, {})


def _values(loop: Loop) -> range:
    return range(loop.over.passes)[:: -1 if loop.backwards else 1]


def _singles(
    statements: list[Statement], at: dict[str, int], moving: str, direction: int
) -> Iterator[tuple[Gate, list[Operand]]]:
    """The gates of one pass, each with the stride by which the index `moving` moves it."""
    for statement in statements:
        if isinstance(statement, Loop):
            for value in _values(statement):
                inner = at | {statement.over.name: value}
                yield from _singles(statement.body, inner, moving, direction)
        elif isinstance(statement, Layer):
            placed = [
                (
                    q,
                    q.start_at(at),
                    direction * sum(by for name, by in q.drift if name == moving),
                )
                for q in statement.operands
            ]
            for lane in range(statement.lanes):
                operands = [(q.register, start + lane * q.step, by) for q, start, by in placed]
                yield statement.gate, operands
