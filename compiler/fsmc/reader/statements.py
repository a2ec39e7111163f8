"""Statements, as the reference parser reads them, into a Netlist."""

import contextlib
import io
import operator
import re
from collections.abc import Callable, Sequence
from functools import lru_cache

import openqasm3
from openqasm3 import ast
from openqasm3.parser import QASM3ParsingError

from fsmc.reader.netlist import ARITY, Malformed, Netlist

MAX_QUBITS = 2**27
# Loops and definitions let a short file stand for any number of gates.
MAX_EXPANDED = 20_000_000

BRAKET_NAMES = {"cnot": "cx", "ccnot": "ccx", "ti": "tdg", "si": "sdg"}
# Standard gates that are exactly a few of the netlist's, each on one or all of the qubits.
_COMPOSED: dict[str, tuple[int, list[tuple[str, int | None]]]] = {
    "id": (1, []),
    "y": (1, [("sdg", 0), ("x", 0), ("s", 0)]),
    "CX": (2, [("cx", None)]),
    "cz": (2, [("h", 1), ("cx", None), ("h", 1)]),
}
# The rest of stdgates.inc and qelib1.inc, with what Qiskit adds to the latter.
_FOREIGN = re.compile(
    r"U|c?u[0123]?|c?p|c?phase|c?r[xyz]|r(xx|zz)|c[hy]|c?sx|sxdg|c[34]x|c3sqrtx|rc[c3]x"
)
_CONTROLLED = {"x": "cx", "cx": "ccx", "swap": "cswap", "z": "cz"}
_INVERSE = {"s": "sdg", "sdg": "s", "t": "tdg", "tdg": "t"}
_ARITHMETIC: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1),
    "%": lambda a, b: abs(a) % abs(b) * (-1 if a < 0 else 1),
}

Scope = dict[str, int | Sequence[int]]


class SyntaxFault(Malformed):
    def __init__(self, message: str, column: int) -> None:
        super().__init__(message)
        self.column = column


def select(name: str, span: Sequence[int], first: int, step: int, last: int) -> Sequence[int]:
    """An OpenQASM range of `span`: it includes its end, and negative indices count back."""
    for index in (first, last):
        if not -len(span) <= index < len(span):
            raise Malformed(f"index {index} is out of range: {name} has size {len(span)}")
    stop = last % len(span) + (1 if step > 0 else -1)
    if not step or not (chosen := span[first : stop if stop >= 0 else None : step]):
        raise Malformed(f"a range of {name} is empty")
    return chosen


@lru_cache(maxsize=1024)
def _parse(text: str) -> ast.Program:
    # ANTLR prints its own complaints as well as raising them.
    with contextlib.redirect_stderr(io.StringIO()):
        return openqasm3.parse(text)


