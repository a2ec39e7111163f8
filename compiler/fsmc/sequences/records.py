"""What all formats share: the request, the choice of a record, and the slice that is kept."""

import unicodedata
import zlib
from array import array
from collections.abc import Iterable
from enum import IntEnum
from typing import Any, NamedTuple

from fsmc.decoding import SAVE_AS_UTF8, STRAY_BYTE
from fsmc.errors import FsmError
from fsmc.problem.alphabet import BIOLOGICAL, Alphabet
from fsmc.problem.values import MAX_LENGTH
from fsmc.wording import shorten

MOST_TITLES_LISTED = 50
# Characters without width, which come with text that is copied from a web page.
INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\xad"
# NCBI joins the titles of identical sequences with this.
CTRL_A = "\x01"
_MOST_ACCENTS = 32


class Damaged(FsmError):
    def __init__(self, name: str, kind: str, place: str, detail: str) -> None:
        super().__init__(
            f"{name} is a damaged {kind} file, {place}: {shorten(detail, 200)}",
            'fetch it again; or if it is meant as plain symbols, add format="text"',
        )


class Request(NamedTuple):
    """What `file(name, record=record, format=format)[start:stop]` asks for, under an alphabet.

    Attributes:
        record: a record's name, or its place in the file, counted from 1.
    """

    name: str
    record: str | int | None = None
    start: int = 0
    stop: int | None = None
    format: str | None = None
    alphabet: Alphabet | None = None

    def has_any_symbol(self, characters: str) -> bool:
        """Whether the alphabet makes a symbol of one of these, which are otherwise markup."""
        return self.alphabet is not None and not set(characters).isdisjoint(self.alphabet.symbols)

    def without_invisible(self, text: str) -> str:
        for character in INVISIBLE:
            if not self.has_any_symbol(character):
                text = text.replace(character, "")
        return text

    @property
    def is_biological(self) -> bool:
        return self.alphabet is not None and self.alphabet.name in BIOLOGICAL


class Record(NamedTuple):
    """`sequence` can be sliced, and need not be in memory.

    `other_names` are accessions and such. `doubt` is raised if this is the record that is wanted.
    """

    title: str
    sequence: Any
    other_names: Iterable[str] = ()
    doubt: FsmError | None = None


class Excerpt(NamedTuple):
    """The requested symbols. Those of a `record` are in upper case, and plain text is as it was."""

    symbols: str
    record: str | None = None


