"""The index of `lcs` in registers: each value is an offset of x against y, around a ring."""

from fsmc.problem.definition import Comparison, Setting
from fsmc.problem.index.base import Index
from fsmc.problem.windows import bits_to_address


class Offsets(Index):
    @classmethod
    def sizes(cls, setting: Setting) -> range:
        only = bits_to_address(setting.longer_length)
        return range(only, only + 1)

    def value_of(self, x_start: int, y_start: int = 0) -> int:
        return (x_start - y_start) % (1 << self.bits)

    def comparisons(self, value: int) -> list[Comparison]:
        return self.problem.comparisons(self.setting, value)

    def meaning(self) -> list[str]:
        return [
            "A value s of index is marked if two windows match that start at i in x and at j in y,",
            f"where (i - j) mod {2**self.bits} = s. Positions count from 0.",
        ]
