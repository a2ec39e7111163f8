"""For each problem: how to find one hit, every hit, and a value that the instance leaves out."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from fsmc.problem.instance import Instance
from fsmc.progress import Task, stage
from fsmc.running import sites
from fsmc.running.device import Device, Search
from fsmc.running.diagonal import Diagonal
from fsmc.running.grover import Grover
from fsmc.running.hits import (
    Alignment,
    Hit,
    alignment_at,
    fewest_differences,
    forced_differences,
    hit_at,
    matches_at,
)
from fsmc.running.limits import require_listable
from fsmc.running.longest import longest


class Found(NamedTuple):
    """`hits` has every start that was found, and `sites` one entry for each place."""

    hits: list[Hit]
    sites: list[Hit]


class Procedure:
    """The base of all procedures. By itself it answers `fpm` and `ffm`, where one shot tells."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self.grover = Grover(device)

    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        """The instance with any value that it left out filled in, and a hit."""
        return instance, self.one(instance)

    def one(self, instance: Instance) -> Hit | None:
        if not self.device.answer(instance):
            return None
        return Diagonal(self.device, instance).hit(instance.windows.length, instance.start)

    def around(self, instance: Instance, hit: Hit) -> Found:
        """One hit and its site."""
        return Found(hits=[hit], sites=[hit])

    def every(self, instance: Instance, known: Hit) -> Found:
        """All hits and sites, given one hit."""
        return self.around(instance, known)


class AnyPosition(Procedure):
    def one(self, instance: Instance) -> Hit | None:
        if not self.device.answer(instance):
            return None
        return Diagonal(self.device, instance).first_hit(instance.windows.length)

    def around(self, instance: Instance, hit: Hit) -> Found:
        return _around_a_window(self.device, instance, hit)

    def every(self, instance: Instance, known: Hit) -> Found:
        return _all_windows(instance, [Diagonal(self.device, instance)])


def _around_a_window(device: Device, instance: Instance, hit: Hit) -> Found:
    return Found(hits=[hit], sites=[Diagonal.through(device, instance, hit).site(hit)])


def _all_windows(instance: Instance, diagonals: Iterable[Diagonal]) -> Found:
    hits = []
    for diagonal in diagonals:
        for hit in diagonal.hits(instance.windows.length):
            hits.append(hit)
            require_listable(len(hits))
    return Found(hits, sites.sites_of_windows(hits, is_exact=instance.rule.is_exact))


class Distance(Procedure):
    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        if not instance.rule.limit_is_sought:
            return super().first(instance)
        limits = doubling_limits(instance)
        hit = next(filter(None, (self.one(instance.within(limit)) for limit in limits)))
        return instance.within(hit.differences), hit

    def one(self, instance: Instance) -> Hit | None:
        with stage(f"within {instance.rule.limit:,}"):
            if not self.device.answer(instance):
                return None
            differences = fewest_differences(self.device, instance)
            return Hit(length=instance.x_length, x_start=0, differences=differences)


def doubling_limits(instance: Instance) -> Iterator[int]:
    """The limits to try for an edit distance. A circuit grows with its limit, so they start low."""
    limit = forced_differences(instance)
    while limit < instance.n:
        yield limit
        limit = max(1, 2 * limit)
    yield instance.n


class Pattern(Procedure):
    """The procedure of `find`, and the base of that of `lps`."""

    def one(self, instance: Instance) -> Hit | None:
        search = self.device.indexed(instance)
        value = self.grover.one(search)
        return None if value is None else self._hit_in_block(search, value)

    def _hit_in_block(self, search: Search, value: int) -> Hit:
        [start] = self._starts_in_block(search, value, every=False)
        return hit_at(self.device, search.instance, start)

    def _starts_in_block(self, search: Search, value: int, *, every: bool) -> list[int]:
        """One hit or all in a marked block, found by a search of that block's text alone."""
        starts = search.blocks.starts(value)
        if len(starts) == 1:
            return [starts[0]]
        stop = search.instance.windows.positions(starts[-1]).stop
        block = Search.by_default(
            search.instance.varied(x=str(search.instance.x)[starts[0] : stop])
        )
        found = None
        while found is None:  # The block holds a hit, so only bad luck can miss it.
            found = self.grover.one(block)
        offsets = self.grover.every(block, found) if every else [found]
        return [starts[0] + offset for offset in offsets]

    def around(self, instance: Instance, hit: Hit) -> Found:
        if instance.rule.allows_indels and hit.differences > 0:
            alignment = alignment_at(self.device, instance, hit.x_start)
            while better := self._better_beside(instance, alignment):
                alignment = better
            hit = alignment.hit
        return Found(hits=[hit], sites=[hit])

    def _better_beside(self, instance: Instance, alignment: Alignment) -> Alignment | None:
        """An alignment that this one is a copy of, or None if it is a site."""
        as_good = instance.within(alignment.hit.differences)
        for start in sites.starts_of_rivals(alignment.hit):
            if matches_at(self.device, as_good, start):
                rival = alignment_at(self.device, as_good, start)
                if sites.is_copy_of(alignment, rival, pattern_length=instance.y_length):
                    return rival
        return None

    def every(self, instance: Instance, known: Hit) -> Found:
        search = self.device.indexed(instance)
        # With edits, the search of one block may also find the first starts of the next.
        starts: set[int] = set()
        for value in self.grover.every(search, search.blocks.value_of(known.x_start)):
            starts.update(self._starts_in_block(search, value, every=True))
            require_listable(len(starts))
        task = Task("reading the hits", len(starts))
        alignments = []
        for start in starts:
            alignments.append(alignment_at(self.device, instance, start))
            task.advance()
        hits = [alignment.hit for alignment in alignments]
        if instance.rule.allows_indels:
            return Found(hits, sites.sites_with_edits(instance, alignments))
        return Found(hits, sites=hits)


