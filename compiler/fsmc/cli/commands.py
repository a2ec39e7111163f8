"""Each command, as a few calls of the Python API. Each returns its exit status."""

import contextlib
import json
import os
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any, BinaryIO, TextIO

import fsmc
from fsmc.api.diffing import diff_of
from fsmc.api.folders import check_golden
from fsmc.cli import hits, present
from fsmc.cli.help import COMPILE
from fsmc.cli.picture import window_of
from fsmc.cli.terminal import Console
from fsmc.golden.file import GoldenFile
from fsmc.language.files import load_stream
from fsmc.options import CHOICES, NAMES
from fsmc.output import is_standard_output, write_file
from fsmc.pipeline.gate_names import DEFAULT_NAME
from fsmc.problem.answer_notes import notes_on_answer
from fsmc.selection.budget import TooFewQubits
from fsmc.wording import printable

# As the name of a file, this means standard input or standard output.
_STANDARD_STREAM = "-"


def run(arguments: Namespace, console: Console) -> int:
    if arguments.command == "diff" and arguments.qasm is None:
        return _diff_folder(arguments, console)
    instance = _load(arguments)
    for note in instance.notes:
        console.note(printable(note))
    return _COMMANDS[arguments.command](instance, arguments, console)


def _load(arguments: Namespace) -> fsmc.Instance:
    if arguments.instance != _STANDARD_STREAM:
        return fsmc.load(arguments.instance)
    if getattr(arguments, "qasm", None) == _STANDARD_STREAM:
        raise fsmc.FsmError("only one of the two files can be standard input")
    return load_stream(sys.stdin.buffer, name="<stdin>", folder=Path(), path=_path_of(sys.stdin))


def _path_of(stream: TextIO) -> Path:
    """A path to the file that a stream reads, so that no output replaces it. It need not exist."""
    with contextlib.suppress(OSError, ValueError):
        return Path(f"/dev/fd/{stream.fileno()}")
    return Path(os.devnull)


def _picked(arguments: Namespace, *names: str) -> dict[str, Any]:
    return {name: getattr(arguments, name) for name in names}


def _circuit(instance: fsmc.Instance, arguments: Namespace, **changes: Any) -> fsmc.Circuit:
    options = _given_options(arguments) | changes
    return fsmc.compile(instance, max_gates=arguments.max_gates, **options)


def _given_options(arguments: Namespace) -> dict[str, Any]:
    return {name: value for name, value in _picked(arguments, *NAMES).items() if value is not None}


def _gate_name(arguments: Namespace) -> str | None:
    """The name of the gate that is to be defined, if one is."""
    if arguments.emit == "gate":
        return DEFAULT_NAME if arguments.name is None else str(arguments.name)
    if arguments.name is not None:
        message = "--name names a gate definition, and none is written"
        raise fsmc.FsmError(message, "add --emit gate")
    return None


def _output_path(arguments: Namespace) -> str | None:
    return None if arguments.output == _STANDARD_STREAM else arguments.output


