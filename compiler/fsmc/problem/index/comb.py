"""What the index of `find` means when the pattern is looked up in a table too.

The starts are cut into rows. The high bits of the index pick a row, and the low bits pick an offset
within the pattern's length m. A value stands for the starts of its row that lie m apart from that
offset on, like the teeth of a comb.
"""

from fsmc.problem.definition import Setting
from fsmc.problem.index.base import IndexOfStarts
from fsmc.problem.windows import bits_to_address


class Comb(IndexOfStarts):
    looks_up_y = True

    @classmethod
    def sizes(cls, setting: Setting) -> range:
        offset_bits = bits_to_address(setting.y_length)
        return range(offset_bits, offset_bits + setting.windows.last_start.bit_length() + 1)

    @property
    def period(self) -> int:
        """The pattern's length."""
        return self.setting.y_length

    @property
    def offset_bits(self) -> int:
        return bits_to_address(self.period)

    @property
    def starts_in_a_row(self) -> int:
        """The last row may have fewer."""
        return (self.setting.windows.last_start >> (self.bits - self.offset_bits)) + 1

    @property
    def rows(self) -> int:
        return self.setting.windows.last_start // self.starts_in_a_row + 1

    @property
    def row_length(self) -> int:
        """The symbols that the windows of a row cover."""
        return self.starts_in_a_row + self.period - 1

    @property
    def has_several_starts(self) -> bool:
        return self.starts_in_a_row > self.period

    def value_of(self, x_start: int, y_start: int = 0) -> int:
        row, place = divmod(x_start, self.starts_in_a_row)
        return (row << self.offset_bits) + place % self.period

    def starts(self, value: int) -> range:
        row, offset = divmod(value, 1 << self.offset_bits)
        if offset >= self.period:
            return range(0)
        in_row = self.setting.windows.starts[row * self.starts_in_a_row :][: self.starts_in_a_row]
        return in_row[offset :: self.period]

    def meaning(self) -> list[str]:
        modulus = 1 << self.offset_bits
        m = self.period
        size = self.starts_in_a_row
        return [
            f"For a value s of index, let o = s mod {modulus} and a = s div {modulus}.",
            f"It is marked if o < {m} and a match starts at position {size} a + o + {m} j of x,",
            f"for some j >= 0 with o + {m} j < {size}. Positions count from 0.",
        ]
