"""A problem instance, validated once so that nothing later has to."""

import os
import unicodedata
from dataclasses import dataclass, field

from fsmc.errors import FsmError, shorten, suggest
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.definition import PROBLEMS, Problem, Shape, Stretch, index_bits

MAX_LENGTH = 2**24


class InstanceError(FsmError):
    """A bad value for `key`. `position` is the symbol at fault, if one is."""

    def __init__(
        self, key: str, message: str, hint: str | None = None, position: int | None = None
    ) -> None:
        super().__init__(message, hint)
        self.args = (key, message, hint, position)
        self.key = key
        self.position = position


@dataclass(frozen=True)
class Input:
    """A value left open: `Input(64)` for a string, `Input()` or `Input(bits=3)` for `d`."""

    length: int | None = None
    bits: int | None = field(default=None, kw_only=True)


@dataclass(frozen=True, init=False)
class Instance:
    """A Fixed Substring Matching problem, or a search.

    Args:
        problem: "fpm", "ffm" or "sfsc"; or one of the searches "find", "lcs" and "lps".
        x, y: the strings, or `Input(length)` to leave one open. "lps" has no `y`. Except in a
            search, the longer is cut to the shorter.
        d: the window's length, or `Input()` to leave it open, which a search cannot. "find" has
            none, and without one `run` finds the longest for "lcs" and "lps".
        j: the window's start, for "ffm" only.
        alphabet: "binary", "dna", "rna", "protein", or the symbols in the order of their codes.
            By default it is inferred from the strings.
        expect: an answer for checks to insist on.

    Attributes:
        n: the length of the longer string.
        notes: what the command would print as notes, such as that a string was cut.

    Raises:
        FsmError: if a value is out of range or does not fit the others.
    """

    problem: str
    x: str | Input
    y: str | Input | None
    d: int | Input | None
    j: int | None
    alphabet: Alphabet
    expect: bool | None
    notes: tuple[str, ...] = field(compare=False, repr=False)
    # The files that the instance was read from, which no output may replace.
    sources: tuple[str | os.PathLike[str], ...] = field(compare=False, repr=False)

    def __init__(
        self,
        problem: str,
        x: str | Input,
        y: str | Input | None = None,
        d: int | Input | None = None,
        j: int | None = None,
        alphabet: str | Alphabet | None = None,
        expect: bool | None = None,
        *,
        notes: tuple[str, ...] = (),
        sources: tuple[str | os.PathLike[str], ...] = (),
    ) -> None:
        problem = _problem(problem)
        kind = PROBLEMS[problem]
        _require_keys(problem, {"y": y, "d": d, "j": j})
        strings = {"x": _string("x", x)} | ({} if y is None else {"y": _string("y", y)})
        sizes = [_length(string) for string in strings.values()]
        kept = max(sizes) if kind.is_search else min(sizes)
        alphabet = _alphabet(alphabet, strings)
        strings = {key: _fit(key, string, alphabet, kept) for key, string in strings.items()}
        if "d" not in kind.keys and sizes[1] > sizes[0]:
            message = f"the pattern y has {sizes[1]} symbols, more than its text x with {sizes[0]}"
            raise InstanceError("y", message, "x is the text and y the pattern: are they swapped?")
        d = None if d is None else _window(d, sizes, kind)
        j = None if j is None else _start(j, d, kept)
        if expect is not None and not isinstance(expect, bool):
            raise InstanceError("expect", "expect must be true or false")
        if max(sizes) > kept:
            notes += (
                f"the lengths differ (x has {sizes[0]} symbols, y has {sizes[1]}); "
                f"n is the shorter, {kept}",
            )
        self.__dict__.update(problem=problem, x=strings["x"], y=strings.get("y"), d=d, j=j)
        self.__dict__.update(alphabet=alphabet, expect=expect, notes=notes, sources=sources)

    @property
    def kind(self) -> Problem:
        return PROBLEMS[self.problem]

    @property
    def sizes(self) -> tuple[int, int]:
        """The lengths of `x` and `y`."""
        return _length(self.x), _length(self.y)

    @property
    def n(self) -> int:
        return max(self.sizes)

    @property
    def start(self) -> int:
        """Where the window of `fpm` or `ffm` starts."""
        return self.j or 0

    @property
    def window(self) -> int | None:
        """The window's length, unless it is open or left out. A pattern is its own window."""
        if "d" not in self.kind.keys:
            return self.sizes[1]
        return self.d if isinstance(self.d, int) else None

    @property
    def d_bits(self) -> int:
        """The size of a register that holds `d`."""
        if isinstance(self.d, Input):
            return self.d.bits or self.n.bit_length()
        return (self.window or 0).bit_length()

    @property
    def index_bits(self) -> int:
        """The size of a search's index, and otherwise 0."""
        return index_bits(self.n) if self.kind.is_search else 0

    @property
    def is_open(self) -> bool:
        return any(isinstance(value, Input) for value in (self.x, self.y, self.d))

    def with_open_strings(self) -> "Instance":
        """The instance of the same shape in which neither string is given."""
        x, y = map(Input, self.sizes)
        return Instance(self.problem, x, y if self.y else None, self.d, self.j, self.alphabet)

    def stretches(self, d: int, index: int = 0) -> list[Stretch]:
        """What is compared, for one value of `d` and of a search's index."""
        return self.kind.stretches(Shape(*self.sizes, d, self.start + index))

    def require_window(self) -> None:
        if self.window is None and self.d is None:
            raise InstanceError(
                "problem",
                f"a circuit for {self.problem} needs a d, which is missing",
                "add a line such as d = 3; or use fsmc run, which finds the longest",
            )


