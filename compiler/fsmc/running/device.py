"""The simulator in the place of a quantum computer: it takes circuits, and gives back shots.

Its user learns one sampled outcome for each shot, as from hardware, and nothing else.
"""

import random
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.problem.forms import Form
from fsmc.problem.index.base import Index
from fsmc.problem.index.blocks import Blocks
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.reader.gates import GateList
from fsmc.reader.lines import read
from fsmc.reader.measurements import Measurements
from fsmc.running.memory import require_memory
from fsmc.simulator.amplitudes import CutSearch, SearchSimulation
from fsmc.simulator.classes import GroverIterations, NotByClasses
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import run_on_one_input

# The circuits that are kept for another shot may have this many gates in all.
MOST_GATES_KEPT = 4_000_000
# A search with this many iterations is written with a loop. Any other number would change only the
# bound of that loop.
_FEWEST_IN_A_LOOP = 2


class Job(NamedTuple):
    """A compiled circuit. Its size is known before its text is made.

    `index_bits` are those in superposition, so 0 unless it is a whole search.
    """

    qubits: int
    gates: int
    index_bits: int
    text: Callable[[], Iterable[str]]


@dataclass(frozen=True)
class Search:
    """An instance, and the index that is searched for it."""

    instance: Instance
    index: Index

    @classmethod
    def by_default(cls, instance: Instance) -> "Search":
        index = Interface.of(instance, Form.CIRCUIT).index
        assert index is not None
        return cls(instance, index)

    @property
    def blocks(self) -> Blocks:
        """The index of `find` and `lps`."""
        assert isinstance(self.index, Blocks)
        return self.index


# Takes an instance, its index if it has one, a form, and the rounds of plain Grover.
Compiler = Callable[[Instance, Index | None, Form, int | None], Job]
# Gives a search the index that the user asked for.
Indexer = Callable[[Instance], Search]


class Shot(NamedTuple):
    """What a search measures: a value of the index, and whether the oracle marks it."""

    hit: bool
    value: int


class Device:
    def __init__(self, compiler: Compiler, indexed: Indexer, seed: int) -> None:
        self.compiler = compiler
        self.indexed = indexed
        self.random = random.Random(seed)
        self.shots_taken = 0
        self.iterations_made = 0
        self.most_qubits = 0
        # One circuit serves all strings of its shape, and one search any number of shots.
        self._circuits_by_shape: dict[Instance, Netlist] = {}
        self.load = lru_cache(maxsize=1)(self._load_search)

    def answer(self, instance: Instance) -> bool:
        """One shot of a fixed problem's circuit, or of a search's oracle with its index at 0."""
        netlist = self._circuit_for(instance.shape)
        registers = netlist.gates.registers
        ones = [
            qubit
            for key, bits in instance.given_bits().items()
            for qubit, bit in zip(registers[f"str_{key}"], bits, strict=True)
            if bit == "1"
        ]
        self.shots_taken += 1
        state = run_on_one_input(netlist, self._outcomes(), ones=ones)
        return bool(state[registers["result"][0]])

    def shots(self, search: Search, iterations: Iterable[int]) -> Iterator[Shot]:
        """A shot of a whole search for each number of Grover iterations in turn."""
        loaded = self.load(search)
        for count in iterations:
            self.shots_taken += 1
            self.iterations_made += count
            value, result = divmod(loaded.shot(count, self.random), 2)
            yield Shot(hit=bool(result), value=value)

    def can_run(self, instance: Instance) -> bool:
        """Whether the instance's circuit is within the limits on gates and on memory."""
        try:
            if instance.is_search:
                job = self.compiler(
                    instance, self.indexed(instance).index, Form.CIRCUIT, _FEWEST_IN_A_LOOP
                )
            else:
                job = self.compiler(instance.shape, None, Form.CIRCUIT, None)
            _require_memory(job)
            job.text()  # This applies the limit on gates. No gate is made until the text is read.
        except FsmError:
            return False
        return True

    def _circuit_for(self, shape: Instance) -> Netlist:
        kept = self._circuits_by_shape
        if shape not in kept:
            if sum(netlist.size for netlist in kept.values()) > MOST_GATES_KEPT:
                kept.clear()
            form = Form.ORACLE if shape.is_search else Form.CIRCUIT
            kept[shape] = Netlist(self._read(self.compiler(shape, None, form, None)))
        return kept[shape]

    def hits_by_round(self, search: Search, rounds: int | None) -> list[float]:
        """For `trace`, which may see probabilities. With no `rounds`, it is the default search."""
        return self._simulation(search, rounds).hits_by_round()

    def _load_search(self, search: Search) -> GroverIterations:
        try:
            return self._simulation(search, _FEWEST_IN_A_LOOP).iterations()
        except NotByClasses:
            message = "the circuit cannot be simulated: its loop is not a Grover iteration"
            raise FsmError(message) from None

    def _simulation(self, search: Search, rounds: int | None) -> SearchSimulation:
        gates = self._read(self.compiler(search.instance, search.index, Form.CIRCUIT, rounds))
        netlist = Netlist(gates, index=gates.registers["index"])
        cut = CutSearch(netlist, measured=[*gates.registers["result"], *netlist.index])
        return SearchSimulation(cut, outcomes=self._outcomes(), start=bytes(netlist.wires))

    def _outcomes(self) -> Outcomes:
        return Outcomes.at_random(self.random.getrandbits(32))

    def _read(self, job: Job) -> GateList:
        _require_memory(job)
        self.most_qubits = max(self.most_qubits, job.qubits)
        return Measurements(read(job.text(), "the circuit")).without_final()


def _require_memory(job: Job) -> None:
    require_memory(qubits=job.qubits, gates=job.gates, index_values=1 << job.index_bits)
