"""Reads PHYLIP, whose files do not say which layout they have.

The rows are either interleaved or sequential, and a name is one word, or ten characters, or ends at
two spaces as in PAML. Biopython reads a file in whichever layout it is told, and gives no error if
the counts happen to fit. So every combination is tried here, and compared with what else the file
shows.
"""

import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.sequences.records import Record, Request
from fsmc.wording import shorten

INTERLEAVED = "interleaved"
SEQUENTIAL = "sequential"

_HEADER = re.compile(r"^[ \t]*(\d+)[ \t]+(\d+)(?:[ \t].*)?$", re.MULTILINE)
_HEADER_ALONE = re.compile(r"^[ \t]*[1-9]\d*[ \t]+[1-9]\d*[ \tA-Z]*$", re.MULTILINE)
# Trees in Newick's notation may follow an alignment, after a line that counts them.
_USER_TREES = re.compile(r"^(?:[ \t]*\d+\s*\n)?[ \t]*\([^;]*;", re.MULTILINE)
# PAML may put this above each name. Its notes begin after a blank line, or with //.
_PAML_MARK = re.compile(r"^>[ \t]*$", re.MULTILINE)
_STARTS_A_NOTE = re.compile(r"[ \t]*(\n|//)")
_MOST_ENDS_TRIED = 32
_WITHOUT_DIGITS = str.maketrans("", "", "0123456789")
# A wrong layout takes names for sequence, so the reading with the plainest symbols is the
# likeliest. These go from the plainest to the least plain.
_KINDS_OF_SYMBOLS = (
    "[ACGTUN?.-]*",
    "[acgtun?.-]*",
    "[A-DGHKMNR-WY?.-]*",
    "[A-Z?*.-]*|[a-z?*.-]*",
    "[^_]*",
    ".*",
)

# Splits a taxon's first line into its name and the rest.
NameRule = Callable[[str], tuple[str, str]]
# For each taxon, the numbers of its lines.
LinesByTaxon = list[list[int]]


class _Reading(NamedTuple):
    """One way to read an alignment. A lower `penalty` is likelier.

    `odd_rows` has, by its place, each row that may be too short and be filled up by its name.
    """

    penalty: tuple[int, int]
    records: list[Record]
    odd_rows: dict[int, str]


def read_records(text: str, layout: str | None, request: Request) -> list[Record]:
    """`layout` is None if the user did not name it."""
    header = _HEADER.match(text)
    if not header:
        raise ValueError("line 1 does not give the number of sequences and their length")
    taxa, length = map(int, header.groups())
    # A file of bootstrap replicates repeats the header above each of its alignments.
    bodies = re.split(rf"(?m)^[ \t]*{taxa}[ \t]+{length}[ \tA-Z]*$", text[header.end() :])
    records = []
    for body in bodies:
        readings, skipped = _readings(body, layout, taxa=taxa, length=length)
        if not readings:
            raise ValueError(
                f"it does not hold the {taxa} sequences of {length} that line 1 promises"
            )
        with_wanted_name = [
            reading
            for reading in readings
            if any(each.title == request.record for each in reading.records)
        ]
        first, *others = with_wanted_name or readings
        doubt_of_all = _doubt_from(skipped, first, request) if skipped else None
        for place, record in enumerate(first.records):
            doubt = _doubt(place, first, others, request) or doubt_of_all
            records.append(record._replace(doubt=doubt))
        if not _USER_TREES.match(skipped) and _HEADER_ALONE.search(skipped):
            break  # It is a data set of another size.
    return records


def _doubt(
    place: int, reading: _Reading, others: list[_Reading], request: Request
) -> FsmError | None:
    """Why a row of the likeliest reading is only a guess, if it is one."""
    if any(other.records[place].sequence != reading.records[place].sequence for other in others):
        hint = 'say which, with format="phylip-interleaved" or format="phylip-sequential"'
        return FsmError(f"{request.name} fits both of PHYLIP's layouts", hint)
    if row := reading.odd_rows.get(place):
        return FsmError(
            f"in {request.name}, the row '{shorten(row)}' has enough symbols only if the end of "
            "its name counts among them",
            "fill the row up; or if those are symbols, join them to the rest in upper case",
        )
    return None


