"""Groups hits into sites, so that each place is reported once.

With edits, every start near an occurrence is a hit, and a long shared stretch holds many windows.
The functions here only compare hits that shots have found.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from fsmc.problem.instance import Instance
from fsmc.running.hits import Alignment, Hit


def is_copy_of(alignment: Alignment, other: Alignment, *, pattern_length: int) -> bool:
    """Whether an occurrence with edits is only the other one, taken from a worse start."""
    hit = alignment.hit
    better = other.hit
    if hit.strand != better.strand or hit.x_start == better.x_start:
        return False
    # Moving a start by one symbol costs one edit at most. If it costs that much, nothing new fits.
    if hit.differences >= better.differences + abs(hit.x_start - better.x_start):
        return True
    end_together = alignment.earliest_end == other.earliest_end or hit.x_stop == better.x_stop
    return end_together and _rank(better, pattern_length) < _rank(hit, pattern_length)


def _rank(hit: Hit, pattern_length: int) -> tuple[int, int, int]:
    """The lowest is the best."""
    return hit.differences, abs(hit.length - pattern_length), hit.x_start


def starts_of_rivals(hit: Hit) -> Iterator[int]:
    """The starts of the hits that this one could be a copy of, nearest first.

    Two windows that end together differ in length by at most the sum of their edits.
    """
    for distance in range(1, 2 * hit.differences + 1):
        yield hit.x_start - distance
        yield hit.x_start + distance


def sites_with_edits(instance: Instance, alignments: list[Alignment]) -> list[Hit]:
    by_start = {alignment.hit.x_start: alignment for alignment in alignments}

    def is_site(alignment: Alignment) -> bool:
        rivals = (by_start[start] for start in starts_of_rivals(alignment.hit) if start in by_start)
        return not any(
            is_copy_of(alignment, rival, pattern_length=instance.y_length) for rival in rivals
        )

    return [alignment.hit for alignment in alignments if is_site(alignment)]


def sites_of_windows(hits: list[Hit], *, is_exact: bool) -> list[Hit]:
    """For each run of neighbouring windows: the whole stretch if exact, and else its best one."""
    sites = []
    for run in _runs_of_neighbours(hits):
        if is_exact:
            sites.append(run[0]._replace(length=run[-1].x_stop - run[0].x_start))
        else:
            sites.append(min(run, key=lambda hit: hit.differences))
    return sites


def _runs_of_neighbours(hits: list[Hit]) -> Iterator[list[Hit]]:
    by_diagonal = defaultdict(list)
    for hit in sorted(hits, key=lambda hit: hit.x_start):
        offset = 0 if hit.y_start is None else hit.x_start - hit.y_start
        by_diagonal[offset].append(hit)
    for on_diagonal in by_diagonal.values():
        # Along a run, the start and the place in the list grow together.
        for _, run in groupby(enumerate(on_diagonal), lambda pair: pair[1].x_start - pair[0]):
            yield [hit for _, hit in run]
