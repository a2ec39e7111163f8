"""`fsmc.check`: hands a circuit's text, a file's or a Qiskit circuit to the checker."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, BinaryIO

from fsmc.api.circuit import Circuit, compile, opened, pieces
from fsmc.api.options import CHOICES, require_form, rounds_for
from fsmc.checker.report import Report
from fsmc.errors import FsmError, require_choice
from fsmc.problem.instance import Instance

if TYPE_CHECKING:
    from fsmc.api.sources import Source
    from fsmc.checker.engines.trials import Trials

ENGINES = ("auto", "aer", "bits", "product")
TIMEOUT = 300.0


def check(
    subject: Circuit | Instance,
    path: str | os.PathLike[str] | BinaryIO | None = None,
    *,
    qasm: str | None = None,
    form: str | None = None,
    engine: str = "auto",
    prove: bool = False,
    timeout: float = TIMEOUT,
    seed: int = 0,
    rounds: int | None = None,
    layout: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    qiskit: Any = None,
    controlled: bool | None = None,
    name: str | None = None,
) -> Report:
    """Read a circuit back from its text, run it, and hold it against the classical definition.

    Args:
        subject: a compiled circuit, or the instance that `path`, `qasm` or `qiskit` is to answer.
        path: an OpenQASM file to check, in place of the circuit's own text.
        qasm: the same, as text.
        form: the form of the text: by default that of the circuit, or else "circuit".
        engine: "auto", "aer", "bits" or "product".
        prove: also prove the text right for every value of its open inputs. For the circuit's own
            text, given strings are left open. For a search or a round, its oracle is proved.
        timeout: the seconds after which a proof ends as not proved.
        seed: chooses the sampled inputs.
        rounds: those that a search is meant to make: by default the circuit's, or the usual ones.
        layout: where the file keeps the interface registers, as a JSON file or its contents.
        qiskit: a QuantumCircuit to check. If it was transpiled, its own layout is used.
        controlled: whether the text has a `control`. By default its registers tell.
        name: of a text that only defines gates, the one to check: by default the last. With no
            text, the circuit's `gate(name)` is checked.

    Returns:
        A report, whose `verdict` is "passed", "failed" or "unverified".

    Raises:
        FsmError: if the text cannot be read, or lacks the registers of the interface.
    """
    from fsmc.api import sources
    from fsmc.checker.engines.choice import simulate

    if not isinstance(subject, Circuit | Instance):
        raise FsmError(f"check takes a Circuit or an Instance, not {type(subject).__name__}")
    instance = subject.instance if isinstance(subject, Circuit) else subject
    instance.require_window()
    form = form or (subject.options.form if isinstance(subject, Circuit) else "circuit")
    require_choice("form", form, CHOICES["form"])
    require_choice("engine", engine, ENGINES)
    require_form(instance, form, controlled)
    if not timeout >= 0 or seed < 0:
        raise FsmError("the timeout and the seed cannot be negative")
    if rounds is None and isinstance(subject, Circuit) and form == "circuit":
        rounds = subject.options.rounds
    meant = rounds_for(instance, form, rounds)
    if sum(given is not None for given in (path, qasm, qiskit)) > 1:
        raise FsmError("check takes one of a path, text and a Qiskit circuit, not several")

    circuit = None
    if path is not None:
        source = sources.from_file(path, name)
    elif qasm is not None:
        source = sources.from_text(qasm, name)
    elif qiskit is not None:
        source = sources.from_qiskit(qiskit, instance, form)
    elif layout is not None:
        raise FsmError("a layout is for a file that a toolchain has placed", "name that file too")
    else:
        circuit = (
            subject
            if isinstance(subject, Circuit)
            else compile(instance, form=form, rounds=rounds, controlled=bool(controlled))
        )
        source = sources.from_pieces(pieces(circuit, "reading gates", name), "the circuit")
    if layout is not None:
        source = source._replace(layout=sources.read_layout(layout))
    trials = source.trials(instance, form, meant or 0, seed, controlled)
    report = simulate(trials, engine, source.name)
    if prove and report.ok:
        _prove(report, trials, circuit, source, timeout)
    return report


def _prove(
    report: Report, trials: "Trials", circuit: Circuit | None, source: "Source", seconds: float
) -> None:
    from fsmc.api import sources
    from fsmc.checker.proof.prover import GaveUp, prove

    instance, form = trials.subject.instance, trials.subject.form
    table = trials.subject.is_table
    given = (isinstance(instance.x, str) and not table) or isinstance(instance.y, str)
    strings = "this text and any pattern" if table else "any x and y"
    twin = None
    if trials.subject.mixes:
        circuit = circuit or source.recompiled(trials.subject, trials.rounds)
        if not (circuit or report.exhaustive):
            report.fail("not proved: a search is proved by its oracle, and fsmc did not write this")
            return
        text = "table" if table else "register"
        controlled = trials.subject.is_controlled
        circuit = circuit or compile(instance, "toffoli", "phase", text=text, controlled=controlled)
        twin, form = opened(circuit, "phase"), "phase"
        report.notes.append(
            f"the proof is of fsmc's phase oracle of the same shape, for {strings} and any index; "
            "the rounds were simulated"
        )
    elif given and circuit:
        twin = opened(circuit, circuit.options.form)
        report.notes.append(f"the proof is of the open circuit of the same shape: {strings}")
    elif given:
        report.notes.append("the proof covers only the strings that this file loads")
    if twin:
        source = sources.from_pieces(pieces(twin, "reading gates"), "the circuit")
        trials = source.trials(twin.instance, form, 0, 0)
    try:
        if trials.netlist.obstacle:
            raise GaveUp(trials.netlist.obstacle)
        failure = prove(trials.subject, trials.netlist, seconds)
    except GaveUp as limit:
        report.fail(f"not proved: {limit}")
        return
    if failure:
        report.fail(*failure)
    report.proved = not failure
