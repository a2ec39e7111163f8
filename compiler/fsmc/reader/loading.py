"""Reads what is to be checked into gates: a file, a text or a Qiskit circuit, and its layout."""

import io
import json
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from fsmc.decoding import text_of, unreadable
from fsmc.errors import FsmError
from fsmc.progress import Task
from fsmc.reader.gates import GateList
from fsmc.reader.includes import open_include
from fsmc.reader.lines import read
from fsmc.wording import shorten

# A longer text is not kept for Aer, which could not run it.
MAX_KEPT_TEXT = 1 << 25
_END_OF_A_STATEMENT = re.compile(r";\s*(\n|\w+ |$)")


class OwnLayout(dict[str, dict[str, list[int]]]):
    """A layout that a Qiskit circuit brought along, and that the user therefore did not write."""


class Loaded(NamedTuple):
    """A circuit to check.

    Attributes:
        name: what errors call it.
        text: the file's text, or only its start if `text_is_whole` is false.
        layout: where its registers are, as the user gave that, or None.
    """

    name: str
    gates: GateList
    text: str = ""
    text_is_whole: bool = False
    layout: object = None


def from_pieces(
    pieces: Iterable[str], name: str, *, gate: str | None = None, path: Path | None = None
) -> Loaded:
    kept: list[str] = []
    size = 0

    def keep_while_reading() -> Iterator[str]:
        nonlocal size
        for piece in pieces:
            size += len(piece)
            if size <= MAX_KEPT_TEXT or not kept:
                kept.append(piece)
            else:
                del kept[1:]  # The first piece holds the heading.
            yield piece

    gates = read(keep_while_reading(), name, gate=gate, path=path, open_include=open_include)
    return Loaded(name, gates, "".join(kept), text_is_whole=size <= MAX_KEPT_TEXT)


def from_text(qasm: object, *, gate: str | None = None) -> Loaded:
    if not isinstance(qasm, str):
        hint = "for a QuantumCircuit, use qiskit="
        raise FsmError(f"qasm= takes text, not {type(qasm).__name__}", hint)
    text = re.sub("\r\n?", "\n", qasm.removeprefix("\ufeff"))
    return from_pieces([text], "<qasm>", gate=gate)


def from_file(path: str | os.PathLike[str] | BinaryIO, *, gate: str | None = None) -> Loaded:
    """`path` may also be an open file, such as standard input."""
    is_path = isinstance(path, str | os.PathLike)
    if not (is_path or hasattr(path, "read")):
        hint = "for a QuantumCircuit, use qiskit="
        raise FsmError(f"check takes a path, not {type(path).__name__}", hint)
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else "<stdin>"
    if isinstance(path, str) and _END_OF_A_STATEMENT.search(path) and not os.path.exists(path):
        message = f"check takes a path here, and {shorten(repr(path))} looks like OpenQASM"
        raise FsmError(message, "pass text as qasm=")
    with ExitStack() as files:
        try:
            stream: Any = files.enter_context(open(name, "rb")) if is_path else path
        except (OSError, ValueError) as error:
            raise unreadable(name, name, error) from None
        pieces = _with_progress(text_of(stream, name), os.path.getsize(name) if is_path else 0)
        return from_pieces(pieces, name, gate=gate, path=Path(name) if is_path else None)


def _with_progress(pieces: Iterable[str], size: int) -> Iterator[str]:
    task = Task("reading gates", size)
    for piece in pieces:
        yield piece
        task.advance(len(piece))


def from_qiskit(circuit: Any) -> Loaded:
    from fsmc.reader.from_qiskit import placements, read_qiskit

    gates = read_qiskit(circuit)
    return Loaded("the Qiskit circuit", gates, layout=OwnLayout(placements(circuit)) or None)


def read_layout(layout: object) -> object:
    """The layout as it is given, or the contents of the JSON file that it names."""
    if not isinstance(layout, str | os.PathLike):
        return layout
    name = os.fspath(layout)
    try:
        with open(name, "rb") as stream:
            data = io.BytesIO(stream.read(MAX_KEPT_TEXT))
    except (OSError, ValueError) as error:
        raise unreadable(name, name, error) from None
    try:
        contents = json.loads("".join(text_of(data, name)))
    except (ValueError, RecursionError) as error:
        raise FsmError(f"the layout {name} is not valid JSON: {error}") from None
    # JSON's null must be refused like any other value that is not an object, and None would not be.
    return [] if contents is None else contents
