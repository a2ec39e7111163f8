"""Which patterns to run a whole search on, where its table is too long to try all its windows.

With the Hadamards left out, the gates run on many patterns and indices at once. A right file then
treats all matches alike. This only picks inputs: the verdict comes from running the file on them.
"""

from array import array
from collections.abc import Iterable, Iterator

import numpy as np

from fsmc.checker.engines.bits import as_signals
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.interface import Subject
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import MIX, Netlist
from fsmc.simulator.signals import as_numbers, parallel_logic

MOST = 3


def suspects(subject: Subject, netlist: Netlist, batches: Iterable[Cases]) -> Iterator[Cases]:
    """Of each batch, a few matches that come out unlike most."""
    probed = subject._replace(inputs=(*subject.inputs, "index"))
    for cases in batches:
        state = as_signals(cases.before(probed), netlist.wires)
        run = Run(netlist, parallel_logic(cases.size), state, lambda _: 0)
        for operations, _ in netlist.parts:
            rows = np.frombuffer(operations, np.intc).reshape(-1, 4)
            run.through(array("i", rows[rows[:, 0] != MIX].tobytes()), lambda _: None)
        result = [state[qubit] for qubit in subject.final.get("result", ())]
        seen, matches = as_numbers(run.phase() + result, cases.size), cases.truths(subject.instance)
        usual = np.bincount(seen[matches], minlength=1).argmax()
        if len(odd := np.flatnonzero(matches & (seen != usual))):
            yield cases.take(odd[:MOST])
