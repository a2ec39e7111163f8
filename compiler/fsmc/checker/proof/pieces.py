"""The pieces of a file that map basis states to basis states, and what each must do.

An oracle or a fixed circuit is one piece. A search or a round is cut at its Hadamards. It is right
if each piece has the phases of its role, and leaves the qubits outside the index in a state that
does not depend on the index. That state is called their rest state. Only the switches of a search
that stops may depend on the index, and only through the answer.
"""

from enum import Enum
from typing import NamedTuple

from fsmc.simulator.logic import Logic, Run
from fsmc.simulator.netlist import Netlist, as_integers

# A rest state, as the operations that lead to it from the start when the index is 0.
RestState = tuple[bytes, ...]
# The switches that are at 1.
Switched = frozenset[int]


class Role(Enum):
    PREPARATION = "what comes before the first Hadamards"
    ORACLE = "the oracle"
    REFLECTION = "the middle of the diffusion operator"
    EVALUATION = "the last evaluation"
    IDENTITY = "a part that should leave the index alone"


class Switching(NamedTuple):
    """What a piece does with the switches that it uses.

    Attributes:
        if_false, if_true: how they end for each answer. None if no input has that answer.
    """

    used: frozenset[int] = frozenset()
    before: Switched = frozenset()
    if_false: Switched | None = frozenset()
    if_true: Switched | None = frozenset()


class Piece(NamedTuple):
    """It must take the rest state `before` to `after`, or if that is None, to the file's end.

    If it `is_first`, the classical bits start at zero. Otherwise they may hold anything.
    """

    role: Role
    operations: bytes
    before: RestState = ()
    after: RestState | None = None
    is_first: bool = True
    switching: Switching = Switching()


def at_rest(
    rest: RestState, start: list[int], netlist: Netlist, logic: Logic, switches: list[int]
) -> list[int]:
    """The signals of a rest state, from those at the start.

    The index stays as it is there, and the switches are at 0.
    """
    state = start.copy()
    for operations in rest:
        for qubit in netlist.index:
            state[qubit] = 0
        run = Run(netlist, logic, state, outcome=lambda measurement: 0, tracks_phase=False)
        run.through(as_integers(operations))
        state[netlist.gates.qubits :] = [0] * netlist.gates.bits
    for qubit in netlist.index:
        state[qubit] = start[qubit]
    for qubit in switches:
        state[qubit] = 0
    return state


def start_of(piece: Piece, rest: list[int], logic: Logic) -> list[int]:
    """The signals that a piece starts from, given those of its rest state."""
    state = rest.copy()
    for switch in piece.switching.before:
        state[switch] = logic.true
    return state
