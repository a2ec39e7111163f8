"""Decompresses sequence files. An archive or another binary format is refused by its name."""

import os
import re
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any, BinaryIO

from fsmc.errors import FsmError

# By what a file starts with: the name of its compression, and the module that reads it.
_COMPRESSIONS = {
    rb"\x1f\x8b": ("gzip", "gzip"),
    rb"BZh[1-9](1AY&SY|\x17rE8P\x90)": ("bzip2", "bz2"),
    rb"\xfd7zXZ\x00": ("xz", "lzma"),
}
# A download may compress a file that was compressed already.
MAX_LAYERS = 3
_BGZIP = re.compile(rb"\x1f\x8b\x08\x04.{8}BC", re.DOTALL)
_BGZIP_END = bytes.fromhex("1f8b08040000000000ff0600424302001b0003000000000000000000")

_UNPACK = "unpack it, and name the sequence file inside"
_EXPORT = "copy the sequence into a plain text or FASTA file"
# By what a file starts with: what it is, and what to do about it.
_BINARIES = {
    rb"PK\x03\x04.*(\[Content_Types\]|mimetypeapplication/vnd)": ("an office document", _EXPORT),
    rb"\xd0\xcf\x11\xe0": ("a Word or Excel document", _EXPORT),
    rb"%PDF-\d": ("a PDF document", _EXPORT),
    rb"PK(\x03\x04|\x05\x06)": ("a zip archive", _UNPACK),
    rb".{257}ustar(\x00|  \x00)": ("a tar archive", _UNPACK),
    rb"7z\xbc\xaf": ("a 7z archive", _UNPACK),
    rb"Rar!\x1a\x07": ("a RAR archive", _UNPACK),
    rb"\x28\xb5\x2f\xfd": ("compressed with zstd", "unpack it with zstd -d"),
    rb"\x04\x22\x4d\x18": ("compressed with lz4", "unpack it with lz4 -d"),
    rb"\x1f\x9d": ("compressed with compress", "unpack it with gzip -d"),
    rb"\x43\x27\x41\x1a\x01\0\0\0|\x1a\x41\x27\x43\0\0\0\x01": (
        "a 2bit file with 64-bit offsets",
        "convert it with twoBitToFa",
    ),
    rb"BAM\x01": ("a BAM file", "convert it with samtools fasta"),
    rb"CRAM[\x01-\x04]": ("a CRAM file", "convert it with samtools fasta"),
    rb"BCF\x02": ("a BCF file of variants", "make a sequence of it with bcftools consensus"),
    rb"NCBI\.sra.{0,8}\x00": ("an SRA archive", "convert it with fasterq-dump"),
    rb"ABIF\x00": ("an ABI trace", "export it as FASTA or FASTQ"),
    rb"\.sff\x00": ("an SFF file", "export it as FASTA or FASTQ"),
    rb"\x89HDF": ("an HDF5 file, such as FAST5", "export it as FASTA or FASTQ"),
    rb"\t\x00\x00\x00\x0eSnapGene": ("a SnapGene file", "export it as FASTA or GenBank"),
}


class _Decompressor:
    """A decompressor whose errors say what is damaged, and where."""

    def __init__(self, stream: Any, kind: str, name: str) -> None:
        self.stream = stream
        self.kind = kind
        self.name = name
        self.seek = stream.seek
        self.tell = stream.tell

    def read(self, size: int = -1) -> bytes:
        import lzma

        try:
            return bytes(self.stream.read(size))
        except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
            place = f"after {self.tell():,} unpacked bytes"
            message = f"{self.name} is a damaged {self.kind} file, {place}: {error}"
            raise FsmError(message, "fetch it again") from None


def peek(stream: Any) -> bytes:
    """The start of a stream, which is then rewound."""
    head: bytes = stream.read(4096)
    stream.seek(0)
    return head


@contextmanager
def decompressed(raw: BinaryIO, name: str, notes: list[str]) -> Iterator[Any]:
    """The contents of a file, whatever it is compressed with."""
    if _BGZIP.match(peek(raw)):
        size = raw.seek(0, os.SEEK_END)
        raw.seek(max(0, size - len(_BGZIP_END)))
        if raw.read() != _BGZIP_END:
            notes.append(f"{name} lacks bgzip's end marker, so it is probably cut short")
        raw.seek(0)
    stream: Any = raw
    with ExitStack() as layers:
        for _ in range(MAX_LAYERS):
            head = peek(stream)
            for magic, (kind, module) in _COMPRESSIONS.items():
                if re.match(magic, head):
                    opened = layers.enter_context(import_module(module).open(stream))
                    stream = _Decompressor(opened, kind, name)
        head = peek(stream)
        for magic, (what, hint) in _BINARIES.items():
            if re.match(magic, head, re.DOTALL):
                raise FsmError(f"{name} is {what}, which fsmc does not read", hint)
        yield stream
