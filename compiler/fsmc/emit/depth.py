"""Exact depth, as Qiskit defines it: each gate starts as soon as all its qubits are free.

The gates are gone through in order, and the depth is the highest level at the end. Of a search's
Grover iterations, only the first few are followed.
"""

import math
from collections import deque
from collections.abc import Sequence
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.emit.following import Follower
from fsmc.emit.gate_sets import Rewrites, decompose
from fsmc.emit.layers import Statement, is_grover_loop, layers_in
from fsmc.emit.levels import Clock, delays_of
from fsmc.ir.program import IrProgram
from fsmc.progress import Advance, no_progress

# So many iterations are remembered, with the levels before and after each.
MOST_REMEMBERED = 4


def depths(
    program: IrProgram,
    statements: list[Statement],
    rewrites: Rewrites,
    *,
    counted: Sequence[frozenset[str]] = (),
    limit: float = math.inf,
    advance: Advance = no_progress,
) -> list[int]:
    """The most gates on any path, and then the most of each set of `counted` ones.

    Each measurement is taken to have a classical bit of its own.

    Raises:
        TooDeep: to save time, if it turns out on the way that a depth is past `limit`.
    """
    layers = list(layers_in(statements))
    gates = {layer.gate for layer, _ in layers}
    all_delays = [
        {gate: delays_of(decompose(gate, rewrites), names) for gate in gates}
        for names in (None, *counted)
    ]
    longest = {gate: max(map(max, rows)) for gate, rows in all_delays[0].items()}
    bound = 0
    for layer, passes in layers:
        # A path takes only one gate of a layer, unless its gates share qubits under a mask.
        in_series = layer.width + layer.operands[0].size if layer.mask else 1
        bound += passes * in_series * longest[layer.gate]
    narrowest_type = np.min_scalar_type(bound)  # It is also the fastest.
    levels = np.zeros((len(all_delays), program.qubits), narrowest_type)
    clocks = [
        Clock(program, delays, row, limit=limit)
        for delays, row in zip(all_delays, levels, strict=True)
    ]

    follower = Follower(clocks, advance)
    iteration = None
    for _, group in groupby(statements, is_grover_loop):
        part = list(group)
        if is_grover_loop(loop := part[0]):
            if iteration is None or iteration.body is not loop.body:
                iteration = _Iteration(program, loop.body, follower, levels)
            iteration.repeat(loop.over.passes)
        else:
            follower.follow(part, {})
    return list(levels.max(axis=1).tolist())


class _Iteration:
    """A Grover iteration. `levels` has a row for each of the clocks.

    Suppose that all the qubits of each gate are delayed alike. Then the whole iteration is too, and
    nothing else changes. So once the levels grow in that way, every later pass adds the same again.
    """

    def __init__(
        self,
        program: IrProgram,
        body: list[Statement],
        follower: Follower,
        levels: NDArray[Any],
    ) -> None:
        self.program = program
        self.body = body
        self.follower = follower
        self.levels = levels
        self._steady_growth: NDArray[Any] | None = None
        self._passes: deque[tuple[NDArray[Any], NDArray[Any]]] = deque(maxlen=MOST_REMEMBERED)

    def repeat(self, passes: int) -> None:
        previous = None
        for remaining in reversed(range(passes)):
            growth = self._one_pass()
            repeats = previous is not None and np.array_equal(growth, previous)
            if self._is_steady(growth, is_likely=repeats and remaining > 0):
                self._steady_growth = growth
                self.levels += growth * self.levels.dtype.type(remaining)
                return
            previous = growth

    def _one_pass(self) -> NDArray[Any]:
        """Each stretch of a search starts as an earlier one did, only later."""
        before = self.levels.copy()
        for earlier, growth in self._passes:
            if self._keeps_gates_together(before.astype(np.int64) - earlier.astype(np.int64)):
                self.levels += growth
                return growth
        self.follower.follow(self.body, {})
        self._passes.append((before, self.levels - before))
        return self._passes[-1][1]

    def _keeps_gates_together(self, delay: NDArray[Any]) -> bool:
        """It does if it is the same for all qubits whose steady growth is the same."""
        if self._steady_growth is None:
            return False
        in_series = self._steady_growth[0]
        groups = [in_series == value for value in np.unique(in_series) if value > 0]
        return all(_rows_are_constant(delay[:, group]) for group in groups)

    def _is_steady(self, growth: NDArray[Any], *, is_likely: bool) -> bool:
        """Whether all qubits of each gate grew alike."""
        has_gates = growth[0] > 0
        if _rows_are_constant(growth[:, has_gates]) or self._keeps_gates_together(growth):
            return True
        if not is_likely:
            return False
        # A gate without delay gives all its qubits the largest of their levels. So the growth is
        # run through such gates, and must come out unchanged.
        no_delays = {
            gate: tuple((0,) * len(row) for row in rows)
            for gate, rows in self.follower.clocks[0].delays.items()
        }
        spread = growth.copy()
        clocks = [Clock(self.program, no_delays, row) for row in spread]
        Follower(clocks, self.follower.advance).follow(self.body, {})
        return np.array_equal(spread, growth)


def _rows_are_constant(table: NDArray[Any]) -> bool:
    return bool((table == table[:, :1]).all())
