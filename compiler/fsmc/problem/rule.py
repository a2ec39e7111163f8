"""When two windows match: the one place that interprets the matching keys."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from enum import Enum
from functools import cached_property
from typing import Any


class Metric(Enum):
    """How differences are counted. Each value is the key that sets the limit."""

    HAMMING = "mismatches"
    LEVENSHTEIN = "edits"


# The fields of a rule that limit the differences, and those that pick the strand to compare with.
# Every other field is taken to change when two single symbols agree.
_LIMITS = frozenset({"metric", "limit", "limit_is_sought"})
_STRANDS = frozenset({"both_strands", "complement"})


@dataclass(frozen=True)
class MatchRule:
    """What it takes for two windows to match.

    Attributes:
        metric: None if the instance does not mention differences.
        limit: how many differences a match may have.
        limit_is_sought: the instance is a distance without a limit, which only `run` can answer.
        both_strands: the pattern's reverse complement matches too.
        complement: a palindrome must equal its reverse complement, and not just its reverse.
        wildcards: each symbol of the pattern stands for a set of bases.
    """

    metric: Metric | None = None
    limit: int = 0
    limit_is_sought: bool = False
    both_strands: bool = False
    complement: bool = False
    wildcards: bool = False

    @cached_property
    def _asked_for(self) -> frozenset[str]:
        """The fields that are not at their defaults."""
        return frozenset(
            field.name for field in fields(self) if getattr(self, field.name) != field.default
        )

    def require_equality(self, *, unless: Iterable[str] = ()) -> None:
        """Raise an error if two symbols may agree other than by being equal.

        Each branch of code that compares symbols has a call of its own, with the fields that it
        implements as `unless`. So a new field stops each one, until that has learnt what it means.
        """
        if ignored := self._asked_for.difference(_LIMITS, _STRANDS, unless):
            raise NotImplementedError(f"this comparison of symbols ignores {sorted(ignored)}")

    def require_pairing(self, *, problem: str, implemented: Iterable[str]) -> None:
        """Raise an error if it pairs symbols off in a way that a problem's definition does not."""
        asked_for = set(self._asked_for & _STRANDS)
        if self.metric is Metric.LEVENSHTEIN:
            asked_for.add("indels")
        if ignored := asked_for.difference(implemented):
            raise NotImplementedError(f"the definition of {problem} ignores {sorted(ignored)}")

    @property
    def slack(self) -> int:
        """How much longer or shorter a matching window may be, through insertions and deletions."""
        return self.limit if self.metric is Metric.LEVENSHTEIN else 0

    @property
    def allows_indels(self) -> bool:
        """Whether symbols may be inserted and deleted. If not, they are paired off one to one."""
        return self.slack > 0

    @property
    def uses_complements(self) -> bool:
        """Whether any symbol is compared with the complement of another."""
        return self.both_strands or self.complement

    @property
    def is_pairwise_equality(self) -> bool:
        """Whether each symbol has one partner, and agrees with it only by being equal to it."""
        return self._asked_for <= _LIMITS and not self.allows_indels

    @property
    def is_exact(self) -> bool:
        """Whether two windows match only if they are the same string."""
        return self.is_pairwise_equality and self.limit == 0


def resolve(matching_keys: Mapping[str, Any], *, longest: int, is_distance: bool) -> MatchRule:
    """The rule that the values of the matching keys ask for. A key that is not given is None.

    Strings of up to `longest` symbols cannot have more differences than that, so it caps the limit.
    """
    unread = dict(matching_keys)
    mismatches = unread.pop("mismatches")
    edits = unread.pop("edits")
    metric = None
    if mismatches is not None:
        metric = Metric.HAMMING
    elif edits is not None or is_distance:
        metric = Metric.LEVENSHTEIN
    rule = MatchRule(
        metric=metric,
        limit=min(mismatches or edits or 0, longest),
        limit_is_sought=is_distance and mismatches is None and edits is None,
        both_strands=unread.pop("strand") == "both",
        complement=bool(unread.pop("complement")),
        wildcards=unread.pop("wildcards") == "iupac",
    )
    if unread:
        # A key that was added to the table alone would otherwise be ignored in silence.
        raise NotImplementedError(f"MatchRule does not interpret the keys {sorted(unread)}")
    return rule