def _doubt_from(skipped: str, reading: _Reading, request: Request) -> FsmError | None:
    """Notes may follow an alignment. More symbols may not, since they could belong to any row."""
    symbols = set("".join(record.sequence for record in reading.records)) | set("ACGTN-? ")
    names = {record.title for record in reading.records}
    for number, line in enumerate(filter(str.strip, skipped.split("\n"))):
        name, rest = _one_word(line)
        row = (rest if name in names else line).translate(_WITHOUT_DIGITS).strip()
        if row and set(row) <= symbols and (number == 0 or name == request.record):
            message = f"{request.name} has more symbols than line 1 promises: '{shorten(line)}'"
            return FsmError(message, "correct the counts, or remove what follows the alignment")
    return None


def _readings(
    body: str, layout: str | None, *, taxa: int, length: int
) -> tuple[list[_Reading], str]:
    """The likeliest readings, and the text that the counts force them to leave out."""
    body = _PAML_MARK.sub("", body)
    for end in _possible_ends(body, symbols=taxa * length):
        for skips_numbers in (False, True):
            alignment = _Alignment(
                body[:end], taxa=taxa, length=length, skips_numbers=skips_numbers
            )
            if readings := alignment.likeliest_readings(layout):
                return readings, body[end:]
    return [], ""


def _possible_ends(body: str, *, symbols: int) -> Iterator[int]:
    """Trees, another data set or free notes may follow an alignment."""
    yield len(body)
    for sign in (_USER_TREES, _HEADER_ALONE):
        if found := sign.search(body):
            yield found.start()
    yield from islice(_starts_of_notes(body, symbols=symbols), _MOST_ENDS_TRIED)


def _starts_of_notes(body: str, *, symbols: int) -> Iterator[int]:
    """Each place where a note may begin, once there has been room for all the symbols."""
    seen = 0
    for line in re.finditer(r".*\n", body):
        seen += len("".join(line[0].split()))
        if seen >= symbols and line[0].strip() and _STARTS_A_NOTE.match(body, line.end()):
            yield line.end()


def _one_word(line: str) -> tuple[str, str]:
    name, *rest = line.split()
    return name, " ".join(rest)


def _ten_characters(line: str) -> tuple[str, str]:
    return line[:10].strip(), line[10:]


def _up_to_two_spaces(line: str) -> tuple[str, str]:
    name, *rest = re.split(r"\t|  ", line.strip(), maxsplit=1)
    return name.strip(), "".join(rest)


_NAME_RULES = (_one_word, _ten_characters, _up_to_two_spaces)


