"""`fsmc.check`: hands a circuit's text, a file or a Qiskit circuit to the checker."""

import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, BinaryIO

from fsmc.api.circuit import Circuit
from fsmc.api.compilation import Compilation
from fsmc.api.stated_heading import stated_heading
from fsmc.checker.report import Report
from fsmc.errors import FsmError, require_choice, whole_number
from fsmc.options import NAMES, Options, form_named, require_form, rounds_for
from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.selection.index_size import with_its_index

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
    text: str | None = None,
    index_bits: int | str | None = None,
    pattern: str | None = None,
    options: Mapping[str, Any] | None = None,
) -> Report:
    """Read a circuit back from its text, simulate it, and compare it with the definition.

    Args:
        subject: a compiled circuit, or the instance that `path`, `qasm` or `qiskit` is to answer.
        path: an OpenQASM file to check, in place of the circuit's own text.
        qasm: the same, as text.
        form: the form of the text. By default it is that of the circuit, or else "circuit".
        engine: "auto", "aer", "bits" or "product".
        prove: also prove the text correct for every value of its quantum inputs. For the circuit's
            own text, the given strings count as inputs too.
        timeout: the seconds after which a proof gives up.
        seed: chooses the sampled inputs.
        rounds: the Grover iterations that a search is meant to make. By default they are those of
            the circuit, or else the default of `compile`.
        layout: where the file keeps the interface registers, as a JSON file or its contents.
        qiskit: a QuantumCircuit to check. If it was transpiled, its own layout is used.
        controlled: whether the text has a `control`. By default its registers tell. Pass False if
            an ancilla has that name.
        name: in a text that only defines gates, the one to check. By default it is the last. If
            no text is given, the circuit's `gate(name)` is checked.
        text, pattern, index_bits: as for `compile`. A file's registers tell them, so they are
            needed only for a definition whose arguments were renamed. If the file contradicts one,
            a note says so.
        options: other arguments of `compile` that the file is said to have. A note names each one
            that it contradicts.

    Returns:
        A report, whose `verdict` is "passed", "failed" or "unverified".

    Raises:
        FsmError: if the text cannot be read, or lacks the registers of the interface.
    """
    # These import NumPy and the OpenQASM parser, which compiling does without.
    from fsmc.api import contradictions, loading, proving
    from fsmc.checker.interface import has_unfamiliar_arguments
    from fsmc.checker.readings import Stated
    from fsmc.checker.verdict import Claim, simulate_file

    instance, compiled_with = _instance_and_options(subject)
    checked_form = form_named(form) if form else compiled_with.form
    require_form(instance, checked_form, controlled=bool(controlled))
    require_choice("engine", engine, ENGINES)
    wanted = Options(
        form=checked_form,
        controlled=bool(controlled),
        text=text or compiled_with.text,
        pattern=pattern or compiled_with.pattern,
        index_bits=compiled_with.index_bits if index_bits is None else index_bits,
    )
    said = _options_said(
        {"text": text, "pattern": pattern, "index_bits": index_bits, **(options or {})}
    )
    seed = whole_number("the seed", seed, allow_bool=True)
    if not timeout >= 0:
        raise FsmError("the timeout cannot be negative")
    if rounds is None and checked_form is Form.CIRCUIT:
        rounds = compiled_with.rounds
    if rounds is not None:
        rounds = rounds_for(instance, checked_form, rounds)
    if sum(given is not None for given in (path, qasm, qiskit)) > 1:
        raise FsmError("check takes one of a path, text and a Qiskit circuit, not several")

    own = None
    if path is not None:
        loaded = loading.from_file(path, gate=name)
    elif qasm is not None:
        loaded = loading.from_text(qasm, gate=name)
    elif qiskit is not None:
        loaded = loading.from_qiskit(qiskit, instance, checked_form)
    elif layout is not None:
        raise FsmError("a layout is for a file that a toolchain has placed", "name that file too")
    else:
        if isinstance(subject, Circuit):
            own = subject.compilation
        else:
            own = Compilation(instance, replace(wanted, rounds=rounds))
        loaded = loading.from_compilation(own, gate=name)
    if layout is not None:
        loaded = loaded._replace(layout=loading.read_layout(layout))

    stated = Stated(controlled=controlled)
    if has_unfamiliar_arguments(loaded.gates, loaded.layout):
        wanted.require_for(instance)
        stated = stated._replace(
            is_table=wanted.uses_table or None,
            pattern_is_table=wanted.pattern_is_table or None,
            index_bits=with_its_index(instance, wanted).chosen_index_bits,
            index_is_a_guess=not isinstance(wanted.index_bits, int),
        )
    claim = Claim(
        instance=instance,
        form=checked_form,
        stated=stated,
        rounds=rounds,
        engine=engine,
        seed=seed,
    )
    qubits = loaded.gates.qubits  # The check takes out those that are idle.
    report, trials = simulate_file(
        claim, loaded.gates, loaded.name, layout=loaded.layout, text=loaded.text_for_qiskit
    )
    heading = stated_heading(loaded.text)
    report.notes += contradictions.notes_on_instance(trials.subject, heading)
    report.notes += contradictions.notes_on_options(trials.subject, heading, said, qubits=qubits)
    if prove and report.ok:
        proving.add_proof(report, trials, own=own, seconds=timeout)
    return report


def _options_said(options: Mapping[str, Any]) -> dict[str, Any]:
    said = {name: value for name, value in options.items() if value is not None}
    for name in said:
        require_choice("option", name, NAMES)
    if Options(**said).pattern_is_table:  # This also refuses a bad value.
        said.pop("text", None)  # That option overrides it.
    return said


def _instance_and_options(subject: object) -> tuple[Instance, Options]:
    if isinstance(subject, Circuit):
        return subject.instance, subject.compilation.options
    if not isinstance(subject, Instance):
        raise FsmError(f"check takes a Circuit or an Instance, not {type(subject).__name__}")
    subject.require_circuit()
    return subject, Options()
