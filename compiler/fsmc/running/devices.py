"""Gives the simulated device of `run` a compiler for its circuits."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from fsmc.emit.targets import TARGETS
from fsmc.options import Options
from fsmc.pipeline.compilation import Compilation
from fsmc.problem.forms import Form
from fsmc.problem.index.base import Index
from fsmc.problem.index.kinds import may_use_table
from fsmc.problem.instance import Instance
from fsmc.running.device import Device, Job, Search
from fsmc.running.indexing import indexed_for_a_run
from fsmc.selection.budget import those_that_fit
from fsmc.simulator.pages import page_count

# A table with fewer gates than this is quick to simulate, whatever a register would take.
FEW_GATES = 2_000_000


def device_for(
    options: Options,
    *,
    seed: int = 0,
    max_gates: int | None = None,
    chooses_text: bool = True,
    clamps_index: bool = False,
) -> Device:
    """A device whose circuits are compiled with the options.

    Args:
        chooses_text: each search gets a table or a register, whichever is quicker.
        clamps_index: as for `indexed_for_a_run`.
    """
    if not TARGETS[options.target].writes_loops:
        # All targets have the same gates, and this one writes a Grover iteration only once.
        options = replace(options, target="compact")

    def indexed(instance: Instance) -> Search:
        return indexed_for_a_run(instance, options, chooses_text=chooses_text, clamps=clamps_index)

    def compile_job(instance: Instance, index: Index | None, form: Form, rounds: int | None) -> Job:
        bits = index.bits if index else None
        wanted = replace(options, form=form, rounds=rounds, marked=None, index_bits=bits)
        if index and index.looks_up_y:
            compilation = Compilation.of(instance, replace(wanted, text="table"), max_gates)
        elif not may_use_table(instance) or instance.kind.has_offsets:
            compilation = Compilation.of(instance, replace(wanted, text="register"), max_gates)
        elif chooses_text:
            compilation = _quicker_to_simulate(instance, wanted, max_gates)
        else:
            compilation = Compilation.of(instance, wanted, max_gates)
        return Job(
            qubits=compilation.program.qubits,
            gates=compilation.gates_unless_far_too_many(),
            index_bits=bits or 0,
            text=partial(_text, compilation),
        )

    return Device(compile_job, indexed, seed)


def _text(compilation: Compilation) -> Iterator[str]:
    return compilation.text(activity="reading gates")


def _quicker_to_simulate(
    instance: Instance, options: Options, max_gates: int | None
) -> Compilation:
    """The search with its text in a table or in a register, of those that fit the budget."""
    choices = (replace(options, text=text) for text in ("table", "register"))
    fitting = []
    for each in those_that_fit(choices, partial(Compilation.of, instance, max_gates=max_gates)):
        is_small = each.is_within_gate_limit() and each.gates_written() < FEW_GATES
        if each.plan.interface.looks_up_x and is_small:
            return each
        fitting.append(each)
    if not all(each.is_within_gate_limit() for each in fitting):
        return min(fitting, key=Compilation.gates_unless_far_too_many)
    return min(fitting, key=_work_to_simulate)


def _work_to_simulate(compilation: Compilation) -> int:
    """Each row of a table repeats a window, so a long window gives it more gates than a register.

    But a register's gates run again for each page of values of the index.
    """
    gates = compilation.gates_written()
    if compilation.plan.interface.looks_up_x:
        return gates
    return 2 * page_count(compilation.plan.interface.index_bits) * gates
