"""Checks a file by simulation: finds its interface, and runs the engines on it."""

from contextlib import suppress
from typing import NamedTuple

from fsmc.checker.engines.choice import simulate
from fsmc.checker.engines.trials import Trials
from fsmc.checker.interface import bind, has_unfamiliar_arguments, without_idle_qubits
from fsmc.checker.layout import NOT_A_CONTROL
from fsmc.checker.moved_qubits import suggested_layout
from fsmc.checker.readings import Stated, other_readings
from fsmc.checker.report import Report
from fsmc.errors import FsmError
from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.reader.gates import GateList


class Claim(NamedTuple):
    """What a file is to be, and how to try it. By default, `rounds` suit a single solution."""

    instance: Instance
    form: Form
    stated: Stated
    rounds: int | None
    engine: str
    seed: int


def simulate_file(
    claim: Claim, gates: GateList, name: str, *, layout: object, text: str | None
) -> tuple[Report, Trials]:
    """The report, and the trials behind it. `text` is for Qiskit's importers, if they get one."""
    if has_unfamiliar_arguments(gates, layout):
        report, trials = _simulate_definition(claim, gates, name)
    else:
        report, trials = _simulate(claim, gates, name, layout=layout, text=text)
    if report.verdict != "failed":
        return report, trials
    if claim.form.is_oracle:
        report.suggested_layout = suggested_layout(trials, claim.engine, name)
    if report.suggested_layout:
        report.notes.append("it is right except that its qubits end in other places")
    elif trials.subject.is_controlled and claim.stated.controlled is None:
        report.reason = f"{report.reason} ({NOT_A_CONTROL})"
    return report, trials


def _simulate(
    claim: Claim, gates: GateList, name: str, *, layout: object = None, text: str | None = None
) -> tuple[Report, Trials]:
    subject = bind(gates, claim.instance, claim.form, name, layout=layout, stated=claim.stated)
    if text is None and not gates.called_gate:
        subject = without_idle_qubits(subject)
    rounds = subject.instance.default_rounds if claim.rounds is None else claim.rounds
    trials = Trials(
        subject, rounds=rounds if subject.is_whole_search else 0, seed=claim.seed, text=text
    )
    return simulate(trials, claim.engine, name), trials


def _simulate_definition(claim: Claim, gates: GateList, name: str) -> tuple[Report, Trials]:
    """A definition is blamed only if it is wrong under every interface that it could have."""
    try:
        report, trials = _simulate(claim, gates, name)
    except FsmError:
        # It may have too few arguments for a register, and yet enough for a table.
        if excused := _under_another_reading(claim, gates, name):
            return excused
        raise
    if report.verdict == "failed":
        return _under_another_reading(claim, gates, name) or (report, trials)
    return report, trials


def _under_another_reading(
    claim: Claim, gates: GateList, name: str
) -> tuple[Report, Trials] | None:
    for reading in other_readings(claim.stated, claim.instance, claim.form):
        with suppress(FsmError):
            other, trials = _simulate(claim._replace(stated=reading), gates, name)
            if other.verdict != "failed" and reading.flags() == claim.stated.flags():
                return other, trials  # No flag could have said that it holds d.
            if other.verdict != "failed":
                report = Report()
                report.leave_unverified(
                    "the names of its arguments do not say what they are, and it is not wrong "
                    f"under {reading.flags()}; pass that if it is what you meant"
                )
                return report, trials
    return None
