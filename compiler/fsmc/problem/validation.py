"""Each value of an instance, checked and put in its usual form."""

import unicodedata

from fsmc.errors import shorten, suggest
from fsmc.problem import dna
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.definition import PROBLEMS, Problem
from fsmc.problem.hints import mending
from fsmc.problem.keys import KEYS, MAX_LENGTH, Input, InstanceError


def length_of(string: str | Input | None) -> int:
    return string.length or 0 if isinstance(string, Input) else len(string or "")


def integer(key: str, what: str, value: object) -> int:
    # __index__ admits NumPy's integers; a bool here is surely a mistake.
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InstanceError(key, f"{what} must be an integer, not {shorten(repr(value))}")
    number = int(value.__index__())
    if number.bit_length() > 256:
        raise InstanceError(key, f"{what} is far out of range")
    return number


def problem_name(problem: object) -> str:
    name = str(problem).lower()
    if name not in PROBLEMS:
        message = f"unknown problem '{shorten(str(problem))}'"
        raise InstanceError("problem", message, suggest(name, PROBLEMS))
    return name


def string_value(key: str, value: object) -> str | Input:
    string: str | Input
    if isinstance(value, str):
        string = unicodedata.normalize("NFC", value)
        if not string:
            hint = "give it at least one symbol, or leave it open with input(length)"
            raise InstanceError(key, f"{key} is an empty string", hint)
    elif isinstance(value, Input) and value.length is not None and value.bits is None:
        string = Input(integer(key, f"the length of {key}", value.length))
        if length_of(string) < 1:
            message = f"{key} has length {string.length}"
            raise InstanceError(key, message, "a string has at least one symbol")
    else:
        message = f"{key} must be a string, or an input with a length"
        raise InstanceError(key, message, f'for example {key} = "0110" or {key} = input(64)')
    if length_of(string) > MAX_LENGTH:
        message = f"{key} has {length_of(string)} symbols, past the limit of {MAX_LENGTH} (2^24)"
        raise InstanceError(key, message, "use a shorter string")
    return string


def alphabet_for(given: object, strings: dict[str, str | Input]) -> Alphabet:
    if given is None:
        return _inferred(strings)
    if isinstance(given, str):
        given = NAMED.get(given.lower()) or Alphabet(given)
    if not isinstance(given, Alphabet):
        raise InstanceError("alphabet", "alphabet must be a name or a string of symbols")
    symbols = unicodedata.normalize("NFC", given.symbols)
    if not symbols:
        raise InstanceError("alphabet", "the alphabet is empty", 'list its symbols, as in "abc"')
    seen: set[str] = set()
    for position, symbol in enumerate(symbols):
        if symbol in seen:
            message = f"the symbol {symbol!r} is repeated in the alphabet"
            hint = "list each symbol once: its place is its code"
            raise InstanceError("alphabet", message, hint, position)
        seen.add(symbol)
    return Alphabet(symbols, given.name)


def _inferred(strings: dict[str, str | Input]) -> Alphabet:
    symbols = set().union(*(string for string in strings.values() if isinstance(string, str)))
    if symbols <= {"0", "1"}:
        return NAMED["binary"]
    for key, string in strings.items():
        if isinstance(string, Input):
            message = f"{key} is open and the other string is not binary, so an alphabet is needed"
            raise InstanceError(
                key, message, 'add a line such as alphabet = dna or alphabet = "ab"'
            )
    return Alphabet("".join(sorted(symbols)))


def fitted(
    key: str, string: str | Input, alphabet: Alphabet, n: int, is_pattern: bool
) -> str | Input:
    """`string` in the alphabet's case, cut to `n` symbols. A pattern may have wildcards."""
    if isinstance(string, Input):
        return Input(min(n, length_of(string)))
    folded = alphabet.fold(string)
    # A symbol that is cut off does no harm, but a control character is a sign of damage anywhere.
    used = set(folded[:n]) | {symbol for symbol in set(folded[n:]) if not symbol.isprintable()}
    if strangers := used - set(alphabet.symbols):
        position = next(at for at, symbol in enumerate(folded) if symbol in strangers)
        name = f"{alphabet.name} " if alphabet.name else ""
        hint = mending(alphabet, folded, folded[position], strangers, is_pattern)
        raise InstanceError(
            key,
            f"{string[position]!r} at position {position} of {key} is not in the alphabet "
            f"{name}({shorten(alphabet.symbols)})",
            hint,
            position,
        )
    return folded[:n]


