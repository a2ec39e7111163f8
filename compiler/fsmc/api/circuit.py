"""`fsmc.compile`, and the circuit that it returns."""

import base64
import os
from dataclasses import replace
from typing import TYPE_CHECKING

from fsmc.api.stats import Stats, measure
from fsmc.drawing.sketch import sketch
from fsmc.drawing.text import as_text
from fsmc.errors import FsmError
from fsmc.options import Options, form_named, gate_limit
from fsmc.output import write_file
from fsmc.pipeline.compilation import Compilation
from fsmc.pipeline.gate_names import DEFAULT_NAME
from fsmc.pipeline.lowered import Lowered
from fsmc.problem.instance import Instance

if TYPE_CHECKING:
    from qiskit import QuantumCircuit


class Circuit:
    """What `compile` returns. It is small at any size: gates are made as they are asked for.

    Attributes:
        instance: the problem that it answers, or None if it is from a `Program`.
        options: the options that it was compiled with, as attributes. `index_bits` is the
            size that "auto" chose.
        compilation: the pipeline behind it. This is for fsmc itself, and is not public.
    """

    def __init__(self, compilation: Lowered) -> None:
        self.compilation = compilation
        self.instance: Instance | None = None
        self.options = compilation.options
        if isinstance(compilation, Compilation):
            self.instance = compilation.plan.instance
            self.options = replace(self.options, index_bits=compilation.plan.chosen_index_bits)
        self._sources = self.instance.sources if self.instance else ()

    def __repr__(self) -> str:
        qubits = self.compilation.program.qubits
        if self.instance is None:
            return f"<fsmc.Circuit of a Program, {qubits} qubits>"
        flags = " ".join(self.options.flags())
        return f"<fsmc.Circuit {self.instance.problem}, {qubits} qubits, {flags}>"

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        """A notebook shows the drawing, or a summary if drawing would take long."""
        from fsmc.drawing.picture import as_picture, is_quick_to_draw

        drawn = sketch(self.compilation.program)
        if is_quick_to_draw(drawn):
            picture = as_picture(drawn, "circuit.png")
            return {"image/png": base64.b64encode(picture).decode(), "text/plain": repr(self)}
        advice = 'It is too large to draw quickly. Try stats(), or draw("circuit.svg").'
        return {"text/plain": f"{self!r}\n{self.instance or ''}\n{advice}"}

    def qasm(self) -> str:
        """The OpenQASM text. For a large circuit, `write` needs far less memory."""
        return "".join(self.compilation.text())

    def write(self, path: str | os.PathLike[str]) -> None:
        """Stream the OpenQASM text to a file, which is replaced only once the text is whole.

        Raises:
            FsmError: if the file cannot be written, or is one that the instance was read from.
        """
        write_file(path, map(str.encode, self.compilation.text()), inputs=self._sources)

    def gate(self, name: str = DEFAULT_NAME) -> str:
        """The text of one definition `gate name ...`, to include or paste in another program.

        Raises:
            FsmError: for options or a name with which the definition would not run correctly.
        """
        # The name None would ask for a whole program. As an empty name, it is refused.
        return "".join(self.compilation.text(gate=name or ""))

    def ir(self) -> str:
        """The register-level program, for people to read. Its wording may change."""
        return self.compilation.ir()

    def stats(self) -> Stats:
        """The exact costs of its text, worked out without writing that."""
        return measure(self.compilation)

    def to_qiskit(self) -> "QuantumCircuit":
        """The circuit that Qiskit would import from its text, but built directly.

        Each measurement that uncomputes an AND has a classical bit of its own.
        """
        from fsmc.emit.to_qiskit import to_qiskit

        compilation = self.compilation
        compilation.require_gate_limit(unrolled=True)
        return to_qiskit(compilation.program, compilation.statements, compilation.rewrites)

    def draw(self, path: str | os.PathLike[str] | None = None) -> str | None:
        """Draw a wire for each register and a box for each operator.

        Returns it as text. With a `path` that ends in .pdf, .svg or .png, writes it there.
        """
        drawn = sketch(self.compilation.program)
        if path is None:
            return as_text(drawn)
        from fsmc.drawing.picture import as_picture  # It imports Matplotlib, which is slow.

        picture = as_picture(drawn, path)
        write_file(path, [picture], inputs=self._sources)
        return None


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
    max_qubits: int | None = None,
    index_bits: int | str | None = None,
    ancillas: int | None = None,
    pattern: str = "register",
    marked: int | None = None,
) -> Circuit:
    """Compile an instance. The arguments are the command's options.

        >>> instance = fsmc.Instance("sfsc", x="0110", y="0111", d=3)
        >>> circuit = fsmc.compile(instance, optimize="toffoli")
        >>> circuit.stats().toffoli_count
        3
        >>> circuit.write("out.qasm")

    Args:
        optimize: "paper", "depth", "toffoli", "qubits" or "balanced".
        form: "circuit", "oracle" or "phase"; or for a search "round", one Grover iteration.
        gates: "toffoli" or "clifford+t".
        target: "portable", "compact", "braket", "pennylane" or "qasm2".
        max_gates: refuse a larger circuit. By default any circuit compiles, so that its `stats`
            are available, but one of more than 100 million gates is not written.
        uncompute: "unitary", or "measure" to uncompute each AND by a measurement.
        rounds: make a whole search plain Grover, with so many iterations. By default it hits with
            probability 9/10 or more, however many values are marked.
        text: "register", or "table" to look a given x up in a QROM; for "lcs", both strings.
        controlled: add the qubit `control`. If that is 0, an oracle or an iteration does nothing.
        max_qubits: take the best circuit, by the figure that `optimize` names, among those on at
            most so many qubits.
        index_bits: the size of a search's `index`, or "auto" for the one with the fewest Toffolis.
            With fewer bits, each value stands for more positions.
        ancillas: take the best circuit with at most so many, and add idle ones up to that number.
        pattern: "register", or "table" to look up both strings of an exact "find". That takes fewer
            Toffolis in a long text and more depth, and changes what the index means.
        marked: make it plain Grover, with the best rounds for so many marked values.

    Raises:
        FsmError: for an unknown option, a circuit past `max_gates`, or if none fits `max_qubits`
            or `ancillas`.
    """
    if not isinstance(instance, Instance):
        message = f"compile takes an Instance, not {type(instance).__name__}"
        raise FsmError(message, "make one with fsmc.load, fsmc.parse or fsmc.Instance")
    options = Options(
        optimize=optimize,
        form=form_named(form),
        gates=gates,
        target=target,
        uncompute=uncompute,
        text=text,
        pattern=pattern,
        controlled=bool(controlled),
        rounds=rounds,
        marked=marked,
        max_qubits=max_qubits,
        index_bits=index_bits,
        ancillas=ancillas,
    )
    compilation = Compilation.of(instance, options, gate_limit(max_gates))
    if max_gates is not None:
        compilation.require_gate_limit()
    return Circuit(compilation)
