"""A parse tree to an Instance: what each key takes."""

from pathlib import Path
from typing import Any

from fsmc.errors import FsmError, shorten, suggest
from fsmc.language import slips
from fsmc.language.strings import Strings
from fsmc.language.syntax import Node, Source, span
from fsmc.language.values import is_a, parts
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.definition import PROBLEMS
from fsmc.problem.instance import Instance
from fsmc.problem.keys import KEYS, OPTIONS, Input, InstanceError, required


class Reader(Strings):
    """Reads one source."""

    def __init__(self, source: Source, folder: Path, notes: list[str], files: list[Path]) -> None:
        super().__init__(source, folder, notes, files)
        self.values = self._values()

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
        strings = {
            key: self._string(key, self.values[key], alphabet) for key in "xy" if key in self.values
        }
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
            if is_a(node, "text") and (bare := self._text(node, key).strip().lower()) in choices:
                hint = f"a keyword takes no quotes: write {key} = {bare}"
            elif advice and hint.startswith("use"):
                hint += advice
            raise self.error(node, f"unknown value {written} for {key}", hint)
        return written.lower()

    def _alphabet(self) -> Alphabet | None:
        if "alphabet" not in self.values:
            return None
        if is_a(self.values["alphabet"], "text"):
            return Alphabet(self._text(self.values["alphabet"], "the alphabet"))
        return NAMED[self._keyword("alphabet", tuple(NAMED), "; or the symbols in quotes")]

    def _d(self) -> int | Input:
        node = self.values["d"]
        if is_a(node, "call"):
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

    def _located(self, error: InstanceError) -> FsmError:
        """`error`, pointing at its value, or at the very symbol where that is in the source."""
        node, position, message = self.values[error.key], error.position, error.message
        if position is not None and is_a(node, "text"):
            for piece in parts(node):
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
