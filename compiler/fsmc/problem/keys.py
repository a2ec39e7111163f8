"""The table of an instance's keys. It decides which problems and which values each key takes.

The language, `Instance` and the comment at the top of an emitted file all read this table.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from fsmc.problem.definition import PROBLEMS
from fsmc.problem.values import Count, Flag, InstanceError, Keyword

_PAPER_PROBLEMS = ("fpm", "ffm", "sfsc")


class Key(NamedTuple):
    """One key of an instance.

    Attributes:
        example: a value to show in hints.
        about: what the key is, for the hint when it is missing.
        problems: those that take it. Any problem takes a key that is set to its default.
        required_by: those that cannot do without it.
        values: what it takes. None if that depends on other keys, in `validation.py`.
        is_matching: it changes when two windows match, so `rule.py` must interpret it. A new key is
            taken to, since nothing would otherwise make any code read it.
        needs_bases: it applies only to DNA and RNA.
        alternative: what to suggest to someone who uses it with another problem.
    """

    example: str
    about: str = ""
    problems: tuple[str, ...] = tuple(PROBLEMS)
    required_by: tuple[str, ...] = ()
    values: Count | Keyword | Flag | None = None
    is_matching: bool = True
    needs_bases: bool = False
    alternative: str = ""

    def asks_for_something(self, value: object) -> bool:
        if value is None:
            return False
        return self.values is None or not self.values.is_default(value)


KEYS = {
    "problem": Key(
        example="sfsc", about="the problem", required_by=tuple(PROBLEMS), is_matching=False
    ),
    "x": Key(
        example='"0110"', about="the first string", required_by=tuple(PROBLEMS), is_matching=False
    ),
    "y": Key(
        example='"0111"',
        about="the second string",
        problems=(*_PAPER_PROBLEMS, "distance", "find", "lcs"),
        required_by=(*_PAPER_PROBLEMS, "distance", "find", "lcs"),
        is_matching=False,
    ),
    "d": Key(
        example="3",
        about="the window's length",
        problems=(*_PAPER_PROBLEMS, "lcs", "lps"),
        required_by=_PAPER_PROBLEMS,  # A search without d asks for the longest window.
        is_matching=False,
    ),
    "j": Key(
        example="0",
        about="the position where the window starts",
        problems=("ffm",),
        required_by=("ffm",),
        is_matching=False,
    ),
    "starts": Key(
        example="input",
        problems=("sfsc",),
        is_matching=False,
        alternative="ffm takes j = input",
    ),
    "alphabet": Key(example="dna", is_matching=False),
    "expect": Key(example="true", values=Flag(), is_matching=False),
    "mismatches": Key(example="2", values=Count()),
    "edits": Key(
        example="2",
        problems=("find", "distance"),
        values=Count(),
        alternative="a window of fixed length takes mismatches",
    ),
    "strand": Key(
        example="both",
        problems=("find",),
        values=Keyword(("forward", "both")),
        needs_bases=True,
        alternative="revcomp(...) gives a string's other strand, and lps takes complement",
    ),
    "complement": Key(
        example="true",
        problems=("lps",),
        values=Flag(),
        needs_bases=True,
        alternative="revcomp(...) gives a string's other strand, and find takes strand",
    ),
    "wildcards": Key(
        example="iupac",
        problems=("find",),
        values=Keyword(("none", "iupac")),
        needs_bases=True,
    ),
}
MATCHING_KEYS = [name for name, key in KEYS.items() if key.is_matching]

_WHY_NOT_TAKEN = {
    ("lps", "y"): "it looks at x alone",
    ("find", "d"): "the window is the whole pattern y",
    ("distance", "d"): "it compares the whole strings",
}


def takes(problem: str, name: str) -> bool:
    return problem in KEYS[name].problems


def required_keys(problem: str) -> list[str]:
    return [name for name, key in KEYS.items() if problem in key.required_by]


def enforce_table(problem: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """Check every key against the table, and return the values in their usual form.

    `given` has an entry for every key, which is None if the user left the key out.
    """
    values = {}
    for name, key in KEYS.items():
        value = given[name]
        if value is None and problem in key.required_by:
            hint = f"add {key.about}, such as {name} = {key.example}"
            raise InstanceError("problem", f"{problem} needs {name}, which is missing", hint)
        if value is not None and key.values is not None:
            value = key.values.validated(name, value)
        if key.asks_for_something(value) and problem not in key.problems:
            raise _not_taken(problem, name)
        values[name] = value
    return values


def _not_taken(problem: str, name: str) -> InstanceError:
    key = KEYS[name]
    if why := _WHY_NOT_TAKEN.get((problem, name)):
        return InstanceError(name, f"{problem} takes no {name}: {why}", f"remove {name}")
    message = f"{name} is only for {' and '.join(key.problems)}, and the problem is {problem}"
    hint = f"remove {name}, or set problem = {key.problems[0]}"
    if key.alternative:
        hint = f"{key.alternative}; or {hint}"
    return InstanceError(name, message, hint)
