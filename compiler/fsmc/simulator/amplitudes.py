"""A whole search, simulated exactly: an amplitude for each value of the index.

Between the Hadamards on the index, the gates map basis states to basis states, so the bits engine
runs them on all its values at once. The state is a sum of sheets. A sheet gives every other wire
one value, and has an amplitude for each value of the index. A right search has a single sheet; a
dirty workspace makes more, and those do not interfere.
"""

from array import array
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

import numpy as np

from fsmc.progress import Task
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import ERASE, MIX, TOSS, Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.pages import Pages
from fsmc.simulator.rounds import Action, Reflection, Rounds, classes
from fsmc.simulator.signals import TURNS, Array, as_numbers, parallel_logic, unpack

# What all sheets but one may cost, in operations on bits or their equal.
MAX_EXTRA_WORK = 60_000_000
# What a loop may cost pass by pass, in operations on amplitudes.
MAX_LOOP_WORK = 4_000_000_000

# A byte for each wire, and then for each value that a measurement read. To the amplitudes.
Sheets = dict[bytes, Array]
# Operations between Hadamards, or the place in the index of the qubit that gets one.
Step = bytes | int


# The signals of the wires and then of what measurements read; and those of the phase.
_Ended = tuple[list[int], list[int]]


class Entangled(Exception):
    """The state is too much work to follow."""


class _Move(NamedTuple):
    """What operations do to a sheet: each value's factor, and where some of the values go."""

    factors: Array
    # A sheet, the values that go there, and what they become. None stands for all, unchanged.
    parts: list[tuple[bytes, Array | None, Array | None]]


