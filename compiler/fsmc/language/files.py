"""The language's entry points, which read an instance from a text, a path or a stream."""

import io
import os
import re
from pathlib import Path
from typing import BinaryIO

from fsmc.decoding import text_of, unreadable
from fsmc.errors import FsmError
from fsmc.language.meaning import read_instance
from fsmc.language.syntax import Source
from fsmc.problem.instance import Instance

MAX_SOURCE = 16 * 2**20
# After any comments, a program starts with its version or an include, and a definition with gate.
_OPENQASM = re.compile(rb'\s*(?://.*+\s*)*(?:OPENQASM\s+\d|include\s+"|gate\s+\w)')


def parse(text: str, folder: str | os.PathLike[str] = ".") -> Instance:
    """Read an instance from .fsm text. `file(...)` paths are relative to `folder`.

    Raises:
        FsmError: with the line and column of the mistake.
    """
    if not isinstance(text, str):
        raise FsmError(f"parse takes text, not {type(text).__name__}", "for a file, use fsmc.load")
    _require_small(len(text), "the text")
    return read_instance(Source(text, "<string>"), folder=Path(folder))


def load(path: str | os.PathLike[str]) -> Instance:
    """Read an instance from an .fsm file. `file(...)` paths are relative to that file.

    Raises:
        FsmError: if the file cannot be read, or with the line and column of a mistake in it.
    """
    name = os.fspath(path)
    try:
        stream = open(path, "rb")  # noqa: SIM115 (Only the opening belongs in this try.)
    except (OSError, ValueError) as error:
        raise unreadable(path, name, error) from None
    with stream:
        return load_stream(stream, name=name, folder=Path(path).parent, path=Path(path))


def load_stream(stream: BinaryIO, *, name: str, folder: Path, path: Path) -> Instance:
    """`name` is for errors, `folder` for relative paths, and no output may replace `path`."""
    try:
        data = stream.read(MAX_SOURCE + 1)
    except OSError as error:
        raise unreadable(path, name, error) from None
    if _OPENQASM.match(data):
        hint = f"the instance comes first, as in fsmc check instance.fsm {name}"
        raise FsmError(f"{name} is an OpenQASM file, and not an instance", hint)
    _require_small(len(data), name)
    text = "".join(text_of(io.BytesIO(data), name))
    return read_instance(Source(text, name), folder=folder, path=path)


def _require_small(size: int, name: str) -> None:
    if size > MAX_SOURCE:
        raise FsmError(
            f"{name} is too large: the limit for a source is {MAX_SOURCE >> 20} MiB",
            'keep long strings in files of their own, as in x = file("a.fa")',
        )
