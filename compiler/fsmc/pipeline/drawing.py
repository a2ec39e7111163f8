"""Draws the IR with Qiskit's drawer: a wire for each register, and a box for each operator."""

import html
import io
import os
import shutil
from typing import Any

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import ControlledGate, Gate

from fsmc.errors import FsmError
from fsmc.ir.operators.operator import Operator
from fsmc.ir.operators.paper import ReverseCopy
from fsmc.ir.program import GROVER_LOOP, Program, Visit, walk
from fsmc.problem.registers import INTERFACE

# A picture is folded after this many columns, and scaled down to at most these sizes.
COLUMNS = 30
MAX_PIXELS = 16e6
MAX_HEIGHT = 60000
# A picture with so many boxes times wires takes about two seconds.
QUICK_CELLS = 2500
# A number gets a wire for each bit, since its bits control different operators.
_A_WIRE_FOR_EACH_BIT = [name for name, register in INTERFACE.items() if register.is_number]
_STYLE = {"name": "bw", "linecolor": "#1b2a41", "gatefacecolor": "#dbe7f6", "subfontsize": 8}


class Drawing(str):
    """A drawing as text, which a notebook shows as a terminal would."""

    __slots__ = ()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self)

    def _repr_html_(self) -> str:
        # Lines must neither wrap nor be spaced out, or the wires would break.
        style = "white-space: pre; overflow-x: auto; line-height: 1.1"
        return f'<pre style="{style}">{html.escape(self)}</pre>'


def is_quick_to_draw(program: Program) -> bool:
    boxes = sum(1 for _ in walk(program.steps))
    return boxes * sum(_wire_sizes(program).values()) <= QUICK_CELLS


def as_text(program: Program) -> Drawing:
    width = max(60, shutil.get_terminal_size((120, 0)).columns)
    drawn = _sketch(program).draw("text", fold=width, cregbundle=program.answer_size > 1)
    drawn.encoding = "utf-8"
    return Drawing(drawn.single_string())


def as_picture(program: Program, path: str | os.PathLike[str]) -> bytes:
    """The bytes of an SVG or a PNG, as the ending of `path` says."""
    kind = os.path.splitext(path)[1].lower().removeprefix(".")
    if kind not in ("svg", "png"):
        message = f"cannot tell what to draw from the name {os.fspath(path)}"
        raise FsmError(message, "end it in .svg or .png, or leave out -o for text")
    import matplotlib
    from matplotlib import pyplot

    # Text stays text, and random ids and the date are left out, so an SVG is the same every time.
    reproducible = {"svg.hashsalt": "fsmc", "svg.fonttype": "none"}
    metadata = {"Date": None} if kind == "svg" else {}
    with matplotlib.rc_context(reproducible), pyplot.ioff():  # type: ignore[arg-type]
        figure = _sketch(program).draw(
            "mpl", style=dict(_STYLE), fold=COLUMNS, cregbundle=program.answer_size > 1
        )
        # The drawer numbers the wires inside a tall box, which means nothing here.
        for text in figure.axes[0].texts:
            if text.get_text().isdigit():
                text.set_visible(False)
        width, height = figure.get_size_inches()
        dpi = min(100, (MAX_PIXELS / (width * height)) ** 0.5, MAX_HEIGHT / height)
        picture = io.BytesIO()
        figure.savefig(picture, format=kind, dpi=dpi, bbox_inches="tight", metadata=metadata)
        pyplot.close(figure)
    return picture.getvalue()


def _sketch(program: Program) -> QuantumCircuit:
    """A circuit in which each qubit stands for one wire of the drawing."""
    wires = {name: QuantumRegister(size, name) for name, size in _wire_sizes(program).items()}
    # The answer goes last, as in the paper.
    circuit = QuantumCircuit(*sorted(wires.values(), key=lambda wire: wire.name == "result"))
    was_in_loop = False
    for visit in walk(program.steps):
        is_in_loop = bool(visit.loops) and visit.loops[0].name == GROVER_LOOP
        if is_in_loop and not was_in_loop:
            circuit.barrier(label=f"round ×{visit.loops[0].passes}")
        elif was_in_loop and not is_in_loop:
            circuit.barrier(label="end of round")
        was_in_loop = is_in_loop
        _add_box(circuit, visit, wires)
    if program.measured:
        answer = ClassicalRegister(program.answer_size, "answer")
        circuit.add_register(answer)
        measured = [wire for part in program.measured for wire in wires[part.register]]
        circuit.measure(measured, answer)
    return circuit


def _wire_sizes(program: Program) -> dict[str, int]:
    """The wires of each register that is shown."""
    shown = _registers_to_show(program)
    return {
        name: size if name in _A_WIRE_FOR_EACH_BIT else 1
        for name, size, _, _ in program.registers
        if name in shown
    }


def _registers_to_show(program: Program) -> set[str]:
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


def _add_box(circuit: QuantumCircuit, visit: Visit, wires: dict[str, QuantumRegister]) -> None:
    operator = visit.operator
    boxed, dotted = _wires_of(operator, wires)
    label = operator.label()
    if visit.inverted:
        label += "†"
    label += "".join(f" ×{loop.passes}" for loop in visit.loops if loop.name != GROVER_LOOP)
    if len(boxed) > 1:
        label += "   "  # The drawer moves a tall box's label aside, to make room for wire numbers.
    gate = Gate(operator.name, len(boxed), [], label=label)
    if dotted:
        filled_dots = 2 ** len(dotted) - 1
        if isinstance(operator, ReverseCopy):
            filled_dots -= 1  # Its first wire is a control that acts at 0.
        gate = ControlledGate(
            "box",
            len(dotted) + len(boxed),
            [],
            num_ctrl_qubits=len(dotted),
            ctrl_state=filled_dots,
            base_gate=gate,
        )
    circuit.append(gate, dotted + boxed)


def _wires_of(operator: Operator, wires: dict[str, QuantumRegister]) -> tuple[list[Any], list[Any]]:
    """The wires of the register that gets the operator's result, and the others that it uses."""
    drawn = [
        (role, part)
        for role, parts in operator.operands().items()
        for part in parts
        if part.register in wires
    ]
    if any(role not in (*operator.reads, *operator.ancillas) for role, _ in drawn):
        drawn = [(role, part) for role, part in drawn if role not in operator.ancillas]
    outputs = [part for role, part in drawn if role == "out"]
    changed = [part for role, part in drawn if role not in operator.reads]
    result = (outputs or changed)[0].register
    register_of = {}
    for _, part in drawn:
        for index in part.indices if part.register in _A_WIRE_FOR_EACH_BIT else [0]:
            register_of[wires[part.register][index]] = part.register
    boxed = [wire for wire, register in register_of.items() if register == result]
    dotted = [wire for wire, register in register_of.items() if register != result]
    return boxed, dotted
