"""How many steps statements stand for, counted before any of them is expanded.

A count is never too high. What cannot be worked out yet counts as one, and is held to the same
limit as it expands.
"""

from collections import ChainMap
from collections.abc import Callable, Iterable
from contextlib import suppress

from openqasm3 import ast

from fsmc.reader.expressions import Evaluator, Number, Wires
from fsmc.reader.gates import MAX_EXPANDED, Malformed

# What a loop's variable is until it has a value: nothing that an expression can use.
_UNKNOWN = Wires((), True)


class Sizes:
    """`size_of` gives the steps of a gate, by its name."""

    def __init__(self, size_of: Callable[[str], int]) -> None:
        self.size_of = size_of
        self._unknowns = 0

    def of_block(self, body: Iterable[ast.QASMNode], values: Evaluator) -> int:
        total = 0
        for statement in body:
            try:
                total += self._of(statement, values)
            except Malformed:
                self._unknowns += 1
                total += 1
            if isinstance(statement, ast.ConstantDeclaration):
                value: Number | Wires = _UNKNOWN
                with suppress(Malformed):
                    value = values.cast(statement.type, values.number(statement.init_expression))
                values = _with(values, statement.identifier.name, value)
        return total

    def _of(self, statement: ast.QASMNode, values: Evaluator) -> int:
        match statement:
            case ast.QuantumGate(name=name, modifiers=modifiers):
                size = self.size_of(name.name)
                for modifier in modifiers:
                    if modifier.modifier.name == "pow" and modifier.argument:
                        size *= max(1, abs(int(values.number(modifier.argument))))
                return size
            case ast.ForInLoop():
                return self._of_loop(statement, values)
            case ast.BranchingStatement(if_block=then, else_block=otherwise):
                sides = zip((then, otherwise), values.cases(statement.condition), strict=True)
                return sum(self.of_block(block, values) for block, cases in sides if cases)
            case ast.CompoundStatement(statements=body) | ast.Box(body=body):
                return self.of_block(body, values)
        return 0

    def _of_loop(self, loop: ast.ForInLoop, values: Evaluator) -> int:
        each = values.values(loop.set_declaration)[: MAX_EXPANDED + 1]
        name, before = loop.identifier.name, self._unknowns
        total = len(each) * (1 + self.of_block(loop.block, _with(values, name, _UNKNOWN)))
        if self._unknowns == before or total > MAX_EXPANDED:
            return total
        # The passes differ, so they are counted one by one, as far as it matters.
        total, self._unknowns = 0, before
        for value in each:
            total += 1 + self.of_block(loop.block, _with(values, name, value))
            if total > MAX_EXPANDED:
                break
        return total


def _with(values: Evaluator, name: str, value: Number | Wires) -> Evaluator:
    return Evaluator(ChainMap({name: value}, values.scope), values.real)  # type: ignore[arg-type]
