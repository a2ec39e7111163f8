"""Expands the call of a gate into rows: definitions, parameters, modifiers and broadcasts."""

from collections import ChainMap, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from openqasm3 import ast

from fsmc.reader import library
from fsmc.reader.expressions import Evaluator, Number, Scope, Wires
from fsmc.reader.gates import (
    MAX_EXPANDED,
    Controls,
    Gate,
    GateList,
    Malformed,
)
from fsmc.reader.library import Builtin, Matrix
from fsmc.reader.sizes import Sizes

_PAULI_X = library.STDGATES["x"].matrix()
_PAULI_Z = library.STDGATES["z"].matrix()


class Definition(NamedTuple):
    """A gate that the file defines.

    Attributes:
        constants, known: the constants and the gates that its body can see.
        size: a lower bound on the gates that it stands for.
        plain_body: its gates, if the quick reader took its body. The node's body is then empty.
    """

    node: ast.QuantumGateDefinition
    constants: Scope
    known: Mapping[str, "Builtin | Definition"]
    size: int
    plain_body: list[Gate] | None = None


KnownGates = Mapping[str, Builtin | Definition]


class Unitary(NamedTuple):
    """Gates on the qubits from 0 to `arity - 1`."""

    arity: int
    gates: list[Gate]


def size_of(body: Sequence[ast.QASMNode], evaluator: Evaluator, known: KnownGates) -> int:
    def size_of_gate(name: str) -> int:
        gate = known.get(name)
        return gate.size if isinstance(gate, Definition) else 1

    return Sizes(size_of_gate).of_block(body, evaluator)


def placed(gate: Gate, qubits: Sequence[int], conditions: Controls = ()) -> Gate:
    """A gate of a `Unitary`, on the qubits that the unitary is applied to."""
    controls = tuple((qubits[place], value) for place, value in gate.controls)
    return Gate(gate.kind, [qubits[place] for place in gate.qubits], controls, conditions)


