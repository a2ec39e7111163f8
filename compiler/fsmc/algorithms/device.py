"""The simulator in the place of a quantum computer: it takes circuits, and gives back shots.

Whoever uses it learns one sampled outcome for each shot, as from hardware, and nothing else.
"""

import random
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from fsmc.algorithms.memory import require_memory
from fsmc.errors import FsmError
from fsmc.problem.instance import Instance
from fsmc.reader.gates import GateList
from fsmc.reader.lines import read
from fsmc.reader.measurements import Measurements
from fsmc.simulator.amplitudes import Search
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.rounds import Rounds
from fsmc.simulator.signals import one_run

# The gates of the circuits that are kept for another shot.
MOST_KEPT = 4_000_000


class Compiled(NamedTuple):
    qubits: int
    gates: int
    text: Callable[[], Iterable[str]]


# For an instance, a form and the rounds.
Compiler = Callable[[Instance, str, int | None], Compiled]


class Device:
    """It counts the shots that were taken, and their cost."""

    def __init__(self, compiler: Compiler, seed: int) -> None:
        self.compiler = compiler
        self.random = random.Random(seed)
        self.shots_taken = self.rounds = self.qubits = 0
        # One circuit serves all strings of its shape, and one search any number of shots.
        self._kept: dict[Instance, Netlist] = {}
        self.load = lru_cache(maxsize=1)(self._search)

    def answer(self, instance: Instance) -> bool:
        """One shot of a fixed problem's circuit, or of a search's oracle with its index at 0."""
        netlist = self._fixed(instance.with_open_strings())
        registers = netlist.gates.registers
        ones = (
            qubit
            for key, bits in instance.loaded_bits().items()
            for qubit in compress(registers[f"str_{key}"], map(int, bits))
        )
        self.shots_taken += 1
        return bool(one_run(netlist, self._outcomes(), ones)[registers["result"][0]])

    def shots(self, instance: Instance, rounds: Iterable[int]) -> Iterator[tuple[bool, int]]:
        """For each number of rounds in turn, a search's shot: whether it hit, and its index."""
        search = self.load(instance)
        for count in rounds:
            self.shots_taken += 1
            self.rounds += count
            outcome = search.shot(count, self.random)
            yield bool(outcome & 1), outcome >> 1

    def _fixed(self, shape: Instance) -> Netlist:
        if shape not in self._kept:
            if sum(netlist.size for netlist in self._kept.values()) > MOST_KEPT:
                self._kept.clear()
            form = "oracle" if shape.kind.is_search else "circuit"
            self._kept[shape] = Netlist(self._read(shape, form, None))
        return self._kept[shape]

    def _search(self, instance: Instance) -> Rounds:
        """A search, read from its text. Other rounds change only the bound of that text's loop."""
        gates = self._read(instance, "circuit", 2)
        netlist = Netlist(gates, gates.registers["index"])
        measured = [*gates.registers["result"], *netlist.index]
        rounds = Search(netlist, measured, self._outcomes(), bytes(netlist.wires)).rounds()
        if not rounds:
            raise FsmError("the circuit cannot be simulated: its loop is no Grover round")
        return rounds

    def _outcomes(self) -> Outcomes:
        return Outcomes(2, self.random.getrandbits(32))

    def _read(self, instance: Instance, form: str, rounds: int | None) -> GateList:
        circuit = self.compiler(instance, form, rounds)
        require_memory(circuit.qubits, circuit.gates, 2**instance.index_bits if rounds else 1)
        self.qubits = max(self.qubits, circuit.qubits)
        gates = read(circuit.text(), "the circuit")
        Measurements(gates).drop_the_last()
        return gates
