"""A circuit's costs."""

from dataclasses import dataclass, field

from fsmc.emit.counts import T_GATES, TOFFOLIS, count_gates, total_of
from fsmc.emit.layers import Statement, is_grover_loop, layers_in, up_to_one_iteration
from fsmc.ir.stages import Stage
from fsmc.json_objects import Entry, JsonObject
from fsmc.pipeline.lowered import Lowered
from fsmc.progress import Task


@dataclass(frozen=True, eq=False, repr=False)
class Stats(JsonObject):
    """The costs of the file, with its loops unrolled and without the measurement of `answer`.

    Attributes:
        qubits: all that are declared.
        workspace: the ancillas, which are all qubits outside the interface registers.
        gates, depth: as Qiskit's `size()` and `depth()` give them.
        toffoli_count, toffoli_depth: of `ccx` and `cswap`, so 0 in Clifford+T.
        t_count, t_depth: of `t` and `tdg`, so 0 unless in Clifford+T.
        counts: the gates by their standard names.
        measurements: those that clear an ancilla, so 0 unless `uncompute` is "measure".
        rounds: the Grover iterations of a whole search, or None.
        index_bits: the size of a search's index, or None.
        parts: for each stage that has gates, its `gates`, `toffoli_count`, `t_count` and `counts`.
            They add up to the totals.
    """

    qubits: int
    workspace: int
    gates: int
    depth: int
    toffoli_count: int
    toffoli_depth: int
    t_count: int
    t_depth: int
    counts: dict[str, int]
    measurements: int = 0
    rounds: int | None = None
    index_bits: int | None = None
    parts: dict[str, Entry] = field(default_factory=dict)


def measure(compilation: Lowered) -> Stats:
    from fsmc.emit.depth import depths  # It imports NumPy, which is slow.

    program = compilation.program
    statements = compilation.statements
    counts = count_gates(statements, compilation.rewrites)
    toffolis = total_of(counts, TOFFOLIS)
    t_gates = total_of(counts, T_GATES)
    task = Task("measuring depth", _work_of_the_depth(statements))
    # A gate set has Toffolis or T gates and never both, so one depth serves for either.
    depth, non_clifford_depth = depths(
        program,
        statements,
        compilation.rewrites,
        counted=[TOFFOLIS | T_GATES],
        advance=task.advance,
    )
    return Stats(
        qubits=program.qubits,
        workspace=program.ancillas,
        gates=counts.total(),
        depth=depth,
        toffoli_count=toffolis,
        toffoli_depth=non_clifford_depth if toffolis else 0,
        t_count=t_gates,
        t_depth=non_clifford_depth if t_gates else 0,
        counts=dict(sorted(counts.items())),
        measurements=counts["measure"],
        rounds=compilation.rounds,
        index_bits=compilation.index_bits,
        parts=_parts(compilation),
    )


def _parts(compilation: Lowered) -> dict[str, Entry]:
    parts = {}
    for stage in Stage:
        if counts := count_gates(compilation.statements_of(stage), compilation.rewrites):
            parts[stage.value] = Entry(
                gates=counts.total(),
                toffoli_count=total_of(counts, TOFFOLIS),
                t_count=total_of(counts, T_GATES),
                counts=dict(sorted(counts.items())),
            )
    return parts


def _work_of_the_depth(statements: list[Statement]) -> int:
    """An estimate for the progress report. A search's depth settles in about three iterations."""
    layers = layers_in(up_to_one_iteration(statements))
    gates = sum(layer.width * passes for layer, passes in layers)
    return 3 * gates if any(map(is_grover_loop, statements)) else gates