class Palindrome(Pattern):
    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        if not instance.seeks_longest:
            return super().first(instance)
        value_by_length: dict[int, int] = {}

        def attempt(d: int) -> int:
            value = self.grover.one(self.device.indexed(instance.varied(d=d)))
            if value is None:
                return 0
            value_by_length[d] = value
            return d

        # A palindrome holds shorter ones only of its own parity, so each parity is searched apart.
        odd = 0
        if not instance.rule.complement:
            odd = longest(range(1, instance.n + 1, 2), attempt)
        even = longest(range(odd + 1 if odd else 2, instance.n + 1, 2), attempt)
        d = max(odd, even)
        if d == 0:
            return instance, None
        instance = instance.varied(d=d)
        return instance, self._hit_in_block(self.device.indexed(instance), value_by_length[d])


class CommonSubstring(Procedure):
    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        if not instance.seeks_longest:
            return super().first(instance)
        diagonal_by_length: dict[int, Diagonal] = {}

        def attempt(d: int) -> int:
            search = self.device.indexed(instance.varied(d=d))
            value = self.grover.one(search)
            if value is None:
                return 0
            # Going on to the longest window of this alignment spares most of the searches.
            diagonal = next(self._diagonals(search, value))
            length = diagonal.longest(d)
            diagonal_by_length[length] = diagonal
            return length

        d = longest(range(1, min(instance.sizes) + 1), attempt)
        if d == 0:
            return instance, None
        return instance.varied(d=d), _best_hit([diagonal_by_length[d]], d)

    def one(self, instance: Instance) -> Hit | None:
        search = self.device.indexed(instance)
        value = self.grover.one(search)
        if value is None:
            return None
        return _best_hit(self._diagonals(search, value), instance.windows.length)

    def around(self, instance: Instance, hit: Hit) -> Found:
        return _around_a_window(self.device, instance, hit)

    def every(self, instance: Instance, known: Hit) -> Found:
        assert known.y_start is not None
        search = self.device.indexed(instance)
        values = self.grover.every(search, search.index.value_of(known.x_start, known.y_start))
        task = Task("reading the hits", len(values))

        def diagonals() -> Iterator[Diagonal]:
            for value in values:
                yield from self._diagonals(search, value)
                task.advance()

        return _all_windows(instance, diagonals())

    def _diagonals(self, search: Search, value: int) -> Iterator[Diagonal]:
        """Those that share a window, of the one or two that a value of the index stands for."""
        d = search.instance.windows.length
        for comparison in search.index.comparisons(value):
            diagonal = Diagonal(
                self.device,
                search.instance,
                x_start=comparison.in_x.start,
                y_start=comparison.partners.start,
                length=len(comparison.in_x),
            )
            if diagonal.shares(d):
                yield diagonal


def _best_hit(diagonals: Iterable[Diagonal], d: int) -> Hit:
    tightened = (diagonal.with_fewest_mismatches(d) for diagonal in diagonals)
    return min(tightened, key=lambda diagonal: diagonal.instance.rule.limit).first_hit(d)


_PROCEDURES = {
    "fpm": Procedure,
    "ffm": Procedure,
    "sfsc": AnyPosition,
    "distance": Distance,
    "find": Pattern,
    "lps": Palindrome,
    "lcs": CommonSubstring,
}


def solve(device: Device, instance: Instance, *, best: bool, every: bool) -> Found:
    """The hits and the sites, each in the order of their starts in x."""
    procedure = _PROCEDURES[instance.problem](device)
    instance, hit = procedure.first(instance)
    if hit is None:
        return Found(hits=[], sites=[])
    if best:
        hit = _best(procedure, instance, hit)
        instance = instance.within(hit.differences)
    found = procedure.every(instance, hit) if every else procedure.around(instance, hit)
    return Found(hits=_in_order(found.hits), sites=_in_order(found.sites))


def _in_order(hits: list[Hit]) -> list[Hit]:
    return sorted(hits, key=lambda hit: (hit.x_start, hit.y_start))


def _best(procedure: Procedure, instance: Instance, hit: Hit) -> Hit:
    """Ask for fewer differences than the last hit had, until there is no such hit.

    This is Dürr and Høyer's minimum finding. Asking for just one fewer is likely to fail, and so
    to end it. Bisecting on every other turn bounds the number of searches.
    """
    lowest = forced_differences(instance)
    bisects = False
    while lowest < hit.differences:
        limit = hit.differences - 1
        if bisects:
            limit = (lowest + limit) // 2
        if better := procedure.one(instance.within(limit)):
            hit = better
        else:
            lowest = limit + 1
        bisects = not bisects
    return hit
