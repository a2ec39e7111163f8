"""What a template's text means: layers of gates, and loops around them.

A template renders to statements of these forms:

    gate slice, slice, ...;    a layer: one gate for each position of the slices, no two on a qubit
    x slice where 0110;        a layer with only the positions marked 1
    cx qubit, slice where 0110 by 2 over i j;
                               the same with a Mask that moves, and one control for all
    for index < count { ... }  a loop, in which slices may move
    undo { ... }               the inverse of the statements inside

Besides the gates of a gate set there are `and` and `nand`, whose target starts at zero, and
`exact`, a Toffoli that no mirror image follows.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TypeGuard

from fsmc.emit.masks import Mask
from fsmc.ir.program import ROUND
from fsmc.ir.qubits import Index, Qubits
from fsmc.ir.verifier import InvalidProgram


class Gate(NamedTuple):
    name: str
    undone: bool = False


class Layer(NamedTuple):
    gate: Gate
    operands: tuple[Qubits, ...]
    mask: Mask | None = None

    @property
    def lanes(self) -> int:
        return self.operands[-1].size


class Loop(NamedTuple):
    over: Index
    body: list["Statement"]
    backwards: bool = False


class Comment(NamedTuple):
    text: str


Statement = Layer | Loop | Comment

_STATEMENT = re.compile(
    r"\s*(?:for (\w+) < (\d+) \{|(undo) \{|(\})|(\w+) ((?:\s*\w+\[[^]]*\],?)+)"
    r"(?:\s+where ([01]+)(?: by (\d+) over ([\w ]*))?)?;)"
)
_SLICE = re.compile(r"(\w+)\[(-?\d+)([^|]*)\|(\d+)\|(-?\d+)\]")
_DRIFT = re.compile(r"([-+]\d+)\*(\w+)")


def parse(text: str) -> list[Statement]:
    """The statements of a rendered template, without those that hold no gate."""
    outer: list[tuple[Index | None, list[Statement]]] = []
    body: list[Statement] = []
    at = 0
    while found := _STATEMENT.match(text, at):
        at = found.end()
        name, passes, _, close, gate, operands, bits, pitch, over = found.groups()
        if gate:
            slices = tuple(map(_slice, _SLICE.findall(operands)))
            mask = bits and Mask(
                bits, slices[-1].size, int(pitch or 0), tuple((over or "").split())
            )
            body.append(Layer(Gate(gate), slices, mask or None))
        elif not close:
            outer.append((Index(name, int(passes)) if name else None, body))
            body = []
        elif outer:
            inner, (index, body) = body, outer.pop()
            body += repeat(index, inner) if index else undo(inner)
        else:
            raise InvalidProgram("a template closes a block that it did not open")
    if outer or text[at:].strip():
        raise InvalidProgram(f"a template wrote something unreadable: {text[at:].strip()[:80]}")
    return _without_empty(body)


def _slice(fields: tuple[str, ...]) -> Qubits:
    register, start, drift, size, step = fields
    moves = tuple((name, int(by)) for by, name in _DRIFT.findall(drift)) if drift else ()
    return Qubits(register, int(size), int(start), int(step), moves)


def _without_empty(statements: list[Statement]) -> list[Statement]:
    kept: list[Statement] = []
    for statement in statements:
        if isinstance(statement, Loop):
            if body := _without_empty(statement.body):
                kept.append(statement._replace(body=body))
        elif isinstance(statement, Layer):
            sizes = {operand.size for operand in statement.operands} - {statement.lanes}
            if sizes - ({1} if statement.mask else set()):
                raise InvalidProgram(f"a template wrote slices of unequal size: {statement}")
            if statement.lanes:
                kept.append(statement)
    return kept


def repeat(index: Index, body: list[Statement]) -> list[Statement]:
    return [Loop(index, body)] if index.passes > 1 else body * index.passes


def undo(statements: list[Statement]) -> list[Statement]:
    return [_inverse(statement) for statement in reversed(statements)]


def _inverse(statement: Statement) -> Statement:
    if isinstance(statement, Loop):
        return Loop(statement.over, undo(statement.body), not statement.backwards)
    if isinstance(statement, Layer):
        gate, operands, mask = statement
        return Layer(Gate(gate.name, not gate.undone), operands, mask)
    return statement


def is_rounds(statement: Statement) -> TypeGuard[Loop]:
    return isinstance(statement, Loop) and statement.over.name == ROUND


def one_round(statements: list[Statement]) -> list[Statement]:
    """The statements as a text with a loop has them: a search's round stands once."""
    return [inner for each in statements for inner in (each.body if is_rounds(each) else [each])]


def weighted(statements: list[Statement], passes: int = 1) -> Iterator[tuple[Layer, int]]:
    """Each layer, with the number of times that it runs."""
    for statement in statements:
        if isinstance(statement, Loop):
            yield from weighted(statement.body, passes * statement.over.passes)
        elif isinstance(statement, Layer):
            yield statement, passes


def tally(statements: list[Statement]) -> Counter[Gate]:
    counts: Counter[Gate] = Counter()
    for layer, passes in weighted(statements):
        counts[layer.gate] += (
            passes // layer.mask.rows * layer.mask.ones if layer.mask else passes * layer.lanes
        )
    return +counts
