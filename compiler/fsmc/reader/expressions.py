"""Evaluates constant expressions, operands, ranges and conditions."""

import math
import operator
import struct
from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from openqasm3 import ast

from fsmc.reader import bit_vectors
from fsmc.reader.bit_vectors import BitVector, arithmetic, bitwise
from fsmc.reader.conditions import Conditions, NeedsBit, compare, split_into_cases
from fsmc.reader.gates import Controls, Malformed


class Wires(NamedTuple):
    """Some qubits or bits.

    Attributes:
        single: it is one qubit or bit, which repeats in a broadcast. A register of size 1 is not.
    """

    numbers: Sequence[int]
    single: bool
    classical: bool = False


Number = int | float
Scope = Mapping[str, Number | Wires]

CONSTANTS: dict[str, Number] = {"pi": math.pi, "π": math.pi}
CONSTANTS_OF_3: dict[str, Number] = {"tau": math.tau, "τ": math.tau, "euler": math.e, "ℇ": math.e}


def _divide(a: Number, b: Number) -> Number:
    """OpenQASM rounds a quotient of integers towards zero, and Python rounds it down."""
    if isinstance(a, float) or isinstance(b, float):
        return a / b
    quotient = abs(a) // abs(b)
    return quotient if (a < 0) == (b < 0) else -quotient


def _remainder(a: Number, b: Number) -> Number:
    remainder = abs(a) % abs(b)
    return -remainder if a < 0 else remainder


def _power(a: Number, b: Number) -> Number:
    value = math.pow(a, b)  # This raises an error where the exact result would be huge.
    return int(a**b) if isinstance(a, int) and isinstance(b, int) and b >= 0 else value


_UNARY: dict[str, Callable[..., Any]] = {
    "-": operator.neg,
    "!": operator.not_,
    "~": bit_vectors.inverted,
}
_BINARY: dict[str, Callable[..., Any]] = {
    "+": arithmetic(operator.add),
    "-": arithmetic(operator.sub),
    "*": arithmetic(operator.mul),
    "/": _divide,
    "%": _remainder,
    "**": arithmetic(_power),
    "<<": bit_vectors.shifted_left,
    ">>": bit_vectors.shifted_right,
    "&": bitwise(operator.and_),
    "|": bitwise(operator.or_),
    "^": bitwise(operator.xor),
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "&&": lambda a, b: bool(a and b),
    "||": lambda a, b: bool(a or b),
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "exp", "sqrt")},
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    **dict.fromkeys(("log", "ln"), lambda a: math.log(a)),  # math.log would also take a base.
    "floor": lambda a: float(math.floor(a)),
    "ceiling": lambda a: float(math.ceil(a)),
    "mod": _remainder,
    "popcount": int.bit_count,
    "rotl": bit_vectors.rotated_left,
    "rotr": lambda value, distance: bit_vectors.rotated_left(value, -distance),
}


def select(
    name: str, numbers: Sequence[int], *, first: int, last: int, step: int = 1
) -> Sequence[int]:
    """An OpenQASM range of a register. It includes its end, and negative indices count back."""
    size = len(numbers)
    start = first + size if first < 0 else first
    end = last + size if last < 0 else last
    places = _inclusive_range(start, end, step) if step else range(0)
    if not places:
        raise Malformed(f"a range of {name} is empty")
    for index, place in [(first, places[0]), (last, places[-1])]:
        if not 0 <= place < size:
            raise Malformed(f"index {index} is out of range: {name} has size {size}")
    return numbers[start::step][: len(places)]


def _inclusive_range(first: int, last: int, step: int) -> range:
    return range(first, last + 1 if step > 0 else last - 1, step)


