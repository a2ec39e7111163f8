"""Colour and progress, both only on a terminal."""

import os
import sys
import time
from typing import TYPE_CHECKING, NoReturn, TextIO

if TYPE_CHECKING:
    from tqdm import tqdm

_CODES = {"bold": "1", "red": "1;31", "green": "1;32", "yellow": "1;33"}


def _is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, colour: str, stream: TextIO) -> str:
    if _is_terminal(stream) and not os.environ.get("NO_COLOR"):
        return f"\x1b[{_CODES[colour]}m{text}\x1b[0m"
    return text


class Console:
    """Writes the command's lines, with a line of progress under them while work goes on."""

    # The seconds before progress is shown. Quicker work need not even import tqdm.
    DELAY = 0.5

    def __init__(self) -> None:
        self.wants_progress = _is_terminal(sys.stderr)
        self._due = time.monotonic() + self.DELAY
        self._line: tqdm[NoReturn] | None = None

    def progress(self, label: str, share: float | None) -> None:
        if not self.wants_progress or time.monotonic() < self._due:
            return
        text = label if share is None else f"{label} {share:.0%}"
        if self._line is None:
            from tqdm import tqdm

            self._line = tqdm(desc=text, bar_format="{desc}, {elapsed}", leave=False, miniters=0)
        self._line.set_description_str(text, refresh=False)
        self._line.update(0)

    def clear(self) -> None:
        if self._line is not None:
            self._line.close()
            self._line = None

    def say(self, text: str, stream: TextIO) -> None:
        self.clear()
        print(text, file=stream, flush=True)

    def note(self, text: str) -> None:
        self.say(f"{paint('note:', 'yellow', sys.stderr)} {text}", sys.stderr)

    def error(self, text: str) -> None:
        self.say(text.replace("error:", paint("error:", "red", sys.stderr), 1), sys.stderr)
