"""Layers to a Qiskit circuit, without the cost of parsing text."""

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import CircuitInstruction
from qiskit.circuit.library import get_standard_gate_name_mapping

from fsmc.emit.batches import Batch, unroll
from fsmc.emit.gatesets import spell
from fsmc.emit.layers import Statement
from fsmc.ir.program import Program


def to_qiskit(program: Program, statements: list[Statement], gates: str) -> QuantumCircuit:
    registers = [QuantumRegister(register.size, register.name) for register in program.registers]
    circuit = QuantumCircuit(*registers)
    qubits = {register.name: list(register) for register in registers}
    standard = get_standard_gate_name_mapping()
    for batch in unroll(statements):
        if not isinstance(batch, Batch):
            continue
        for row in batch.rows(lambda gate: spell(gate, gates)):
            for p in range(batch.passes):
                for name, operands in row if not batch.mask or batch.mask[p] == "1" else ():
                    on = [qubits[register][start + p * by] for register, start, by in operands]
                    # The gates are known to be valid, and _append skips Qiskit's slow checks.
                    circuit._append(CircuitInstruction(standard[name], on))
    if program.measured is not None:
        circuit.add_register(answer := ClassicalRegister(1, "answer"))
        circuit.measure(qubits[program.measured.register][0], answer[0])
    return circuit
