"""The simulator in the place of a quantum computer: it takes circuits, and gives back shots.

Whoever uses `shots` learns one sampled outcome for each, as from hardware, and nothing else.
"""

import os
import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from fsmc.errors import FsmError
from fsmc.problem.instance import Instance
from fsmc.reader.gates import GateList
from fsmc.reader.lines import read
from fsmc.reader.measurements import Measurements
from fsmc.simulator.amplitudes import Search
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.rounds import Rounds
from fsmc.simulator.signals import from_zero

# For an instance and its rounds: the circuit's qubits, and its text.
Compiler = Callable[[Instance, int | None], tuple[int, Iterable[str]]]


class Device:
    """It counts the shots that were taken, and their cost."""

    def __init__(self, compiler: Compiler, seed: int) -> None:
        self.compiler = compiler
        self.random = random.Random(seed)
        self.shots_taken = self.rounds = self.qubits = 0

    def answer(self, instance: Instance) -> bool:
        """One shot of a fixed problem's circuit."""
        gates = self._read(instance, None)
        state = from_zero(Netlist(gates), self._outcomes())
        self.shots_taken += 1
        return bool(state[gates.registers["result"][0]])

    def shots(self, instance: Instance, rounds: Sequence[int]) -> Iterator[tuple[bool, int]]:
        """For each number of rounds in turn, a search's shot: whether it hit, and its index."""
        search = self.load(instance)
        for count in rounds:
            self.shots_taken += 1
            self.rounds += count
            outcome = search.shot(count, self.random)
            yield bool(outcome & 1), outcome >> 1

    def load(self, instance: Instance) -> Rounds:
        """A search, read from its text. Other rounds change only the bound of that text's loop."""
        gates = self._read(instance, 2)
        netlist = Netlist(gates, gates.registers["index"])
        measured = [*gates.registers["result"], *netlist.index]
        rounds = Search(netlist, measured, self._outcomes(), bytes(netlist.wires)).rounds()
        if not rounds:
            raise FsmError("the circuit cannot be simulated: its loop is no Grover round")
        return rounds

    def _outcomes(self) -> Outcomes:
        return Outcomes(2, self.random.getrandbits(32))

    def _read(self, instance: Instance, rounds: int | None) -> GateList:
        # The strings alone may be too much, and then not even the circuit need be built.
        require_memory(instance, sum(instance.sizes) * instance.alphabet.width)
        qubits, text = self.compiler(instance, rounds)
        require_memory(instance, qubits)
        self.qubits = max(self.qubits, qubits)
        gates = read(text, "the circuit")
        Measurements(gates).drop_the_last()
        return gates


def require_memory(instance: Instance, qubits: int) -> None:
    """A qubit takes a bit for each value of the index, in digits of 30 bits, and has its gates."""
    values = 2**instance.index_bits
    needed, there = qubits * (values * 4 // 30 + 1000), _memory()
    if needed > 0.8 * there:
        raise FsmError(
            f"simulating {qubits:,} qubits for {values:,} values of the index needs about "
            f"{needed / 2**30:,.1f} GB of memory, and this machine has {there / 2**30:,.1f} GB",
            'take a slice of the strings, as in file("a.fa")[0:20000], or try -O qubits',
        )


def _memory() -> int:
    """The bytes that this process may use, as far as the system tells."""
    try:
        import resource

        limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
        limits.append(resource.getrlimit(resource.RLIMIT_AS)[0])
    except (ImportError, ValueError, OSError):
        return 16 << 30
    with suppress(OSError, ValueError):  # a container's limit
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return min(limit for limit in limits if limit > 0)
