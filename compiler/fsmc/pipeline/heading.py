"""The comment that an emitted file opens with: how it is written, and how it is read back.

What is read is only data, and may be stale or damaged. Every release has written these lines.
"""

import hashlib
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from fsmc.errors import FsmError
from fsmc.options import AUTO, Options, flag_for
from fsmc.problem.forms import Form
from fsmc.problem.index.comb import Comb
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.keys import KEYS, MATCHING_KEYS
from fsmc.problem.registers import register_sizes
from fsmc.problem.values import Input
from fsmc.reader.tokens import start_of_code, tokens_of
from fsmc.selection.plan import Plan
from fsmc.wording import counted, shorten

COMMAND = "Compiled by fsmc"
_LONGEST_STRING = 64
_DIGITS_OF_A_DIGEST = 16
# Some toolchains split a file at these characters, or search for them, before they strip comments.
_UNSAFE = "\"'{};/*"
_WHAT_A_FORM_DOES = {
    Form.CIRCUIT: "The circuit measures into answer, and does not return its ancillas to zero.",
    Form.ORACLE: "The oracle XORs the answer into result. Its ancillas end at zero.",
    Form.PHASE: "The oracle flips the sign if the answer is true. Its ancillas end at zero.",
    Form.ROUND: "This is one Grover iteration: the phase oracle, and then the diffusion operator.",
}


# Headings before 0.7.0 lack this line, and are recognised by that. So its wording must stay.
STARTS_AT_ZERO = "Every qubit that is no input must start at zero."
_TITLES = ("Fixed Substring Matching", "Search")
# A heading is looked for in so many characters at the start of a file.
SEARCHED = 1 << 20
_COMMAND = re.compile(rf"^[ \t]*//[ \t]*{COMMAND}\b(.*)", re.MULTILINE)
_TITLE = re.compile(rf"^[ \t]*// (?:{'|'.join(_TITLES)}): ", re.MULTILINE)
_PARAMETER = re.compile(r"^[ \t]*//[ \t]+(\w+) = (.*\S)", re.MULTILINE)
_LEGEND = re.compile(r"(?:\n//(?:   .*| The gate takes .*| and then .*|)$)*\n*", re.MULTILINE)
_GATE_FLAGS = re.compile(r" --emit gate --name (\S+)\s*$")
_DEFINITION = re.compile(r"gate\s+(\w+)")
_OPENING = re.compile(r'OPENQASM \S+ ;( include "(stdgates|qelib1)\.inc" ;)?')


def heading(plan: Plan, *emit_flags: str) -> list[str]:
    """Lines of ASCII. They name no file, time or version, so a file's bytes are reproducible."""
    instance, options, interface, _ = plan
    return [
        f"{_TITLES[instance.is_search]}: {_question(instance, interface)}",
        *(f"  {key} = {value}" for key, value in parameters_of(instance).items()),
        _WHAT_A_FORM_DOES[options.form],
        *(interface.index.meaning() if interface.index else ()),
        *_chosen(interface),
        STARTS_AT_ZERO,
        " ".join([COMMAND, *options.flags(), *emit_flags]),
    ]


def _chosen(interface: Interface) -> Iterator[str]:
    """The command names only what was asked for, so that the rest can follow the instance."""
    if interface.index is None:
        return
    line = f"The index has {counted(interface.index_bits, 'bit')}"
    schedule = interface.schedule
    if schedule is None:
        yield f"{line}."
    elif schedule.stops:
        lengths = ", ".join(map(str, schedule.stretches))
        yield f"{line}. It gets {counted(schedule.rounds, 'round')}, in stretches of {lengths}."
        yield "If any value is marked, a shot hits one with probability 9/10 or more."
    else:
        yield f"{line}. It gets {counted(schedule.rounds, 'round')} of plain Grover."


def _question(instance: Instance, interface: Interface) -> str:
    if interface.index:
        return interface.index.question
    if instance.has_mask:
        return "do x and y share a window of length d at a position j where starts[j] is 1?"
    return instance.kind.question


def parameters_of(instance: Instance) -> dict[str, object]:
    parameters: dict[str, object] = {"problem": instance.problem, "n": instance.n}
    if instance.d_is_input:
        parameters["d"] = f"input(bits={instance.d_bits})"
    elif instance.d is not None:
        parameters["d"] = instance.d
    if instance.j_is_input:
        parameters["j"] = f"input(bits={instance.j_bits})"
    elif instance.j is not None:
        parameters["j"] = instance.j
    if instance.has_mask:
        parameters["starts"] = "input"
    for key in MATCHING_KEYS:
        if (value := getattr(instance, key)) is not None:
            parameters[key] = str(value).lower()
    alphabet = instance.alphabet
    name = f"{alphabet.name} " if alphabet.name else ""
    width = counted(alphabet.width, "qubit")
    parameters["alphabet"] = f"{name}{_quoted(alphabet.symbols)}, {width} for each symbol"
    parameters["x"] = _string(instance.x)
    if instance.y is not None:
        parameters["y"] = _string(instance.y)
    if instance.expect is not None:
        parameters["expect"] = str(instance.expect).lower()
    return parameters


def _string(value: str | Input) -> str:
    return f"input({value.length})" if isinstance(value, Input) else _quoted(value)


