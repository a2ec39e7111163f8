"""Finds the golden files in a folder, and the instance that each belongs to."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fsmc.errors import FsmError


class Pair(NamedTuple):
    """One of the two is None if the other has no partner."""

    file: Path | None
    instance: Path | None


def pairs_in(folder: Path) -> Iterator[Pair | FsmError]:
    """Those in and below the folder, in the order of their names, or why a folder has none."""
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        yield FsmError(f"cannot read the folder {folder}: {error.strerror}")
        return
    files = [Path(folder, entry.name) for entry in entries if not entry.is_dir()]
    instances = {path.stem: path for path in files if path.suffix.lower() == ".fsm"}
    unused = dict(instances)
    for path in files:
        if path.suffix.lower() in (".qasm", ".inc"):
            # Of a.v2.qasm, the instance is a.v2.fsm if there is one, and else a.fsm.
            name = path.stem
            while name and name not in instances:
                name = name.rpartition(".")[0]
            unused.pop(name, None)
            yield Pair(path, instances.get(name))
    yield from (Pair(None, instance) for instance in unused.values())
    for entry in entries:
        if entry.is_dir(follow_symlinks=False):
            yield from pairs_in(Path(folder, entry.name))
