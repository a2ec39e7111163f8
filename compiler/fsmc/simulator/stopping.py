"""The exception of a simulator that cannot follow a file any further."""


class Stopped(Exception):
    """`place` is the line or the instruction that it had reached, once that is known."""

    def __init__(self, reason: str, *, place: str | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.place = place