class Search:
    """A file's search, from the wires in `start`. Operations that were run before are not rerun."""

    def __init__(
        self, netlist: Netlist, measured: list[int], outcomes: Outcomes, start: bytes
    ) -> None:
        self.netlist = netlist
        self.measured = measured
        self.outcomes = outcomes
        self.start = start
        self.index = netlist.index
        self.size = 1 << len(self.index)
        self.pages = pages = Pages(len(self.index))
        self.logic = parallel_logic(pages.lanes)
        self.counters = pages.joined([pages.index(page) for page in range(pages.count)])
        self.stages, self.ending = _stages(netlist, self.index)
        self.task = Task("simulating", netlist.size * pages.count)
        # Every value of `answer` that the last evaluation gave, whatever its amplitude.
        self.evaluated = np.zeros(2 * self.size, bool)
        self._moves: dict[tuple[bytes, bytes], _Move] = {}
        self._answers: dict[bytes, Array] = {}
        # `_turn` counts the steps that were taken, so that a loop's passes draw afresh.
        self._extra = self._drawn = self._turn = 0

    def distribution(self) -> Array:
        """The chance of each value of `answer`."""
        if rounds := self.rounds():
            return rounds.distribution(self.stages[1][1])
        return self._measured(self._through(self.stages, self._first()))

    def applied(self, amplitudes: Array) -> Sheets:
        """What all the gates make of a state of the index, with nothing measured at the end."""
        return self._moved(self.ending, self._through(self.stages, {self.start: amplitudes}))

    def rounds(self) -> Rounds | None:
        """The file's one loop for any number of passes, if its gates are as `Rounds` needs."""
        if len(self.stages) != 3 or self.stages[2][0]:
            return None
        before, (loop, _), _ = self.stages
        (key, start), *others = self._through([before], self._first()).items()
        actions = None if others or self._drawn else self._actions(loop, key)
        if actions is None:
            return None
        members = classes([start, *(a for a in actions if not isinstance(a, Reflection))])
        if not members or self._drawn:
            return None
        return Rounds(members, start, actions, self._answer(key, False))

    def _actions(self, steps: list[Step], key: bytes) -> list[Action] | None:
        """What the steps do to a sheet, if they give it back and move no value of the index."""
        actions: list[Action] = []
        sheet, mixed = key, False
        for is_mix, some in groupby(steps, lambda step: isinstance(step, int)):
            group = list(some)
            if is_mix:
                if sorted(group) != list(range(len(self.index))):
                    return None
                mixed = not mixed
                continue
            [operations] = group
            assert isinstance(operations, bytes)
            factors, [(sheet, values, _), *_] = self._move_of(operations, sheet, False)
            if values is not None or (mixed and (factors[1:] != factors[1]).any()):
                return None
            actions.append(Reflection(factors[0], factors[1]) if mixed else factors)
        return actions if sheet == key and not mixed else None

    def _first(self) -> Sheets:
        return {self.start: np.eye(1, self.size)[0]}

    def _through(self, stages: Iterable[tuple[list[Step], int]], sheets: Sheets) -> Sheets:
        for steps, passes in stages:
            if passes > 1 and passes * len(steps) * (self.size + 2000) > MAX_LOOP_WORK:
                raise Entangled("its loop is no plain Grover round, and too long to follow")
            for _ in range(passes):
                self.task.advance(0)
                for step in steps:
                    self._spend((len(sheets) - 1) * (40 + self.size // 32))
                    if isinstance(step, int):
                        sheets = {key: _hadamard(row, step) for key, row in sheets.items()}
                    else:
                        sheets = self._moved(step, sheets)
        return sheets

    def _spend(self, work: int) -> None:
        self._extra += work
        if self._extra > MAX_EXTRA_WORK:
            raise Entangled(
                "its rounds leave other qubits that depend on the index or on a measurement, as "
                "a dirty workspace does, and that is too much to follow"
            )

    def _moved(self, operations: bytes, sheets: Sheets) -> Sheets:
        after: Sheets = {}
        self._turn += 1
        for number, (key, amplitudes) in enumerate(sheets.items()):
            factors, parts = self._move_of(operations, key, number > 0)
            amplitudes = amplitudes * factors
            self._spend((len(parts) - 1) * (40 + self.size // 32))
            for target, values, become in parts:
                part = amplitudes
                if values is not None and become is not None:
                    if not amplitudes[values].any():
                        continue
                    np.add.at(part := np.zeros_like(amplitudes), become, amplitudes[values])
                after[target] = after[target] + part if target in after else part
        return after

    def _move_of(self, operations: bytes, key: bytes, extra: bool) -> _Move:
        if not (move := self._moves.get((operations, key))):
            drawn = self._drawn
            move = self._move(*self._run(operations, key, extra or bool(drawn)), key)
            # If an outcome mattered, the next pass may differ from this one.
            if self._drawn == drawn:
                self._moves[operations, key] = move
        return move

    def _run(self, operations: bytes, key: bytes, extra: bool, last: bool = False) -> _Ended:
        """Of the `last` operations only the answers are kept."""
        self._spend(extra * (len(operations) // 16 + len(key)) * (1 + self.size // 4096))
        # A round opens with the very gates of the last evaluation, which need not be run twice.
        shared = len(self.ending) * operations.startswith(self.ending)
        opening, rest = array("i", operations[:shared]), array("i", operations[shared:])
        pages, wires, steady = self.pages, self.netlist.wires, True
        answers, signals, phases = [], [], []
        for page in range(pages.count):
            state = [pages.one if bit else 0 for bit in key[:wires]]
            for qubit, counter in zip(self.index, pages.index(page), strict=True):
                state[qubit] = counter
            run, drawn = Run(self.netlist, self.logic, state, self._outcome), self._drawn
            run.through(opening, self.task.advance)
            steady &= self._drawn == drawn
            answers.append([state[qubit] for qubit in self.measured])
            run.through(rest, self.task.advance)
            signals.append([] if last else pages.kept(state + run.leaks))
            phases.append(run.phase())
        if shared == len(self.ending) and (last or steady):
            self._answers[key] = as_numbers(pages.joined(answers), self.size)
        return pages.joined(signals), pages.joined(phases)

    def _outcome(self, place: int) -> int:
        """A measurement has one outcome, in all sheets."""
        self._drawn += 1
        return self.logic.one * self.outcomes((self._turn, place))

    def _move(self, ended: list[int], phase: list[int], key: bytes) -> _Move:
        eighths = as_numbers(phase, self.size)
        factors = TURNS[eighths] if any(phase[:2]) else 1 - eighths / 2
        index = [ended[qubit] for qubit in self.index]
        for qubit in self.index:
            ended[qubit] = 0
        one, wires = self.pages.whole, self.netlist.wires
        signals = [*ended[:wires], *(one if bit else 0 for bit in key[wires:]), *ended[wires:]]
        target = np.array([signal == one for signal in signals], np.uint8)
        varying = [wire for wire, signal in enumerate(signals) if signal and signal != one]
        if not varying and index == self.counters:
            return _Move(factors, [(target.tobytes(), None, None)])

        become = as_numbers(index, self.size)
        self._spend(len(varying) * self.size // 4)
        table = np.array([unpack(signals[wire], self.size) for wire in varying or [self.index[0]]])
        groups: dict[bytes, list[int]] = {}
        for value, column in enumerate(table.T.copy()):
            groups.setdefault(column.tobytes(), []).append(value)
        self._spend((len(groups) - 1) * (40 + len(target) // 8))
        parts: list[tuple[bytes, Array | None, Array | None]] = []
        for values in groups.values():
            target[varying] = table[: len(varying), values[0]]
            parts.append((target.tobytes(), np.array(values), become[values]))
        return _Move(factors, parts)

    def _may_rejoin(self) -> bool:
        """Whether the ending may erase what parts two sheets, so that they interfere after all."""
        kinds = np.frombuffer(self.ending, np.intc)[::4]
        return bool(np.isin(kinds, (TOSS, ERASE)).any())

    def _answer(self, key: bytes, extra: bool) -> Array:
        """What the ending measures on a sheet, for each value of the index."""
        if key not in self._answers:
            self._run(self.ending, key, extra, last=True)
        self.evaluated[self._answers[key]] = True
        return self._answers[key]

    def _measured(self, sheets: Sheets) -> Array:
        chances = np.zeros(2 * self.size)
        if len(sheets) > 1 and self._may_rejoin():
            sheets, self.ending, self._answers = self._moved(self.ending, sheets), b"", {}
        self._turn += 1
        for number, (key, amplitudes) in enumerate(sheets.items()):
            chances += np.bincount(
                self._answer(key, number > 0), abs(amplitudes) ** 2, 2 * self.size
            )
        if not (total := chances.sum()) > 1e-9:
            raise Entangled("the outcomes that were tried for its measurements cannot happen")
        return np.asarray(chances / total)


def _hadamard(amplitudes: Array, place: int) -> Array:
    pairs = amplitudes.reshape(-1, 2, 1 << place)
    mixed = np.empty_like(pairs)
    np.add(pairs[:, 0], pairs[:, 1], out=mixed[:, 0])
    np.subtract(pairs[:, 0], pairs[:, 1], out=mixed[:, 1])
    mixed *= 0.5**0.5
    return mixed.reshape(-1)


def _stages(netlist: Netlist, index: list[int]) -> tuple[list[tuple[list[Step], int]], bytes]:
    """The steps of each part with its passes, and the operations after the last Hadamard."""
    stages = []
    for operations, passes in netlist.parts:
        rows = np.frombuffer(operations, np.intc).reshape(-1, 4)
        steps: list[Step] = []
        at = 0
        for mix in np.flatnonzero(rows[:, 0] == MIX).tolist():
            steps += [rows[at:mix].tobytes(), index.index(rows[mix, 3])]
            at = mix + 1
        stages.append(([step for step in (*steps, rows[at:].tobytes()) if step != b""], passes))
    last = stages[-1][0]
    ending = last.pop() if last and isinstance(last[-1], bytes) else b""
    assert isinstance(ending, bytes)
    return stages, ending
