"""Writes a circuit as one gate definition, for another program to call."""

import textwrap
from collections.abc import Iterable, Iterator

from fsmc.emit.gate_lines import GateWriter
from fsmc.emit.gate_sets import Rewrites
from fsmc.emit.layers import Statement
from fsmc.emit.targets import Target
from fsmc.emit.text import as_comment
from fsmc.ir.program import IrProgram, Register

# A gate takes only single qubits, so the qubit a[3] becomes the argument a_3.
_AS_ARGUMENTS = str.maketrans({"[": "_", "]": None})


def definition_text(
    program: IrProgram,
    statements: list[Statement],
    *,
    name: str,
    rewrites: Rewrites,
    target: Target,
    heading: Iterable[str],
) -> Iterator[str]:
    """The text, in pieces of bounded size."""
    by_name = {register.name: register for register in program.registers}
    interface = [by_name.pop(register) for register in program.interface]
    ancillas = list(by_name.values())
    width = max(len(_declared(register)) for register in program.registers)

    def legend(registers: list[Register]) -> list[str]:
        return [f"  {_declared(register):{width}}  {register.role}" for register in registers]

    yield as_comment(
        [
            *heading,
            "",
            f"The gate takes {program.qubits} qubits, in this order:",
            *legend(interface),
            f"and then {program.ancillas} ancillas, which start and end at zero:",
            *legend(ancillas),
        ]
    )
    arguments = ", ".join(
        f"{register.name}_{k}" for register in interface + ancillas for k in range(register.size)
    )
    head = textwrap.fill(
        f"gate {name} {arguments}", width=100, subsequent_indent="  ", break_long_words=False
    )
    yield f"\n{head} {{\n"
    writer = GateWriter(program, rewrites, target._replace(writes_slices=False))
    for piece in writer.gates(statements):
        is_comment = piece.startswith("\n//")
        yield piece if is_comment else piece.translate(_AS_ARGUMENTS)
    yield "}\n"


def _declared(register: Register) -> str:
    return f"{register.name}[{register.size}]"
