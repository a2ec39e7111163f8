"""The kinds of value in a source: integers, text and calls."""

import os
import re
import unicodedata
from pathlib import Path

from lark import Token, Tree

from fsmc.errors import shorten, suggest
from fsmc.language.syntax import Node, Source, span
from fsmc.problem.keys import MAX_LENGTH


class Values:
    """Paths are relative to `folder`."""

    def __init__(self, source: Source, folder: Path) -> None:
        self.source = source
        self.error = source.error
        self.folder = folder

    def _integer(self, node: Node, what: str, hint: str = "write it in plain digits") -> int:
        if not isinstance(node, Token) or not re.fullmatch("[-+]?[0-9]+", node):
            if is_a(node, "text") and re.fullmatch(
                r"(?i)\d+|input.*", bare := self._text(node, what)
            ):
                hint = f"drop the quotes: write {shorten(bare)}"
            raise self.error(node, f"{what} must be an integer, not {self._written(node)}", hint)
        if len(node) > 60:
            hint = f"no string is longer than {MAX_LENGTH} (2^24) symbols"
            raise self.error(node, f"{what} is far out of range", hint)
        return int(node)

    def _text(self, node: Node, what: str) -> str:
        if not is_a(node, "text"):
            written = self._written(node)
            hint = f'write "{written}"'
            if what.startswith("the string") and os.path.isfile(self._find(written)):
                hint += f', or file("{written}") for the file of that name'
            raise self.error(node, f"{what} must be in quotes, and {written} is not", hint)
        return "".join(str(piece)[1:-1] for piece in parts(node))

    def _written(self, node: Node) -> str:
        start, stop = span(node)
        return shorten(self.source.text[start:stop])

    def _function(self, call: Node, choices: tuple[str, ...]) -> str:
        word, *rest = parts(call)
        name = str(word).lower()
        if name not in choices:
            raise self.error(word, f"unknown function '{shorten(name)}'", suggest(name, choices))
        if name != "file" and rest and is_a(rest[-1], "slice"):
            raise self.error(rest[-1], "only file(...) takes a slice", "remove the slice")
        return name

    def _arguments(
        self, call: Node, first: str | None, named: tuple[str, ...], usage: str
    ) -> dict[str, Node]:
        """A call's arguments by name. `first` names the one that is required, and has no name."""
        found: dict[str, Node] = {}
        for argument in parts(call):
            if is_a(argument, "argument"):
                word, value = parts(argument)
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

    def _find(self, name: str) -> Path:
        """The file, also where its name has ~/, Windows separators or decomposed accents."""
        forms = (name, unicodedata.normalize("NFD", name), name.replace("\\", "/"))
        paths = [self.folder / form for form in forms]
        paths += [Path(os.path.expanduser(form)) for form in forms if form.startswith("~/")]
        return next(filter(os.path.exists, paths), paths[0])


def is_a(node: Node, rule: str) -> bool:
    return isinstance(node, Tree) and node.data == rule


def parts(node: Node) -> list[Node]:
    return node.children if isinstance(node, Tree) else []
