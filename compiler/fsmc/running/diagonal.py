"""Finds where two aligned strings share a window, from shots of `sfsc` circuits."""

from collections.abc import Callable, Iterator

from fsmc.problem.instance import Instance
from fsmc.progress import stage
from fsmc.running.device import Device
from fsmc.running.hits import Hit, fewest_differences
from fsmc.running.limits import require_listable
from fsmc.running.longest import longest


class Diagonal:
    """x from `x_start` on, against y from `y_start` on. Positions count from those two.

    It has `length` symbols, and by default as many as both strings have left.
    """

    def __init__(
        self,
        device: Device,
        instance: Instance,
        *,
        x_start: int = 0,
        y_start: int = 0,
        length: int | None = None,
    ) -> None:
        self.device = device
        self.instance = instance
        self.x_start = x_start
        self.y_start = y_start
        self.length = length or min(instance.x_length - x_start, instance.y_length - y_start)

    @classmethod
    def through(cls, device: Device, instance: Instance, hit: Hit) -> "Diagonal":
        """The whole diagonal that a hit lies on."""
        offset = 0 if hit.y_start is None else hit.x_start - hit.y_start
        return cls(device, instance, x_start=max(0, offset), y_start=max(0, -offset))

    def shares(self, d: int, start: int = 0, stop: int | None = None) -> bool:
        """Whether a shared window of d symbols lies between two positions."""
        with stage("locating"):
            return d <= self.length and self.device.answer(self._question(d, start, stop))

    def longest(self, d: int) -> int:
        """The length of the longest shared window, given that there is one of d symbols."""
        longer = range(d + 1, self.length + 1)
        return longest(longer, lambda length: length if self.shares(length) else 0) or d

    def with_fewest_mismatches(self, d: int) -> "Diagonal":
        """The same under the lowest limit that still leaves a window, given that there is one."""
        with stage("counting"):
            limit = fewest_differences(self.device, self._question(d))
        tightened = self.instance.within(limit)
        return Diagonal(
            self.device, tightened, x_start=self.x_start, y_start=self.y_start, length=self.length
        )

    def first_hit(self, d: int) -> Hit:
        """The earliest shared window, given that there is one."""
        return self.hit(d, self._first_among(d, range(self.length - d + 1)))

    def hits(self, d: int) -> Iterator[Hit]:
        """All shared windows in order, given that there is one."""
        for run in self._runs_among(d, range(self.length - d + 1)):
            require_listable(len(run))
            yield from (self.hit(d, start) for start in run)

    def hit(self, d: int, start: int) -> Hit:
        differences = 0
        if self.instance.rule.limit:
            differences = fewest_differences(self.device, self._question(d, start, start + d))
        return Hit(
            length=d,
            x_start=self.x_start + start,
            y_start=self.y_start + start if self.instance.is_search else None,
            differences=differences,
        )

    def site(self, hit: Hit) -> Hit:
        """The whole stretch around an exact hit, or else the best window of its run."""
        d = hit.length
        start = hit.x_start - self.x_start
        if self.instance.rule.is_exact:
            before = _reach(lambda near, far: self._all_agree(start - far, start - near))
            after = _reach(lambda near, far: self._all_agree(start + d + near, start + d + far))
            return self.hit(before + d + after, start - before)
        best = hit
        for neighbours in (range(start - 1, -1, -1), range(start + 1, self.length - d + 1)):
            for other in neighbours:
                # Of equally good windows, the first is the site.
                if (other > start and best.differences == 0) or not self.shares(
                    d, other, other + d
                ):
                    break
                best = min(
                    best, self.hit(d, other), key=lambda each: (each.differences, each.x_start)
                )
        return best

    def _all_agree(self, start: int, stop: int) -> bool:
        return start >= 0 and stop <= self.length and self.shares(stop - start, start, stop)

    def _first_among(self, d: int, starts: range) -> int:
        """Bisect some starts, given that a shared window begins at one of them."""
        while len(starts) > 1:
            early, late = _halves(starts)
            starts = early if self._any_among(d, early) else late
        return starts[0]

    def _runs_among(self, d: int, starts: range) -> Iterator[range]:
        """The starts of shared windows, in ranges, given that there is one."""
        if len(starts) == 1:
            yield starts
            return
        # Along a long exact stretch, one shot vouches for all its windows.
        if self.instance.rule.is_exact and self._all_agree(starts[0], starts[-1] + d):
            yield starts
            return
        early, late = _halves(starts)
        is_early = self._any_among(d, early)
        if is_early:
            yield from self._runs_among(d, early)
        if not is_early or self._any_among(d, late):
            yield from self._runs_among(d, late)

    def _any_among(self, d: int, starts: range) -> bool:
        return self.shares(d, starts[0], starts[-1] + d)

    def _question(self, d: int, start: int = 0, stop: int | None = None) -> Instance:
        stop = self.length if stop is None else stop
        x = str(self.instance.x)[self.x_start + start : self.x_start + stop]
        y = str(self.instance.y)[self.y_start + start : self.y_start + stop]
        return self.instance.varied(problem="sfsc", x=x, y=y, d=d, j=None)


def _reach(all_agree: Callable[[int, int], bool]) -> int:
    """How many symbols agree in one direction. `all_agree` asks about those between two distances.

    The steps are powers of two, so that the same few circuits serve again.
    """
    reached = 0
    step = 1
    while all_agree(reached, reached + step):
        reached += step
        step *= 2
    while step > 1:
        step //= 2
        if all_agree(reached, reached + step):
            reached += step
    return reached


def _halves(starts: range) -> tuple[range, range]:
    """The first part is a power of two long, so that the same few circuits serve again."""
    half = 1 << ((len(starts) - 1).bit_length() - 1)
    return starts[:half], starts[half:]
