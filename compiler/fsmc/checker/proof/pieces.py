"""The pieces of a file that map basis states to basis states, and what each must do.

An oracle or a fixed circuit is one piece. A search or a round is cut at its Hadamards. It is right
if each piece has the phases of its role, and leaves the qubits outside the index in a state that
does not depend on the index. That state is called their rest state.
"""

from array import array
from enum import Enum
from typing import NamedTuple

from fsmc.checker.engines.bits import as_signals
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.proof.cutting import cut
from fsmc.checker.proof.limits import GaveUp, Limits
from fsmc.checker.subject import Subject
from fsmc.simulator.logic import Logic, Run
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.signals import parallel_logic

# So many inputs suggest which rest states are the same. The proof then shows that they are.
_SAMPLES = 64

# A rest state, as the operations that lead to it from the start when the index is 0.
RestState = tuple[bytes, ...]


class Role(Enum):
    PREPARATION = "what comes before the first Hadamards"
    ORACLE = "the oracle"
    REFLECTION = "the middle of the diffusion operator"
    EVALUATION = "the last evaluation"
    IDENTITY = "what follows the diffusion operator"


class Piece(NamedTuple):
    """It must take the rest state `before` to `after`, or if that is None, to the file's end.

    If it `is_first`, the classical bits start at zero. Otherwise they may hold anything.
    """

    role: Role
    operations: bytes
    before: RestState = ()
    after: RestState | None = None
    is_first: bool = True


def pieces_of(subject: Subject, netlist: Netlist, *, rounds: int, limits: Limits) -> list[Piece]:
    """Each different piece once. `rounds` are those that a whole search is to make."""
    if not subject.has_diffusion:
        [(operations, _)] = netlist.parts
        return [Piece(Role.EVALUATION if subject.form.measures else Role.ORACLE, bytes(operations))]

    collector = _Collector(subject, netlist)
    for between_layers, passes in cut(netlist):
        for number in range(1, passes + 1):
            limits.tick()
            before = collector.situation()
            collector.add(between_layers)
            if collector.situation() == before:  # All further passes have the same pieces.
                collector.layers += (passes - number) * (len(between_layers) - 1)
                break
    layers = 2 * rounds + 1 if subject.is_whole_search else 2
    if collector.layers != layers:
        raise GaveUp(
            f"it has {collector.layers} layers of Hadamards on the index, and not {layers}"
        )
    return collector.finish()


def at_rest(rest: RestState, start: list[int], netlist: Netlist, logic: Logic) -> list[int]:
    """The signals of a rest state, from those at the start. The index stays as it is there."""
    state = start.copy()
    for operations in rest:
        for qubit in netlist.index:
            state[qubit] = 0
        run = Run(netlist, logic, state, outcome=lambda measurement: 0, tracks_phase=False)
        run.through(array("i", operations))
        state[netlist.gates.qubits :] = [0] * netlist.gates.bits
    for qubit in netlist.index:
        state[qubit] = start[qubit]
    return state


class _Collector:
    """Follows the file from its start. `layers` counts the layers of Hadamards so far."""

    def __init__(self, subject: Subject, netlist: Netlist) -> None:
        self.subject = subject
        self.netlist = netlist
        self.layers = 0
        self._pieces: dict[Piece, None] = {}  # The keys are an ordered set.
        self._rest: RestState = ()
        self._waiting = b""
        cases = next(iter(Samples(subject, seed=0, most=_SAMPLES)))
        self._logic = parallel_logic(cases.size)
        self._start = as_signals(cases.before(subject), netlist.wires)
        self._rest_by_signals: dict[tuple[int, ...], RestState] = {tuple(self._start): ()}
        self._shortest: dict[RestState, RestState] = {}

    def situation(self) -> tuple[object, ...]:
        """All that the later pieces depend on."""
        return self._rest, self._waiting, self._role(), self.layers == 0

    def add(self, between_layers: list[bytes]) -> None:
        first, *others = between_layers
        self._waiting += first
        for operations in others:
            self._end_piece(self._role(), after=self._shortened((*self._rest, self._waiting)))
            self.layers += 1
            self._waiting = operations

    def finish(self) -> list[Piece]:
        self._end_piece(
            Role.EVALUATION if self.subject.is_whole_search else Role.IDENTITY, after=None
        )
        return list(self._pieces)

    def _role(self) -> Role:
        # A whole search has one more layer at its start.
        layers_in_rounds = self.layers - 1 if self.subject.is_whole_search else self.layers
        if layers_in_rounds < 0:
            return Role.PREPARATION
        return Role.REFLECTION if layers_in_rounds % 2 else Role.ORACLE

    def _end_piece(self, role: Role, *, after: RestState | None) -> None:
        piece = Piece(
            role, self._waiting, before=self._rest, after=after, is_first=self.layers == 0
        )
        self._pieces[piece] = None
        self._rest = after or ()

    def _shortened(self, rest: RestState) -> RestState:
        """The earliest rest state that is the same on the samples."""
        if rest not in self._shortest:
            signals = at_rest(rest, self._start, self.netlist, self._logic)
            self._shortest[rest] = self._rest_by_signals.setdefault(tuple(signals), rest)
        return self._shortest[rest]
