"""Evaluates the condition of an `if` in a Qiskit circuit."""

import operator
from collections.abc import Callable, Mapping
from typing import Any

from qiskit.circuit import ClassicalRegister, Clbit
from qiskit.circuit.classical import expr, types

from fsmc.reader.conditions import Conditions, NeedsBit, compare, split_into_cases
from fsmc.reader.gates import Controls, Malformed

_BINARY: dict[str, Callable[[int, int], int]] = {
    "BIT_AND": operator.and_,
    "BIT_OR": operator.or_,
    "BIT_XOR": operator.xor,
    "LOGIC_AND": operator.and_,
    "LOGIC_OR": operator.or_,
    "EQUAL": operator.eq,
    "NOT_EQUAL": operator.ne,
    "LESS": operator.lt,
    "LESS_EQUAL": operator.le,
    "GREATER": operator.gt,
    "GREATER_EQUAL": operator.ge,
    "SHIFT_LEFT": operator.lshift,
    "SHIFT_RIGHT": operator.rshift,
}


def condition_cases(condition: Any, wires: Mapping[Any, int]) -> tuple[Conditions, Conditions]:
    """The values of bits for which the condition holds, and those for which it does not."""

    if isinstance(condition, tuple):
        storage, wanted = condition
        bits = [storage] if isinstance(storage, Clbit) else storage
        return compare([wires[bit] for bit in bits], int(wanted))
    if isinstance(condition, expr.Binary) and condition.op.name in ("EQUAL", "NOT_EQUAL"):
        for var, number in ((condition.left, condition.right), (condition.right, condition.left)):
            is_register = isinstance(var, expr.Var) and isinstance(var.var, ClassicalRegister)
            if is_register and isinstance(number, expr.Value):
                equal, different = condition_cases((var.var, number.value), wires)
                return (equal, different) if condition.op.name == "EQUAL" else (different, equal)
    return split_into_cases(lambda case: _Evaluator(wires, case).value(condition))


class _Evaluator:
    def __init__(self, wires: Mapping[Any, int], case: Controls) -> None:
        self.wires = wires
        self.bit_values = dict(case)

    def value(self, node: Any) -> int:
        if isinstance(node.type, types.Bool):
            return int(bool(self._number(node)))
        if isinstance(node.type, types.Uint):
            return self._number(node) & ((1 << int(node.type.width)) - 1)
        raise Malformed(f"a condition has the type {node.type}, which the checker does not support")

    def _number(self, node: Any) -> int:
        """The value, before it is cut to the size of its type."""
        if isinstance(node, expr.Value):
            return int(node.value)
        if isinstance(node, expr.Var):
            return self.stored_in(node.var)
        if isinstance(node, expr.Cast):
            return self.value(node.operand)
        if isinstance(node, expr.Index):
            return self._bit_of(node.target, place=self.value(node.index))
        if isinstance(node, expr.Unary) and node.op.name in ("BIT_NOT", "LOGIC_NOT"):
            operand = self.value(node.operand)
            return not operand if isinstance(node.type, types.Bool) else ~operand
        if isinstance(node, expr.Binary) and node.op.name in _BINARY:
            return _BINARY[node.op.name](self.value(node.left), self.value(node.right))
        name = node.op.name if hasattr(node, "op") else type(node).__name__
        raise Malformed(f"a condition uses {name}, which the checker does not support")

    def _bit_of(self, target: Any, *, place: int) -> int:
        if place >= target.type.width:
            raise Malformed(f"a condition reads bit {place} of only {target.type.width}")
        if isinstance(target, expr.Var) and isinstance(target.var, ClassicalRegister):
            return self.stored_in(target.var[place])  # The other bits need no cases.
        return (self.value(target) >> place) & 1

    def stored_in(self, storage: Any) -> int:
        if isinstance(storage, ClassicalRegister):
            return sum(self.stored_in(bit) << place for place, bit in enumerate(storage))
        if not isinstance(storage, Clbit):
            raise Malformed("a condition reads a variable, and the checker supports only bits")
        number = self.wires[storage]
        if number not in self.bit_values:
            raise NeedsBit(number)
        return self.bit_values[number]
