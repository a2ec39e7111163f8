"""The command's entry point: turns every way of ending into an exit status."""

import contextlib
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn

from fsmc import progress
from fsmc.cli import arguments, commands
from fsmc.cli.terminal import Console
from fsmc.errors import FsmError

BAD_INPUT = 2
# A shell reports death by a signal as this plus its number.
SIGNALLED = 128
# Windows has no signal.SIGPIPE.
SIGPIPE = 13


def program() -> NoReturn:
    """Run `main` as a process of its own."""
    # What the imports created lives until the exit, so the garbage collector can skip it.
    gc.freeze()
    # A large circuit makes millions of small objects, and hardly any cycles among them.
    gc.set_threshold(100_000)
    # These signals become exceptions, so that a half-written output is removed on the way out.
    for number in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _terminate)
    sys.exit(main())


def main(words: Sequence[str] | None = None) -> int:
    _prepare_streams()
    console = Console()
    listening = progress.listener.set(console.progress if console.wants_progress else None)
    try:
        return commands.run(arguments.parse(sys.argv[1:] if words is None else words), console)
    except FsmError as error:
        console.error(str(error))
    except BrokenPipeError:
        # The reader has all that it wants, as in `fsmc a.fsm | head`.
        _drop_output()
        return SIGNALLED + SIGPIPE
    except OSError as error:
        _drop_output()
        console.error(f"error: {error.filename or 'input or output failed'}: {error.strerror}")
    except MemoryError:
        console.error("error: out of memory; take shorter strings")
    except KeyboardInterrupt:
        console.say("interrupted", sys.stderr)
        return SIGNALLED + signal.SIGINT
    finally:
        console.clear()
        progress.listener.reset(listening)
    return BAD_INPUT


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        stream = getattr(sys, name)
        if stream is None:  # The caller closed it.
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
        elif mode == "w" and isinstance(stream, io.TextIOWrapper):
            # As in the files that fsmc writes. On Windows, a pipe would get Windows-1252.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _terminate(number: int, frame: object) -> NoReturn:
    raise SystemExit(SIGNALLED + number)


def _drop_output() -> None:
    """Discard standard output. Python flushes it at the exit, which would fail a second time."""
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
