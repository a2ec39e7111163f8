"""The bits engine: an integer for each qubit, with a bit for each input."""

import operator
from collections.abc import Callable

import numpy as np

from fsmc.checker.cases import Array, Cases, Settings
from fsmc.checker.engines.logic import Logic, Run
from fsmc.checker.engines.netlist import Netlist
from fsmc.checker.interface import Subject
from fsmc.checker.judging import Outcomes, Seen

# The phase for each number of eighths of a turn.
TURNS = np.exp(1j * np.pi / 4 * np.arange(8))


def parallel_logic(inputs: int) -> Logic:
    return Logic((1 << inputs) - 1, operator.xor, operator.and_)


def simulate(
    subject: Subject,
    netlist: Netlist,
    advance: Callable[[int], None],
    cases: Cases,
    truths: Array,
    outcomes: Outcomes,
) -> Seen:
    size, logic = cases.size, parallel_logic(cases.size)
    state = as_signals(cases.before(subject), netlist.wires)
    run = Run(netlist, logic, state, lambda at: logic.one * outcomes(at), subject.form != "circuit")
    run.all(advance)

    wanted = as_signals(cases.after(subject, truths), subject.gates.qubits)
    promised = [*subject.final.get("result", ())]
    promised += range(subject.gates.qubits * (subject.form != "circuit"))
    culprit, wrong = np.full(size, -1), 0
    for qubit in promised:
        if state[qubit] != wanted[qubit] and (more := (state[qubit] ^ wanted[qubit]) & ~wrong):
            culprit[unpack(more, size)] = qubit
            wrong |= more
    leaked = 0
    for signal in run.leaks:
        leaked |= signal ^ logic.one * (signal & 1)
    phase = TURNS[as_numbers(run.phase(), size)]
    return Seen((culprit >= 0).astype(float), culprit, phase, unpack(leaked, size))


def from_zero(
    netlist: Netlist, outcomes: Outcomes, advance: Callable[[int], None] = lambda _: None
) -> list[int]:
    """The bit that each wire ends as, in a circuit with no open input."""
    state = [0] * netlist.wires
    return Run(netlist, parallel_logic(1), state, outcomes, phased=False).all(advance).state


def as_signals(settings: Settings, wires: int) -> list[int]:
    state = [0] * wires
    for qubits, bits in settings:
        for qubit, signal in zip(qubits, pack(bits), strict=True):
            state[qubit] = signal
    return state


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
    numbers = np.zeros(size, np.intp)
    for place, signal in enumerate(signals):
        numbers[unpack(signal, size)] |= 1 << place
    return numbers
