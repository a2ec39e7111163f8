"""Turns a condition on classical bits into the values of those bits for which it holds."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from fsmc.reader.gates import Controls, Malformed

# Cases that exclude each other. Each gives the values of some bits.
Conditions = Iterable[Controls]
# A condition is split into a case for each value of its bits, so it may read only so many.
MAX_BITS = 10
# A register differs from a number in one case for each of its bits, so it may have only so many.
MAX_DIFFERING_BITS = 1024


class NeedsBit(Malformed):
    """A condition reads a bit to which the case at hand gives no value."""

    def __init__(self, bit: int) -> None:
        super().__init__("a bit stands where a constant is needed")
        self.bit = bit


def split_into_cases(holds_in: Callable[[Controls], object]) -> tuple[Conditions, Conditions]:
    """The cases in which a condition holds, and those in which it does not."""
    when_true: list[Controls] = []
    when_false: list[Controls] = []
    waiting: list[Controls] = [()]
    while waiting:
        case = waiting.pop()
        try:
            holds = holds_in(case)
        except NeedsBit as needed:
            if len(case) == MAX_BITS:
                raise Malformed(
                    f"a condition may read at most {MAX_BITS} bits, unless it only compares "
                    "a register with a number by == or !="
                ) from None
            waiting += [(*case, (needed.bit, value)) for value in (0, 1)]
        else:
            (when_true if holds else when_false).append(case)
    return when_true, when_false


def compare(bits: Sequence[int], value: int) -> tuple[Conditions, Conditions]:
    """The cases in which the bits, lowest first, spell a number, and those in which they don't."""
    if not 0 <= value < 1 << len(bits):
        return [], [()]
    equal = tuple((bit, (value >> place) & 1) for place, bit in enumerate(bits))
    return [equal], _Differences(equal)


class _Differences:
    """A case for each bit that could be the first to differ. They are made only for an `else`."""

    def __init__(self, equal: Controls) -> None:
        self.equal = equal

    def __iter__(self) -> Iterator[Controls]:
        if len(self.equal) > MAX_DIFFERING_BITS:
            raise Malformed(f"!= and else take a register of at most {MAX_DIFFERING_BITS:,} bits")
        for place, (bit, value) in enumerate(self.equal):
            yield (*self.equal[:place], (bit, 1 - value))


def both(ours: Conditions, theirs: Conditions) -> Iterator[Controls]:
    """The cases in which one case of each list holds."""
    for one in ours:
        for other in theirs:
            joined = tuple(dict.fromkeys(one + other))
            contradicts_itself = len(dict(joined)) < len(joined)
            if not contradicts_itself:
                yield joined
