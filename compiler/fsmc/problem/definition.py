"""The problems, and the classical definition that every circuit is held against.

Each problem says which symbols it compares. The answer is true where enough of those pairs agree
in a row, with `mismatches` of them excused. With `edits`, symbols are not paired off: the second
string of a stretch must be within that many edits of the first, or in a search, of its start.
"""

from collections.abc import Callable
from typing import NamedTuple


class Shape(NamedTuple):
    """The lengths of the strings and of the window. `at` is j, or the value of a search's index."""

    x: int
    y: int
    d: int
    at: int
    edits: int = 0
    # Whether a string is also, or for a palindrome only, read on the other strand.
    other_strand: bool = False


class Stretch(NamedTuple):
    """Pairs of positions in x followed by y. It matches if `need` pairs in a row agree.

    With `complement`, the second of each pair is complemented first.
    """

    first: range
    second: range
    need: int
    complement: bool = False


class Problem(NamedTuple):
    question: str
    stretches: Callable[[Shape], list[Stretch]]
    is_search: bool = False


def index_bits(n: int) -> int:
    return max(1, (n - 1).bit_length())


def _pairs(shape: Shape, in_x: int, in_y: int, length: int) -> list[Stretch]:
    """`length` symbols from a place in each string, if they fit and can hold a window."""
    if length < shape.d or in_x + length > shape.x or in_y + length > shape.y:
        return []
    second = shape.x + in_y
    return [Stretch(range(in_x, in_x + length), range(second, second + length), shape.d)]


def _at_a_position(shape: Shape) -> list[Stretch]:
    return _pairs(shape, shape.at, shape.at, shape.d)


def _anywhere(shape: Shape) -> list[Stretch]:
    return _pairs(shape, 0, 0, shape.x)


def _pattern(shape: Shape) -> list[Stretch]:
    text = range(shape.at, min(shape.x, shape.at + shape.y + shape.edits))
    if len(text) < shape.y - shape.edits:
        return []
    y = range(shape.x, shape.x + shape.y)
    return [
        Stretch(text, y, shape.y),
        *[Stretch(text, y[::-1], shape.y, True)] * shape.other_strand,
    ]


def _whole(shape: Shape) -> list[Stretch]:
    fits = abs(shape.x - shape.y) <= shape.edits
    return [Stretch(range(shape.x), range(shape.x, shape.x + shape.y), shape.y)] if fits else []


def _palindrome(shape: Shape) -> list[Stretch]:
    window, half = range(shape.at, shape.at + shape.d), shape.d // 2
    halves = Stretch(window[:half], window[::-1][:half], half, shape.other_strand)
    return [halves] if window.stop <= shape.x else []


def _common_substring(shape: Shape) -> list[Stretch]:
    ring = 2 ** index_bits(max(shape.x, shape.y))
    return [
        stretch
        for i, j in ((shape.at, 0), (0, ring - shape.at))
        for stretch in _pairs(shape, i, j, min(shape.x - i, shape.y - j))
    ]


PROBLEMS = {
    "fpm": Problem("do x and y share a window of length d at the start?", _at_a_position),
    "ffm": Problem("do x and y share a window of length d at position j?", _at_a_position),
    "sfsc": Problem("do x and y share a window of length d at any position?", _anywhere),
    "distance": Problem("are x and y within so many differences of each other?", _whole),
    "find": Problem("at which index does y stand in x?", _pattern, True),
    "lcs": Problem(
        "at which offset do x and y share a window of length d?", _common_substring, True
    ),
    "lps": Problem("at which index does x hold a palindrome of length d?", _palindrome, True),
}
