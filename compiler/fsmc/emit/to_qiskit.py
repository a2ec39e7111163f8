"""Builds a Qiskit circuit from layers, which is much faster than having Qiskit parse the text."""

from functools import partial
from itertools import repeat
from typing import Any

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import CircuitInstruction, IfElseOp
from qiskit.circuit.library import get_standard_gate_name_mapping

from fsmc.emit.batches import Batch, GateSequence, unroll
from fsmc.emit.counts import count_gates
from fsmc.emit.gate_sets import BITS, WITH_A_BIT, Rewrites, decompose
from fsmc.emit.layers import Statement
from fsmc.ir.program import IrProgram

_STANDARD_GATES = get_standard_gate_name_mapping()


def to_qiskit(
    program: IrProgram, statements: list[Statement], rewrites: Rewrites
) -> QuantumCircuit:
    registers = [QuantumRegister(register.size, register.name) for register in program.registers]
    if program.answer_size:
        registers.append(ClassicalRegister(program.answer_size, "answer"))
    if measurements := count_gates(statements, rewrites)["measure"]:
        registers.append(ClassicalRegister(measurements, BITS))
    circuit = QuantumCircuit(*registers)
    wires = {register.name: list(register) for register in registers}

    measured = 0
    for batch in unroll(statements):
        if isinstance(batch, Batch):
            sequences, measured = batch.decomposed(partial(decompose, rewrites=rewrites), measured)
            for sequence in sequences:
                _append(circuit, wires, sequence, batch)
    final = [wires[part.register][k] for part in program.measured for k in part.indices]
    for qubit, bit in zip(final, wires.get("answer", ()), strict=True):
        circuit.measure(qubit, bit)
    return circuit


def _append(
    circuit: QuantumCircuit, wires: dict[str, list[Any]], sequence: GateSequence, batch: Batch
) -> None:
    # The gates are known to be valid, so they go through _append, which skips Qiskit's slow checks.
    for number in range(batch.passes):
        if batch.mask and batch.mask[number] == "0":
            continue
        for name, operands in sequence:
            steps = [each[number] for each in batch.listed] if batch.listed else repeat(number)
            on = [
                wires[register][start + step * stride]
                for (register, start, stride), step in zip(operands, steps, strict=False)
            ]
            if name in WITH_A_BIT:
                circuit._append(_instruction_with_a_bit(name, qubits=on[:-1], bit=on[-1]))
            else:
                circuit._append(CircuitInstruction(_STANDARD_GATES[name], on))


def _instruction_with_a_bit(name: str, *, qubits: list[Any], bit: Any) -> Any:
    if name == "measure":
        return CircuitInstruction(_STANDARD_GATES[name], qubits, [bit])
    body = QuantumCircuit(qubits, [bit])
    body._append(CircuitInstruction(_STANDARD_GATES[name.removeprefix("if_")], qubits))
    return CircuitInstruction(IfElseOp((bit, True), body), qubits, [bit])
