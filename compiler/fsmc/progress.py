"""How long work says where it is. Nothing listens unless the command is on a terminal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# Called with what is being done, and the share of it that is done, if that is known.
listener: ContextVar[Callable[[str, float | None], None] | None] = ContextVar(
    "listener", default=None
)


@contextmanager
def stage(name: str) -> Iterator[None]:
    """Puts `name` before whatever the work inside says."""
    outer = listener.get()
    token = listener.set(outer and (lambda label, share: outer(f"{name}: {label}", share)))
    try:
        yield
    finally:
        listener.reset(token)


class Task:
    """One stage of work, of `total` units."""

    def __init__(self, label: str, total: float = 0) -> None:
        self.label = label
        self.total = total
        self.done = 0.0
        self.listener = listener.get()
        self.advance(0)

    def advance(self, units: float = 1) -> None:
        self.done += units
        if self.listener:
            self.listener(self.label, min(1, self.done / self.total) if self.total else None)
