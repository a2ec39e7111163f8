"""Statements, as the reference parser reads them, into a GateList."""

import re
from collections import ChainMap
from collections.abc import Iterator, MutableMapping, Sequence
from itertools import groupby

import openqasm3
from openqasm3 import ast

from fsmc.reader import library
from fsmc.reader.calls import Calls, Definition, size_of
from fsmc.reader.expressions import CONSTANTS, CONSTANTS_OF_3, Evaluator, Number, Wires
from fsmc.reader.gates import MAX_QUBITS, MEASURE, PLAIN, Controls, Gate, GateList, Malformed
from fsmc.reader.library import Builtin

Names = MutableMapping[str, Number | Wires]

_ALWAYS: list[Controls] = [()]
_ORDINARY = (ast.Include, ast.QubitDeclaration, ast.ClassicalDeclaration)
_IN_VERSION_2 = (
    *_ORDINARY,
    *(ast.QuantumGate, ast.QuantumGateDefinition, ast.QuantumMeasurementStatement),
    *(ast.QuantumBarrier, ast.QuantumReset, ast.BranchingStatement),
)
# Braket applies gates and noise through pragmas.
_ACTIVE_PRAGMA = re.compile(r"\s*\S+\s+(noise|unitary)(\s|\()")


class _Globals(dict[str, Number | Wires]):
    """The file's own scope, in which $0, $1 and so on need no declaration."""

    def __init__(self, gates: GateList) -> None:
        super().__init__(CONSTANTS | CONSTANTS_OF_3)
        self.gates = gates

    def admit(self, name: str) -> None:
        if name.startswith("$") and name not in self:
            if self.gates.registers:
                raise Malformed("a file cannot have both physical qubits and declared ones")
            if len(name) > 10 or (number := int(name[1:])) >= MAX_QUBITS:
                raise Malformed(f"{name[:20]} is past the limit of {MAX_QUBITS} qubits")
            self.gates.physical, self.gates.ordinary = True, False
            self.gates.qubits = max(self.gates.qubits, number + 1)
            self[name] = Wires([number], True)


