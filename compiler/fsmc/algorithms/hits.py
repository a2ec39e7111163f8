"""What a window that was found is like, from shots of small circuits on it alone."""

import bisect
from typing import NamedTuple

from fsmc.algorithms.device import Device
from fsmc.problem.instance import Instance


class Hit(NamedTuple):
    length: int
    x_start: int
    y_start: int | None
    differences: int
    strand: str = "+"


def least_differences(instance: Instance) -> int:
    """What the lengths alone force, and no circuit need be asked about."""
    n, m = instance.sizes
    return {"find": max(0, m - n), "distance": abs(m - n)}.get(instance.problem, 0)


def fewest(device: Device, instance: Instance) -> int:
    """The fewest differences that an instance holds with, given that it holds."""
    counts = range(least_differences(instance), instance.allowed)
    return counts.start + bisect.bisect(
        counts, False, key=lambda k: device.answer(instance.within(k))
    )


def at_index(device: Device, instance: Instance, index: int) -> Hit:
    """The hit at a marked value of `find` or `lps`."""
    length = instance.window or 0
    if not instance.allowed and instance.strand != "both":
        return Hit(length, index, None, 0)
    text = str(instance.x)[index : index + length + (instance.edits or 0)]
    alone = instance.varied(x=text)
    alone = alone.within(count := fewest(device, alone))
    strand = "+"
    if instance.strand == "both":
        forward = alone.varied(strand=None)
        alone, strand = (forward, "+") if device.answer(forward) else (alone, "-")
    if alone.edits:
        length = _length(device, alone, text)
    return Hit(length, index, None, count, strand)


def _length(device: Device, instance: Instance, text: str) -> int:
    """That of a start of `text` with the instance's edits: the pattern's, if no gap is needed."""
    m, edits = instance.sizes[1], instance.allowed
    if len(text) >= m and device.answer(instance.varied(x=text[:m], edits=None, mismatches=edits)):
        return m
    lengths = range(m - edits, min(len(text), m + edits))
    shortest = bisect.bisect(
        lengths, False, key=lambda k: device.answer(instance.varied(x=text[:k]))
    )
    return lengths.start + shortest
