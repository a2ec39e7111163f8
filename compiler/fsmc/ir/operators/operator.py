"""The base class of all operators."""

import re
from typing import ClassVar, NamedTuple

from fsmc.ir.qubits import Qubits
from fsmc.ir.stages import Stage


class Displacement(NamedTuple):
    """Where a bit of a number is 1, a string moves towards its start by so many symbols."""

    bit: Qubits
    symbols: int


class Operator:
    """A reversible operation on slices of registers.

    A subclass is a dataclass, whose fields are its arguments. Its gates are in
    `templates/<its module>/<its name in snake case>.qasm.j2`.

    Unless a docstring says otherwise, an operand named `out` must start at zero. An operand that is
    "left as garbage" holds something that only the operator's inverse removes. A "dirty" ancilla
    may start in any state, and a clean one must start at zero.

    Attributes:
        reads: the operands that it leaves as they were.
        ancillas: the operands that only help it. They start and end at zero, unless the docstring
            says otherwise.
        stage: where its gates count. `in_stage` sets it.
        moves: what it means if it is a stage of a barrel shifter. Only drawings read it.
    """

    # As slots, these are not among the arguments in `vars(self)`.
    __slots__ = ("moves", "stage")
    stage: Stage
    moves: Displacement

    name: ClassVar[str]
    family: ClassVar[str]
    reads: ClassVar[tuple[str, ...]] = ()
    ancillas: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        cls.name = re.sub("(?<=.)([A-Z])", r"_\1", cls.__name__).lower()
        cls.family = cls.__module__.rpartition(".")[2]

    def operands(self) -> dict[str, tuple[Qubits, ...]]:
        """The slices that it acts on, by their role. Empty ones are left out."""
        found = {}
        for role, value in vars(self).items():
            parts = value if isinstance(value, tuple) else (value,)
            if slices := tuple(part for part in parts if isinstance(part, Qubits) and part.size):
                found[role] = slices
        return found

    def key(self) -> tuple[object, ...]:
        """Operators with equal keys have the same gates."""
        return self.name, *map(_hashable, vars(self).values())

    def sizes_fit(self) -> bool:
        """Whether the operands' sizes suit each other. By default they must all be the same."""
        return len({part.size for parts in self.operands().values() for part in parts}) <= 1

    def label(self) -> str:
        """The text on its box in a drawing."""
        return self.name.replace("_", " ")


def _hashable(argument: object) -> object:
    """Slices have no equality of their own, so their text stands for them."""
    if isinstance(argument, Qubits):
        return repr(argument)
    if isinstance(argument, tuple):
        return tuple(map(_hashable, argument))
    return argument
