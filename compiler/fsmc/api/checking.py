"""`fsmc.check`: hands a circuit's text, or a file's, to the checker."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, BinaryIO

from fsmc.api.circuit import Circuit, compile, opened, pieces
from fsmc.api.options import CHOICES
from fsmc.checker.report import Report
from fsmc.errors import FsmError, require_choice
from fsmc.language.decoding import read_text, unreadable
from fsmc.problem.instance import Input, Instance
from fsmc.progress import Task

if TYPE_CHECKING:
    from fsmc.checker.verdicts import Checker

ENGINES = ("auto", "aer", "bits")
TIMEOUT = 300.0


def check(
    subject: Circuit | Instance,
    path: str | os.PathLike[str] | None = None,
    *,
    qasm: str | None = None,
    form: str | None = None,
    engine: str = "auto",
    prove: bool = False,
    timeout: float = TIMEOUT,
    seed: int = 0,
) -> Report:
    """Read a circuit back from its text, run it, and hold it against the classical definition.

    Args:
        subject: a compiled circuit, or the instance that `path` or `qasm` is meant to answer.
        path: an OpenQASM file to check, in place of the circuit's own text.
        qasm: the same, as text.
        form: the form of the text: by default that of the circuit, or else "circuit".
        engine: "auto", "aer" or "bits".
        prove: also prove the text right for every value of its open inputs. With no `path` or
            `qasm`, given strings are left open for the proof.
        timeout: the seconds after which a proof ends as not proved.
        seed: chooses the sampled inputs.

    Returns:
        A report, whose `ok` is false for a wrong circuit.

    Raises:
        FsmError: if the text cannot be read, or lacks the registers of the interface.
    """
    from fsmc.checker.verdicts import Checker

    if not isinstance(subject, Circuit | Instance):
        raise FsmError(f"check takes a Circuit or an Instance, not {type(subject).__name__}")
    instance = subject.instance if isinstance(subject, Circuit) else subject
    form = form or (subject.options.form if isinstance(subject, Circuit) else "circuit")
    require_choice("form", form, CHOICES["form"])
    require_choice("engine", engine, ENGINES)
    if not timeout >= 0 or seed < 0:
        raise FsmError("the timeout and the seed cannot be negative")
    if path is not None and qasm is not None:
        raise FsmError("check takes a path or text, not both")

    circuit = None
    if path is not None:
        checker = _from_file(path, instance, form)
    elif qasm is not None:
        checker = Checker(
            [qasm.replace("\r\n", "\n").replace("\r", "\n")], "<qasm>", instance, form
        )
    else:
        circuit = subject if isinstance(subject, Circuit) else compile(instance, form=form)
        checker = Checker(pieces(circuit, "reading gates"), "the circuit", instance, form)
    report = checker.simulate(engine, seed)

    if prove and report.ok:
        given = not (isinstance(instance.x, Input) and isinstance(instance.y, Input))
        if given and circuit:
            report.notes.append("the proof is of the open circuit of the same shape: any x and y")
            twin = opened(circuit)
            checker = Checker(pieces(twin, "reading gates"), "the circuit", twin.instance, form)
        elif given:
            report.notes.append("the proof covers only the strings that this file loads")
        checker.prove(report, timeout)
    return report


def _from_file(path: str | os.PathLike[str], instance: Instance, form: str) -> "Checker":
    from fsmc.checker.verdicts import Checker

    name = os.fspath(path)
    with ExitStack() as files:
        try:
            stream: BinaryIO = files.enter_context(open(path, "rb"))
            if not stream.seekable():  # a pipe, and decoding may have to start again
                piped, stream = stream, files.enter_context(tempfile.TemporaryFile())
                shutil.copyfileobj(piped, stream)
                stream.seek(0)
        except (OSError, ValueError) as error:
            raise unreadable(path, name, error) from None

        def watched(pieces: Iterable[str]) -> Iterator[str]:
            task = Task("reading gates", os.fstat(stream.fileno()).st_size)
            for piece in pieces:
                yield piece
                task.advance(len(piece))

        return read_text(
            stream, name, lambda text: Checker(watched(text), name, instance, form), []
        )
