"""Picks the patterns to run a whole search on, if its table is too long to try every window.

With the Hadamards left out, the gates can run on many patterns and indices at once. A correct file
then treats all matches alike. This only picks inputs. The verdict comes from running the real file.
"""

from collections.abc import Iterable, Iterator

import numpy as np

from fsmc.checker.engines.bits import as_signals
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.subject import Subject
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import INDEX_H, Netlist, as_integers, as_rows
from fsmc.simulator.signals import as_numbers, parallel_logic

MOST_FROM_A_BATCH = 3


def suspects(subject: Subject, netlist: Netlist, batches: Iterable[Cases]) -> Iterator[Cases]:
    """From each batch, a few matches whose phase or result is unlike that of most."""
    with_index_as_input = subject.with_index_as_input()
    for cases in batches:
        state = as_signals(cases.before(with_index_as_input), netlist.wires)
        run = Run(netlist, parallel_logic(cases.size), state, outcome=lambda measurement: 0)
        for part in netlist.parts:
            rows = as_rows(part.operations)
            run.through(as_integers(rows[rows[:, 0] != INDEX_H].tobytes()))
        result = [state[qubit] for qubit in subject.final.get("result", ())]
        seen = as_numbers(run.phase() + result, cases.size)
        matches = cases.truths(subject)
        usual = np.bincount(seen[matches], minlength=1).argmax()
        unusual = np.flatnonzero(matches & (seen != usual))
        if len(unusual):
            yield cases.take(unusual[:MOST_FROM_A_BATCH])
