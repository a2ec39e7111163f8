"""A compiled circuit: the pipeline from an Instance to text, wired together."""

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING

from fsmc.api.definitions import DEFAULT_NAME, require_definable
from fsmc.api.heading import heading
from fsmc.api.options import MAX_GATES, Options, gate_tables, is_mirrored, options_for
from fsmc.api.output import write_file
from fsmc.api.selection import choose
from fsmc.api.stats import Stats, measure
from fsmc.emit.counts import count_gates
from fsmc.emit.definition import definition
from fsmc.emit.layers import one_round
from fsmc.emit.lowering import lower
from fsmc.emit.targets import TARGETS
from fsmc.emit.text import Writer
from fsmc.errors import FsmError
from fsmc.ir.printer import Printer
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.strategies.forms import build

if TYPE_CHECKING:
    from qiskit import QuantumCircuit


class Circuit:
    """What `fsmc.compile` returns. It is small at any size: gates are made as they are asked for.

    Attributes:
        instance: the problem that it answers.
        options: the `optimize`, `form`, `gates`, `target`, `uncompute`, `text`, `controlled` and
            `rounds` that it was compiled with.
    """

    def __init__(self, instance: Instance, options: Options, max_gates: int | None) -> None:
        self.instance = instance
        self.options = options
        self._max_gates = max_gates
        recipe = choose(instance, options, max_gates)
        self._program = build(instance, recipe, options.form, options.rounds, options.controlled)
        mirrored = is_mirrored(instance, options.form)
        self._tables = gate_tables(options.gates, options.uncompute, mirrored)
        self._statements = lower(self._program)
        if max_gates is not None:
            self._admit()

    def __repr__(self) -> str:
        settings = " ".join(self.options)
        return f"<fsmc.Circuit {self.instance.problem}, {self._program.qubits} qubits, {settings}>"

    def qasm(self) -> str:
        """The OpenQASM text. For a large circuit, `write` needs far less memory."""
        return "".join(self._pieces())

    def write(self, path: str | os.PathLike[str]) -> None:
        """Stream the OpenQASM text to a file, which is replaced only once the text is whole.

        Raises:
            FsmError: if the file cannot be written, or is one that the instance was read from.
        """
        write_file(path, map(str.encode, self._pieces()), self.instance.sources)

    def gate(self, name: str = DEFAULT_NAME) -> str:
        """The text of one definition `gate name ...`, to include or paste in another program.

        Raises:
            FsmError: for options or a name with which the definition would not run right.
        """
        return "".join(self._pieces(gate=name or ""))

    def ir(self) -> str:
        """The register-level program, for people to read. Its wording is no interface."""
        comments = "".join(f"# {line}\n" for line in heading(self.instance, self.options))
        return f"{comments}\n{Printer(self._program).text()}"

    def stats(self) -> Stats:
        """The exact costs of the `portable` text, worked out without writing it."""
        return measure(self._program, self._statements, self._tables)

    def to_qiskit(self) -> "QuantumCircuit":
        """The circuit that Qiskit would import from the `portable` text, but built directly.

        Each measurement that undoes an AND has a bit of its own.
        """
        from fsmc.emit.to_qiskit import to_qiskit

        self._admit(unrolled=True)
        return to_qiskit(self._program, self._statements, self._tables)

    def draw(self, path: str | os.PathLike[str] | None = None) -> str | None:
        """Draw a wire for each register and a box for each operator.

        Returns the drawing as text, or with a `path` that ends in .svg or .png, writes it there.
        """
        from fsmc.api import drawing

        if path is None:
            return drawing.as_text(self._program)
        write_file(path, [drawing.as_picture(self._program, path)], self.instance.sources)
        return None

    def _gates(self, unrolled: bool = False) -> int:
        target = TARGETS[self.options.target]
        written = one_round(self._statements) if target.loops and not unrolled else self._statements
        return count_gates(written, *self._tables, *target.tables).total()

    def _admit(self, unrolled: bool = False) -> int:
        """The number of gates in the text, if that is within the limit."""
        target, gates = TARGETS[self.options.target], self._gates(unrolled)
        limit = MAX_GATES if self._max_gates is None else self._max_gates
        if gates > limit:
            hint = (
                "raise --max-gates, or try another -O: fsmc stats --compare shows what each costs"
            )
            if (self.options.rounds or 0) > 1 and not (target.loops or unrolled):
                hint += "\n--target compact and --target braket write a search's round only once"
            raise FsmError(f"the circuit has {gates:,} gates, past the limit of {limit:,}", hint)
        return gates

    def _pieces(self, activity: str = "writing gates", gate: str | None = None) -> Iterator[str]:
        """The text in pieces. Too large a circuit is refused at once, not at the first piece."""
        gates = self._admit()
        program, target = self._program, TARGETS[self.options.target]
        lines = heading(self.instance, self.options)
        if gate is None:
            text = Writer(program, self._tables, target).pieces(lines, self._statements)
        else:
            require_definable(self.options, gate, [each.name for each in program.registers])
            text = definition(gate, program, self._statements, self._tables, target, lines)

        def stream() -> Iterator[str]:
            task = Task(activity, gates)
            for piece in text:
                yield piece
                if task.listener:
                    task.advance(piece.count(";"))

        return stream()


