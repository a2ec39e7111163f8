"""What a check found."""

from dataclasses import dataclass, field
from typing import NamedTuple

from fsmc.record import Record


class Failure(NamedTuple):
    reason: str
    counterexample: dict[str, str | int]


@dataclass
class Finding:
    """What one engine found, on `inputs` inputs. `doubt` says why it cannot tell.

    It is `complete` if those were all the inputs, and `exhaustive` if it also covered every outcome
    of every measurement.
    """

    inputs: int = 0
    complete: bool = False
    exhaustive: bool = False
    answer: bool | None = None
    probability: float | None = None
    failure: Failure | None = None
    doubt: str | None = None
    notes: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Report(Record):
    """The result of `fsmc.check`, with the keys of `fsmc check --json`.

    Attributes:
        ok: whether everything that was asked for succeeded, so that the verdict is "passed".
        answer: the circuit's answer, or None if an input is open.
        engines: each engine that ran, with the number of inputs that it ran on.
        exhaustive: whether an engine ran on all the inputs that there are.
        proved: whether a proof was asked for and completed.
        counterexample: an input that the circuit is wrong on, or None.
        reason: why `ok` is false, or None.
        notes: what else to know, such as why an engine did not run.
        verdict: "passed"; "failed", for a wrong file; or "unverified", if the checker cannot tell.
        probability: that of a hit, for a search circuit with given strings, or None.
    """

    ok: bool = True
    answer: bool | None = None
    engines: dict[str, int] = field(default_factory=dict)
    exhaustive: bool = False
    proved: bool = False
    counterexample: dict[str, str | int] | None = None
    reason: str | None = None
    notes: list[str] = field(default_factory=list)
    verdict: str = "passed"
    probability: float | None = None

    def __bool__(self) -> bool:
        return self.ok

    def fail(self, reason: str, counterexample: dict[str, str | int] | None = None) -> None:
        """Only a counterexample shows that a file is wrong. Without one it is not verified."""
        self.ok = False
        self.verdict = "failed" if counterexample else "unverified"
        self.reason = reason
        self.counterexample = counterexample
