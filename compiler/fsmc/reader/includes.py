"""Finds and reads the files that an OpenQASM file includes."""

from pathlib import Path

from fsmc.decoding import text_of
from fsmc.errors import FsmError
from fsmc.reader.gates import Malformed
from fsmc.reader.lines import Included


def open_include(name: str, folder: Path) -> Included:
    """`folder` is that of the file that holds the `include`."""
    path = folder / name
    try:
        if not path.is_file():
            raise Malformed(f'cannot include "{name}": there is no such file in {folder}')
        with path.open("rb") as stream:
            return Included(path, "".join(text_of(stream, str(path))))
    except (OSError, ValueError, FsmError) as error:
        reason = getattr(error, "strerror", None) or "it is not a readable text file"
        raise Malformed(f'cannot include "{name}": {reason}') from None
