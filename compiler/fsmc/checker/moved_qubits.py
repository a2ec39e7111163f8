"""Finds out whether an oracle that failed is right, except for where its qubits end.

A toolchain that routes a circuit, or that takes its swaps for renamings, leaves it so.
"""

from collections import defaultdict

import numpy as np

from fsmc.checker.engines.choice import simulate
from fsmc.checker.engines.trials import Trials
from fsmc.checker.inputs.cases import as_table
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.layout import Places

# On so many inputs, two qubits hardly ever have all the same values by chance.
_INPUTS = 256


def suggested_layout(trials: Trials, engine: str, name: str) -> dict[str, Places] | None:
    """A layout with which the file passes on that engine, in the file's own numbers of qubits."""
    subject = trials.subject
    final = _where_the_inputs_end(trials)
    if final is None:
        return None
    moved = Trials(subject._replace(final=final), seed=trials.seed, text=trials.text)
    if not simulate(moved, engine, name).ok:
        return None
    in_file = subject.gates.number_in_file
    return {
        end: {register: list(map(in_file, qubits)) for register, qubits in places.items()}
        for end, places in (("initial", subject.initial), ("final", final))
    }


def _where_the_inputs_end(trials: Trials) -> Places | None:
    """For each qubit of the interface, one that ends with its values. None if none has moved."""
    subject = trials.subject
    cases = next(iter(Samples(subject, trials.seed, most=_INPUTS)))
    found = trials.final_bits(cases)
    if found is None:
        return None
    after = cases.after(subject, cases.truths(subject))
    expected = as_table(after, qubits=subject.gates.qubits, inputs=cases.size)
    misplaced = np.flatnonzero((found != expected).any(axis=1)).tolist()
    holders = defaultdict(list)
    for qubit in misplaced:
        holders[found[qubit].tobytes()].append(qubit)
    moves = {}
    for qubit in misplaced:
        with_its_values = holders[expected[qubit].tobytes()]
        if not with_its_values:
            return None
        moves[qubit] = with_its_values.pop()
    if not moves:
        return None
    return {
        register: [moves.get(qubit, qubit) for qubit in qubits]
        for register, qubits in subject.final.items()
    }
