"""Finds the rows of a matrix: the name of each, and its states."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from fsmc.sequences.nexus.commands import WORD, Command, Damage, unquoted
from fsmc.sequences.nexus.header import folded
from fsmc.wording import counted, shorten

_NOT_BLANK = re.compile(r"\S")
_REST_OF_LINE = re.compile(r"[^\n]*")
# A set of states may hold spaces, and even a line break.
_WORD_OF_STATES = re.compile(r"(?:[({][^(){}]*[)}]|[^\s({]++|\S)+")
# By the grammar, a gap or a set ends a name. Far more often, they are part of it.
NAME_UP_TO_PUNCTUATION = re.compile(rf"[\w.]+(?=[-({{]\S*[ \t]*$)|{WORD.pattern}", re.MULTILINE)


class Row(NamedTuple):
    """`word` is the name as it is written, and `position` is where the row starts in the matrix."""

    name: str
    word: str
    states: str
    position: int


class RowReader:
    """Reads rows of `length` states.

    Attributes:
        taxa: the number of rows, if it is known.
        names: what a row's name looks like, or None if the rows have none.
        packed: turns a text into one character for each of its states.
    """

    def __init__(
        self,
        matrix: Command,
        *,
        length: int,
        taxa: int | None,
        names: re.Pattern[str] | None,
        packed: Callable[[str], str],
    ) -> None:
        self.matrix = matrix
        self.length = length
        self.taxa = taxa
        self.names = names
        self.packed = packed
        self._position = 0
        self._line_count = sum(1 for _ in re.finditer(r"\S.*", matrix.text))
        # A row of the wrong length derails the later ones, so the first odd row gets the blame.
        self._first_odd_row: Row | None = None

    def sequential(self) -> list[Row]:
        """Each row may go on for several lines, and several rows may share a line."""
        rows: list[Row] = []
        while self._skip_blanks():
            row = self._with_its_states(self._new_row(number=len(rows)))
            if len(row.states) != self.length:
                raise self._wrong_length(self._first_odd_row or row)
            rows.append(row)
        if self._first_odd_row and len(rows) < (self.taxa or 0):  # It has swallowed another row.
            raise self._wrong_length(self._first_odd_row)
        return rows

    def interleaved(self) -> list[Row]:
        """Each line holds a piece of one row."""
        pieces = list(self._lines())
        by_row: dict[object, list[Row]] = {}
        for key, piece in zip(self._keys_of_rows(pieces), pieces, strict=True):
            by_row.setdefault(key, []).append(piece)
        rows = []
        for own in by_row.values():
            row = own[0]._replace(states="".join(piece.states for piece in own))
            if len(row.states) != self.length:
                raise self._wrong_length(row)
            rows.append(row)
        return rows

    def _with_its_states(self, row: Row) -> Row:
        pieces: list[str] = []
        missing = self.length
        while missing > 0 and self._skip_blanks():
            start = self._position
            piece = self.packed(self._take(_REST_OF_LINE))
            if self._first_odd_row is None and self._is_odd(len(piece), missing=missing):
                self._first_odd_row = row._replace(states="".join(pieces) or piece)
            if len(piece) > missing or "(" in piece or "{" in piece:
                self._position = start
                piece = self._words(up_to=missing)
            pieces.append(piece)
            missing -= len(piece)
        return row._replace(states="".join(pieces))

    def _words(self, *, up_to: int) -> str:
        """The states of whole words, until there are enough or the text ends."""
        pieces = []
        while up_to > 0 and self._skip_blanks():
            pieces.append(self.packed(self._take(_WORD_OF_STATES)))
            up_to -= len(pieces[-1])
        return "".join(pieces)

    def _is_odd(self, states: int, *, missing: int) -> bool:
        """Whether a line with so many states does not suit how the rows are written."""
        if self._line_count == self.taxa:
            return states != missing
        return states > missing and self._line_count > (self.taxa or 1)

    def _lines(self) -> Iterator[Row]:
        number = 0
        while self._skip_blanks():
            row = self._new_row(number=number % (self.taxa or 1))
            self._skip_blanks()
            yield row._replace(states=self.packed(self._take(_REST_OF_LINE)))
            number += 1

    def _keys_of_rows(self, pieces: list[Row]) -> list[object]:
        """For each piece, a value that only the pieces of its own row share."""
        names = [piece.name for piece in pieces]
        taxa = self.taxa
        if taxa is None or len(set(names)) == taxa:
            return [*names]
        blocks = len(names) // taxa
        if len(set(names)) < taxa and names == names[:taxa] * blocks:  # Some rows share a name.
            return [number % taxa for number in range(len(names))]
        return [folded(name) for name in names]

    def _new_row(self, *, number: int) -> Row:
        position = self._position
        word = self._take(self.names) if self.names else str(number + 1)
        return Row(name=unquoted(word), word=word, states="", position=position)

    def _take(self, pattern: re.Pattern[str]) -> str:
        found = pattern.match(self.matrix.text, self._position)
        assert found is not None
        self._position = found.end()
        return found[0]

    def _skip_blanks(self) -> bool:
        """Whether anything follows them."""
        found = _NOT_BLANK.search(self.matrix.text, self._position)
        self._position = found.start() if found else len(self.matrix.text)
        return found is not None

    def _wrong_length(self, row: Row) -> Damage:
        states = counted(len(row.states), "state")
        message = f"the row '{shorten(row.name, 60)}' has {states}, and NCHAR is {self.length}"
        return Damage(message, line=self.matrix.line_at(row.position))
