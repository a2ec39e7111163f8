"""The bits engine.

Each qubit is an integer with a bit for each input, so all inputs run at once.
"""

from functools import cached_property

import numpy as np

from fsmc.checker.inputs.cases import BasisStates, Cases, as_bits
from fsmc.checker.rules.basis_states import Observation
from fsmc.checker.rules.iteration import Iterated
from fsmc.checker.rules.search import SearchOutcomes
from fsmc.checker.subject import Subject
from fsmc.progress import Advance, no_progress
from fsmc.simulator.amplitudes import CutSearch, Effect, SearchSimulation
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import PHASES, Array, as_numbers, pack, parallel_logic, unpack


class BitsEngine:
    def __init__(self, subject: Subject, netlist: Netlist, advance: Advance = no_progress) -> None:
        self.subject = subject
        self.netlist = netlist
        self.advance = advance

    def basis_states(self, cases: Cases, truths: Array, outcomes: Outcomes) -> Observation:
        subject = self.subject
        logic = parallel_logic(cases.size)
        state = as_signals(cases.before(subject), self.netlist.wires)
        run = Run(
            self.netlist,
            logic,
            state,
            outcome=lambda measurement: logic.constant(outcomes.of(measurement)),
            tracks_phase=subject.form.restores_ancillas,
        )
        run.all(self.advance)

        expected = as_signals(cases.after(subject, truths), subject.gates.qubits)
        # `result` comes first, so that it is the qubit that is named if it is wrong.
        promised = [*subject.final.get("result", ())]
        if subject.form.restores_ancillas:
            promised += range(subject.gates.qubits)
        wrong_qubit = np.full(cases.size, -1)
        known_wrong = 0
        for qubit in promised:
            if state[qubit] == expected[qubit]:
                continue
            if newly_wrong := (state[qubit] ^ expected[qubit]) & ~known_wrong:
                wrong_qubit[unpack(newly_wrong, cases.size)] = qubit
                known_wrong |= newly_wrong
        leaked = 0
        for signal in run.measured_values:
            of_first_input = logic.constant(signal & 1)
            leaked |= signal ^ of_first_input
        return Observation(
            error_probability=(wrong_qubit >= 0).astype(float),
            wrong_qubit=wrong_qubit,
            phase=PHASES[as_numbers(run.phase(), cases.size)] * self.netlist.global_phase,
            leaked=unpack(leaked, cases.size),
        )

    def final_bits(self, cases: Cases) -> Array:
        logic = parallel_logic(cases.size)
        state = as_signals(cases.before(self.subject), self.netlist.wires)
        Run(self.netlist, logic, state, outcome=lambda measurement: 0, tracks_phase=False).all()
        return np.array(
            [unpack(signal, cases.size) for signal in state[: self.subject.gates.qubits]]
        )

    def whole_search(self, case: Cases, outcomes: Outcomes) -> SearchOutcomes:
        simulation = self._simulation(case, outcomes)
        probabilities = simulation.distribution()
        return SearchOutcomes(probabilities.reshape(-1, 2), simulation.possible.reshape(-1, 2))

    def iteration(self, case: Cases, state: Array, outcomes: Outcomes) -> Iterated:
        expected = as_bits(case.after_iteration(self.subject), qubits=self.subject.gates.qubits)
        branches = self._simulation(case, outcomes).applied_to(state)
        # Branches with the right qubits may still differ in what their measurements read.
        right = [key for key in branches if key.startswith(expected.tobytes())]
        if not right:
            return Iterated(amplitudes=np.zeros_like(state), measured=np.zeros(0))
        likeliest = max(right, key=lambda key: float(np.linalg.norm(branches[key])))
        return Iterated(
            amplitudes=branches[likeliest] * self.netlist.global_phase,
            measured=np.array(list(likeliest[self.netlist.wires :])),
        )

    def effects(self, case: Cases) -> list[Effect] | None:
        return self._simulation(case, Outcomes.all_ones()).effects()

    def _simulation(self, case: Cases, outcomes: Outcomes) -> SearchSimulation:
        start = as_bits(case.before(self.subject), qubits=self.netlist.wires).tobytes()
        return SearchSimulation(self._search, outcomes=outcomes, start=start)

    @cached_property
    def _search(self) -> CutSearch:
        measured = self.subject.measured if self.subject.is_whole_search else []
        return CutSearch(self.netlist, measured=measured)


def as_signals(states: BasisStates, wires: int) -> list[int]:
    signals = [0] * wires
    for qubits, bits in states:
        for qubit, signal in zip(qubits, pack(bits), strict=True):
            signals[qubit] = signal
    return signals
