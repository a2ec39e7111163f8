"""A circuit's costs."""

from dataclasses import dataclass

from fsmc.emit.counts import T_GATES, TOFFOLIS, count_gates
from fsmc.emit.layers import Statement, is_rounds, one_round, weighted
from fsmc.ir.program import INTERFACE, Program
from fsmc.progress import Task
from fsmc.record import Record


@dataclass(frozen=True, eq=False)
class Stats(Record):
    """The costs of the circuit that `to_qiskit` gives, without the measurement of `answer`.

    Attributes:
        qubits: all that are declared.
        workspace: those outside `str_x`, `str_y`, `len_d`, `index`, `result` and `control`.
        gates, depth: as Qiskit's `size()` and `depth()` give them.
        toffoli_count, toffoli_depth: of `ccx` and `cswap`, so 0 in Clifford+T.
        t_count, t_depth: of `t` and `tdg`, so 0 unless in Clifford+T.
        counts: the gates by name.
        measurements: those that undo an AND, so 0 unless `uncompute` is "measure".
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


def measure(program: Program, statements: list[Statement], tables: tuple[str, ...]) -> Stats:
    from fsmc.emit.depth import depth

    counts = count_gates(statements, *tables)
    toffolis, ts = (sum(counts[name] for name in names) for names in (TOFFOLIS, T_GATES))
    each_pass = sum(layer.lanes * passes for layer, passes in weighted(one_round(statements)))
    # A search's depth settles after about three walks of its round.
    each_pass *= 3 if any(map(is_rounds, statements)) else 1
    task = Task("measuring depth", each_pass * (1 + bool(toffolis) + bool(ts)))

    def longest(counted: frozenset[str] | None) -> int:
        return depth(program, statements, tables, counted, task.advance)

    return Stats(
        qubits=program.qubits,
        workspace=sum(r.size for r in program.registers if r.name not in INTERFACE),
        gates=counts.total(),
        depth=longest(None),
        toffoli_count=toffolis,
        toffoli_depth=longest(TOFFOLIS) if toffolis else 0,
        t_count=ts,
        t_depth=longest(T_GATES) if ts else 0,
        counts=dict(sorted(counts.items())),
        measurements=counts["measure"],
    )
