"""A call of a gate, to rows: definitions and their parameters, modifiers and broadcasts."""

from collections import ChainMap, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from openqasm3 import ast

from fsmc.reader import library
from fsmc.reader.expressions import Evaluator, Number, Scope, Wires
from fsmc.reader.gates import (
    MAX_EXPANDED,
    PLAIN,
    Controls,
    Gate,
    GateList,
    Malformed,
    as_permutation,
)
from fsmc.reader.library import Builtin, Matrix
from fsmc.reader.sizes import Sizes

_PAULIS = [library.STDGATES[name].matrix() for name in "xz"]


class Definition(NamedTuple):
    """A gate of the file's own, with the constants and the gates that its body can see.

    It stands for at least `size` gates. Those of a long and simple body are in `plain` instead.
    """

    node: ast.QuantumGateDefinition
    constants: Scope
    known: Mapping[str, "Builtin | Definition"]
    size: int
    plain: list[Gate] | None = None


Known = Mapping[str, Builtin | Definition]


class Unitary(NamedTuple):
    """Gates on the qubits from 0 to `arity - 1`."""

    arity: int
    gates: list[Gate]


def size_of(body: Sequence[ast.QASMNode], values: Evaluator, known: Known) -> int:
    return Sizes(lambda name: getattr(known.get(name), "size", 1)).of_block(body, values)


def moved(gate: Gate, qubits: Sequence[int], conditions: Controls = ()) -> Gate:
    controls = tuple((qubits[at], value) for at, value in gate.controls)
    return Gate(gate.kind, [qubits[at] for at in gate.qubits], controls, conditions)


