"""Runs a piece of a file on formulas, and gives signals for its answer and for its faults."""

from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from fsmc.checker.engines.bits import as_signals
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.layout import Places
from fsmc.checker.proof.formula import FALSE, Formula
from fsmc.checker.proof.limits import Limits
from fsmc.checker.proof.pieces import Piece, RestState, Role, at_rest, start_of
from fsmc.checker.proof.strings import SymbolicStrings, value_in
from fsmc.checker.subject import Subject
from fsmc.problem.registers import RESULT
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import Netlist, as_integers
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import as_numbers, parallel_logic

# A value for each interface register that holds a number, by its key. `result` stays a variable.
Constants = dict[str, int]
_HALF_TURN = 4


class Reference:
    """One input. Only differences between inputs matter, so phases are compared with its own.

    Attributes:
        subject: the file, with its index as an input.
        old_bits: the classical bits that an earlier piece may have written.
    """

    def __init__(self, subject: Subject, netlist: Netlist, switches: list[int]) -> None:
        self.switches = switches
        self.subject = subject
        self.netlist = netlist
        [self.case] = Samples(subject, seed=0, most=1)
        self.old_bits = netlist.measured_bits() if subject.has_diffusion else []
        self._start = as_signals(self.case.before(subject), netlist.wires)
        self._truth = int(self.case.truths(subject)[0])
        self._runs: dict[tuple[Piece, int], tuple[Run, bool]] = {}

    def answer(self, role: Role) -> int:
        """Whether a piece of that role is to negate it."""
        if role is Role.ORACLE:
            return self._truth
        return int(role is Role.REFLECTION and self.case["index"][0] == 0)

    def start(self, piece: Piece, *, control: int = 1) -> list[int]:
        start = self._start.copy()
        for qubit in self.subject.initial.get("control", ()):
            start[qubit] = control
        logic = parallel_logic(1)
        return start_of(
            piece, at_rest(piece.before, start, self.netlist, logic, self.switches), logic
        )

    def run(self, piece: Piece) -> Run | None:
        """Its run on plain bits, or None if that may depend on an outcome."""
        run, used_outcomes = self._run(piece, control=1)
        return None if used_outcomes or (self.old_bits and not piece.is_first) else run

    def phase_of_control(self, piece: Piece) -> int:
        """The eighths of a turn that the piece adds where the control is 0.

        A round's pieces may share out such a phase in any way. It is the same for all inputs, so
        the simulation has shown that the shares cancel.
        """
        off, on = (as_numbers(self._run(piece, control=value)[0].phase(), 1)[0] for value in (0, 1))
        return int(off - on + _HALF_TURN * self.answer(piece.role)) % 8

    def _run(self, piece: Piece, *, control: int) -> tuple[Run, bool]:
        if (piece, control) not in self._runs:
            outcomes = Outcomes.all_zeros()
            start = self.start(piece, control=control)
            run = Run(self.netlist, parallel_logic(1), start, outcome=outcomes.of)
            run.through(as_integers(piece.operations))
            self._runs[piece, control] = (run, outcomes.were_used)
        return self._runs[piece, control]


class Behaviour(NamedTuple):
    """Signals for a piece's answer, if it has one, and for its breaking any other promise."""

    answer: int | None
    fault: int


