"""Writes a file so that nothing is lost: the old file stays until the new one is whole."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from boltons.fileutils import atomic_save

from fsmc.errors import FsmError

PathLike = str | os.PathLike[str]


def write_file(path: PathLike, pieces: Iterable[bytes], *, inputs: Sequence[PathLike] = ()) -> None:
    """Write `pieces` to `path`, unless that is one of the `inputs`."""
    name = os.fspath(path)
    try:
        _write(name, pieces, inputs)
    except BrokenPipeError:
        raise
    except (OSError, ValueError) as error:
        hint = "create its folder first" if isinstance(error, FileNotFoundError) else None
        reason = getattr(error, "strerror", None) or error
        raise FsmError(f"cannot write {name}: {reason}", hint) from None


def is_standard_output(path: PathLike) -> bool:
    try:
        return os.path.samestat(os.stat(path), os.fstat(1))
    except (OSError, ValueError):
        return False


def _write(name: str, pieces: Iterable[bytes], inputs: Sequence[PathLike]) -> None:
    if not name or name.endswith(os.sep) or os.path.isdir(name):
        raise FsmError(f"cannot write '{name}': it names a directory", "name a file inside it")
    is_regular = os.path.isfile(name)
    if is_regular and any(os.path.exists(each) and os.path.samefile(each, name) for each in inputs):
        message = f"refusing to overwrite {name}: it is an input of this instance"
        raise FsmError(message, "choose another name for the output")
    descriptor = open_descriptor(name)
    if descriptor is None and (is_regular or not os.path.exists(name)):
        _replace(os.path.realpath(name), pieces)
        return
    # A device, a pipe or a descriptor that the shell opened cannot be replaced, only written to.
    with open(name if descriptor is None else os.dup(descriptor), "wb") as stream:
        stream.writelines(pieces)


def open_descriptor(name: str) -> int | None:
    """The open file descriptor that `name` leads to, as /dev/stdout and /dev/fd/3 do."""
    while os.path.exists(name):
        folder = os.path.realpath(os.path.dirname(name))
        if folder == os.path.realpath("/dev/fd"):
            return int(os.path.basename(name))
        if not os.path.islink(name):
            break
        name = os.path.join(folder, os.readlink(name))
    return None


def _replace(name: str, pieces: Iterable[bytes]) -> None:
    if os.path.lexists(name) and not os.access(name, os.W_OK):
        raise PermissionError(0, "it is read-only, or a link that leads nowhere")
    # With a name of its own, a draft can meet neither a user's file nor another process's draft.
    draft = Path(name).with_name(f".fsmc-{os.urandom(6).hex()}.tmp")
    try:
        with atomic_save(name, part_file=draft.name) as stream:
            stream.writelines(pieces)
    finally:
        draft.unlink(missing_ok=True)  # atomic_save leaves it if the disk fills at the very end.
