"""When a proof gives up: after some time, or after an amount of work.

Work is counted from the sizes of things, and never read from a clock, so it runs out at the same
step on every machine. Its unit is about half a microsecond.
"""

import math
import time

from fsmc.progress import Task

# In the units of `Formula.size`. That is about 4 GB.
MAX_FORMULA_SIZE = 64_000_000


class GaveUp(Exception):
    """The proof met a limit, which the message names."""


class Limits:
    """Long steps call these methods often, which also keeps the progress report alive."""

    def __init__(self, *, seconds: float = math.inf, work: float = math.inf) -> None:
        self.deadline = time.monotonic() + seconds
        self.work_left = work
        self.task = Task("proving")

    def tick(self, work: float) -> None:
        self.task.advance(0)
        self.work_left -= work
        if self.work_left < 0:
            raise GaveUp("it would take long")
        if time.monotonic() > self.deadline:
            raise GaveUp("the time limit ran out; --timeout raises it")

    def watch_formula(self, size: int, work: float) -> None:
        self.tick(work)
        if size > MAX_FORMULA_SIZE:
            raise GaveUp("the formula grew too large")