class Calls:
    """Expands calls into the rows of `gates`, and keeps the work within its limit."""

    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        self._steps_spent = 0
        self._unitaries: dict[tuple[int, tuple[float, ...]], Unitary] = {}

    def spend(self, steps: int = 1) -> None:
        """Count steps of expansion against their limit."""
        self.require_room_for(steps)
        self._steps_spent += steps

    def require_room_for(self, steps: int) -> None:
        if self._steps_spent + steps > MAX_EXPANDED:
            raise Malformed(f"loops and definitions expand past {MAX_EXPANDED:,} steps")

    def named(self, name: str, angles: tuple[float, ...], known: KnownGates) -> Unitary:
        gate = library.GPHASE if name == "gphase" else known.get(name)
        if gate is None:
            raise Malformed(f"unknown gate '{name}': it is neither standard nor defined here")
        key = (id(gate), angles)
        if key in self._unitaries:
            return self._unitaries[key]
        wanted = gate.parameters if isinstance(gate, Builtin) else len(gate.node.arguments)
        if len(angles) != wanted:
            raise Malformed(f"{name} takes {wanted or 'no'} parameters, not {len(angles)}")
        if isinstance(gate, Builtin):
            # A `gphase` states its phase outright, so nothing suggests that one was dropped.
            if angles and gate is not library.GPHASE:
                self.gates.global_phase_is_reliable = False
                self.gates.note_angles(angles)
            unitary = self._controlled(self._of_matrix(gate.matrix(*angles)), gate.controls)
        else:
            self.require_room_for(gate.size)
            unitary = self._defined(gate, angles)
        self._unitaries[key] = unitary
        return unitary

    def angles(self, nodes: Sequence[ast.QASMNode], evaluator: Evaluator) -> tuple[float, ...]:
        return tuple(float(self._real_number(node, evaluator)) for node in nodes)

    def _real_number(self, node: ast.QASMNode, evaluator: Evaluator) -> Number:
        """An angle or an exponent.

        There, 1/2 is probably meant as a fraction, so it gets a note.
        """
        evaluator.last_truncation = None
        number = evaluator.number(node)
        if evaluator.last_truncation:
            self.gates.note(
                f"{evaluator.last_truncation}, as OpenQASM 3 divides integers; "
                "a fraction needs a point, as in 1.0/2"
            )
        return number

    def of_call(
        self, call: ast.QuantumGate | ast.QuantumPhase, evaluator: Evaluator, known: KnownGates
    ) -> tuple[str, Unitary]:
        """The name of the gate that is called, and what it does with its modifiers."""
        if isinstance(call, ast.QuantumPhase):
            name = "gphase"
            angles = self.angles([call.argument], evaluator)
            if self.gates.version == 2:  # No specification says which sign its angle has there.
                self.gates.global_phase_is_reliable = False
        else:
            name = call.name.name
            angles = self.angles(call.arguments, evaluator)
        unitary = self.named(name, angles, known)
        for modifier in reversed(call.modifiers):
            word = modifier.modifier.name
            argument = modifier.argument
            if word in ("inv", "pow"):
                exponent = self._real_number(argument, evaluator) if argument else -1
                unitary = self._power(unitary, exponent)
            else:
                count = evaluator.integer(argument) if argument else 1
                if not 1 <= count <= len(call.qubits):
                    raise Malformed(f"{name} cannot have {count} controls here")
                unitary = self._controlled(unitary, count, value=0 if word == "negctrl" else 1)
        if name == "gphase":  # It may name qubits to which it does nothing.
            unitary = unitary._replace(arity=max(unitary.arity, len(call.qubits)))
        return name, unitary

    def _of_matrix(self, matrix: Matrix) -> Unitary:
        arity = len(matrix).bit_length() - 1
        return Unitary(arity, [Gate(self.gates.kind(matrix), range(arity))])

    def _controlled(self, unitary: Unitary, count: int, *, value: int = 1) -> Unitary:
        new_controls = tuple((place, value) for place in range(count))
        gates = []
        for gate in unitary.gates:
            shifted = placed(gate, range(count, count + unitary.arity))
            shifted = shifted._replace(controls=new_controls + shifted.controls)
            gates.append(self.gates.with_controls_in_matrix(shifted))
        return Unitary(count + unitary.arity, gates)

    def _power(self, unitary: Unitary, exponent: Number) -> Unitary:
        arity, gates = unitary
        matrices = self.gates.matrices
        if exponent != int(exponent):
            if arity > 3:
                raise Malformed("the checker takes a fractional power of at most three qubits")
            product = np.eye(2**arity, dtype=complex)
            for gate in gates:
                product = library.applied(matrices[gate.kind], tuple(gate.qubits), product)
            return self._of_matrix(library.power(product, exponent))
        if exponent < 0:
            gates = [
                gate._replace(kind=self.gates.kind(matrices[gate.kind].conj().T))
                for gate in reversed(gates)
            ]
        times = abs(int(exponent))
        self.spend(max(1, len(gates)) * times)
        return Unitary(arity, gates * times)

    def _defined(self, definition: Definition, angles: tuple[float, ...]) -> Unitary:
        node = definition.node
        if definition.plain_body is not None:
            return Unitary(len(node.qubits), definition.plain_body)
        scope = dict(definition.constants)
        for place, qubit in enumerate(node.qubits):
            scope[qubit.name] = Wires([place], single=True)
        for argument, angle in zip(node.arguments, angles, strict=True):
            scope[argument.name] = angle
        return Unitary(len(node.qubits), list(self._body(node.body, scope, definition.known)))

    def _body(
        self, body: Sequence[ast.QASMNode], scope: Scope, known: KnownGates
    ) -> Iterator[Gate]:
        evaluator = Evaluator(scope, divides_as_real=self.gates.version == 2)
        for statement in body:
            if isinstance(statement, ast.ForInLoop):
                for inner_scope in self.passes(statement, evaluator, known):
                    yield from self._body(statement.block, inner_scope, known)
            elif isinstance(statement, ast.QuantumGate | ast.QuantumPhase):
                name, unitary = self.of_call(statement, evaluator, known)
                operands = list(map(evaluator.qubits, statement.qubits))
                for qubits in self._broadcast(name, unitary, operands):
                    self.spend(len(unitary.gates))
                    yield from (placed(gate, qubits) for gate in unitary.gates)
            elif not isinstance(statement, ast.QuantumBarrier | ast.DelayInstruction):
                raise Malformed("a gate's body may hold only gates, loops and barriers")

    def passes(
        self, loop: ast.ForInLoop, evaluator: Evaluator, known: KnownGates
    ) -> Iterator[ChainMap[str, Number | Wires]]:
        """The scope of each pass of a loop."""
        self.require_room_for(size_of([loop], evaluator, known))
        values = evaluator.loop_values(loop.set_declaration)[: MAX_EXPANDED + 1]
        self.spend(len(values))
        for value in values:
            yield evaluator.scope_with(loop.identifier.name, evaluator.cast(loop.type, value))

    def apply(
        self, name: str, unitary: Unitary, operands: list[Wires], conditions: Controls = ()
    ) -> None:
        """Add the rows of a gate statement."""
        if self.gates.outside_clifford_t is None:
            self._note_gate_set(name, unitary, conditions)
        applications = self._broadcast(name, unitary, operands)
        self.spend(len(applications) * (len(unitary.gates) - 1))
        for qubits in applications:
            for gate in unitary.gates:
                self.gates.add(placed(gate, qubits, conditions))

    def _note_gate_set(self, name: str, unitary: Unitary, conditions: Controls) -> None:
        for kind, controls in {(gate.kind, gate.controls) for gate in unitary.gates}:
            if self.gates.is_rotation(kind):
                self.gates.global_phase_is_reliable = False
            if not self.gates.is_clifford_t(kind, is_controlled=bool(controls or conditions)):
                place = self.gates.sources.of(len(self.gates))
                self.gates.outside_clifford_t = f"{name}, at {place}, is not a Clifford+T gate"
                self.gates.global_phase_is_reliable = False
                return

    def _broadcast(self, name: str, unitary: Unitary, operands: list[Wires]) -> list[list[int]]:
        """The qubits of each application.

        A register gives one to each, and a single qubit repeats.
        """
        if len(operands) != unitary.arity:
            raise Malformed(f"{name} takes {unitary.arity} qubits, not {len(operands)}")
        sizes = {len(operand.numbers) for operand in operands if not operand.single} or {1}
        if len(sizes) > 1:
            raise Malformed(f"the operands of {name} differ in size")
        [count] = sizes
        self.spend(count - 1)
        applications = [
            [operand.numbers[0 if operand.single else k] for operand in operands]
            for k in range(count)
        ]
        if any(len(set(qubits)) < len(qubits) for qubits in applications):
            raise Malformed("a gate is given the same qubit twice")
        if count > 1 and not self.gates.doubt and not self._commute(unitary, applications):
            self.gates.doubt = (
                f"the gates of the broadcast {name}, at {self.gates.sources.of(len(self.gates))}, "
                "share a qubit and may not commute, so their order is open; write them one by one"
            )
        return applications

    def _commute(self, unitary: Unitary, applications: list[list[int]]) -> bool:
        """They do if, on each qubit that they share, they all commute with X or all with Z."""
        places_by_qubit = defaultdict(list)
        for qubits in applications:
            for place, qubit in enumerate(qubits):
                places_by_qubit[qubit].append(place)
        shared = {frozenset(places) for places in places_by_qubit.values() if len(places) > 1}

        def all_commute_with(pauli: Matrix, places: frozenset[int]) -> bool:
            return all(
                self._commutes(gate, pauli, place) for place in places for gate in unitary.gates
            )

        return all(
            all_commute_with(_PAULI_X, places) or all_commute_with(_PAULI_Z, places)
            for places in shared
        )

    def _commutes(self, gate: Gate, pauli: Matrix, place: int) -> bool:
        if place not in gate.qubits:
            is_control = place in dict(gate.controls)
            return pauli is _PAULI_Z or not is_control
        matrix = self.gates.matrices[gate.kind]
        identity = np.eye(len(matrix), dtype=complex)
        on_that_qubit = library.applied(pauli, (gate.qubits.index(place),), identity)
        return bool(np.allclose(on_that_qubit @ matrix, matrix @ on_that_qubit))
