"""Runs a netlist over any Boolean algebra.

A signal is an int. To the bits engine it is one bit for each of many inputs; to the prover it
names a formula. Equal ints are equal signals, and 0 is false, in both.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import reduce
from typing import NamedTuple

from fsmc.checker.interface import Subject
from fsmc.reader.lifting import Block, Monomial
from fsmc.reader.netlist import CCX, CSWAP, CX, PHASE, SWAP, Netlist, X

STRIDE = 1 << 16


class Logic(NamedTuple):
    one: int
    xor: Callable[[int, int], int]
    both: Callable[[int, int], int]


class Outcome(NamedTuple):
    """`faults` holds a signal for each way to be wrong, with the qubit concerned, if any."""

    answer: int
    faults: list[tuple[int, str, int | None]]


def run(
    netlist: Netlist,
    logic: Logic,
    state: list[int],
    phased: bool,
    advance: Callable[[int], None],
) -> list[int]:
    """Update `state`, and return the three bits of the phase in eighths of a turn, if `phased`."""
    one, xor, both = logic
    # Signal to eighths. Adding up only at the end lets a gate and its inverse cancel outright.
    phases: Counter[int] = Counter()
    for start in range(0, len(netlist.operations), STRIDE):
        fields = iter(part := netlist.operations[start : start + STRIDE])
        for code, a, b, c in zip(fields, fields, fields, fields, strict=True):
            if code == CCX:
                state[c] = xor(state[c], both(state[a], state[b]))
            elif code == CX:
                state[c] = xor(state[c], state[b])
            elif code == X:
                state[c] = xor(state[c], one)
            elif code == CSWAP:
                change = both(state[a], xor(state[b], state[c]))
                state[b], state[c] = xor(state[b], change), xor(state[c], change)
            elif code == SWAP:
                state[b], state[c] = state[c], state[b]
            elif code == PHASE:
                if phased:
                    _turn(phases, state[c], b)
            else:
                block = netlist.blocks[b]
                members = netlist.block_qubits[c : c + block.size]
                bits = _block(block, logic, [state[q] for q in members], phases if phased else None)
                for qubit, bit in zip(members, bits, strict=True):
                    state[qubit] = bit
        advance(len(part) // 4)
    return _total(phases, logic)


def _block(block: Block, logic: Logic, before: list[int], phases: Counter[int] | None) -> list[int]:
    def product(bits: list[int], monomial: Monomial) -> int:
        return reduce(logic.both, [bits[k] for k in monomial]) if monomial else logic.one

    after = before.copy()
    for position, monomials in block.toggles:
        for monomial in monomials:
            after[position] = logic.xor(after[position], product(before, monomial))
    if phases is not None:
        # Either side gives the phase. More terms vanish on the side with more zeros.
        bits, polynomial = before, block.phase_before
        if after.count(0) > before.count(0):
            bits, polynomial = after, block.phase_after
        for eighths, monomial in polynomial:
            _turn(phases, product(bits, monomial), eighths)
    return after


def _turn(phases: Counter[int], signal: int, eighths: int) -> None:
    if signal:
        if total := (phases[signal] + eighths) % 8:
            phases[signal] = total
        else:
            del phases[signal]


def _total(phases: Counter[int], logic: Logic) -> list[int]:
    _, xor, both = logic
    total = [0, 0, 0]
    for signal, eighths in phases.items():
        carry = 0
        for k, bit in enumerate(total):
            added = signal if eighths >> k & 1 else 0
            half = xor(bit, added)
            total[k], carry = xor(half, carry), xor(both(bit, added), both(half, carry))
    return total


def judge(
    subject: Subject, logic: Logic, before: list[int], truth: int, advance: Callable[[int], None]
) -> Outcome:
    """Run the file from `before`, and hold what it does against `truth` and its form's promises."""
    after = before.copy()
    phase = run(subject.netlist, logic, after, subject.form != "circuit", advance)
    if subject.result is None:
        answer, phase[2] = phase[2], 0
    else:
        answer = logic.xor(before[subject.result], after[subject.result])

    def faults() -> Iterator[tuple[int, str, int | None]]:
        yield logic.xor(answer, truth), "answer", None
        if subject.form != "circuit":
            for qubit, (old, new) in enumerate(zip(before, after, strict=True)):
                if old != new and qubit != subject.result:
                    yield logic.xor(old, new), "qubit", qubit
            yield from ((bit, "phase", None) for bit in phase)

    return Outcome(answer, [fault for fault in faults() if fault[0]])
