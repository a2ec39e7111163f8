"""Colour and progress, both only on a terminal."""

import os
import sys
import time
from typing import TextIO

_CODES = {"bold": "1", "red": "1;31", "green": "1;32", "yellow": "1;33"}


def _is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, colour: str, stream: TextIO) -> str:
    if _is_terminal(stream) and not os.environ.get("NO_COLOR"):
        return f"\x1b[{_CODES[colour]}m{text}\x1b[0m"
    return text


class Console:
    """Writes the command's lines, with a line of progress under them while work goes on."""

    DELAY, PERIOD = 0.5, 0.1

    def __init__(self) -> None:
        self.wants_progress = _is_terminal(sys.stderr)
        self._began = time.monotonic()
        self._due = self._began + self.DELAY
        self._shown = 0

    def progress(self, label: str, share: float | None) -> None:
        if self.wants_progress and (now := time.monotonic()) >= self._due:
            self._due = now + self.PERIOD
            line = f"{label}{'' if share is None else f' {share:4.0%}'}, {now - self._began:.0f} s"
            # Spaces, not an escape code, so that NO_COLOR means no escapes at all.
            sys.stderr.write(f"\r{line:{self._shown}}")
            sys.stderr.flush()
            self._shown = max(self._shown, len(line))

    def clear(self) -> None:
        if self._shown:
            sys.stderr.write(f"\r{' ' * self._shown}\r")
            sys.stderr.flush()
            self._shown = 0

    def say(self, text: str, stream: TextIO) -> None:
        self.clear()
        print(text, file=stream, flush=True)

    def note(self, text: str) -> None:
        self.say(f"{paint('note:', 'yellow', sys.stderr)} {text}", sys.stderr)

    def error(self, text: str) -> None:
        self.say(text.replace("error:", paint("error:", "red", sys.stderr), 1), sys.stderr)
