"""Exact depth, as Qiskit defines it: each gate starts as soon as all its qubits are free.

A qubit's level is the time at which it is next free. The gates are gone through in order, a batch
at a time, and the depth is the highest level at the end.
"""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.emit.batches import Batch, unroll
from fsmc.emit.chains import Delays, Levels, run_chain
from fsmc.emit.gate_sets import WITH_A_BIT, Decomposition, Rewrites, decompose
from fsmc.emit.layers import LayerGate, LayerLoop, Statement, is_grover_loop, layers_in
from fsmc.ir.program import Program
from fsmc.progress import Advance, no_progress

# From this width on, NumPy's cost for a call is below Python's cost for each gate.
WIDE = 16
PASSES_BETWEEN_CHECKS = 1024


class TooDeep(Exception):
    pass


def depth(
    program: Program,
    statements: list[Statement],
    rewrites: Rewrites,
    *,
    counted: frozenset[str] | None = None,
    limit: float = math.inf,
    advance: Advance = no_progress,
) -> int:
    """The most gates on any path, or the most of the `counted` ones.

    Each measurement is taken to have a classical bit of its own.

    Raises:
        TooDeep: to save time, if it turns out on the way that the depth is past `limit`.
    """
    layers = list(layers_in(statements))
    gates = {layer.gate for layer, _ in layers}
    delays = {gate: _delays(decompose(gate, rewrites), counted) for gate in gates}
    longest = {gate: max(map(max, rows)) for gate, rows in delays.items()}
    bound = 0
    for layer, passes in layers:
        # A path takes only one gate of a layer, unless its gates share qubits under a mask.
        in_series = layer.width + layer.operands[0].size if layer.mask else 1
        bound += passes * in_series * longest[layer.gate]
    narrowest_type = np.min_scalar_type(bound)  # It is also the fastest.
    levels: Levels = {
        register.name: np.zeros(register.size, narrowest_type) for register in program.registers
    }
    for _, group in groupby(statements, is_grover_loop):
        part = list(group)
        if is_grover_loop(part[0]):
            _run_grover_loop(levels, part[0], delays, advance)
        else:
            _run(levels, _batches(part), delays, advance, limit=limit)
    return max(int(array.max()) for array in levels.values())


@cache
def _delays(decomposition: Decomposition, counted: frozenset[str] | None) -> Delays:
    arity = 1 + max(max(part.on) for part in decomposition)
    # For each wire: the longest path to it from each operand that has reached it. The last wire is
    # the classical bit of a measurement, which nothing outside this gate touches.
    paths: list[dict[int, int]] = [*({k: 0} for k in range(arity)), {}]
    for part in decomposition:
        wires = (*part.on, arity) if part.name in WITH_A_BIT else part.on
        cost = 1 if counted is None or part.name in counted else 0
        origins = {j for k in wires for j in paths[k]}
        joined = {j: cost + max(paths[k].get(j, 0) for k in wires) for j in origins}
        for k in wires:
            paths[k] = joined
    # Every decomposition links each operand to each other one, so no entry is missing.
    return tuple(tuple(path[j] for j in range(arity)) for path in paths[:arity])


def _batches(statements: list[Statement]) -> Iterator[Batch]:
    return (each for each in unroll(statements, wide=WIDE) if isinstance(each, Batch))


def _run(
    levels: Levels,
    batches: Iterable[Batch],
    delays: dict[LayerGate, Delays],
    advance: Advance,
    *,
    limit: float = math.inf,
) -> None:
    views = {name: array.data for name, array in levels.items()}
    for batch in batches:
        batch_delays = [delays[gate] for gate, _ in batch.gates]
        if batch.listed:
            _run_listed(views, batch, batch.listed, delay=batch_delays[0][0][0])
        elif batch.mask:
            _run_masked(levels, batch, batch.mask, delay=batch_delays[0][0][0])
        elif batch.parallel and batch.passes >= WIDE:
            _run_layer(levels, batch, batch_delays[0])
        elif not run_chain(levels, batch, batch_delays):
            for piece in batch.in_pieces(PASSES_BETWEEN_CHECKS):
                _run_gate_by_gate(views, piece, batch_delays)
                _require_within(limit, views, piece)
        _require_within(limit, views, batch)
        advance(batch.passes * len(batch.gates))


def _require_within(limit: float, views: dict[str, memoryview], batch: Batch) -> None:
    """Any one qubit may show that the limit is passed. This looks at one that was just used."""
    _, operands = batch.gates[-1]
    if views[operands[-1].register][operands[-1].start] > limit:
        raise TooDeep


def _run_grover_loop(
    levels: Levels, loop: LayerLoop, delays: dict[LayerGate, Delays], advance: Advance
) -> None:
    """Run iterations until the levels grow steadily, and then add the growth of all the others."""
    previous_growth: Levels = {}
    for remaining in reversed(range(loop.over.passes)):
        before = {name: array.copy() for name, array in levels.items()}
        _run(levels, _batches(loop.body), delays, advance)
        growth = {name: levels[name] - before[name] for name in levels}
        most = max(array.max() for array in growth.values())
        if remaining == 0 or most == 0:
            return
        is_even = all(((array == 0) | (array == most)).all() for array in growth.values())
        repeats = all(
            np.array_equal(growth[name], previous_growth.get(name, ())) for name in levels
        )
        if (is_even or repeats) and _is_steady(growth, _batches(loop.body), delays, advance):
            for name, array in levels.items():
                array += growth[name] * array.dtype.type(remaining)
            return
        previous_growth = growth


