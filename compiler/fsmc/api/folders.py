"""`fsmc.diff_folder`: compares all the golden files in a folder with their instances."""

import os
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from textwrap import indent

from fsmc.api.checking import check as check_file
from fsmc.api.circuit import compile
from fsmc.api.diffing import Diff, diff_of
from fsmc.checker.report import Report
from fsmc.errors import FsmError
from fsmc.golden.file import GoldenFile
from fsmc.golden.pairing import Pair, pairs_in
from fsmc.json_objects import Entry, JsonObject
from fsmc.language.files import load
from fsmc.options import gate_limit_or_default
from fsmc.problem.instance import Instance
from fsmc.progress import stage
from fsmc.wording import printable

# Each status of a file, and how the line of totals names it.
_STATUSES = {
    "same": "the same",
    "written": "written",
    "different": "different",
    "no_instance": "with no instance",
    "no_file": "with no golden file",
    "check_failed": "not passing the check",
    "error": "with an error",
}
_WELL = ("same", "written")


@dataclass(frozen=True, eq=False, repr=False)
class FolderDiff(JsonObject):
    """The result of `fsmc.diff_folder`, with the keys of `fsmc diff FOLDER --json`.

    It is true only if all is well. `str` gives the reasons.

    Attributes:
        ok: whether each file is the same or was written, and passes any check.
        totals: for each status, how many files have it.
        files: for each, its `path`, its `instance`, its `status`, whether it was `written`, the
            `reason` in words, its `diff` unless nothing has changed, and any `check`. A part that
            does not exist is None.
    """

    ok: bool
    totals: Entry
    files: list[Entry]

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        parts = [
            f"{printable(each.path or each.instance)}:\n{indent(each.reason, '  ')}"
            for each in self.files
            if each.reason
        ]
        counts = [f"{count:,} {_STATUSES[key]}" for key, count in self.totals.items() if count]
        return "\n".join([*parts, ", ".join(counts)])

    __repr__ = __str__  # This is what pytest and a notebook show.


def diff_folder(
    path: str | os.PathLike[str],
    update: bool = False,
    check: bool = False,
    *,
    max_gates: int | None = None,
) -> FolderDiff:
    """Compare each .qasm and .inc file in and below a folder with its instance.

    NAME.qasm and NAME.anything.qasm belong to the longest such NAME.fsm beside them.

    Args:
        update: write each file again that is stale, and NAME.qasm for an instance that has none.
        check: also check each file against its instance.
        max_gates: refuse a larger circuit. The default is 100 million.

    Raises:
        FsmError: if it is no folder, or holds nothing to compare. A bad file raises nothing.
    """
    if not isinstance(path, str | os.PathLike):
        raise FsmError(f"diff_folder takes a path, not {type(path).__name__}")
    if not os.path.isdir(path):
        raise FsmError(f"{os.fspath(path)} is no folder", "for one file, name its instance first")
    limit = gate_limit_or_default(max_gates)
    files = []
    for pair in pairs_in(Path(path)):
        entry = Entry(dict.fromkeys(["path", "instance", "status", "reason", "diff", "check"]))
        entry["written"] = False
        files.append(entry)
        if isinstance(pair, FsmError):
            entry.update(path=os.fspath(path), status="error", reason=str(pair))
            continue
        entry.update(
            path=pair.file and str(pair.file), instance=pair.instance and str(pair.instance)
        )
        try:
            with stage(entry.path or entry.instance):
                _fill_in(entry, pair, update=update, check=check, max_gates=limit)
        except FsmError as error:
            entry.update(status="error", reason=_joined(entry.reason, str(error)))
    if not files:
        message = f"{os.fspath(path)} holds nothing to compare"
        raise FsmError(message, "it needs an .fsm, a .qasm or an .inc file")
    counts = Counter(entry.status for entry in files)
    return FolderDiff(
        ok=all(status in _WELL for status in counts),
        totals=Entry({status: counts[status] for status in _STATUSES}),
        files=files,
    )


def _fill_in(entry: Entry, pair: Pair, *, update: bool, check: bool, max_gates: int) -> None:
    if pair.instance is None:
        entry.update(status="no_instance", reason="no .fsm file beside it has its name")
        return
    if pair.file is None and not update:
        entry.update(status="no_file", reason="it has no golden file; --update writes one")
        return
    if not pair.instance.is_file():
        raise FsmError(f"{pair.instance} is not a regular file")
    instance = load(pair.instance)
    if pair.file is None:
        entry["path"] = _write_first_file(instance, pair.instance, max_gates)
        entry.update(status="written", written=True, reason="the file was written")
        if not check:
            return
    golden = GoldenFile(instance, entry.path, max_gates)
    if golden.is_stale:
        found = diff_of(golden, update=update)
        entry.update(status=_status_of(found), written=found.updated)
        entry.update(reason=str(found), diff=Entry(found))
    entry["status"] = entry.status or "same"
    if check:
        report = check_golden(golden)
        entry["check"] = Entry(report)
        if not report.ok:
            verdict = "check failed" if report.verdict == "failed" else "not verified"
            reason = printable(f"{verdict}: {report.reason}")
            entry.update(status="check_failed", reason=_joined(entry.reason, reason))


def check_golden(golden: GoldenFile) -> Report:
    """Its heading says what form the file is to have."""
    options = vars(golden.heading.options())
    return check_file(golden.instance, golden.name, options=options)


def _write_first_file(instance: Instance, source: Path, max_gates: int) -> str:
    path = source.with_suffix(".qasm")
    # Where names ignore case, this may be a file that belongs to no instance.
    if os.path.lexists(path):
        raise FsmError(f"cannot write {path}: something else has that name")
    compile(instance, max_gates=max_gates).write(path)
    return str(path)


def _status_of(found: Diff) -> str:
    if found.updated:
        return "written"
    return "same" if found.same else "different"


def _joined(*reasons: str | None) -> str:
    return "\n".join(filter(None, reasons))
