"""The statements that large files are made of, read without the slow reference parser.

Only their text is taken apart here. What they mean is left to the same code as for any other.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from openqasm3 import ast

from fsmc.reader.expressions import Wires, select
from fsmc.reader.gates import ARITY, Controls, Gate
from fsmc.reader.parsing import SyntaxFault, parse
from fsmc.reader.statements import Interpreter

_NUMBER = "(0|[1-9][0-9]{0,17})"
_OPERAND = re.compile(
    rf"[ \t]*(\$?\w+)(?:\[{_NUMBER}(?::(?:(-?[1-9][0-9]{{0,17}}):)?{_NUMBER})?\])?[ \t]*", re.ASCII
)
_FLOAT = re.compile(r" ?-?[0-9]{1,18}(\.[0-9]+(e[-+]?[0-9]{1,2})?)?")
_LINE = re.compile(r"[ \t]*([^;]+);[ \t]*(?://.*)?")
_GATE = re.compile(r"(\w+)(?:\(((?:[-+*.,\w ]|/(?![/*]))+)\))?[ \t]+([^/]+)")
_MEASURE = re.compile(r"(\S+) = measure (\S+)|measure (\S+) -> (\S+)")
_ALIAS = re.compile(r"let ([a-z]+[0-9]+) = (\S+)")
_CONDITION = r"if ?\((\w+(?:\[[0-9]+\])?)(?: ?== ?([01]))?\) "
_IF = re.compile(_CONDITION + "(.*)")
_IF_BLOCK = re.compile(rf"\s*{_CONDITION}\{{([^{{}}]*);\s*\}}\s*")
_DEFINITION = re.compile(r"\s*gate (\w+) ([\w\s,]+)\{([\w\s,;]*;)\s*\}\s*", re.ASCII)
_ARGUMENT = re.compile(r"[a-z]\w*_[0-9]+", re.ASCII)
# Fewer gates than this are added faster one by one.
WIDE = 16

# Adds a statement's rows, under some conditions.
Action = Callable[[Controls], None]


class Quick:
    """Each method that returns False has added nothing."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.interpreter = interpreter
        self.gates = interpreter.gates
        self._parameters: dict[str, tuple[float, ...] | None] = {}

    def line(self, line: str) -> bool:
        """Read a line, if it is one simple statement."""
        if not (found := _LINE.fullmatch(line)):
            return False
        text, interpreter = found[1], self.interpreter
        if found := _MEASURE.fullmatch(text):
            bits, qubits = (
                self._wires(found[1] or found[4], True),
                self._wires(found[2] or found[3]),
            )
            if not (bits and qubits):
                return False
            interpreter.measure(qubits, bits)
        elif found := _IF.fullmatch(text):
            return self._branch(found[1], found[2], [found[3]])
        elif (found := _ALIAS.fullmatch(text)) and self.gates.version == 3:
            if not (qubits := self._wires(found[2])):
                return False
            self.gates.ordinary &= (
                qubits.single and found[2].partition("[")[0] in self.gates.registers
            )
            interpreter.declare(found[1], qubits, interpreter.scope)
        elif action := self._gate(text):
            action(())
        else:
            return False
        return True

    def block(self, code: str) -> bool:
        """Read an `if` with simple gates in braces, as Qiskit writes it."""
        found = _IF_BLOCK.fullmatch(code)
        self.gates.ordinary &= not found
        return bool(found and self._branch(found[1], found[2], found[3].split(";")))

    def definition(self, code: str) -> bool:
        """Read a definition that is spelled as fsmc's own: plain gates on numbered arguments."""
        if not (found := _DEFINITION.fullmatch(code)):
            return False
        formal = [name.strip() for name in found[2].split(",")]
        places, plain = {name: k for k, name in enumerate(formal)}, self.interpreter.plain
        if not all(map(_ARGUMENT.fullmatch, formal)):
            return False
        body = []
        for statement in found[3].split(";")[:-1]:
            name, _, rest = statement.strip().partition(" ")
            qubits = [places.get(operand.strip(), -1) for operand in rest.split(",")]
            if name not in plain or not ARITY[plain[name]] == len({*qubits} - {-1}) == len(qubits):
                return False
            body.append(Gate(plain[name], qubits))
        # The reference parser still says whether that may be a gate's name.
        [node] = parse(f"gate {found[1]} a {{}}", self.gates.version).statements
        assert isinstance(node, ast.QuantumGateDefinition)
        self.gates.ordinary, self.interpreter.started, self.interpreter.otherwise = (
            False,
            True,
            None,
        )
        self.interpreter.define(replace(node, qubits=list(map(ast.Identifier, formal))), body)
        return True

    def _branch(self, operand: str, compared: str | None, statements: list[str]) -> bool:
        bits = self._wires(operand, classical=True)
        actions = [action for text in statements if (action := self._gate(text.strip()))]
        if not bits or len(bits.numbers) > 1 or len(actions) < len(statements):
            return False
        self.gates.ordinary &= bits.single == (compared is None)
        bit, value = bits.numbers[0], int(compared or 1)
        for action in actions:
            action(((bit, value),))
        self.interpreter.otherwise = ([((bit, 1 - value),)], len(self.gates))
        return True

    def _gate(self, text: str) -> Action | None:
        interpreter = self.interpreter
        if not (found := _GATE.fullmatch(text)) or found[1] not in interpreter.known:
            return None
        name, angles, rest = found.groups()
        parts = rest.split(",")
        operands = [wires for part in parts if (wires := self._wires(part))]
        parameters = self._angles(angles) if angles else ()
        if len(operands) < len(parts) or parameters is None:
            return None
        self.gates.ordinary &= name in interpreter.plain
        unitary = interpreter.calls.named(name, parameters, interpreter.known)
        one_by_one = partial(interpreter.calls.apply, name, unitary, operands)
        if name not in interpreter.plain or len(operands[0].numbers) < WIDE:
            return one_by_one

        def action(conditions: Controls) -> None:
            if conditions or not self._layer(interpreter.plain[name], operands):
                one_by_one(conditions)

        return action

    def _layer(self, kind: int, operands: list[Wires]) -> bool:
        """Add a broadcast at once, if no two of its gates share a qubit."""
        spans = [q.numbers for q in operands if isinstance(q.numbers, range)]
        if not len(spans) == len(operands) == ARITY[kind] or len(set(map(len, spans))) > 1:
            return False
        rows = np.full((len(spans[0]), 4), -1, np.intc)
        rows[:, 0] = kind
        for column, span in enumerate(spans, 4 - len(spans)):
            rows[:, column] = np.arange(span.start, span.stop, span.step)
        if not np.diff(np.sort(rows[:, -len(spans) :], axis=None)).all():
            return False
        self.gates.rows.frombytes(rows.tobytes())
        return True

    def _angles(self, text: str) -> tuple[float, ...] | None:
        if all(map(_FLOAT.fullmatch, parts := text.split(","))):
            return tuple(map(float, parts))
        if text not in self._parameters:
            try:
                [call] = parse(f"U({text}) q;", self.gates.version).statements
            except SyntaxFault:
                return None
            assert isinstance(call, ast.QuantumGate)
            values = self.interpreter.values(self.interpreter.scope)
            self._parameters[text] = tuple(
                float(self.interpreter.calls.argument(a, values)) for a in call.arguments
            )
        return self._parameters[text]

    def _wires(self, text: str, classical: bool = False) -> Wires | None:
        if not (found := _OPERAND.fullmatch(text)):
            return None
        name, first, step, last = found.groups()
        if name[0] == "$" and name[1:].isdigit():
            self.interpreter.scope.admit(name)
        wires = self.interpreter.scope.get(name)
        if not isinstance(wires, Wires) or wires.classical != classical:
            return None
        if first is None:
            return wires
        if wires.single:
            return None
        numbers = select(name, wires.numbers, int(first), int(step or 1), int(last or first))
        # qiskit-qasm3-import drops a range that descends to 0.
        self.gates.ordinary &= not (step and step[0] == "-" and last == "0")
        return Wires(numbers, last is None, classical)
