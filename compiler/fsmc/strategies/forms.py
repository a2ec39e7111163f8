"""A construction, wrapped as a circuit, a bit oracle or a phase oracle."""

from collections.abc import Callable

from fsmc.ir.operators.layers import Copy, Sign
from fsmc.ir.program import INTERFACE, Program, Register, Undo
from fsmc.ir.qubits import Qubits
from fsmc.ir.verifier import verify
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder

Construction = Callable[[Builder], None]


def build(instance: Instance, construction: Construction, form: str) -> Program:
    result = Qubits("result", 1)
    # An oracle's result may hold anything, and a Toffoli into it would cost 7 T. So the answer is
    # computed into a clean qubit and copied out.
    flag = result if form == "circuit" else Qubits("flag", 1)
    builder = Builder(instance, flag)
    construction(builder)
    registers, steps = builder.registers, tuple(builder.steps)
    if form != "phase":
        role = "the answer" if form == "circuit" else "the answer is XORed into it"
        registers.append(Register("result", 1, role))
    if form != "circuit":
        registers.append(Register("flag", 1, "the answer, until it is undone"))
        steps = (*steps, Copy(flag, result) if form == "oracle" else Sign(flag), Undo(steps))
    interface = [register for name in INTERFACE for register in registers if register.name == name]
    workspace = [register for register in registers if register.name not in INTERFACE]
    program = Program((*interface, *workspace), steps, result if form == "circuit" else None)
    verify(program)
    return program