class Calls:
    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        self.line = 0
        self._spent = 0
        self._unitaries: dict[tuple[int, tuple[float, ...]], Unitary] = {}
        self._clifford_t = set(range(len(PLAIN)))

    def spend(self, steps: int = 1) -> None:
        self.afford(steps)
        self._spent += steps

    def afford(self, steps: int) -> None:
        if self._spent + steps > MAX_EXPANDED:
            raise Malformed(f"loops and definitions expand past {MAX_EXPANDED:,} steps")

    def named(self, name: str, parameters: tuple[float, ...], known: Known) -> Unitary:
        gate = library.GPHASE if name == "gphase" else known.get(name)
        if gate is None:
            raise Malformed(f"unknown gate '{name}': it is neither standard nor defined here")
        if (key := (id(gate), parameters)) not in self._unitaries:
            wanted = gate.parameters if isinstance(gate, Builtin) else len(gate.node.arguments)
            if len(parameters) != wanted:
                raise Malformed(f"{name} takes {wanted or 'no'} parameters, not {len(parameters)}")
            if isinstance(gate, Builtin):
                self.gates.keeps_phase &= not parameters
                unitary = self._controlled(self.of_matrix(gate.matrix(*parameters)), gate.controls)
            else:
                self.afford(gate.size)
                unitary = self._defined(gate, parameters)
            self._unitaries[key] = unitary
        return self._unitaries[key]

    def of_matrix(self, matrix: Matrix) -> Unitary:
        arity = len(matrix).bit_length() - 1
        return Unitary(arity, [Gate(self.gates.kind(matrix), range(arity))])

    def argument(self, node: ast.QASMNode, values: Evaluator) -> Number:
        """An angle or an exponent, where a fraction is likelier meant than its whole part."""
        values.truncated = None
        number = values.number(node)
        if values.truncated:
            note = f"{values.truncated}, as OpenQASM 3 divides integers; a fraction needs a point"
            self.gates.notes[f"{note}, as in 1.0/2"] = None
        return number

    def of_call(
        self, call: ast.QuantumGate | ast.QuantumPhase, values: Evaluator, known: Known
    ) -> tuple[str, Unitary]:
        if isinstance(call, ast.QuantumPhase):
            name, arguments = "gphase", [call.argument]
        else:
            name, arguments = call.name.name, call.arguments
        unitary = self.named(name, tuple(float(self.argument(a, values)) for a in arguments), known)
        for modifier in reversed(call.modifiers):
            word, argument = modifier.modifier.name, modifier.argument
            if word in ("inv", "pow"):
                unitary = self._power(unitary, self.argument(argument, values) if argument else -1)
                continue
            count = values.integer(argument) if argument else 1
            if not 1 <= count <= len(call.qubits):
                raise Malformed(f"{name} cannot have {count} controls here")
            unitary = self._controlled(unitary, count, int(word == "ctrl"))
        if name == "gphase":  # it may name qubits that it does nothing to
            unitary = unitary._replace(arity=max(unitary.arity, len(call.qubits)))
        return name, unitary

    def _controlled(self, unitary: Unitary, count: int, value: int = 1) -> Unitary:
        more = tuple((at, value) for at in range(count))
        inner = (moved(gate, range(count, count + unitary.arity)) for gate in unitary.gates)
        gates = [self.gates.folded(gate._replace(controls=more + gate.controls)) for gate in inner]
        return Unitary(count + unitary.arity, gates)

    def _power(self, unitary: Unitary, exponent: Number) -> Unitary:
        arity, gates = unitary
        matrices, kind = self.gates.matrices, self.gates.kind
        if exponent != int(exponent):
            if arity > 3:
                raise Malformed("the checker takes a fractional power of at most three qubits")
            whole = np.eye(2**arity, dtype=complex)
            for gate in gates:
                whole = library.applied(matrices[gate.kind], tuple(gate.qubits), whole)
            return self.of_matrix(library.power(whole, exponent))
        if exponent < 0:
            gates = [g._replace(kind=kind(matrices[g.kind].conj().T)) for g in reversed(gates)]
        self.spend(max(1, len(gates)) * abs(int(exponent)))
        return Unitary(arity, gates * abs(int(exponent)))

    def _defined(self, definition: Definition, parameters: tuple[float, ...]) -> Unitary:
        node, constants, known, _, plain = definition
        if plain is not None:
            return Unitary(len(node.qubits), plain)
        own: dict[str, Number | Wires] = {
            q.name: Wires([k], True) for k, q in enumerate(node.qubits)
        }
        own.update(zip((argument.name for argument in node.arguments), parameters, strict=True))
        return Unitary(len(node.qubits), list(self._body(node.body, {**constants, **own}, known)))

    def _body(self, body: Sequence[ast.QASMNode], scope: Scope, known: Known) -> Iterator[Gate]:
        values = Evaluator(scope, real=self.gates.version == 2)
        for statement in body:
            if isinstance(statement, ast.ForInLoop):
                for inner in self.passes(statement, values, known):
                    yield from self._body(statement.block, inner, known)
            elif isinstance(statement, ast.QuantumGate | ast.QuantumPhase):
                name, unitary = self.of_call(statement, values, known)
                for qubits in self._lanes(name, unitary, list(map(values.wires, statement.qubits))):
                    self.spend(len(unitary.gates))
                    yield from (moved(gate, qubits) for gate in unitary.gates)
            elif not isinstance(statement, ast.QuantumBarrier | ast.DelayInstruction):
                raise Malformed("a gate's body may hold only gates, loops and barriers")

    def passes(
        self, loop: ast.ForInLoop, values: Evaluator, known: Known
    ) -> Iterator[ChainMap[str, Number | Wires]]:
        """The scope of each pass of a loop."""
        self.afford(size_of([loop], values, known))
        each = values.values(loop.set_declaration)[: MAX_EXPANDED + 1]
        self.spend(len(each))
        for value in each:
            own: dict[str, Number | Wires] = {loop.identifier.name: values.cast(loop.type, value)}
            yield ChainMap(own, values.scope)  # type: ignore[arg-type]

    def apply(
        self, name: str, unitary: Unitary, operands: list[Wires], conditions: Controls = ()
    ) -> None:
        """Add the rows of a gate statement."""
        for kind in {gate.kind for gate in unitary.gates} - self._clifford_t:
            if self.gates.foreign:
                break
            if as_permutation(self.gates.matrices[kind]):
                self._clifford_t.add(kind)
            else:
                self.gates.foreign = f"{name}, at line {self.line}, is not a Clifford+T gate"
                self.gates.keeps_phase = False
        lanes = self._lanes(name, unitary, operands)
        self.spend(len(lanes) * (len(unitary.gates) - 1))
        for qubits in lanes:
            for gate in unitary.gates:
                self.gates.add(moved(gate, qubits, conditions))

    def _lanes(self, name: str, unitary: Unitary, operands: list[Wires]) -> list[list[int]]:
        """The qubits of each gate of a broadcast."""
        if len(operands) != unitary.arity:
            raise Malformed(f"{name} takes {unitary.arity} qubits, not {len(operands)}")
        sizes = {len(operand.numbers) for operand in operands if not operand.single} or {1}
        if len(sizes) > 1:
            raise Malformed(f"the operands of {name} differ in size")
        self.spend((count := sizes.pop()) - 1)
        lanes = [[q.numbers[0 if q.single else k] for q in operands] for k in range(count)]
        if any(len(set(qubits)) < len(qubits) for qubits in lanes):
            raise Malformed("a gate is given the same qubit twice")
        if len(lanes) > 1 and not self._commute(unitary, lanes):
            self.gates.ordinary = False
            note = "the gates of a broadcast share a qubit and may not commute, as OpenQASM needs"
            self.gates.notes[f"{note}; they were run in the order of their indices"] = None
        return lanes

    def _commute(self, unitary: Unitary, lanes: list[list[int]]) -> bool:
        """They do if all commute with X, or all with Z, on each qubit that they share."""
        places = defaultdict(list)
        for qubits in lanes:
            for at, qubit in enumerate(qubits):
                places[qubit].append(at)

        def keeps(pauli: Matrix, at: int, gate: Gate) -> bool:
            if at not in gate.qubits:
                return pauli is _PAULIS[1] or at not in dict(gate.controls)
            matrix = self.gates.matrices[gate.kind]
            own = library.applied(
                pauli, (gate.qubits.index(at),), np.eye(len(matrix), dtype=complex)
            )
            return bool(np.allclose(own @ matrix, matrix @ own))

        return all(
            any(all(keeps(p, at, g) for at in shared for g in unitary.gates) for p in _PAULIS)
            for shared in {frozenset(ats) for ats in places.values() if len(ats) > 1}
        )
