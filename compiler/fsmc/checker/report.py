"""What a check found."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fsmc.json_objects import JsonObject

INPUTS_SAMPLED = "only a sample of the inputs was tried; --prove covers them all"
OUTCOMES_SAMPLED = "the outcomes of its measurements were sampled"
ALL_INPUTS = "all inputs"
MOST_MARKED_VALUES = 4096


class Failure(NamedTuple):
    reason: str
    counterexample: dict[str, str | int]


@dataclass
class Finding:
    """What one engine found.

    Attributes:
        inputs: how many inputs it ran on.
        all_inputs: those were all the inputs that there are.
        all_outcomes: it covered every outcome of every measurement.
        failure: an input on which the file is wrong.
        doubt: why it cannot tell whether the file is right.
        marked: the values of the index that a search on given strings was seen to mark.
    """

    inputs: int = 0
    all_inputs: bool = False
    all_outcomes: bool = True
    answer: bool | None = None
    probability: float | None = None
    failure: Failure | None = None
    doubt: str | None = None
    marked: set[int] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)

    def add_marked(self, values: Any) -> None:
        """`values` is an array. Past the limit, it is enough to know that there are too many."""
        if len(self.marked) <= MOST_MARKED_VALUES:
            self.marked.update(values.tolist())


@dataclass(eq=False, repr=False)
class Report(JsonObject):
    """The result of `fsmc.check`, with the keys of `fsmc check --json`.

    Attributes:
        ok: whether everything that was asked for succeeded, so that the verdict is "passed".
        answer: the circuit's answer, or None if it has a quantum input.
        engines: each engine that ran, with the number of inputs that it ran on.
        exhaustive: whether an engine ran on all the inputs that there are.
        proved: whether a proof was completed.
        counterexample: an input on which the circuit is wrong, or None.
        reason: why `ok` is false, or None.
        notes: what else to know, such as why an engine did not run.
        verdict: "passed"; "failed", for a wrong file; or "unverified", if the checker cannot tell.
        probability: that of a hit, for a whole search with given strings, or None.
        suggested_layout: for a failed oracle whose qubits only end in other places, a layout with
            which it passes; or None.
        proved_for: what the proof covers, such as "all inputs" or "these strings"; or None.
        marked_values: for a right search on given strings, the values of the index that it marks,
            in order. It is None otherwise, and if they are more than 4,096.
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
    suggested_layout: dict[str, Any] | None = None
    proved_for: str | None = None
    marked_values: list[int] | None = None

    def __bool__(self) -> bool:
        return self.ok

    def fail(self, failure: Failure) -> None:
        """Only a counterexample shows that a file is wrong."""
        self.ok = False
        self.verdict = "failed"
        self.reason = failure.reason
        self.counterexample = failure.counterexample
        self.marked_values = None
        self._drop_notes_on_samples()

    def record_proof(self, covered: str) -> None:
        self.ok = True
        self.verdict = "passed"
        self.reason = None
        self.proved = True
        self.proved_for = covered
        self._drop_notes_on_samples()

    def record_no_proof(self, reason: str) -> None:
        """A proof was asked for, so the note that recommends one goes."""
        self.leave_unverified(f"not proved: {reason}")
        self.notes = [note for note in self.notes if note != INPUTS_SAMPLED]

    def _drop_notes_on_samples(self) -> None:
        self.notes = [note for note in self.notes if note not in (INPUTS_SAMPLED, OUTCOMES_SAMPLED)]

    def leave_unverified(self, reason: str) -> None:
        self.ok = False
        self.verdict = "unverified"
        self.reason = reason
