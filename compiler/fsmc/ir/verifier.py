"""Checks that a program is well formed, before any of it is lowered to gates."""

import itertools
import math
import re
from collections import defaultdict

from fsmc.ir.operators.operator import Operator
from fsmc.ir.printer import Printer
from fsmc.ir.program import IrProgram, walk
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.qasm_keywords import why_reserved

# The files themselves have these names: for bits, for a loop's variable, and for aliases.
_OUR_OWN_NAMES = re.compile(r"answer|m|i|(a|out)\d+")


class InvalidProgram(Exception):
    """A mistake in fsmc's own constructions. The user's input never causes it."""


def verify(program: IrProgram) -> None:
    sizes: dict[str, int] = {}
    for register in program.registers:
        name = register.name
        if reason := why_no_register_name(name):
            raise InvalidProgram(f"'{name}' cannot name a register: {reason}")
        if name in sizes or register.size < 1:
            raise InvalidProgram(f"register '{name}' is empty or declared twice")
        sizes[name] = register.size
    for operator, loops, _ in walk(program.steps):
        if fault := _fault(operator, loops, sizes):
            raise InvalidProgram(f"{fault}: {Printer(program).operator(operator)}")
    if any(part.register not in sizes for part in program.measured):
        raise InvalidProgram("the measured register is not declared")


def why_no_register_name(name: str) -> str | None:
    """None if every target can take it."""
    if not re.fullmatch("[a-z][A-Za-z0-9_]*", name):
        return "a name has letters, digits and _, and starts with a lower-case letter"
    if _OUR_OWN_NAMES.fullmatch(name):
        return "fsmc's own statements use it"
    return why_reserved(name)


def overlap(slices: list[Qubits], sizes: dict[str, int]) -> bool:
    """Whether slices outside any loop share a qubit."""
    return _fault_on_one_pass(slices, {}, sizes) is not None


def _fault(operator: Operator, loops: tuple[LoopIndex, ...], sizes: dict[str, int]) -> str | None:
    if not operator.sizes_fit():
        return "operands of the wrong size"
    slices = [part for parts in operator.operands().values() for part in parts]
    if any(part.register not in sizes for part in slices):
        return "undeclared register"
    names = [loop.name for loop in loops]
    if any(name not in names for part in slices for name, _ in part.drift):
        return "loop index used outside its loop"
    # A slice moves at a constant rate, so its extremes are on the first and the last pass.
    first_and_last = [(0, loop.passes - 1) for loop in loops]
    for values in itertools.product(*first_and_last):
        if fault := _fault_on_one_pass(slices, dict(zip(names, values, strict=True)), sizes):
            return fault
    return None


def _fault_on_one_pass(
    slices: list[Qubits], loop_values: dict[str, int], sizes: dict[str, int]
) -> str | None:
    by_register = defaultdict(list)
    for part in slices:
        by_register[part.register].append(_ascending_indices(part, loop_values))
    for register, ranges in by_register.items():
        if any(indices[0] < 0 or indices[-1] >= sizes[register] for indices in ranges):
            return "slice out of range"
        if any(_overlap(a, b) for a, b in itertools.combinations(ranges, 2)):
            return "operands overlap"
    return None


def _ascending_indices(qubits: Qubits, loop_values: dict[str, int]) -> range:
    moved = qubits.start_at(loop_values) - qubits.start
    indices = qubits.indices if qubits.step > 0 else qubits.indices[::-1]
    return range(indices.start + moved, indices.stop + moved, indices.step)


def _overlap(a: range, b: range) -> bool:
    """Whether two ascending ranges share a value."""
    if a[-1] < b[0] or b[-1] < a[0]:
        return False
    # Their pattern repeats, so if they meet at all, they do within one period of the later start.
    before_b = max(0, math.ceil((b.start - a.start) / a.step))
    period = b.step // math.gcd(a.step, b.step)
    return any(value in b for value in a[before_b : before_b + period])
