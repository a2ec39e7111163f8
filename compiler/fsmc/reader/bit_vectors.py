"""Classical values of a fixed width: `bit[n]` and `uint[n]`. Bits that leave them are dropped."""

from collections.abc import Callable, Sequence
from typing import Any, Self

from fsmc.reader.gates import Malformed


class BitVector(int):
    """Wherever its width does not matter, it is the unsigned number that its bits spell."""

    width: int

    def __new__(cls, value: int, *, width: int) -> Self:
        vector = super().__new__(cls, value % (1 << width))
        vector.width = width
        return vector

    def signed(self) -> int:
        """Its value in two's complement."""
        is_negative = self >> (self.width - 1)
        return self - (1 << self.width) if is_negative else int(self)


def of_bits(bits: Sequence[int]) -> BitVector:
    """The lowest bit comes first."""
    return BitVector(sum(bit << place for place, bit in enumerate(bits)), width=len(bits))


def with_width(value: object, *, needed_by: str) -> BitVector:
    if isinstance(value, bool):
        return BitVector(value, width=1)
    if not isinstance(value, BitVector):
        raise Malformed(f"{needed_by} needs bits or a uint[n], whose width is known")
    return value


def inverted(value: object) -> BitVector:
    vector = with_width(value, needed_by="~")
    return BitVector(~vector, width=vector.width)


def rotated_left(value: object, distance: int) -> BitVector:
    vector = with_width(value, needed_by="a rotation")
    distance %= vector.width
    return BitVector(vector << distance | vector >> (vector.width - distance), width=vector.width)


def shifted_left(value: Any, distance: int) -> Any:
    if isinstance(value, BitVector):
        return BitVector(value << min(distance, value.width), width=value.width)
    return value << min(distance, 65)  # Any longer shift overflows just the same.


def shifted_right(value: Any, distance: int) -> Any:
    if isinstance(value, BitVector):
        return BitVector(value >> distance, width=value.width)
    return value >> distance


def bitwise(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """The result keeps its operands' width, unless an integer beside them takes it past that."""

    def apply(a: Any, b: Any) -> Any:
        result = operation(a, b)
        width = max(getattr(a, "width", 0), getattr(b, "width", 0))
        if width and 0 <= result < 1 << width:
            return BitVector(result, width=width)
        return result

    return apply


def arithmetic(operation: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """Toolchains differ on whether two narrow operands wrap around, so an overflow is refused."""

    def apply(a: Any, b: Any) -> Any:
        result = operation(a, b)
        if isinstance(a, BitVector) and isinstance(b, BitVector):
            width = max(a.width, b.width)
            if not 0 <= result < 1 << width:
                raise Malformed(f"{result} overflows {width} bits; cast to a wider type first")
        return result

    return apply
