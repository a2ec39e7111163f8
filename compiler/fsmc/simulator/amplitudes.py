"""Simulates a whole search exactly, with an amplitude for each value of the index.

Between the Hadamards on the index, the gates map basis states to basis states. So they can run on
all values of the index at once, as bits.

The state is a sum of branches. In a branch, every wire outside the index has a definite value, and
each value of the index has an amplitude. Plain Grover has a single branch, and a search that stops
has one more for each stretch. Ancillas that are not uncomputed make many more.
"""

from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from fsmc.simulator.classes import Classes, GroverIterations, NotByClasses
from fsmc.simulator.netlist import MEASURE_X, UNCOMPUTE_AND, Netlist, as_rows
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.segments import IndexHadamard, Leg, Move, Segment, as_moves, legs_of
from fsmc.simulator.signals import Array
from fsmc.simulator.stopping import Stopped
from fsmc.simulator.switches import PartedSegments, find_switches
from fsmc.simulator.transitions import Reflection, Transitions

# What all branches but the first may cost, in units of about one operation on bits.
MAX_EXTRA_WORK = 60_000_000
# What a loop may cost if it is run pass by pass, in operations on amplitudes.
MAX_LOOP_WORK = 4_000_000_000

# The amplitudes of each branch, by its key.
Branches = dict[bytes, Array]
# One part of an iteration: a factor for each value of the index, or a reflection.
Effect = Array | Reflection


class CutSearch:
    """What all simulations of one file share. `measured` are the qubits that go into `answer`."""

    def __init__(self, netlist: Netlist, *, measured: list[int]) -> None:
        self.netlist = netlist
        self.measured = measured
        self.legs, self.ending = legs_of(netlist)
        first = self.legs[0].items
        hadamards = [k for k, item in enumerate(first) if isinstance(item, IndexHadamard)]
        end = hadamards[: len(netlist.index)][-1] + 1 if hadamards else len(first)
        # Up to the end of the first layer of Hadamards, and then all the rest.
        self.preparation = Leg(first[:end], passes=1)
        self.rounds = [Leg(first[end:], passes=1), *self.legs[1:]]
        self.switches = []
        if measured:
            self.switches = find_switches(
                netlist,
                start=(chunk for each in _segments_in([self.preparation]) for chunk in each),
                rounds=(chunk for each in _segments_in(self.rounds) for chunk in each),
                ending=self.ending,
                measured=measured,
            )
        self.parted = PartedSegments(
            netlist, self.switches, [*_segments_in(self.legs), self.ending]
        )
        self.moves = [as_moves(leg.items, len(netlist.index)) for leg in self.rounds]


def _segments_in(legs: Iterable[Leg]) -> set[Segment]:
    return {item for leg in legs for item in leg.items if not isinstance(item, IndexHadamard)}


