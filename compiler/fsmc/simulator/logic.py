"""Runs a netlist over any Boolean algebra.

A signal is an int. For the bits engine it holds a bit for each of many inputs, and for the prover
it names a formula. In both, equal ints are equal signals, and 0 is false.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

from fsmc.progress import Advance, no_progress
from fsmc.reader.gates import CCX, CSWAP, CX, MEASURE, SDG, SWAP, TDG, S, T, X, Z
from fsmc.simulator.lifting import Block, Monomial
from fsmc.simulator.netlist import BLOCK, FAN_OUT, MEASURE_X, UNCOMPUTE_AND, Netlist, as_integers

# Progress is reported after this many integers of operations.
_CHUNK = 1 << 16
# Phases are counted in eighths of a turn, in three bits.
_EIGHTHS = {T: 1, S: 2, Z: 4, SDG: 6, TDG: 7}
_HALF_TURN = 4
_PHASE_BITS = 3


class Logic(NamedTuple):
    """A Boolean algebra. `both` is its AND.

    If it `is_symbolic`, phases are added up last, so that a gate and its inverse cancel outright.
    """

    true: int
    xor: Callable[[int, int], int]
    both: Callable[[int, int], int]
    is_symbolic: bool = False

    def constant(self, bit: int) -> int:
        return self.true if bit else 0


class Run:
    """One pass over some operations. It updates `state`, which has a signal for each wire.

    Args:
        outcome: gives the signal of a random measurement, by its number. It is asked only where the
            outcome matters.

    Attributes:
        measured_values: what each measurement of a basis state read.
    """

    def __init__(
        self,
        netlist: Netlist,
        logic: Logic,
        state: list[int],
        *,
        outcome: Callable[[int], int],
        tracks_phase: bool = True,
    ) -> None:
        self.netlist = netlist
        self.logic = logic
        self.state = state
        self.outcome = outcome
        self.tracks_phase = tracks_phase
        self.measured_values: list[int] = []
        self._measurements = 0
        self._eighths_by_signal: Counter[int] = Counter()
        self._phase = [0] * _PHASE_BITS

    def all(self, advance: Advance = no_progress) -> None:
        for part in self.netlist.parts:
            for _ in range(part.passes):
                self.through(as_integers(part.operations), advance)

    def through(self, operations: Sequence[int], advance: Advance = no_progress) -> None:
        """Most of a check's time is spent here, so the most frequent operations come first."""
        true, xor, both, _ = self.logic
        state = self.state
        for start in range(0, len(operations), _CHUNK):
            chunk = operations[start : start + _CHUNK]
            fields = iter(chunk)
            for code, a, b, c in zip(fields, fields, fields, fields, strict=True):
                if code == CX:
                    # Into a zero, the control's own int is shared, which saves a copy.
                    if control := state[b]:
                        state[c] = xor(state[c], control) if state[c] else control
                elif code == FAN_OUT:
                    if control := state[c]:
                        for target in self.netlist.fan_out_targets[b]:
                            state[target] = (
                                xor(state[target], control) if state[target] else control
                            )
                elif code == CCX:
                    state[c] = xor(state[c], both(state[a], state[b]))
                elif code == X:
                    state[c] = xor(state[c], true)
                elif code == CSWAP:
                    if change := both(state[a], xor(state[b], state[c])):
                        state[b] = xor(state[b], change)
                        state[c] = xor(state[c], change)
                elif code >= BLOCK:
                    block = self.netlist.blocks[code - BLOCK]
                    if block.size > 3:
                        self._apply_block(block, self.netlist.wide_operands[c])
                    else:
                        self._apply_block(block, (a, b, c)[3 - block.size :])
                elif code == SWAP:
                    state[b], state[c] = state[c], state[b]
                elif code in _EIGHTHS:
                    self._turn(state[c], _EIGHTHS[code])
                else:
                    self._measure(code, a, b, c)
            advance(len(chunk) // 4)

    def _measure(self, code: int, a: int, b: int, c: int) -> None:
        """In the X basis, the outcome is random. The phase flips if it and the qubit are 1."""
        _, xor, both, _ = self.logic
        state = self.state
        self._measurements += 1
        if code == MEASURE:
            state[b] = state[c]
            self.measured_values.append(state[c])
        elif code == MEASURE_X:
            outcome = self.outcome(self._measurements)
            self._turn(both(outcome, state[c]), _HALF_TURN)
            state[b] = outcome
            state[c] = outcome
        else:
            assert code == UNCOMPUTE_AND
            # The correction cancels that flip wherever the qubit did hold (a and b).
            if self.tracks_phase and (uncorrected := xor(state[c], both(state[a], state[b]))):
                self._turn(both(self.outcome(self._measurements), uncorrected), _HALF_TURN)
            state[c] = 0

    def _apply_block(self, block: Block, wires: tuple[int, ...]) -> None:
        state = self.state
        before = [state[wire] for wire in wires]
        for position, monomials in block.toggles:
            wire = wires[position]
            for monomial in monomials:
                state[wire] = self.logic.xor(state[wire], self._product(before, monomial))
        if not self.tracks_phase:
            return
        signals = before
        polynomial = block.phase_before
        if self.logic.is_symbolic:
            # Either side gives the phase. More terms vanish on the side with more zeros, and a
            # block and its inverse agree on which side that is.
            after = [state[wire] for wire in wires]
            if sorted(after) < sorted(before):
                signals = after
                polynomial = block.phase_after
        for eighths, monomial in polynomial:
            self._turn(self._product(signals, monomial), eighths)

    def _product(self, signals: list[int], monomial: Monomial) -> int:
        factors = [signals[position] for position in monomial] or [self.logic.true]
        if self.logic.is_symbolic:
            factors.sort()  # Equal products then become identical formulas.
        return reduce(self.logic.both, factors)

    def _turn(self, signal: int, eighths: int) -> None:
        """Add to the phase where the signal is true."""
        if not (signal and self.tracks_phase):
            return
        if self.logic.is_symbolic:
            self._eighths_by_signal[signal] += eighths
        else:
            self._add_to_phase(signal, eighths)

    def _add_to_phase(self, signal: int, eighths: int) -> None:
        _, xor, both, _ = self.logic
        phase = self._phase
        for power in range(_PHASE_BITS):
            carry = signal if (eighths >> power) & 1 else 0
            for bit in range(power, _PHASE_BITS):
                if not carry:
                    break
                old = phase[bit]
                phase[bit] = xor(old, carry)
                carry = both(old, carry) if bit + 1 < _PHASE_BITS else 0

    def phase(self) -> list[int]:
        """The three bits of the phase in eighths of a turn, lowest first."""
        while self._eighths_by_signal:
            self._add_to_phase(*self._eighths_by_signal.popitem())
        return self._phase
