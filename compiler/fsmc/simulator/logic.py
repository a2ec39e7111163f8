"""Runs a netlist over any Boolean algebra.

A signal is an int. To the bits engine it is one bit for each of many inputs; to the prover it
names a formula. Equal ints are equal signals, and 0 is false, in both.
"""

from array import array
from collections import Counter
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from fsmc.reader.gates import CCX, CSWAP, CX, MEASURE, SDG, SWAP, TDG, S, T, X, Z
from fsmc.simulator.lifting import Block, Monomial
from fsmc.simulator.netlist import BLOCK, ERASE, FAN, TOSS, Netlist

STRIDE = 1 << 16
# Phases are counted in eighths of a turn.
_EIGHTHS = {T: 1, S: 2, Z: 4, SDG: 6, TDG: 7}


class Logic(NamedTuple):
    """With `symbolic`, phases are added up last, so that a gate and its inverse cancel outright."""

    one: int
    xor: Callable[[int, int], int]
    both: Callable[[int, int], int]
    symbolic: bool = False


class Run:
    """One pass over operations, which updates `state`.

    `outcome` gives the signal of a measurement by its place, and is asked only where that matters.
    `leaks` gets what each measurement of a basis state read.
    """

    def __init__(
        self,
        netlist: Netlist,
        logic: Logic,
        state: list[int],
        outcome: Callable[[int], int],
        phased: bool = True,
    ) -> None:
        self.netlist = netlist
        self.logic = logic
        self.state = state
        self.outcome = outcome
        self.phased = phased
        self.leaks: list[int] = []
        self._measured = 0
        self._waiting: Counter[int] = Counter()
        self._total = [0, 0, 0]

    def all(self, advance: Callable[[int], None]) -> "Run":
        for operations, passes in self.netlist.parts:
            for _ in range(passes):
                self.through(operations, advance)
        return self

    def through(self, operations: "array[int]", advance: Callable[[int], None]) -> None:
        (one, xor, both, _), state = self.logic, self.state
        for start in range(0, len(operations), STRIDE):
            fields = iter(part := operations[start : start + STRIDE])
            for code, a, b, c in zip(fields, fields, fields, fields, strict=True):
                if code == CCX:
                    state[c] = xor(state[c], both(state[a], state[b]))
                elif code == CX:
                    state[c] = xor(state[c], state[b]) if state[c] else state[b]
                elif code == X:
                    state[c] = xor(state[c], one)
                elif code == CSWAP:
                    if change := both(state[a], xor(state[b], state[c])):
                        state[b], state[c] = xor(state[b], change), xor(state[c], change)
                elif code == FAN:
                    if control := state[c]:
                        for target in self.netlist.fans[b]:
                            state[target] = (
                                xor(state[target], control) if state[target] else control
                            )
                elif code >= BLOCK:
                    block = self.netlist.blocks[code - BLOCK]
                    wires = self.netlist.wide[c] if block.size > 3 else (a, b, c)[3 - block.size :]
                    self._block(block, wires)
                elif code == SWAP:
                    state[b], state[c] = state[c], state[b]
                elif code in _EIGHTHS:
                    self._turn(state[c], _EIGHTHS[code])
                else:
                    self._measure(code, a, b, c)
            advance(len(part) // 4)

    def _measure(self, code: int, a: int, b: int, c: int) -> None:
        """After an `h`, a qubit that held v reads as a free m, and the sign flips where m and v."""
        (_, xor, both, _), state = self.logic, self.state
        self._measured += 1
        if code == MEASURE:
            state[b] = state[c]
            self.leaks.append(state[c])
        elif code == TOSS:
            outcome = self.outcome(self._measured)
            self._turn(both(outcome, state[c]), 4)
            state[b] = state[c] = outcome
        else:
            assert code == ERASE
            if self.phased and (left := xor(state[c], both(state[a], state[b]))):
                self._turn(both(self.outcome(self._measured), left), 4)
            state[c] = 0

    def _block(self, block: Block, wires: tuple[int, ...]) -> None:
        (one, xor, both, symbolic), state = self.logic, self.state

        def product(bits: list[int], monomial: Monomial) -> int:
            factors = [bits[k] for k in monomial] or [one]
            return reduce(both, sorted(factors) if symbolic else factors)

        before = [state[wire] for wire in wires]
        for position, monomials in block.toggles:
            for monomial in monomials:
                state[wires[position]] = xor(state[wires[position]], product(before, monomial))
        if self.phased:
            # Either side gives the phase. More terms vanish on the side with more zeros, and a
            # block and its inverse agree on which that is.
            bits, polynomial = before, block.phase_before
            if symbolic and sorted(after := [state[wire] for wire in wires]) < sorted(before):
                bits, polynomial = after, block.phase_after
            for eighths, monomial in polynomial:
                self._turn(product(bits, monomial), eighths)

    def _turn(self, signal: int, eighths: int) -> None:
        if signal and self.phased:
            if self.logic.symbolic:
                self._waiting[signal] += eighths
            else:
                self._add(signal, eighths)

    def _add(self, signal: int, eighths: int) -> None:
        (_, xor, both, _), total = self.logic, self._total
        for power in range(3):
            carry = signal if eighths >> power & 1 else 0
            for k in range(power, 3):
                if carry:
                    total[k], carry = xor(total[k], carry), both(total[k], carry) if k < 2 else 0

    def phase(self) -> list[int]:
        """The three bits of the phase, in eighths of a turn."""
        while self._waiting:
            self._add(*self._waiting.popitem())
        return self._total
