"""The costs of a golden file and of the circuit that is to replace it, as `Stats` has them."""

from collections import Counter

from fsmc.emit.counts import T_GATES, TOFFOLIS, total_of
from fsmc.emit.depth import depths
from fsmc.errors import FsmError
from fsmc.json_objects import Entry
from fsmc.pipeline.compilation import Compilation

# Loops may stand for more gates than can be followed one by one.
MOST_FOLLOWED = 20_000_000


def figures_of_circuit(compilation: Compilation) -> Entry:
    [depth] = depths(compilation.program, compilation.statements, compilation.rewrites, counted=[])
    return _figures(compilation.program.qubits, compilation.counts_written(unrolled=True), depth)


def figures_of_file(name: str) -> Entry:
    """They are all None if the file is damaged."""
    # These import the OpenQASM parser, which a file that is the same does not need.
    from fsmc.reader.costs import counts_and_depth
    from fsmc.reader.loading import from_file

    try:
        gates = from_file(name).gates
    except FsmError:
        return Entry(dict.fromkeys(_figures(0, Counter(), 0)))
    return _figures(gates.qubits, *counts_and_depth(gates, most_followed=MOST_FOLLOWED))


def _figures(qubits: int, counts: Counter[str], depth: int | None) -> Entry:
    return Entry(
        qubits=qubits,
        gates=counts.total(),
        depth=depth,
        toffoli_count=total_of(counts, TOFFOLIS),
        t_count=total_of(counts, T_GATES),
    )
