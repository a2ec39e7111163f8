"""Reads the simple statements that large files are made of, without the slow reference parser.

Only their text is taken apart here. What they mean is left to the same code as for any other.
"""

import re
from array import array
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from openqasm3 import ast

from fsmc.reader.expressions import Wires, select
from fsmc.reader.gates import ARITY, Controls, Gate
from fsmc.reader.parsing import SyntaxFault, parse
from fsmc.reader.statements import Interpreter, OpenIf

_INDEX = "(0|[1-9][0-9]{0,17})"
_STEP = "(-?[1-9][0-9]{0,17})"
# name, name[first], name[first:last] or name[first:step:last]
_OPERAND = re.compile(
    rf"[ \t]*(\$?\w+)(?:\[{_INDEX}(?::(?:{_STEP}:)?{_INDEX})?\])?[ \t]*", re.ASCII
)
_FLOAT = re.compile(r" ?-?[0-9]{1,18}(\.[0-9]+(e[-+]?[0-9]{1,2})?)?")
_STATEMENT = re.compile(r"[ \t]*([^;]+);[ \t]*(?://.*)?")
# name(angles) operands
_GATE = re.compile(r"(\w+)(?:\(((?:[-+*.,\w ]|/(?![/*]))+)\))?[ \t]+([^/]+)")
_MEASURE = re.compile(r"(?P<bits>\S+) = measure (?P<qubits>\S+)")
_MEASURE_WITH_ARROW = re.compile(r"measure (?P<qubits>\S+) -> (?P<bits>\S+)")
_ALIAS = re.compile(r"let ([a-z]+[0-9]+) = (\S+)")
_CONDITION = r"if ?\((?P<bit>\w+(?:\[[0-9]+\])?)(?: ?== ?(?P<value>[01]))?\) "
_IF = re.compile(_CONDITION + "(?P<body>.*)")
_IF_BLOCK = re.compile(rf"\s*{_CONDITION}\{{(?P<body>[^{{}}]*);\s*\}}\s*")
_DEFINITION = re.compile(r"\s*gate (\w+) ([\w\s,]+)\{([\w\s,;]*;)\s*\}\s*", re.ASCII)
_NUMBERED_ARGUMENT = re.compile(r"[a-z]\w*_[0-9]+", re.ASCII)
# A broadcast of fewer gates than this is faster to add one by one.
WIDE = 16
MOST_LINES_KEPT = 1 << 16

# Adds the rows of a gate statement, under some conditions.
AddRows = Callable[[Controls], None]


