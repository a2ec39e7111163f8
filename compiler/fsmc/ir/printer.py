"""The IR as text, for `--emit ir` and for the comments in emitted files."""

from collections.abc import Iterator

from fsmc.ir.operators.operator import Operator
from fsmc.ir.program import Inverse, IrProgram, Repeat, Step, Stretches, walk
from fsmc.ir.qubits import Qubits
from fsmc.wording import shorten


class Printer:
    """Slices are printed as in Python: the stop is excluded, and the step comes last."""

    def __init__(self, program: IrProgram) -> None:
        self.program = program
        self.sizes = {register.name: register.size for register in program.registers}

    def text(self) -> str:
        registers = self.program.registers
        declarations = [f"register {register.name}[{register.size}]" for register in registers]
        width = max(map(len, declarations))
        lines = [
            f"{declaration:{width}}  # {register.role}"
            for declaration, register in zip(declarations, registers, strict=True)
        ]
        lines.append("")
        lines += self._steps(self.program.steps, indent="")
        if self.program.measured:
            lines.append(f"measure {', '.join(map(self.qubits, self.program.measured))} -> answer")
        return "\n".join(lines) + "\n"

    def _steps(self, steps: tuple[Step, ...], indent: str) -> Iterator[str]:
        for step in steps:
            if isinstance(step, Repeat):
                yield f"{indent}for {step.over}:"
                yield from self._steps(step.steps, indent + "  ")
            elif isinstance(step, Inverse):
                yield f"{indent}inverse:"
                yield from self._steps(step.steps, indent + "  ")
            elif isinstance(step, Stretches):
                yield f"{indent}for stretch, with length = {', '.join(map(str, step.lengths))}:"
                yield from self._steps(step.opening, indent + "  ")
                yield f"{indent}  for round < length:"
                yield from self._steps(step.steps, indent + "    ")
                if step.between:
                    yield f"{indent}  unless it is the last:"
                    yield from self._steps(step.between, indent + "    ")
            else:
                yield indent + self.operator(step)

    def loop(self, loop: Repeat) -> str:
        """A loop on one line, with the names of the operators in it."""
        names = dict.fromkeys(visit.operator.name for visit in walk(loop.steps))
        return f"for {loop.over}: {', '.join(names)}"

    def operator(self, operator: Operator, *, brief: bool = False) -> str:
        """An operator on one line. If it is `brief`, ancillas and given bits are left out."""
        operands = operator.operands()
        arguments = []
        for role, value in vars(operator).items():
            if brief and (role in operator.ancillas or isinstance(value, str)):
                continue
            if role in operands:
                slices = " ".join(map(self.qubits, operands[role]))
                is_number = isinstance(value, tuple)
                arguments.append(f"{role}=({slices})" if is_number else f"{role}={slices}")
            elif value is True:
                arguments.append(role)
            elif type(value) in (int, str):
                arguments.append(f"{role}={shorten(str(value), 35)}")
        return f"{operator.name} {', '.join(arguments)}"

    def qubits(self, qubits: Qubits) -> str:
        name = qubits.register
        indices = qubits.indices
        moves = "".join(f"{distance:+}*{index}" for index, distance in qubits.drift)
        moves = moves.replace("+1*", "+")
        if not moves and indices == range(self.sizes.get(name, 0)):
            return name
        if qubits.size == 1:
            return f"{name}[{indices[0]}{moves}]"
        stop = indices[-1] + (1 if qubits.step > 0 else -1)
        # A stop of -1 would count from the end, so it is left out, as in a[3::-1].
        end = f"{stop}{moves}" if stop >= 0 or moves else ""
        step = "" if qubits.step == 1 else f":{qubits.step}"
        return f"{name}[{indices[0]}{moves}:{end}{step}]"