def _compile(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    circuit = _circuit(instance, arguments)
    gate = _gate_name(arguments)
    path = _output_path(arguments)
    to_stdout = path is None or is_standard_output(path)
    if to_stdout and sys.stdout.isatty():
        console.wants_progress = False  # A line of progress would land in the middle of the gates.
    text = [circuit.ir()] if arguments.emit == "ir" else circuit.compilation.text(gate=gate)
    pieces = map(str.encode, text)  # As bytes, so that no platform changes the line ends.
    if path is None:
        sys.stdout.buffer.writelines(pieces)
        sys.stdout.buffer.flush()
    else:
        write_file(path, pieces, inputs=instance.sources)
    if not (arguments.check or arguments.prove):
        return 0
    # The file itself is checked if it can be read back. But the proof of a whole program is to
    # cover all strings, and a file has the given ones built in.
    wants_the_file = gate is not None or (arguments.emit == "qasm" and not arguments.prove)
    can_read_back = path is not None and not to_stdout and os.path.isfile(path)
    return _check_and_report(
        circuit,
        path if wants_the_file and can_read_back else None,
        arguments,
        console,
        stream=sys.stderr if to_stdout else sys.stdout,
    )


def _check(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    subject = _circuit(instance, arguments) if arguments.qasm is None else instance
    path = sys.stdin.buffer if arguments.qasm == _STANDARD_STREAM else arguments.qasm
    return _check_and_report(subject, path, arguments, console, stream=sys.stdout)


def _check_and_report(
    subject: fsmc.Circuit | fsmc.Instance,
    path: str | BinaryIO | None,
    arguments: Namespace,
    console: Console,
    *,
    stream: TextIO,
) -> int:
    report = fsmc.check(
        subject,
        path,
        name=_gate_name(arguments) if path is None else arguments.name,
        layout=getattr(arguments, "layout", None),
        options=_given_options(arguments),
        **_picked(arguments, "engine", "prove", "timeout", "seed"),
    )
    if report.ok and report.answer is False:
        instance = subject.instance if isinstance(subject, fsmc.Circuit) else subject
        assert instance is not None
        report.notes += notes_on_answer(instance, found=False)
    if getattr(arguments, "json", False):
        console.say(json.dumps(dict(report)), stream)
    else:
        console.say(present.report(report, stream), stream)
    return 0 if report.ok else 1


def _diff(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    golden = GoldenFile(instance, arguments.qasm, arguments.max_gates)
    found = diff_of(golden, update=arguments.update)
    values = dict(found)
    text = str(found)
    is_well = found.same or found.updated
    if arguments.check:
        report = check_golden(golden)
        values["check"] = dict(report)
        text += f"\n{present.report(report, sys.stdout)}"
        is_well = is_well and report.ok
    console.say(json.dumps(values) if arguments.json else text, sys.stdout)
    return 0 if is_well else 1


def _diff_folder(arguments: Namespace, console: Console) -> int:
    if os.path.isfile(arguments.instance):
        message = "diff takes a folder, or an instance and then its golden file"
        raise fsmc.FsmError(message, "see fsmc diff --help")
    found = fsmc.diff_folder(
        arguments.instance, **_picked(arguments, "update", "check", "max_gates")
    )
    console.say(json.dumps(dict(found)) if arguments.json else str(found), sys.stdout)
    if found.totals.error:
        return 2
    return 0 if found.ok else 1


def _run(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    if arguments.rounds is not None or arguments.marked is not None:
        flag = "--marked" if arguments.rounds is None else "--rounds"
        hint = "leave it out; fsmc trace --rounds R shows what each number of rounds gives"
        raise fsmc.FsmError(f"{flag} does not apply: a run chooses its own rounds", hint)
    choices = (name for name in CHOICES if name != "pattern")
    options = _picked(
        arguments, *choices, "max_gates", "max_qubits", "index_bits", "seed", "best", "all"
    )
    result = fsmc.run(instance, on_note=console.note, **options)
    windows = [window_of(hit, instance) for hit in result.sites]
    for note in notes_on_answer(
        instance, found=result.answer, windows=windows, wants_best=arguments.best
    ):
        console.note(note)
    if arguments.json:
        console.say(json.dumps(dict(result)), sys.stdout)
    else:
        console.say(hits.shown(result, instance, lists_all=arguments.all), sys.stdout)
    if instance.expect not in (None, result.answer):
        expected = str(instance.expect).lower()
        console.say(f"run failed: the answer is not what expect = {expected} says", sys.stderr)
        return 1
    return 0


def _stats(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    others = [name for name in CHOICES["optimize"] if name != "paper"]
    strategies = others if arguments.compare else [arguments.optimize]
    columns = {name: _circuit(instance, arguments, optimize=name).stats() for name in strategies}
    if arguments.compare:
        try:
            columns = {"paper": _circuit(instance, arguments, optimize="paper").stats(), **columns}
        except TooFewQubits as error:
            console.note(f"-O paper is left out, as it needs {error.needed:,} {error.unit}s")
    if not arguments.json:
        tables = [present.costs(columns, sys.stdout)]
        if arguments.parts:
            tables += [present.parts(name, stats) for name, stats in columns.items()]
        text = "\n\n".join(tables)
    elif arguments.compare:
        text = json.dumps({name: dict(stats) for name, stats in columns.items()})
    else:
        text = json.dumps(dict(columns[arguments.optimize]))
    console.say(text, sys.stdout)
    return 0


def _trace(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    from fsmc.running.tracing import trace

    for line in trace(
        instance,
        **_picked(arguments, "max_gates", "rounds", "marked", "text", "pattern", "index_bits"),
    ):
        console.say(line, sys.stdout)
    return 0


def _draw(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    text = _circuit(instance, arguments).draw(_output_path(arguments))
    if text:
        console.say(text, sys.stdout)
    return 0


_COMMANDS = {
    COMPILE: _compile,
    "run": _run,
    "check": _check,
    "diff": _diff,
    "stats": _stats,
    "trace": _trace,
    "draw": _draw,
}
