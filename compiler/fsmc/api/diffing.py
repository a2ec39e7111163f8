"""`fsmc.diff`: compares a golden file with what its instance compiles to now."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from fsmc.decoding import text_of, unreadable
from fsmc.emit.counts import T_GATES, TOFFOLIS, total_of
from fsmc.errors import FsmError
from fsmc.json_objects import Entry, JsonObject
from fsmc.options import gate_limit_or_default
from fsmc.output import write_file
from fsmc.pipeline.compilation import Compilation
from fsmc.pipeline.heading import StatedHeading, stated_heading
from fsmc.pipeline.text_blocks import Located, TextBlock, first_difference, text_blocks
from fsmc.pipeline.text_counts import TextCounts
from fsmc.problem.instance import Instance
from fsmc.wording import printable, shorten

_LABELS = {"qubits": "qubits", "gates": "gates", "toffoli_count": "Toffolis", "t_count": "T gates"}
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
        before, after: `qubits`, `gates`, `toffoli_count` and `t_count`, in the file and now.
    """

    same: bool
    updated: bool
    changed_keys: dict[str, Entry]
    first_difference: Entry | None
    before: Entry
    after: Entry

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
        first = self.first_difference
        if first is None:
            return
        if not self.changed_keys:
            yield "the heading describes this instance, so fsmc or the file itself has changed"
        where = f"line {first.line}" if first.line else "the end of the file"
        operator = f", in {first.operator}" if first.operator else ""
        yield f"the first difference is at {where}{operator}:"
        yield f"  - {first.before or '(nothing)'}"
        yield f"  + {first.after or '(nothing)'}"
        yield f"{'':9}{'before':>12}{'after':>12}"
        for key, label in _LABELS.items():
            yield f"{label:9}{self.before[key]:>12,}{self.after[key]:>12,}"
        if self.updated:
            yield "the file was written again"


def diff(
    instance: Instance,
    path: str | os.PathLike[str],
    update: bool = False,
    *,
    max_gates: int | None = None,
) -> Diff:
    """Compile an instance with the options in a file's heading, and compare the statements.

    Args:
        path: an OpenQASM file that some release of fsmc wrote.
        update: if they differ, write the file again.
        max_gates: refuse a larger circuit. The default is 100 million.

    Raises:
        FsmError: if the file is missing or has no heading, or its options do not suit the instance.
    """
    if not isinstance(instance, Instance):
        raise FsmError(f"diff takes an Instance, not {type(instance).__name__}")
    if not isinstance(path, str | os.PathLike):
        raise FsmError(f"diff takes a path, not {type(path).__name__}")
    limit = gate_limit_or_default(max_gates)
    name = os.fspath(path)
    try:
        if os.path.exists(name) and not os.path.isfile(name):
            raise OSError(0, "it is not a regular file")
        stream = open(name, "rb")  # noqa: SIM115 (Only the opening belongs in this try.)
    except (OSError, ValueError) as error:
        raise unreadable(name, name, error) from None
    with stream:
        found = _compare(instance, text_of(stream, name), name, limit)

    heading, compilation, difference, before = found
    updated = update and difference is not None
    if updated:
        text = compilation.text(gate=heading.gate)
        write_file(path, map(str.encode, text), inputs=instance.sources)
    changes = heading.changes_in(instance)
    return Diff(
        same=difference is None,
        updated=bool(updated),
        changed_keys={key: Entry(change._asdict()) for key, change in changes.items()},
        first_difference=difference,
        before=before,
        after=_figures_of(compilation),
    )


class _Compared(NamedTuple):
    heading: StatedHeading
    compilation: Compilation
    difference: Entry | None
    before: Entry


def _compare(instance: Instance, pieces: Iterator[str], name: str, limit: int | None) -> _Compared:
    start = next(pieces)
    heading = stated_heading(start)
    if heading is None:
        message = f"{name} has no heading: no comment at its top says 'Compiled by fsmc'"
        raise FsmError(message, "write it with fsmc -o; fsmc check takes a file of any origin")
    try:
        compilation = Compilation.of(instance, heading.options(), limit)
        new_text = compilation.text(gate=heading.gate, activity="comparing gates")
    except FsmError as error:
        message = f"the options in the heading of {name} cannot be used: {error.message}"
        raise FsmError(message, error.hint) from None

    counts = TextCounts()

    def counted(block: TextBlock) -> TextBlock:
        counts.add(block.code)
        return block

    old = map(counted, text_blocks(chain([start], pieces)))
    statements = first_difference(old, text_blocks(new_text))
    for _ in old:  # The rest is only counted.
        pass
    difference = _described(*statements) if statements else None
    return _Compared(heading, compilation, difference, Entry(counts.figures))


def _described(old: Located | None, new: Located | None) -> Entry:
    """The operator is named by the new text, since the file's comments may have been edited."""
    return Entry(
        line=old.line if old else None,
        operator=new.comment if new else None,
        before=shorten(old.statement, _LONGEST_STATEMENT) if old else None,
        after=shorten(new.statement, _LONGEST_STATEMENT) if new else None,
    )


def _figures_of(compilation: Compilation) -> Entry:
    counts = compilation.counts_written(unrolled=True)
    return Entry(
        qubits=compilation.program.qubits,
        gates=counts.total(),
        toffoli_count=total_of(counts, TOFFOLIS),
        t_count=total_of(counts, T_GATES),
    )
