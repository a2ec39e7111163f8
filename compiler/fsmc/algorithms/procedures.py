"""A procedure for each problem."""

from fsmc.algorithms.device import Device
from fsmc.algorithms.diagonal import Diagonal
from fsmc.algorithms.grover import search
from fsmc.algorithms.longest import Window, longest
from fsmc.problem.instance import Instance


def _at_a_position(device: Device, instance: Instance) -> Window | None:
    return Window(instance.window or 0, instance.start) if device.answer(instance) else None


def _anywhere(device: Device, instance: Instance) -> Window | None:
    if not device.answer(instance):
        return None
    d = instance.window or 0
    return Window(d, Diagonal(device, instance, 0, 0).locate(d))


def _pattern(device: Device, instance: Instance) -> Window | None:
    index = search(device, instance, None)
    return None if index is None else Window(instance.sizes[1], index)


def _palindrome(device: Device, instance: Instance) -> Window | None:
    def attempt(d: int) -> Window | None:
        index = search(device, instance, d)
        return None if index is None else Window(d, index)

    if instance.window:
        return attempt(instance.window)
    # A palindrome holds shorter ones only of its own parity.
    odd = longest(range(1, instance.n + 1, 2), attempt)
    return longest(range(odd.length + 1 if odd else 2, instance.n + 1, 2), attempt) or odd


def _common_substring(device: Device, instance: Instance) -> Window | None:
    diagonals: dict[int, Diagonal] = {}

    def attempt(d: int) -> Window | None:
        if (index := search(device, instance, d)) is None:
            return None
        # The index gives i - j only modulo 2^k, which leaves two ways to align the strings.
        for i, j in ((index, 0), (0, 2**instance.index_bits - index)):
            if (diagonal := Diagonal(device, instance, i, j)).shares(d):
                length = d if instance.window else diagonal.longest(d)
                diagonals[length] = diagonal
                return Window(length, i, j)
        return None

    lengths = range(instance.window or 1, (instance.window or min(instance.sizes)) + 1)
    if not (found := longest(lengths, attempt)):
        return None
    start = diagonals[found.length].locate(found.length)
    return Window(found.length, found.x_start + start, (found.y_start or 0) + start)


_PROCEDURES = {"sfsc": _anywhere, "find": _pattern, "lps": _palindrome, "lcs": _common_substring}


def solve(device: Device, instance: Instance) -> Window | None:
    return _PROCEDURES.get(instance.problem, _at_a_position)(device, instance)