def _length(string: str | Input | None) -> int:
    return string.length or 0 if isinstance(string, Input) else len(string or "")


def _integer(key: str, what: str, value: object) -> int:
    # __index__ admits NumPy's integers; a bool here is surely a mistake.
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InstanceError(key, f"{what} must be an integer, not {shorten(repr(value))}")
    number = int(value.__index__())
    if number.bit_length() > 256:
        raise InstanceError(key, f"{what} is far out of range")
    return number


def _problem(problem: object) -> str:
    name = str(problem).lower()
    if name not in PROBLEMS:
        message = f"unknown problem '{shorten(str(problem))}'"
        raise InstanceError("problem", message, suggest(name, PROBLEMS))
    return name


def _require_keys(problem: str, values: dict[str, object]) -> None:
    kind = PROBLEMS[problem]
    for key, value in values.items():
        if value is not None and key not in kind.keys:
            takers = [name for name, other in PROBLEMS.items() if key in other.keys]
            if len(takers) == 1:
                message = f"{key} is only for {takers[0]}, and the problem is {problem}"
                raise InstanceError(key, message, f"remove {key}, or set problem = {takers[0]}")
            why = "it looks at x alone" if key == "y" else "the window is the whole pattern y"
            raise InstanceError(key, f"{problem} takes no {key}: {why}", f"remove {key}")
        if value is None and key in kind.required:
            hint = {
                "y": 'add the second string, such as y = "0111"',
                "d": "add the window's length, such as d = 3",
                "j": "add the position where the window starts, such as j = 0",
            }[key]
            raise InstanceError("problem", f"{problem} needs {key}, which is missing", hint)


def _string(key: str, value: object) -> str | Input:
    string: str | Input
    if isinstance(value, str):
        string = unicodedata.normalize("NFC", value)
        if not string:
            hint = "give it at least one symbol, or leave it open with input(length)"
            raise InstanceError(key, f"{key} is an empty string", hint)
    elif isinstance(value, Input) and value.length is not None and value.bits is None:
        string = Input(_integer(key, f"the length of {key}", value.length))
        if _length(string) < 1:
            message = f"{key} has length {string.length}"
            raise InstanceError(key, message, "a string has at least one symbol")
    else:
        message = f"{key} must be a string, or an input with a length"
        raise InstanceError(key, message, f'for example {key} = "0110" or {key} = input(64)')
    if _length(string) > MAX_LENGTH:
        message = f"{key} has {_length(string)} symbols, past the limit of {MAX_LENGTH} (2^24)"
        raise InstanceError(key, message, "use a shorter string")
    return string


def _alphabet(given: object, strings: dict[str, str | Input]) -> Alphabet:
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


def _fit(key: str, string: str | Input, alphabet: Alphabet, n: int) -> str | Input:
    """`string` in the alphabet's case, cut to `n` symbols."""
    if isinstance(string, Input):
        return Input(min(n, _length(string)))
    folded = alphabet.fold(string)
    # A symbol that is cut off does no harm, but a control character is a sign of damage anywhere.
    used = set(folded[:n]) | {symbol for symbol in set(folded[n:]) if not symbol.isprintable()}
    if strangers := used - set(alphabet.symbols):
        position = next(at for at, symbol in enumerate(folded) if symbol in strangers)
        name = f"{alphabet.name} " if alphabet.name else ""
        hint = _mending(alphabet, folded[position], strangers)
        raise InstanceError(
            key,
            f"{string[position]!r} at position {position} of {key} is not in the alphabet "
            f"{name}({shorten(alphabet.symbols)})",
            hint,
            position,
        )
    return folded[:n]


def _mending(alphabet: Alphabet, stranger: str, strangers: set[str]) -> str:
    """A hint for a symbol that is not in the alphabet."""
    symbols = alphabet.symbols
    if symbols.lower() in NAMED:
        return f"quotes list the symbols; for the named one, write alphabet = {symbols}"
    for name, ours, theirs in (("rna", "ACGT", "U"), ("dna", "ACGU", "T")):
        if symbols.startswith(ours) and stranger == theirs:
            return (
                f"{name.upper()} has {theirs} in place of {ours[-1]}. Write every {theirs} as "
                f"{ours[-1]}; or if both strings are {name.upper()}, set alphabet = {name}"
            )
    if stranger.swapcase() in symbols:
        return f"a listed alphabet keeps case, and this one has {stranger.swapcase()!r}: write that"
    wider = shorten(symbols + "".join(sorted(strangers)), 200)
    quoted = f"'{wider}'" if '"' in wider else f'"{wider}"'
    return f"positions count from 0. Mend the string, or allow the symbol: alphabet = {quoted}"


def _window(d: object, sizes: list[int], kind: Problem) -> int | Input:
    n = min(sizes)
    if not isinstance(d, Input):
        length = _integer("d", "d", d)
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
    bits = _integer("d", "bits", d.bits)
    if not 1 <= bits <= n.bit_length():
        hint = f"the strings have {n} symbols, so bits must be from 1 to {n.bit_length()}"
        raise InstanceError("d", f"bits = {bits} is out of range", hint)
    return Input(bits=bits)


def _start(j: object, d: int | Input | None, n: int) -> int:
    start = _integer("j", "j", j)
    last = n - d if isinstance(d, int) else n
    if not 0 <= start <= last:
        hint = f"the window must lie within the {n} symbols, so j must be from 0 to {last}"
        raise InstanceError("j", f"j = {start} is out of range", hint)
    return start
