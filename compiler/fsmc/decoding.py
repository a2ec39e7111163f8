"""Turns bytes, as editors save them, into text. It is the one place that knows about encodings."""

import codecs
import io
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO, Protocol, TypeVar

from fsmc.errors import FsmError

T = TypeVar("T")

CHUNK = 1 << 20
_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),  # This comes first, since it starts with the mark of UTF-16.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
_CTRL_Z = "\x1a"


class NoSuchFile(FsmError):
    pass


class Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...
    def seek(self, offset: int, /) -> int: ...


def read_text(stream: Stream, name: str, use: Callable[[Iterator[str]], T], notes: list[str]) -> T:
    """Call `use` on the stream's text, in chunks, with every line end as a newline.

    If the text proves not to be UTF-8, it is read again as Windows-1252. Nothing in a file says
    which code page it is in, so that guess is added to `notes`.
    """
    evident = _evident_encoding(stream.read(4096))
    for encoding in [evident] if evident else ["utf-8", "cp1252"]:
        stream.seek(0)
        try:
            value = use(_chunks(stream, encoding, name))
        except UnicodeError:
            continue
        if encoding == "cp1252":
            notes.append(
                f"{name} is not UTF-8, so it was read as Windows-1252; "
                "if it is in another code page, save it as UTF-8"
            )
        return value
    tried = evident.removesuffix("-sig").upper() if evident else "UTF-8 or Windows-1252"
    raise FsmError(
        f"{name} is not valid {tried} text: it is binary, damaged or in another encoding",
        "save it as UTF-8 text",
    )


def binary_file(name: str) -> FsmError:
    return FsmError(f"{name} is a binary file, not text", "save it as plain text")


def unreadable(path: str | os.PathLike[str], name: str, error: OSError | ValueError) -> FsmError:
    """The error for a file that would not open."""
    if isinstance(error, FileNotFoundError):
        return NoSuchFile(f"{name}: no such file", "check the spelling of the path")
    if os.path.isdir(path):
        return FsmError(f"{name} is a directory, not a file", "name a file inside it")
    return FsmError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}")


def _evident_encoding(head: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by its ASCII characters, which have a zero in every other byte.
    even_zeros = head[0::2].count(0)
    odd_zeros = head[1::2].count(0)
    if odd_zeros > len(head) // 8 + 4 * even_zeros:
        return "utf-16-le"
    if even_zeros > len(head) // 8 + 4 * odd_zeros:
        return "utf-16-be"
    return None


def _chunks(stream: Stream, encoding: str, name: str) -> Iterator[str]:
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), translate=True)
    held_back = ""
    while True:
        data = stream.read(CHUNK)
        text = held_back + decoder.decode(data, final=not data)
        if "\0" in text:
            raise binary_file(name)
        text, held_back = _split_off_ctrl_z(text)
        yield text
        if not data:
            return


def _split_off_ctrl_z(text: str) -> tuple[str, str]:
    """DOS ends a file with Ctrl-Z. One at the end of a chunk is held back, in case more follows."""
    if _CTRL_Z not in text:
        return text, ""
    position = text.find(_CTRL_Z, len(text.rstrip(_CTRL_Z + " \n")))
    if position < 0:
        return text, ""
    return text[:position], text[position : position + CHUNK]


@contextmanager
def on_disk(stream: Any) -> Iterator[BinaryIO]:
    """What is left of a stream, as a real file that can be read more than once."""
    import shutil
    import tempfile

    with tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(stream, copy)
        copy.seek(0)
        yield copy
