"""Where two aligned strings share a window."""

from collections.abc import Iterator

from fsmc.algorithms.device import Device
from fsmc.algorithms.hits import Hit, fewest
from fsmc.algorithms.longest import longest
from fsmc.problem.instance import Instance
from fsmc.progress import stage


class Diagonal:
    """x from i on against y from j on, asked about with `sfsc` circuits."""

    def __init__(self, device: Device, instance: Instance, i: int = 0, j: int = 0) -> None:
        self.device = device
        self.instance = instance
        self.i, self.j = i, j
        x, y = str(instance.x)[i:], str(instance.y)[j:]
        self.x, self.y = x[: len(y)], y[: len(x)]

    def _part(self, d: int, start: int = 0, stop: int | None = None) -> Instance:
        x, y = self.x[start:stop], self.y[start:stop]
        return self.instance.varied(problem="sfsc", x=x, y=y, d=d, j=None)

    def shares(self, d: int, start: int = 0, stop: int | None = None) -> bool:
        with stage("locating"):
            return d <= len(self.x) and self.device.answer(self._part(d, start, stop))

    def longest(self, d: int) -> int:
        """The longest shared window, given that there is one of d."""
        lengths = range(d + 1, len(self.x) + 1)
        return longest(lengths, lambda length: length * self.shares(length)) or d

    def closest(self, d: int) -> "Diagonal":
        """The same with as few mismatches as still leave a window of d, given that there is one."""
        with stage("counting"):
            count = fewest(self.device, self._part(d))
        return Diagonal(self.device, self.instance.within(count), self.i, self.j)

    def starts(self, d: int, first: int = 0, count: int = 0) -> Iterator[int]:
        """Where shared windows start, in order, given that one of `count` from `first` does."""
        count = count or len(self.x) - d + 1
        if count == 1:
            yield first
            return
        # Powers of two, so that the same few circuits serve again.
        half = 1 << (count - 1).bit_length() - 1
        if early := self.shares(d, first, first + half + d - 1):
            yield from self.starts(d, first, half)
        if not early or self.shares(d, first + half, first + count + d - 1):
            yield from self.starts(d, first + half, count - half)

    def hit(self, d: int, start: int) -> Hit:
        count = fewest(self.device, self._part(d, start, start + d))
        y_start = self.j + start if self.instance.kind.is_search else None
        return Hit(d, self.i + start, y_start, count)
