"""Which inputs to try: all of them if they are few, or else a sample at the edge of matching.

Random strings almost never share a long window, so a circuit that always answers false would pass
on them. So the samples plant windows that just match and windows that just fail, at each position
in turn from the two ends on.
"""

import math
from collections.abc import Iterator

import numpy as np

from fsmc.checker.inputs.aligned import AlignedPlanter
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.codes import code_type, given_codes
from fsmc.checker.inputs.dice import Dice, Planting
from fsmc.checker.inputs.planting import ShiftedPlanter
from fsmc.checker.inputs.positions import Aim, PositionPlanter
from fsmc.checker.subject import Subject
from fsmc.problem.registers import CONTROL, RESULT, InterfaceRegister
from fsmc.problem.rule import Metric
from fsmc.simulator.signals import Array

# With at most this many inputs, all are tried. Otherwise the sample has from FEWEST to MOST.
ALL_UP_TO = 1 << 16
FEWEST = 4096
MOST = 16384
# With all strings given, every value of the index is tried, as long as those values times the
# qubits stay within this. A whole search is out of reach beyond it too.
MAX_SWEEP = 1 << 39
# Very long strings get fewer samples, so that there are at most this many symbols in all.
MAX_SYMBOLS = 1 << 30
# The bounds on one batch: the symbols in its strings, and the bits in its simulated state.
BATCH_SYMBOLS = 1 << 25
BATCH_BITS = 1 << 31

# The samples take these plans in turn.
_PLANS = (
    *(Planting.MATCH, Planting.SHORT, Planting.HOLE, Planting.WRAPPED),
    *(Planting.MATCH, Planting.SHORT, Planting.HOLE, Planting.NOTHING),
)


class Samples:
    """The inputs for a file, in batches. There are at most `most`.

    Attributes:
        count: how many there are.
        are_all: they are all the inputs that there are.
        batch_size: how many are in a batch. An engine may lower it.
    """

    def __init__(self, subject: Subject, seed: int, most: int | None = None) -> None:
        self.subject = subject
        self.instance = instance = subject.instance
        # A given string is one row that all inputs share, so only quantum inputs take room.
        symbols_held = max(self._input_lengths().values(), default=0)
        input_bits = sum(len(subject.initial[name]) for name in subject.inputs)
        most_enumerated = ALL_UP_TO
        if (
            not instance.has_inputs
            and subject.gates.qubits * subject.interface.index_values <= MAX_SWEEP
        ):
            most_enumerated = 2**input_bits
        symbols_held = max(symbols_held, subject.interface.index_bits, 1)
        most = min(most or MAX_SYMBOLS, max(64, MAX_SYMBOLS // symbols_held))
        self.are_all = 2 ** min(input_bits, 64) <= min(most, most_enumerated)
        self.count = 2**input_bits if self.are_all else min(self._enough(), MOST, most)
        self.batch_size = max(
            16, min(BATCH_SYMBOLS // symbols_held, BATCH_BITS // subject.gates.qubits)
        )
        self._given = given_codes(instance)
        is_shifted = instance.is_search or instance.rule.metric is Metric.LEVENSHTEIN
        tours_starts = not (is_shifted or instance.d_is_input)
        self.dice = Dice(
            instance, seed, draws_backgrounds=not self.are_all, tours_starts=tours_starts
        )
        planter: type[ShiftedPlanter | PositionPlanter | AlignedPlanter] = AlignedPlanter
        if is_shifted:
            planter = ShiftedPlanter
        elif instance.position_is_input:
            planter = PositionPlanter
        self._planter = planter(subject, self.dice, self._given)

    def _input_lengths(self) -> dict[str, int]:
        """The symbols of each input that is a string, by its key."""
        return {
            register.key: len(self.subject.initial[register.name])
            // register.symbol_width(self.instance)
            for register in self.subject.input_registers
            if register.symbol_width is not None
        }

    def _enough(self) -> int:
        """Each of the main plans gets one sample in four, and must visit every start and hole."""
        instance = self.instance
        places = instance.n
        if not instance.d_is_input:
            places = max(instance.windows.length, instance.n - instance.windows.length + 2)
        if instance.position_is_input:
            places *= len(Aim)
        return max(FEWEST, 4 * places)

    @property
    def batches(self) -> int:
        return math.ceil(self.count / self.batch_size)

    def __iter__(self) -> Iterator[Cases]:
        for start in range(0, self.count, self.batch_size):
            numbers = np.arange(start, min(start + self.batch_size, self.count))
            yield self._enumerated(numbers) if self.are_all else self._drawn(numbers)

    def _enumerated(self, numbers: Array) -> Cases:
        """The inputs with these numbers. Each register is a digit of the number."""
        subject = self.subject
        rows = len(numbers)
        columns = {
            key: np.broadcast_to(codes, (rows, len(codes)))
            for key, codes in zip("xy", self._given, strict=True)
            if codes is not None
        }
        for register in sorted(subject.input_registers, key=_place_in_number):
            if register.symbol_width is None:
                numbers, columns[register.key] = np.divmod(numbers, subject.values(register.name))
                continue
            width = register.symbol_width(self.instance)
            length = self._input_lengths()[register.key]
            codes = columns[register.key] = np.zeros((rows, length), code_type(self.instance))
            for column in codes.T:
                numbers, column[:] = np.divmod(numbers, 2**width)
        if subject.interface.controlled:
            columns["control"] ^= 1  # The first input is the reference, so it should do something.
        return Cases.of(subject, rows, **columns)

    def _drawn(self, numbers: Array) -> Cases:
        cases = self._planter.plant([_PLANS[number % len(_PLANS)] for number in numbers])
        if self.subject.interface.controlled:
            # Less can go wrong with the control at 0, so one sample in five has that. Five is
            # coprime to the number of plans, so every plan gets its turn.
            cases["control"][1::5] = 0
        return cases


def _place_in_number(register: InterfaceRegister) -> tuple[bool, bool]:
    """The single qubits change fastest, and the strings slowest."""
    return not register.is_number, register not in (CONTROL, RESULT)
