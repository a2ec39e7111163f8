"""Notes on a file that is not what the user says it is. No verdict depends on them."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from fsmc.api.stated_heading import StatedHeading
from fsmc.checker.interface import Subject
from fsmc.errors import FsmError
from fsmc.options import CHOICES, flag_for
from fsmc.problem.registers import LEN_D
from fsmc.reader.gates import CCX, CSWAP, IF, TDG, T
from fsmc.wording import counted


def notes_on_instance(subject: Subject, heading: StatedHeading | None) -> list[str]:
    changes = heading.changes_in(subject.instance) if heading and heading.parameters else {}
    if not changes:
        return []
    return [
        f"the file's heading describes another instance, which differs in {', '.join(changes)}; "
        "fsmc diff shows how"
    ]


def notes_on_options(
    subject: Subject, heading: StatedHeading | None, options: Mapping[str, Any], *, qubits: int
) -> Iterator[str]:
    """`options` are those that the user gave, and `qubits` are all that the file declares."""
    stated: dict[str, Any] = {}
    with suppress(FsmError):
        stated = vars(heading.options()) if heading else {}
    seen = _seen_in_gates(subject)
    for name, value in options.items():
        if name in seen:
            word, evidence = seen[name]
            instead = evidence if word != value else None
        elif name in (*CHOICES, "rounds") and stated.get(name) not in (None, value):
            instead = f"its heading says {flag_for(name)} {stated[name]}"
        else:
            instead = _other_size(subject, name, value, qubits=qubits)
        if instead:
            yield f"the file contradicts {flag_for(name)} {value}: {instead}"


def _other_size(subject: Subject, name: str, value: Any, *, qubits: int) -> str | None:
    """What the file has instead, if the option asks for a number of qubits that it lacks."""
    if name == "max_qubits" and qubits > value:
        return f"it has {counted(qubits, 'qubit')}"
    ancillas = qubits - _interface_size(subject)
    if name == "ancillas" and ancillas != value:
        return f"it has {counted(ancillas, 'ancilla')}"
    bits = subject.instance.index_bits
    if name == "index_bits" and isinstance(value, int) and bits != value:
        return f"its index has {counted(bits, 'bit')}" if bits else "it has no index"
    return None


def _seen_in_gates(subject: Subject) -> dict[str, tuple[str, str]]:
    """The options that the file's own gates and registers show, each with its evidence."""
    kinds = subject.gates.table[:, 0]
    place = "table" if subject.is_table else "register"
    seen = {"text": (place, f"its text is in a {place}")}
    if subject.instance.kind.has_pattern:
        place = "table" if subject.instance.looks_up_y else "register"
        seen["pattern"] = (place, f"its pattern is in a {place}")
    if ((kinds == CCX) | (kinds == CSWAP)).any():
        seen["gates"] = ("toffoli", "it has Toffolis")
    elif ((kinds == T) | (kinds == TDG)).any():
        seen["gates"] = ("clifford+t", "it has T gates")
    if (kinds == IF).any():
        seen["uncompute"] = ("measure", "some of its gates depend on measurements")
    return seen


def _interface_size(subject: Subject) -> int:
    """The paper's register for a given d belongs to the interface, if the file has it."""
    registers = {LEN_D.name: subject.gates.registers.get(LEN_D.name, ()), **subject.initial}
    return sum(map(len, registers.values()))
