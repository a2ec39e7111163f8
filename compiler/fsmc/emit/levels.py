"""Follows gates one batch at a time. A qubit's level is the time at which it is next free."""

import math
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.emit.batches import Batch
from fsmc.emit.chains import Delays, Levels, run_chain
from fsmc.emit.gate_sets import WITH_A_BIT, Decomposition
from fsmc.emit.layers import LayerGate
from fsmc.ir.program import IrProgram
from fsmc.ir.qubits import Qubits

# From these sizes on, NumPy's cost for a call is below Python's cost for each gate.
WIDE = 16
LONG_MASK = 100
PASSES_BETWEEN_CHECKS = 1024


class TooDeep(Exception):
    pass


class Clock:
    """The levels of all qubits, for one way of counting gates.

    Attributes:
        levels: those of all the registers, one after another.
        limit: `run` may raise TooDeep once a level is past this.
    """

    def __init__(
        self,
        program: IrProgram,
        delays: dict[LayerGate, Delays],
        levels: NDArray[Any],
        *,
        limit: float = math.inf,
    ) -> None:
        self.delays = delays
        self.levels = levels
        self.limit = limit
        self._by_register: Levels = {}
        self._starts: dict[str, int] = {}
        start = 0
        for register in program.registers:
            self._by_register[register.name] = levels[start : start + register.size]
            self._starts[register.name] = start
            start += register.size
        self._views = {name: array.data for name, array in self._by_register.items()}

    def places(self, qubits: Qubits) -> NDArray[Any]:
        """Where those qubits stand in `levels`."""
        return self._starts[qubits.register] + qubits.start + qubits.step * np.arange(qubits.size)

    def run(self, batch: Batch) -> None:
        delays = [self.delays[gate] for gate, _ in batch.gates]
        if batch.listed:
            _run_listed(self._views, batch, batch.listed, delay=delays[0][0][0])
        elif batch.mask and batch.passes < LONG_MASK:
            _run_short_mask(self._views, batch, batch.mask, delay=delays[0][0][0])
        elif batch.mask:
            _run_masked(self._by_register, batch, batch.mask, delay=delays[0][0][0])
        elif batch.passes < WIDE:
            _run_gate_by_gate(self._views, batch, delays)
        elif batch.parallel:
            _run_layer(self._by_register, batch, delays[0])
        elif not run_chain(self._by_register, batch, delays):
            for piece in batch.in_pieces(PASSES_BETWEEN_CHECKS):
                _run_gate_by_gate(self._views, piece, delays)
                self._require_within_limit(piece)
        if self.limit < math.inf:
            self._require_within_limit(batch)

    def _require_within_limit(self, batch: Batch) -> None:
        """Any one qubit may show that the limit is passed. This looks at one that was just used."""
        _, operands = batch.gates[-1]
        if self._views[operands[-1].register][operands[-1].start] > self.limit:
            raise TooDeep


@cache
def delays_of(decomposition: Decomposition, counted: frozenset[str] | None) -> Delays:
    """If `counted` is given, only those gates take any time."""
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


def _run_short_mask(views: dict[str, memoryview], batch: Batch, mask: str, *, delay: int) -> None:
    """The same as `_run_masked`, gate by gate. An `x` counts as its own control."""
    [(_, operands)] = batch.gates
    control = operands[0]
    target = operands[-1]
    of_controls = views[control.register]
    of_targets = views[target.register]
    for position, digit in enumerate(mask):
        if digit == "1":
            a = control.start + position * control.stride
            b = target.start + position * target.stride
            of_controls[a] = of_targets[b] = max(of_controls[a], of_targets[b]) + delay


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
