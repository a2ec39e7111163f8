"""The bits engine: an integer for each qubit, with a bit for each input."""

from collections.abc import Callable

import numpy as np

from fsmc.checker.inputs.cases import Cases, Settings
from fsmc.checker.interface import Subject
from fsmc.checker.rules.forms import Seen
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import TURNS, Array, as_numbers, pack, parallel_logic, unpack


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


def as_signals(settings: Settings, wires: int) -> list[int]:
    state = [0] * wires
    for qubits, bits in settings:
        for qubit, signal in zip(qubits, pack(bits), strict=True):
            state[qubit] = signal
    return state