def window_length(d: object, sizes: list[int], kind: Problem) -> int | Input:
    n = min(sizes)
    if not isinstance(d, Input):
        length = integer("d", "d", d)
        if not 1 <= length <= n:
            has = "the shorter string has" if kind.is_search else "the strings have"
            hint = f"{has if sizes[1:] else 'x has'} {n} symbols, so d must be from 1 to {n}"
            raise InstanceError("d", f"d = {length} is out of range", hint)
        return length
    if kind.is_search:
        hint = "give d a value; or leave it out, and fsmc run finds the longest"
        raise InstanceError("d", "a search cannot have an open d", hint)
    if d.length is not None:
        hint = "write input, or input(bits=3) to set the size of its register"
        raise InstanceError("d", "an open d takes no length", hint)
    if d.bits is None:
        return d
    bits = integer("d", "bits", d.bits)
    if not 1 <= bits <= n.bit_length():
        hint = f"the strings have {n} symbols, so bits must be from 1 to {n.bit_length()}"
        raise InstanceError("d", f"bits = {bits} is out of range", hint)
    return Input(bits=bits)


def start_position(j: object, d: int | Input | None, n: int) -> int:
    start = integer("j", "j", j)
    last = n - d if isinstance(d, int) else n
    if not 0 <= start <= last:
        hint = f"the window must lie within the {n} symbols, so j must be from 0 to {last}"
        raise InstanceError("j", f"j = {start} is out of range", hint)
    return start


def differences(key: str, value: object) -> int | None:
    if value is None:
        return None
    if (count := integer(key, key, value)) < 0:
        raise InstanceError(key, f"{key} = {count} is negative", "0 asks for an exact match")
    return count


def require_differences(
    problem: str, sizes: list[int], d: object, mismatches: int | None, edits: int | None
) -> None:
    if mismatches is not None and edits is not None:
        message = "mismatches and edits exclude each other: a mismatch is one kind of edit"
        hint = "keep edits to allow insertions and deletions too, or else mismatches"
        raise InstanceError("edits", message, hint)
    if mismatches is not None and isinstance(d, Input):
        message = "mismatches needs a given d: the count slides along with a window of that length"
        raise InstanceError("mismatches", message, "give d a value, or remove mismatches")
    if problem == "distance" and mismatches is not None and sizes[0] != sizes[1]:
        message = f"mismatches pairs symbols off, and x has {sizes[0]} where y has {sizes[1]}"
        raise InstanceError("mismatches", message, "use edits for strings of different lengths")
    if problem == "find" and (edits or 0) >= sizes[1]:
        message = f"edits = {edits} would let the pattern of {sizes[1]} match an empty window"
        raise InstanceError("edits", message, f"edits must be from 0 to {sizes[1] - 1}")
    if problem == "find" and sizes[1] > sizes[0] + (edits or 0):
        message = f"the pattern y has {sizes[1]} symbols, more than its text x with {sizes[0]}"
        raise InstanceError("y", message, "x is the text and y the pattern: are they swapped?")


def word(key: str, value: object) -> str | None:
    if value is not None and str(value).lower() not in KEYS[key].words:
        message = f"unknown value {shorten(repr(value))} for {key}"
        raise InstanceError(key, message, suggest(str(value), KEYS[key].words))
    return None if value is None else str(value).lower()


def dna_keys(strand: str | None, complement: object, wildcards: str | None) -> list[str]:
    """Those that ask for anything. At its default, any problem and alphabet may have a key."""
    if complement is not None and not isinstance(complement, bool):
        raise InstanceError("complement", "complement must be true or false")
    asked = {
        "strand": strand == "both",
        "complement": complement,
        "wildcards": wildcards == "iupac",
    }
    return [key for key, on in asked.items() if on]


def require_bases(keys: list[str], alphabet: Alphabet) -> None:
    if not keys:
        return
    key = keys[0]
    if not dna.is_nucleic(alphabet):
        has = alphabet.name or repr(shorten(alphabet.symbols))
        hint = 'set alphabet = dna or rna, or a list that starts as one does, such as "ACGTN"'
        raise InstanceError(key, f"{key} is for DNA and RNA, and the alphabet is {has}", hint)
    lacking = dna.unpaired(alphabet)
    # With wildcards, sets are complemented and not symbols.
    if "wildcards" not in keys and lacking and len(alphabet.symbols) == 2**alphabet.width:
        message = f"{key} needs a code for the complement of {', '.join(lacking)}, and none is free"
        wider = alphabet.symbols + "".join(lacking.values())
        raise InstanceError(key, message, f'add it: alphabet = "{wider}"')
