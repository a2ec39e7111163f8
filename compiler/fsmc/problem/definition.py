"""The problems, and the classical definition that every circuit is compared with.

A problem is defined by the comparisons that it makes. Its answer is true if any of them succeeds
under the instance's `MatchRule`.
"""

from collections.abc import Callable
from typing import NamedTuple

from fsmc.problem.rule import MatchRule
from fsmc.problem.windows import Windows, bits_to_address


class Comparison(NamedTuple):
    """The symbols of x at the positions `in_x`, against those at the positions `partners`.

    Without insertions and deletions, the two are paired off in order. The comparison succeeds if
    some `length` neighbouring pairs agree, apart from the mismatches that are allowed.

    With them, it succeeds if the partners are within the allowed edits of the symbols of x. In a
    search, any prefix of those symbols will do.

    Attributes:
        partner_string: "y", or "x" for a palindrome.
        complement: each partner is complemented before it is compared.
    """

    in_x: range
    partners: range
    length: int
    partner_string: str = "y"
    complement: bool = False


class Setting(NamedTuple):
    """All that a problem's comparisons depend on, apart from the position that is asked about."""

    windows: Windows
    y_length: int
    rule: MatchRule

    @property
    def longer_length(self) -> int:
        return max(self.windows.text_length, self.y_length)


class Problem(NamedTuple):
    """What kind of question a value of the key `problem` asks.

    Attributes:
        comparisons: takes the setting and a position: j, a start in x, or an offset.
        is_search: it has an `index` register, and its circuit form is a Grover search.
        any_position: it is fixed, and a shared window may start anywhere.
        whole_strings: it compares the whole strings, which may differ in length.
        has_pattern: y is a pattern to be found in the text x.
        has_offsets: it is a search over the ways to align x with y, and not over starts in x.
        pairings: the ways of pairing symbols off that `comparisons` implements, besides one to one
            on one strand. See `MatchRule.require_pairing`.
    """

    question: str
    comparisons: Callable[[Setting, int], list[Comparison]]
    is_search: bool = False
    any_position: bool = False
    whole_strings: bool = False
    has_pattern: bool = False
    has_offsets: bool = False
    pairings: tuple[str, ...] = ()

    @property
    def cuts_the_longer_string(self) -> bool:
        """Whether it is one of the paper's three problems, which take strings of one length."""
        return not (self.is_search or self.whole_strings)


def _aligned(setting: Setting, *, x_start: int, y_start: int, count: int) -> list[Comparison]:
    """Compare `count` symbols of each string, if they fit in the strings and can hold a window."""
    windows = setting.windows
    in_x = range(x_start, x_start + count)
    in_y = range(y_start, y_start + count)
    if count < windows.length or in_x.stop > windows.text_length or in_y.stop > setting.y_length:
        return []
    return [Comparison(in_x, in_y, length=windows.length)]


def _at_one_position(setting: Setting, start: int) -> list[Comparison]:
    return _aligned(setting, x_start=start, y_start=start, count=setting.windows.length)


def _at_any_position(setting: Setting, unused_position: int) -> list[Comparison]:
    return _aligned(setting, x_start=0, y_start=0, count=setting.windows.text_length)


def _whole_strings(setting: Setting, unused_position: int) -> list[Comparison]:
    x_length = setting.windows.text_length
    if abs(x_length - setting.y_length) > setting.rule.slack:
        return []
    return [Comparison(range(x_length), range(setting.y_length), length=setting.y_length)]


def _pattern(setting: Setting, start: int) -> list[Comparison]:
    if start > setting.windows.last_start:
        return []
    window = setting.windows.positions(start)
    pattern = range(setting.y_length)
    comparisons = [Comparison(window, pattern, length=len(pattern))]
    if setting.rule.both_strands:
        comparisons.append(Comparison(window, pattern[::-1], length=len(pattern), complement=True))
    return comparisons


def _palindrome(setting: Setting, start: int) -> list[Comparison]:
    if start > setting.windows.last_start:
        return []
    window = setting.windows.positions(start)
    half = len(window) // 2
    halves = Comparison(
        in_x=window[:half],
        partners=window[::-1][:half],
        length=half,
        partner_string="x",
        complement=setting.rule.complement,
    )
    return [halves]


def _common_substring(setting: Setting, offset: int) -> list[Comparison]:
    """Windows at i in x and j in y, where i - j is the offset modulo the number of index values."""
    x_length = setting.windows.text_length
    modulus = 2 ** bits_to_address(setting.longer_length)
    comparisons = []
    for x_start, y_start in [(offset, 0), (0, modulus - offset)]:
        count = min(x_length - x_start, setting.y_length - y_start)
        comparisons += _aligned(setting, x_start=x_start, y_start=y_start, count=count)
    return comparisons


PROBLEMS = {
    "fpm": Problem("do x and y share a window of length d at the start?", _at_one_position),
    "ffm": Problem("do x and y share a window of length d at position j?", _at_one_position),
    "sfsc": Problem(
        "do x and y share a window of length d at the same position?",
        _at_any_position,
        any_position=True,
    ),
    "distance": Problem(
        "are x and y within the allowed differences of each other?",
        _whole_strings,
        whole_strings=True,
        pairings=("indels",),
    ),
    "find": Problem(
        "where does y occur in x?",
        _pattern,
        is_search=True,
        has_pattern=True,
        pairings=("indels", "both_strands"),
    ),
    "lcs": Problem(
        "at which offset do x and y share a window of length d?",
        _common_substring,
        is_search=True,
        has_offsets=True,
    ),
    "lps": Problem(
        "where does x hold a palindrome of length d?",
        _palindrome,
        is_search=True,
        pairings=("complement",),
    ),
}
