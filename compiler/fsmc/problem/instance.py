"""A problem instance. It is validated and resolved once, so that no later stage has to."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from fsmc.problem import dna
from fsmc.problem.alphabet import Alphabet
from fsmc.problem.definition import PROBLEMS, Comparison, Problem, Setting
from fsmc.problem.fields import InstanceFields
from fsmc.problem.keys import KEYS, takes
from fsmc.problem.origin import Origin
from fsmc.problem.rule import MatchRule, Metric
from fsmc.problem.validation import validate
from fsmc.problem.values import Input, InstanceError, length_of
from fsmc.problem.windows import Windows
from fsmc.wording import brief


class Instance(InstanceFields):
    """A Fixed Substring Matching problem, or a search.

    Args:
        problem: "fpm", "ffm", "sfsc" or "distance"; or one of the searches "find", "lcs", "lps".
        x, y: the strings, as text or as a Biopython `Seq`; or `Input(length)` for a quantum input.
            "lps" has no `y`. For "fpm", "ffm" and "sfsc", the longer string is cut to the length of
            the shorter.
        d: the window's length. Outside a search it may be `Input()`, a quantum input. "find" has
            no `d`. Without one, `run` finds the longest window for "lcs" and "lps".
        j: the window's start, for "ffm" only. It may be `Input()`, a quantum input.
        alphabet: "binary", "dna", "rna", "protein", or the symbols in the order of their codes.
            By default it is inferred from the strings.
        expect: the answer that a check must find.
        mismatches: the Hamming distance that a match may have.
        edits: for "find" and "distance", the Levenshtein distance that a match may have.
        strand: for "find", "forward" or "both", which also finds y's reverse complement.
        complement: for "lps", whether a palindrome must equal its reverse complement.
        wildcards: for "find", "iupac" lets y hold codes such as N for sets of bases.
        starts: for "sfsc", `Input()` adds a mask of the positions at which a window may start.

    Attributes:
        n: the length of the longer string.
        notes: what the command would print as notes, such as that a string was cut.

    The keys, `n` and `notes` are public. The other attributes and methods are for fsmc itself.

    Raises:
        FsmError: if a value is out of range or does not fit the others.
    """

    alphabet: Alphabet
    origins: Mapping[str, Origin]
    # What the matching keys mean. Code outside this package reads this, and never those keys.
    rule: MatchRule

    def __post_init__(self) -> None:
        values, rule, notes = validate(
            {key: getattr(self, key) for key in KEYS}, self.origins or ()
        )
        attributes = values | {
            "rule": rule,
            "notes": tuple(dict.fromkeys([*self.notes, *notes])),
            "origins": self.origins or {},
        }
        for name, value in attributes.items():
            object.__setattr__(self, name, value)  # The fields are frozen.

    # What kind of question it is.

    @property
    def kind(self) -> Problem:
        return PROBLEMS[self.problem]

    @property
    def is_search(self) -> bool:
        return self.kind.is_search

    @property
    def has_inputs(self) -> bool:
        """Whether any key is a quantum input."""
        return any(isinstance(getattr(self, key), Input) for key in KEYS)

    @property
    def d_is_input(self) -> bool:
        return isinstance(self.d, Input)

    @property
    def j_is_input(self) -> bool:
        return isinstance(self.j, Input)

    @property
    def has_mask(self) -> bool:
        """Whether a window may start only where the quantum input `starts` has a 1."""
        return self.starts is not None

    @property
    def position_is_input(self) -> bool:
        """Whether a quantum input says where the window may start, as `j` or as `starts`."""
        return self.j_is_input or self.has_mask

    @property
    def seeks_longest(self) -> bool:
        """Whether d is left out, to ask for the longest window."""
        return self.d is None and takes(self.problem, "d")

    def __repr__(self) -> str:
        values = {key: getattr(self, key) for key in KEYS}
        values["alphabet"] = self.alphabet.name or self.alphabet.symbols
        given = (f"{key}={brief(value)}" for key, value in values.items() if value is not None)
        return f"Instance({', '.join(given)})"

    def require_circuit(self) -> None:
        """Refuse an instance that no one circuit answers, although `run` can."""
        if self.rule.limit_is_sought:
            raise InstanceError(
                "problem",
                "a circuit for distance needs edits or mismatches, and both are missing",
                "add a line such as edits = 2; or use fsmc run, which finds the edit distance",
            )
        if self.seeks_longest:
            raise InstanceError(
                "problem",
                f"a circuit for {self.problem} needs a d, which is missing",
                "add a line such as d = 3; or use fsmc run, which finds the longest",
            )

    # Its sizes.

    @cached_property
    def x_length(self) -> int:
        return length_of(self.x)

    @cached_property
    def y_length(self) -> int:
        """0 if there is no y."""
        return length_of(self.y)

    @property
    def sizes(self) -> tuple[int, int]:
        return self.x_length, self.y_length

    @property
    def n(self) -> int:
        return max(self.sizes)

    @property
    def start(self) -> int:
        """Where the window of `fpm` or `ffm` starts, if that is given, and otherwise 0."""
        return self.j if isinstance(self.j, int) else 0

    @cached_property
    def windows(self) -> Windows:
        """The windows of x. Their length is d, or that of y for a problem that takes no d.

        If d is a quantum input or is left out, use `windows_of`.
        """
        if not takes(self.problem, "d"):
            return self.windows_of(self.y_length)
        assert isinstance(self.d, int), "the instance does not fix the length of its windows"
        return self.windows_of(self.d)

    def windows_of(self, length: int) -> Windows:
        return Windows(text_length=self.x_length, length=length, slack=self.rule.slack)

    @property
    def d_bits(self) -> int:
        """The size of a register that holds d."""
        if isinstance(self.d, Input):
            return self.d.bits or self.n.bit_length()
        return self.windows.length.bit_length()

    @property
    def j_bits(self) -> int:
        """The size of the register that holds j, or 0 if that is no quantum input."""
        if isinstance(self.j, Input):
            return self.j.bits or self.n.bit_length()
        return 0

    # How its strings are encoded.

    @cached_property
    def y_alphabet(self) -> Alphabet:
        """The alphabet of x, unless the symbols of y are wildcards."""
        return dna.sets_of(self.alphabet) if self.rule.wildcards else self.alphabet

    @property
    def alphabets(self) -> tuple[Alphabet, Alphabet]:
        return self.alphabet, self.y_alphabet

    @property
    def x_bits(self) -> int:
        return self.x_length * self.alphabet.width

    @property
    def y_bits(self) -> int:
        return self.y_length * self.y_alphabet.width

    def given_bits(self) -> dict[str, str]:
        """For each string that is given, by its key: what its register holds, as 0s and 1s."""
        bits = {}
        if isinstance(self.x, str):
            bits["x"] = self.alphabet.bits(self.x)
        if isinstance(self.y, str):
            bits["y"] = self.y_alphabet.bits(self.y)
        return bits

    # Its definition.

    def comparisons_at(self, d: int, position: int) -> list[Comparison]:
        """What is compared for one length of the window, at one start in x or offset of `lcs`."""
        return self.kind.comparisons(self.setting_for(d), position)

    @property
    def setting(self) -> Setting:
        return self.setting_for(self.windows.length)

    def setting_for(self, d: int) -> Setting:
        return Setting(self.windows_of(d), self.y_length, self.rule)

    # Related instances.

    def varied(self, **changes: Any) -> "Instance":
        """The instance with some keys changed. It loses `expect`."""
        values: dict[str, Any] = {key: getattr(self, key) for key in KEYS if key != "expect"}
        return Instance(**(values | changes))

    def within(self, limit: int, metric: Metric | None = None) -> "Instance":
        """The instance with another limit on its differences, by default in its own metric."""
        metric = metric or self.rule.metric or Metric.HAMMING
        return self.varied(**{"mismatches": None, "edits": None, metric.value: limit})

    def on_forward_strand(self) -> "Instance":
        return self.varied(strand=None)

    @cached_property
    def shape(self) -> "Instance":
        """The instance with quantum inputs in place of its strings, so that only sizes remain."""
        if not any(isinstance(string, str) for string in (self.x, self.y)):
            return self
        y = None if self.y is None else Input(self.y_length)
        return self.varied(x=Input(self.x_length), y=y)
