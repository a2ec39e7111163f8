"""Which gates of a layer are there: the only way for a given string into a circuit."""

from functools import cached_property


class Mask:
    """A row of `lanes` bits, which start every `pitch` in `bits`. Past their end they are 0.

    The indices in `over` are those of loops of two passes: the row's number, highest bit first.
    """

    def __init__(self, bits: str, lanes: int, pitch: int = 0, over: tuple[str, ...] = ()) -> None:
        self.bits, self.lanes, self.pitch, self.over = bits, lanes, pitch, over
        self.rows = 1 << len(over)

    def row(self, at: dict[str, int]) -> str:
        number = 0
        for name in self.over:
            number = 2 * number + at[name]
        start = number * self.pitch
        return self.bits[start : start + self.lanes].ljust(self.lanes, "0")

    @cached_property
    def ones(self) -> int:
        """In all rows together. Rows overlap, so each is counted from the one before."""
        count, lanes, pitch = self.bits.count, self.lanes, self.pitch
        total = here = count("1", 0, lanes)
        for start in range(0, (self.rows - 1) * pitch, pitch or 1):
            here += count("1", start + lanes, start + lanes + pitch) - count(
                "1", start, start + pitch
            )
            total += here
        return total
