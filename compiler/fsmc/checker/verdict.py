"""Checks a file: simulates it, and then proves it. It changes none of its inputs."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from fsmc.checker.engines.choice import is_right_on_samples, simulate
from fsmc.checker.engines.trials import Trials
from fsmc.checker.layout import NOT_A_CONTROL, has_unfamiliar_arguments
from fsmc.checker.moved_qubits import suggested_layout
from fsmc.checker.proving import add_proof, try_proof
from fsmc.checker.report import Report
from fsmc.checker.subject import bind
from fsmc.errors import FsmError
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.registers import register_sizes
from fsmc.reader.loading import Loaded


class Effort(NamedTuple):
    """How a file is to be tried. With `proof_seconds`, it must be proved within those."""

    engine: str = "auto"
    seed: int = 0
    proof_seconds: float | None = None


def check_gates(
    file: Loaded,
    instance: Instance,
    interface: Interface,
    effort: Effort,
    *,
    guessed: Sequence[str] = (),
    without_loads: Callable[[], tuple[Loaded, Instance]] | None = None,
) -> Report:
    """Compare a file's gates with what the interface promises for the instance.

    Args:
        guessed: the flags on which the interface depends, and which the user did not give.
        without_loads: gives the same circuit with quantum inputs in place of its loaded strings. A
            proof is then of that.
    """
    if has_unfamiliar_arguments(file):
        needed = sum(register_sizes(instance, interface).values())
        if interface.index is None and needed >= file.gates.qubits:
            guessed = ()  # No argument is left that could be a control.
        # With a table or a smaller index, a search would take fewer arguments.
        if guessed and needed > file.gates.qubits and not interface.form.measures:
            return _for_want_of(guessed, f"it would take {needed:,} arguments or more")
        report, trials = _simulate_definition(file, instance, interface, effort)
        if guessed and report.verdict == "failed":
            return _for_want_of(guessed, str(report.reason))
    else:
        report, trials = _simulate(file, instance, interface, effort)
    if report.verdict == "failed":
        if interface.form.is_oracle:
            report.suggested_layout = suggested_layout(trials, effort.engine, file.name)
        if report.suggested_layout:
            report.notes.append("it is right except that its qubits end in other places")
        elif interface.controlled and guessed:
            report.reason = f"{report.reason} ({NOT_A_CONTROL})"
    if report.ok and effort.proof_seconds is not None:
        add_proof(report, trials, without_loads=without_loads, seconds=effort.proof_seconds)
    elif effort.engine == "auto" and is_right_on_samples(report):
        try_proof(report, trials)
    return report


def _simulate(
    file: Loaded, instance: Instance, interface: Interface, effort: Effort, *, holds_d: bool = False
) -> tuple[Report, Trials]:
    subject = bind(file, instance, interface, holds_d=holds_d)
    trials = Trials(subject, seed=effort.seed, text=file.text if file.text_is_whole else None)
    return simulate(trials, effort.engine, file.name), trials


def _simulate_definition(
    file: Loaded, instance: Instance, interface: Interface, effort: Effort
) -> tuple[Report, Trials]:
    """No option says whether it takes the paper's register for a given d, so both are tried."""
    report, trials = _simulate(file, instance, interface, effort)
    may_hold_d = instance.kind.cuts_the_longer_string and not instance.d_is_input
    if report.verdict == "failed" and may_hold_d:
        with suppress(FsmError):
            with_d, its_trials = _simulate(file, instance, interface, effort, holds_d=True)
            if with_d.verdict != "failed":
                return with_d, its_trials
    return report, trials


def _for_want_of(flags: Sequence[str], fault: str) -> Report:
    """A definition is not blamed for a wrong guess at its interface."""
    report = Report()
    report.leave_unverified(
        "the names of its arguments do not say what they are, so pass the options that it was "
        f"compiled with: {', '.join(flags)}. Under their defaults, {fault}"
    )
    return report