class SearchSimulation:
    """One run of a file, from the branch `start`.

    Attributes:
        possible: for each value of `answer`, whether the last evaluation can give it.
    """

    def __init__(self, search: CutSearch, *, outcomes: Outcomes, start: bytes) -> None:
        self.search = search
        self.start = start
        self.size = 1 << len(search.netlist.index)
        self.possible = np.zeros(2 * self.size, bool)
        self._transitions = Transitions(
            search.parted,
            ending=search.ending,
            measured=search.measured,
            outcomes=outcomes,
            pay=self._pay,
        )
        self._extra_work = 0
        self._last_row = 0

    def distribution(self) -> Array:
        """The probability of each value of `answer`."""
        with suppress(NotByClasses):
            state = self._prepared()
            for moves, passes in self._moves():
                state.run(moves, passes)
            return self._measure_classes(state)
        return self._measure(self._run_legs(self.search.legs, self._initial_state()))

    def hits_by_round(self) -> list[float]:
        """The probability of a hit if the search ended after 0, 1, 2 and so on rounds.

        Raises:
            NotByClasses: if the file is not made of Grover iterations.
        """
        state = self._prepared()
        [at_rest] = state.branches
        is_hit = self._transitions.answers_in(at_rest) % 2
        hits = []

        def note_hits() -> None:
            shares = state.per_class(is_hit) * state.sizes
            hits.append(float(sum(state.weights(key) @ shares for key in state.branches)))

        note_hits()
        for moves, passes in self._moves():
            state.run(moves, passes, after_a_round=note_hits)
        return hits

    def iterations(self) -> GroverIterations:
        """The file's one loop, for any number of passes.

        Raises:
            NotByClasses: if the file is not plain Grover with one loop.
        """
        legs = self._moves()
        if len(legs) != 3 or legs[0][0] or legs[2][0]:
            raise NotByClasses
        state = self._prepared()
        [key] = state.branches
        iteration, _ = legs[1]
        state.matrix_of(iteration, key)  # This may note the answers on its way.
        return GroverIterations(state, iteration, self._transitions.answers_in(key))

    def applied_to(self, amplitudes: Array) -> Branches:
        """What all the gates make of a state of the index, with nothing measured at the end."""
        search = self.search
        return self._apply(search.ending, self._run_legs(search.legs, {self.start: amplitudes}))

    def effects(self) -> list[Effect] | None:
        """The file as factors and reflections on the index, if it is no more than that."""
        search = self.search
        ending = [search.ending] if search.ending else []
        moves = as_moves([*search.legs[0].items, *ending], len(search.netlist.index))
        if moves is None or len(search.legs) > 1:
            return None
        effects: list[Effect] = []
        key = self.start
        for segment, is_between_hadamards in moves:
            transition = self._transitions.of(segment, key)
            effect = transition.reflection if is_between_hadamards else transition.factors
            if effect is None or not transition.keeps_together:
                return None
            effects.append(effect)
            key = transition.destinations[0].key
        return effects if key == self.start and not self._transitions.outcomes_drawn else None

    def _moves(self) -> list[tuple[list[Move], int]]:
        legs = []
        for moves, leg in zip(self.search.moves, self.search.rounds, strict=True):
            if moves is None:
                raise NotByClasses
            legs.append((moves, leg.passes))
        return legs

    def _prepared(self) -> Classes:
        branches = self._run_legs([self.search.preparation], self._initial_state())
        if len(branches) > 1 or self._transitions.outcomes_drawn:
            raise NotByClasses
        [(key, amplitudes)] = branches.items()
        return Classes(self._transitions, key, amplitudes)

    def _initial_state(self) -> Branches:
        index_at_zero = np.zeros(self.size)
        index_at_zero[0] = 1
        return {self.start: index_at_zero}

    def _run_legs(self, legs: Iterable[Leg], branches: Branches) -> Branches:
        for items, passes in legs:
            if passes > 1 and passes * len(items) * (self.size + 2000) > MAX_LOOP_WORK:
                raise self._stopped(
                    "its loop is not a plain Grover iteration, and too long to follow"
                )
            for _ in range(passes):
                self._transitions.task.advance(0)
                for item in items:
                    self._pay_for_branches(len(branches))
                    if isinstance(item, IndexHadamard):
                        self._last_row = item.row
                        branches = {
                            key: _hadamard(each, item.position) for key, each in branches.items()
                        }
                    else:
                        branches = self._apply(item, branches)
        return branches

    def _stopped(self, reason: str) -> Stopped:
        place = self.search.netlist.source_of(self._last_row)
        return Stopped(reason, place=f"the gates after {place}")

    def _pay_for_branches(self, count: int) -> None:
        self._pay((count - 1) * (40 + self.size // 32))

    def _pay(self, work: int) -> None:
        self._extra_work += work
        if self._extra_work > MAX_EXTRA_WORK:
            raise self._stopped(
                "its iterations leave other qubits that depend on the index or on a measurement, "
                "as ancillas do that are not uncomputed, and that is too much to follow"
            )

    def _apply(self, segment: Segment, branches: Branches) -> Branches:
        after: Branches = {}
        self._transitions.segments_run += 1
        for number, (key, amplitudes) in enumerate(branches.items()):
            transition = self._transitions.of(segment, key, is_extra=number > 0)
            amplitudes = amplitudes * transition.factors
            new_values = transition.new_values
            self._pay_for_branches(len(transition.destinations))
            for new_key, some in transition.destinations:
                values = np.arange(self.size) if some is None else some
                if transition.keeps_together:
                    arriving = amplitudes
                elif amplitudes[values].any():
                    arriving = np.zeros_like(amplitudes)
                    places = values if new_values is None else new_values[values]
                    np.add.at(arriving, places, amplitudes[values])
                else:
                    continue
                after[new_key] = after[new_key] + arriving if new_key in after else arriving
        return after

    def _may_interfere(self, keys: Iterable[bytes]) -> bool:
        """The ending may erase what tells two branches apart, though never a switch."""
        kinds = as_rows(self._transitions.ending)[:, 0]
        by_switches = [tuple(key[each] for each in self.search.switches) for key in keys]
        only_switches_differ = len(set(by_switches)) == len(by_switches)
        return not only_switches_differ and bool(np.isin(kinds, (MEASURE_X, UNCOMPUTE_AND)).any())

    def _measure_classes(self, state: Classes) -> Array:
        if self._may_interfere(state.branches):
            raise NotByClasses
        return self._distribution(
            (key, state.weights(key)[state.class_of]) for key in state.branches
        )

    def _measure(self, branches: Branches) -> Array:
        if self._may_interfere(branches):
            branches = self._apply(self.search.ending, branches)
            self._transitions.forget_the_ending()
        return self._distribution((key, abs(each) ** 2) for key, each in branches.items())

    def _distribution(self, weights: Iterable[tuple[bytes, Array]]) -> Array:
        """`weights` has each branch, with the probability of each value of the index in it."""
        self._transitions.segments_run += 1
        probabilities = np.zeros(2 * self.size)
        for number, (key, of_values) in enumerate(weights):
            answers = self._transitions.answers_in(key, is_extra=number > 0)
            self.possible[answers] = True
            probabilities += np.bincount(answers, of_values, 2 * self.size)
        total = probabilities.sum()
        if not total > 1e-9:
            raise self._stopped("the outcomes that were tried for its measurements cannot happen")
        return np.asarray(probabilities / total)


def _hadamard(amplitudes: Array, position: int) -> Array:
    pairs = amplitudes.reshape(-1, 2, 1 << position)
    mixed = np.empty_like(pairs)
    np.add(pairs[:, 0], pairs[:, 1], out=mixed[:, 0])
    np.subtract(pairs[:, 0], pairs[:, 1], out=mixed[:, 1])
    mixed *= 0.5**0.5
    return mixed.reshape(-1)