class Quick:
    """Each public method says whether it read its text. If it did not, it has added nothing."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.interpreter = interpreter
        self.gates = interpreter.gates
        self._angles_by_text: dict[str, tuple[float, ...]] = {}
        # A lookup has the same few lines again and again. This holds their gate, kind and rows.
        self._plain_lines: dict[str, tuple[str, int, array[int]]] = {}

    def line(self, line: str) -> bool:
        """Read a line that is one simple statement."""
        if line in self._plain_lines:
            name, kind, rows = self._plain_lines[line]
            if self.interpreter.plain_kinds.get(name) == kind:
                self.gates.rows.extend(rows)
                return True
        statement = _STATEMENT.fullmatch(line)
        if not statement:
            return False
        text = statement[1]
        if found := _MEASURE.fullmatch(text) or _MEASURE_WITH_ARROW.fullmatch(text):
            return self._measurement(found["qubits"], found["bits"])
        if found := _IF.fullmatch(text):
            return self._if(found)
        if (found := _ALIAS.fullmatch(text)) and self.gates.version == 3:
            return self._alias(name=found[1], operand=found[2])
        if add_rows := self._gate(text):
            first = len(self.gates.rows)
            add_rows(())
            self._keep_if_plain(line, name=text.partition(" ")[0], first=first)
            return True
        return False

    def _keep_if_plain(self, line: str, *, name: str, first: int) -> None:
        kind = self.interpreter.plain_kinds.get(name)
        is_narrow = len(self.gates.rows) - first < 4 * WIDE
        if kind is not None and is_narrow and len(self._plain_lines) < MOST_LINES_KEPT:
            self._plain_lines[line] = (name, kind, self.gates.rows[first:])

    def if_block(self, code: str) -> bool:
        """Read an `if` with simple gates in braces, as Qiskit writes it."""
        found = _IF_BLOCK.fullmatch(code)
        return found is not None and self._if(found)

    def definition(self, code: str) -> bool:
        """Read a definition that is written like fsmc's: plain gates on numbered arguments."""
        found = _DEFINITION.fullmatch(code)
        if not found:
            return False
        arguments = [name.strip() for name in found[2].split(",")]
        if not all(map(_NUMBERED_ARGUMENT.fullmatch, arguments)):
            return False
        body = self._plain_body(found[3], arguments)
        if body is None:
            return False
        # The reference parser still says whether the name is allowed.
        [node] = parse(f"gate {found[1]} a {{}}", self.gates.version).statements
        assert isinstance(node, ast.QuantumGateDefinition)
        self.interpreter.has_started = True
        self.interpreter.open_if = None
        self.interpreter.define(replace(node, qubits=list(map(ast.Identifier, arguments))), body)
        return True

    def _plain_body(self, code: str, arguments: list[str]) -> list[Gate] | None:
        places = {name: place for place, name in enumerate(arguments)}
        kinds = self.interpreter.plain_kinds
        body = []
        for statement in code.split(";")[:-1]:
            name, _, operands = statement.strip().partition(" ")
            try:
                gate = Gate(
                    kinds[name], [places[operand.strip()] for operand in operands.split(",")]
                )
            except KeyError:
                return None
            if not ARITY[gate.kind] == len(gate.qubits) == len(set(gate.qubits)):
                return None
            body.append(gate)
        return body

    def _measurement(self, qubit_operand: str, bit_operand: str) -> bool:
        bits = self._wires(bit_operand, classical=True)
        qubits = self._wires(qubit_operand)
        if bits is None or qubits is None:
            return False
        self.interpreter.measure(qubits, bits)
        return True

    def _alias(self, *, name: str, operand: str) -> bool:
        qubits = self._wires(operand)
        if qubits is None:
            return False
        self.interpreter.declare(name, qubits, self.interpreter.scope)
        return True

    def _if(self, found: re.Match[str]) -> bool:
        bits = self._wires(found["bit"], classical=True)
        statements = found["body"].split(";")
        adders = [add_rows for text in statements if (add_rows := self._gate(text.strip()))]
        if bits is None or len(bits.numbers) > 1 or len(adders) < len(statements):
            return False
        bit = bits.numbers[0]
        value = int(found["value"] or 1)
        for add_rows in adders:
            add_rows(((bit, value),))
        self.interpreter.open_if = OpenIf(else_cases=[((bit, 1 - value),)], rows=len(self.gates))
        return True

    def _gate(self, text: str) -> AddRows | None:
        interpreter = self.interpreter
        found = _GATE.fullmatch(text)
        if not found or found[1] not in interpreter.known:
            return None
        name, angle_text, operand_text = found.groups()
        parts = operand_text.split(",")
        operands = [wires for part in parts if (wires := self._wires(part))]
        angles = self._angles(angle_text) if angle_text else ()
        if len(operands) < len(parts) or angles is None:
            return None
        is_plain = name in interpreter.plain_kinds
        unitary = interpreter.calls.named(name, angles, interpreter.known)
        add_one_by_one = partial(interpreter.calls.apply, name, unitary, operands)
        if not is_plain or len(operands[0].numbers) < WIDE:
            return add_one_by_one

        def add_rows(conditions: Controls) -> None:
            if conditions or not self._add_layer(interpreter.plain_kinds[name], operands):
                add_one_by_one(conditions)

        return add_rows

    def _add_layer(self, kind: int, operands: list[Wires]) -> bool:
        """Add a broadcast at once, if its operands are ranges and no two gates share a qubit."""
        ranges = [wires.numbers for wires in operands if isinstance(wires.numbers, range)]
        if not len(ranges) == len(operands) == ARITY[kind] or len(set(map(len, ranges))) > 1:
            return False
        rows = np.full((len(ranges[0]), 4), -1, np.intc)
        rows[:, 0] = kind
        first_column = 4 - len(ranges)
        for column, qubits in enumerate(ranges, first_column):
            rows[:, column] = np.arange(qubits.start, qubits.stop, qubits.step)
        in_order = np.sort(rows[:, first_column:], axis=None)
        if (in_order[1:] == in_order[:-1]).any():
            return False
        self.gates.rows.frombytes(rows.tobytes())
        return True

    def _angles(self, text: str) -> tuple[float, ...] | None:
        parts = text.split(",")
        if all(map(_FLOAT.fullmatch, parts)):
            return tuple(map(float, parts))
        if text not in self._angles_by_text:
            try:
                [call] = parse(f"U({text}) q;", self.gates.version).statements
            except SyntaxFault:
                return None
            assert isinstance(call, ast.QuantumGate)
            evaluator = self.interpreter.evaluator(self.interpreter.scope)
            self._angles_by_text[text] = self.interpreter.calls.angles(call.arguments, evaluator)
        return self._angles_by_text[text]

    def _wires(self, text: str, *, classical: bool = False) -> Wires | None:
        found = _OPERAND.fullmatch(text)
        if not found:
            return None
        name, first, step, last = found.groups()
        if name[0] == "$" and name[1:].isdigit():
            self.interpreter.scope.add_physical_qubit(name)
        wires = self.interpreter.scope.get(name)
        if not isinstance(wires, Wires) or wires.classical != classical:
            return None
        if first is None:
            return wires
        if wires.single:
            return None
        stride = int(step or 1)
        numbers = select(
            name, wires.numbers, first=int(first), last=int(last or first), step=stride
        )
        return Wires(numbers, single=last is None, classical=classical)
