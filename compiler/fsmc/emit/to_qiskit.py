"""Layers to a Qiskit circuit, without the cost of parsing text."""

from typing import Any

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import CircuitInstruction, IfElseOp
from qiskit.circuit.library import get_standard_gate_name_mapping

from fsmc.emit.batches import Batch, unroll
from fsmc.emit.counts import count_gates
from fsmc.emit.gatesets import BITS, spell
from fsmc.emit.layers import Statement
from fsmc.ir.program import Program


def to_qiskit(
    program: Program, statements: list[Statement], tables: tuple[str, ...]
) -> QuantumCircuit:
    registers = [QuantumRegister(register.size, register.name) for register in program.registers]
    sizes = {"answer": program.answer_size, BITS: count_gates(statements, *tables)["measure"]}
    registers += [ClassicalRegister(size, name) for name, size in sizes.items() if size]
    circuit = QuantumCircuit(*registers)
    wires = {register.name: list(register) for register in registers}
    standard = get_standard_gate_name_mapping()
    measured = 0
    for batch in unroll(statements):
        if not isinstance(batch, Batch):
            continue
        rows, measured = batch.rows(lambda gate: spell(gate, *tables), measured)
        for row in rows:
            for p in range(batch.passes):
                for name, operands in row if not batch.mask or batch.mask[p] == "1" else ():
                    on = [wires[register][start + p * by] for register, start, by in operands]
                    # The gates are known to be valid, and _append skips Qiskit's slow checks.
                    if operands[-1][0] == BITS:
                        circuit._append(_with_a_bit(standard, name, on[:-1], on[-1:]))
                    else:
                        circuit._append(CircuitInstruction(standard[name], on))
    ending = [wires[part.register][k] for part in program.measured for k in part.indices]
    for qubit, bit in zip(ending, wires.get("answer", ()), strict=True):
        circuit.measure(qubit, bit)
    return circuit


def _with_a_bit(standard: Any, name: str, qubits: list[Any], bits: list[Any]) -> Any:
    if name == "measure":
        return CircuitInstruction(standard[name], qubits, bits)
    body = QuantumCircuit(qubits, bits)
    body._append(CircuitInstruction(standard[name.removeprefix("if_")], qubits))
    return CircuitInstruction(IfElseOp((bits[0], True), body), qubits, bits)
