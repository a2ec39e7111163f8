"""Proves a file or a compiled circuit, and adds the result to a report."""

from collections.abc import Callable

from fsmc.checker.engines.trials import Trials
from fsmc.checker.proof.limits import GaveUp, Limits
from fsmc.checker.proof.prover import prove
from fsmc.checker.report import ALL_INPUTS, Report
from fsmc.checker.subject import Subject, bind
from fsmc.problem.instance import Instance
from fsmc.reader.loading import Loaded

# The work of a proof that nobody asked for: under two seconds, and about as long as the simulation.
SPARE_WORK = 3_000_000
SPARE_WORK_PER_GATE = 3
BY_SIMULATION = "the proof is an exact simulation of every input"


def add_proof(
    report: Report,
    trials: Trials,
    *,
    without_loads: Callable[[], tuple[Loaded, Instance]] | None,
    seconds: float,
) -> None:
    """A file that is not proved within so many seconds is unverified."""
    subject = trials.subject
    if without_loads and subject.loads_a_string:
        trials = Trials(bind(*without_loads(), subject.interface))
    elif not subject.instance.has_inputs and trials.bits_covers_everything():
        report.record_proof(_covered_by(subject))
        report.notes.append(BY_SIMULATION)
        return
    try:
        _prove(report, trials, Limits(seconds=seconds))
    except GaveUp as limit:
        report.record_no_proof(str(limit))
    if report.proved and trials.subject is not subject:
        report.notes.append("the proof is of the same circuit without its loads")


def try_proof(report: Report, trials: Trials) -> None:
    """Go on from samples to a proof, unless that takes much work."""
    if trials.netlist.obstacle:
        return
    work = SPARE_WORK + SPARE_WORK_PER_GATE * len(trials.subject.gates)
    try:
        _prove(report, trials, Limits(work=work))
    except GaveUp as limit:
        report.notes.append(f"a proof was tried and given up, since {limit}")


def _prove(report: Report, trials: Trials, limits: Limits) -> None:
    if failure := prove(trials, limits):
        report.fail(failure)
    else:
        report.record_proof(_covered_by(trials.subject))


def _covered_by(subject: Subject) -> str:
    """What a proof of the file holds for. A given string is built into its gates."""
    instance = subject.instance
    given = [key for key in ("x", "y") if isinstance(getattr(instance, key), str)]
    if not given:
        return ALL_INPUTS
    strings = "these strings" if len(given) == 2 else f"this {given[0]}"
    return f"{strings}, with all values of the other inputs" if instance.has_inputs else strings
