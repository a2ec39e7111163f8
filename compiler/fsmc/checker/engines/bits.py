"""The bits engine: an integer for each qubit, with a bit for each input."""

import operator
from collections.abc import Callable

import numpy as np

from fsmc.checker.cases import Array, Cases, Failure, failure
from fsmc.checker.engines.logic import Logic, judge
from fsmc.checker.interface import Subject


def parallel_logic(inputs: int) -> Logic:
    return Logic((1 << inputs) - 1, operator.xor, operator.and_)


def simulate(
    subject: Subject, cases: Cases, advance: Callable[[int], None] = lambda gates: None
) -> tuple[bool, Failure | None]:
    """The circuit's answer on the first of `cases`, and a failure if it has one on any."""
    state = [0] * subject.netlist.qubits
    for qubits, bits in cases.settings(subject):
        for qubit, signal in zip(qubits, _signals(bits), strict=True):
            state[qubit] = signal
    [truth] = _signals(cases.truths(subject.instance)[:, None])
    outcome = judge(subject, parallel_logic(cases.size), state, truth, advance)
    answer = bool(outcome.answer & 1)
    if not outcome.faults:
        return answer, None
    signal, kind, culprit = outcome.faults[0]
    row = (signal & -signal).bit_length() - 1
    return answer, failure(subject, cases.take([row]), kind, culprit)


def _signals(bits: Array) -> list[int]:
    """Each column as an integer, whose lowest bit is the first row."""
    # np.packbits is slow along the first axis.
    packed = np.zeros((-(-len(bits) // 8), bits.shape[1]), np.uint8)
    for k in range(8):
        rows = bits[k::8].astype(np.uint8)
        packed[: len(rows)] |= rows << k
    return [int.from_bytes(column, "little") for column in packed.T.copy()]
