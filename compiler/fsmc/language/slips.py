"""Values that are legal, and yet are likely not what was meant. Each gets a note."""

import re
from collections.abc import Callable, Iterator, Mapping

from fsmc.errors import shorten
from fsmc.problem.alphabet import NAMED, Alphabet

_FILE_NAME = re.compile(
    r"(?i).+\.(fa|fasta|fna|faa|fq|fastq|gb|gbk|embl|2bit|txt|seq)(\.[gbxz2]+)?"
)
_NUCLEOTIDES = set("ACGTUNacgtun-")


def in_quotes(key: str, text: str, exists: Callable[[str], bool]) -> Iterator[str]:
    """Notes on a string that was written out."""
    taken = f'{key} is the {len(text)} symbols of "{shorten(text)}"'
    if re.fullmatch(r"(?i)input(\(\d*\))?|file\(.*\).*", text):
        yield f"{taken}; if you meant {shorten(text)} itself, drop the quotes around it"
    elif len(text) < 256 and not set(text) <= set("./\\~ ") and exists(text):
        yield f'{taken}, but a file of that name exists; to read it, write {key} = file("{text}")'
    elif len(text) < 256 and _FILE_NAME.fullmatch(text):
        yield f'{taken}; if that names a file, write {key} = file("{text}")'


def of_alphabet(alphabet: Alphabet | None) -> Iterator[str]:
    if alphabet and not alphabet.name and (name := alphabet.symbols.lower()) in NAMED:
        yield (
            f"the alphabet is the {len(name)} symbols {', '.join(alphabet.symbols)}; "
            f"the named one needs no quotes: alphabet = {name}"
        )


def between(strings: Mapping[str, object], alphabet: Alphabet | None) -> Iterator[str]:
    """Notes on two strings of bases that are spelled differently."""
    x, y = (set(s) if isinstance(s := strings.get(key), str) else set() for key in "xy")
    if not (x and y and x | y <= _NUCLEOTIDES):
        return
    bases = [{symbol.upper() for symbol in symbols} & set("TU") for symbols in (x, y)]
    if bases in ([{"T"}, {"U"}], [{"U"}, {"T"}]):
        yield "one string has U and the other T, which do not match; write both with T, or with U"
    if not alphabet and len({symbol.upper() for symbol in x | y}) < len(x | y):
        name = "rna" if bases[0] | bases[1] == {"U"} else "dna"
        yield f"upper and lower case are different symbols; alphabet = {name} ignores case"
