"""Exact depth, as Qiskit defines it: each gate starts once all its qubits are free."""

from collections.abc import Callable
from functools import cache
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.emit.batches import Batch, unroll
from fsmc.emit.gatesets import WITH_A_BIT, Spelling, spell
from fsmc.emit.layers import Gate, Loop, Statement, is_rounds, weighted
from fsmc.ir.program import Program

# From this width on, NumPy's cost per call is below Python's cost per gate.
WIDE = 16

# Entry [k][j] is the longest path through a gate, from its operand j to its operand k.
Delays = tuple[tuple[int, ...], ...]
Levels = dict[str, NDArray[Any]]


def depth(
    program: Program,
    statements: list[Statement],
    tables: tuple[str, ...],
    counted: frozenset[str] | None = None,
    advance: Callable[[int], None] = lambda layers: None,
) -> int:
    """The most gates on any path, or the most of those in `counted`.

    Each measurement has a bit of its own.
    """
    layers = list(weighted(statements))
    delays = {layer.gate: _delays(spell(layer.gate, *tables), counted) for layer, _ in layers}
    # No path takes two gates of a layer, unless they share a control. The narrowest type that holds
    # this bound is the fastest.
    bound = sum(
        passes * max(map(max, delays[layer.gate])) * (layer.lanes // layer.operands[0].size)
        for layer, passes in layers
    )
    kind = np.min_scalar_type(bound)
    levels: Levels = {
        register.name: np.zeros(register.size, kind) for register in program.registers
    }
    for _, some in groupby(statements, is_rounds):
        part = list(some)
        if is_rounds(part[0]):
            _rounds(levels, part[0], delays, advance)
        else:
            _walk(levels, part, delays, advance)
    return max(int(array.max()) for array in levels.values())


def _walk(
    levels: Levels,
    statements: list[Statement],
    delays: dict[Gate, Delays],
    advance: Callable[[int], None],
) -> None:
    views = {name: array.data for name, array in levels.items()}
    for batch in unroll(statements, WIDE):
        if isinstance(batch, Batch):
            through = [delays[gate] for gate, _ in batch.gates]
            if batch.mask:
                _masked(levels, batch, batch.mask, through[0][0][0])
            elif batch.parallel and batch.passes >= WIDE:
                _layer(levels, batch, through[0])
            else:
                _one_by_one(views, batch, through)
            advance(batch.passes * len(batch.gates))


def _rounds(
    levels: Levels, loop: Loop, delays: dict[Gate, Delays], advance: Callable[[int], None]
) -> None:
    """Once a round adds the same to all the qubits of each gate, so does every later one."""
    free = {gate: tuple((0,) * len(row) for row in rows) for gate, rows in delays.items()}
    added: Levels = {}
    for left in reversed(range(loop.over.passes)):
        before = {name: array.copy() for name, array in levels.items()}
        _walk(levels, loop.body, delays, advance)
        earlier, added = added, {name: levels[name] - before[name] for name in levels}
        most = max(array.max() for array in added.values())
        even = all(((array == 0) | (array == most)).all() for array in added.values())
        if left and (even or all(np.array_equal(added[n], earlier.get(n, ())) for n in levels)):
            # Gates that cost nothing spread the larger of two amounts, so they show any difference.
            spread = {name: array.copy() for name, array in added.items()}
            _walk(spread, loop.body, free, advance)
            if all((spread[name] == added[name]).all() for name in levels):
                for name, array in levels.items():
                    array += added[name] * array.dtype.type(left * bool(most))
                return


@cache
def _delays(spelling: Spelling, counted: frozenset[str] | None) -> Delays:
    arity = 1 + max(max(on) for _, on in spelling)
    # One more wire is the bit, which nothing outside this gate touches.
    paths = [*({k: 0} for k in range(arity)), {}]
    for name, on in spelling:
        on += (arity,) * (name in WITH_A_BIT)
        cost = counted is None or name in counted
        origins = {j for k in on for j in paths[k]}
        joined = {j: cost + max(paths[k].get(j, 0) for k in on) for j in origins}
        for k in on:
            paths[k] = joined
    # Every gate set links each operand of a gate to each other, so no entry is missing.
    return tuple(tuple(path[j] for j in range(arity)) for path in paths[:arity])


def _masked(levels: Levels, batch: Batch, mask: str, delay: int) -> None:
    """An `x` or a `cx` in the marked lanes."""
    [(_, operands)] = batch.gates
    if not len(lanes := np.flatnonzero(np.frombuffer(mask.encode(), np.uint8) & 1)):
        return
    places = [(levels[register], start + by * lanes) for register, start, by in operands]
    ready = np.maximum.reduce([array[at] for array, at in places]).astype(np.int64)
    if not batch.parallel:
        # Each gate also waits for those before it on the one control.
        waits = delay * np.arange(len(lanes))
        ready = np.maximum.accumulate(ready - waits) + waits
    for array, at in places:
        np.maximum.at(array, at, (ready + delay).astype(array.dtype))


def _layer(levels: Levels, batch: Batch, delays: Delays) -> None:
    [(_, operands)] = batch.gates
    parts = [levels[register][start::by][: batch.passes] for register, start, by in operands]
    if len(parts) == 1:
        parts[0] += delays[0][0]
        return
    after = {}
    for row in set(delays):
        least = min(row)
        first, *rest = (
            p + (w - least) if w > least else p for p, w in zip(parts, row, strict=True)
        )
        after[row] = level = np.maximum(first, rest[0])
        for other in rest[1:]:
            np.maximum(level, other, out=level)
        level += least
    for part, row in zip(parts, delays, strict=True):
        part[:] = after[row]


def _one_by_one(views: dict[str, memoryview], batch: Batch, delays: list[Delays]) -> None:
    # This loop is all the time of a long chain, hence the cases written out by arity.
    gates: list[tuple[int, Any, Any]] = []
    for (_, operands), rows in zip(batch.gates, delays, strict=True):
        flat = [part for register, start, by in operands for part in (views[register], start, by)]
        gates.append((len(operands), flat, [delay for row in rows for delay in row]))
    for p in range(batch.passes):
        for arity, flat, through in gates:
            if arity == 3:
                a, i, by_a, b, j, by_b, c, k, by_c = flat
                aa, ab, ac, ba, bb, bc, ca, cb, cc = through
                i, j, k = i + p * by_a, j + p * by_b, k + p * by_c
                u, v, w = a[i], b[j], c[k]
                a[i] = max(u + aa, v + ab, w + ac)
                b[j] = max(u + ba, v + bb, w + bc)
                c[k] = max(u + ca, v + cb, w + cc)
            elif arity == 2:
                a, i, by_a, b, j, by_b = flat
                aa, ab, ba, bb = through
                i, j = i + p * by_a, j + p * by_b
                u, v = a[i], b[j]
                a[i] = max(u + aa, v + ab)
                b[j] = max(u + ba, v + bb)
            else:
                a, i, by_a = flat
                a[i + p * by_a] += through[0]