class _Alignment:
    """The lines of one alignment, which is to have `taxa` sequences of one `length`.

    With `skips_numbers`, digits among the symbols are position numbers, as PHYLIP takes them to be
    in DNA and protein.
    """

    def __init__(self, body: str, *, taxa: int, length: int, skips_numbers: bool) -> None:
        self.skips_numbers = skips_numbers
        self.taxa = taxa
        self.length = length
        self.lines: list[str] = []
        self.lines_after_a_blank: set[int] = set()
        follows_blank = True
        for line in body.split("\n"):
            if self._symbols(line):
                if follows_blank:
                    self.lines_after_a_blank.add(len(self.lines))
                self.lines.append(line)
            follows_blank = not self._symbols(line)

    def _symbols(self, text: str) -> str:
        symbols = "".join(text.split())
        return symbols.translate(_WITHOUT_DIGITS) if self.skips_numbers else symbols

    def likeliest_readings(self, only_layout: str | None) -> list[_Reading]:
        """The best reading in each layout, for the layouts that fit as well as any."""
        best = []
        for layout in [only_layout] if only_layout else [INTERLEAVED, SEQUENTIAL]:
            readings = [self._reading(layout, rule) for rule in _NAME_RULES]
            if fitting := [reading for reading in readings if reading]:
                best.append(min(fitting, key=lambda reading: reading.penalty))
        lowest = min((reading.penalty for reading in best), default=None)
        return [reading for reading in best if reading.penalty == lowest]

    def _reading(self, layout: str, rule: NameRule) -> _Reading | None:
        by_taxon = self._interleaved() if layout == INTERLEAVED else self._sequential(rule)
        if not by_taxon:
            return None
        sequences = ["".join(self._pieces(numbers, rule)) for numbers in by_taxon]
        if any(len(sequence) != self.length for sequence in sequences):
            return None
        sequences = [_without_dots(sequence, sequences[0]) for sequence in sequences]
        names = [rule(self.lines[numbers[0]])[0] for numbers in by_taxon]
        symbols = "".join(sequences)
        kind = next(k for k, each in enumerate(_KINDS_OF_SYMBOLS) if re.fullmatch(each, symbols))
        oddities = self._oddities(layout, by_taxon, names, rule)
        first_lines = [self.lines[numbers[0]] for numbers in by_taxon]
        return _Reading(
            penalty=(oddities, kind),
            records=list(map(Record, names, sequences)),
            odd_rows=dict(_rows_filled_by_their_names(first_lines, rule)),
        )

    def _interleaved(self) -> LinesByTaxon | None:
        if not self.lines or len(self.lines) % self.taxa:
            return None
        return [list(range(taxon, len(self.lines), self.taxa)) for taxon in range(self.taxa)]

    def _sequential(self, rule: NameRule) -> LinesByTaxon | None:
        by_taxon: LinesByTaxon = []
        missing = 0
        for number, line in enumerate(self.lines):
            if missing <= 0:
                by_taxon.append([number])
                missing = self.length - len(self._symbols(rule(line)[1]))
            else:
                by_taxon[-1].append(number)
                missing -= len(self._symbols(line))
        return by_taxon if len(by_taxon) == self.taxa else None

    def _pieces(self, numbers: list[int], rule: NameRule) -> Iterator[str]:
        """The symbols on each of a taxon's lines."""
        yield self._symbols(rule(self.lines[numbers[0]])[1])
        for number in numbers[1:]:
            yield self._symbols(self.lines[number])

    def _oddities(
        self, layout: str, by_taxon: LinesByTaxon, names: list[str], rule: NameRule
    ) -> int:
        """How many habits of the programs that write PHYLIP this reading would have them break."""
        first_lines = [numbers[0] for numbers in by_taxon]
        block_starts = by_taxon[0] if layout == INTERLEAVED else first_lines
        line_lengths = {tuple(map(len, self._pieces(numbers, rule))) for numbers in by_taxon}
        habits = {
            "names are indented alike": len({self.lines[k][0].isspace() for k in first_lines}) == 1,
            "every taxon has its own name": len(set(names) - {""}) == len(names),
            "blank lines only part blocks": self.lines_after_a_blank <= set(block_starts),
            "all taxa are wrapped alike": len(line_lengths) == 1,
        }
        return list(habits.values()).count(False)


def _rows_filled_by_their_names(
    first_lines: list[str], rule: NameRule
) -> Iterator[tuple[int, str]]:
    """Each line whose symbols start with a word that looks more like the end of its name."""
    words_by_line = [rule(line)[1].split() for line in first_lines]
    fewest_words = min(map(len, words_by_line))
    last_words = "".join(words[-1] for words in words_by_line if words)
    for place, (line, words) in enumerate(zip(first_lines, words_by_line, strict=True)):
        if len(words) < 2:
            continue
        has_another_case = last_words.isupper() and words[0] != words[0].upper()
        is_cut_from_the_name = rule is _ten_characters and " " not in line[9:11]
        if has_another_case or (is_cut_from_the_name and len(words) > fewest_words):
            yield place, line.strip()


def _without_dots(sequence: str, first_row: str) -> str:
    """A dot stands for the symbol that the first row has in that column."""
    if "." not in sequence:
        return sequence
    return "".join(
        above if own == "." else own for own, above in zip(sequence, first_row, strict=True)
    )
