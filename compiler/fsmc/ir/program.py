"""A program: its registers, and the steps that act on them."""

from collections.abc import Iterator
from typing import NamedTuple

from fsmc.ir.operators.operator import Operator
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.ir.stages import Stage

# The name of the index of the loop over a search's Grover iterations.
GROVER_LOOP = "round"
# That of the loop over its stretches.
STRETCH_LOOP = "stretch"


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


class Stretches(NamedTuple):
    """For each of the lengths: the `opening`, and then the `steps` so many times.

    The steps `between` come after each stretch but the last, and their slices move with `gaps`.
    """

    lengths: tuple[int, ...]
    opening: tuple["Step", ...]
    steps: tuple["Step", ...]
    between: tuple["Step", ...]

    @property
    def gaps(self) -> LoopIndex:
        return LoopIndex(STRETCH_LOOP, len(self.lengths) - 1)

    def regrouped(self) -> tuple[Repeat, ...]:
        """The same operators as often as they run, but not in their order."""
        return (
            Repeat(LoopIndex(STRETCH_LOOP, len(self.lengths)), self.opening),
            Repeat(LoopIndex(GROVER_LOOP, sum(self.lengths)), self.steps),
            Repeat(self.gaps, self.between),
        )


Step = Operator | Repeat | Inverse | Stretches


class Composite(Operator):
    """An operator that is made of other steps, and so has no template."""

    def steps(self) -> tuple[Step, ...]:
        raise NotImplementedError


class IrProgram(NamedTuple):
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
    """Each operator once, in the order in which they first run."""
    for step in reversed(steps) if inverted else steps:
        if isinstance(step, Repeat):
            yield from walk(step.steps, loops=(*loops, step.over), inverted=inverted)
        elif isinstance(step, Inverse):
            yield from walk(step.steps, loops=loops, inverted=not inverted)
        elif isinstance(step, Stretches):
            yield from walk(step.regrouped(), loops=loops, inverted=inverted)
        else:
            yield Visit(step, loops, inverted)


def in_stage(stage: Stage, *steps: Step) -> tuple[Step, ...]:
    """Give the stage to each operator that has none yet, and return the steps."""
    for visit in walk(steps):
        if not hasattr(visit.operator, "stage"):
            visit.operator.stage = stage
    return steps


def only_stage(stage: Stage, steps: tuple[Step, ...]) -> tuple[Step, ...]:
    """The operators of one stage, within their loops and inverses. They serve to be counted."""
    kept: list[Step] = []
    for step in steps:
        if isinstance(step, Repeat | Inverse):
            if inner := only_stage(stage, step.steps):
                kept.append(step._replace(steps=inner))
        elif isinstance(step, Stretches):
            kept += only_stage(stage, step.regrouped())
        elif step.stage is stage:
            kept.append(step)
    return tuple(kept)
