"""Interprets the statements that the reference parser has read, into a GateList."""

import re
from collections import ChainMap
from collections.abc import Callable, MutableMapping, Sequence
from itertools import groupby
from typing import NamedTuple

import openqasm3
from openqasm3 import ast

from fsmc.reader import library
from fsmc.reader.calls import Calls, Definition, size_of
from fsmc.reader.conditions import Conditions, both
from fsmc.reader.expressions import CONSTANTS, CONSTANTS_OF_3, Evaluator, Number, Wires
from fsmc.reader.gates import MAX_QUBITS, MEASURE, PLAIN, Gate, GateList, Malformed
from fsmc.reader.library import Builtin

Names = MutableMapping[str, Number | Wires]

_ALWAYS: Conditions = [()]
# These are the only statements of fsmc's own files that reach the reference parser.
_IN_VERSION_2 = (
    ast.Include,
    ast.QubitDeclaration,
    ast.ClassicalDeclaration,
    ast.QuantumGate,
    ast.QuantumPhase,  # OpenQASM 2 lacks it, but PennyLane writes it there.
    ast.QuantumGateDefinition,
    ast.QuantumMeasurementStatement,
    ast.QuantumBarrier,
    ast.QuantumReset,
    ast.BranchingStatement,
)
# Braket applies gates and noise through pragmas, so those cannot be ignored.
_ACTIVE_PRAGMA = re.compile(r"\s*\S+\s+(noise|unitary)(\s|\()")
_BOTH_KINDS_OF_QUBIT = "a file cannot have both physical qubits and declared ones"


class OpenIf(NamedTuple):
    """An `if` that an `else` may still follow, as long as the gate list has only so many `rows`."""

    else_cases: Conditions
    rows: int


class _Globals(dict[str, Number | Wires]):
    """The file's own scope, in which $0, $1 and so on need no declaration."""

    def __init__(self, gates: GateList) -> None:
        super().__init__(CONSTANTS | CONSTANTS_OF_3)
        self.gates = gates

    def add_physical_qubit(self, name: str) -> None:
        if name in self:
            return
        if self.gates.registers:
            raise Malformed(_BOTH_KINDS_OF_QUBIT)
        if len(name) > 10 or int(name[1:]) >= MAX_QUBITS:
            raise Malformed(f"{name[:20]} is past the limit of {MAX_QUBITS} qubits")
        number = int(name[1:])
        self.gates.has_physical_qubits = True
        self.gates.qubits = max(self.gates.qubits, number + 1)
        self[name] = Wires([number], single=True)


