"""What a check found."""

from dataclasses import dataclass, field

from fsmc.record import Record


@dataclass(eq=False)
class Report(Record):
    """The result of `fsmc.check`, with the keys of `fsmc check --json`.

    Attributes:
        ok: whether everything that was asked for succeeded.
        answer: the circuit's answer, or None if an input is open.
        engines: each engine that ran, with the number of inputs that it ran on.
        exhaustive: whether an engine ran on all the inputs that there are.
        proved: whether a proof was asked for and completed.
        counterexample: an input that the circuit is wrong on, as `x`, `y` and `d`, or None.
        reason: why `ok` is false, or None.
        notes: what else to know, such as why an engine did not run.
    """

    ok: bool = True
    answer: bool | None = None
    engines: dict[str, int] = field(default_factory=dict)
    exhaustive: bool = False
    proved: bool = False
    counterexample: dict[str, str | int] | None = None
    reason: str | None = None
    notes: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return self.ok

    def fail(self, reason: str, counterexample: dict[str, str | int] | None = None) -> None:
        self.ok = False
        self.reason = reason
        self.counterexample = counterexample
