"""What the index of `lcs` means when both strings are looked up in tables.

The index holds two numbers, a and c. They pick a stretch of x that ends near a * step, and one of y
that ends near c * (step + 1), and those two are compared side by side. The two steps are coprime.
So by the Chinese remainder theorem, every pair of windows belongs to exactly one value.

With a step of 2, this is `a,c` for each pair of starts. A value covers a stretch of one diagonal,
as the brackets show for `1,1`:

    start in x     0     1     2     3     4     5
    in y: 0       0,0   2,1   1,0   3,1   2,0   4,1
          1      [1,1]  3,2   2,1   4,2   3,1   5,2
          2       2,2  [1,1]  3,2   2,1   4,2   3,1
          3       0,1   2,2  [1,1]  3,2   2,1   4,2
"""

import math
from functools import cached_property, lru_cache
from typing import NamedTuple

from fsmc.problem.definition import Comparison, Setting
from fsmc.problem.index.base import Index
from fsmc.problem.windows import bits_to_address


class Tiling(NamedTuple):
    """For windows of `d` symbols in strings of these lengths."""

    x_length: int
    y_length: int
    d: int
    step: int

    @property
    def pairs(self) -> int:
        """The pairs of windows that one value of the index stands for."""
        return self.step * (self.step + 1)

    @property
    def stretch(self) -> int:
        """The symbols of each string that those windows cover."""
        return self.pairs + self.d - 1

    @property
    def x_rows(self) -> int:
        """How many values of a can be marked."""
        return (self.x_length - self.d + self.pairs - 1) // self.step + 1

    @property
    def y_rows(self) -> int:
        """How many values of c can be marked."""
        return (self.y_length - self.d + self.pairs - 1) // (self.step + 1) + 1

    @property
    def a_bits(self) -> int:
        """The low bits of the index, which hold a. All the others hold c."""
        return bits_to_address(self.x_rows)

    @property
    def bits_needed(self) -> int:
        return self.a_bits + bits_to_address(self.y_rows)

    def starts(self, value: int) -> tuple[range, range]:
        """The starts in x and in y of the value's pairs, as far as both windows lie inside."""
        c, a = divmod(value, 1 << self.a_bits)
        i = a * self.step
        j = c * (self.step + 1)
        # The pairs start at i - t and j - t, for each t below `pairs`.
        least = max(0, i + self.d - self.x_length, j + self.d - self.y_length)
        most = min(self.pairs - 1, i, j)
        return range(i - most, i - least + 1), range(j - most, j - least + 1)

    def value_of(self, x_start: int, y_start: int) -> int:
        # t must take x_start to a multiple of step. Each further `step` then moves it by -1 modulo
        # step + 1.
        t = -x_start % self.step
        t += self.step * ((y_start + t) % (self.step + 1))
        a = (x_start + t) // self.step
        c = (y_start + t) // (self.step + 1)
        return a + (c << self.a_bits)


class Tiles(Index):
    looks_up_y = True

    @classmethod
    def sizes(cls, setting: Setting) -> range:
        sizes = _tilings(setting)
        return range(min(sizes), max(sizes) + 1)

    @cached_property
    def tiling(self) -> Tiling:
        return _tilings(self.setting)[self.bits]

    @property
    def question(self) -> str:
        return "where do x and y share a window of length d?"

    def value_of(self, x_start: int, y_start: int = 0) -> int:
        return self.tiling.value_of(x_start, y_start)

    def comparisons(self, value: int) -> list[Comparison]:
        in_x, in_y = self.tiling.starts(value)
        if not in_x:
            return []
        d = self.tiling.d
        return [Comparison(range(in_x[0], in_x[-1] + d), range(in_y[0], in_y[-1] + d), length=d)]

    def meaning(self) -> list[str]:
        modulus = 1 << self.tiling.a_bits
        step = self.tiling.step
        return [
            f"For a value s of index, let a = s mod {modulus} and c = s div {modulus}.",
            f"It is marked if the windows that start at {step} a - t in x and at {step + 1} c - t",
            f"in y match, for some t from 0 to {self.tiling.pairs - 1}. Positions count from 0.",
        ]


@lru_cache(maxsize=16)
def _tilings(setting: Setting) -> dict[int, Tiling]:
    """For each size that the index can have, the tiling with the least step that fits it."""
    # Past the square root of the lengths, a longer step only makes the tables longer.
    steps = range(1, math.isqrt(setting.longer_length) + 3)
    windows = setting.windows
    every = [Tiling(windows.text_length, setting.y_length, windows.length, step) for step in steps]
    sizes = range(min(tiling.bits_needed for tiling in every), every[0].bits_needed + 1)
    return {bits: next(each for each in every if each.bits_needed <= bits) for bits in sizes}
