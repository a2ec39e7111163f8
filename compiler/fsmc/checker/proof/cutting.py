"""Cuts a search or a round at the layers of Hadamards on its index."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from fsmc.checker.proof.limits import GaveUp
from fsmc.reader.gates import CONTROL, IF, GateList, H, each_gate, holds_a_qubit
from fsmc.reader.library import STDGATES, applied
from fsmc.simulator.netlist import INDEX_H, Netlist, Rows, as_rows

_NO_LAYERS = "its Hadamards on the index do not form layers, so it cannot be cut into rounds"


class CutPart(NamedTuple):
    """Operations with a layer of Hadamards between each two. They all run `passes` times."""

    between_layers: list[bytes]
    passes: int


def cut(netlist: Netlist) -> list[CutPart]:
    parts = []
    for operations, passes in netlist.parts:
        rows = as_rows(operations)
        between_layers = _cut_as_written(rows, netlist.index) or _cut_by_levels(rows, netlist)
        parts.append(CutPart(between_layers, passes))
    return parts


def _cut_as_written(rows: Rows, index: list[int]) -> list[bytes] | None:
    """None unless the Hadamards of each layer stand together."""
    hadamards = np.flatnonzero(rows[:, 0] == INDEX_H)
    if len(hadamards) % len(index):
        return None
    parts = []
    done = 0
    for layer in hadamards.reshape(-1, len(index)):
        if sorted(rows[layer[0] : layer[-1] + 1, 3].tolist()) != sorted(index):
            return None
        parts.append(rows[done : layer[0]].tobytes())
        done = layer[-1] + 1
    return [*parts, rows[done:].tobytes()]


def _cut_by_levels(rows: Rows, netlist: Netlist) -> list[bytes]:
    """A toolchain may write independent gates in any order. This keeps only the order on each wire.

    An operation's level is the number of layers that must come before it. Within a level, the
    operations are sorted by their depth, so that equal rounds come out equal.
    """
    index = set(netlist.index)
    level_and_depth: dict[int, tuple[int, int]] = defaultdict(lambda: (0, 0))
    by_level = defaultdict(list)
    for operation in rows.tolist():
        wires = netlist.wires_of(operation)
        level, depth = max((level_and_depth[wire] for wire in wires), default=(0, 0))
        if any(level_and_depth[wire][0] != level for wire in index.intersection(wires)):
            raise GaveUp(_NO_LAYERS)
        if operation[0] == INDEX_H:
            level_and_depth[wires[0]] = (level + 1, 0)
        else:
            level_and_depth.update(dict.fromkeys(wires, (level, depth + 1)))
            by_level[level].append((depth, operation))
    layers = {level_and_depth[qubit][0] for qubit in index}
    if len(layers) > 1:
        raise GaveUp(_NO_LAYERS)
    return [
        np.array([operation for _, operation in sorted(by_level[level])], np.intc).tobytes()
        for level in range(layers.pop() + 1)
    ]


def with_controlled_z(gates: GateList, index: list[int]) -> GateList | None:
    """Replace `h q`, a controlled X on q, and `h q` by the controlled Z that they are.

    Textbooks write the diffusion operator so, and those Hadamards belong to no layer. They show as
    a qubit that has more of them than another. It is None if no gate was replaced.
    """
    table = gates.table
    on_hadamards = table[(table[:, 0] == H) & np.isin(table[:, 3], index), 3]
    counts = {qubit: int((on_hadamards == qubit).sum()) for qubit in index}
    with_more = {qubit for qubit in index if counts[qubit] > min(counts.values())}
    if not with_more:
        return None
    gates = gates.copy_with_rows()
    table = gates.table
    identity = gates.kind(np.eye(1, dtype=complex))
    has_merged = False
    for start, stop, _ in gates.parts():
        for qubit in with_more:
            part = table[start:stop]
            touches = (holds_a_qubit(part) & (part == qubit)).any(axis=1)
            rows = (start + np.flatnonzero(touches)).tolist()
            for before, middle, after in zip(rows, rows[1:], rows[2:], strict=False):
                if not (_is_plain_h(table, before) and _is_plain_h(table, after)):
                    continue
                if (kind := _between_hadamards(gates, middle, qubit)) is not None:
                    table[middle, 0] = kind
                    table[[before, after]] = (identity, -1, -1, -1)
                    has_merged = True
    return gates if has_merged else None


def _has_prefix(table: Rows, row: int) -> bool:
    """Whether a control or a condition stands in front of the gate."""
    return row > 0 and table[row - 1, 0] in (CONTROL, IF)


def _is_plain_h(table: Rows, row: int) -> bool:
    return bool(table[row, 0] == H) and not _has_prefix(table, row)


def _between_hadamards(gates: GateList, row: int, qubit: int) -> int | None:
    """The kind of a controlled gate with an `h` on each side of its qubit, if that is diagonal."""
    table = gates.table
    if table[row, 0] < 0:
        return None
    [gate] = each_gate(table[row : row + 1])
    if len(gate.qubits) == 1 and not _has_prefix(table, row):
        return None
    matrix = gates.matrices[gate.kind]
    identity = np.eye(len(matrix), dtype=complex)
    hadamard = applied(STDGATES["h"].matrix(), (gate.qubits.index(qubit),), identity)
    product = hadamard @ matrix @ hadamard
    diagonal = np.diag(product.diagonal())
    return gates.kind(diagonal) if np.allclose(product, diagonal, rtol=0, atol=1e-12) else None
