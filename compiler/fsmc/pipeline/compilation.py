"""The circuit of an instance, from its plan."""

from fsmc.errors import FsmError
from fsmc.ir.program import IrProgram, Register
from fsmc.options import Options
from fsmc.pipeline.heading import heading
from fsmc.pipeline.lowered import Lowered
from fsmc.problem.instance import Instance
from fsmc.selection.measuring import program_for
from fsmc.selection.plan import Plan, plan_for

MAX_IDLE_ANCILLAS = 1 << 24


class Compilation(Lowered):
    def __init__(self, plan: Plan, max_gates: int | None = None) -> None:
        instance, options, interface, recipe = self.plan = plan
        self.rounds = interface.rounds
        self.index_bits = interface.index_bits or None
        program = program_for(instance, interface, recipe, options)
        if options.ancillas is not None:
            program = _with_idle_ancillas(program, total=options.ancillas)
        super().__init__(program, options, max_gates)

    @classmethod
    def of(
        cls, instance: Instance, options: Options, max_gates: int | None = None
    ) -> "Compilation":
        return cls(plan_for(instance, options, max_gates), max_gates)

    def heading(self, *emit_flags: str) -> list[str]:
        return heading(self.plan, *emit_flags)

    def ir(self, *remarks: str) -> str:
        return super().ir(f"Recipe: {self.plan.recipe.described()}", *remarks)

    def _ways_to_fewer_gates(self, *, unrolled: bool) -> str:
        ways = ["raise --max-gates, or see what the other strategies cost: fsmc stats --compare"]
        instance, options, interface, _ = self.plan
        if instance.is_search and not options.uses_table and not instance.has_inputs:
            ways.append("--text table looks the text up, which takes far fewer gates")
        elif interface.looks_up_x and self.plan.chosen_index_bits is None:
            ways.append("--index-bits auto takes fewer rounds, and fewer gates in all")
        if (self.rounds or 0) > 1 and not (self.target.writes_loops or unrolled):
            ways.append("--target compact and --target braket write a search's rounds as loops")
        return "\n".join(ways)

    def without_loads(self) -> "Compilation":
        """The same circuit, with quantum inputs in place of the loaded strings."""
        instance, _, interface, _ = self.plan
        if interface.looks_up_y:
            return self
        opened = instance.shape.varied(x=instance.x) if interface.looks_up_x else instance.shape
        return Compilation(self.plan._replace(instance=opened), self.max_gates)


def _with_idle_ancillas(program: IrProgram, *, total: int) -> IrProgram:
    count = total - program.ancillas
    if count > MAX_IDLE_ANCILLAS:
        message = f"--ancillas would add more than the limit of {MAX_IDLE_ANCILLAS:,} idle ones"
        raise FsmError(message, f"the circuit needs only {program.ancillas:,}")
    if count == 0:
        return program
    idle = Register("idle", count, "ancillas that no gate touches", in_drawing=False)
    return program._replace(registers=(*program.registers, idle))
