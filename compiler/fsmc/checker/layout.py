"""Where a file keeps the interface registers, once a toolchain has placed and routed it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fsmc.errors import FsmError, shorten, suggest
from fsmc.reader.gates import MAX_QUBITS, GateList

# The qubits of each register.
Places = Mapping[str, Sequence[int]]

_EXAMPLE = 'a layout is like {"initial": {"str_x": [0, 1], "str_y": [2, 3], "result": [4]}}'


class Layout(NamedTuple):
    initial: Places
    final: Places


def declared(gates: GateList, sizes: dict[str, int], name: str) -> Layout:
    """The layout of a file that has the registers in `sizes` under their own names."""
    # The strings come first, as a file that lacks them has lost all its registers.
    for register, size in sorted(sizes.items(), key=lambda pair: pair[0][:3] != "str"):
        span = gates.registers.get(register)
        if span is None:
            hint = "if a toolchain renamed or placed the registers, say where with --layout"
            if register == "result":
                hint = "for a phase oracle, pass --form phase"
            elif register == "control":
                hint = "leave out --controlled, or compile the file with it"
            elif register != "str_x":
                hint = f"is the file for another instance? Or, {hint}"
            raise FsmError(f"{name} declares no qubit register '{register}'", hint)
        if len(span) != size:
            message = f"{name} has a register '{register}' of {len(span)} qubits, not {size}"
            raise FsmError(message, "is the file for another instance?")
    places = {register: gates.registers[register] for register in sizes}
    return Layout(places, places)


def in_order(gates: GateList, sizes: dict[str, int], name: str) -> Layout:
    """That of a gate definition, whose arguments are the registers in the order of `sizes`."""
    places, at = {}, 0
    for register, size in sizes.items():
        if register == "result" and "len_d" not in sizes:
            at += len(gates.registers.get("len_d", ()))  # the paper's circuit has it for a given d
        places[register], at = range(at, at + size), at + size
    # Any names will do, but those of the interface show when a file is for something else.
    if not gates.registers.keys().isdisjoint(sizes):
        for register, span in declared(gates, sizes, name).initial.items():
            if span != places[register]:
                message = f"the gate {gates.called} in {name} has '{register}' in the wrong place"
                raise FsmError(message, f"its arguments must start with {', '.join(sizes)}")
    elif at > gates.qubits:
        message = f"the gate {gates.called} in {name} takes {gates.qubits} qubits, and needs {at}"
        raise FsmError(message, f"its arguments must start with {', '.join(sizes)}")
    return Layout(places, places)


def given(layout: object, gates: GateList, sizes: dict[str, int]) -> Layout:
    """A user's layout, checked. A physical qubit that the file never uses is added to it."""
    if not isinstance(layout, Mapping):
        raise FsmError("the layout is no JSON object", _EXAMPLE)
    for key in layout.keys() - set(Layout._fields):
        message = f"the layout has an unknown key {shorten(repr(key))}"
        raise FsmError(message, _EXAMPLE)
    if "initial" not in layout:
        raise FsmError("the layout lacks 'initial'", _EXAMPLE)
    initial = _places("initial", layout["initial"], gates, sizes)
    final = layout.get("final")
    return Layout(initial, initial if final is None else _places("final", final, gates, sizes))


def _places(key: str, places: object, gates: GateList, sizes: dict[str, int]) -> Places:
    what = f"the layout's '{key}'"
    if not isinstance(places, Mapping):
        raise FsmError(f"{what} must map the names of registers to lists of qubits", _EXAMPLE)
    # With d given, the paper's circuit still has a len_d, which is then workspace.
    for name in places.keys() - sizes.keys() - {"len_d"}:
        hint = f"{suggest(str(name), sizes)}; all other qubits are workspace"
        message = f"{what} names {shorten(repr(name))}, which is no interface register of this form"
        raise FsmError(message, hint)
    seen: set[int] = set()
    limit = MAX_QUBITS if gates.physical else gates.qubits
    for name, size in sizes.items():
        qubits = places.get(name)
        if qubits is None:
            raise FsmError(f"{what} lacks the register '{name}'", f"it needs {', '.join(sizes)}")
        if not isinstance(qubits, Sequence) or any(type(qubit) is not int for qubit in qubits):
            raise FsmError(f"in {what}, '{name}' must be a list of whole numbers", _EXAMPLE)
        if len(qubits) != size:
            raise FsmError(f"in {what}, '{name}' has {len(qubits)} qubits, not {size}")
        for qubit in qubits:
            if not 0 <= qubit < limit:
                message = f"in {what}, qubit {qubit} of '{name}' is out of range"
                raise FsmError(message, f"the file's qubits are numbered from 0 to {limit - 1}")
            if qubit in seen:
                raise FsmError(f"in {what}, qubit {qubit} is used twice")
            seen.add(qubit)
    gates.qubits = max(gates.qubits, max(seen) + 1)
    return {name: places[name] for name in sizes}
