"""The fields of an `Instance`: one for each key of the language, and a few for fsmc itself."""

import os
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field

from fsmc.problem.alphabet import Alphabet
from fsmc.problem.origin import Origin
from fsmc.problem.values import Input


@dataclass(frozen=True)
class InstanceFields:
    """A key's field is at once its argument, its attribute and its part in equality.

    The types are those that a caller may pass. `Instance` narrows them when it has validated them.
    """

    problem: str
    x: str | Input
    y: str | Input | None = None
    d: int | Input | None = None
    j: int | Input | None = None
    alphabet: str | Alphabet | None = None
    expect: bool | None = None
    _: KW_ONLY
    mismatches: int | None = None
    edits: int | None = None
    strand: str | None = None
    complement: bool | None = None
    wildcards: str | None = None
    starts: Input | None = None

    notes: tuple[str, ...] = field(default=(), compare=False, repr=False)
    # The files that the instance was read from, which no output may replace.
    sources: tuple[str | os.PathLike[str], ...] = field(default=(), compare=False, repr=False)
    # Where in those files x and y came from.
    origins: Mapping[str, Origin] | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        """`Instance` validates the fields here."""