def _quoted(text: str) -> str:
    quoted = '"' + "".join(map(_escaped, shorten(text, _LONGEST_STRING))) + '"'
    if len(text) <= _LONGEST_STRING:
        return quoted
    digest = hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
    return f"{quoted} ({len(text)} symbols, sha256 {digest[:_DIGITS_OF_A_DIGEST]})"


def _escaped(character: str) -> str:
    if character in _UNSAFE:
        return f"\\x{ord(character):02x}"
    return ascii(character)[1:-1]


class Change(NamedTuple):
    """A key's value as a heading writes it, or None if the key is not set."""

    before: str | None
    after: str | None


class StatedHeading(NamedTuple):
    """A file's heading, as it was read.

    Attributes:
        gate: the name of the file's definition, or None if it is a whole program.
        is_in_its_place: it stands after a program's opening, or before a definition.
        end: the place in the text at which its command ends.
        comments_above: what else stands above the file's first statement.
        is_from_an_earlier_release: those named what was chosen too, and did not name `expect`.
    """

    parameters: dict[str, str]
    flags: list[str]
    gate: str | None
    is_in_its_place: bool
    end: int
    comments_above: str
    is_from_an_earlier_release: bool

    def flags_written_unasked(self) -> str:
        """Its flags that an earlier release wrote whether or not the user had given them."""
        flags = ("--rounds", "--index-bits") if self.is_from_an_earlier_release else ()
        return " and ".join(flag for flag in flags if flag in self.flags)

    def options(self) -> Options:
        return Options.from_flags(self.flags)

    def changes_in(self, instance: Instance) -> dict[str, Change]:
        """The keys in which an instance differs from the one that the heading describes."""
        now = {key: str(value) for key, value in parameters_of(instance).items()}
        if self.is_from_an_earlier_release:
            now.pop("expect", None)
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
    text = text[:SEARCHED]
    code = start_of_code(text)
    defined = _DEFINITION.match(text, code)
    commands = list(_COMMAND.finditer(text))
    # The user's own comments may say anything, and stand above a definition's heading too.
    above = [each for each in commands if each.start() < code and each[1].startswith(" --")]
    below = [each for each in commands if each.start() > code]
    if not commands:
        return None
    if defined and above:
        command = above[-1]
    elif not defined and below:
        command = below[0]
    else:
        command = commands[0]
    flags = command[1]
    gate = defined and defined[1]  # The earlier releases did not say so in their command.
    if named := _GATE_FLAGS.search(flags):
        flags = flags[: named.start()]
        gate = named[1]
    first = 0 if command.start() < code else code
    titles = [title.start() for title in _TITLE.finditer(text, first, command.start())]
    if titles:
        start = titles[-1]
    elif first > 0:
        start = first
    else:
        start = command.start()
    if defined:
        is_in_its_place = command.start() < code
        legend = _LEGEND.match(text, command.end())
        assert legend is not None
        comments_above = text[:start] + text[legend.end() : code]
    else:
        opening = " ".join(tokens_of(text[code : command.start()]))
        is_in_its_place = gate is None and bool(_OPENING.fullmatch(opening))
        comments_above = text[:code]
    lines = text[start : command.start()]
    return StatedHeading(
        parameters=dict(_PARAMETER.findall(lines)),
        flags=flags.split(),
        gate=gate,
        is_in_its_place=is_in_its_place,
        end=command.end(),
        comments_above=comments_above,
        is_from_an_earlier_release=STARTS_AT_ZERO not in lines,
    )


def _normalised(key: str, value: str | None) -> str | None:
    """The value without what does not change its meaning."""
    if key == "alphabet" and value is not None:
        # Only the quoted symbols count, and not the name before them or the width after them.
        return re.sub(r'^\w+ (?=")|, \d+ qubits? [\w ]+$', "", value)
    if key in KEYS and key != "expect" and value is not None:
        asks_for_something = KEYS[key].asks_for_something(False if value == "false" else value)
        return value if asks_for_something else None
    return value


def contradictions(
    stated: StatedHeading | None,
    instance: Instance,
    interface: Interface,
    said: Mapping[str, Any],
    *,
    qubits: int,
) -> Iterator[str]:
    """Notes on a file that is not what the user says it is. No verdict depends on them.

    `interface` and `qubits` are the file's own, and `said` has the options that the user gave.
    """
    found: dict[str, object] = {}
    if stated:
        changes = [key for key in stated.changes_in(instance) if key != "expect"]
        if stated.parameters and changes:
            yield (
                "the file's heading describes another instance, which differs in "
                f"{', '.join(changes)}; fsmc diff shows how"
            )
        with suppress(FsmError):
            found = dict(vars(stated.options()))
    found["text"] = "table" if interface.looks_up_x else "register"
    found["pattern"] = "table" if isinstance(interface.index, Comb) else "register"
    found["index_bits"] = interface.index_bits or None
    found["ancillas"] = qubits - sum(register_sizes(instance, interface).values())
    found["max_qubits"] = max(qubits, said.get("max_qubits", 0))
    for name, value in said.items():
        if value != AUTO and found.get(name) not in (None, value):
            flag = flag_for(name)
            yield f"the file contradicts {flag} {value}: it fits {flag} {found[name]}"
