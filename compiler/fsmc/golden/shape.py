"""Whether a file has the shape that fsmc writes, so that replacing it loses nobody's work."""

import re
from collections.abc import Iterable

from fsmc.errors import FsmError
from fsmc.pipeline.heading import COMMAND, StatedHeading
from fsmc.reader.tokens import COMMENT, StatementStream, tokens_of

_DECLARATIONS = ("qubit", "qreg", "bit", "creg")
_NO_GATES = (*_DECLARATIONS, "gate", "def", "defcal", "extern", "include", "OPENQASM")
_NO_GATE = re.compile(rf"[;{{}}]\s*({'|'.join(_NO_GATES)})\b")
_ANOTHER_HEADING = re.compile(rf"//[ \t]*{COMMAND} --")
_CONFLICT = re.compile(r"\n(<{7}|={7}|>{7})")
_AT_ONCE = 1024


def require_no_conflict(pieces: Iterable[str], name: str) -> None:
    line = 0
    for piece in pieces:
        if marker := _CONFLICT.search(f"\n{piece}"):
            line += piece.count("\n", 0, marker.start()) + 1
            message = f"{name} has a merge conflict, at line {line}"
            raise FsmError(message, "resolve it, or write the file again with fsmc -o")
        line += piece.count("\n")


def what_is_foreign(pieces: Iterable[str], heading: StatedHeading) -> str | None:
    """None if it is one program or one definition, with its one heading in its place."""
    if not heading.is_in_its_place:
        return "its heading does not stand where fsmc puts it"
    stream = StatementStream(pieces)
    stream.skip(stream.characters(heading.end))
    # A program goes on with its declarations, and a definition with its own opening.
    while tokens := tokens_of(text := stream.statements()):
        if _ANOTHER_HEADING.search(text):
            return "it has a second heading"
        if tokens[0] not in (["gate"] if heading.gate else _DECLARATIONS):
            break
        stream.skip(text)
        if heading.gate:
            break
    open_braces = int(bool(heading.gate))
    while text := stream.statements(_AT_ONCE):
        stream.skip(text)
        code = re.sub(COMMENT, " ", text)
        if _ANOTHER_HEADING.search(text):
            return "it has a second heading"
        if found := _NO_GATE.search(f";{code}"):
            return f"it has a statement '{found[1]} ...' among its gates"
        if heading.gate:
            after_the_end = code.partition("}")[2] if open_braces else code
            if after_the_end.strip():
                return "it goes on after its definition"
            open_braces -= code.count("}")
    return None
