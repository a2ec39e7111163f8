"""Where two aligned strings share a window."""

from fsmc.algorithms.device import Device
from fsmc.algorithms.longest import Window, longest
from fsmc.problem.instance import Instance
from fsmc.progress import stage


class Diagonal:
    """x from i on against y from j on, asked about with `sfsc` circuits."""

    def __init__(self, device: Device, instance: Instance, i: int, j: int) -> None:
        self.device = device
        self.alphabet = instance.alphabet
        x, y = str(instance.x)[i:], str(instance.y)[j:]
        self.x, self.y = x[: len(y)], y[: len(x)]

    def shares(self, d: int, start: int = 0, stop: int | None = None) -> bool:
        x, y = self.x[start:stop], self.y[start:stop]
        with stage("locating"):
            return d <= len(x) and self.device.answer(
                Instance("sfsc", x, y, d, None, self.alphabet)
            )

    def longest(self, d: int) -> int:
        """The longest shared window, given that there is one of d."""
        lengths = range(d + 1, len(self.x) + 1)
        found = longest(lengths, lambda length: Window(length, 0) if self.shares(length) else None)
        return found.length if found else d

    def locate(self, d: int) -> int:
        """Where the first shared window of d starts, given that there is one."""
        low, high = 0, len(self.x) - d
        while low < high:
            middle = (low + high) // 2
            low, high = (low, middle) if self.shares(d, low, middle + d) else (middle + 1, high)
        return low
