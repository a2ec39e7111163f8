"""Lays the IR out in columns: a wire for each register, and a box for each operator."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from fsmc.ir.operators.operator import Operator
from fsmc.ir.operators.paper import Conjunction, ReverseCopy, Rotation
from fsmc.ir.program import GROVER_LOOP, IrProgram, Repeat, Step, Stretches, Visit, walk
from fsmc.ir.qubits import Qubits
from fsmc.problem.registers import INTERFACE
from fsmc.wording import counted

MEASURE = "measure"
# A number gets a wire for each bit, since its bits control different operators.
_NUMBERS = [name for name, register in INTERFACE.items() if register.is_number]
_MOST_BITS_OF_A_USERS_NUMBER = 16
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Wire(NamedTuple):
    label: str
    qubits: int


class Box(NamedTuple):
    """It covers the wires from `top` to `bottom`. Each of its `dots` is on a wire that it uses.

    A dot is filled, unless it is a control that acts at 0. The label may have two lines.
    """

    label: str
    top: int
    bottom: int
    dots: dict[int, bool]

    @property
    def span(self) -> range:
        return range(min([self.top, *self.dots]), max([self.bottom, *self.dots]) + 1)


# Boxes that stand above each other, or the words on a line that starts or ends a loop.
Column = list[Box] | str


class Sketch(NamedTuple):
    wires: list[Wire]
    columns: list[Column]


def sketch(program: IrProgram) -> Sketch:
    wires = _Wires(program)
    columns: list[Column] = []
    free_from = [0] * len(wires.all)
    for item in _in_order(program.steps):
        if isinstance(item, str):
            columns.append(item)
            free_from = [len(columns)] * len(wires.all)
            continue
        box = _box(item, wires)
        place = max(free_from[wire] for wire in box.span)
        if place == len(columns):
            columns.append([])
        column = columns[place]
        assert isinstance(column, list)
        column.append(box)
        for wire in box.span:
            free_from[wire] = place + 1
    if measured := sorted({wire for part in program.measured for wire in wires.of(part)}):
        columns.append([Box(MEASURE, wire, wire, dots={}) for wire in measured])
    return Sketch(wires.all, columns)


def _in_order(steps: tuple[Step, ...]) -> Iterator[Visit | str]:
    for step in steps:
        if isinstance(step, Stretches):
            yield f"stretch ×{len(step.lengths)}"
            yield from walk(step.opening)
            yield f"round ×{', '.join(map(str, step.lengths))}"
            yield from walk(step.steps)
            yield "end of round"
            yield from walk(step.between)
            yield "end of stretch"
        elif isinstance(step, Repeat) and step.over.name == GROVER_LOOP:
            yield f"round ×{step.over.passes}"
            yield from walk(step.steps)
            yield "end of round"
        else:
            yield from walk((step,))


class _Wires:
    def __init__(self, program: IrProgram) -> None:
        self.all: list[Wire] = []
        self._first: dict[str, int] = {}
        self._numbers = {*_NUMBERS, *_registers_of_controls(program)}
        shown = _registers_to_show(program)
        # The answer goes last, as in the paper.
        for name, size, _, _ in sorted(program.registers, key=lambda each: each.name == "result"):
            if name not in shown:
                continue
            self._first[name] = len(self.all)
            if name in self._numbers and size > 1:
                self.all += [Wire(_bit_label(name, bit), 1) for bit in range(size)]
            else:
                self.all.append(Wire(_label(name), size))

    def of(self, part: Qubits) -> list[int]:
        first = self._first.get(part.register)
        if first is None:
            return []
        return [first + bit for bit in part.indices] if part.register in self._numbers else [first]


def _label(name: str) -> str:
    """The paper's vectors go by its names for them."""
    if found := re.fullmatch(r"(lambda|d)_(\d+|init)", name):
        letter = "λ" if found[1] == "lambda" else "D"
        return letter + found[2].replace("init", "-1").translate(_RAISED)
    return name


def _bit_label(name: str, bit: int) -> str:
    return name + str(bit).translate(_LOWERED)


def _registers_of_controls(program: IrProgram) -> set[str]:
    """The small registers of the interface that control one of the paper's operators."""
    controls = {
        operator.control.register
        for operator, _, _ in walk(program.steps)
        if isinstance(operator, Rotation | Conjunction | ReverseCopy)
    }
    small = {each.name for each in program.registers if each.size <= _MOST_BITS_OF_A_USERS_NUMBER}
    return controls & small & set(program.interface)


def _registers_to_show(program: IrProgram) -> set[str]:
    """Minor ancillas are left out, unless an operator changes nothing else."""
    shown = {register.name for register in program.registers if register.in_drawing}
    for operator, _, _ in walk(program.steps):
        changed = {
            part.register
            for role, parts in operator.operands().items()
            for part in parts
            if role not in operator.reads
        }
        if shown.isdisjoint(changed):
            shown |= changed
    return shown


def _box(visit: Visit, wires: _Wires) -> Box:
    """It stands on the register that gets the operator's result."""
    operator = visit.operator
    drawn = [
        (role, part)
        for role, parts in operator.operands().items()
        for part in parts
        if wires.of(part)
    ]
    if any(role not in (*operator.reads, *operator.ancillas) for role, _ in drawn):
        drawn = [(role, part) for role, part in drawn if role not in operator.ancillas]
    outputs = [part for role, part in drawn if role == "out"]
    changed = [part for role, part in drawn if role not in operator.reads]
    result = (outputs or changed)[0].register
    boxed = [wire for part in changed if part.register == result for wire in wires.of(part)]
    top, bottom = min(boxed), max(boxed)
    dots = {
        wire: not (role == "control" and isinstance(operator, ReverseCopy))
        for role, part in drawn
        for wire in wires.of(part)
        if not top <= wire <= bottom
    }
    first_line, *others = _lines_on(operator)
    if visit.inverted:
        first_line += "†"
    first_line += "".join(f" ×{loop.passes}" for loop in visit.loops)
    return Box("\n".join([first_line, *others]), top, bottom, dots)


def _lines_on(operator: Operator) -> list[str]:
    move = getattr(operator, "moves", None)
    if move is None:
        return [operator.label()]
    verb = "rotate" if isinstance(operator, Rotation) else "shift"
    return [
        f"{verb} {counted(move.symbols, 'symbol')}",
        f"if {_bit_label(move.bit.register, move.bit.start)}",
    ]
