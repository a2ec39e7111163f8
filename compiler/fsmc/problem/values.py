"""The kinds of value that keys take, and the error for a bad one."""

from dataclasses import dataclass, field
from typing import NamedTuple

from fsmc.errors import FsmError, as_integer
from fsmc.wording import shorten, suggest

MAX_LENGTH = 2**24


class InstanceError(FsmError):
    """A bad value for `key`. If one symbol of a string is at fault, `position` says which."""

    def __init__(
        self, key: str, message: str, hint: str | None = None, position: int | None = None
    ) -> None:
        super().__init__(message, hint)
        self.args = (key, message, hint, position)
        self.key = key
        self.position = position


@dataclass(frozen=True)
class Input:
    """A quantum input: a register that the circuit declares and its user prepares.

    `Input(64)` is a string of 64 symbols. `Input()` or `Input(bits=3)` is the length `d` or the
    position `j`. `Input()` is also the mask `starts`.
    """

    length: int | None = None
    bits: int | None = field(default=None, kw_only=True)


def length_of(string: str | Input | None) -> int:
    if string is None:
        return 0
    if isinstance(string, Input):
        return string.length or 0
    return len(string)


def integer(key: str, what: str, value: object) -> int:
    """`value` as an int. `what` names it in the error, which points at `key`."""
    number = as_integer(value)
    if number is None:
        raise InstanceError(key, f"{what} must be an integer, not {shorten(repr(value))}")
    if number.bit_length() > 256:  # Python would refuse to print it in a later error.
        raise InstanceError(key, f"{what} is far out of range")
    return number


class Count:
    """0, 1, 2 and so on."""

    def validated(self, key: str, value: object) -> int:
        count = integer(key, key, value)
        if count < 0:
            raise InstanceError(key, f"{key} = {count} is negative", "0 asks for an exact match")
        return count

    def is_default(self, value: object) -> bool:
        """No count is: even `edits = 0` says which differences a run is to report."""
        return False


class Keyword(NamedTuple):
    """One of some words, in any case. The first word is the default."""

    words: tuple[str, ...]

    def validated(self, key: str, value: object) -> str:
        word = str(value).lower()
        if word not in self.words:
            message = f"unknown value {shorten(repr(value))} for {key}"
            raise InstanceError(key, message, suggest(str(value), self.words))
        return word

    def is_default(self, value: object) -> bool:
        return value == self.words[0]


class Flag:
    """True or false. The default is false."""

    def validated(self, key: str, value: object) -> bool:
        if not isinstance(value, bool):
            raise InstanceError(key, f"{key} must be true or false")
        return value

    def is_default(self, value: object) -> bool:
        return value is False