class Interpreter:
    """Gives each statement its meaning.

    Attributes:
        include_file: reads a file that is no standard library.
        known: the gates that can be called, by name. Until there is an include, those are the
            standard gates and Braket's, but the file may still use their names for its own things.
        plain_kinds: the names that now stand for one of the PLAIN gates, with its kind.
        line: that of the statement that is being read.
        is_in_include: that statement stands in an included file.
        has_started: a statement has been read, so it is too late for a version.
    """

    def __init__(self, gates: GateList, *, include_file: Callable[[str], None]) -> None:
        self.gates = gates
        self.include_file = include_file
        self.calls = Calls(gates)
        self.scope = _Globals(gates)
        self.known: dict[str, Builtin | Definition] = {"U": library.U3, **library.UNINCLUDED}
        self.plain_kinds: dict[str, int] = {}
        self.line = 0
        self.is_in_include = False
        self.has_started = False
        self.open_if: OpenIf | None = None
        # The gates that are built in or were included. Their names cannot be used again.
        self._reserved_gates = {"U"}
        self._update_plain_kinds()

    def evaluator(self, scope: Names) -> Evaluator:
        return Evaluator(scope, divides_as_real=self.gates.version == 2)

    def go_to(self, line: int, *, is_run: bool = False) -> None:
        """The gates of an included file count as those of the line that includes it."""
        self.line = line
        if not self.is_in_include:
            self.gates.sources.start(len(self.gates), line, is_run=is_run)

    def run(self, program: ast.Program, *, first_line: int, follows_else: bool = False) -> None:
        """Interpret whole statements, which start on `first_line` of the file."""
        if program.version:
            self._set_version(program.version)
        self.has_started = True
        for statement in program.statements:
            self.go_to(first_line + (statement.span.start_line - 1 if statement.span else 0))
            open_if = self.open_if
            self.open_if = None
            if not follows_else:
                self._statement(statement, self.scope, _ALWAYS)
            elif open_if and open_if.rows == len(self.gates):
                self._statement(statement, ChainMap({}, self.scope), list(open_if.else_cases))
            else:
                raise Malformed("syntax error: this else follows no if")
            if not isinstance(statement, ast.BranchingStatement):
                self.open_if = None
            follows_else = False

    def _set_version(self, version: str) -> None:
        major = version.split(".")[0]
        if self.has_started or major not in ("2", "3"):
            raise Malformed("the file may open with one line OPENQASM 2.0; or OPENQASM 3.0;")
        self.gates.version = int(major)
        if self.gates.version == 2:
            self.known = dict(library.BUILT_INTO_2)
            self._reserved_gates.update(self.known)
            self._update_plain_kinds()
            for name in CONSTANTS_OF_3:
                del self.scope[name]

    def _statement(self, statement: ast.QASMNode, scope: Names, cases: Conditions) -> None:
        evaluator = self.evaluator(scope)
        is_in_version_2 = isinstance(statement, _IN_VERSION_2) and not getattr(
            statement, "modifiers", None
        )
        if self.gates.version == 2 and not is_in_version_2:
            raise Malformed(f"this is no OpenQASM 2: {_shown(statement)}")
        match statement:
            case ast.QuantumGate() | ast.QuantumPhase():
                name, unitary = self.calls.of_call(statement, evaluator, self.known)
                operands = list(map(evaluator.qubits, statement.qubits))
                for case in cases:
                    self.calls.apply(name, unitary, operands, case)
            case ast.QuantumMeasurementStatement(measure=measure, target=target):
                bits = evaluator.bits(target) if target else None
                self.measure(evaluator.qubits(measure.qubit), bits, cases)
            case ast.QuantumReset():
                self._reset(evaluator.qubits(statement.qubits), cases)
            case ast.Include(filename="stdgates.inc"):
                self._include(library.STDGATES, extras={})
            case ast.Include(filename="qelib1.inc"):
                self._include(library.QELIB1, extras=library.QELIB1_EXTRAS)
            case ast.Include(filename=filename) if scope is self.scope:
                self.include_file(filename)
            case ast.QubitDeclaration():
                self._declare_qubits(statement)
            case ast.ClassicalDeclaration(type=ast.BitType(size=size), init_expression=initial):
                bits = self._declare_bits(statement.identifier.name, size, scope)
                if isinstance(initial, ast.QuantumMeasurement):
                    self.measure(evaluator.qubits(initial.qubit), bits, cases)
                elif initial and evaluator.number(initial):
                    raise Malformed("the checker does not support bits that start at 1")
            case ast.IODeclaration(type=ast.BitType(size=size), io_identifier=ast.IOKeyword.output):
                self._declare_bits(statement.identifier.name, size, scope)
            case ast.QuantumGateDefinition():
                self.define(statement)
            case ast.ConstantDeclaration(identifier=identifier, init_expression=initial):
                value = evaluator.cast(statement.type, evaluator.number(initial))
                self.declare(identifier.name, value, scope)
            case ast.AliasStatement():
                self.declare(
                    statement.target.name, evaluator.qubits_or_bits(statement.value), scope
                )
            case ast.ForInLoop():
                for inner_scope in self.calls.passes(statement, evaluator, self.known):
                    self._block(statement.block, inner_scope, cases)
            case ast.BranchingStatement():
                self._branch(statement, scope, cases)
            case ast.CompoundStatement(statements=body) | ast.Box(body=body):
                self._block(body, ChainMap({}, scope), cases)
            case ast.QuantumBarrier() | ast.DelayInstruction():
                for operand in statement.qubits:  # Neither acts, but its operands must be valid.
                    evaluator.qubits(operand)
            case ast.Pragma() if not _ACTIVE_PRAGMA.match(statement.command):
                pass
            case _:
                raise Malformed(f"the checker does not support this statement: {_shown(statement)}")

    def _block(self, body: Sequence[ast.QASMNode], scope: Names, cases: Conditions) -> None:
        if not cases:
            return  # It can never run.
        for statement in body:
            self._statement(statement, scope, cases)

    def _branch(self, branch: ast.BranchingStatement, scope: Names, cases: Conditions) -> None:
        when_true, when_false = self.evaluator(scope).cases(branch.condition)
        else_cases = both(cases, when_false)  # They are made once there is an else.
        self._block(branch.if_block, ChainMap({}, scope), list(both(cases, when_true)))
        self.open_if = None
        if branch.else_block:
            self._block(branch.else_block, ChainMap({}, scope), list(else_cases))
        # An else on a later line belongs to the innermost if. That is only kept track of along a
        # chain of else-ifs, so after any other nesting such an else is refused.
        nests = any(
            isinstance(each, ast.BranchingStatement | ast.ForInLoop) for each in branch.if_block
        )
        if not branch.else_block and not nests:
            self.open_if = OpenIf(else_cases, rows=len(self.gates))

    def measure(self, qubits: Wires, bits: Wires | None, cases: Conditions = _ALWAYS) -> None:
        if cases != _ALWAYS:
            raise Malformed("the checker does not support a measurement that depends on a bit")
        bits = bits or self._new_bits(len(qubits.numbers), single=False)
        if len(bits.numbers) != len(qubits.numbers):
            raise Malformed("a measurement has more qubits than bits, or fewer")
        self.calls.spend(len(bits.numbers) - 1)
        for bit, qubit in zip(bits.numbers, qubits.numbers, strict=True):
            self.gates.add(Gate(MEASURE, (bit, qubit)))

    def _reset(self, qubits: Wires, cases: Conditions) -> None:
        if cases != _ALWAYS:
            raise Malformed("the checker does not support a reset that depends on a bit")
        self.calls.spend(len(qubits.numbers) - 1)
        for qubit in qubits.numbers:
            self.gates.add_reset(qubit)

    def declare(self, name: str, value: Number | Wires, scope: Names) -> None:
        if not isinstance(scope, ChainMap):
            self._claim(name)
        elif name in scope.maps[0]:  # A block may hide a name from outside it, but not its own.
            raise Malformed(f"'{name}' is declared twice")
        scope[name] = value

    def _claim(self, name: str) -> None:
        """Take a global name, which may be that of a gate that was only assumed."""
        if name in self.scope or isinstance(self.known.get(name), Definition):
            raise Malformed(f"'{name}' is declared twice")
        if name in self._reserved_gates:
            raise Malformed(f"'{name}' is already the name of a standard gate")
        if self.known.pop(name, None):
            self._update_plain_kinds()

    def _include(self, gates: dict[str, Builtin], *, extras: dict[str, Builtin]) -> None:
        """The `extras` can be called too, but their names stay free for the file's own use."""
        # The gates that were only assumed are dropped, now that the file says what it wants.
        self.known = {
            name: gate
            for name, gate in self.known.items()
            if name in self._reserved_gates or isinstance(gate, Definition)
        }
        for name, gate in gates.items():
            if name not in self._reserved_gates:
                self._claim(name)
                self.known[name] = gate
        self._reserved_gates.update(gates)
        for name, gate in extras.items():
            if name not in self.scope:
                self.known.setdefault(name, gate)
        self._update_plain_kinds()

    def _update_plain_kinds(self) -> None:
        self.plain_kinds.clear()
        standard_names = {name: name for name in PLAIN} | library.BRAKET_NAMES
        for name, standard in standard_names.items():
            if self.known.get(name) is library.STDGATES[standard]:
                self.plain_kinds[name] = PLAIN.index(standard)

    def _register_size(self, size: ast.Expression | None, scope: Names, *, used: int) -> int:
        value = 1 if size is None else self.evaluator(scope).integer(size)
        if not 1 <= value <= MAX_QUBITS - used:
            raise Malformed(
                f"a register cannot have size {value}: the limit is {MAX_QUBITS} in all"
            )
        return value

    def _declare_qubits(self, declaration: ast.QubitDeclaration) -> None:
        gates = self.gates
        if gates.has_physical_qubits:
            raise Malformed(_BOTH_KINDS_OF_QUBIT)
        size = self._register_size(declaration.size, self.scope, used=gates.qubits)
        qubits = range(gates.qubits, gates.qubits + size)
        name = declaration.qubit.name
        self.declare(name, Wires(qubits, single=declaration.size is None), self.scope)
        gates.registers[name] = qubits
        gates.qubits = qubits.stop

    def _new_bits(self, count: int, *, single: bool) -> Wires:
        bits = range(self.gates.bits, self.gates.bits + count)
        self.gates.bits = bits.stop
        return Wires(bits, single=single, classical=True)

    def _declare_bits(self, name: str, size: ast.Expression | None, scope: Names) -> Wires:
        count = self._register_size(size, scope, used=self.gates.bits)
        bits = self._new_bits(count, single=size is None)
        self.declare(name, bits, scope)
        if scope is self.scope:
            self.gates.bit_registers[name] = bits.numbers
        return bits

    def define(self, node: ast.QuantumGateDefinition, plain_body: list[Gate] | None = None) -> None:
        """`plain_body` replaces the node's body, if that has been read already."""
        name = node.name.name
        self._claim(name)
        arguments = [each.name for each in (*node.arguments, *node.qubits)]
        if len(set(arguments)) < len(arguments):
            raise Malformed(f"the definition of {name} names an argument twice")
        for call in node.body:
            if not isinstance(call, ast.QuantumGate):
                continue
            if call.name.name not in self.known:
                raise Malformed(f"unknown gate '{call.name.name}' in the definition of {name}")
            if any(qubit not in node.qubits for qubit in call.qubits):
                raise Malformed(f"the definition of {name} may use only its own qubits, whole")
        constants = {
            key: value for key, value in self.scope.items() if not isinstance(value, Wires)
        }
        visible: Names = {key: value for key, value in constants.items() if key not in arguments}
        size = size_of(node.body, self.evaluator(visible), self.known) + len(plain_body or ())
        self.known[name] = Definition(node, constants, dict(self.known), size, plain_body)

    def call_if_only_defined(self, name: str | None) -> None:
        """If the file declares no qubit, apply one of its gates to qubits of its own.

        The arguments a_0, a_1 and so on become a register a.
        """
        gates = self.gates
        defined = {key: gate for key, gate in self.known.items() if isinstance(gate, Definition)}
        if gates.qubits or not (defined or name):
            return
        name = name or list(defined)[-1]
        if name not in defined:
            raise Malformed(f"no gate '{name}' is defined here")
        gates.called_gate = name
        arguments = [qubit.name for qubit in defined[name].node.qubits]
        for register, group in groupby(arguments, lambda each: re.sub(r"_\d+$", "", each)):
            qubits = range(gates.qubits, gates.qubits + len(list(group)))
            gates.registers.setdefault(register, qubits)
            gates.qubits = qubits.stop
        gates.sources.unit = "the definition's gate"
        gates.sources.start(len(gates), 1, is_run=True)
        operands = [Wires([qubit], single=True) for qubit in range(gates.qubits)]
        self.calls.apply(name, self.calls.named(name, (), self.known), operands)


def _shown(statement: ast.QASMNode) -> str:
    return openqasm3.dumps(statement).strip().split("\n")[0][:60]
