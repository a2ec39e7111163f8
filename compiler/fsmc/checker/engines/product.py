"""The product engine: what a nearly product state shows of each input."""

from collections.abc import Callable

import numpy as np

from fsmc.checker.inputs.cases import Cases, as_table
from fsmc.checker.interface import Subject
from fsmc.checker.rules.forms import WRONG, Seen
from fsmc.simulator.clusters import MAX_LOST
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.product import Step, run
from fsmc.simulator.signals import Array


def simulate(
    subject: Subject,
    plan: list[Step],
    advance: Callable[[int], None],
    cases: Cases,
    truths: Array,
    outcomes: Outcomes,
) -> Seen:
    inputs, qubits = cases.size, subject.gates.qubits
    start = as_table(cases.before(subject), qubits, inputs)
    state, leaked = run(plan, start, outcomes, advance)
    miss, culprit, phase = np.full(inputs, np.nan), np.full(inputs, -1), np.zeros(inputs, complex)
    if not len(state.owner) or state.lost > MAX_LOST:
        return Seen(miss, culprit, phase, leaked)
    wanted = as_table(cases.after(subject, truths), qubits, inputs)
    norms = state.total(inputs)
    # The terms of an input may cancel, if the outcomes that it was given cannot happen.
    norms[norms < 1e-6 * np.bincount(state.owner, abs(state.scale) ** 2, inputs) + 1e-300] = np.nan
    if subject.form == "circuit":
        assert subject.result is not None
        miss = state.total(inputs, subject.result, ~wanted[subject.result, state.owner]) / norms
        return Seen(miss, np.full(inputs, subject.result), phase, leaked)
    phase = state.amplitude(wanted) * norms**-0.5
    miss = 1 - abs(phase) ** 2
    # The chance of these outcomes must not depend on the input either.
    leaked |= abs(norms / norms[np.isfinite(norms).argmax()] - 1) > WRONG
    if (miss > WRONG).any():
        lanes = np.arange(len(state.owner))
        for qubit in [*reversed(range(qubits)), *subject.final.get("result", ())]:
            chance = state.chances(qubit)[1 - wanted[qubit, state.owner], lanes]
            culprit[state.owner[chance > 0.5]] = qubit
    return Seen(miss, culprit, phase, leaked)
