"""Each command, as a few calls of the Python API. Each returns its exit status."""

import contextlib
import json
import os
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any, BinaryIO, TextIO

import fsmc
from fsmc.api.circuit import pieces
from fsmc.api.definitions import DEFAULT_NAME
from fsmc.api.options import CHOICES
from fsmc.api.output import is_standard_output, write_file
from fsmc.cli import hits, present
from fsmc.cli.picture import window_of
from fsmc.cli.terminal import Console
from fsmc.errors import printable
from fsmc.language.files import load_stream
from fsmc.problem.surprises import of_the_answer


def run(arguments: Namespace, console: Console) -> int:
    if arguments.instance == "-":
        if vars(arguments).get("qasm") == "-":
            raise fsmc.FsmError("only one of the two files can be standard input")
        instance = load_stream(sys.stdin.buffer, "<stdin>", Path(), _behind(sys.stdin))
    else:
        instance = fsmc.load(arguments.instance)
    for note in instance.notes:
        console.note(printable(note))
    return _COMMANDS[arguments.command](instance, arguments, console)


def _behind(stream: TextIO) -> Path:
    """A name for the file that a stream reads, so that no output replaces it. It need not exist."""
    with contextlib.suppress(OSError, ValueError):
        return Path(f"/dev/fd/{stream.fileno()}")
    return Path(os.devnull)


def _circuit(instance: fsmc.Instance, arguments: Namespace, **changes: Any) -> fsmc.Circuit:
    options = {name: getattr(arguments, name) for name in (*CHOICES, "controlled")} | changes
    return fsmc.compile(instance, max_gates=arguments.max_gates, rounds=arguments.rounds, **options)


def _gate(arguments: Namespace) -> str | None:
    """The name of the gate that is to be defined, if one is."""
    if arguments.emit == "gate":
        return DEFAULT_NAME if arguments.name is None else str(arguments.name)
    if arguments.name is not None:
        raise fsmc.FsmError(
            "--name names a gate definition, and none is written", "add --emit gate"
        )
    return None


def _compile(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    circuit = _circuit(instance, arguments)
    gate = _gate(arguments)
    path = None if arguments.output == "-" else arguments.output
    piped = path is None or is_standard_output(path)
    # A line of progress would land in the middle of the gates.
    console.wants_progress &= not (piped and sys.stdout.isatty())
    text = map(str.encode, [circuit.ir()] if arguments.emit == "ir" else pieces(circuit, gate=gate))
    if path is None:
        # As bytes, so that no platform changes the line ends.
        sys.stdout.buffer.writelines(text)
        sys.stdout.buffer.flush()
    else:
        write_file(path, text, instance.sources)
    if not (arguments.check or arguments.prove):
        return 0
    if path is None or piped:
        return _report(circuit, None, arguments, console, sys.stderr)
    # Check the very file where it can be read back. A whole program's proof is of its open twin.
    written = bool(gate or (arguments.emit == "qasm" and not arguments.prove)) and os.path.isfile(
        path
    )
    return _report(circuit, path if written else None, arguments, console, sys.stdout)


def _check(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    if arguments.qasm is None:
        return _report(_circuit(instance, arguments), None, arguments, console, sys.stdout)
    path = sys.stdin.buffer if arguments.qasm == "-" else arguments.qasm
    return _report(instance, path, arguments, console, sys.stdout)


def _report(
    subject: fsmc.Circuit | fsmc.Instance,
    path: str | BinaryIO | None,
    arguments: Namespace,
    console: Console,
    stream: TextIO,
) -> int:
    settings = ("form", "engine", "prove", "timeout", "seed", "rounds", "layout", "controlled")
    arguments.controlled = arguments.controlled or None  # a file's own registers then tell
    own = isinstance(subject, fsmc.Circuit) and path is None
    name = _gate(arguments) if own else arguments.name
    report = fsmc.check(
        subject, path, name=name, **{k: v for k, v in vars(arguments).items() if k in settings}
    )
    if report.ok and report.answer is False:
        instance = subject.instance if isinstance(subject, fsmc.Circuit) else subject
        report.notes += of_the_answer(instance, False)
    as_json = vars(arguments).get("json")
    console.say(json.dumps(dict(report)) if as_json else present.report(report, stream), stream)
    return 0 if report.ok else 1


def _run(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    if arguments.rounds is not None:
        hint = "leave it out; fsmc trace --rounds R shows what each number of rounds gives"
        raise fsmc.FsmError("--rounds does not apply: a run chooses its own rounds", hint)
    options = {
        name: getattr(arguments, name) for name in (*CHOICES, "max_gates", "seed", "best", "all")
    }
    result = fsmc.run(instance, **options)
    if instance.expect not in (None, result.answer):
        console.note(f"the answer is not what expect = {str(instance.expect).lower()} says")
    windows = [window_of(hit, instance) for hit in result.hits]
    for note in of_the_answer(instance, result.answer, windows):
        console.note(note)
    text = (
        json.dumps(dict(result)) if arguments.json else hits.shown(result, instance, arguments.all)
    )
    console.say(text, sys.stdout)
    return 0


def _stats(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    names = CHOICES["optimize"] if arguments.compare else [arguments.optimize]
    columns = {name: _circuit(instance, arguments, optimize=name).stats() for name in names}
    if arguments.json:
        objects = {name: dict(stats) for name, stats in columns.items()}
        text = json.dumps(objects if arguments.compare else objects[arguments.optimize])
    else:
        text = present.costs(columns, sys.stdout)
    console.say(text, sys.stdout)
    return 0


def _trace(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    from fsmc.api.tracing import trace

    for line in trace(instance, arguments.max_gates, arguments.rounds):
        console.say(line, sys.stdout)
    return 0


def _draw(instance: fsmc.Instance, arguments: Namespace, console: Console) -> int:
    if text := _circuit(instance, arguments).draw(
        None if arguments.output == "-" else arguments.output
    ):
        console.say(text, sys.stdout)
    return 0


_COMMANDS = {
    "": _compile,
    "run": _run,
    "check": _check,
    "stats": _stats,
    "trace": _trace,
    "draw": _draw,
}
