"""What a segment of a search does to one branch, found by running it on all values of the index.

A branch is known by its key. That has a byte for the value of each wire outside the index, and then
one for each value that a measurement has read.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fsmc.progress import Task
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import as_integers
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.pages import Pages
from fsmc.simulator.segments import Segment
from fsmc.simulator.signals import PHASES, Array, as_numbers, parallel_logic, unpack
from fsmc.simulator.switches import Parted, PartedSegments


class Destination(NamedTuple):
    """Some `values` of the index go to the branch `key`. None stands for all."""

    key: bytes
    values: Array | None = None


class Reflection(NamedTuple):
    """Between two layers of Hadamards, the value 0 gets one factor and all other values another."""

    factor_at_zero: complex
    factor_elsewhere: complex


@dataclass(eq=False)
class Transition:
    """Each value of the index gets a factor, and goes to a branch.

    Attributes:
        new_values: what each value becomes, or None if the index stays as it is.
    """

    factors: Array
    destinations: list[Destination]
    new_values: Array | None = None

    @property
    def keeps_together(self) -> bool:
        """Whether all values go to one branch, unchanged."""
        return len(self.destinations) == 1 and self.new_values is None

    @cached_property
    def reflection(self) -> Reflection | None:
        """What it comes to between two layers of Hadamards, if that is a reflection."""
        if self.keeps_together and (self.factors[1:] == self.factors[1]).all():
            return Reflection(factor_at_zero=self.factors[0], factor_elsewhere=self.factors[1])
        return None


class _MainRun(NamedTuple):
    """What a segment does, apart from its operations on switches.

    Attributes:
        key: that of the branch afterwards, with 0 for the wires that are `varying`.
        varying: the signal of each wire that comes to depend on the index.
        seen: at each edge of a chunk, the signals of the wires from which switches are set.
    """

    key: bytes
    varying: dict[int, int]
    eighths: Array
    new_values: Array | None
    seen: list[list[int]]


class Transitions:
    """Operations that were run on a branch before are not run again.

    Args:
        parted: all the segments that will be asked about.
        ending: the last evaluation, whose answers are in the qubits that are `measured`.
        pay: it is told of the work that a correct search would not need, and may raise.

    Attributes:
        outcomes_drawn: how often the outcome of a measurement has mattered.
        segments_run: a measurement is named by this count too, so that each pass draws afresh. The
            caller keeps it up to date.
    """

    def __init__(
        self,
        parted: PartedSegments,
        *,
        ending: Segment,
        measured: list[int],
        outcomes: Outcomes,
        pay: Callable[[int], None],
    ) -> None:
        self.netlist = netlist = parted.netlist
        self.switches = parted.switches
        self.ending = b"".join(ending)
        self.measured = measured
        self.outcomes = outcomes
        self.pay = pay
        self.size = 1 << len(netlist.index)
        self.outcomes_drawn = 0
        self.segments_run = 0

        self._pages = pages = Pages(len(netlist.index))
        self._unchanged_index = pages.joined([pages.index(page) for page in range(pages.count)])
        self.task = Task("simulating", netlist.size * pages.count)
        self._parted = parted
        self._read_by_switches = parted.read_by_switches
        self._transitions: dict[tuple[Segment, bytes], Transition] = {}
        self._main_runs: dict[tuple[Segment, bytes], _MainRun] = {}
        self._answers: dict[bytes, Array] = {}

    def of(self, segment: Segment, key: bytes, *, is_extra: bool = False) -> Transition:
        """A branch `is_extra` if it is not the first."""
        if (segment, key) in self._transitions:
            return self._transitions[segment, key]
        drawn_before = self.outcomes_drawn
        parted = self._parted.of[segment]
        if unused := [each for each in self.switches if key[each] and each not in parted.switches]:
            found = self.of(segment, _with_bits(key, unused, 0), is_extra=is_extra)
            destinations = [
                each._replace(key=_with_bits(each.key, unused, 1)) for each in found.destinations
            ]
            transition = Transition(found.factors, destinations, found.new_values)
        else:
            transition = self._work_out(parted, key, is_extra=is_extra or drawn_before > 0)
        # If an outcome mattered, the next pass may differ from this one.
        if self.outcomes_drawn == drawn_before:
            self._transitions[segment, key] = transition
        return transition

    def answers_in(self, key: bytes, *, is_extra: bool = False) -> Array:
        """What the ending measures in a branch, for each value of the index."""
        key = _with_bits(key, self.switches, 0)
        if key not in self._answers:
            self._pay_for_a_run([self.ending], key, is_extra=is_extra)
            by_page = []
            for page in range(self._pages.count):
                run = self._new_run(key, page)
                run.through(as_integers(self.ending), self.task.advance)
                by_page.append([run.state[qubit] for qubit in self.measured])
            self._answers[key] = as_numbers(self._pages.joined(by_page), self.size)
        return self._answers[key]

    def forget_the_ending(self) -> None:
        """For a caller that has applied it already."""
        self.ending = b""
        self._answers = {}

    def _work_out(self, parted: Parted, key: bytes, *, is_extra: bool) -> Transition:
        without_switches = _with_bits(key, self.switches, 0)
        main = self._main_runs.get((parted.main, without_switches))
        if main is None:
            drawn_before = self.outcomes_drawn
            main = self._run_main(parted.main, without_switches, is_extra=is_extra)
            if self.outcomes_drawn == drawn_before:
                self._main_runs[parted.main, without_switches] = main

        logic = parallel_logic(self.size)
        state = [0] * self.netlist.wires
        for switch in self.switches:
            state[switch] = logic.constant(key[switch])
        run = Run(self.netlist, logic, state, outcome=self._outcome)
        for operations, seen in zip(parted.on_switches, main.seen, strict=True):
            for wire, signal in zip(self._read_by_switches, seen, strict=True):
                state[wire] = signal
            run.through(as_integers(operations))

        eighths = (main.eighths + as_numbers(run.phase(), self.size)) % 8
        only_signs = not (eighths % 4).any()  # Real factors are exact, and faster.
        factors = np.where(eighths == 0, 1.0, -1.0) if only_signs else PHASES[eighths]
        new_key = _with_bits(
            main.key, [each for each in self.switches if state[each] == logic.true], 1
        )
        varying = main.varying | {
            each: state[each] for each in self.switches if state[each] not in (0, logic.true)
        }
        return Transition(factors, self._destinations(new_key, varying), main.new_values)

    def _run_main(self, chunks: Segment, key: bytes, *, is_extra: bool) -> _MainRun:
        self._pay_for_a_run(chunks, key, is_extra=is_extra)
        # An iteration may start with the very gates of the last evaluation. The answers are then
        # noted on the way, and those gates need not run a second time.
        passes_ending = bool(chunks) and chunks[0].startswith(self.ending)
        answers_depend_on_outcomes = False
        pages = self._pages
        answers = []
        seen = []
        signals = []
        phases = []
        for page in range(pages.count):
            run = self._new_run(key, page)
            seen.append([[run.state[wire] for wire in self._read_by_switches]])
            for number, chunk in enumerate(map(as_integers, chunks)):
                if passes_ending and number == 0:
                    drawn_before = self.outcomes_drawn
                    run.through(as_integers(self.ending), self.task.advance)
                    answers_depend_on_outcomes |= self.outcomes_drawn > drawn_before
                    answers.append([run.state[qubit] for qubit in self.measured])
                    chunk = chunk[len(as_integers(self.ending)) :]
                run.through(chunk, self.task.advance)
                seen[-1].append([run.state[wire] for wire in self._read_by_switches])
            signals.append(pages.compacted(run.state + run.measured_values))
            phases.append(run.phase())
        if passes_ending and not answers_depend_on_outcomes:
            self._answers[key] = as_numbers(pages.joined(answers), self.size)
        return self._summed_up(
            key,
            signals=pages.joined(signals),
            phase=pages.joined(phases),
            seen=[pages.joined(at_an_edge) for at_an_edge in zip(*seen, strict=True)],
        )

    def _summed_up(
        self, key: bytes, *, signals: list[int], phase: list[int], seen: list[list[int]]
    ) -> _MainRun:
        """`signals` are those of the wires, and then those of what measurements have read."""
        index = [signals[qubit] for qubit in self.netlist.index]
        for qubit in self.netlist.index:
            signals[qubit] = 0
        true = self._pages.true_on_all
        wires = self.netlist.wires
        measured_earlier = [true if bit else 0 for bit in key[wires:]]
        signals = [*signals[:wires], *measured_earlier, *signals[wires:]]
        return _MainRun(
            key=bytes(signal == true for signal in signals),
            varying={wire: each for wire, each in enumerate(signals) if each not in (0, true)},
            eighths=as_numbers(phase, self.size),
            new_values=None if index == self._unchanged_index else as_numbers(index, self.size),
            seen=seen,
        )

    def _pay_for_a_run(self, chunks: Sequence[bytes], key: bytes, *, is_extra: bool) -> None:
        if is_extra:
            self.pay((sum(map(len, chunks)) // 16 + len(key)) * (1 + self.size // 4096))

    def _new_run(self, key: bytes, page: int) -> Run:
        logic = parallel_logic(self._pages.size)
        state = [logic.true if bit else 0 for bit in key[: self.netlist.wires]]
        for qubit, signal in zip(self.netlist.index, self._pages.index(page), strict=True):
            state[qubit] = signal
        return Run(self.netlist, logic, state, outcome=self._outcome)

    def _outcome(self, measurement: int) -> int:
        """A measurement has one outcome in all branches."""
        self.outcomes_drawn += 1
        return self._pages.true_on_page if self.outcomes.of((self.segments_run, measurement)) else 0

    def _destinations(self, key: bytes, varying: dict[int, int]) -> list[Destination]:
        """Group the values of the index by what the wires in `varying` end up as."""
        if not varying:
            return [Destination(key)]
        self.pay(len(varying) * self.size // 4)
        bits = np.column_stack([unpack(signal, self.size) for signal in varying.values()])
        packed = np.packbits(bits, axis=1)
        order = np.lexsort(packed.T)
        starts = np.flatnonzero((packed[order[1:]] != packed[order[:-1]]).any(axis=1)) + 1
        self.pay(len(starts) * (40 + len(key) // 8))
        new_key = np.frombuffer(key, np.uint8).copy()
        destinations = []
        for values in sorted(np.split(order, starts), key=lambda values: values[0]):
            new_key[list(varying)] = bits[values[0]]
            destinations.append(Destination(new_key.tobytes(), values))
        return destinations


def _with_bits(key: bytes, wires: list[int], bit: int) -> bytes:
    if not wires:
        return key
    changed = bytearray(key)
    for wire in wires:
        changed[wire] = bit
    return bytes(changed)
