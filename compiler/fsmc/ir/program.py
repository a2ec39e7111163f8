"""A program: its registers, and the steps that act on them."""

from collections.abc import Iterator
from typing import NamedTuple

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.ir.stages import Stage

# The name of the index of the loop over a search's Grover iterations.
GROVER_LOOP = "round"


class Register(NamedTuple):
    """`role` describes it in the emitted file. Minor ancillas are not `in_drawing`."""

    name: str
    size: int
    role: str
    in_drawing: bool = True


class Repeat(NamedTuple):
    """The steps, once for each value of a loop index."""

    over: LoopIndex
    steps: tuple["Step", ...]


class Inverse(NamedTuple):
    """The inverse of the steps, which uncomputes them."""

    steps: tuple["Step", ...]


Step = Operator | Repeat | Inverse


class Composite(Operator):
    """An operator that is made of other steps, and so has no template."""

    def steps(self) -> tuple[Step, ...]:
        raise NotImplementedError


class Program(NamedTuple):
    """After the steps, the qubits of `measured` are measured into `answer`, in order.

    `interface` names the registers that are not ancillas, in the order of a gate's arguments.
    """

    registers: tuple[Register, ...]
    steps: tuple[Step, ...]
    measured: tuple[Qubits, ...] = ()
    interface: tuple[str, ...] = ()

    @property
    def qubits(self) -> int:
        return sum(register.size for register in self.registers)

    @property
    def ancillas(self) -> int:
        return sum(each.size for each in self.registers if each.name not in self.interface)

    @property
    def answer_size(self) -> int:
        return sum(part.size for part in self.measured)


class Visit(NamedTuple):
    """An operator, with the loops around it."""

    operator: Operator
    loops: tuple[LoopIndex, ...]
    inverted: bool


def walk(
    steps: tuple[Step, ...], *, loops: tuple[LoopIndex, ...] = (), inverted: bool = False
) -> Iterator[Visit]:
    """Each operator once, in the order in which they run."""
    for step in reversed(steps) if inverted else steps:
        if isinstance(step, Repeat):
            yield from walk(step.steps, loops=(*loops, step.over), inverted=inverted)
        elif isinstance(step, Inverse):
            yield from walk(step.steps, loops=loops, inverted=not inverted)
        else:
            yield Visit(step, loops, inverted)


def in_stage(stage: Stage, *steps: Step) -> tuple[Step, ...]:
    """Give the stage to each operator that has none yet, and return the steps."""
    for visit in walk(steps):
        if not hasattr(visit.operator, "stage"):
            visit.operator.stage = stage
    return steps


def only_stage(stage: Stage, steps: tuple[Step, ...]) -> tuple[Step, ...]:
    """The operators of one stage, within their loops and inverses."""
    kept: list[Step] = []
    for step in steps:
        if isinstance(step, Repeat | Inverse):
            if inner := only_stage(stage, step.steps):
                kept.append(step._replace(steps=inner))
        elif step.stage is stage:
            kept.append(step)
    return tuple(kept)
