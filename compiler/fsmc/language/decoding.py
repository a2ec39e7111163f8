"""Bytes as editors save them, to text: the one place that knows about encodings."""

import codecs
import io
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO, Protocol, TypeVar

from fsmc.errors import FsmError

T = TypeVar("T")

CHUNK = 1 << 20
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]


class Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...
    def seek(self, offset: int, /) -> int: ...


def read_text(stream: Stream, name: str, use: Callable[[Iterator[str]], T], notes: list[str]) -> T:
    """Call `use` on the stream's text, in chunks, with every line end as a newline.

    Text that proves not to be UTF-8 is read again as Windows-1252. Nothing in a file says which
    code page it is in, so that guess is added to `notes`.
    """
    encoding = _marked_encoding(stream.read(4096))
    for attempt in [encoding] if encoding else ["utf-8", "cp1252"]:
        stream.seek(0)
        try:
            value = use(_chunks(stream, attempt, name))
        except UnicodeError:
            continue
        if attempt == "cp1252":
            notes.append(
                f"{name} is not UTF-8, so it was read as Windows-1252; "
                "if it is in another code page, save it as UTF-8"
            )
        return value
    tried = encoding.removesuffix("-sig").upper() if encoding else "UTF-8 or Windows-1252"
    raise FsmError(
        f"{name} is not valid {tried} text: it is binary, damaged or in another encoding",
        "save it as UTF-8 text",
    )


def binary(name: str) -> FsmError:
    return FsmError(f"{name} is a binary file, not text", "save it as plain text")


def unreadable(path: str | os.PathLike[str], name: str, error: OSError | ValueError) -> FsmError:
    """The error for a file that would not open."""
    if isinstance(error, FileNotFoundError):
        return FsmError(f"{name}: no such file", "check the spelling of the path")
    if os.path.isdir(path):
        return FsmError(f"{name} is a directory, not a file", "name a file inside it")
    return FsmError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}")


def _marked_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if odd > len(head) // 8 + 4 * even:
        return "utf-16-le"
    if even > len(head) // 8 + 4 * odd:
        return "utf-16-be"
    return None


def _chunks(stream: Stream, encoding: str, name: str) -> Iterator[str]:
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), translate=True)
    held = ""
    while True:
        data = stream.read(CHUNK)
        text = held + decoder.decode(data, final=not data)
        if "\0" in text:
            raise binary(name)
        # DOS ends a file with Ctrl-Z. It waits until it is clear that nothing follows.
        end = text.find("\x1a", len(text.rstrip("\x1a \n"))) if "\x1a" in text else -1
        text, held = (text, "") if end < 0 else (text[:end], text[end:][:CHUNK])
        yield text
        if not data:
            return


@contextmanager
def on_disk(stream: Any) -> Iterator[BinaryIO]:
    """What is left of a stream, as a real file that can be read again."""
    import shutil
    import tempfile

    with tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(stream, copy)
        copy.seek(0)
        yield copy
