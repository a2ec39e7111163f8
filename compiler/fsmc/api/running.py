"""`fsmc.run`: the whole algorithm, which knows the strings only through shots of circuits."""

import bisect
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from fsmc.api.options import CHOICES
from fsmc.errors import FsmError, require_choice
from fsmc.problem.instance import Instance
from fsmc.progress import stage
from fsmc.record import Record

if TYPE_CHECKING:
    from fsmc.api.device import Device

# The bound on a shot's rounds grows by this factor, as in Boyer, Brassard, Hoyer and Tapp.
GROWTH = 6 / 5
# Shots at the full bound before a search gives up. docs/searches.md derives the chance of a miss.
LAST_SHOTS = 50


@dataclass(frozen=True, eq=False)
class Result(Record):
    """The result of `fsmc.run`, with the keys of `fsmc run --json`.

    Attributes:
        answer: whether anything was found.
        length: that of the window found, or 0.
        x_start, y_start: where it starts, from 0, or None. `y_start` is for "lcs".
        shots: how many circuits were sampled.
        rounds: the Grover rounds in them all.
        qubits: the width of the widest.
    """

    answer: bool
    length: int
    x_start: int | None
    y_start: int | None
    shots: int
    rounds: int
    qubits: int


class Window(NamedTuple):
    length: int
    x_start: int
    y_start: int | None = None


def run(
    instance: Instance,
    optimize: str = "toffoli",
    form: str = "circuit",
    gates: str = "toffoli",
    target: str = "portable",
    max_gates: int | None = None,
    *,
    uncompute: str = "unitary",
    seed: int = 0,
) -> Result:
    """Answer an instance by sampling its circuits, on the simulator.

    A search varies its rounds until a shot hits. With no `d`, it finds the longest window. It
    misses one with a probability under 10^-6, and never reports one that is not there.

    Args:
        optimize, form, gates, target, max_gates, uncompute: as for `compile`.
        seed: chooses the rounds and the outcomes.

    Raises:
        FsmError: for an open input, an oracle form, or a size that would exhaust memory.
    """
    from fsmc.api.device import Device

    if not isinstance(instance, Instance):
        raise FsmError(f"run takes an Instance, not {type(instance).__name__}")
    if instance.is_open:
        hint = "give the strings and d values; fsmc check tries a circuit with open inputs"
        raise FsmError("a run needs something to run on, so no input may be open", hint)
    if form != "circuit":
        raise FsmError(f"a run samples whole circuits, not the {form} form", "leave out --form")
    if not isinstance(seed, int) or seed < 0:
        raise FsmError("the seed must be a whole number, 0 or more")
    require_choice("value for target:", target, CHOICES["target"])
    options = {"optimize": optimize, "gates": gates, "target": target, "uncompute": uncompute}
    device = Device(options, max_gates, seed)
    found = _PROCEDURES.get(instance.problem, _at_a_position)(device, instance)
    length, x_start, y_start = found or (0, None, None)
    cost = device.shots_taken, device.rounds, device.qubits
    return Result(found is not None, length, x_start, y_start, *cost)


def schedule(values: int, choose: Callable[[int], int]) -> list[int]:
    """The rounds of each shot, for a search that does not know how many values are marked."""
    full = math.isqrt(values - 1) + 1
    rising = (GROWTH**step for step in range(math.ceil(math.log(full, GROWTH))))
    return [choose(math.ceil(bound)) for bound in (*rising, *[full] * LAST_SHOTS)]


def _search(device: "Device", instance: Instance, d: int | None) -> int | None:
    """A marked value of the index, or None."""
    asked = Instance(instance.problem, instance.x, instance.y, d, alphabet=instance.alphabet)
    rounds = schedule(2**instance.index_bits, device.random.randrange)
    with stage(f"length {asked.window:,}"):
        return next((index for hit, index in device.shots(asked, rounds) if hit), None)


def _longest(lengths: range, attempt: Callable[[int], Window | None]) -> Window | None:
    """The longest window, where having one of `lengths` means having all the shorter ones.

    An attempt may bring a longer window than it was asked for. That may well be the longest, so
    the very next length is tried before those left are halved, though not too often.
    """
    best, low, high = None, 0, len(lengths)
    lucky, guesses = False, len(lengths).bit_length()
    while low < high:
        at = (low + high) // 2
        if high == len(lengths):  # until one fails, the lengths double
            at = min(2 * low, high - 1)
        elif lucky and guesses:
            at, guesses = low, guesses - 1
        if found := attempt(lengths[at]):
            best, lucky = found, found.length > lengths[at]
            low = bisect.bisect(lengths, found.length)
        else:
            high = at
    return best


def _at_a_position(device: "Device", instance: Instance) -> Window | None:
    return Window(instance.window or 0, instance.start) if device.answer(instance) else None


def _anywhere(device: "Device", instance: Instance) -> Window | None:
    if not device.answer(instance):
        return None
    d = instance.window or 0
    return Window(d, _Diagonal(device, instance, 0, 0).locate(d))


def _pattern(device: "Device", instance: Instance) -> Window | None:
    index = _search(device, instance, None)
    return None if index is None else Window(instance.sizes[1], index)


def _palindrome(device: "Device", instance: Instance) -> Window | None:
    def attempt(d: int) -> Window | None:
        index = _search(device, instance, d)
        return None if index is None else Window(d, index)

    if instance.window:
        return attempt(instance.window)
    # A palindrome holds shorter ones only of its own parity.
    odd = _longest(range(1, instance.n + 1, 2), attempt)
    return _longest(range(odd.length + 1 if odd else 2, instance.n + 1, 2), attempt) or odd


def _common_substring(device: "Device", instance: Instance) -> Window | None:
    diagonals: dict[int, _Diagonal] = {}

    def attempt(d: int) -> Window | None:
        if (index := _search(device, instance, d)) is None:
            return None
        # The index gives i - j only modulo 2^k, which leaves two ways to align the strings.
        for i, j in ((index, 0), (0, 2**instance.index_bits - index)):
            if (diagonal := _Diagonal(device, instance, i, j)).shares(d):
                length = d if instance.window else diagonal.longest(d)
                diagonals[length] = diagonal
                return Window(length, i, j)
        return None

    lengths = range(instance.window or 1, (instance.window or min(instance.sizes)) + 1)
    if not (found := _longest(lengths, attempt)):
        return None
    start = diagonals[found.length].locate(found.length)
    return Window(found.length, found.x_start + start, (found.y_start or 0) + start)


class _Diagonal:
    """x from i on against y from j on, asked about with `sfsc` circuits."""

    def __init__(self, device: "Device", instance: Instance, i: int, j: int) -> None:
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
        found = _longest(lengths, lambda length: Window(length, 0) if self.shares(length) else None)
        return found.length if found else d

    def locate(self, d: int) -> int:
        """Where the first shared window of d starts, given that there is one."""
        low, high = 0, len(self.x) - d
        while low < high:
            middle = (low + high) // 2
            low, high = (low, middle) if self.shares(d, low, middle + d) else (middle + 1, high)
        return low


_PROCEDURES = {"sfsc": _anywhere, "find": _pattern, "lps": _palindrome, "lcs": _common_substring}
