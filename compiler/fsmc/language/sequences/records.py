"""What all formats share: the request, the choice of a record, and the slice that is kept."""

import unicodedata
from collections.abc import Iterable
from typing import Any, NamedTuple

from fsmc.errors import FsmError, shorten
from fsmc.problem.alphabet import Alphabet
from fsmc.problem.keys import MAX_LENGTH

MAX_LISTED = 50
INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\xad"


class Request(NamedTuple):
    """What `file(name, record=record, format=format)[start:stop]` asks for, under an alphabet."""

    name: str
    # A name, or a place in the file, counted from 1.
    record: str | int | None = None
    start: int = 0
    stop: int | None = None
    format: str | None = None
    alphabet: Alphabet | None = None

    def lists(self, symbols: str) -> bool:
        """Whether the alphabet makes a symbol of one of these, which are otherwise marks."""
        return bool(self.alphabet and set(symbols) & set(self.alphabet.symbols))

    @property
    def is_biological(self) -> bool:
        return bool(self.alphabet and self.alphabet.name in ("dna", "rna", "protein"))


class Record(NamedTuple):
    """`sequence` can be sliced, and need not be in memory."""

    title: str
    sequence: Any
    names: Iterable[str] = ()


class Sequence(NamedTuple):
    """Symbols from a `record` are in upper case. Plain text has none, and is as it was."""

    symbols: str
    record: str | None = None


class Slice:
    """Keeps the requested part of the symbols that pass."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.seen = 0
        self.parts: list[str] = []
        self.held = ""

    @property
    def too_long(self) -> bool:
        return min(self.seen, self.request.stop or self.seen) - self.request.start > MAX_LENGTH

    def feed(self, text: str) -> None:
        text = unicodedata.normalize("NFC", self.held + text)
        # The next chunk may open with an accent, so hold the last letter back.
        cut = max(0, len(text) - 1)
        while cut > max(0, len(text) - 32) and unicodedata.combining(text[cut]):
            cut -= 1
        self.held = text[cut:]
        self._keep(text[:cut])

    def _keep(self, text: str) -> None:
        start, stop = self.request.start, self.request.stop
        end = None if stop is None else max(0, stop - self.seen)
        if (part := text[max(0, start - self.seen) : end]) and not self.too_long:
            self.parts.append(part)
        self.seen += len(text)

    def finish(self) -> str:
        self._keep(self.held)
        name, _, start, stop, *_ = self.request
        if self.too_long:
            message = f"{name} gives more than the limit of {MAX_LENGTH} (2^24) symbols"
            raise FsmError(message, "take a slice of it, such as [0:100000]")
        if not self.seen:
            raise FsmError(f"the sequence in {name} is empty", "it needs at least one symbol")
        if start >= self.seen or (stop or 0) > self.seen:
            shown = f"[{start}:{'' if stop is None else stop}]"
            message = f"the slice {shown} goes past the end of {name}, at {self.seen} symbols"
            raise FsmError(message, f"a slice counts from 0 and may stop at {self.seen} at most")
        return "".join(self.parts)


def _tidy(title: str) -> str:
    # NCBI joins titles with Ctrl-A.
    if not title.isascii():
        title = unicodedata.normalize("NFC", title.translate(dict.fromkeys(map(ord, INVISIBLE))))
    return " ".join(title.replace("\x01", " ").split())


class Choice:
    """Picks one record as their titles pass. A whole title counts for more than a first word."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.wanted = _tidy(request.record) if isinstance(request.record, str) else None
        self.titles: list[str] = []
        self.count = 0
        # How well the best titles fit, how many do, and the first one's symbols.
        self.rank = self.ties = 0
        self.title = ""
        self.kept = Slice(request)

    def offer(self, title: str, names: Iterable[str] = ()) -> bool:
        """Whether to feed this record to `kept`. `names` are what else the record goes by."""
        tidy, record = _tidy(title), self.request.record
        self.count += 1
        if self.count <= MAX_LISTED:
            self.titles.append(title.strip().replace("\x01", " "))
        fits = (
            self.wanted is not None and self.wanted in names,
            self.wanted == tidy.partition(" ")[0],
            self.wanted == tidy,
            record in (None, title.strip(), self.count),
        )
        rank = max((k for k, fit in enumerate(fits, 1) if fit), default=0)
        if rank > self.rank:
            self.rank, self.ties, self.kept = rank, 1, Slice(self.request)
            self.title = tidy
            return True
        self.ties += bool(rank) and rank == self.rank
        return False

    def finish(self) -> Sequence:
        """The chosen symbols, in upper case."""
        if self.ties != 1:
            raise self._refusal()
        symbols = self.kept.finish()
        # Letter by letter, as str.upper turns some letters into two.
        upper = {ord(s): s.upper() for s in set(symbols) if len(s.upper()) == 1}
        return Sequence(symbols.translate(upper), self.title.partition(" ")[0])

    def _refusal(self) -> FsmError:
        name, record = self.request.name, shorten(str(self.request.record), 90)
        choose = f'name one by the first word of its title, as in file("{name}", record="...")'
        if not self.count:
            return FsmError(f"{name} holds no sequence", 'if it is plain text, add format="text"')
        if self.request.record is None:
            message = f"{name} has {self.count} records and none is named"
        elif isinstance(self.request.record, int):
            message = f"{name} has no record number {record}"
            choose = f"they are counted from 1 to {self.count}"
        elif not self.ties:
            message = f"{name} has no record named '{record}'"
        else:
            message = f"{name} has {self.ties} records named '{record}'"
            choose = "give a whole title that differs from the others, or a place, as in record=2"
        more = [f"and {self.count - MAX_LISTED} more"] if self.count > MAX_LISTED else []
        listing = "\n".join([shorten(title, 90) for title in self.titles] + more)
        return FsmError(message, f"{choose}. The records are:\n{listing}")
