"""The IR as a picture, by Qiskit's drawer: a wire for each register, a box for each operator."""

import io
import os
import shutil
from typing import Any

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import ControlledGate, Gate

from fsmc.errors import FsmError
from fsmc.ir.operators.base import Operator
from fsmc.ir.operators.paper import ReverseCopy
from fsmc.ir.program import ROUND, Program, walk

# Pictures fold after this many columns, and are scaled down to at most this many pixels.
COLUMNS = 30
MAX_PIXELS = 16e6
_BY_BIT = ("len_d", "index")
_INK, _FILL = "#1b2a41", "#dbe7f6"


def as_text(program: Program) -> str:
    circuit = _sketch(program)
    width = max(60, shutil.get_terminal_size((120, 0)).columns)
    drawn = circuit.draw("text", fold=width, cregbundle=program.answer_size > 1)
    drawn.encoding = "utf-8"
    return str(drawn.single_string())


def as_picture(program: Program, path: str | os.PathLike[str]) -> bytes:
    kind = os.path.splitext(path)[1].lower()[1:]
    if kind not in ("svg", "png"):
        message = f"cannot tell what to draw from the name {os.fspath(path)}"
        raise FsmError(message, "end it in .svg or .png, or leave out -o for text")
    import matplotlib
    from matplotlib import pyplot

    circuit = _sketch(program)
    style = {"name": "bw", "linecolor": _INK, "gatefacecolor": _FILL, "subfontsize": 8}
    # Text stays text, and ids and dates are left out, so that an SVG is the same every time.
    with matplotlib.rc_context({"svg.hashsalt": "fsmc", "svg.fonttype": "none"}), pyplot.ioff():
        figure = circuit.draw("mpl", style=style, fold=COLUMNS, cregbundle=program.answer_size > 1)
        # The drawer numbers the wires inside a tall box, which says nothing here.
        for text in figure.axes[0].texts:
            if text.get_text().isdigit():
                text.set_visible(False)
        width, height = figure.get_size_inches()
        dpi = min(100, (MAX_PIXELS / (width * height)) ** 0.5, 60000 / height)
        metadata = {"Date": None} if kind == "svg" else {}
        picture = io.BytesIO()
        figure.savefig(picture, format=kind, dpi=dpi, bbox_inches="tight", metadata=metadata)
        pyplot.close(figure)
    return picture.getvalue()


def _sketch(program: Program) -> QuantumCircuit:
    """A circuit in which a qubit stands for a register, or for one bit of d or of the index."""
    wires: dict[str, QuantumRegister] = {
        name: QuantumRegister(size if name in _BY_BIT else 1, name)
        for name, size, _, scratch in program.registers
        if not scratch
    }
    # The answer goes last, as in the paper.
    circuit = QuantumCircuit(*sorted(wires.values(), key=lambda wire: wire.name == "result"))
    in_round = False
    for operator, loops, undone in walk(program.steps):
        rounds = [loop for loop in loops if loop.name == ROUND]
        if bool(rounds) != in_round:
            in_round = bool(rounds)
            circuit.barrier(label=f"round ×{rounds[0].passes}" if rounds else "end of round")
        loops = loops[len(rounds) :]
        written, read = _wires(operator, wires)
        label = operator.label() + "†" * undone + "".join(f" ×{loop.passes}" for loop in loops)
        # The drawer sets a tall box's label off centre, to leave room for wire numbers.
        gate = Gate(operator.name, len(written), [], label=label + "   " * (len(written) > 1))
        if read:
            size = len(read) + len(written)
            # The first wire read is the control, which this one operator wants at 0.
            state = 2 ** len(read) - 1 - isinstance(operator, ReverseCopy)
            gate = ControlledGate(
                "box", size, [], num_ctrl_qubits=len(read), ctrl_state=state, base_gate=gate
            )
        circuit.append(gate, read + written)
    if program.measured:
        circuit.add_register(answer := ClassicalRegister(program.answer_size, "answer"))
        circuit.measure(
            [wire for part in program.measured for wire in wires[part.register]], answer
        )
    return circuit


def _wires(operator: Operator, wires: dict[str, QuantumRegister]) -> tuple[list[Any], list[Any]]:
    """The wires under the box, which are of the register that gets the result, and the others."""
    shown = [
        (role, part)
        for role, parts in operator.operands().items()
        for part in parts
        if part.register in wires and role not in operator.scratch
    ]
    written = [(role == "out", part.register) for role, part in shown if role not in operator.reads]
    _, boxed = max(written, key=lambda pair: pair[0])
    used = {
        wires[part.register][index]: part.register
        for _, part in shown
        for index in (part.indices if part.register in _BY_BIT else [0])
    }
    return [w for w in used if used[w] == boxed], [w for w in used if used[w] != boxed]
