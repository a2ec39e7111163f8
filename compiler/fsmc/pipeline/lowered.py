"""The pipeline from the IR to text. `Circuit` is its public face."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator

from fsmc.emit.counts import count_gates, lower_bounds
from fsmc.emit.definition import definition_text
from fsmc.emit.layers import Statement, with_one_pass_each
from fsmc.emit.lowering import Rendered, lower
from fsmc.emit.targets import TARGETS
from fsmc.emit.text import program_text
from fsmc.errors import FsmError
from fsmc.ir.printer import Printer
from fsmc.ir.program import IrProgram, only_stage
from fsmc.ir.stages import Stage
from fsmc.ir.verifier import verify
from fsmc.options import Options, gate_limit_or_default
from fsmc.pipeline.gate_names import require_definable
from fsmc.progress import Task

# A refusal gives the exact number up to here. Past it, counting a table's CNOTs takes seconds.
MOST_GATES_ALWAYS_COUNTED = 10**7


class Lowered(ABC):
    """It is small for a circuit of any size, because gates are made only as they are written.

    Attributes:
        program: the IR.
        statements: its layers of gates.
        rewrites: what decomposes those into the gates of the gate set that the target has.
        max_gates: the limit that the user gave, or None.
        gate_limit: the most gates that may be written.
        rounds, index_bits: those of a search, or None.
    """

    rounds: int | None = None
    index_bits: int | None = None

    def __init__(self, program: IrProgram, options: Options, max_gates: int | None) -> None:
        verify(program)
        self.program = program
        self.options = options
        self.max_gates = max_gates
        self.gate_limit = gate_limit_or_default(max_gates)
        self.target = TARGETS[options.target]
        self.rewrites = (*options.rewrites, *self.target.rewrites)
        self._rendered: Rendered = {}
        self.statements = self.lowered(program, with_comments=True)

    @abstractmethod
    def heading(self, *emit_flags: str) -> list[str]:
        """The lines of the comment at the top."""

    def lowered(self, program: IrProgram, *, with_comments: bool) -> list[Statement]:
        return lower(program, rendered=self._rendered, with_comments=with_comments)

    def ir(self, *remarks: str) -> str:
        comments = "".join(f"# {line}\n" for line in (*self.heading("--emit", "ir"), *remarks))
        return f"{comments}\n{Printer(self.program).text()}"

    def statements_of(self, stage: Stage) -> list[Statement]:
        """The layers of one stage alone, which serve only to be counted."""
        part = self.program._replace(steps=only_stage(stage, self.program.steps))
        return self.lowered(part, with_comments=False)

    def gates_written(self, *, unrolled: bool = False) -> int:
        return self.counts_written(unrolled=unrolled).total()

    def counts_written(self, *, unrolled: bool = False) -> Counter[str]:
        """The gates in the text. The body of a loop counts once, unless it is `unrolled`."""
        return count_gates(self._as_written(unrolled=unrolled), self.rewrites)

    def _as_written(self, *, unrolled: bool) -> list[Statement]:
        if self.target.writes_loops and not unrolled:
            return with_one_pass_each(self.statements)
        return self.statements

    def gates_unless_far_too_many(self, *, unrolled: bool = False) -> int:
        """`gates_written`; or if a large table puts it past the limit, a bound that is past too."""
        return self._bound_past_the_limit(unrolled) or self.gates_written(unrolled=unrolled)

    def _bound_past_the_limit(self, unrolled: bool) -> int | None:
        if not self.options.uses_table:
            return None
        bounds = lower_bounds(self._as_written(unrolled=unrolled))
        enough = max(self.gate_limit, MOST_GATES_ALWAYS_COUNTED)
        return next((gates for gates in bounds if gates > enough), None)

    def is_within_gate_limit(self) -> bool:
        return self.gates_unless_far_too_many() <= self.gate_limit

    def require_gate_limit(self, *, unrolled: bool = False) -> None:
        bound = self._bound_past_the_limit(unrolled)
        gates = bound or self.gates_written(unrolled=unrolled)
        if gates > self.gate_limit:
            number = f"over {gates:,}" if bound else f"{gates:,}"
            message = f"the circuit has {number} gates, past the limit of {self.gate_limit:,}"
            raise FsmError(message, self._ways_to_fewer_gates(unrolled=unrolled))

    def _ways_to_fewer_gates(self, *, unrolled: bool) -> str:
        return "raise --max-gates"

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
                heading=self.heading(),
            )
        else:
            require_definable(gate, self.options, self.program)
            pieces = definition_text(
                self.program,
                self.statements,
                name=gate,
                rewrites=self.rewrites,
                target=self.target,
                heading=self.heading("--emit", "gate", "--name", gate),
            )
        return self._with_progress(pieces, activity)

    def _with_progress(self, pieces: Iterator[str], activity: str) -> Iterator[str]:
        task = Task(activity, self.gates_written())
        for piece in pieces:
            yield piece
            if task.listener:
                task.advance(piece.count(";"))
