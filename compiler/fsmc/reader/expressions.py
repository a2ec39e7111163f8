"""Names and what they stand for: constant expressions, operands, ranges and conditions."""

import math
import operator
import struct
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from openqasm3 import ast

from fsmc.reader.gates import Controls, Malformed

# A condition is taken apart into the values of its bits, in at most this many cases.
MAX_CASES = 1024


class Wires(NamedTuple):
    """Qubits, or bits. A register of one is not `single`: only that repeats in a broadcast."""

    numbers: Sequence[int]
    single: bool
    classical: bool = False


Number = int | float
Scope = Mapping[str, Number | Wires]

CONSTANTS: dict[str, Number] = {"pi": math.pi, "π": math.pi}
CONSTANTS_OF_3: dict[str, Number] = {"tau": math.tau, "τ": math.tau, "euler": math.e, "ℇ": math.e}


def _divide(a: Number, b: Number) -> Number:
    if isinstance(a, float) or isinstance(b, float):
        return a / b
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _remainder(a: Number, b: Number) -> Number:
    return abs(a) % abs(b) * (-1 if a < 0 else 1)


def _power(a: Number, b: Number) -> Number:
    value = math.pow(a, b)  # raises where the result would be huge
    return int(a**b) if isinstance(a, int) and isinstance(b, int) and b >= 0 else value


_UNARY: dict[str, Callable[..., Any]] = {"-": operator.neg, "!": operator.not_}
_BINARY: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "%": _remainder,
    "**": _power,
    "<<": lambda a, b: a << min(b, 65),
    ">>": operator.rshift,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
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
    **dict.fromkeys(("log", "ln"), lambda a: math.log(a)),
    "floor": lambda a: float(math.floor(a)),
    "ceiling": lambda a: float(math.ceil(a)),
    "mod": _remainder,
    "popcount": int.bit_count,
}


class _Unmeasured(Malformed):
    """An expression needs the value of a bit."""

    def __init__(self, bit: int) -> None:
        super().__init__("a bit stands where a constant is needed")
        self.bit = bit


def select(name: str, span: Sequence[int], first: int, step: int, last: int) -> Sequence[int]:
    """An OpenQASM range of `span`: it includes its end, and negative indices count back."""
    size = len(span)
    start, end = (index + size if index < 0 else index for index in (first, last))
    if not step or not (places := range(start, end + (1 if step > 0 else -1), step)):
        raise Malformed(f"a range of {name} is empty")
    for index, place in ((first, places[0]), (last, places[-1])):
        if not 0 <= place < size:
            raise Malformed(f"index {index} is out of range: {name} has size {size}")
    return span[start::step][: len(places)]