class Interpreter:
    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        self.calls = Calls(gates)
        self.scope = _Globals(gates)
        self.known: dict[str, Builtin | Definition] = {"U": library.U3, **library.UNINCLUDED}
        # The names that stand, at this point of the file, for one of the first kinds of gate.
        self.plain: dict[str, int] = {}
        self.started = False
        # The cases left for an `else`, and how many rows there were when its `if` ended.
        self.otherwise: tuple[list[Controls], int] | None = None
        self._taken = {"U"}
        self._note_plain()

    def _note_plain(self) -> None:
        self.plain.clear()
        for name, standard in ({name: name for name in PLAIN} | library.BRAKET_NAMES).items():
            if self.known.get(name) is library.STDGATES[standard]:
                self.plain[name] = PLAIN.index(standard)

    def run(self, program: ast.Program, first_line: int, after_else: bool = False) -> None:
        """Read whole statements, which start on `first_line` of the file."""
        if program.version:
            self._version(program.version)
        self.started = True
        for statement in program.statements:
            self.calls.line = first_line - 1 + (statement.span.start_line if statement.span else 1)
            self.gates.ordinary &= isinstance(statement, _ORDINARY) and not statement.annotations
            otherwise, self.otherwise = self.otherwise, None
            if not after_else:
                self._statement(statement, self.scope, _ALWAYS)
            elif otherwise and otherwise[1] == len(self.gates):
                self._statement(statement, ChainMap({}, self.scope), otherwise[0])
            else:
                raise Malformed("syntax error: this else follows no if")
            if not isinstance(statement, ast.BranchingStatement):
                self.otherwise = None
            after_else = False

    def _version(self, version: str) -> None:
        if self.started or version.split(".")[0] not in ("2", "3"):
            raise Malformed("the file may open with one line OPENQASM 2.0; or OPENQASM 3.0;")
        self.gates.version = int(version[0])
        if self.gates.version == 2:
            self.known = dict(library.BUILT_INTO_2)
            self._taken.update(self.known)
            self._note_plain()
            for name in CONSTANTS_OF_3:
                del self.scope[name]

    def values(self, scope: Names) -> Evaluator:
        return Evaluator(scope, real=self.gates.version == 2)

    def _statement(self, statement: ast.QASMNode, scope: Names, cases: list[Controls]) -> None:
        """`cases` are the values of bits for which the statement runs. No two hold at once."""
        values = self.values(scope)
        if self.gates.version == 2 and (
            not isinstance(statement, _IN_VERSION_2) or getattr(statement, "modifiers", None)
        ):
            raise Malformed(f"this is no OpenQASM 2: {_shown(statement)}")
        match statement:
            case ast.QuantumGate() | ast.QuantumPhase():
                name, unitary = self.calls.of_call(statement, values, self.known)
                operands = list(map(values.wires, statement.qubits))
                for case in cases:
                    self.calls.apply(name, unitary, operands, case)
            case ast.QuantumMeasurementStatement(measure=measure, target=target):
                bits = values.wires(target, classical=True) if target else None
                self.measure(values.wires(measure.qubit), bits, cases)
            case ast.Include(filename="stdgates.inc"):
                self._include(library.STDGATES, {})
            case ast.Include(filename="qelib1.inc"):
                self._include(library.QELIB1, library.QELIB1_EXTRAS)
            case ast.QubitDeclaration():
                self._declare_qubits(statement)
            case ast.ClassicalDeclaration(type=ast.BitType(size=size), init_expression=start):
                bits = self._declare_bits(statement.identifier.name, size, scope)
                self.gates.ordinary &= start is None
                if isinstance(start, ast.QuantumMeasurement):
                    self.measure(values.wires(start.qubit), bits, cases)
                elif start and values.number(start):
                    raise Malformed("the checker does not support bits that start at 1")
            case ast.IODeclaration(type=ast.BitType(size=size), io_identifier=word) if (
                word.name == "output"
            ):
                self._declare_bits(statement.identifier.name, size, scope)
            case ast.QuantumGateDefinition():
                self.define(statement)
            case ast.ConstantDeclaration(identifier=identifier, init_expression=start):
                self.declare(
                    identifier.name, values.cast(statement.type, values.number(start)), scope
                )
            case ast.AliasStatement():
                self.declare(statement.target.name, values.wires(statement.value, None), scope)
            case ast.ForInLoop():
                for inner in self.calls.passes(statement, values, self.known):
                    self._block(statement.block, inner, cases)
            case ast.BranchingStatement():
                self._branch(statement, scope, cases)
            case ast.CompoundStatement(statements=body):
                self._block(body, ChainMap({}, scope), cases)
            case ast.Box():
                self._block(statement.body, ChainMap({}, scope), cases)
            case ast.QuantumBarrier() | ast.DelayInstruction():
                for operand in statement.qubits:  # neither changes the state
                    values.wires(operand)
            case ast.Pragma() if not _ACTIVE_PRAGMA.match(statement.command):
                pass
            case _:
                raise Malformed(f"the checker does not support this statement: {_shown(statement)}")

    def _block(self, body: Sequence[ast.QASMNode], scope: Names, cases: list[Controls]) -> None:
        for statement in body if cases else ():
            self._statement(statement, scope, cases)

    def _branch(self, branch: ast.BranchingStatement, scope: Names, cases: list[Controls]) -> None:
        true, false = (
            list(_both(cases, side)) for side in self.values(scope).cases(branch.condition)
        )
        self._block(branch.if_block, ChainMap({}, scope), true)
        self.otherwise = None
        self._block(branch.else_block, ChainMap({}, scope), false)
        # An else on a later line belongs to the innermost if, which is only kept track of in a
        # chain of else-ifs.
        nested = any(isinstance(s, ast.BranchingStatement | ast.ForInLoop) for s in branch.if_block)
        if not branch.else_block and not nested:
            self.otherwise = (false, len(self.gates))

    def measure(self, qubits: Wires, bits: Wires | None, cases: list[Controls] = _ALWAYS) -> None:
        if cases != _ALWAYS:
            raise Malformed("the checker does not support a measurement that depends on a bit")
        bits = bits or self._new_bits(len(qubits.numbers), False)
        if len(bits.numbers) != len(qubits.numbers):
            raise Malformed("a measurement has more qubits than bits, or fewer")
        self.gates.ordinary &= bits.single == qubits.single
        self.calls.spend(len(bits.numbers) - 1)
        for pair in zip(bits.numbers, qubits.numbers, strict=True):
            self.gates.add(Gate(MEASURE, pair))

    def declare(self, name: str, value: Number | Wires, scope: Names) -> None:
        """A block may hide a name from outside it."""
        if isinstance(scope, ChainMap):
            if name in scope.maps[0]:
                raise Malformed(f"'{name}' is declared twice")
        else:
            self._claim(name)
        scope[name] = value

    def _claim(self, name: str) -> None:
        if name in self.scope or isinstance(self.known.get(name), Definition):
            raise Malformed(f"'{name}' is declared twice")
        if name in self._taken:
            raise Malformed(f"'{name}' is already the name of a standard gate")
        if self.known.pop(name, None):
            self.gates.ordinary = False
            self._note_plain()

    def _include(self, gates: dict[str, Builtin], extras: dict[str, Builtin]) -> None:
        first = not (self.gates.registers or self.gates.bits or "x" in self._taken)
        self.gates.ordinary &= first and bool(extras) == (self.gates.version == 2)
        self.known = {
            name: gate
            for name, gate in self.known.items()
            if name in self._taken or isinstance(gate, Definition)
        }
        for name, gate in gates.items():
            if name not in self._taken:
                self._claim(name)
                self.known[name] = gate
        self._taken.update(gates)
        self.known = {name: extras[name] for name in extras.keys() - self.scope.keys()} | self.known
        self._note_plain()

    def _size(self, size: ast.Expression | None, used: int, scope: Names) -> int:
        value = 1 if size is None else self.values(scope).integer(size)
        self.gates.ordinary &= size is None or isinstance(size, ast.IntegerLiteral)
        if not 1 <= value <= MAX_QUBITS - used:
            raise Malformed(
                f"a register cannot have size {value}: the limit is {MAX_QUBITS} in all"
            )
        return value

    def _declare_qubits(self, declaration: ast.QubitDeclaration) -> None:
        gates, name, size = self.gates, declaration.qubit.name, declaration.size
        if gates.physical:
            raise Malformed("a file cannot have both physical qubits and declared ones")
        span = range(gates.qubits, gates.qubits + self._size(size, gates.qubits, self.scope))
        self.declare(name, Wires(span, size is None), self.scope)
        gates.registers[name], gates.qubits = span, span.stop

    def _new_bits(self, count: int, single: bool) -> Wires:
        self.gates.bits += count
        return Wires(range(self.gates.bits - count, self.gates.bits), single, classical=True)

    def _declare_bits(self, name: str, size: ast.Expression | None, scope: Names) -> Wires:
        bits = self._new_bits(self._size(size, self.gates.bits, scope), size is None)
        self.declare(name, bits, scope)
        if scope is self.scope:
            self.gates.bit_registers[name] = bits.numbers
        return bits

    def call_if_only_defined(self, name: str | None) -> None:
        """Apply a gate to qubits of its own. Arguments a_0, a_1 and so on make a register a."""
        gates, defined = (
            self.gates,
            {k: g for k, g in self.known.items() if isinstance(g, Definition)},
        )
        if gates.qubits or not (defined or name):
            return
        gates.called = name = name or list(defined)[-1]
        if name not in defined:
            raise Malformed(f"no gate '{name}' is defined here")
        formal = [qubit.name for qubit in defined[name].node.qubits]
        for register, some in groupby(formal, lambda each: re.sub(r"_\d+$", "", each)):
            span = range(gates.qubits, gates.qubits + len(list(some)))
            gates.registers.setdefault(register, span)
            gates.qubits = span.stop
        gates.ordinary = False
        operands = [Wires([qubit], True) for qubit in range(gates.qubits)]
        self.calls.apply(name, self.calls.named(name, (), self.known), operands)

    def define(
        self, definition: ast.QuantumGateDefinition, plain: list[Gate] | None = None
    ) -> None:
        """`plain` is the body, if that has been read already."""
        name = definition.name.name
        self._claim(name)
        formal = [each.name for each in (*definition.arguments, *definition.qubits)]
        if len(set(formal)) < len(formal):
            raise Malformed(f"the definition of {name} names an argument twice")
        for inner in definition.body:
            if isinstance(inner, ast.QuantumGate) and inner.name.name not in self.known:
                raise Malformed(f"unknown gate '{inner.name.name}' in the definition of {name}")
            if isinstance(inner, ast.QuantumGate) and any(
                qubit not in definition.qubits for qubit in inner.qubits
            ):
                raise Malformed(f"the definition of {name} may use only its own qubits, whole")
        constants = {key: v for key, v in self.scope.items() if not isinstance(v, Wires)}
        outer = {key: value for key, value in constants.items() if key not in formal}
        size = size_of(definition.body, Evaluator(outer, self.gates.version == 2), self.known)
        self.known[name] = Definition(
            definition, constants, dict(self.known), size + len(plain or ()), plain
        )


def _both(ours: list[Controls], theirs: list[Controls]) -> Iterator[Controls]:
    """The cases in which one of each list holds."""
    for one in ours:
        for other in theirs:
            if len(dict(joined := tuple(dict.fromkeys(one + other)))) == len(joined):
                yield joined


def _shown(statement: ast.QASMNode) -> str:
    return openqasm3.dumps(statement).strip().split("\n")[0][:60]
