"""When a proof gives up."""

import time

from fsmc.progress import Task

# In the units of `Formula.size`. That is about 4 GB.
MAX_FORMULA_SIZE = 64_000_000


class GaveUp(Exception):
    """The proof met a limit, which the message names."""


class Limits:
    """Long steps call these methods often, which also keeps the progress report alive."""

    def __init__(self, seconds: float, task: Task) -> None:
        self.deadline = time.monotonic() + seconds
        self.task = task

    def tick(self, work: int = 0) -> None:
        self.task.advance(0)
        if time.monotonic() > self.deadline:
            raise GaveUp("the time limit ran out; --timeout raises it")

    def watch_size(self, size: int) -> None:
        self.tick()
        if size > MAX_FORMULA_SIZE:
            raise GaveUp("the formula grew too large")
