"""Finds out on how many qubits a run would succeed, once its budget has proved too small.

A run compiles many circuits, and its shots decide which. A later one may be wider than the first.
So the run is tried again, with the budget raised each time that it is refused.
"""

from collections.abc import Callable

from fsmc.errors import FsmError
from fsmc.problem.forms import Form
from fsmc.problem.index.base import Index
from fsmc.problem.instance import Instance
from fsmc.running.device import Compiler, Device, Job
from fsmc.selection.budget import TooFewQubits
from fsmc.simulator.pages import page_count

# A refusal should come within seconds, so the trials may simulate only so many gates in all.
MOST_GATES = 1_500_000


def refusal_of_a_run(
    first: TooFewQubits,
    *,
    device_within: Callable[[int], Device],
    run_on: Callable[[Device], object],
    hint: str,
) -> FsmError:
    """The error to raise in place of the `first` one. `device_within` takes a budget."""
    allowance = _Allowance()
    needed = first.needed
    while True:
        device = device_within(needed)
        device.compiler = allowance.metered(device.compiler)
        try:
            run_on(device)
        except TooFewQubits as refusal:
            needed = refusal.needed
        except FsmError:  # The run is too long to try, or is refused for another reason.
            message = (
                f"no circuit fits on {first.allowed:,} qubits: one of this run's circuits takes "
                f"{needed:,}, and those after it may take more"
            )
            return FsmError(message, hint)
        else:
            return TooFewQubits(allowed=first.allowed, needed=needed, hint=hint)


class _Allowance:
    def __init__(self) -> None:
        self.gates = MOST_GATES

    def metered(self, compiler: Compiler) -> Compiler:
        def compile_job(
            instance: Instance, index: Index | None, form: Form, rounds: int | None
        ) -> Job:
            job = compiler(instance, index, form, rounds)
            self.gates -= job.gates * page_count(job.index_bits)
            if self.gates < 0:
                raise FsmError("the run is too long to try")
            return job

        return compile_job