def pieces(
    circuit: Circuit, activity: str = "writing gates", gate: str | None = None
) -> Iterator[str]:
    """A circuit's text or `gate`, streamed. For the rest of fsmc, and not public."""
    return circuit._pieces(activity, gate)


def _whole(max_gates: int | None) -> int | None:
    if max_gates is not None and (not isinstance(max_gates, int) or max_gates < 0):
        raise FsmError(f"max_gates must be a whole number, not {max_gates!r}")
    return max_gates


def limited(circuit: Circuit, max_gates: int | None) -> Circuit:
    """The circuit, from now on with this limit on the gates that it writes."""
    circuit._max_gates = _whole(max_gates)
    return circuit


def opened(circuit: Circuit, form: str) -> Circuit:
    """The circuit of the same shape in which no string is loaded, in this form."""
    shape, options = circuit.instance.with_open_strings(), circuit.options.named() | {"form": form}
    if circuit.options.text == "table":
        shape = shape.varied(x=circuit.instance.x)
    return Circuit(
        shape, options_for(shape, None, circuit.options.controlled, **options), circuit._max_gates
    )


def extent(circuit: Circuit) -> tuple[int, int]:
    """Its qubits and the gates in its text, which are known long before its `stats`."""
    return circuit._program.qubits, circuit._gates()


def compile(
    instance: Instance,
    optimize: str = "paper",
    form: str = "circuit",
    gates: str = "toffoli",
    target: str = "portable",
    max_gates: int | None = None,
    *,
    uncompute: str = "unitary",
    rounds: int | None = None,
    text: str = "register",
    controlled: bool = False,
) -> Circuit:
    """Compile an instance. The arguments are the command's options.

    Args:
        optimize: "paper", "depth", "toffoli", "qubits" or "balanced".
        form: "circuit", "oracle", "phase", or for a search "round".
        gates: "toffoli" or "clifford+t".
        target: "portable", "compact", "braket", "pennylane" or "qasm2".
        max_gates: refuse a larger circuit. By default any circuit compiles, so that its `stats`
            can be had, but more than 100 million gates are not written.
        uncompute: "unitary", or "measure" to undo each AND by a measurement.
        rounds: the Grover rounds of a search's circuit. The default suits one marked value.
        text: "register", or "table" to look a given x up instead of holding it.
        controlled: add the qubit `control`, at whose 0 an oracle or a round does nothing.

    Raises:
        FsmError: for an unknown option, or a circuit past `max_gates`.
    """
    if not isinstance(instance, Instance):
        message = f"compile takes an Instance, not {type(instance).__name__}"
        raise FsmError(message, "make one with fsmc.load, fsmc.parse or fsmc.Instance")
    instance.require_window()
    named = {"optimize": optimize, "form": form, "gates": gates, "target": target}
    options = options_for(instance, rounds, controlled, uncompute=uncompute, text=text, **named)
    return Circuit(instance, options, _whole(max_gates))
