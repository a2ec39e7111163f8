"""Compares one golden file with what its instance compiles to now, and writes it again."""

import os
from collections.abc import Iterator
from itertools import chain

from fsmc.decoding import text_of, unreadable
from fsmc.errors import FsmError
from fsmc.golden.difference import first_difference
from fsmc.golden.shape import require_no_conflict, what_is_foreign
from fsmc.output import write_file
from fsmc.pipeline.compilation import Compilation
from fsmc.pipeline.heading import stated_heading
from fsmc.problem.instance import Instance
from fsmc.reader.tokens import StatementStream

WRITE_AGAIN = "write the file again with fsmc -o, and the options that you want"


class GoldenFile:
    """The instance is compiled with the options in the heading of the file `name`.

    Attributes:
        difference: the first statement that differs, in the file and now; or None.
        changes: the keys of the instance that have changed since the heading was written.
    """

    def __init__(self, instance: Instance, name: str, max_gates: int) -> None:
        self.instance = instance
        self.name = name
        heading = stated_heading(next(self._text()))
        if heading is None:
            message = f"{name} has no heading: no comment at its top says 'Compiled by fsmc'"
            raise FsmError(message, "write it with fsmc -o; fsmc check takes a file of any origin")
        self.heading = heading
        self.changes = heading.changes_in(instance)
        try:
            self.compilation = Compilation.of(instance, heading.options(), max_gates)
            new_text = self.compilation.text(gate=heading.gate, activity="comparing gates")
        except FsmError as error:
            require_no_conflict(self._text(), name)
            message = f"the options in the heading of {name} cannot be used: {error.message}"
            # Of all that the error's own hint may suggest, diff takes only this flag.
            if "--max-gates" in (error.hint or ""):
                raise FsmError(message, f"raise --max-gates, or {WRITE_AGAIN}") from None
            raise FsmError(message, WRITE_AGAIN) from None
        self.difference = first_difference(StatementStream(self._text()), StatementStream(new_text))
        if self.difference:
            require_no_conflict(self._text(), name)

    @property
    def is_stale(self) -> bool:
        return bool(self.difference or self.changes)

    def require_replaceable(self) -> None:
        if foreign := what_is_foreign(self._text(), self.heading):
            message = f"refusing to update {self.name}, which is not as fsmc writes it: {foreign}"
            raise FsmError(message, "keep fsmc's output in a file of its own, and include that")

    def write(self) -> None:
        text = chain([self.heading.comments_above], self.compilation.text(gate=self.heading.gate))
        pieces = (piece.encode(errors="surrogateescape") for piece in text)
        # A name such as /dev/fd/3 would only be written to, and its file is to be replaced.
        write_file(os.path.realpath(self.name), pieces, inputs=self.instance.sources)

    def _text(self) -> Iterator[str]:
        name = self.name
        try:
            if os.path.exists(name) and not os.path.isfile(os.path.realpath(name)):
                raise OSError(0, "it is not a regular file")
            with open(name, "rb") as stream:
                yield from text_of(stream, name)
        except (OSError, ValueError) as error:
            raise unreadable(name, name, error) from None
