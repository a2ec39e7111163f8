"""Follows statements to find their depth, and remembers how much each walk through a table adds.

Each Grover iteration walks through the same table. After its first rows, a walk no longer depends
on when each qubit arrived. So the rest of it adds the same to each level as it did before.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fsmc.emit.batches import Batch, Unroller, passes_in_order
from fsmc.emit.layers import LayerLoop, Statement, layers_in
from fsmc.emit.levels import WIDE, Clock
from fsmc.emit.masks import Mask
from fsmc.progress import Advance

# Only a loop that reads so many rows is remembered, which bounds the memory.
FEWEST_ROWS = 64


class Follower:
    def __init__(self, clocks: list[Clock], advance: Advance) -> None:
        self.clocks = clocks
        self.advance = advance
        self._unroller = Unroller(WIDE)
        self._qubits: dict[int, NDArray[Any] | None] = {}  # by the id of a loop
        self._growth: dict[object, NDArray[Any]] = {}

    def follow(self, statements: list[Statement], loop_values: dict[str, int]) -> None:
        for statement in statements:
            if (
                isinstance(statement, LayerLoop)
                and (qubits := self._qubits_if_a_walk(statement)) is not None
            ):
                self._walk(statement, qubits, loop_values)
                continue
            # Unrolling takes as long as following the gates, so all the clocks share it.
            for batch in self._unroller.statements([statement], loop_values):
                if isinstance(batch, Batch):
                    for clock in self.clocks:
                        clock.run(batch)
                    self.advance(batch.passes * len(batch.gates))

    def _walk(self, loop: LayerLoop, qubits: NDArray[Any], loop_values: dict[str, int]) -> None:
        before = np.array([clock.levels[qubits] for clock in self.clocks])
        arrivals = before - before.min(axis=1, keepdims=True)
        key = id(loop), *loop_values.items(), arrivals.tobytes()
        if key in self._growth:
            for clock, growth in zip(self.clocks, self._growth[key], strict=True):
                clock.levels[qubits] += growth
            return
        for value in passes_in_order(loop):
            self.follow(loop.body, loop_values | {loop.over.name: value})
        self._growth[key] = np.array([clock.levels[qubits] for clock in self.clocks]) - before

    def _qubits_if_a_walk(self, loop: LayerLoop) -> NDArray[Any] | None:
        """The loop's qubits, if it reads many rows into the same ones."""
        if id(loop) not in self._qubits:
            layers = list(layers_in([loop]))
            operands = [part for layer, _ in layers for part in layer.operands]
            rows = sum(passes for layer, passes in layers if isinstance(layer.mask, Mask))
            self._qubits[id(loop)] = None
            if rows >= FEWEST_ROWS and not any(part.drift for part in operands):
                places = np.concatenate([self.clocks[0].places(part) for part in operands])
                self._qubits[id(loop)] = np.unique(places)
        return self._qubits[id(loop)]