class Evaluator:
    """Expressions in one scope. With `real`, as in OpenQASM 2, no division is of integers."""

    def __init__(self, scope: Scope, real: bool = False, bits: Controls = ()) -> None:
        self.scope = scope
        self.real = real
        self.bits = dict(bits)
        # The last division of integers that dropped a remainder.
        self.truncated: str | None = None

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
                return node.value
            case ast.Identifier(name=name) if not isinstance(self.scope.get(name), Wires):
                if name not in self.scope:
                    raise Malformed(f"'{name}' is not a constant that is declared here")
                return self.scope[name]
            case ast.Identifier() | ast.IndexExpression():
                bits = self.wires(node, classical=True).numbers
                if unknown := [bit for bit in bits if bit not in self.bits]:
                    raise _Unmeasured(unknown[0])
                return sum(self.bits[bit] << k for k, bit in enumerate(bits))
            case ast.UnaryExpression(op=op) if op.name in _UNARY:
                return _UNARY[op.name](self.number(node.expression))
            case ast.BinaryExpression(op=op):
                left, right = self.number(node.lhs), self.number(node.rhs)
                value = _BINARY[op.name](float(left) if self.real else left, right)
                if op.name == "/" and isinstance(value, int) and left % right:
                    self.truncated = f"{left}/{right} is {value}"
                return value
            case ast.FunctionCall(name=name) if name.name in _FUNCTIONS:
                return _FUNCTIONS[name.name](*map(self.number, node.arguments))
            case ast.Cast():
                return self.cast(node.type, self.number(node.argument))
        raise Malformed("the checker cannot work out this expression")

    def cast(self, kind: ast.ClassicalType, value: Number) -> Number:
        width = self.integer(size) if (size := getattr(kind, "size", None)) else 64
        if not 1 <= width <= 1024:
            raise Malformed(f"a type cannot have {width} bits")
        match kind:
            case ast.BoolType():
                return bool(value)
            case ast.IntType() | ast.UintType():
                least = -(2 ** (width - 1)) * isinstance(kind, ast.IntType)
                if not least <= int(value) < least + 2**width:
                    raise Malformed(f"{value} does not fit its type")
                return int(value)
            case ast.FloatType() if width >= 64:
                return float(value)
            case ast.FloatType() if width == 32 and abs(value) < 1e38:
                return float(struct.unpack("f", struct.pack("f", value))[0])
            case ast.AngleType():
                steps = 1 << min(width, 64)
                return round(value / math.tau % 1 * steps) % steps / steps * math.tau
        raise Malformed("the checker does not support constants of this type")

    def integer(self, node: ast.QASMNode) -> int:
        if not isinstance(value := self.number(node), int):
            raise Malformed(f"an index, a size or a count must be an integer, not {value}")
        return int(value)

    def values(self, node: ast.QASMNode) -> Sequence[Number]:
        """What a loop runs over."""
        if isinstance(node, ast.DiscreteSet):
            return [self.number(value) for value in node.values]
        if isinstance(node, ast.RangeDefinition) and node.start and node.end:
            step = self.integer(node.step) if node.step else 1
            if step:
                stop = self.integer(node.end) + (1 if step > 0 else -1)
                return range(self.integer(node.start), stop, step)
        raise Malformed("a loop must run over a constant range or set")

    def cases(self, node: ast.QASMNode) -> tuple[list[Controls], list[Controls]]:
        """The values of bits for which a condition holds, and those for which it does not."""
        true: list[Controls] = []
        false: list[Controls] = []
        waiting: list[Controls] = [()]
        while waiting:
            bits = waiting.pop()
            try:
                (true if Evaluator(self.scope, self.real, bits).number(node) else false).append(
                    bits
                )
            except _Unmeasured as needed:
                waiting += [(*bits, (needed.bit, value)) for value in (0, 1)]
            if len(true) + len(false) + len(waiting) > MAX_CASES:
                raise Malformed("a condition reads too many bits")
        return true, false

    def wires(self, node: ast.QASMNode, classical: bool | None = False) -> Wires:
        """An operand: bits if `classical`, and either kind if that is None."""
        match node:
            case ast.Identifier(name=name):
                found = self.scope.get(name)
                if isinstance(found, Wires) and classical in (None, found.classical):
                    return found
                raise Malformed(
                    f"'{name}' is not a declared {'' if classical else 'qu'}bit register"
                )
            case ast.IndexedIdentifier(name=identifier, indices=indices):
                found = self.wires(identifier, classical)
                for index in indices:
                    found = self._index(identifier.name, found, index)
                return found
            case ast.IndexExpression(collection=collection, index=index):
                name = getattr(collection, "name", "the register")
                return self._index(str(name), self.wires(collection, classical), index)
            case ast.Concatenation(lhs=lhs, rhs=rhs):
                left = self.wires(lhs, classical)
                numbers = [*left.numbers, *self.wires(rhs, left.classical).numbers]
                if len(set(numbers)) < len(numbers):
                    raise Malformed("a register is joined to a part of itself")
                return Wires(numbers, False, left.classical)
        raise Malformed("the checker cannot tell which qubits are meant")

    def _index(self, name: str, wires: Wires, index: ast.IndexElement) -> Wires:
        span = wires.numbers
        if wires.single:
            raise Malformed(f"{name} is no register, so it takes no index")
        if isinstance(index, ast.DiscreteSet):
            places = map(self.integer, index.values)
            return wires._replace(numbers=[select(name, span, at, 1, at)[0] for at in places])
        if len(index) != 1:
            raise Malformed(f"{name} takes one index")
        if not isinstance(part := index[0], ast.RangeDefinition):
            at = self.integer(part)
            return wires._replace(numbers=select(name, span, at, 1, at), single=True)
        step = self.integer(part.step) if part.step else 1
        ends = (0, -1) if step > 0 else (-1, 0)
        first = self.integer(part.start) if part.start else ends[0]
        last = self.integer(part.end) if part.end else ends[1]
        return wires._replace(numbers=select(name, span, first, step, last))
