"""What the heading of a file states about its instance and its options.

It is only data, and may be stale or damaged. Every release has written these lines.
"""

import re
from typing import NamedTuple

from fsmc.api.heading import COMMAND, parameters_of
from fsmc.options import Options
from fsmc.problem.instance import Instance
from fsmc.problem.keys import KEYS

# A heading is looked for in so many characters at the start of a file.
SEARCHED = 1 << 16
_COMMAND = re.compile(rf"^[ \t]*//[ \t]*{COMMAND}\b(.*)", re.MULTILINE)
_PARAMETER = re.compile(r"^[ \t]*//[ \t]+(\w+) = (.*\S)", re.MULTILINE)
_GATE_FLAGS = re.compile(r" --emit gate --name (\S+)\s*$")
_DEFINITION = re.compile(r"^[ \t]*gate\s+(\w+)", re.MULTILINE)
_VERSION = re.compile(r"^[ \t]*OPENQASM\b", re.MULTILINE)


class Change(NamedTuple):
    """A key's value as a heading writes it, or None if the key is not set."""

    before: str | None
    after: str | None


class StatedHeading(NamedTuple):
    """`gate` is the name of the file's definition, or None if it is a whole program."""

    parameters: dict[str, str]
    flags: list[str]
    gate: str | None

    def options(self) -> Options:
        return Options.from_flags(self.flags)

    def changes_in(self, instance: Instance) -> dict[str, Change]:
        """The keys in which an instance differs from the one that the heading describes."""
        now = {key: str(value) for key, value in parameters_of(instance).items()}
        changes = {}
        for key in [*KEYS, "n"]:
            before = _normalised(key, self.parameters.get(key))
            after = _normalised(key, now.get(key))
            # The earlier releases gave a shortened string no digest.
            is_its_start = before and after and before.endswith('..."') and after.startswith(before)
            if before != after and not is_its_start:
                changes[key] = Change(before, after)
        if changes.keys() & {"x", "y"}:
            changes.pop("n", None)  # It is no key, and only tells a string's length.
        return changes


def stated_heading(text: str) -> StatedHeading | None:
    """`text` is a file, or at least its start."""
    start = text[:SEARCHED]
    command = _COMMAND.search(start)
    if command is None:
        return None
    flags = command[1]
    gate = None
    if named := _GATE_FLAGS.search(flags):
        flags = flags[: named.start()]
        gate = named[1]
    elif not _VERSION.search(start) and (defined := _DEFINITION.search(text)):
        gate = defined[1]  # The earlier releases did not say so in their command.
    parameters = dict(_PARAMETER.findall(start[: command.start()]))
    return StatedHeading(parameters, flags.split(), gate)


def _normalised(key: str, value: str | None) -> str | None:
    """The value without what does not change its meaning."""
    if key == "alphabet" and value is not None:
        # Only the quoted symbols count, and not the name before them or the width after them.
        return re.sub(r'^\w+ (?=")|, \d+ qubits? [\w ]+$', "", value)
    if key in KEYS and value is not None:
        asks_for_something = KEYS[key].asks_for_something(False if value == "false" else value)
        return value if asks_for_something else None
    return value
