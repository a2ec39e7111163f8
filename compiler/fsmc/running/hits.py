"""Describes a window that a search has found, from shots of small circuits on that window alone."""

from typing import NamedTuple

from fsmc.problem.instance import Instance
from fsmc.problem.rule import Metric
from fsmc.running.device import Device
from fsmc.running.longest import first_true


class Hit(NamedTuple):
    length: int
    x_start: int
    y_start: int | None = None
    differences: int = 0
    strand: str = "+"

    @property
    def x_stop(self) -> int:
        return self.x_start + self.length


class Alignment(NamedTuple):
    """With edits, windows of several lengths may be as good.

    The shortest stops at `earliest_end`.
    """

    hit: Hit
    earliest_end: int


def forced_differences(instance: Instance) -> int:
    """The edits that the lengths of the strings force, which no circuit need be asked about."""
    if instance.kind.whole_strings:
        return abs(instance.y_length - instance.x_length)
    if instance.kind.has_pattern:
        return max(0, instance.y_length - instance.x_length)
    return 0


def fewest_differences(device: Device, instance: Instance) -> int:
    """The lowest limit under which an instance is still true, given that it is true as it is."""
    limits = range(forced_differences(instance), instance.rule.limit)
    return first_true(limits, lambda limit: device.answer(instance.within(limit)))


def matches_at(device: Device, instance: Instance, start: int) -> bool:
    """Whether `find` or `lps` has a hit at a position, which need not be a valid start."""
    if start not in instance.windows.starts:
        return False
    return device.answer(instance.varied(x=instance.windows.cut(str(instance.x), start)))


def hit_at(device: Device, instance: Instance, start: int) -> Hit:
    """The hit at a marked start of `find` or `lps`."""
    return alignment_at(device, instance, start).hit


def alignment_at(device: Device, instance: Instance, start: int) -> Alignment:
    m = instance.windows.length
    hit = Hit(length=m, x_start=start)
    if instance.rule.limit == 0 and not instance.rule.both_strands:
        return Alignment(hit, earliest_end=hit.x_stop)
    text = instance.windows.cut(str(instance.x), start)
    alone = instance.varied(x=text)
    differences = fewest_differences(device, alone)
    hit = hit._replace(differences=differences)
    alone = alone.within(differences)
    if instance.rule.both_strands:
        if device.answer(alone.on_forward_strand()):
            alone = alone.on_forward_strand()
        else:
            hit = hit._replace(strand="-")
    if not alone.rule.allows_indels:
        return Alignment(hit, earliest_end=hit.x_stop)

    lengths = range(m - differences, min(len(text), m + differences))
    shortest = first_true(lengths, lambda length: device.answer(alone.varied(x=text[:length])))
    # The window is shown at the pattern's length if substitutions alone explain it.
    needs_indels = len(text) < m or not device.answer(
        alone.varied(x=text[:m]).within(differences, Metric.HAMMING)
    )
    if needs_indels:
        hit = hit._replace(length=shortest)
    return Alignment(hit, earliest_end=start + shortest)
