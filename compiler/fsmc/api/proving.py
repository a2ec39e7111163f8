"""Proves a file or a compiled circuit, and adds the result to a report."""

from fsmc.api import loading
from fsmc.api.compilation import Compilation
from fsmc.checker.engines.trials import Trials
from fsmc.checker.interface import bind
from fsmc.checker.proof.limits import GaveUp
from fsmc.checker.proof.prover import prove
from fsmc.checker.report import Report

BY_SIMULATION = (
    "the proof is an exact simulation of every input, so it covers only the given strings"
)


def add_proof(report: Report, trials: Trials, *, own: Compilation | None, seconds: float) -> None:
    """`own` is the compilation that wrote the text, if the caller named no other text."""
    subject = trials.subject
    notes = []
    if own is not None and subject.loads_a_string:
        trials = _trials_of(own.without_loads(), rounds=trials.rounds)
        strings = "this text and any pattern" if subject.is_table else "any x and y"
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


def _trials_of(compilation: Compilation, *, rounds: int) -> Trials:
    loaded = loading.from_compilation(compilation)
    subject = bind(loaded.gates, compilation.instance, compilation.options.form, loaded.name)
    return Trials(subject, rounds=rounds, seed=0, text=None)
