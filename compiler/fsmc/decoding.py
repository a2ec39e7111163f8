"""Turns the bytes of a file into text."""

import io
import json
import os
import re
from collections.abc import Iterator
from typing import Any

from fsmc.errors import FsmError

CHUNK = 1 << 20
# A byte that is not UTF-8 becomes one of these. It does no harm in a comment, so whoever finds one
# in text that counts refuses it.
STRAY_BYTE = re.compile("[\udc80-\udcff]")
SAVE_AS_UTF8 = "save the file as UTF-8"
_LONGEST_LINE = 4096  # A chunk ends with a line, unless that is longer.
_CTRL_Z = "\x1a"  # DOS ends a file with it.


class NoSuchFile(FsmError):
    pass


def text_of(stream: Any, name: str) -> Iterator[str]:
    """The text of a binary stream in chunks, at least one, with every line end as a newline."""
    buffered = io.BufferedReader(stream)
    encoding = json.detect_encoding(buffered.peek(4)[:4])
    text = io.TextIOWrapper(buffered, encoding, errors="surrogateescape")
    try:
        while True:
            chunk = text.read(CHUNK) + text.readline(_LONGEST_LINE)
            if "\0" in chunk:
                raise binary_file(name)
            yield chunk.replace(_CTRL_Z, "")
            if not chunk:
                return
    except UnicodeError:
        message = f"{name} starts like {encoding.upper()}, but is damaged or binary"
        raise FsmError(message, SAVE_AS_UTF8) from None
    finally:
        if not stream.closed:
            text.detach().detach()  # They would close the stream.


def binary_file(name: str) -> FsmError:
    return FsmError(
        f"{name} is a binary file, not text",
        "unpack an archive, and export anything else as text in UTF-8",
    )


def unreadable(path: str | os.PathLike[str], name: str, error: OSError | ValueError) -> FsmError:
    """The error for a file that would not open."""
    if isinstance(error, FileNotFoundError):
        return NoSuchFile(f"{name}: no such file", "check the spelling of the path")
    if os.path.isdir(path):
        return FsmError(f"{name} is a directory, not a file", "name a file inside it")
    return FsmError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}")
