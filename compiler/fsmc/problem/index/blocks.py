"""The index of `find` and `lps`: each value stands for a block of neighbouring starts."""

from fsmc.problem.definition import Setting
from fsmc.problem.index.base import IndexOfStarts
from fsmc.problem.windows import bits_to_address


class Blocks(IndexOfStarts):
    """A value is marked if any start in its block is. By default a block is a single start."""

    @classmethod
    def sizes(cls, setting: Setting) -> range:
        return range(1, bits_to_address(setting.longer_length) + 1)

    @property
    def size(self) -> int:
        """The starts in a block. The last one may have fewer."""
        return (self.setting.windows.last_start >> self.bits) + 1

    @property
    def has_several_starts(self) -> bool:
        return self.size > 1

    @property
    def last(self) -> int:
        """The last value whose block holds a valid start."""
        return self.value_of(self.setting.windows.last_start)

    @property
    def span(self) -> int:
        """The most symbols of the text that the windows of one block cover."""
        windows = self.setting.windows
        return min(windows.text_length, self.size - 1 + windows.longest)

    def value_of(self, x_start: int, y_start: int = 0) -> int:
        return x_start // self.size

    def starts(self, value: int) -> range:
        size = self.size
        return self.setting.windows.starts[value * size : (value + 1) * size]

    def meaning(self) -> list[str]:
        size = self.size
        if size == 1:
            return [
                "A value s of index is marked if a match starts at position s of x, counted from 0."
            ]
        return [
            "A value s of index is marked if a match starts in x at one of the positions",
            f"from {size} s to {size} s + {size - 1}, counted from 0.",
        ]
