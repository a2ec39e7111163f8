"""Warns at the start of a run that it may be refused later.

A run that seeks a distance or a longest window learns only from its shots how large its circuits
will get. But the size that would be refused is known at once.
"""

from fsmc.problem.instance import Instance
from fsmc.running.device import Device
from fsmc.running.procedures import doubling_limits
from fsmc.wording import counted


def warning(device: Device, instance: Instance) -> str | None:
    if instance.rule.limit_is_sought:
        return _for_a_distance(device, instance)
    if instance.seeks_longest and instance.y is None:
        return _for_a_palindrome(device, instance)
    return None


def _for_a_distance(device: Device, instance: Instance) -> str | None:
    highest = None
    for limit in doubling_limits(instance):
        if not device.can_run(instance.within(limit)):
            if highest is None:
                return None  # The run is refused at once.
            return (
                f"if the strings are more than {counted(highest, 'edit')} apart, the circuit will "
                "be too large, and the run will be refused; to ask about one limit, set edits"
            )
        highest = limit
    return None


def _for_a_palindrome(device: Device, instance: Instance) -> str | None:
    # The circuit is about at its largest when the window is half of the text.
    if instance.n < 4 or device.can_run(instance.varied(d=instance.n // 4 * 2)):
        return None
    d = 2
    while d <= instance.n:
        if not device.can_run(instance.varied(d=d)):
            if d == 2:
                return None  # The run is refused at once.
            return (
                f"if x holds a palindrome of about {d // 2:,} symbols or more, the circuit may be "
                "too large, and the run will be refused; to ask about one length, set d"
            )
        d *= 2
    return None
