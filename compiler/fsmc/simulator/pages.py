"""Runs the values of a long index a page at a time.

Within a page the high bits are constants, so most controls are 0 and their gates cost nothing.
The memory is that of one page, as long as the wires end up alike for all values.
"""

from collections.abc import Sequence

PAGE = 1 << 15


class Pages:
    def __init__(self, bits: int) -> None:
        self.bits = bits
        self.lanes = min(PAGE, 1 << bits)
        self.count = (1 << bits) // self.lanes
        # The signal that is 1 for every value: on a page, and on them all.
        self.one, self.whole = (1 << self.lanes) - 1, (1 << (1 << bits)) - 1
        # Bit i of a counter is 2^i zeros and as many ones, over and over.
        self._low = [
            (self.one // (2 ** (2 << i) - 1) * (2 ** (1 << i) - 1)) << (1 << i)
            for i in range(self.lanes.bit_length() - 1)
        ]

    def index(self, page: int) -> list[int]:
        """A signal for each bit of the index."""
        return self._low + [self.one * (page >> i & 1) for i in range(self.bits - len(self._low))]

    def kept(self, signals: list[int]) -> list[int]:
        """The same, with one object for all that are 1 throughout."""
        one = self.one
        return [one if signal == one else signal for signal in signals]

    def joined(self, pages: Sequence[list[int]]) -> list[int]:
        """The signals for all values, from those of each page."""
        return pages[0] if len(pages) == 1 else list(map(self._join, zip(*pages, strict=True)))

    def _join(self, parts: tuple[int, ...]) -> int:
        if parts[0] in (0, self.one) and parts.count(parts[0]) == len(parts):
            return parts[0] and self.whole
        size = self.lanes // 8
        return int.from_bytes(b"".join(part.to_bytes(size, "little") for part in parts), "little")
