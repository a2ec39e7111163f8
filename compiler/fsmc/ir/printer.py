"""The IR as text, for `--emit ir` and for the comments in the QASM."""

from collections.abc import Iterator

from fsmc.errors import shorten
from fsmc.ir.operators.base import Operator
from fsmc.ir.program import Program, Repeat, Step, Undo, walk
from fsmc.ir.qubits import Qubits


class Printer:
    """Slices are printed as in Python: half-open, with the step last."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.sizes = {register.name: register.size for register in program.registers}

    def text(self) -> str:
        declared = [f"register {r.name}[{r.size}]" for r in self.program.registers]
        width = max(map(len, declared))
        lines = [
            f"{line:{width}}  # {register.role}"
            for line, register in zip(declared, self.program.registers, strict=True)
        ]
        lines += ["", *self._steps(self.program.steps, "")]
        if self.program.measured:
            lines.append(f"measure {', '.join(map(self.qubits, self.program.measured))} -> answer")
        return "\n".join(lines) + "\n"

    def _steps(self, steps: tuple[Step, ...], indent: str) -> Iterator[str]:
        for step in steps:
            if isinstance(step, Repeat | Undo):
                yield indent + (f"for {step.over}:" if isinstance(step, Repeat) else "undo:")
                yield from self._steps(step.steps, indent + "  ")
            else:
                yield indent + self.operator(step)

    def loop(self, loop: Repeat) -> str:
        """A loop on one line."""
        names = (operator.name for operator, _, _ in walk(loop.steps))
        return f"for {loop.over}: {', '.join(dict.fromkeys(names))}"

    def operator(self, operator: Operator, brief: bool = False) -> str:
        """An operator on one line. `brief` leaves out scratch and loaded bits."""
        operands = operator.operands()
        words = []
        for role, value in vars(operator).items():
            if role in operands and not (brief and role in operator.scratch):
                shown = " ".join(map(self.qubits, operands[role]))
                words.append(f"{role}=({shown})" if isinstance(value, tuple) else f"{role}={shown}")
            elif value is True:
                words.append(role)
            elif type(value) is int or (isinstance(value, str) and not brief):
                words.append(f"{role}={shorten(str(value), 35)}")
        return f"{operator.name} {', '.join(words)}"

    def qubits(self, qubits: Qubits) -> str:
        name, indices = qubits.register, qubits.indices
        moved = "".join(f"{by:+}*{index}".replace("+1*", "+") for index, by in qubits.drift)
        if not moved and indices == range(self.sizes.get(name, 0)):
            return name
        if qubits.size == 1:
            return f"{name}[{indices[0]}{moved}]"
        stop = indices[-1] + (1 if qubits.step > 0 else -1)
        end = f"{stop}{moved}" if stop >= 0 or moved else ""
        step = "" if qubits.step == 1 else f":{qubits.step}"
        return f"{name}[{indices[0]}{moved}:{end}{step}]"
