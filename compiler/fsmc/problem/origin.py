"""Where in a file a string came from."""

from typing import NamedTuple


class Origin(NamedTuple):
    """`length` symbols from `start` of the record or file `name`. `turned` is for revcomp."""

    name: str
    start: int
    length: int
    turned: bool = False

    def places(self, at: int, count: int) -> tuple[int, int]:
        """The first and the last there, counted from 1, of `count` symbols from `at` here."""
        before = self.start + (self.length - at - count if self.turned else at)
        return before + 1, before + count
