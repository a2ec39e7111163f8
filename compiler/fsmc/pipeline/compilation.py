"""The pipeline from a plan to text. `Circuit` is its public face."""

from collections import Counter
from collections.abc import Iterator

from fsmc.emit.counts import count_gates
from fsmc.emit.definition import definition_text
from fsmc.emit.layers import Statement, with_one_pass_each
from fsmc.emit.lowering import Rendered, lower
from fsmc.emit.targets import TARGETS
from fsmc.emit.text import program_text
from fsmc.errors import FsmError
from fsmc.ir.program import Program, Register, only_stage
from fsmc.ir.stages import Stage
from fsmc.ir.verifier import verify
from fsmc.options import MAX_GATES, Options
from fsmc.pipeline.gate_names import require_definable
from fsmc.pipeline.heading import heading
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.selection.measuring import program_for
from fsmc.selection.plan import Plan, plan_for

MAX_IDLE_ANCILLAS = 1 << 24


class Compilation:
    """It is small for a circuit of any size, because gates are made only as they are written.

    Attributes:
        program: the IR.
        statements: its layers of gates.
        rewrites: what decomposes those into the gates of the gate set that the target has.
        max_gates: the most gates that may be written. None stands for MAX_GATES.
    """

    def __init__(self, plan: Plan, max_gates: int | None = None) -> None:
        self.plan = plan
        self.max_gates = max_gates
        options = plan.options
        self.target = TARGETS[options.target]
        self.rewrites = (*options.rewrites, *self.target.rewrites)
        self.program = program_for(plan.instance, plan.interface, plan.recipe, options)
        if options.ancillas is not None:
            self.program = _with_idle_ancillas(self.program, total=options.ancillas)
        verify(self.program)
        self._rendered: Rendered = {}
        self.statements = lower(self.program, rendered=self._rendered)

    @classmethod
    def of(
        cls, instance: Instance, options: Options, max_gates: int | None = None
    ) -> "Compilation":
        return cls(plan_for(instance, options, max_gates), max_gates)

    def statements_of(self, stage: Stage) -> list[Statement]:
        """The layers of one stage alone, which serve only to be counted."""
        part = self.program._replace(steps=only_stage(stage, self.program.steps))
        return lower(part, rendered=self._rendered, with_comments=False)

    def gates_written(self, *, unrolled: bool = False) -> int:
        return self.counts_written(unrolled=unrolled).total()

    def counts_written(self, *, unrolled: bool = False) -> Counter[str]:
        """The gates in the text. The body of a loop counts once, unless it is `unrolled`."""
        statements = self.statements
        if self.target.writes_loops and not unrolled:
            statements = with_one_pass_each(statements)
        return count_gates(statements, self.rewrites)

    @property
    def gate_limit(self) -> int:
        return MAX_GATES if self.max_gates is None else self.max_gates

    def is_within_gate_limit(self) -> bool:
        return self.gates_written() <= self.gate_limit

    def require_gate_limit(self, *, unrolled: bool = False) -> None:
        gates = self.gates_written(unrolled=unrolled)
        limit = self.gate_limit
        if gates <= limit:
            return
        hint = "raise --max-gates, or try another -O: fsmc stats --compare shows what each costs"
        has_iterations = (self.plan.interface.rounds or 0) > 1
        if has_iterations and not (self.target.writes_loops or unrolled):
            hint += "\n--target compact and --target braket write a search's rounds as loops"
        raise FsmError(f"the circuit has {gates:,} gates, past the limit of {limit:,}", hint)

    def text(self, *, gate: str | None = None, activity: str = "writing gates") -> Iterator[str]:
        """The OpenQASM text in pieces: a whole program, or the definition of a `gate` of that name.

        A circuit that cannot be written is refused by this call, and not by the first piece.
        """
        self.require_gate_limit()
        if gate is None:
            pieces = program_text(
                self.program,
                self.statements,
                rewrites=self.rewrites,
                target=self.target,
                heading=heading(self.plan),
            )
        else:
            require_definable(gate, self.plan.options, self.program)
            pieces = definition_text(
                self.program,
                self.statements,
                name=gate,
                rewrites=self.rewrites,
                target=self.target,
                heading=heading(self.plan, "--emit", "gate", "--name", gate),
            )
        return self._with_progress(pieces, activity)

    def _with_progress(self, pieces: Iterator[str], activity: str) -> Iterator[str]:
        task = Task(activity, self.gates_written())
        for piece in pieces:
            yield piece
            if task.listener:
                task.advance(piece.count(";"))

    def without_loads(self) -> "Compilation":
        """The same circuit, with quantum inputs in place of the loaded strings."""
        instance, _, interface, _ = self.plan
        if interface.looks_up_y:
            return self
        opened = instance.shape.varied(x=instance.x) if interface.looks_up_x else instance.shape
        return Compilation(self.plan._replace(instance=opened), self.max_gates)


def _with_idle_ancillas(program: Program, *, total: int) -> Program:
    count = total - program.ancillas
    if count > MAX_IDLE_ANCILLAS:
        message = f"--ancillas would add more than the limit of {MAX_IDLE_ANCILLAS:,} idle ones"
        raise FsmError(message, f"the circuit needs only {program.ancillas:,}")
    if count == 0:
        return program
    idle = Register("idle", count, "ancillas that no gate touches", in_drawing=False)
    return program._replace(registers=(*program.registers, idle))