class Evaluator:
    """Evaluates expressions in one scope.

    Args:
        divides_as_real: no division is of integers, as in OpenQASM 2.
        bit_values: those of the classical bits that are taken to be known.

    Attributes:
        last_truncation: describes the last division of integers that dropped a remainder.
    """

    def __init__(self, scope: Scope, *, divides_as_real: bool, bit_values: Controls = ()) -> None:
        self.scope = scope
        self.divides_as_real = divides_as_real
        self.bit_values = dict(bit_values)
        self.last_truncation: str | None = None

    def scope_with(self, name: str, value: Number | Wires) -> ChainMap[str, Number | Wires]:
        """An inner scope that has one more name."""
        return ChainMap({name: value}, self.scope)  # type: ignore[arg-type]

    def number(self, node: ast.QASMNode) -> Number:
        try:
            value: Number = self._number(node)
            if abs(value) < (2**64 if isinstance(value, int) else math.inf):
                return value
        except (ArithmeticError, TypeError, ValueError):
            pass
        raise Malformed("an expression has no value: it divides by zero, overflows or mixes types")

    def _number(self, node: ast.QASMNode) -> Any:
        match node:
            case ast.IntegerLiteral() | ast.FloatLiteral() | ast.BooleanLiteral():
                return node.value
            case ast.BitstringLiteral():
                return BitVector(node.value, width=node.width)
            case ast.Identifier(name=name) if not isinstance(self.scope.get(name), Wires):
                if name not in self.scope:
                    raise Malformed(f"'{name}' is not a constant that is declared here")
                return self.scope[name]
            case ast.IndexExpression(collection=value, index=index) if not self._is_wires(value):
                vector = bit_vectors.with_width(self.number(value), needed_by="an index")
                places = self._indexed("the value", Wires(range(vector.width), single=False), index)
                return bit_vectors.of_bits([(vector >> place) & 1 for place in places.numbers])
            case ast.Identifier() | ast.IndexExpression():
                bits = self.bits(node).numbers
                if unknown := [bit for bit in bits if bit not in self.bit_values]:
                    raise NeedsBit(unknown[0])
                return bit_vectors.of_bits([self.bit_values[bit] for bit in bits])
            case ast.UnaryExpression(op=op) if op.name in _UNARY:
                return _UNARY[op.name](self.number(node.expression))
            case ast.BinaryExpression(op=op):
                left = self.number(node.lhs)
                right = self.number(node.rhs)
                value = _BINARY[op.name](float(left) if self.divides_as_real else left, right)
                if op.name == "/" and isinstance(value, int) and left % right:
                    self.last_truncation = f"{left}/{right} is {value}"
                return value
            case ast.FunctionCall(name=name) if name.name in _FUNCTIONS:
                return _FUNCTIONS[name.name](*map(self.number, node.arguments))
            case ast.Cast():
                return self.cast(node.type, self.number(node.argument))
        raise Malformed("the checker cannot work out this expression")

    def _is_wires(self, node: ast.QASMNode) -> bool:
        """Whether it names a register or a part of one, and not a value that is computed."""
        while isinstance(node, ast.IndexExpression):
            node = node.collection
        return isinstance(node, ast.Identifier) and isinstance(self.scope.get(node.name), Wires)

    def cast(self, kind: ast.ClassicalType, value: Number) -> Number:
        size = getattr(kind, "size", None)
        width = self.integer(size) if size else 64
        if not 1 <= width <= 1024:
            raise Malformed(f"a type cannot have {width} bits")
        match kind:
            case ast.BoolType():
                return bool(value)
            case ast.IntType() if size and isinstance(value, BitVector) and value.width == width:
                return value.signed()
            case ast.BitType() if isinstance(value, int):
                width = width if size else 1
                if not -(2 ** (width - 1)) <= value < 2**width:
                    raise Malformed(f"{value} does not fit its type")
                return BitVector(value, width=width)
            case ast.IntType() | ast.UintType():
                least = -(2 ** (width - 1)) if isinstance(kind, ast.IntType) else 0
                if not least <= int(value) < least + 2**width:
                    raise Malformed(f"{value} does not fit its type")
                if size and isinstance(kind, ast.UintType):
                    return BitVector(int(value), width=width)
                return int(value)
            case ast.FloatType() if width >= 64:
                return float(value)
            case ast.FloatType() if width == 32 and abs(value) < 1e38:
                return float(struct.unpack("f", struct.pack("f", value))[0])
            case ast.AngleType():
                # An angle is stored as a whole number of steps around the circle.
                steps = 1 << min(width, 64)
                turns = (value / math.tau) % 1
                return (round(turns * steps) % steps) / steps * math.tau
        raise Malformed("the checker does not support constants of this type")

    def integer(self, node: ast.QASMNode) -> int:
        if not isinstance(value := self.number(node), int):
            raise Malformed(f"an index, a size or a count must be an integer, not {value}")
        return int(value)

    def loop_values(self, node: ast.QASMNode) -> Sequence[Number]:
        if isinstance(node, ast.DiscreteSet):
            return [self.number(value) for value in node.values]
        if isinstance(node, ast.RangeDefinition) and node.start and node.end:
            step = self.integer(node.step) if node.step else 1
            if step:
                return _inclusive_range(self.integer(node.start), self.integer(node.end), step)
        raise Malformed("a loop must run over a constant range or set")

    def cases(self, node: ast.QASMNode) -> tuple[Conditions, Conditions]:
        """The values of bits for which a condition holds, and those for which it does not."""
        if isinstance(node, ast.BinaryExpression) and node.op.name in ("==", "!="):
            for bits, number in ((node.lhs, node.rhs), (node.rhs, node.lhs)):
                is_literal = isinstance(number, ast.IntegerLiteral | ast.BitstringLiteral)
                if is_literal and self._is_wires(bits):
                    equal, different = compare(self.bits(bits).numbers, self._number(number))
                    return (equal, different) if node.op.name == "==" else (different, equal)

        def holds_in(case: Controls) -> object:
            in_case = Evaluator(self.scope, divides_as_real=self.divides_as_real, bit_values=case)
            return in_case.number(node)

        return split_into_cases(holds_in)

    def qubits(self, node: ast.QASMNode) -> Wires:
        return self._wires(node, classical=False)

    def bits(self, node: ast.QASMNode) -> Wires:
        return self._wires(node, classical=True)

    def qubits_or_bits(self, node: ast.QASMNode) -> Wires:
        return self._wires(node, classical=None)

    def _wires(self, node: ast.QASMNode, *, classical: bool | None) -> Wires:
        match node:
            case ast.Identifier(name=name):
                found = self.scope.get(name)
                if isinstance(found, Wires) and classical in (None, found.classical):
                    return found
                raise Malformed(
                    f"'{name}' is not a declared {'bit' if classical else 'qubit'} register"
                )
            case ast.IndexedIdentifier(name=identifier, indices=indices):
                found = self._wires(identifier, classical=classical)
                for index in indices:
                    found = self._indexed(identifier.name, found, index)
                return found
            case ast.IndexExpression(collection=collection, index=index):
                name = getattr(collection, "name", "the register")
                return self._indexed(str(name), self._wires(collection, classical=classical), index)
            case ast.Concatenation(lhs=lhs, rhs=rhs):
                left = self._wires(lhs, classical=classical)
                numbers = [*left.numbers, *self._wires(rhs, classical=left.classical).numbers]
                if len(set(numbers)) < len(numbers):
                    raise Malformed("a register is joined to a part of itself")
                return Wires(numbers, single=False, classical=left.classical)
        raise Malformed("the checker cannot tell which qubits are meant")

    def _indexed(self, name: str, wires: Wires, index: ast.IndexElement) -> Wires:
        if wires.single:
            raise Malformed(f"{name} is no register, so it takes no index")

        def one(node: ast.QASMNode) -> int:
            place = self.integer(node)
            return select(name, wires.numbers, first=place, last=place)[0]

        if isinstance(index, ast.DiscreteSet):
            return wires._replace(numbers=list(map(one, index.values)))
        if len(index) != 1:
            raise Malformed(f"{name} takes one index")
        [part] = index
        if not isinstance(part, ast.RangeDefinition):
            return wires._replace(numbers=[one(part)], single=True)
        step = self.integer(part.step) if part.step else 1
        first, last = (0, -1) if step > 0 else (-1, 0)
        if part.start:
            first = self.integer(part.start)
        if part.end:
            last = self.integer(part.end)
        return wires._replace(
            numbers=select(name, wires.numbers, first=first, last=last, step=step)
        )
