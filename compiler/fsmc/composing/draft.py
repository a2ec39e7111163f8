"""The registers and steps of a user's program so far. What is refused changes nothing."""

from collections.abc import Mapping
from itertools import combinations

from fsmc.errors import FsmError, whole_number
from fsmc.ir.operators.operator import Operator
from fsmc.ir.program import IrProgram, Register, Step
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.ir.verifier import overlap, why_no_register_name
from fsmc.problem.values import MAX_LENGTH
from fsmc.wording import brief

ANCILLAS = "fsmc_ancillas"


class Draft:
    """`version` grows with each change."""

    def __init__(self) -> None:
        self.sizes: dict[str, int] = {}
        self.steps: list[Step] = []
        self.measured: list[Qubits] = []
        self.version = 0
        self._ancillas = 0

    def declare(self, name: object, size: object) -> Qubits:
        if not isinstance(name, str):
            raise FsmError(f"a register's name must be text, not {brief(name)}")
        reason = why_no_register_name(name)
        if name in self.sizes or name == ANCILLAS:
            reason = "it is taken"
        if reason:
            raise FsmError(f"{brief(name)} cannot name a register: {reason}", "try one like str_x")
        qubits = whole_number(f"the size of {name}", size)
        if not 1 <= qubits <= MAX_LENGTH:
            raise FsmError(f"the size of {name} must be from 1 to {MAX_LENGTH:,}, not {qubits}")
        self.sizes[name] = qubits
        self.version += 1
        return Qubits(name, qubits)

    def add(self, operator: Operator, stage: Stage, *, rule: str) -> None:
        """`rule` says which sizes fit."""
        operands = {role: part for role, [part] in operator.operands().items()}
        given = {role: part for role, part in operands.items() if role not in operator.ancillas}
        if not operator.sizes_fit():
            sizes = ", ".join(f"{role} has {part.size}" for role, part in given.items())
            raise FsmError(f"the sizes do not fit {operator.name}: {sizes}", rule)
        self.require_apart(given, what=operator.name)
        operator.stage = stage
        self.append(operator)
        ends = (part.start + part.size for part in operands.values() if part.register == ANCILLAS)
        self._ancillas = max([self._ancillas, *ends])

    def append(self, step: Step) -> None:
        if self.measured:
            raise FsmError("no step can follow a measurement", "call measure last")
        self.steps.append(step)
        self.version += 1

    def measure(self, parts: list[Qubits]) -> None:
        every = [*self.measured, *parts]
        self.require_apart({f"part {k}": part for k, part in enumerate(every, 1)}, what="measure")
        self.measured = every
        self.version += 1

    def require_apart(self, operands: Mapping[str, Qubits], *, what: str) -> None:
        for (role, part), (other, others_part) in combinations(operands.items(), 2):
            if overlap([part, others_part], self.sizes):
                message = f"{role} and {other} of {what} overlap in {part.register}"
                raise FsmError(message, "a qubit can have only one role in a step")

    def program(self) -> IrProgram:
        if not self.sizes:
            raise FsmError("the program has no register", "add one with program.register")
        registers = [
            Register(name, size, "a register of the program") for name, size in self.sizes.items()
        ]
        if self._ancillas:
            role = "ancillas that the operators share. Each returns them to zero"
            registers.append(Register(ANCILLAS, self._ancillas, role, in_drawing=False))
        return IrProgram(
            tuple(registers), tuple(self.steps), tuple(self.measured), tuple(self.sizes)
        )


def ancillas(count: int, *, after: int = 0) -> Qubits:
    """Every operator returns its ancillas to zero, so all take theirs from one register's start."""
    return Qubits(ANCILLAS, count, start=after) if count > 0 else NOTHING
