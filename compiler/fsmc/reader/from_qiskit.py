"""A Qiskit circuit to a GateList, with no text between them to lose its phase."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from qiskit import QuantumCircuit
from qiskit.circuit import AnnotatedOperation, Clbit, ControlledGate, IfElseOp
from qiskit.circuit import Gate as QiskitGate
from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Operator
from qiskit.transpiler.passes import HighLevelSynthesis

from fsmc.errors import FsmError
from fsmc.reader.gates import MEASURE, PLAIN, Controls, Gate, GateList, as_permutation


def read_qiskit(circuit: Any) -> GateList:
    if not isinstance(circuit, QuantumCircuit):
        raise FsmError(f"qiskit= takes a QuantumCircuit, not {type(circuit).__name__}")
    if circuit.parameters:
        raise FsmError("the Qiskit circuit has parameters without values", "bind them first")
    gates = GateList()
    gates.ordinary = False
    gates.qubits, gates.bits = circuit.num_qubits, circuit.num_clbits
    gates.bit_registers = {r.name: _numbers(circuit, r) for r in circuit.cregs}
    if circuit.layout is None:
        gates.registers = {r.name: _numbers(circuit, r) for r in circuit.qregs}
    _Walk(gates).circuit(circuit, range(gates.qubits), range(gates.bits), ())
    return gates


def placements(circuit: Any) -> list[dict[str, list[int]]]:
    """Where the transpiler put each register, at the start and at the end. Empty if it did not."""
    if (layout := circuit.layout) is None:
        return []
    virtual = layout.input_qubit_mapping
    registers = layout.initial_layout.get_registers() | {bit._register for bit in virtual} - {None}
    return [
        {register.name: [places[virtual[bit]] for bit in register] for register in registers}
        for places in (layout.initial_index_layout(False), layout.final_index_layout(False))
    ]


def _numbers(circuit: Any, register: Any) -> list[int]:
    return [circuit.find_bit(bit).index for bit in register]


class _Walk:
    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        self.standard: dict[tuple[Any, ...], int] = {}

    def circuit(
        self, circuit: Any, qubits: Sequence[int], bits: Sequence[int], conditions: Controls
    ) -> None:
        wires = dict(zip((*circuit.qubits, *circuit.clbits), (*qubits, *bits), strict=True))
        if circuit.global_phase:
            matrix = np.array([[np.exp(1j * float(circuit.global_phase))]])
            self.gates.add(Gate(self._kind(matrix, "the global phase"), (), (), conditions))
        for step in circuit.data:
            on, into = ([wires[wire] for wire in some] for some in (step.qubits, step.clbits))
            if step.is_standard_gate() and len(on) <= 3:
                if (key := (step.name, *step.params)) not in self.standard:
                    self.standard[key] = self._unitary(step.operation)
                self.gates.add(Gate(self.standard[key], on, (), conditions))
            elif step.name == "measure" and not conditions:
                self.gates.add(Gate(MEASURE, into + on))
            elif isinstance(step.operation, IfElseOp):
                bit, value = _condition(step.operation.condition)
                for block, wanted in zip(step.operation.blocks, (value, 1 - value), strict=False):
                    self.circuit(block, on, into, (*conditions, (wires[bit], wanted)))
            elif step.name not in ("barrier", "delay"):
                self._other(step.operation, on, into, conditions)

    def _other(self, operation: Any, on: list[int], into: list[int], conditions: Controls) -> None:
        if operation.name == "for_loop" and operation.params[1] is None:
            for _ in operation.params[0]:
                self.circuit(operation.blocks[0], on, into, conditions)
        elif isinstance(operation, QiskitGate | AnnotatedOperation) and len(on) <= 3:
            self.gates.add(Gate(self._unitary(operation), on, (), conditions))
        elif _is_its_base_under_controls(operation):
            controls = tuple((on[k], operation.ctrl_state >> k & 1) for k in range(len(on) - 1))
            self.gates.add(Gate(self._unitary(operation.base_gate), on[-1:], controls, conditions))
        elif isinstance(operation, AnnotatedOperation):
            (alone := QuantumCircuit(len(on))).append(operation, range(len(on)))
            spelled = HighLevelSynthesis(qubits_initially_zero=False)(alone)
            self.circuit(spelled, on, into, conditions)
        elif getattr(operation, "definition", None) is not None:
            self.circuit(operation.definition, on, into, conditions)
        else:
            raise FsmError(f"the checker does not support Qiskit's {operation.name} here")

    def _unitary(self, operation: Any) -> int:
        try:
            # Qiskit's first qubit is the lowest bit of a matrix's index.
            return self._kind(Operator(operation).reverse_qargs().data, operation.name)
        except QiskitError:
            raise FsmError(f"Qiskit's gate {operation.name} has no definition") from None

    def _kind(self, matrix: Any, name: str) -> int:
        kind = self.gates.kind(matrix)
        if not (self.gates.foreign or kind < len(PLAIN) or as_permutation(matrix)):
            self.gates.foreign = f"{name} is not a Clifford+T gate"
        return kind


def _is_its_base_under_controls(operation: Any) -> bool:
    """A CUGate is not: it has a fourth parameter, a phase that its base gate knows nothing of."""
    return (
        isinstance(operation, ControlledGate)
        and operation.base_gate.num_qubits == operation.num_qubits - operation.num_ctrl_qubits == 1
        and len(operation.params) < 4
    )


def _condition(condition: Any) -> tuple[Any, int]:
    if isinstance(condition, tuple) and condition[1] in (0, 1):
        bits = [condition[0]] if isinstance(condition[0], Clbit) else condition[0]
        if len(bits) == 1:
            return bits[0], int(condition[1])
    raise FsmError("the checker supports a Qiskit condition on one bit only")
