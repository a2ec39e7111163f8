"""Reads the value of x or y: text, a part of a file, a reverse complement, or a quantum input."""

import os
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from lark import Token

from fsmc.decoding import NoSuchFile
from fsmc.errors import FsmError
from fsmc.language import values
from fsmc.language.syntax import Node, Source
from fsmc.language.values import is_a, parts
from fsmc.problem import dna
from fsmc.problem.alphabet import Alphabet
from fsmc.problem.mistakes import require_symbols
from fsmc.problem.origin import Origin
from fsmc.problem.values import MAX_LENGTH, Input, InstanceError
from fsmc.sequences.guessing import ALIASES, NAMES
from fsmc.sequences.reading import read_sequence
from fsmc.sequences.records import Request
from fsmc.wording import shorten, suggest


class StringValue(NamedTuple):
    """A string, with the file that it was read from, if any."""

    symbols: str | Input
    path: Path | None = None
    origin: Origin | None = None
    reverse_complemented: bool = False

    @property
    def is_from_a_record(self) -> bool:
        """Such a string was read in upper case."""
        return self.origin is not None and self.origin.record is not None


class StringReader:
    """Paths are relative to `folder`."""

    def __init__(self, source: Source, folder: Path, alphabet: Alphabet | None) -> None:
        self.source = source
        self.folder = folder
        self.alphabet = alphabet

    def read(self, key: str, node: Node) -> StringValue:
        inner = node
        revcomps = 0
        while self._function(inner) == "revcomp":
            usage = 'write revcomp("GATC") or revcomp(file("a.fa")[0:64])'
            inner = values.arguments(self.source, inner, positional="string", usage=usage)["string"]
            revcomps += 1
        if self._function(inner) == "file":
            string = self._file(inner)
        else:
            string = StringValue(self._input_or_text(key, inner))
        if revcomps == 0:
            return string
        other_strand = self._reverse_complement(node, string.symbols)
        if revcomps % 2 == 0:
            return string
        origin = string.origin._replace(reverse_complemented=True) if string.origin else None
        return string._replace(symbols=other_strand, origin=origin, reverse_complemented=True)

    def _function(self, node: Node) -> str | None:
        if not is_a(node, "call"):
            return None
        return values.function_name(self.source, node, ("file", "input", "revcomp"))

    def _reverse_complement(self, node: Node, string: str | Input) -> str:
        alphabet = self.alphabet
        if isinstance(string, Input):
            hint = "a quantum input holds whatever you prepare in it; find also takes strand = both"
            raise self.source.error(node, "revcomp needs a given string", hint)
        if alphabet and alphabet.name in ("binary", "protein"):
            message = f"revcomp is for DNA and RNA, and the alphabet is {alphabet.name}"
            raise self.source.error(node, message, "set alphabet = dna or rna")
        if alphabet and dna.is_nucleic(alphabet):
            # Any letter that is no IUPAC code is then for the alphabet to allow or refuse.
            return dna.reverse_complement(string, dna.fourth_base(alphabet))
        letters = set(string.upper())
        fourth = "U" if "U" in letters and "T" not in letters else "T"
        if unknown := letters - {*dna.pairing(fourth), "."}:
            message = f"revcomp is for DNA and RNA, and {min(unknown)!r} has no complement"
            raise self.source.error(node, message, "it takes bases, IUPAC codes and gaps")
        return dna.reverse_complement(string, fourth)

    def _input_or_text(self, key: str, node: Node) -> str | Input:
        source = self.source
        usage = f"write {key} = input(64) for a quantum input of 64 symbols"
        if is_a(node, "call"):
            length = values.arguments(source, node, positional="length", usage=usage)["length"]
            return Input(values.integer(source, length, f"the length of {key}"))
        if str(node).lower() == "input":
            raise source.error(node, "a string that is a quantum input needs a length", usage)
        hint = None
        if not is_a(node, "text") and self._is_file(word := values.as_written(source, node)):
            hint = f'write "{word}", or file("{word}") for the file of that name'
        text = values.text(source, node, f"the string {key}", hint=hint)
        if self.alphabet is None or self.alphabet.name:
            try:
                require_symbols(key, text, self._is_file)
            except InstanceError as error:
                raise source.error(node, error.message, error.hint) from None
        return text

    def _file(self, call: Node) -> StringValue:
        request = self._request(call)
        path = self._find(request.name)
        try:
            sequence = read_sequence(path, request)
        except NoSuchFile as error:
            hint = "check its spelling; a path is relative to the .fsm file"
            raise self.source.error(call, error.message, hint) from None
        except FsmError as error:
            raise self.source.error(call, error.message, error.hint) from None
        origin = Origin(
            file=request.name,
            record=sequence.record,
            start=request.start,
            length=len(sequence.symbols),
        )
        return StringValue(sequence.symbols, path, origin)

    def _request(self, call: Node) -> Request:
        usage = 'write file("a.fa") or file("a.fa", record="id")'
        arguments = values.arguments(
            self.source, call, positional="path", named=("record", "format"), usage=usage
        )
        name = values.text(self.source, arguments["path"], "the path")
        if not name:
            raise self.source.error(arguments["path"], "the path is an empty string", usage)
        record = self._record(arguments["record"]) if "record" in arguments else None
        file_format = self._format(arguments["format"]) if "format" in arguments else None
        start, stop = self._slice(parts(call)[-1])
        return Request(
            name, record=record, start=start, stop=stop, format=file_format, alphabet=self.alphabet
        )

    def _record(self, node: Node) -> str | int:
        if isinstance(node, Token) and re.fullmatch("[-+]?[0-9]{1,18}", node):
            return int(node)
        return values.text(self.source, node, "the record")

    def _format(self, node: Node) -> str:
        if is_a(node, "text"):
            written = values.text(self.source, node, "the format")
        else:
            written = values.as_written(self.source, node)
        name = ALIASES.get(written.lower(), written.lower())
        if name not in NAMES:
            raise self.source.error(
                node, f"unknown format '{shorten(written)}'", suggest(written, NAMES)
            )
        return name

    def _slice(self, node: Node) -> tuple[int, int | None]:
        source = self.source
        if not is_a(node, "slice"):
            return 0, None
        start_node, stop_node = parts(node)
        start = values.integer(source, start_node, "a slice's start") if start_node else 0
        stop = values.integer(source, stop_node, "a slice's stop") if stop_node else None
        if start < 0 or (stop is not None and stop < 0):
            raise source.error(node, "a slice's bounds cannot be negative", "count from 0 upwards")
        if stop is not None and stop <= start:
            raise source.error(node, "the slice is empty", "its stop must be past its start")
        if stop is not None and stop - start > MAX_LENGTH:
            message = f"the slice is longer than the limit of {MAX_LENGTH} (2^24) symbols"
            raise source.error(node, message, "take a shorter one")
        return start, stop

    def _is_file(self, name: str) -> bool:
        return os.path.isfile(self._find(name))

    def _find(self, name: str) -> Path:
        """The file, even if its name has ~/, Windows separators or decomposed accents."""
        spellings = (name, unicodedata.normalize("NFD", name), name.replace("\\", "/"))
        paths = [self.folder / spelling for spelling in spellings]
        paths += [Path(os.path.expanduser(each)) for each in spellings if each.startswith("~/")]
        return next(filter(os.path.exists, paths), paths[0])