class Interpreter:
    def __init__(self, netlist: Netlist) -> None:
        self.netlist = netlist
        # The names that stand, at this point of the file, for one of the netlist's gates.
        self.plain = {name: name for name in ARITY} | BRAKET_NAMES
        self.definitions: dict[str, ast.QuantumGateDefinition] = {}
        self.scope: Scope = {}
        self.started = False
        self.expanded = 0

    def run(self, text: str, first_line: int) -> None:
        """Read whole statements, which start on `first_line` of the file."""
        try:
            program = _parse(text)
            if program.version:
                self._version(program.version)
            self.started = True
            for statement in program.statements:
                self.netlist.line = (
                    first_line - 1 + (statement.span.start_line if statement.span else 1)
                )
                self._statement(statement, self.scope)
        except QASM3ParsingError as error:
            line, column, detail = _position(error)
            self.netlist.line = first_line - 1 + line
            raise SyntaxFault(f"syntax error{detail}", column + 1) from None

    def _version(self, version: str) -> None:
        if self.started or version.split(".")[0] not in ("2", "3"):
            raise Malformed("the file may open with one line OPENQASM 2.0; or OPENQASM 3.0;")
        self.netlist.version = version[0]

    def _statement(self, statement: ast.QASMNode, scope: Scope) -> None:
        match statement:
            case ast.QuantumGate():
                self._call(statement, scope, undone=False)
            case ast.QuantumPhase():
                self._foreign("gphase")
            case ast.Include(filename="stdgates.inc" | "qelib1.inc"):
                self.netlist.includes_gates = True
                for name in BRAKET_NAMES:
                    self.plain.pop(name, None)
            case ast.QubitDeclaration():
                self._declare_qubits(statement)
            case ast.ClassicalDeclaration(type=ast.BitType(size=size), identifier=identifier):
                self.netlist.bits[self._new(identifier)] = self._size(size)
                if isinstance(statement.init_expression, ast.QuantumMeasurement):
                    self._measure(statement.init_expression, identifier, scope)
            case ast.QuantumMeasurementStatement():
                self._measure(statement.measure, statement.target, scope)
            case ast.QuantumGateDefinition():
                self._define(statement)
            case ast.ConstantDeclaration(type=ast.IntType() | ast.UintType()):
                scope[self._new(statement.identifier)] = self._integer(
                    statement.init_expression, scope
                )
            case ast.AliasStatement():
                scope[self._new(statement.target)] = self._qubits(statement.value, scope)
            case ast.ForInLoop():
                for value in self._values(statement.set_declaration, scope):
                    self._spend()
                    inner = scope | {statement.identifier.name: value}
                    for each in statement.block:
                        self._statement(each, inner)
            case ast.QuantumBarrier() | ast.Pragma() if not _is_noise(statement):
                pass  # neither changes the state
            case _:
                shown = openqasm3.dumps(statement).split("\n")[0].strip()
                raise Malformed(f"the checker does not support this statement: {shown[:60]}")

    def _new(self, identifier: ast.Identifier) -> str:
        name = identifier.name
        if name in self.scope or name in self.netlist.bits or name in self.definitions:
            raise Malformed(f"'{name}' is declared twice")
        if self.netlist.includes_gates and (name in ARITY or name in _COMPOSED):
            raise Malformed(f"'{name}' is already the name of a standard gate")
        return name

    def _size(self, size: ast.Expression | None) -> int:
        value = 1 if size is None else self._integer(size, self.scope)
        if not 1 <= value <= MAX_QUBITS - self.netlist.qubits:
            raise Malformed(
                f"a register cannot have size {value}: the limit is {MAX_QUBITS} in all"
            )
        return value

    def _declare_qubits(self, declaration: ast.QubitDeclaration) -> None:
        netlist = self.netlist
        span = range(netlist.qubits, netlist.qubits + self._size(declaration.size))
        name = self._new(declaration.qubit)
        netlist.registers[name] = self.scope[name] = span
        netlist.qubits = span.stop

    def _define(self, definition: ast.QuantumGateDefinition) -> None:
        name = self._new(definition.name)
        for inner in definition.body:
            if isinstance(inner, ast.QuantumGate) and not self.knows(inner.name.name):
                raise Malformed(f"unknown gate '{inner.name.name}' in the definition of {name}")
        self.definitions[name] = definition
        self.plain.pop(name, None)

    def _measure(
        self, measure: ast.QuantumMeasurement, target: ast.QASMNode | None, scope: Scope
    ) -> None:
        qubits = self._qubits(measure.qubit, scope)
        self.netlist.measured.update(qubits)
        if isinstance(target, ast.Identifier | ast.IndexedIdentifier):
            name = target.name if isinstance(target.name, str) else target.name.name
            if name not in self.netlist.bits:
                raise Malformed(f"'{name}' is not a declared bit register")
            bits = self._qubits(target, scope | {name: range(self.netlist.bits[name])})
            if len(bits) != len(qubits):
                raise Malformed("a measurement has more qubits than bits, or fewer")
            for bit, qubit in zip(bits, qubits, strict=True):
                self.netlist.measurements[name, bit] = qubit

    def _call(self, call: ast.QuantumGate, scope: Scope, undone: bool) -> None:
        operands = [self._qubits(operand, scope) for operand in call.qubits]
        self.gate(call.name.name, operands, bool(call.arguments), call.modifiers, undone)

    def knows(self, name: str) -> bool:
        return self._follows(name) or bool(_FOREIGN.fullmatch(name))

    def _follows(self, name: str) -> bool:
        return name in self.plain or name in self.definitions or name in _COMPOSED

    def gate(
        self,
        name: str,
        operands: list[Sequence[int]],
        has_angles: bool,
        modifiers: Sequence[ast.QuantumGateModifier] = (),
        undone: bool = False,
    ) -> None:
        """A gate statement, once for each position of its registers."""
        lanes = max(map(len, operands))
        if any(len(operand) not in (1, lanes) for operand in operands):
            raise Malformed(f"the operands of {name} differ in size")
        if not self.knows(name):
            raise Malformed(f"unknown gate '{name}': it is neither standard nor defined here")
        standard = self._follows(name) and name not in self.definitions
        if standard and has_angles:
            raise Malformed(f"{name} takes no parameters")

        followed = self._follows(name) and not has_angles
        plain = self.plain.get(name, name)
        for modifier in modifiers:
            times = 1 if modifier.argument is None else getattr(modifier.argument, "value", 0)
            if modifier.modifier.name == "inv":
                undone = not undone
            elif modifier.modifier.name == "ctrl" and standard and times in (1, 2):
                for _ in range(times):
                    followed &= plain in _CONTROLLED
                    plain = _CONTROLLED.get(plain, plain)
            else:
                followed = False
        for lane in range(lanes):
            self._spend()
            qubits = [operand[lane % len(operand)] for operand in operands]
            if followed:
                self._apply(plain, qubits, undone)
            else:
                self.netlist.admit(qubits)
                self._foreign(f"{name} with its modifiers" if modifiers else name)

    def _apply(self, name: str, qubits: list[int], undone: bool) -> None:
        definition = self.definitions.get(name)
        arity = len(definition.qubits) if definition else ARITY.get(name) or _COMPOSED[name][0]
        if len(qubits) != arity:
            raise Malformed(f"{name} takes {arity} qubits, not {len(qubits)}")
        if definition:
            if len(set(qubits)) < arity:
                raise Malformed("a gate is given the same qubit twice")
            scope: Scope = {q.name: [at] for q, at in zip(definition.qubits, qubits, strict=True)}
            for inner in definition.body[:: -1 if undone else 1]:
                if isinstance(inner, ast.QuantumGate):
                    self._call(inner, scope, undone)
                elif undone and isinstance(inner, ast.ForInLoop):
                    self._foreign(f"the inverse of {name}")
                else:
                    self._statement(inner, scope)
        elif name in _COMPOSED:
            for inner_name, on in _COMPOSED[name][1]:  # each is its own inverse
                self.netlist.gate(inner_name, qubits if on is None else [qubits[on]])
        else:
            self.netlist.gate(_INVERSE.get(name, name) if undone else name, qubits)

    def _foreign(self, what: str) -> None:
        if not self.netlist.foreign:
            self.netlist.foreign = f"{what}, at line {self.netlist.line}, is not a Clifford+T gate"

    def _spend(self) -> None:
        self.expanded += 1
        if self.expanded > MAX_EXPANDED:
            raise Malformed(f"loops and definitions expand past {MAX_EXPANDED:,} steps")

    def _qubits(self, node: ast.QASMNode, scope: Scope) -> Sequence[int]:
        match node:
            case ast.Identifier(name=name):
                value = scope.get(name)
                if name.startswith("$"):
                    raise Malformed(
                        "physical qubits hide the registers: export the circuit without a layout"
                    )
                if value is None or isinstance(value, int):
                    raise Malformed(f"'{name}' is not a declared qubit register")
                return value
            case ast.IndexedIdentifier(name=identifier, indices=indices):
                qubits = self._qubits(identifier, scope)
                for index in indices:
                    qubits = self._index(identifier.name, qubits, index, scope)
                return qubits
            case ast.IndexExpression(collection=collection, index=index):
                return self._index("the register", self._qubits(collection, scope), index, scope)
            case ast.Concatenation(lhs=left, rhs=right):
                return [*self._qubits(left, scope), *self._qubits(right, scope)]
        raise Malformed("the checker cannot tell which qubits are meant")

    def _index(
        self, name: str, qubits: Sequence[int], index: ast.IndexElement, scope: Scope
    ) -> Sequence[int]:
        if isinstance(index, ast.DiscreteSet):
            return [select(name, qubits, at, 1, at)[0] for at in self._values(index, scope)]
        if len(index) != 1:
            raise Malformed(f"{name} takes one index")
        if not isinstance(part := index[0], ast.RangeDefinition):
            at = self._integer(part, scope)
            return select(name, qubits, at, 1, at)
        step = self._integer(part.step, scope) if part.step else 1
        ends = (0, -1) if step > 0 else (-1, 0)
        first = self._integer(part.start, scope) if part.start else ends[0]
        last = self._integer(part.end, scope) if part.end else ends[1]
        return select(name, qubits, first, step, last)

    def _values(self, node: ast.QASMNode, scope: Scope) -> Sequence[int]:
        if isinstance(node, ast.DiscreteSet):
            return [self._integer(value, scope) for value in node.values]
        if isinstance(node, ast.RangeDefinition) and node.start and node.end:
            step = self._integer(node.step, scope) if node.step else 1
            if step:
                stop = self._integer(node.end, scope) + (1 if step > 0 else -1)
                return range(self._integer(node.start, scope), stop, step)
        raise Malformed("a loop must run over a constant range or set")

    def _integer(self, node: ast.QASMNode, scope: Scope) -> int:
        match node:
            case ast.IntegerLiteral(value=number):
                return number
            case ast.Identifier(name=name) if isinstance(value := scope.get(name), int):
                return value
            case ast.UnaryExpression(op=op, expression=inner) if op.name == "-":
                return -self._integer(inner, scope)
            case ast.BinaryExpression(op=op, lhs=left, rhs=right) if op.name in _ARITHMETIC:
                with contextlib.suppress(ZeroDivisionError):
                    a, b = self._integer(left, scope), self._integer(right, scope)
                    if max(abs(a), abs(b)) < 2**64:
                        return _ARITHMETIC[op.name](a, b)
        raise Malformed("an index or a size must be a constant integer")


def _is_noise(statement: ast.QASMNode) -> bool:
    """Braket applies gates and noise through pragmas."""
    return isinstance(statement, ast.Pragma) and bool(re.search("noise|unitary", statement.command))


def _position(error: QASM3ParsingError) -> tuple[int, int, str]:
    """The line and column of a parser's error, and what it says of it."""
    if found := re.match(r"L(\d+):C(\d+): (.*)", str(error)):
        return int(found[1]), int(found[2]), f": {found[3][:100]}"
    cause = error.__cause__
    token = getattr(cause.args[0] if cause and cause.args else None, "offendingToken", None)
    if token is None:
        return 1, 0, ""
    seen = "the end of the text" if token.text == "<EOF>" else f"'{token.text[:40]}'"
    return token.line, token.column, f" at {seen}"
