"""What can be checked: a file, text or a Qiskit circuit, read into gates, and its layout."""

import io
import json
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from typing import Any, BinaryIO, NamedTuple

from fsmc.api.circuit import Circuit, compile, pieces
from fsmc.api.definitions import DEFAULT_NAME
from fsmc.api.options import CHOICES
from fsmc.checker.engines.trials import Trials
from fsmc.checker.interface import Subject, bind, register_sizes
from fsmc.errors import FsmError
from fsmc.language.decoding import on_disk, read_text, unreadable
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.reader.gates import GateList
from fsmc.reader.lines import read

# Longer text is not kept for Aer, which could not run it.
MAX_KEPT_TEXT = 1 << 25


class Source(NamedTuple):
    """`text` is the start of a file, and `whole` says that it is all of it."""

    name: str
    gates: GateList
    text: str = ""
    whole: bool = False
    layout: object = None

    def trials(
        self, instance: Instance, form: str, rounds: int, seed: int, controlled: bool | None = None
    ) -> Trials:
        subject = bind(self.gates, instance, form, self.name, self.layout, controlled)
        trusted = self.whole and self.gates.ordinary
        return Trials(subject, rounds, seed, self.text if trusted else None)

    def recompiled(self, subject: Subject, rounds: int) -> Circuit | None:
        """The search that has these very gates, if the file's heading names its options."""
        heading = re.search("Compiled by fsmc (.*)", self.text)
        named = dict(re.findall(r"--([a-z]+) (\S+)", heading[1] if heading else ""))
        options = {key: named[key] for key in named.keys() & (CHOICES.keys() - {"form"})}
        try:
            circuit = compile(
                subject.instance,
                form=subject.form,
                rounds=rounds if subject.is_grover else None,
                controlled=subject.is_controlled,
                **options,
            )
            ours = from_pieces(
                pieces(circuit, gate=DEFAULT_NAME if self.gates.called else None), ""
            )
            ours.trials(subject.instance, subject.form, rounds, 0)  # which drops the measurements
        except FsmError:
            return None
        parts = [(gates.rows, gates.loops, gates.registers) for gates in (ours.gates, self.gates)]
        # Other kinds of gate are numbered as they are met, and only the measurements make one.
        same = parts[0] == parts[1] and len(ours.gates.matrices) == len(self.gates.matrices)
        return circuit if same and self.layout is None else None


def from_pieces(text: Iterable[str], name: str, gate: str | None = None) -> Source:
    kept: list[str] = []
    size = 0

    def keeping() -> Iterator[str]:
        nonlocal size
        for piece in text:
            size += len(piece)
            if size <= MAX_KEPT_TEXT or not kept:
                kept.append(piece)
            elif len(kept) > 1:
                del kept[1:]
            yield piece

    gates = read(keeping(), name, gate=gate)
    return Source(name, gates, "".join(kept), size <= MAX_KEPT_TEXT)


def from_text(qasm: object, gate: str | None = None) -> Source:
    if not isinstance(qasm, str):
        hint = "for a QuantumCircuit, use qiskit="
        raise FsmError(f"qasm= takes text, not {type(qasm).__name__}", hint)
    return from_pieces([re.sub("\r\n?", "\n", qasm.removeprefix("\ufeff"))], "<qasm>", gate)


def from_file(path: str | os.PathLike[str] | BinaryIO, gate: str | None = None) -> Source:
    """`path` may also be an open file, such as standard input."""
    named = isinstance(path, str | os.PathLike)
    if not (named or hasattr(path, "read")):
        hint = "for a QuantumCircuit, use qiskit="
        raise FsmError(f"check takes a path, not {type(path).__name__}", hint)
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else "<stdin>"
    with ExitStack() as files:
        try:
            stream: Any = files.enter_context(open(name, "rb")) if named else path
            if not (named and stream.seekable()):  # decoding may have to start again
                stream = files.enter_context(on_disk(stream))
        except (OSError, ValueError) as error:
            raise unreadable(name, name, error) from None

        def watched(text: Iterable[str]) -> Iterator[str]:
            task = Task("reading gates", os.fstat(stream.fileno()).st_size)
            for piece in text:
                yield piece
                task.advance(len(piece))

        return read_text(stream, name, lambda text: from_pieces(watched(text), name, gate), [])


def from_qiskit(circuit: Any, instance: Instance, form: str) -> Source:
    from fsmc.reader.from_qiskit import placements, read_qiskit

    gates, sizes = read_qiskit(circuit), register_sizes(instance, form)
    ours = [{n: places[n] for n in places.keys() & sizes.keys()} for places in placements(circuit)]
    layout = dict(zip(("initial", "final"), ours, strict=True)) if ours else None
    return Source("the Qiskit circuit", gates, layout=layout)


def read_layout(layout: object) -> object:
    """A layout as it is given, or the contents of the JSON file that it names."""
    if not isinstance(layout, str | os.PathLike):
        return layout
    name = os.fspath(layout)
    try:
        with open(name, "rb") as stream:
            data = io.BytesIO(stream.read(MAX_KEPT_TEXT))
    except (OSError, ValueError) as error:
        raise unreadable(name, name, error) from None
    try:
        found = json.loads(read_text(data, name, "".join, []))
    except (ValueError, RecursionError) as error:
        raise FsmError(f"the layout {name} is not valid JSON: {error}") from None
    return () if found is None else found  # None would mean that no layout was given
