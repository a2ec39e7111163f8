"""`fsmc.diff`: compares a golden file with what its instance compiles to now."""

import os
from collections.abc import Iterator
from dataclasses import dataclass

from fsmc.errors import FsmError
from fsmc.golden.difference import Located
from fsmc.golden.file import WRITE_AGAIN, GoldenFile
from fsmc.json_objects import Entry, JsonObject
from fsmc.options import gate_limit_or_default
from fsmc.problem.instance import Instance
from fsmc.wording import printable, shorten

_LABELS = {
    "qubits": "qubits",
    "gates": "gates",
    "depth": "depth",
    "toffoli_count": "Toffolis",
    "t_count": "T gates",
}
_LONGEST_STATEMENT = 200


@dataclass(frozen=True, eq=False, repr=False)
class Diff(JsonObject):
    """The result of `fsmc.diff`, with the keys of `fsmc diff --json`. `str` gives it for people.

    Attributes:
        same: whether the file had the statements that the instance compiles to.
        updated: whether the file was written again.
        changed_keys: for each key of the instance that has changed, its value `before` and `after`.
        first_difference: the `line` in the file, the `operator`, and the statement `before` and
            `after`; or None. A part that does not exist is None.
        before, after: `qubits`, `gates`, `depth`, `toffoli_count` and `t_count`, in the file and
            now. Those of a damaged file are None.
        hint: what to do about a heading that holds the file back, or None.
    """

    same: bool
    updated: bool
    changed_keys: dict[str, Entry]
    first_difference: Entry | None
    before: Entry
    after: Entry
    hint: str | None = None

    def __bool__(self) -> bool:
        return self.same

    def __str__(self) -> str:
        return "\n".join(map(printable, self._lines()))

    def _lines(self) -> Iterator[str]:
        yield "the statements are the same" if self.same else "the statements differ"
        for key, change in self.changed_keys.items():
            yield f"{key} has changed:"
            yield f"  - {change.before or '(not set)'}"
            yield f"  + {change.after or '(not set)'}"
        if self.first_difference:
            yield from self._lines_on(self.first_difference)
        if self.updated:
            yield "the file was written again"
        if self.hint:
            yield f"hint: {self.hint}"

    def _lines_on(self, first: Entry) -> Iterator[str]:
        if not self.changed_keys:
            yield "the heading describes this instance, so fsmc or the file itself has changed"
        where = f"line {first.line}" if first.line else "the end of the file"
        operator = f", in {first.operator}" if first.operator else ""
        yield f"the first difference is at {where}{operator}:"
        yield f"  - {_visible(first.before)}"
        yield f"  + {_visible(first.after)}"
        yield f"{'':9}{'before':>12}{'after':>12}"
        for key, label in _LABELS.items():
            # A gate set has Toffolis or T gates, and never both.
            if self.before[key] or self.after[key]:
                before = "?" if self.before[key] is None else f"{self.before[key]:,}"
                yield f"{label:9}{before:>12}{self.after[key]:>12,}"


def _visible(statement: str | None) -> str:
    """A character that is not ASCII may be all that differs, and may look like a space."""
    return (
        "(nothing)" if statement is None else statement.encode("ascii", "backslashreplace").decode()
    )


def diff(
    instance: Instance,
    path: str | os.PathLike[str],
    update: bool = False,
    *,
    max_gates: int | None = None,
) -> Diff:
    """Compile an instance with the options in a file's heading, and compare the statements.

        >>> fsmc.compile(fsmc.Instance("fpm", "0110", "0111", d=3)).write("golden.qasm")
        >>> fsmc.diff(fsmc.Instance("fpm", "0110", "0111", d=2), "golden.qasm").changed_keys
        {'d': {'before': '3', 'after': '2'}}

    Args:
        path: an OpenQASM file that some release of fsmc wrote.
        update: write the file again if they differ, or if its heading has other keys.
        max_gates: refuse a larger circuit. The default is 100 million.

    Raises:
        FsmError: if the file is missing or has no heading, if its options do not suit the instance,
            or if it is to be updated and holds more than fsmc writes.
    """
    if not isinstance(instance, Instance):
        raise FsmError(f"diff takes an Instance, not {type(instance).__name__}")
    if not isinstance(path, str | os.PathLike):
        raise FsmError(f"diff takes a path, not {type(path).__name__}")
    golden = GoldenFile(instance, os.fspath(path), gate_limit_or_default(max_gates))
    return diff_of(golden, update=update)


def diff_of(golden: GoldenFile, *, update: bool) -> Diff:
    from fsmc.golden import figures  # It imports NumPy, which is slow.

    updated = bool(update) and golden.is_stale
    if updated:
        golden.require_replaceable()
    difference = golden.difference
    after = figures.figures_of_circuit(golden.compilation)
    before = figures.figures_of_file(golden.name) if difference else Entry(after)
    if updated:
        golden.write()
    hint = None
    if golden.changes and (flags := golden.heading.flags_written_unasked()):
        hint = f"its heading fixes {flags}, as earlier releases did unasked; {WRITE_AGAIN}"
    return Diff(
        same=difference is None,
        updated=updated,
        changed_keys={key: Entry(change._asdict()) for key, change in golden.changes.items()},
        first_difference=_described(*difference) if difference else None,
        before=before,
        after=after,
        hint=hint,
    )


def _described(old: Located | None, new: Located | None) -> Entry:
    """The operator is named by the new text, since the file's comments may have been edited."""
    return Entry(
        line=old.line if old else None,
        operator=new.comment if new else None,
        before=shorten(old.statement, _LONGEST_STATEMENT) if old else None,
        after=shorten(new.statement, _LONGEST_STATEMENT) if new else None,
    )
