"""Proves a file or a compiled circuit, and adds the result to a report."""

from collections.abc import Callable

from fsmc.checker.engines.trials import Trials
from fsmc.checker.proof.limits import GaveUp
from fsmc.checker.proof.prover import prove
from fsmc.checker.report import Report
from fsmc.checker.subject import bind
from fsmc.problem.instance import Instance
from fsmc.reader.loading import Loaded

BY_SIMULATION = (
    "the proof is an exact simulation of every input, so it covers only the given strings"
)


def add_proof(
    report: Report,
    trials: Trials,
    *,
    without_loads: Callable[[], tuple[Loaded, Instance]] | None,
    seconds: float,
) -> None:
    subject = trials.subject
    notes = []
    if without_loads and subject.loads_a_string:
        trials = Trials(bind(*without_loads(), subject.interface))
        strings = "this text and any pattern" if subject.interface.looks_up_x else "any x and y"
        notes = [f"the proof is of the same circuit without its loads, so it covers {strings}"]
    elif not subject.instance.has_inputs and trials.bits_covers_everything():
        report.record_proof([BY_SIMULATION])
        return
    elif subject.loads_a_string:
        notes = ["the proof covers only the strings that this file loads"]

    try:
        failure = prove(trials, seconds)
    except GaveUp as limit:
        report.leave_unverified(f"not proved: {limit}")
        return
    if failure:
        report.fail(failure)
    else:
        report.record_proof(notes)
