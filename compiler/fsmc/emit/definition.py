"""Layers as one gate definition, for another program to call."""

import textwrap
from collections.abc import Iterable, Iterator

from fsmc.emit.layers import Statement
from fsmc.emit.targets import Target
from fsmc.emit.text import Writer
from fsmc.ir.program import Program, Register

# The registers that a gate's arguments start with. The workspace follows.
ORDER = ("control", "index", "str_x", "str_y", "len_d", "result")
_AS_ARGUMENTS = str.maketrans({"[": "_", "]": None})


def arguments(program: Program) -> list[Register]:
    places = {name: place for place, name in enumerate(ORDER)}
    return sorted(program.registers, key=lambda register: places.get(register.name, len(ORDER)))


def definition(
    name: str,
    program: Program,
    statements: list[Statement],
    tables: tuple[str, ...],
    target: Target,
    heading: Iterable[str],
) -> Iterator[str]:
    """The text in pieces. A gate takes only single qubits, so `a[3]` is the argument `a_3`."""
    registers = arguments(program)
    workspace = sum(register.size for register in registers if register.name not in ORDER)
    width = max(len(f"{r.name}[{r.size}]") for r in registers)
    listed = [f"  {f'{r.name}[{r.size}]':{width}}  {r.role}" for r in registers]
    count = sum(register.name in ORDER for register in registers)
    comments = [
        *heading,
        "",
        f"The gate takes {program.qubits} qubits, in this order:",
        *listed[:count],
        f"and {workspace} of workspace, which start and end at zero:",
        *listed[count:],
    ]
    yield "".join(f"// {line}".rstrip() + "\n" for line in comments)
    names = ", ".join(f"{r.name}_{k}" for r in registers for k in range(r.size))
    yield "\n" + textwrap.fill(f"gate {name} {names}", 100, subsequent_indent="  ") + " {\n"
    for piece in Writer(program, tables, target._replace(slices=False)).gates(statements):
        yield piece if piece.startswith("\n//") else piece.translate(_AS_ARGUMENTS)
    yield "}\n"