class SymbolicRuns:
    """The runs of a file's pieces for one set of constants."""

    def __init__(
        self, reference: Reference, strings: SymbolicStrings, constants: Constants, limits: Limits
    ) -> None:
        self.reference = reference
        self.subject = reference.subject
        self.netlist = reference.netlist
        self.strings = strings
        self.formula: Formula = strings.formula
        self.constants = constants
        self.limits = limits
        self.result = self.formula.variable() if RESULT.name in self.subject.inputs else FALSE
        self.outcomes: dict[int, int] = defaultdict(self.formula.variable)
        self._old_bits = {wire: self.formula.variable() for wire in reference.old_bits}
        self._start = self._state(self.subject.initial, result=self.result)
        self._rest_states: dict[RestState, list[int]] = {}

    def behaviour(self, piece: Piece) -> Behaviour:
        formula = self.formula
        run = self._run(piece, start_of(piece, self._at_rest(piece.before), formula.logic))
        if piece.after is None:
            expected = self._state(self.subject.final, result=self.result)
        else:
            expected = self._at_rest(piece.after)

        answer = None
        result = self.subject.result if piece.after is None else None
        if result is not None:
            answer = formula.xor(run.state[result], self.result)
        promised: Sequence[int] = range(self.subject.gates.qubits)
        if piece.role is Role.EVALUATION:
            promised = self.subject.final.get("index", ())
        faults = [
            formula.xor(run.state[qubit], expected[qubit])
            for qubit in promised
            if run.state[qubit] != expected[qubit]
            and qubit != result
            and qubit not in piece.switching.used
        ]

        if run.tracks_phase:
            leaks, phase = self._compared_with_reference(piece, run)
            if result is None:
                # The top bit of the phase is half a turn.
                answer = phase.pop() ^ self.reference.answer(piece.role)
            faults += leaks + phase
        if answer is not None and piece.role in (Role.REFLECTION, Role.IDENTITY):
            faults.append(answer ^ self._negates(piece.role))
            answer = None
        faults += self._faults_of_switches(piece, run, FALSE if answer is None else answer)
        return Behaviour(answer, reduce(formula.either, faults, FALSE))

    def _faults_of_switches(self, piece: Piece, run: Run, answer: int) -> list[int]:
        """Each must end as the answer says. An answer that was not foreseen is a fault too."""
        used, _, if_false, if_true = piece.switching
        faults = []
        for end, has_that_answer in ((if_false, answer ^ 1), (if_true, answer)):
            if end is None:
                faults.append(has_that_answer)
                continue
            for switch in sorted(used):
                is_wrong = run.state[switch] ^ (switch in end)
                faults.append(self.formula.both(has_that_answer, is_wrong))
        return faults

    def _negates(self, role: Role) -> int:
        is_zero = self.constants["control"] and self.constants["index"] == 0
        return int(role is Role.REFLECTION and is_zero)

    def _compared_with_reference(self, piece: Piece, run: Run) -> tuple[list[int], list[int]]:
        """Signals for the measurements that differ, and for the bits of the difference in phase.

        A phase or a measurement may depend on earlier outcomes, but not on the input.
        """
        reference = self.reference.run(piece) or self._run(piece, self.reference.start(piece))
        leaks = list(map(self.formula.xor, run.measured_values, reference.measured_values))
        phase = self._subtract(run.phase(), reference.phase())
        if self.subject.has_diffusion and not self.constants["control"]:
            phase = self._subtract(phase, _bits_of(self.reference.phase_of_control(piece), size=3))
        return leaks, phase

    def _subtract(self, a: list[int], b: list[int]) -> list[int]:
        """The bits of a - b, lowest first."""
        formula = self.formula
        difference = []
        borrow = FALSE
        for of_a, of_b in zip(a, b, strict=True):
            differ = formula.xor(of_a, of_b)
            next_borrow = formula.xor(formula.both(differ, of_b), formula.both(differ ^ 1, borrow))
            difference.append(formula.xor(differ, borrow))
            borrow = next_borrow
        return difference

    def _state(self, places: Places, *, result: int) -> list[int]:
        """A signal for each wire, with the inputs in their places."""
        state = [FALSE] * self.netlist.wires
        for register in self.subject.input_registers:
            qubits = places[register.name]
            if register is RESULT:
                signals = [result]
            elif register.is_number:
                signals = _bits_of(self.constants[register.key], size=len(qubits))
            else:
                signals = self.strings.bits[register.key]
            for qubit, signal in zip(qubits, signals, strict=True):
                state[qubit] = signal
        return state

    def _at_rest(self, rest: RestState) -> list[int]:
        if rest not in self._rest_states:
            self._rest_states[rest] = at_rest(
                rest, self._start, self.netlist, self.formula.logic, self.reference.switches
            )
        return self._rest_states[rest]

    def _run(self, piece: Piece, state: list[int]) -> Run:
        if not piece.is_first:
            for wire, signal in self._old_bits.items():
                state[wire] = signal
        run = Run(
            self.netlist,
            self.formula.logic,
            state,
            outcome=lambda measurement: self.outcomes[measurement],
            tracks_phase=piece.role not in (Role.PREPARATION, Role.EVALUATION),
        )
        run.through(as_integers(piece.operations), self.limits.tick)
        return run

    def as_input(self, solution: set[int]) -> tuple[Cases, Outcomes]:
        """The input and the outcomes in a solution of the formula."""
        columns = {key: np.array([value]) for key, value in self.constants.items()}
        columns |= {key: self.strings.codes(key, solution) for key in self.strings.bits}
        columns["result"] = np.array([value_in(self.formula, self.result, solution)])
        outcomes = {
            measurement: value_in(self.formula, signal, solution)
            for measurement, signal in self.outcomes.items()
        }
        return Cases.of(self.subject, 1, **columns), Outcomes.exactly(outcomes)


def _bits_of(value: int, *, size: int) -> list[int]:
    return [(value >> place) & 1 for place in range(size)]
