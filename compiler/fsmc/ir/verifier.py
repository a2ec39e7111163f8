"""Checks that a program is well formed, before any of it is lowered."""

import itertools
import math
import re

from fsmc.ir.operators.base import Operator
from fsmc.ir.printer import Printer
from fsmc.ir.program import Program, walk
from fsmc.ir.qubits import Index, Qubits

# Some consumer takes each of these for a gate or a keyword.
_RESERVED = re.compile(r"[a-z]|c+(x|y|z|h|p|u|not|swap)|[st](dg|i)|r[xyz]|sx|id|u\d|swap|phase|in")


class InvalidProgram(Exception):
    """A mistake in a strategy, never in the user's input."""


def verify(program: Program) -> None:
    sizes: dict[str, int] = {}
    for name, size, _, _ in program.registers:
        if not re.fullmatch("[a-z][a-z0-9_]*", name) or _RESERVED.fullmatch(name):
            raise InvalidProgram(f"'{name}' cannot name a register")
        if name in sizes or size < 1:
            raise InvalidProgram(f"register '{name}' is empty or declared twice")
        sizes[name] = size
    for operator, loops, _ in walk(program.steps):
        if fault := _fault(operator, loops, sizes):
            raise InvalidProgram(f"{fault}: {Printer(program).operator(operator)}")
    if any(part.register not in sizes for part in program.measured):
        raise InvalidProgram("the measured register is not declared")


def _fault(operator: Operator, loops: tuple[Index, ...], sizes: dict[str, int]) -> str | None:
    if not operator.fits():
        return "operands of the wrong size"
    operands = [part for parts in operator.operands().values() for part in parts]
    if any(part.register not in sizes for part in operands):
        return "undeclared register"
    if {name for part in operands for name, _ in part.drift} - {loop.name for loop in loops}:
        return "loop index used outside its loop"
    # Slices move in straight lines, so the first and last passes are their extremes.
    for corner in itertools.product(*((0, loop.passes - 1) for loop in loops)):
        at = {loop.name: value for loop, value in zip(loops, corner, strict=True)}
        placed = sorted(((q.register, _ascending(q, at)) for q in operands), key=lambda p: p[0])
        for register, group in itertools.groupby(placed, key=lambda p: p[0]):
            ranges = [indices for _, indices in group]
            if any(indices[0] < 0 or indices[-1] >= sizes[register] for indices in ranges):
                return "slice out of range"
            if any(_meet(a, b) for a, b in itertools.combinations(ranges, 2)):
                return "operands overlap"
    return None


def _ascending(qubits: Qubits, at: dict[str, int]) -> range:
    moved = qubits.start_at(at) - qubits.start
    indices = qubits.indices[:: 1 if qubits.step > 0 else -1]
    return range(indices.start + moved, indices.stop + moved, indices.step)


def _meet(a: range, b: range) -> bool:
    """Whether two ascending ranges share a value."""
    if a[-1] < b[0] or b[-1] < a[0]:
        return False
    # If they meet at all, they do within one period of where both have begun.
    skipped = max(0, -((a.start - b.start) // a.step))
    return any(value in b for value in a[skipped : skipped + b.step // math.gcd(a.step, b.step)])
