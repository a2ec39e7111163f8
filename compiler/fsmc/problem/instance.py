"""A problem instance, validated once so that nothing later has to."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from fsmc.problem import dna, surprises, validation
from fsmc.problem.alphabet import Alphabet
from fsmc.problem.definition import PROBLEMS, Problem, Shape, Stretch, index_bits
from fsmc.problem.keys import KEYS, Input, InstanceError, require_keys, takes
from fsmc.problem.origin import Origin
from fsmc.problem.validation import length_of


@dataclass(frozen=True, init=False)
class Instance:
    """A Fixed Substring Matching problem, or a search.

    Args:
        problem: "fpm", "ffm", "sfsc" or "distance"; or one of the searches "find", "lcs", "lps".
        x, y: the strings, or `Input(length)` to leave one open. "lps" has no `y`. For "fpm",
            "ffm" and "sfsc", the longer is cut to the shorter.
        d: the window's length, or `Input()` to leave it open, which a search cannot. "find" has
            none, and without one `run` finds the longest for "lcs" and "lps".
        j: the window's start, for "ffm" only.
        alphabet: "binary", "dna", "rna", "protein", or the symbols in the order of their codes.
            By default it is inferred from the strings.
        expect: an answer for checks to insist on.
        mismatches: how many of the compared pairs may differ.
        edits: for "find" and "distance", how many substitutions, insertions and deletions will do.
        strand: for "find", "forward" or "both", which also finds y's reverse complement.
        complement: for "lps", whether a palindrome is its own reverse complement.
        wildcards: for "find", "iupac" lets y hold codes such as N for sets of bases.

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
    mismatches: int | None
    edits: int | None
    strand: str | None
    complement: bool | None
    wildcards: str | None
    notes: tuple[str, ...] = field(compare=False, repr=False)
    # The files that the instance was read from, which no output may replace.
    sources: tuple[str | os.PathLike[str], ...] = field(compare=False, repr=False)
    origins: Mapping[str, Origin] = field(compare=False, repr=False)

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
        mismatches: int | None = None,
        edits: int | None = None,
        strand: str | None = None,
        complement: bool | None = None,
        wildcards: str | None = None,
        notes: tuple[str, ...] = (),
        sources: tuple[str | os.PathLike[str], ...] = (),
        origins: Mapping[str, Origin] | None = None,
    ) -> None:
        problem = validation.problem_name(problem)
        kind = PROBLEMS[problem]
        strand = validation.word("strand", strand)
        wildcards = validation.word("wildcards", wildcards)
        for_dna = validation.dna_keys(strand, complement, wildcards)
        require_keys(
            problem, {"y": y, "d": d, "j": j, "edits": edits} | dict.fromkeys(for_dna, True)
        )
        strings = {"x": validation.string_value("x", x)}
        strings |= {} if y is None else {"y": validation.string_value("y", y)}
        sizes = [length_of(string) for string in strings.values()]
        kept = max(sizes) if kind.is_search or problem == "distance" else min(sizes)
        alphabet = validation.alphabet_for(alphabet, strings)
        validation.require_bases(for_dna, alphabet)
        for key, string in strings.items():
            is_pattern = key == "y" and problem == "find"
            codes = (
                dna.written_sets(alphabet) if is_pattern and "wildcards" in for_dna else alphabet
            )
            strings[key] = validation.fitted(key, string, codes, kept, is_pattern)
        mismatches = validation.differences("mismatches", mismatches)
        edits = validation.differences("edits", edits)
        validation.require_differences(problem, sizes, d, mismatches, edits)
        d = None if d is None else validation.window_length(d, sizes, kind)
        if complement and isinstance(d, int) and d % 2:
            message = f"d = {d} is odd, and no base is its own complement to stand in the middle"
            raise InstanceError("d", message, "with complement = true, d must be even")
        j = None if j is None else validation.start_position(j, d, kept)
        if expect is not None and not isinstance(expect, bool):
            raise InstanceError("expect", "expect must be true or false")
        if max(sizes) > kept:
            notes += (
                f"the lengths differ (x has {sizes[0]} symbols, y has {sizes[1]}); "
                f"n is the shorter, {kept}",
            )
        self.__dict__.update(problem=problem, x=strings["x"], y=strings.get("y"), d=d, j=j)
        self.__dict__.update(alphabet=alphabet, expect=expect, sources=sources)
        self.__dict__.update(mismatches=mismatches, edits=edits, origins=origins or {})
        self.__dict__.update(strand=strand, complement=complement, wildcards=wildcards)
        self.__dict__.update(notes=tuple(dict.fromkeys((*notes, *surprises.of_the_question(self)))))

    @property
    def kind(self) -> Problem:
        return PROBLEMS[self.problem]

    @property
    def sizes(self) -> tuple[int, int]:
        """The lengths of `x` and `y`."""
        return length_of(self.x), length_of(self.y)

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
        if not takes(self.problem, "d"):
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

    @property
    def allowed(self) -> int:
        """How many differences a match may have. No strings have more than `n`."""
        return min(self.mismatches or self.edits or 0, self.n)

    @property
    def has_wildcards(self) -> bool:
        return self.wildcards == "iupac"

    @property
    def other_strand(self) -> bool:
        """Whether any symbol is compared with a complement."""
        return self.strand == "both" or bool(self.complement)

    @property
    def alphabets(self) -> tuple[Alphabet, Alphabet]:
        """Those of `x` and of `y`, which differ only with wildcards."""
        return self.alphabet, dna.sets_of(self.alphabet) if self.has_wildcards else self.alphabet

    @property
    def string_bits(self) -> tuple[int, int]:
        """The qubits of `x` and of `y`."""
        (n, m), (ours, theirs) = self.sizes, self.alphabets
        return n * ours.width, m * theirs.width

    @property
    def may_be_a_table(self) -> bool:
        """Whether a circuit can look x up, instead of holding it."""
        return self.problem in ("find", "lps") and isinstance(self.x, str)

    def loaded_bits(self) -> dict[str, str]:
        """For each given string, what its register holds, as 0s and 1s."""
        strings = zip("xy", (self.x, self.y), self.alphabets, strict=True)
        return {key: codes.bits(each) for key, each, codes in strings if isinstance(each, str)}

    def varied(self, **changes: Any) -> "Instance":
        """Another question about the same strings or parts of them, with no `expect`."""
        values: dict[str, Any] = {key: getattr(self, key) for key in KEYS if key != "expect"}
        return Instance(**values | changes)

    def within(self, count: int) -> "Instance":
        """The same with `count` differences of its kind, which for a distance is edits."""
        by_edits = self.edits is not None or (self.problem, self.mismatches) == ("distance", None)
        return self.varied(**{"edits" if by_edits else "mismatches": count})

    def with_open_strings(self) -> "Instance":
        """The instance of the same shape in which neither string is given."""
        x, y = map(Input, self.sizes)
        return self.varied(x=x, y=y if self.y else None)

    def stretches(self, d: int, index: int = 0) -> list[Stretch]:
        """What is compared, for one value of `d` and of a search's index."""
        shape = Shape(*self.sizes, d, self.start + index, self.edits or 0, self.other_strand)
        return self.kind.stretches(shape)

    def require_window(self) -> None:
        """A circuit needs what only `run` can do without."""
        if self.problem == "distance" and self.mismatches is None and self.edits is None:
            raise InstanceError(
                "problem",
                "a circuit for distance needs edits or mismatches, and both are missing",
                "add a line such as edits = 2; or use fsmc run, which finds the edit distance",
            )
        if self.window is None and self.d is None:
            raise InstanceError(
                "problem",
                f"a circuit for {self.problem} needs a d, which is missing",
                "add a line such as d = 3; or use fsmc run, which finds the longest",
            )
