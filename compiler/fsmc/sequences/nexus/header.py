"""What the commands before a matrix say about it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from fsmc.sequences.nexus.commands import Command, Damage, Unsupported, unquoted

DATATYPES = ("STANDARD", "RESTRICTION", "DNA", "RNA", "NUCLEOTIDE", "PROTEIN")
# These take one character, which another option may follow without a space.
_MARKS = ("GAP", "MISSING", "MATCHCHAR")
# If one of these is given twice, both lists count.
_LISTS = ("EQUATE", "SYMBOLS")
_OPTION = re.compile(
    rf"""({"|".join(_MARKS)}) \s*=\s* ("."|'.'|\S)
    | (\w+) (?: \s*=\s* ( "[^"]*" | '[^']*+(?:''[^']*+)*'(?!') | \w*\s*\([^)]*\) | [^\s,]+ ) )?""",
    re.IGNORECASE | re.VERBOSE,
)
_UNDERSTOOD = {
    *_MARKS,
    *("DATATYPE", "SYMBOLS", "EQUATE", "RESPECTCASE", "INTERLEAVE", "TRANSPOSE", "STATESFORMAT"),
    *("LABELS", "NOLABELS", "NOTOKENS", "NOINTERLEAVE", "ITEMS", "NEWTAXA", "NTAX", "NCHAR"),
}


class Option(NamedTuple):
    name: str
    value: str | None
    line: int

    def __str__(self) -> str:
        return self.name if self.value is None else f"{self.name}={self.value}"

    def as_count(self) -> int:
        if not re.fullmatch("0*[1-9][0-9]{0,17}", self.value or ""):
            raise Damage(f"{self} does not give a positive number", line=self.line)
        return int(str(self.value))


class Partition(NamedTuple):
    """The columns from `start` to `stop`, counted from 0, which have one datatype."""

    datatype: str
    start: int
    stop: int


@dataclass
class NexusBlock:
    """A block of taxa or of characters. `options` are those of DIMENSIONS and FORMAT."""

    title: str | None = None
    link: str | None = None
    labels: list[str] = field(default_factory=list)
    options: dict[str, Option] = field(default_factory=dict)

    def add(self, command: Command) -> None:
        if command.name in ("DIMENSIONS", "FORMAT"):
            for option in _options(command):
                if option.name in _LISTS and option.name in self.options:
                    option = option._replace(
                        value=f"{self.value(option.name)} {option.value or ''}"
                    )
                self.options[option.name] = option
        elif command.name == "ELIMINATE":
            # It may or may not be meant to shift the columns after it, so it is not understood.
            self.options[command.name] = Option(command.name, None, command.line)
        elif command.name == "TAXLABELS":
            self.labels = command.words()
        elif command.name == "TITLE":
            self.title = folded(" ".join(command.words()))
        elif command.name == "LINK":
            for option in _options(command):
                if option.name == "TAXA":
                    self.link = folded(option.value or "")

    def value(self, name: str) -> str:
        """It is empty if the option is not given."""
        option = self.options.get(name)
        return (option and option.value) or ""

    def says(self, name: str) -> bool:
        return name in self.options and self.value(name).upper() not in ("NO", "FALSE")

    def count(self, name: str) -> int | None:
        return self.options[name].as_count() if name in self.options else None

    @property
    def rows_have_names(self) -> bool:
        return self.says("LABELS") if "LABELS" in self.options else not self.says("NOLABELS")

    def require_all_understood(self) -> None:
        for name, option in self.options.items():
            if name not in _UNDERSTOOD:
                raise Unsupported(f"{option} is not understood", line=option.line)

    def require_sequences(self) -> None:
        if self.says("TRANSPOSE"):
            message = "it says TRANSPOSE, so its rows are characters and not sequences"
            raise Unsupported(message, line=self.options["TRANSPOSE"].line)
        if self.value("STATESFORMAT").upper() in ("COUNT", "FREQUENCY"):
            option = self.options["STATESFORMAT"]
            raise Unsupported(f"it says {option}, so its rows are no sequences", line=option.line)
        if self.value("DATATYPE").upper() == "CONTINUOUS":
            message = "its matrix is continuous, so it holds numbers and not sequences"
            raise Unsupported(message, line=self.options["DATATYPE"].line)

    def parts(self, length: int) -> list[Partition]:
        option = self.options.get("DATATYPE")
        if option is None:
            return [Partition("STANDARD", 0, length)]
        datatype = "".join(self.value("DATATYPE").upper().split())
        if datatype in DATATYPES:
            return [Partition(datatype, 0, length)]
        if parts := _mixed_parts(datatype, length):
            return parts
        raise Unsupported(f"{option} is not understood", line=option.line)


def folded(name: str) -> str:
    """NEXUS compares names regardless of case, and takes an underscore for a space."""
    return name.replace("_", " ").casefold()


def _options(command: Command) -> Iterator[Option]:
    for found in _OPTION.finditer(command.text):
        name = found[1] or found[3]
        value = found[2] or found[4]
        yield Option(name.upper(), value and unquoted(value), command.line_at(found.start()))


def _mixed_parts(datatype: str, length: int) -> list[Partition] | None:
    """MrBayes writes MIXED(STANDARD:1-20,DNA:21-900). The parts must cover each column once."""
    mixed = re.fullmatch(r"MIXED\((.*)\)", datatype)
    if not mixed:
        return None
    parts = []
    for text in mixed[1].replace("-.", f"-{length}").split(","):
        found = re.fullmatch(r"(\w+):([0-9]{1,18})(?:-([0-9]{1,18}))?", text)
        if not found or found[1] not in DATATYPES:
            return None
        parts.append(Partition(found[1], start=int(found[2]) - 1, stop=int(found[3] or found[2])))
    parts.sort(key=lambda part: part.start)
    starts = [part.start for part in parts]
    stops = [part.stop for part in parts]
    if [*starts, length] != [0, *stops] or stops != sorted(stops):
        return None
    return parts
