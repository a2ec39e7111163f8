"""A program: registers, and steps that act on them."""

from collections.abc import Iterator
from typing import NamedTuple

from fsmc.ir.operators.base import Operator
from fsmc.ir.qubits import Index, Qubits

# The registers that users may rely on, in the order that they are declared.
INTERFACE = ("control", "str_x", "str_y", "len_d", "index", "result")
# The index of the loop that is a search's rounds.
ROUND = "round"


class Register(NamedTuple):
    """`role` is for the file's legend. Drawings leave `scratch` out, as the paper does."""

    name: str
    size: int
    role: str
    scratch: bool = False


class Repeat(NamedTuple):
    """The steps, once for each value of the index."""

    over: Index
    steps: tuple["Step", ...]


class Undo(NamedTuple):
    """The inverse of the steps."""

    steps: tuple["Step", ...]


Step = Operator | Repeat | Undo


class Program(NamedTuple):
    """At the end, the qubits of `measured` go into the bits of `answer`, in order."""

    registers: tuple[Register, ...]
    steps: tuple[Step, ...]
    measured: tuple[Qubits, ...] = ()

    @property
    def qubits(self) -> int:
        return sum(register.size for register in self.registers)

    @property
    def answer_size(self) -> int:
        return sum(part.size for part in self.measured)


def walk(
    steps: tuple[Step, ...], loops: tuple[Index, ...] = (), undone: bool = False
) -> Iterator[tuple[Operator, tuple[Index, ...], bool]]:
    """Each operator in running order, with the loops around it and whether it is undone."""
    for step in reversed(steps) if undone else steps:
        if isinstance(step, Repeat):
            yield from walk(step.steps, (*loops, step.over), undone)
        elif isinstance(step, Undo):
            yield from walk(step.steps, loops, not undone)
        else:
            yield step, loops, undone
