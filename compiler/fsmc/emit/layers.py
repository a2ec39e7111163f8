"""Layers of gates, and the loops around them: what a template's text means.

A template renders to statements of these forms:

    gate slice, slice, ...;    a layer: a gate for each position, and no two on the same qubit
    x slice where table;       a layer with gates only where the operator's table has a 1
    cx qubit, slice where table;
                               the same, and one control may serve all the gates
    cx qubits, slice select 5; the CNOTs of a `ReadRows` for one subset; see `Selection`
    for index < count { ... }  a loop, in which slices may move
    inverse { ... }            the inverse of the statements inside

There are four gates besides those of the gate sets. `and` and `nand` are Toffolis whose target
starts at zero, and `exact_ccx` is a Toffoli that may not leave a relative phase. `reset` exists
only where ANDs are uncomputed by measurements, and has no inverse.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TypeGuard

from fsmc.emit.masks import Mask, Selection, passes_of
from fsmc.ir.operators.elementary import Load
from fsmc.ir.operators.lookup import ReadRow, ReadRows
from fsmc.ir.operators.operator import Operator
from fsmc.ir.program import GROVER_LOOP
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.ir.verifier import InvalidProgram


class LayerGate(NamedTuple):
    """The gate that a layer applies, before a gate set decomposes it."""

    name: str
    inverted: bool = False


class Layer(NamedTuple):
    gate: LayerGate
    operands: tuple[Qubits, ...]
    mask: Mask | Selection | None = None

    @property
    def width(self) -> int:
        """Its positions. Without a mask, that is its number of gates."""
        return self.operands[-1].size


class LayerLoop(NamedTuple):
    over: LoopIndex
    body: list["Statement"]
    backwards: bool = False


class Comment(NamedTuple):
    text: str


Statement = Layer | LayerLoop | Comment

_STATEMENT = re.compile(
    r"""\s*(?:
        for\ (?P<index>\w+)\ <\ (?P<passes>\d+)\ \{
      | inverse\ \{
      | (?P<close>\})
      | (?P<gate>\w+)\ (?P<operands>(?:\s*\w+\[[^]]*\],?)+)
        (?P<where>\ where\ table)?(?:\ select\ (?P<subset>\d+))?;
    )""",
    re.VERBOSE,
)
# A slice as `Qubits.__repr__` prints it: register[start + drift | size | step].
_SLICE = re.compile(r"(\w+)\[(-?\d+)([^|]*)\|(\d+)\|(-?\d+)\]")
_DRIFT = re.compile(r"([-+]\d+)\*(\w+)")


def parse(text: str, operator: Operator | None = None) -> list[Statement]:
    """The statements of an operator's rendered template, without those that hold no gate."""
    # For each open block: its loop index, or None for an inverse, and the statements before it.
    open_blocks: list[tuple[LoopIndex | None, list[Statement]]] = []
    statements: list[Statement] = []
    position = 0
    while found := _STATEMENT.match(text, position):
        position = found.end()
        if found["gate"]:
            statements.append(_layer(found, operator))
        elif not found["close"]:
            index = LoopIndex(found["index"], int(found["passes"])) if found["index"] else None
            open_blocks.append((index, statements))
            statements = []
        elif open_blocks:
            body = statements
            index, statements = open_blocks.pop()
            statements += repeat(index, body) if index else inverse(body)
        else:
            raise InvalidProgram("a template closes a block that it did not open")
    if open_blocks or text[position:].strip():
        unread = text[position:].strip()[:80]
        raise InvalidProgram(f"a template wrote something unreadable: {unread}")
    _require_equal_sizes(statements)
    return _without_empty_layers(statements)


def _layer(found: re.Match[str], operator: Operator | None) -> Layer:
    slices = []
    for register, start, drift, size, step in _SLICE.findall(found["operands"]):
        moves = tuple((name, int(distance)) for distance, name in _DRIFT.findall(drift))
        slices.append(Qubits(register, int(size), start=int(start), step=int(step), drift=moves))
    mask: Mask | Selection | None = None
    if found["where"]:
        assert isinstance(operator, Load | ReadRow)
        mask = Mask(operator.table)
    elif found["subset"]:
        assert isinstance(operator, ReadRows)
        mask = Selection(operator, subset=int(found["subset"]))
    return Layer(LayerGate(found["gate"]), tuple(slices), mask)


