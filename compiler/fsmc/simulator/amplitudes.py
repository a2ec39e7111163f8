"""Simulates a whole search exactly, with an amplitude for each value of the index.

Between the Hadamards on the index, the gates map basis states to basis states. So they can run on
all values of the index at once, as bits.

The state is a sum of branches. In a branch, every wire outside the index has a definite value, and
each value of the index has an amplitude. A correct search has a single branch. Ancillas that are
not uncomputed make more, and those no longer interfere.
"""

from array import array
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

import numpy as np

from fsmc.progress import Task
from fsmc.simulator.iterations import Effect, GroverIterations, Reflection, classes_of
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import INDEX_H, MEASURE_X, UNCOMPUTE_AND, Netlist, as_rows
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.pages import Pages
from fsmc.simulator.signals import PHASES, Array, as_numbers, parallel_logic, unpack
from fsmc.simulator.stopping import Stopped

# What all branches but the first may cost, in units of about one operation on bits.
MAX_EXTRA_WORK = 60_000_000
# What a loop may cost if it is run pass by pass, in operations on amplitudes.
MAX_LOOP_WORK = 4_000_000_000

# The amplitudes of each branch, by its key. A key has a byte for the value of each wire, and then
# one for each value that a measurement has read.
Branches = dict[bytes, Array]


class _Hadamard(NamedTuple):
    """It acts on that `position` of the index, and comes from that `row` of the file's gates."""

    position: int
    row: int


# A Hadamard, or the operations between two.
Segment = bytes | _Hadamard


class _Stage(NamedTuple):
    segments: list[Segment]
    passes: int


class _Destination(NamedTuple):
    """Some `values` of the index go to the branch `key`, as `new_values`.

    None is all, unchanged.
    """

    key: bytes
    values: Array | None = None
    new_values: Array | None = None


class _Transition(NamedTuple):
    """What some operations do to one branch. Each value of the index gets a factor."""

    factors: Array
    destinations: list[_Destination]