class SliceKeeper:
    """Is fed all the symbols of a sequence in pieces, and keeps only the requested ones."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.symbols_seen = 0
        self._kept: list[str] = []
        self._held_back = ""

    @property
    def is_too_long(self) -> bool:
        stop = self.request.stop
        reached = self.symbols_seen if stop is None else min(self.symbols_seen, stop)
        return reached - self.request.start > MAX_LENGTH

    @property
    def wants_more(self) -> bool:
        """The last letter may still get an accent, so it does not count until more has come."""
        return self.request.stop is None or self.symbols_seen < self.request.stop

    @property
    def is_complete(self) -> bool:
        stop = self.request.stop
        return stop is not None and self.symbols_seen + len(self._held_back) >= stop

    def feed(self, text: str) -> None:
        text = unicodedata.normalize("NFC", self._held_back + text)
        # The next piece may start with an accent, so the last letter and its accents are held back.
        cut = max(0, len(text) - 1)
        while cut > max(0, len(text) - _MOST_ACCENTS) and unicodedata.combining(text[cut]):
            cut -= 1
        self._held_back = text[cut:]
        self._keep(text[:cut])

    def _keep(self, text: str) -> None:
        start = max(0, self.request.start - self.symbols_seen)
        stop = None if self.request.stop is None else max(0, self.request.stop - self.symbols_seen)
        # Before the slice, such a byte would shift it.
        if not text.isascii() and STRAY_BYTE.search(text[:stop]):
            raise FsmError(f"the sequence in {self.request.name} is not UTF-8", SAVE_AS_UTF8)
        if (part := text[start:stop]) and not self.is_too_long:
            self._kept.append(part)
        self.symbols_seen += len(text)

    def finish(self) -> str:
        self._keep(self._held_back)
        request = self.request
        length = self.symbols_seen
        if self.is_too_long:
            message = f"{request.name} gives more than the limit of {MAX_LENGTH} (2^24) symbols"
            raise FsmError(message, "take a slice of it, such as [0:100000]")
        if length == 0:
            raise FsmError(
                f"the sequence in {request.name} is empty", "it needs at least one symbol"
            )
        if request.start >= length or (request.stop is not None and request.stop > length):
            shown = f"[{request.start}:{'' if request.stop is None else request.stop}]"
            message = f"the slice {shown} goes past the end of {request.name}, at {length} symbols"
            raise FsmError(message, f"a slice counts from 0 and may stop at {length} at most")
        return "".join(self._kept)


class _Fit(IntEnum):
    """How well a record fits the request. A better fit wins over any number of worse ones."""

    NONE = 0
    OTHER_NAME = 1
    FIRST_WORD = 2
    TIDIED_TITLE = 3
    EXACT = 4


class RecordChooser:
    """Is offered the title of each record in turn, and picks the one that was requested.

    Attributes:
        count: the records so far.
        best_fits: how many of them fit the request equally well.
        keeper: it takes the symbols of the first of those.
    """

    def __init__(self, request: Request) -> None:
        self.request = request
        self.count = 0
        self.best_fits = 0
        self.keeper = SliceKeeper(request)
        self._wanted = _tidied(request.record) if isinstance(request.record, str) else None
        self._best_fit = _Fit.NONE
        self._best_title = ""
        self._titles: list[str] = []
        # A file may have millions of records, so only a checksum of each first word is kept.
        self._first_words = array("I")

    def offer(self, title: str, other_names: Iterable[str] = ()) -> bool:
        """Whether this record's symbols are to be fed to `keeper`."""
        self.count += 1
        if self.count <= MOST_TITLES_LISTED:
            self._titles.append(title.strip().replace(CTRL_A, " "))
        self._first_words.append(_checksum_of_first_word(title))
        fit = self._fit(title, other_names)
        if fit > self._best_fit:
            self._best_fit = fit
            self._best_title = _tidied(title)
            self.best_fits = 1
            self.keeper = SliceKeeper(self.request)
            return True
        if fit == self._best_fit != _Fit.NONE:
            self.best_fits += 1
        return False

    def may_mean(self, title: str) -> bool:
        """Whether the request would pick another record if one with this title came next."""
        if isinstance(self.request.record, int):
            return self.request.record > self.count
        return self._fit(title, ()) >= max(self._best_fit, _Fit.OTHER_NAME)

    def _fit(self, title: str, other_names: Iterable[str]) -> _Fit:
        if self.request.record in (None, title.strip(), self.count):
            return _Fit.EXACT
        if self._wanted is None:
            return _Fit.NONE
        tidied = _tidied(title)
        if self._wanted == tidied:
            return _Fit.TIDIED_TITLE
        if self._wanted == tidied.partition(" ")[0]:
            return _Fit.FIRST_WORD
        return _Fit.OTHER_NAME if self._wanted in other_names else _Fit.NONE

    def finish(self) -> Excerpt:
        if self.best_fits != 1:
            raise self._refusal()
        symbols = self.keeper.finish()
        return Excerpt(in_upper_case(symbols), STRAY_BYTE.sub("?", self._name_that_picks_it()))

    def _name_that_picks_it(self) -> str:
        """The first word of the title, unless another record has the same."""
        first_word = self._best_title.partition(" ")[0]
        is_shared = self._first_words.count(_checksum_of_first_word(first_word)) > 1
        return self._best_title if is_shared else first_word

    def _refusal(self) -> FsmError:
        name = self.request.name
        record = shorten(str(self.request.record), 90)
        if self.count == 0:
            return FsmError(f"{name} holds no sequence", 'if it is plain text, add format="text"')
        hint = f'name one by the first word of its title, as in file("{name}", record="...")'
        if self.request.record is None:
            message = f"{name} has {self.count} records and none is named"
        elif isinstance(self.request.record, int):
            message = f"{name} has no record number {record}"
            hint = f"they are counted from 1 to {self.count}"
        elif self.best_fits == 0:
            message = f"{name} has no record named '{record}'"
            if STRAY_BYTE.search("".join(self._titles)):
                hint = f"some titles are not UTF-8, so {SAVE_AS_UTF8}"
        else:
            message = f"{name} has {self.best_fits} records named '{record}'"
            hint = "give a whole title that differs from the others, or a place, as in record=2"
        lines = [f"{hint}. The records are:", *(shorten(title, 90) for title in self._titles)]
        if self.count > MOST_TITLES_LISTED:
            lines.append(f"and {self.count - MOST_TITLES_LISTED} more")
        return FsmError(message, "\n".join(lines))


def in_upper_case(symbols: str) -> str:
    if symbols.isascii():
        return symbols.upper()
    # This goes letter by letter, since str.upper turns some letters into two.
    upper = {ord(each): each.upper() for each in set(symbols) if len(each.upper()) == 1}
    return symbols.translate(upper)


def _checksum_of_first_word(title: str) -> int:
    first_word = _tidied(title).partition(" ")[0]
    return zlib.crc32(first_word.encode(errors="replace"))


def _tidied(title: str) -> str:
    if not title.isascii():
        title = unicodedata.normalize("NFC", title.translate(dict.fromkeys(map(ord, INVISIBLE))))
    return " ".join(title.replace(CTRL_A, " ").split())