def _require_equal_sizes(statements: list[Statement]) -> None:
    for layer, _ in layers_in(statements):
        if isinstance(layer.mask, Selection):
            continue
        # Under a mask, one control may serve all positions.
        allowed = (layer.width, 1) if layer.mask else (layer.width,)
        if any(operand.size not in allowed for operand in layer.operands):
            raise InvalidProgram(f"a template wrote slices of unequal size: {layer}")


def _without_empty_layers(statements: list[Statement]) -> list[Statement]:
    kept: list[Statement] = []
    for statement in statements:
        if isinstance(statement, LayerLoop):
            if body := _without_empty_layers(statement.body):
                kept.append(statement._replace(body=body))
        elif isinstance(statement, Layer) and statement.width > 0:
            kept.append(statement)
    return kept


def repeat(index: LoopIndex, body: list[Statement]) -> list[Statement]:
    if not body or index.passes <= 0:
        return []
    return body if index.passes == 1 else [LayerLoop(index, body)]


def inverse(statements: list[Statement]) -> list[Statement]:
    return [_inverse_of(statement) for statement in reversed(statements)]


def _inverse_of(statement: Statement) -> Statement:
    if isinstance(statement, LayerLoop):
        return LayerLoop(statement.over, inverse(statement.body), not statement.backwards)
    if isinstance(statement, Layer):
        gate = LayerGate(statement.gate.name, not statement.gate.inverted)
        return Layer(gate, statement.operands, statement.mask)
    return statement


def on_one_pass(layers: list[Statement], loop_values: dict[str, int]) -> list[Statement]:
    """Layers from inside a loop, with their slices where they are on one pass."""
    placed: list[Statement] = []
    for layer in layers:
        assert isinstance(layer, Layer)
        operands = tuple(
            Qubits(part.register, part.size, start=part.start_at(loop_values), step=part.step)
            for part in layer.operands
        )
        placed.append(layer._replace(operands=operands))
    return placed


def is_grover_loop(statement: Statement) -> TypeGuard[LayerLoop]:
    return isinstance(statement, LayerLoop) and statement.over.name == GROVER_LOOP


def with_one_pass_each(statements: list[Statement]) -> list[Statement]:
    """The statements as they stand in a text with loops, which writes each loop's body once."""
    once = LoopIndex(GROVER_LOOP, 1)
    return [each._replace(over=once) if is_grover_loop(each) else each for each in statements]


def up_to_one_iteration(statements: list[Statement]) -> list[Statement]:
    """The statements up to the end of the first Grover iteration."""
    end = next((k for k, each in enumerate(statements) if is_grover_loop(each)), len(statements))
    return with_one_pass_each(statements[: end + 1])


def layers_in(statements: list[Statement], passes: int = 1) -> Iterator[tuple[Layer, int]]:
    """Each layer, with the number of times that it runs. Loops that share a body count as one."""
    bodies: dict[int, list[Statement]] = {}
    passes_by_body: Counter[int] = Counter()
    for statement in statements:
        if isinstance(statement, LayerLoop):
            bodies[id(statement.body)] = statement.body
            passes_by_body[id(statement.body)] += statement.over.passes
        elif isinstance(statement, Layer):
            yield statement, passes
    for key, body in bodies.items():
        yield from layers_in(body, passes * passes_by_body[key])


def tally(statements: list[Statement]) -> Counter[LayerGate]:
    """How often each gate is applied."""
    counts: Counter[LayerGate] = Counter()
    for layer, passes in layers_in(statements):
        if layer.mask is None:
            counts[layer.gate] += passes * layer.width
        else:
            counts[layer.gate] += passes // passes_of(layer.mask.table) * layer.mask.gates
    return +counts  # A mask may have left no gate at all.
