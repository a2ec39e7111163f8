"""Many basis states at once: an integer for each wire, with a bit for each state."""

import operator
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.simulator.logic import Logic, Run
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes

Array = NDArray[Any]
# The phase for each number of eighths of a turn.
TURNS = np.exp(1j * np.pi / 4 * np.arange(8))


def parallel_logic(inputs: int) -> Logic:
    return Logic((1 << inputs) - 1, operator.xor, operator.and_)


def one_run(
    netlist: Netlist,
    outcomes: Outcomes,
    ones: Iterable[int] = (),
    advance: Callable[[int], None] = lambda _: None,
) -> list[int]:
    """The bit that each wire ends as, if only those in `ones` start at 1."""
    state = [0] * netlist.wires
    for wire in ones:
        state[wire] = 1
    return Run(netlist, parallel_logic(1), state, outcomes, phased=False).all(advance).state


def pack(bits: Array) -> list[int]:
    """Each column as an integer, whose lowest bit is the first row."""
    # np.packbits is slow along the first axis.
    packed = np.zeros((-(-len(bits) // 8), bits.shape[1]), np.uint8)
    for k in range(8):
        rows = bits[k::8].astype(np.uint8)
        packed[: len(rows)] |= rows << k
    return [int.from_bytes(column, "little") for column in packed.T.copy()]


def unpack(signal: int, size: int) -> Array:
    packed = np.frombuffer(signal.to_bytes(-(-size // 8), "little"), np.uint8)
    return np.unpackbits(packed, count=size, bitorder="little").astype(bool)


def as_numbers(signals: list[int], size: int) -> Array:
    """For each input, the number whose bits the signals are, the lowest first."""
    numbers = np.zeros(size, np.int32)
    for place, signal in enumerate(signals):
        if signal:
            numbers |= unpack(signal, size) * np.int32(1 << place)
    return numbers
