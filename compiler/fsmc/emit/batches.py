"""Unrolls layers and loops into batches, which list the gates in the order of the file.

In a batch every operand is an arithmetic progression. So the text and the depth can be worked out
for many gates at a time, in constant memory.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from fsmc.emit.gate_sets import BITS, WITH_A_BIT, Decomposition
from fsmc.emit.layers import Comment, Layer, LayerGate, LayerLoop, Statement, layers_in
from fsmc.emit.masks import Mask, Selection

# The most gates in the body of a loop that is made into one batch.
MAX_BODY = 2048
# A layer of fewer gates than this is faster to write as a part of its loop.
WIDE = 32


class Progression(NamedTuple):
    """An operand that is `register[start + p * stride]` on pass p of its batch."""

    register: str
    start: int
    stride: int

    def at(self, passes: list[int]) -> list[int]:
        """Its index in the register on each of those passes."""
        _, start, stride = self
        if (start, stride) == (0, 1):
            return passes
        return [start + number * stride for number in passes]


# Gates of a gate set, each with its name and its operands.
GateSequence = list[tuple[str, list[Progression]]]


class Batch(NamedTuple):
    """The gates, in order, `passes` times.

    Attributes:
        parallel: no two passes share a qubit.
        mask: a 0 or 1 for each pass, which says whether it is made; or None if all are.
        listed: if the operands of its one gate do not move evenly: for each operand, how many
            strides on it is in each pass.
        recurs: this very batch comes again on each pass of the loops around it.
    """

    passes: int
    gates: list[tuple[LayerGate, list[Progression]]]
    parallel: bool
    mask: str | None = None
    listed: tuple[list[int], ...] | None = None
    recurs: bool = False

    def in_pieces(self, most: int) -> Iterator["Batch"]:
        """A batch with no mask or list, as several of at most so many passes."""
        if self.passes <= most:
            yield self
            return
        for done in range(0, self.passes, most):
            gates = [
                (gate, [each._replace(start=each.start + done * each.stride) for each in operands])
                for gate, operands in self.gates
            ]
            yield self._replace(passes=min(most, self.passes - done), gates=gates)

    def decomposed(
        self, decompose: Callable[[LayerGate], Decomposition], measured_before: int
    ) -> tuple[list[GateSequence], int]:
        """The batch in a gate set, and the number of measurements up to its end.

        Each sequence makes all its passes before the next begins. A layer gets a sequence for each
        gate of its decomposition, which is the order that a text with slices has. But a
        decomposition with an `h` stays together, or no sparse simulator could follow the state.
        So does one with a measurement, because a target may have a single bit for them all.
        """
        sequence = [
            (part.name, [operands[k] for k in part.on])
            for gate, operands in self.gates
            for part in decompose(gate)
        ]
        names = [name for name, _ in sequence]
        measurements = names.count("measure")
        if measurements:
            _add_bits(sequence, first=measured_before, per_pass=measurements)
        measured = measured_before + measurements * self.passes
        if self.parallel and "h" not in names and not measurements:
            return [[gate] for gate in sequence], measured
        return [sequence], measured


def _add_bits(sequence: GateSequence, *, first: int, per_pass: int) -> None:
    """Give each measurement a bit of its own, and give that bit to the gates that depend on it."""
    bit = first - 1
    for name, operands in sequence:
        if name == "measure":
            bit += 1
        if name in WITH_A_BIT:
            operands.append(Progression(BITS, bit, per_pass))


def unroll(statements: list[Statement], *, wide: int = WIDE) -> Iterator[Batch | Comment]:
    return Unroller(wide).statements(statements, {})


class Unroller:
    """A layer of at least `wide` gates becomes a batch of its own.

    A loop of narrower layers becomes one batch, since taking its layers one by one would be slow.
    """

    def __init__(self, wide: int) -> None:
        self.wide = wide
        self.is_one_batch: dict[int, bool] = {}  # by the id of a loop
        # A walk through a table has the same few layers for each row. These are by their ids.
        self.recurring: dict[int, Batch | None] = {}

    def statements(
        self, statements: list[Statement], loop_values: dict[str, int]
    ) -> Iterator[Batch | Comment]:
        for statement in statements:
            if isinstance(statement, Comment):
                yield statement
            elif batch := self.recurring.get(id(statement)):
                yield batch
            elif isinstance(statement, Layer) or self._fits_one_batch(statement):
                yield self._batch(statement, loop_values)
            else:
                for value in passes_in_order(statement):
                    inner_values = loop_values | {statement.over.name: value}
                    yield from self.statements(statement.body, inner_values)

    def _batch(self, statement: Layer | LayerLoop, loop_values: dict[str, int]) -> Batch:
        if isinstance(statement, Layer):
            batch = _layer_as_batch(statement, loop_values)
        else:
            batch = _loop_as_batch(statement, loop_values)
        if loop_values and id(statement) not in self.recurring:
            recurs = not any(_varies(layer, loop_values) for layer, _ in layers_in([statement]))
            self.recurring[id(statement)] = batch._replace(recurs=True) if recurs else None
        return batch

    def _fits_one_batch(self, loop: LayerLoop) -> bool:
        if id(loop) not in self.is_one_batch:
            layers = list(layers_in(loop.body))
            are_narrow = all(layer.width < self.wide and not layer.mask for layer, _ in layers)
            gates = sum(layer.width * passes for layer, passes in layers)
            self.is_one_batch[id(loop)] = are_narrow and gates <= MAX_BODY
        return self.is_one_batch[id(loop)]


def _varies(layer: Layer, loop_values: dict[str, int]) -> bool:
    """Whether the layer may differ between the passes of those loops."""
    moved_by = {name for part in layer.operands for name, _ in part.drift}
    return layer.mask is not None or not moved_by.isdisjoint(loop_values)


def passes_in_order(loop: LayerLoop) -> range:
    values = range(loop.over.passes)
    return values[::-1] if loop.backwards else values


def _layer_as_batch(layer: Layer, loop_values: dict[str, int]) -> Batch:
    operands = [
        Progression(part.register, part.start_at(loop_values), part.step) for part in layer.operands
    ]
    if isinstance(layer.mask, Selection):
        listed = layer.mask.positions(loop_values)
        return Batch(
            passes=len(listed[0]), gates=[(layer.gate, operands)], parallel=False, listed=listed
        )
    shares_a_control = layer.operands[0].size < layer.width
    if shares_a_control:
        operands[0] = operands[0]._replace(stride=0)
    return Batch(
        passes=layer.width,
        gates=[(layer.gate, operands)],
        parallel=not shares_a_control,
        mask=layer.mask.row(loop_values) if isinstance(layer.mask, Mask) else None,
    )


def _loop_as_batch(loop: LayerLoop, loop_values: dict[str, int]) -> Batch:
    first_pass = loop_values | {loop.over.name: passes_in_order(loop)[0]}
    gates = list(_gates_of_one_pass(loop.body, first_pass, loop))
    return Batch(passes=loop.over.passes, gates=gates, parallel=False)


def _gates_of_one_pass(
    statements: list[Statement], loop_values: dict[str, int], outer: LayerLoop
) -> Iterator[tuple[LayerGate, list[Progression]]]:
    """Each single gate, with the strides by which the `outer` loop moves its operands."""
    direction = passes_in_order(outer).step
    for statement in statements:
        if isinstance(statement, LayerLoop):
            for value in passes_in_order(statement):
                inner_values = loop_values | {statement.over.name: value}
                yield from _gates_of_one_pass(statement.body, inner_values, outer)
        elif isinstance(statement, Layer):
            placed = []
            for part in statement.operands:
                drift = sum(distance for name, distance in part.drift if name == outer.over.name)
                placed.append((part, part.start_at(loop_values), direction * drift))
            for position in range(statement.width):
                operands = [
                    Progression(part.register, start + position * part.step, stride)
                    for part, start, stride in placed
                ]
                yield statement.gate, operands
