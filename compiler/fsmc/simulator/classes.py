"""Follows a search on classes of values of the index, which is quick for any number of rounds.

Suppose that the gates only multiply amplitudes by factors, part the values among branches, and
reflect the amplitudes about their mean. Then values that start alike and are treated alike stay
alike, and one amplitude serves them all. The classes are what the gates made, and nothing else is
assumed about them.
"""

import bisect
import random
from collections.abc import Callable
from itertools import accumulate

import numpy as np

from fsmc.simulator.segments import Move
from fsmc.simulator.signals import Array
from fsmc.simulator.transitions import Transition, Transitions

MAX_CLASSES = 16
MAX_BRANCHES = 64
# A longer loop is raised to its power as a matrix.
MOST_PASSES_ONE_BY_ONE = 16


class NotByClasses(Exception):
    """The gates do more than that, so every value needs an amplitude of its own."""


class Classes:
    """A state. It starts in the branch `key`, with an amplitude for each value.

    Attributes:
        class_of: that of each value. Classes are numbered in the order of their first values.
        branches: for each branch, a row for each class. It has one column, of amplitudes.
    """

    def __init__(self, transitions: Transitions, key: bytes, amplitudes: Array) -> None:
        self.transitions = transitions
        self.class_of = np.zeros(len(amplitudes), np.int8)
        self.branches: dict[bytes, Array] = {}
        self._firsts = np.zeros(1, int)
        self.sizes = np.array([len(amplitudes)])
        # The arrays are kept, so that no other takes their ids.
        self._refined_by: dict[int, Array] = {}
        self.refine(amplitudes)
        self.branches[key] = amplitudes[self._firsts, None]

    def refine(self, column: Array) -> None:
        """Split the classes until all values of each are alike in the column."""
        if id(column) in self._refined_by:
            return
        self._refined_by[id(column)] = column
        while (differs := column != column[self._firsts][self.class_of]).any():
            if len(self._firsts) == MAX_CLASSES:
                raise NotByClasses
            first = int(differs.argmax())
            parent = self.class_of[first]
            place = int(np.searchsorted(self._firsts, first))
            members = (self.class_of == parent) & (column == column[first])
            self.class_of[self.class_of >= place] += 1
            self.class_of[members] = place
            self._firsts = np.insert(self._firsts, place, first)
            self.sizes = np.bincount(self.class_of)
            self.branches = {
                key: np.insert(rows, place, rows[parent], axis=0)
                for key, rows in self.branches.items()
            }

    def run(
        self, moves: list[Move], passes: int, *, after_a_round: Callable[[], None] | None = None
    ) -> None:
        """`after_a_round` is called after each reflection."""
        if passes > MOST_PASSES_ONE_BY_ONE and after_a_round is None:
            matrices = {key: self.matrix_of(moves, key) for key in self._refined_for(moves)}
            self.branches = {
                key: np.linalg.matrix_power(matrices[key], passes) @ rows
                for key, rows in self.branches.items()
            }
            return
        for _ in range(passes):
            for move in moves:
                self._refined_for([move])
                self.branches = self._after(move, self.branches)
                if after_a_round and move.is_between_hadamards:
                    after_a_round()

    def matrix_of(self, moves: list[Move], key: bytes) -> Array:
        """What the moves do to the classes in one branch, to which they must return."""
        self._refine_along(moves, key, is_extra=False)
        branches = {key: np.eye(len(self.sizes))}
        for move in moves:
            branches = self._after(move, branches)
        if branches.keys() != {key}:
            raise NotByClasses
        return branches[key]

    def weights(self, key: bytes) -> Array:
        """The probability of each single value of each class, in one branch."""
        return np.asarray(abs(self.branches[key][:, 0]) ** 2)

    def per_class(self, column: Array) -> Array:
        self.refine(column)
        return np.asarray(column[self._firsts])

    def _refined_for(self, moves: list[Move]) -> list[bytes]:
        keys = list(self.branches)
        for number, key in enumerate(keys):
            self._refine_along(moves, key, is_extra=number > 0)
        return keys

    def _refine_along(self, moves: list[Move], key: bytes, *, is_extra: bool) -> None:
        for move in moves:
            transition = self.transitions.of(move.segment, key, is_extra=is_extra)
            if self.transitions.outcomes_drawn or transition.new_values is not None:
                raise NotByClasses
            if len(transition.destinations) > MAX_CLASSES:
                raise NotByClasses
            if not move.is_between_hadamards:
                self.refine(transition.factors)
                for _, values in transition.destinations[1:]:
                    self._refine_by_members(values)
            if len(moves) > 1 and not transition.keeps_together:
                raise NotByClasses
            key = transition.destinations[0].key

    def _refine_by_members(self, values: Array | None) -> None:
        if values is not None and id(values) not in self._refined_by:
            is_member = np.zeros(len(self.class_of), bool)
            is_member[values] = True
            self.refine(is_member)
            self._refined_by[id(values)] = values

    def _after(self, move: Move, branches: dict[bytes, Array]) -> dict[bytes, Array]:
        after: dict[bytes, Array] = {}
        for key, rows in branches.items():
            transition = self.transitions.of(move.segment, key)
            if move.is_between_hadamards:
                rows = self._reflected(rows, transition)
            else:
                rows = rows * transition.factors[self._firsts, None]
            for new_key, values in transition.destinations:
                arriving = rows
                if values is not None:
                    places = np.searchsorted(values, self._firsts).clip(max=len(values) - 1)
                    arriving = rows * (values[places] == self._firsts)[:, None]
                if arriving.any():
                    after[new_key] = after.get(new_key, 0) + arriving
        if len(after) > MAX_BRANCHES:
            raise NotByClasses
        return after

    def _reflected(self, rows: Array, transition: Transition) -> Array:
        if transition.reflection is None:
            raise NotByClasses
        at_zero, elsewhere = transition.reflection
        mean = self.sizes / len(self.class_of) @ rows
        return np.asarray(elsewhere * rows + (at_zero - elsewhere) * mean)


class GroverIterations:
    """The shots of plain Grover, for any number of iterations.

    Args:
        state: that before the first iteration.
        answers: what is measured into `answer` at the end, for each value of the index.
    """

    def __init__(self, state: Classes, iteration: list[Move], answers: Array) -> None:
        [key] = state.branches
        self._matrix = state.matrix_of(iteration, key)
        self._start = state.branches[key][:, 0]
        self._sizes = state.sizes
        self._classes = [np.flatnonzero(state.class_of == k) for k in range(len(state.sizes))]
        self._answers = answers
        self._cumulative_by_count: dict[int, list[float]] = {}

    def shot(self, count: int, generator: random.Random) -> int:
        """One value of `answer`, drawn from its distribution after `count` iterations."""
        if count not in self._cumulative_by_count:
            amplitudes = np.linalg.matrix_power(self._matrix, count) @ self._start
            weights = abs(amplitudes) ** 2 * self._sizes
            self._cumulative_by_count[count] = list(accumulate((weights / weights.sum()).tolist()))
        cumulative = self._cumulative_by_count[count]
        values = self._classes[bisect.bisect(cumulative, generator.random() * cumulative[-1])]
        return int(self._answers[values[generator.randrange(len(values))]])
