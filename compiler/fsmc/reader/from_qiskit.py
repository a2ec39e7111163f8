"""Reads a Qiskit circuit into a GateList. Going through text would lose its global phase.

An instruction is judged by its type. Its name says nothing, since any gate can have any name.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from qiskit import QuantumCircuit
from qiskit.circuit import (
    AnnotatedOperation,
    Barrier,
    BoxOp,
    ControlledGate,
    Delay,
    ForLoopOp,
    IfElseOp,
    Measure,
    ParameterExpression,
    Reset,
)
from qiskit.circuit import Gate as QiskitGate
from qiskit.circuit.library import PermutationGate
from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Clifford, Operator
from qiskit.transpiler.exceptions import TranspilerError
from qiskit.transpiler.passes import HighLevelSynthesis

from fsmc.errors import FsmError
from fsmc.reader.conditions import both
from fsmc.reader.gates import MAX_EXPANDED, MEASURE, Controls, Gate, GateList, Loop, Malformed
from fsmc.reader.qiskit_conditions import condition_cases

# IBM's instructions are not in Qiskit itself, and have no definition. Each kind is given with its
# class in qiskit-ibm-runtime and its classical bits. A device may also call one `<kind>_<number>`.
_IBM_KINDS = {
    "measure": ("MidCircuitMeasure", 1),
    "measure_reset": ("MeasureReset", 1),
    "reset": ("MidCircuitReset", 0),
}


def read_qiskit(circuit: Any) -> GateList:
    if not isinstance(circuit, QuantumCircuit):
        raise FsmError(f"qiskit= takes a QuantumCircuit, not {type(circuit).__name__}")
    gates = GateList()
    gates.qubits = circuit.num_qubits
    gates.bits = circuit.num_clbits
    gates.bit_registers = {r.name: _numbers(circuit, r) for r in circuit.cregs}
    if circuit.layout is None:
        gates.registers = {r.name: _numbers(circuit, r) for r in circuit.qregs}
    gates.sources.unit = "instruction"
    everything = _Place(qubits=range(gates.qubits), bits=range(gates.bits))
    try:
        _Walk(gates).circuit(circuit, everything, is_outermost=True)
    except Malformed as error:
        raise FsmError(f"in the Qiskit circuit, {error}") from None
    return gates


def placements(circuit: Any) -> dict[str, dict[str, list[int]]]:
    """The "initial" and "final" qubits of each register. It is empty if nothing was placed."""
    layout = circuit.layout
    if layout is None:
        return {}
    virtual = layout.input_qubit_mapping
    registers = layout.initial_layout.get_registers() | {bit._register for bit in virtual} - {None}
    ends = {
        "initial": layout.initial_index_layout(filter_ancillas=False),
        "final": layout.final_index_layout(filter_ancillas=False),
    }
    return {
        end: {register.name: [places[virtual[bit]] for bit in register] for register in registers}
        for end, places in ends.items()
    }


def _numbers(circuit: Any, register: Any) -> list[int]:
    return [circuit.find_bit(bit).index for bit in register]


class _Place(NamedTuple):
    """The qubits and bits that an instruction acts on, and the conditions under which it does."""

    qubits: Sequence[int]
    bits: Sequence[int]
    conditions: Controls = ()


class _Walk:
    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        self._standard_kinds: dict[tuple[Any, ...], int] = {}
        self._loops_open = 0
        self._passes_unrolled = 0

    def circuit(self, circuit: Any, place: _Place, *, is_outermost: bool = False) -> None:
        outer = (*place.qubits, *place.bits)
        wires = dict(zip((*circuit.qubits, *circuit.clbits), outer, strict=True))
        _require_values([circuit.global_phase])
        if circuit.global_phase:
            kind = self.gates.kind(np.array([[np.exp(1j * float(circuit.global_phase))]]))
            self._add(Gate(kind, (), conditions=place.conditions), "the global phase")
        for number, instruction in enumerate(circuit.data):
            if is_outermost:
                self.gates.sources.start(len(self.gates), number)
            inner = _Place(
                qubits=[wires[qubit] for qubit in instruction.qubits],
                bits=[wires[bit] for bit in instruction.clbits],
                conditions=place.conditions,
            )
            if instruction.is_standard_gate() and len(inner.qubits) <= 3:
                self._standard_gate(instruction, inner)
            else:
                self._operation(instruction.operation, inner, wires)

    def _standard_gate(self, instruction: Any, place: _Place) -> None:
        key = (instruction.name, *instruction.params)
        if key not in self._standard_kinds:
            self._standard_kinds[key] = self._kind_of(instruction.operation)
            self.gates.note_angles(map(float, instruction.params))
        gate = Gate(self._standard_kinds[key], place.qubits, conditions=place.conditions)
        self._add(gate, instruction.name)

    def _operation(self, operation: Any, place: _Place, wires: dict[Any, int]) -> None:
        if isinstance(operation, Barrier | Delay):
            return
        if kind := _non_unitary_kind(operation):
            self._non_unitary(kind, place)
        elif isinstance(operation, IfElseOp):
            self._if_else(operation, place, wires)
        elif isinstance(operation, ForLoopOp):
            self._for_loop(operation, place)
        elif isinstance(operation, BoxOp):
            self.circuit(operation.blocks[0], place)
        elif isinstance(operation, Clifford):
            # A tableau does not record a global phase.
            self.gates.global_phase_is_reliable = False
            self.circuit(operation.to_circuit(), place)
        else:
            self._unitary(operation, place)

    def _non_unitary(self, kind: str, place: _Place) -> None:
        if place.conditions:
            what = "measurement" if place.bits else "reset"
            raise FsmError(f"the checker does not support a {what} that depends on a bit")
        [qubit] = place.qubits
        if kind == "measure":
            self.gates.add(Gate(MEASURE, (*place.bits, qubit)))
        else:
            self.gates.add_reset(qubit, bit=place.bits[0] if place.bits else None)

    def _if_else(self, operation: Any, place: _Place, wires: dict[Any, int]) -> None:
        both_cases = condition_cases(operation.condition, wires)
        for block, cases in zip(operation.blocks, both_cases, strict=False):
            for conditions in both([place.conditions], cases):
                self.circuit(block, place._replace(conditions=conditions))

    def _for_loop(self, operation: Any, place: _Place) -> None:
        values, variable, body = operation.params
        passes_differ = variable is not None and variable in body.parameters
        self._loops_open += 1
        if len(values) > 1 and not passes_differ and self._loops_open == 1:
            start = len(self.gates)
            self.circuit(body, place)
            loop = Loop(start=start, stop=len(self.gates), passes=len(values))
            self.gates.loops.append((loop, start))
        else:
            self._passes_unrolled += len(values) * max(1, len(body))
            if self._passes_unrolled > MAX_EXPANDED:
                raise FsmError(f"the Qiskit circuit's loops expand past {MAX_EXPANDED:,} steps")
            for value in values:
                one_pass = body.assign_parameters({variable: value}) if passes_differ else body
                self.circuit(one_pass, place)
        self._loops_open -= 1

    def _unitary(self, operation: Any, place: _Place) -> None:
        qubits, _, conditions = place
        if isinstance(operation, QiskitGate | AnnotatedOperation) and len(qubits) <= 3:
            self._add(Gate(self._kind_of(operation), qubits, conditions=conditions), operation.name)
        elif _is_its_base_under_controls(operation):
            *controls, target = qubits
            values = tuple(
                (qubit, (operation.ctrl_state >> k) & 1) for k, qubit in enumerate(controls)
            )
            kind = self._kind_of(operation.base_gate)
            self._add(Gate(kind, [target], values, conditions), operation.name)
        elif getattr(operation, "definition", None) is not None:
            self.circuit(operation.definition, place)
        else:
            self.circuit(_synthesised(operation), place)

    def _kind_of(self, operation: Any) -> int:
        _require_values(getattr(operation, "params", ()))
        try:
            # In Qiskit, the first qubit is the lowest bit of a matrix's index.
            return self.gates.kind(Operator(operation).reverse_qargs().data)
        except QiskitError:
            raise FsmError(f"Qiskit's gate {operation.name} has no definition") from None

    def _add(self, gate: Gate, name: str) -> None:
        gates = self.gates
        is_controlled = bool(gate.controls or gate.conditions)
        if not (
            gates.outside_clifford_t or gates.is_clifford_t(gate.kind, is_controlled=is_controlled)
        ):
            place = gates.sources.of(len(gates))
            gates.outside_clifford_t = f"{name}, at {place}, is not a Clifford+T gate"
        gates.add(gate)


def _non_unitary_kind(operation: Any) -> str | None:
    """A key of _IBM_KINDS, or None for any other instruction."""
    if isinstance(operation, Measure):
        return "measure"
    if isinstance(operation, Reset):
        return "reset"
    if isinstance(operation, QiskitGate) or operation.num_qubits != 1:
        return None
    for kind, (class_name, bits) in _IBM_KINDS.items():
        has_its_class = type(operation).__name__ == class_name
        has_its_name = re.fullmatch(rf"{kind}_\d+", operation.name)
        if (has_its_class or has_its_name) and operation.num_clbits == bits:
            return kind if operation.definition is None else None
    return None


def _synthesised(operation: Any) -> Any:
    """Gates for an operation that Qiskit describes only abstractly."""
    unsupported = FsmError(f"the checker does not support Qiskit's {operation.name} here")
    if not isinstance(operation, AnnotatedOperation | PermutationGate):
        raise unsupported
    alone = QuantumCircuit(operation.num_qubits)
    alone.append(operation, alone.qubits)
    try:
        return HighLevelSynthesis(qubits_initially_zero=False)(alone)
    except TranspilerError:
        raise unsupported from None


def _is_its_base_under_controls(operation: Any) -> bool:
    """A CUGate is not: it has a fourth parameter, a phase that its base gate knows nothing of."""
    return (
        isinstance(operation, ControlledGate)
        and operation.base_gate.num_qubits == operation.num_qubits - operation.num_ctrl_qubits == 1
        and len(operation.params) < 4
    )


def _require_values(parameters: Iterable[Any]) -> None:
    """This is asked of each gate, since a loop's variable has a value only inside the loop."""
    for parameter in parameters:
        if isinstance(parameter, ParameterExpression) and parameter.parameters:
            raise FsmError("the Qiskit circuit has parameters without values", "bind them first")
