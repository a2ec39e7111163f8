"""The keys of an instance. The language, `Instance`, the hints and the heading all read this."""

from dataclasses import dataclass, field
from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.problem.definition import PROBLEMS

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


class Key(NamedTuple):
    """`problems` take it, and all do if none is named. `about` is for hints.

    An `option` changes when strings agree. Its value is an integer, or else one of its `words`.
    """

    example: str
    problems: tuple[str, ...] = ()
    about: str = ""
    option: bool = False
    words: tuple[str, ...] = ()


_FIXED = ("fpm", "ffm", "sfsc")
KEYS = {
    "problem": Key("sfsc"),
    "x": Key('"0110"'),
    "y": Key('"0111"', (*_FIXED, "distance", "find", "lcs"), "the second string"),
    "d": Key("3", (*_FIXED, "lcs", "lps"), "the window's length"),
    "j": Key("0", ("ffm",), "the position where the window starts"),
    "alphabet": Key("dna"),
    "expect": Key("true"),
    "mismatches": Key("2", option=True),
    "edits": Key("2", ("find", "distance"), option=True),
    "strand": Key("both", ("find",), option=True, words=("forward", "both")),
    "complement": Key("true", ("lps",), option=True, words=("false", "true")),
    "wildcards": Key("iupac", ("find",), option=True, words=("none", "iupac")),
}
OPTIONS = [name for name, key in KEYS.items() if key.option]
_WHY_NOT = {
    ("lps", "y"): "it looks at x alone",
    ("find", "d"): "the window is the whole pattern y",
    ("distance", "d"): "it compares the whole strings",
}
_INSTEAD = {
    "edits": "a window of fixed length takes mismatches; or ",
    "strand": "revcomp(...) gives a string's other strand, and lps takes complement; or ",
    "complement": "revcomp(...) gives a string's other strand, and find takes strand; or ",
}


def takes(problem: str, key: str) -> bool:
    return problem in (KEYS[key].problems or PROBLEMS)


def required(problem: str) -> list[str]:
    """A search may leave out d, to ask for the longest."""
    keys = ("y", "j") if PROBLEMS[problem].is_search else ("y", "d", "j")
    return [key for key in keys if takes(problem, key)]


def require_keys(problem: str, values: dict[str, object]) -> None:
    """A key that is not given has the value None."""
    for key, value in values.items():
        example, takers, about, *_ = KEYS[key]
        if value is not None and not takes(problem, key):
            if why := _WHY_NOT.get((problem, key)):
                raise InstanceError(key, f"{problem} takes no {key}: {why}", f"remove {key}")
            message = f"{key} is only for {' and '.join(takers)}, and the problem is {problem}"
            hint = f"{_INSTEAD.get(key, '')}remove {key}, or set problem = {takers[0]}"
            raise InstanceError(key, message, hint)
        if value is None and key in required(problem):
            hint = f"add {about}, such as {key} = {example}"
            raise InstanceError("problem", f"{problem} needs {key}, which is missing", hint)
