"""Unpacks gzip, bzip2 and xz, and refuses a file of which any part is damaged."""

import bz2
import gzip
import io
import lzma
import os
import re
import zlib
from collections.abc import Iterator
from typing import Any

from fsmc.decoding import CHUNK
from fsmc.errors import FsmError

_SIGNATURES = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh[1-9](1AY&SY|\x17rE8P\x90)",
    "xz": rb"\xfd7zXZ\x00",
}
_BGZIP = rb"(?s)\x1f\x8b\x08\x04.{8}BC"
_BGZIP_END = bytes.fromhex("1f8b08040000000000ff0600424302001b0003000000000000000000")


def unpacked(file: io.BufferedReader, name: str) -> io.BufferedReader:
    """The contents of a file. That is the file itself if it is not compressed."""
    # A bgzip file that is cut between two of its blocks is still valid gzip.
    if re.match(_BGZIP, file.peek()):
        file.seek(max(0, file.seek(0, os.SEEK_END) - len(_BGZIP_END)))
        if file.read() != _BGZIP_END:
            hint = "fetch it again; or if it is whole, unpack it with gzip -d"
            raise FsmError(f"{name} is cut short: it lacks bgzip's end marker", hint)
        file.seek(0)
    for _ in range(3):  # A download may compress a file that was compressed already.
        for kind, signature in _SIGNATURES.items():
            if re.match(signature, file.peek()):
                file = io.BufferedReader(_Unpacker(file, kind, name))
                break
    return file


class _Unpacker(io.RawIOBase):
    def __init__(self, file: io.BufferedReader, kind: str, name: str) -> None:
        self.damage = f"{name} is a damaged {kind} file"
        self.pieces = _pieces(file, kind)
        self.piece = io.BytesIO()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            while not (size := self.piece.readinto(buffer)):
                self.piece = io.BytesIO(next(self.pieces))
        except StopIteration:
            return 0
        except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
            raise FsmError(f"{self.damage}: {error}", "fetch it again") from None
        return size


def _pieces(file: io.BufferedReader, kind: str) -> Iterator[bytes]:
    if kind == "gzip":
        with gzip.open(file) as contents:
            yield from iter(lambda: contents.read(CHUNK), b"")
        return
    # bz2.open and lzma.open take a damaged stream after the first for the end of the file.
    data = b""
    while data := data or file.read(CHUNK):
        if not (data := data.lstrip(b"\0")):  # Zeros may pad a stream.
            continue
        stream = bz2.BZ2Decompressor() if kind == "bzip2" else lzma.LZMADecompressor()
        yield stream.decompress(data, CHUNK)
        while not stream.eof:
            if stream.needs_input and not file.peek():
                raise EOFError("it is cut short")
            yield stream.decompress(file.read(CHUNK) if stream.needs_input else b"", CHUNK)
        data = stream.unused_data
