"""A parse tree to an Instance: what each key takes."""

import os
import re
import unicodedata
from pathlib import Path
from typing import Any

from lark import Token, Tree

from fsmc.errors import FsmError, shorten, suggest
from fsmc.language import slips
from fsmc.language.sequences.guessing import ALIASES, NAMES
from fsmc.language.sequences.reading import read_sequence
from fsmc.language.sequences.records import Request
from fsmc.language.syntax import Node, Source, span
from fsmc.problem import dna
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.definition import PROBLEMS
from fsmc.problem.instance import Instance
from fsmc.problem.keys import KEYS, MAX_LENGTH, OPTIONS, Input, InstanceError, required
from fsmc.problem.origin import Origin


class Reader:
    """Reads one source. Sequence files are looked for in `folder`."""

    def __init__(self, source: Source, folder: Path, notes: list[str], files: list[Path]) -> None:
        self.source = source
        self.error = source.error
        self.folder = folder
        self.notes = notes
        self.files = files
        self.values = self._values()
        self.requests: dict[str, Request] = {}
        self.from_fasta: set[str] = set()
        # The length of each string that is a reverse complement.
        self.turned: dict[str, int] = {}
        self.origins: dict[str, Origin] = {}

    def instance(self) -> Instance:
        problem = self._keyword("problem", tuple(PROBLEMS))
        d = self._d() if "d" in self.values else None
        j = self._integer(self.values["j"], "j") if "j" in self.values else None
        expect = None
        if "expect" in self.values:
            expect = self._keyword("expect", ("true", "false")) == "true"
        options = {key: self._option(key) for key in OPTIONS if key in self.values}
        alphabet = self._alphabet()
        self.notes += slips.of_alphabet(alphabet)
        strings = {key: self._string(key, alphabet) for key in "xy" if key in self.values}
        noted = len(self.notes)
        self._settle_case(strings, alphabet)
        if len(self.notes) == noted:
            self.notes += slips.between(strings, alphabet)
        try:
            return Instance(
                problem,
                strings["x"],
                strings.get("y"),
                d,
                j,
                alphabet,
                expect,
                **options,
                notes=tuple(dict.fromkeys(self.notes)),
                sources=tuple(file.absolute() for file in self.files),
                origins=self.origins,
            )
        except InstanceError as error:
            raise self._located(error) from None

    def _values(self) -> dict[str, Node]:
        values: dict[str, Node] = {}
        for entry in self.source.entries():
            name, value = entry.children
            key = str(name).lower()
            if key not in KEYS:
                raise self.error(name, f"unknown key '{shorten(str(name))}'", suggest(key, KEYS))
            if key in values:
                first = self.source.place(*span(values[key])).line
                hint = f"it is already set on line {first}; remove one of the two"
                raise self.error(name, f"the key '{key}' is given twice", hint)
            values[key] = value
        named = self._written(values["problem"]).strip("\"'").lower() if "problem" in values else ""
        # A missing j is reported at the problem that needs it.
        needed = [key for key in required(named if named in PROBLEMS else "sfsc") if key != "j"]
        if missing := [key for key in ("problem", "x", *needed) if key not in values]:
            names = ", ".join(f"'{key}'" for key in missing)
            lines = "\n".join(f"{key} = {KEYS[key].example}" for key in missing)
            end = len(self.source.text.rstrip())
            raise FsmError(
                f"missing key {names}" if len(missing) == 1 else f"missing keys {names}",
                f"add, for example:\n{lines}",
                self.source.place(end, end),
            )
        return values

    def _option(self, key: str) -> Any:
        if not KEYS[key].words:
            return self._integer(self.values[key], key)
        word = self._keyword(key, KEYS[key].words)
        return {"true": True, "false": False}.get(word, word)

    def _keyword(self, key: str, choices: tuple[str, ...], advice: str = "") -> str:
        node = self.values[key]
        written = self._written(node)
        if written.lower() not in choices:
            hint = suggest(written, choices)
            if _is(node, "text") and (bare := self._text(node, key).strip().lower()) in choices:
                hint = f"a keyword takes no quotes: write {key} = {bare}"
            elif advice and hint.startswith("use"):
                hint += advice
            raise self.error(node, f"unknown value {written} for {key}", hint)
        return written.lower()

    def _integer(self, node: Node, what: str, hint: str = "write it in plain digits") -> int:
        if not isinstance(node, Token) or not re.fullmatch("[-+]?[0-9]+", node):
            if _is(node, "text") and re.fullmatch(
                r"(?i)\d+|input.*", bare := self._text(node, what)
            ):
                hint = f"drop the quotes: write {shorten(bare)}"
            raise self.error(node, f"{what} must be an integer, not {self._written(node)}", hint)
        if len(node) > 60:
            hint = f"no string is longer than {MAX_LENGTH} (2^24) symbols"
            raise self.error(node, f"{what} is far out of range", hint)
        return int(node)

    def _text(self, node: Node, what: str) -> str:
        if not _is(node, "text"):
            written = self._written(node)
            hint = f'write "{written}"'
            if what.startswith("the string") and os.path.isfile(self._find(written)):
                hint += f', or file("{written}") for the file of that name'
            raise self.error(node, f"{what} must be in quotes, and {written} is not", hint)
        return "".join(str(piece)[1:-1] for piece in _parts(node))

    def _written(self, node: Node) -> str:
        start, stop = span(node)
        return shorten(self.source.text[start:stop])

    def _alphabet(self) -> Alphabet | None:
        if "alphabet" not in self.values:
            return None
        if _is(self.values["alphabet"], "text"):
            return Alphabet(self._text(self.values["alphabet"], "the alphabet"))
        return NAMED[self._keyword("alphabet", tuple(NAMED), "; or the symbols in quotes")]

    def _d(self) -> int | Input:
        node = self.values["d"]
        if _is(node, "call"):
            self._function(node, ("input",))
            usage = "write input, or input(bits=3) to set the size of its register"
            bits = self._arguments(node, None, ("bits",), usage).get("bits")
            return Input(bits=None if bits is None else self._integer(bits, "bits"))
        if str(node).lower() == "input":
            return Input()
        hint = suggest(self._written(node), ["input"])
        if hint.startswith("use"):
            hint = "write it in plain digits, or leave it open with d = input"
        return self._integer(node, "d", hint)

    def _string(self, key: str, alphabet: Alphabet | None) -> str | Input:
        node, turns = self.values[key], 0
        while _is(node, "call") and self._function(node, ("file", "input", "revcomp")) == "revcomp":
            usage = 'write revcomp("GATC") or revcomp(file("a.fa")[0:64])'
            node, turns = self._arguments(node, "string", (), usage)["string"], turns + 1
        string = self._plain_string(key, node, alphabet)
        return self._turned(key, string, alphabet, turns) if turns else string

    def _turned(self, key: str, string: str | Input, alphabet: Alphabet | None, turns: int) -> str:
        node = self.values[key]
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
        if _is(node, "call") and str(_parts(node)[0]).lower() == "file":
            return self._file(key, node, alphabet)
        usage = f"write {key} = input(64) for 64 open symbols"
        if _is(node, "call"):
            length = self._arguments(node, "length", (), usage)["length"]
            return Input(self._integer(length, f"the length of {key}"))
        if str(node).lower() == "input":
            raise self.error(node, "an open string needs a length", usage)
        text = self._text(node, f"the string {key}")
        self.notes += slips.in_quotes(key, text, lambda name: os.path.isfile(self._find(name)))
        return text

    def _function(self, call: Node, choices: tuple[str, ...]) -> str:
        word, *rest = _parts(call)
        name = str(word).lower()
        if name not in choices:
            raise self.error(word, f"unknown function '{shorten(name)}'", suggest(name, choices))
        if name != "file" and rest and _is(rest[-1], "slice"):
            raise self.error(rest[-1], "only file(...) takes a slice", "remove the slice")
        return name

    def _arguments(
        self, call: Node, first: str | None, named: tuple[str, ...], usage: str
    ) -> dict[str, Node]:
        """A call's arguments by name. `first` names the one that is required, and has no name."""
        found: dict[str, Node] = {}
        for argument in _parts(call):
            if _is(argument, "argument"):
                word, value = _parts(argument)
                name = str(word).lower() if word else first
                if word and named and name not in named:
                    hint = suggest(str(word), named)
                    raise self.error(word, f"unknown argument '{shorten(str(word))}'", hint)
                if name is None or name in found or (word and not named):
                    raise self.error(argument, "unexpected argument", usage)
                found[name] = value
        if first and first not in found:
            raise self.error(call, f"the {first} is missing", usage)
        return found

    def _file(self, key: str, call: Node, alphabet: Alphabet | None) -> str:
        usage = 'write file("a.fa") or file("a.fa", record="id")'
        arguments = self._arguments(call, "path", ("record", "format"), usage)
        name = self._text(arguments["path"], "the path")
        if not name:
            raise self.error(arguments["path"], "the path is an empty string", usage)
        record = self._record(arguments["record"]) if "record" in arguments else None
        kind = self._format(arguments["format"]) if "format" in arguments else None
        start, stop = self._slice(_parts(call)[-1])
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
        written = self._text(node, "the format") if _is(node, "text") else self._written(node)
        kind = ALIASES.get(written.lower(), written.lower())
        if kind not in NAMES:
            raise self.error(node, f"unknown format '{shorten(written)}'", suggest(written, NAMES))
        return kind

    def _find(self, name: str) -> Path:
        """The file, also where its name has ~/, Windows separators or decomposed accents."""
        forms = (name, unicodedata.normalize("NFD", name), name.replace("\\", "/"))
        paths = [self.folder / form for form in forms]
        paths += [Path(os.path.expanduser(form)) for form in forms if form.startswith("~/")]
        return next(filter(os.path.exists, paths), paths[0])

    def _slice(self, node: Node) -> tuple[int, int | None]:
        if not _is(node, "slice"):
            return 0, None
        first, last = _parts(node)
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

    def _located(self, error: InstanceError) -> FsmError:
        """`error`, pointing at its value, or at the very symbol where that is in the source."""
        node, position, message = self.values[error.key], error.position, error.message
        if position is not None and _is(node, "text"):
            for piece in _parts(node):
                start, stop = span(piece)
                if position < stop - start - 2:
                    at = start + 1 + position
                    return FsmError(message, error.hint, self.source.place(at, at + 1))
                position -= stop - start - 2
        request = self.requests.get(error.key)
        if position is not None and error.key in self.turned:
            before = (request.start if request else 0) + self.turned[error.key] - 1 - position
            message += f"; before revcomp, it or its complement is at position {before}"
        elif position is not None and request and request.start:
            message += f"; before slicing, it is at position {request.start + position}"
        return self.error(node, message, error.hint)


def _is(node: Node, rule: str) -> bool:
    return isinstance(node, Tree) and node.data == rule


def _parts(node: Node) -> list[Node]:
    return node.children if isinstance(node, Tree) else []
