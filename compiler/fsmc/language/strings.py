"""What x and y may be: text, a part of a file, a reverse complement, or open."""

import os
import re
from pathlib import Path

from lark import Token

from fsmc.errors import FsmError, shorten, suggest
from fsmc.language import slips
from fsmc.language.sequences.guessing import ALIASES, NAMES
from fsmc.language.sequences.reading import read_sequence
from fsmc.language.sequences.records import Request
from fsmc.language.syntax import Node, Source
from fsmc.language.values import Values, is_a, parts
from fsmc.problem import dna
from fsmc.problem.alphabet import Alphabet
from fsmc.problem.keys import MAX_LENGTH, Input
from fsmc.problem.origin import Origin


class Strings(Values):
    """It adds to `notes`, and to `files` those that it reads."""

    def __init__(self, source: Source, folder: Path, notes: list[str], files: list[Path]) -> None:
        super().__init__(source, folder)
        self.notes = notes
        self.files = files
        self.requests: dict[str, Request] = {}
        self.origins: dict[str, Origin] = {}
        self.from_fasta: set[str] = set()
        # The length of each string that is a reverse complement.
        self.turned: dict[str, int] = {}

    def _string(self, key: str, written: Node, alphabet: Alphabet | None) -> str | Input:
        node, turns = written, 0
        while (
            is_a(node, "call") and self._function(node, ("file", "input", "revcomp")) == "revcomp"
        ):
            usage = 'write revcomp("GATC") or revcomp(file("a.fa")[0:64])'
            node, turns = self._arguments(node, "string", (), usage)["string"], turns + 1
        string = self._plain_string(key, node, alphabet)
        return self._turned(key, written, string, alphabet, turns) if turns else string

    def _turned(
        self, key: str, node: Node, string: str | Input, alphabet: Alphabet | None, turns: int
    ) -> str:
        if isinstance(string, Input):
            hint = "an open register holds what you put there; find also takes strand = both"
            raise self.error(node, "revcomp needs a given string", hint)
        if alphabet and alphabet.name in ("binary", "protein"):
            message = f"revcomp is for DNA and RNA, and the alphabet is {alphabet.name}"
            raise self.error(node, message, "set alphabet = dna or rna")
        letters = set(string.upper())
        fourth = "U" if "U" in letters and "T" not in letters else "T"
        own = {*dna.pairing(fourth), "."}
        if alphabet and dna.is_nucleic(alphabet):
            # What is in no IUPAC code is then for the alphabet to allow or refuse.
            fourth, own = alphabet.symbols[3], letters
        if strangers := letters - own:
            message = f"revcomp is for DNA and RNA, and {min(strangers)!r} has no complement"
            raise self.error(node, message, "it takes bases, IUPAC codes and gaps")
        if turns % 2 == 0:
            return string
        self.turned[key] = len(string)
        if key in self.origins:
            self.origins[key] = self.origins[key]._replace(turned=True)
        return dna.reverse_complement(string, fourth)

    def _plain_string(self, key: str, node: Node, alphabet: Alphabet | None) -> str | Input:
        if is_a(node, "call") and str(parts(node)[0]).lower() == "file":
            return self._file(key, node, alphabet)
        usage = f"write {key} = input(64) for 64 open symbols"
        if is_a(node, "call"):
            length = self._arguments(node, "length", (), usage)["length"]
            return Input(self._integer(length, f"the length of {key}"))
        if str(node).lower() == "input":
            raise self.error(node, "an open string needs a length", usage)
        text = self._text(node, f"the string {key}")
        self.notes += slips.in_quotes(key, text, lambda name: os.path.isfile(self._find(name)))
        return text

    def _file(self, key: str, call: Node, alphabet: Alphabet | None) -> str:
        usage = 'write file("a.fa") or file("a.fa", record="id")'
        arguments = self._arguments(call, "path", ("record", "format"), usage)
        name = self._text(arguments["path"], "the path")
        if not name:
            raise self.error(arguments["path"], "the path is an empty string", usage)
        record = self._record(arguments["record"]) if "record" in arguments else None
        kind = self._format(arguments["format"]) if "format" in arguments else None
        start, stop = self._slice(parts(call)[-1])
        request = self.requests[key] = Request(name, record, start, stop, kind, alphabet)
        self.files.append(path := self._find(name))
        try:
            sequence = read_sequence(path, request, self.notes)
        except FsmError as error:
            hint = error.hint
            if error.message.endswith("no such file"):
                hint = "check its spelling; a path is relative to the .fsm file"
            raise self.error(call, error.message, hint) from None
        self.origins[key] = Origin(sequence.record or name, start, len(sequence.symbols))
        if sequence.record is not None:
            self.from_fasta.add(key)
        return sequence.symbols

    def _record(self, node: Node) -> str | int:
        if isinstance(node, Token) and re.fullmatch("[-+]?[0-9]{1,18}", node):
            return int(node)
        return self._text(node, "the record")

    def _format(self, node: Node) -> str:
        written = self._text(node, "the format") if is_a(node, "text") else self._written(node)
        kind = ALIASES.get(written.lower(), written.lower())
        if kind not in NAMES:
            raise self.error(node, f"unknown format '{shorten(written)}'", suggest(written, NAMES))
        return kind

    def _slice(self, node: Node) -> tuple[int, int | None]:
        if not is_a(node, "slice"):
            return 0, None
        first, last = parts(node)
        start = self._integer(first, "a slice's start") if first else 0
        stop = self._integer(last, "a slice's stop") if last else None
        if start < 0 or (stop or 0) < 0:
            raise self.error(node, "a slice's bounds cannot be negative", "count from 0 upwards")
        if stop is not None and stop <= start:
            raise self.error(node, "the slice is empty", "its stop must be past its start")
        if stop is not None and stop - start > MAX_LENGTH:
            message = f"the slice is longer than the limit of {MAX_LENGTH} (2^24) symbols"
            raise self.error(node, message, "take a shorter one")
        return start, stop

    def _settle_case(self, strings: dict[str, str | Input], alphabet: Alphabet | None) -> None:
        """FASTA is read in upper case. Fit that to a listed alphabet, or warn of a clash."""
        for key, string in strings.items():
            if not isinstance(string, str):
                continue
            if key in self.from_fasta and alphabet:
                cased = {s.upper(): s for s in alphabet.symbols} | {s: s for s in alphabet.symbols}
                strings[key] = string.translate({ord(s): cased.get(s, s) for s in set(string)})
            elif self.from_fasta - {key} and not alphabet and string != string.upper():
                self.notes.append(
                    f"the lower-case letters of {key} cannot match FASTA, which is read in "
                    "upper case; name an alphabet, such as alphabet = dna, to ignore case"
                )