class SearchSimulation:
    """Operations that were run on a branch before are not run again.

    Args:
        measured: the qubits that are measured into `answer`.
        start: the key of the branch that the search starts in.

    Attributes:
        possible: for each value of `answer`, whether the last evaluation can give it.
    """

    def __init__(
        self, netlist: Netlist, *, measured: list[int], outcomes: Outcomes, start: bytes
    ) -> None:
        self.netlist = netlist
        self.measured = measured
        self.outcomes = outcomes
        self.start = start
        self.index = netlist.index
        self.size = 1 << len(self.index)
        self.possible = np.zeros(2 * self.size, bool)
        self._pages = pages = Pages(len(self.index))
        self._logic = parallel_logic(pages.size)
        self._unchanged_index = pages.joined([pages.index(page) for page in range(pages.count)])
        self._stages, self._ending = _split_at_hadamards(netlist)
        self._task = Task("simulating", netlist.size * pages.count)
        self._transitions: dict[tuple[bytes, bytes], _Transition] = {}
        self._answers: dict[bytes, Array] = {}
        self._extra_work = 0
        self._last_row = 0
        self._outcomes_drawn = 0
        # A measurement is named by this count too, so that each pass of a loop draws afresh.
        self._segments_run = 0

    def distribution(self) -> Array:
        """The probability of each value of `answer`."""
        if iterations := self.iterations():
            return iterations.distribution(self._stages[1].passes)
        return self._measure(self._run_stages(self._stages, self._initial_state()))

    def applied_to(self, amplitudes: Array) -> Branches:
        """What all the gates make of a state of the index, with nothing measured at the end."""
        return self._apply(self._ending, self._run_stages(self._stages, {self.start: amplitudes}))

    def effects(self) -> list[Effect] | None:
        """The file as factors and reflections on the index, if it is no more than that."""
        if len(self._stages) > 1:
            return None
        ending = [self._ending] if self._ending else []
        effects = self._effects([*self._stages[0].segments, *ending], self.start)
        return None if self._outcomes_drawn else effects

    def iterations(self) -> GroverIterations | None:
        """The file's one loop for any number of passes, if that is a true Grover iteration."""
        if len(self._stages) != 3:
            return None
        before, loop, after = self._stages
        if after.segments:
            return None
        branches = self._run_stages([before], self._initial_state())
        if len(branches) > 1 or self._outcomes_drawn:
            return None
        [(key, start)] = branches.items()
        effects = self._effects(loop.segments, key)
        if effects is None or self._outcomes_drawn:
            return None
        classes = classes_of(
            [start, *(each for each in effects if not isinstance(each, Reflection))]
        )
        if classes is None:
            return None
        answers = self._answers_in(key, is_extra=False)
        return GroverIterations(classes=classes, start=start, effects=effects, answers=answers)

    def _effects(self, segments: list[Segment], key: bytes) -> list[Effect] | None:
        """What the segments do, if they return to the branch and move no value of the index."""
        effects: list[Effect] = []
        current = key
        between_hadamards = False
        for are_hadamards, group in groupby(
            segments, lambda segment: isinstance(segment, _Hadamard)
        ):
            if are_hadamards:
                positions = [each.position for each in group if isinstance(each, _Hadamard)]
                if sorted(positions) != list(range(len(self.index))):
                    return None
                between_hadamards = not between_hadamards
                continue
            [operations] = group
            assert isinstance(operations, bytes)
            factors, destinations = self._transition(operations, current, is_extra=False)
            if destinations[0].values is not None:
                return None
            current = destinations[0].key
            if not between_hadamards:
                effects.append(factors)
            elif (factors[1:] == factors[1]).all():
                effects.append(Reflection(factor_at_zero=factors[0], factor_elsewhere=factors[1]))
            else:
                return None
        return effects if current == key and not between_hadamards else None

    def _initial_state(self) -> Branches:
        index_at_zero = np.zeros(self.size)
        index_at_zero[0] = 1
        return {self.start: index_at_zero}

    def _run_stages(self, stages: Iterable[_Stage], branches: Branches) -> Branches:
        for segments, passes in stages:
            if passes > 1 and passes * len(segments) * (self.size + 2000) > MAX_LOOP_WORK:
                raise self._stopped(
                    "its loop is not a plain Grover iteration, and too long to follow"
                )
            for _ in range(passes):
                self._task.advance(0)
                for segment in segments:
                    self._pay_for_branches(len(branches))
                    if isinstance(segment, _Hadamard):
                        self._last_row = segment.row
                        branches = {
                            key: _hadamard(each, segment.position) for key, each in branches.items()
                        }
                    else:
                        branches = self._apply(segment, branches)
        return branches

    def _stopped(self, reason: str) -> Stopped:
        return Stopped(reason, place=f"the gates after {self.netlist.source_of(self._last_row)}")

    def _pay_for_branches(self, count: int) -> None:
        self._pay((count - 1) * (40 + self.size // 32))

    def _pay(self, work: int) -> None:
        self._extra_work += work
        if self._extra_work > MAX_EXTRA_WORK:
            raise self._stopped(
                "its iterations leave other qubits that depend on the index or on a measurement, "
                "as ancillas do that are not uncomputed, and that is too much to follow"
            )

    def _apply(self, operations: bytes, branches: Branches) -> Branches:
        after: Branches = {}
        self._segments_run += 1
        for number, (key, amplitudes) in enumerate(branches.items()):
            factors, destinations = self._transition(operations, key, is_extra=number > 0)
            amplitudes = amplitudes * factors
            self._pay_for_branches(len(destinations))
            for new_key, values, new_values in destinations:
                if values is None or new_values is None:
                    arriving = amplitudes
                elif amplitudes[values].any():
                    arriving = np.zeros_like(amplitudes)
                    np.add.at(arriving, new_values, amplitudes[values])
                else:
                    continue
                after[new_key] = after[new_key] + arriving if new_key in after else arriving
        return after

    def _transition(self, operations: bytes, key: bytes, *, is_extra: bool) -> _Transition:
        if (operations, key) in self._transitions:
            return self._transitions[operations, key]
        drawn_before = self._outcomes_drawn
        signals, phase = self._run(operations, key, is_extra=is_extra or drawn_before > 0)
        transition = self._as_transition(signals, phase, key)
        # If an outcome mattered, the next pass may differ from this one.
        if self._outcomes_drawn == drawn_before:
            self._transitions[operations, key] = transition
        return transition

    def _run(
        self, operations: bytes, key: bytes, *, is_extra: bool, is_ending: bool = False
    ) -> tuple[list[int], list[int]]:
        """The signals of the wires and of what measurements read; and those of the phase."""
        if is_extra:
            self._pay((len(operations) // 16 + len(key)) * (1 + self.size // 4096))
        # An iteration starts with the very gates of the last evaluation. So the answers are noted
        # on the way, and those gates need not run a second time.
        passes_ending = operations.startswith(self._ending)
        split = len(self._ending) if passes_ending else 0
        evaluation = array("i", operations[:split])
        rest = array("i", operations[split:])
        pages = self._pages
        answers_depend_on_outcomes = False
        answers = []
        signals = []
        phases = []
        for page in range(pages.count):
            run = self._new_run(key, page)
            drawn_before = self._outcomes_drawn
            run.through(evaluation, self._task.advance)
            answers_depend_on_outcomes |= self._outcomes_drawn > drawn_before
            answers.append([run.state[qubit] for qubit in self.measured])
            run.through(rest, self._task.advance)
            signals.append([] if is_ending else pages.compacted(run.state + run.measured_values))
            phases.append(run.phase())
        if passes_ending and (is_ending or not answers_depend_on_outcomes):
            self._answers[key] = as_numbers(pages.joined(answers), self.size)
        return pages.joined(signals), pages.joined(phases)

    def _new_run(self, key: bytes, page: int) -> Run:
        true = self._logic.true
        state = [true if bit else 0 for bit in key[: self.netlist.wires]]
        for qubit, signal in zip(self.index, self._pages.index(page), strict=True):
            state[qubit] = signal
        return Run(self.netlist, self._logic, state, outcome=self._outcome)

    def _outcome(self, measurement: int) -> int:
        """A measurement has one outcome in all branches."""
        self._outcomes_drawn += 1
        return self._logic.constant(self.outcomes.of((self._segments_run, measurement)))

    def _as_transition(self, signals: list[int], phase: list[int], key: bytes) -> _Transition:
        eighths = as_numbers(phase, self.size)
        only_signs = phase[0] == phase[1] == 0  # Real factors are exact, and faster.
        factors = np.where(eighths == 0, 1.0, -1.0) if only_signs else PHASES[eighths]

        index = [signals[qubit] for qubit in self.index]
        for qubit in self.index:
            signals[qubit] = 0
        true = self._pages.true_on_all
        wires = self.netlist.wires
        measured_earlier = [true if bit else 0 for bit in key[wires:]]
        signals = [*signals[:wires], *measured_earlier, *signals[wires:]]
        new_key = np.array([signal == true for signal in signals], np.uint8)
        varying = {wire: signal for wire, signal in enumerate(signals) if signal not in (0, true)}
        if not varying and index == self._unchanged_index:
            return _Transition(factors, [_Destination(new_key.tobytes())])
        return _Transition(
            factors, self._destinations(new_key, varying, as_numbers(index, self.size))
        )

    def _destinations(
        self, key: Array, varying: dict[int, int], new_values: Array
    ) -> list[_Destination]:
        """Group the values of the index by what the wires in `varying` end up as."""
        self._pay(len(varying) * self.size // 4)
        bits = np.zeros((self.size, len(varying)), bool)
        for column, signal in enumerate(varying.values()):
            bits[:, column] = unpack(signal, self.size)
        groups: dict[bytes, list[int]] = {}
        for value, row in enumerate(bits):
            groups.setdefault(row.tobytes(), []).append(value)
        self._pay((len(groups) - 1) * (40 + len(key) // 8))
        destinations = []
        for values in groups.values():
            key[list(varying)] = bits[values[0]]
            destinations.append(_Destination(key.tobytes(), np.array(values), new_values[values]))
        return destinations

    def _answers_in(self, key: bytes, *, is_extra: bool) -> Array:
        """What the ending measures in a branch, for each value of the index."""
        if key not in self._answers:
            self._run(self._ending, key, is_extra=is_extra, is_ending=True)
        self.possible[self._answers[key]] = True
        return self._answers[key]

    def _measure(self, branches: Branches) -> Array:
        may_erase = np.isin(as_rows(self._ending)[:, 0], (MEASURE_X, UNCOMPUTE_AND)).any()
        if len(branches) > 1 and may_erase:
            # The ending may erase what tells two branches apart, so that they interfere after all.
            branches = self._apply(self._ending, branches)
            self._ending = b""
            self._answers = {}
        self._segments_run += 1
        probabilities = np.zeros(2 * self.size)
        for number, (key, amplitudes) in enumerate(branches.items()):
            answers = self._answers_in(key, is_extra=number > 0)
            probabilities += np.bincount(answers, abs(amplitudes) ** 2, 2 * self.size)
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


def _split_at_hadamards(netlist: Netlist) -> tuple[list[_Stage], bytes]:
    """A stage for each part of the netlist, and the operations after the last Hadamard."""
    stages = []
    for operations, passes in netlist.parts:
        rows = as_rows(operations)
        segments: list[Segment] = []
        done = 0
        for row in np.flatnonzero(rows[:, 0] == INDEX_H).tolist():
            *_, source, qubit = rows[row].tolist()
            segments += [rows[done:row].tobytes(), _Hadamard(netlist.index.index(qubit), source)]
            done = row + 1
        segments.append(rows[done:].tobytes())
        stages.append(_Stage([segment for segment in segments if segment != b""], passes))
    last = stages[-1].segments
    if last and isinstance(ending := last[-1], bytes):
        last.pop()
        return stages, ending
    return stages, b""
