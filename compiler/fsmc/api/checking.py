"""`fsmc.check`: hands a circuit's text, a file or a Qiskit circuit to the checker."""

import os
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, BinaryIO

from fsmc.api.circuit import Circuit
from fsmc.checker.report import Report
from fsmc.errors import FsmError, require_choice, whole_number
from fsmc.options import NAMES, Options
from fsmc.pipeline.compilation import Compilation
from fsmc.pipeline.heading import contradictions, stated_heading
from fsmc.problem.index import kinds
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.selection.index_size import index_bits_for

if TYPE_CHECKING:
    from fsmc.reader.loading import Loaded

ENGINES = ("auto", "aer", "bits", "product")
TIMEOUT = 300.0

_OF_THE_INTERFACE = ("form", "controlled", "text", "pattern", "index_bits", "rounds", "marked")
_CONTROLLED = "--controlled or --no-controlled"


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
    marked: int | None = None,
) -> Report:
    """Read a circuit back from its text, simulate it, and compare it with the definition.

        >>> instance = fsmc.Instance("sfsc", fsmc.Input(32), fsmc.Input(32), d=5)
        >>> text = fsmc.compile(instance, "toffoli").qasm()
        >>> report = fsmc.check(instance, qasm=text, engine="bits", prove=True)
        >>> report.verdict, report.proved_for
        ('passed', 'all inputs')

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
        rounds, marked: as for `compile`, and by default those of the circuit. With neither, a
            search may be the default one, or plain Grover for one marked value.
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
    from fsmc.checker.layout import has_unfamiliar_arguments, named_in
    from fsmc.checker.verdict import Effort, check_gates
    from fsmc.reader import loading

    if not isinstance(subject, Circuit | Instance):
        raise FsmError(f"check takes a Circuit or an Instance, not {type(subject).__name__}")
    if sum(given is not None for given in (path, qasm, qiskit)) > 1:
        raise FsmError("check takes one of a path, text and a Qiskit circuit, not several")
    require_choice("engine", engine, ENGINES)
    if not timeout >= 0:
        raise FsmError("the timeout cannot be negative")
    seed = whole_number("the seed", seed, allow_bool=True)
    effort = Effort(engine, seed, proof_seconds=timeout if prove else None)

    instance = subject.instance if isinstance(subject, Circuit) else subject
    if instance is None:
        hint = "name the problem that it answers, as in check(instance, qasm=circuit.qasm())"
        raise FsmError("the circuit of a Program has no instance to be checked against", hint)
    instance.require_circuit()
    direct = {"form": form, "controlled": controlled, "rounds": rounds, "marked": marked}
    direct |= {"text": text, "pattern": pattern, "index_bits": index_bits}
    said = _options_said(options or {}, direct)
    wanted = _options_of_the_interface(subject, said)
    wanted.require_form_for(instance)

    own = None
    if path is not None:
        file = loading.from_file(path, gate=name)
    elif qasm is not None:
        file = loading.from_text(qasm, gate=name)
    elif qiskit is not None:
        file = loading.from_qiskit(qiskit)
    elif layout is not None:
        raise FsmError("a layout is for a file that a toolchain has placed", "name that file too")
    else:
        own = (
            subject.compilation
            if isinstance(subject, Circuit)
            else Compilation.of(instance, wanted)
        )
        assert isinstance(own, Compilation)
        file = _read_back(own, gate=name)
    if layout is not None:
        file = file._replace(layout=loading.read_layout(layout))

    guessed = _flags_left_out(subject, said)
    if has_unfamiliar_arguments(file):
        wanted.require_for(instance)
        interface = wanted.interface(instance, index_bits=index_bits_for(instance, wanted))
    else:
        registers = named_in(file.layout, file.gates)
        interface = Interface.of_registers(
            instance,
            wanted.form,
            registers,
            name=file.name,
            controlled=said.get("controlled"),
            rounds=wanted.rounds,
            marked=wanted.marked,
        )
        guessed = [flag for flag in guessed if flag == _CONTROLLED]
    without_loads = partial(_without_loads, own) if isinstance(own, Compilation) else None
    report = check_gates(
        file, instance, interface, effort, guessed=guessed, without_loads=without_loads
    )
    heading = stated_heading(file.text)
    report.notes += contradictions(heading, instance, interface, said, qubits=file.gates.qubits)
    return report


def _read_back(compilation: Compilation, *, gate: str | None = None) -> "Loaded":
    from fsmc.reader.loading import from_pieces

    return from_pieces(compilation.text(gate=gate, activity="reading gates"), "the circuit")


def _without_loads(compilation: Compilation) -> tuple["Loaded", Instance]:
    opened = compilation.without_loads()
    return _read_back(opened), opened.plan.instance


def _options_said(*sources: Mapping[str, Any]) -> dict[str, Any]:
    """The options that the user gave. Of two values for one, the later counts."""
    said = {name: value for each in sources for name, value in each.items() if value is not None}
    for name in said:
        require_choice("option", name, NAMES)
    if Options(**said).pattern_is_table:  # This also refuses a bad value.
        said.pop("text", None)  # That option overrides it.
    return said


def _options_of_the_interface(subject: Circuit | Instance, said: Mapping[str, Any]) -> Options:
    """Those that were said, and for the others, those of the circuit or else the defaults."""
    values = {}
    if isinstance(subject, Circuit):
        values = {name: getattr(subject.options, name) for name in _OF_THE_INTERFACE}
        if said.get("form", subject.options.form) != subject.options.form:
            del values["rounds"], values["marked"], values["controlled"]
        elif "rounds" in said or "marked" in said:
            del values["rounds"], values["marked"]
    return Options(**values | {name: said[name] for name in _OF_THE_INTERFACE if name in said})


def _flags_left_out(subject: Circuit | Instance, said: Mapping[str, Any]) -> list[str]:
    """Those that could give the instance another interface. A circuit knows them all."""
    if isinstance(subject, Circuit):
        return []
    wanted = _options_of_the_interface(subject, said)
    flags = []
    if "controlled" not in said:
        flags.append(_CONTROLLED)
    if "text" not in said and not wanted.uses_table and kinds.may_use_table(subject):
        flags.append("--text table or register")
    pattern_is_open = "pattern" not in said and said.get("text") != "register"
    if pattern_is_open and not kinds.obstacle_to_a_pattern_table(subject):
        flags.append("--pattern table or register")
    if subject.is_search and not isinstance(wanted.index_bits, int):
        flags.append("--index-bits K")
    return flags
