"""Grover's search, when the number of marked values is not known."""

import math
from collections.abc import Callable

from fsmc.algorithms.device import Device
from fsmc.problem.instance import Instance
from fsmc.progress import stage

# The bound on a shot's rounds grows by this factor, as in Boyer, Brassard, Hoyer and Tapp.
GROWTH = 6 / 5
# Shots at the full bound before a search gives up. docs/searches.md derives the chance of a miss.
LAST_SHOTS = 50


def schedule(values: int, choose: Callable[[int], int]) -> list[int]:
    """The rounds of each shot, for a search that does not know how many values are marked."""
    full = math.isqrt(values - 1) + 1
    rising = (GROWTH**step for step in range(math.ceil(math.log(full, GROWTH))))
    return [choose(math.ceil(bound)) for bound in (*rising, *[full] * LAST_SHOTS)]


def search(device: Device, instance: Instance, d: int | None) -> int | None:
    """A marked value of the index, or None."""
    asked = Instance(instance.problem, instance.x, instance.y, d, alphabet=instance.alphabet)
    rounds = schedule(2**instance.index_bits, device.random.randrange)
    with stage(f"length {asked.window:,}"):
        return next((index for hit, index in device.shots(asked, rounds) if hit), None)