def _is_steady(
    growth: Levels, body: Iterable[Batch], delays: dict[LayerGate, Delays], advance: Advance
) -> bool:
    """Whether all qubits of each gate grew alike. Then every later iteration adds the same again.

    A gate without delay gives all its qubits the largest of their levels. So the growth is run
    through such gates, and must come out unchanged.
    """
    no_delays = {gate: tuple((0,) * len(row) for row in rows) for gate, rows in delays.items()}
    spread = {name: array.copy() for name, array in growth.items()}
    _run(spread, body, no_delays, advance)
    return all((spread[name] == growth[name]).all() for name in growth)


def _run_masked(levels: Levels, batch: Batch, mask: str, *, delay: int) -> None:
    """An `x` or a `cx` at each position that the mask marks."""
    [(_, operands)] = batch.gates
    positions = np.flatnonzero(np.frombuffer(mask.encode(), np.uint8) == ord("1"))
    if len(positions) == 0:
        return
    touched = [(levels[name], start + stride * positions) for name, start, stride in operands]
    ready = np.maximum.reduce([array[qubits] for array, qubits in touched]).astype(np.int64)
    if not batch.parallel:
        # Each gate also waits for the earlier ones, with which it shares its control.
        waits = delay * np.arange(len(positions))
        ready = np.maximum.accumulate(ready - waits) + waits
    for array, qubits in touched:
        np.maximum.at(array, qubits, (ready + delay).astype(array.dtype))


def _run_listed(
    views: dict[str, memoryview], batch: Batch, listed: tuple[list[int], ...], *, delay: int
) -> None:
    """A `cx` for each listed control and target."""
    [(_, (control, target))] = batch.gates
    of_controls = views[control.register]
    of_targets = views[target.register]
    for a, b in zip(control.at(listed[0]), target.at(listed[1]), strict=True):
        level = of_controls[a]
        other = of_targets[b]
        if other > level:
            level = other
        of_controls[a] = of_targets[b] = level + delay


def _run_layer(levels: Levels, batch: Batch, delays: Delays) -> None:
    [(_, operands)] = batch.gates
    before = [levels[name][start::stride][: batch.passes] for name, start, stride in operands]
    if len(before) == 1:
        before[0] += delays[0][0]
        return
    # Operands often have the same delays, and are then worked out once.
    after = {row: _latest_arrival(before, row) for row in set(delays)}
    for operand, row in zip(before, delays, strict=True):
        operand[:] = after[row]


def _latest_arrival(levels: list[NDArray[Any]], delays: tuple[int, ...]) -> NDArray[Any]:
    """The elementwise maximum of level + delay. The least delay is added last, to save copies."""
    least = min(delays)
    arrivals = [
        level + (delay - least) if delay > least else level
        for level, delay in zip(levels, delays, strict=True)
    ]
    latest: NDArray[Any] = np.maximum(arrivals[0], arrivals[1])
    for arrival in arrivals[2:]:
        np.maximum(latest, arrival, out=latest)
    latest += least
    return latest


def _run_gate_by_gate(views: dict[str, memoryview], batch: Batch, delays: list[Delays]) -> None:
    """A long chain of gates spends all its time here, so each arity is written out for speed.

    The operands' registers are a, b and c, and `to_a` holds the delays from each operand to a.
    """
    gates: list[tuple[int, Any, Any]] = []
    for (_, operands), rows in zip(batch.gates, delays, strict=True):
        flat = [field for name, start, stride in operands for field in (views[name], start, stride)]
        gates.append((len(operands), flat, rows))
    for number in range(batch.passes):
        for arity, flat, rows in gates:
            if arity == 3:
                a, a_start, a_stride, b, b_start, b_stride, c, c_start, c_stride = flat
                to_a, to_b, to_c = rows
                i = a_start + number * a_stride
                j = b_start + number * b_stride
                k = c_start + number * c_stride
                old_a = a[i]
                old_b = b[j]
                old_c = c[k]
                a[i] = max(old_a + to_a[0], old_b + to_a[1], old_c + to_a[2])
                b[j] = max(old_a + to_b[0], old_b + to_b[1], old_c + to_b[2])
                c[k] = max(old_a + to_c[0], old_b + to_c[1], old_c + to_c[2])
            elif arity == 2:
                a, a_start, a_stride, b, b_start, b_stride = flat
                to_a, to_b = rows
                i = a_start + number * a_stride
                j = b_start + number * b_stride
                old_a = a[i]
                old_b = b[j]
                a[i] = max(old_a + to_a[0], old_b + to_a[1])
                b[j] = max(old_a + to_b[0], old_b + to_b[1])
            else:
                a, a_start, a_stride = flat
                a[a_start + number * a_stride] += rows[0][0]
