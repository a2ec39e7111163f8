"""Where a file keeps the interface registers: by their names, their order, or the user's word."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.problem.registers import INTERFACE, LEN_D
from fsmc.reader.gates import MAX_QUBITS, GateList
from fsmc.reader.loading import Loaded, OwnLayout
from fsmc.wording import shorten, suggest

# The qubits of each register, by its name.
Places = Mapping[str, Sequence[int]]

NOT_A_CONTROL = "if the register 'control' is only an ancilla, pass --no-controlled"
_EXAMPLE = 'a layout is like {"initial": {"str_x": [0, 1], "str_y": [2, 3], "result": [4]}}'


class Layout(NamedTuple):
    """The two differ if a toolchain has routed the circuit, and so moved its qubits."""

    initial: Places
    final: Places


def named_in(layout: object, gates: GateList) -> Mapping[str, object]:
    """The registers that the user's layout names, or else the file. Neither is checked yet."""
    if not isinstance(layout, Mapping):
        return gates.registers
    initial = layout.get("initial")
    return initial if isinstance(initial, Mapping) else {}


def has_unfamiliar_arguments(file: Loaded) -> bool:
    """Whether the file is a definition whose arguments' names say nothing of its interface."""
    has_our_names = not file.gates.registers.keys().isdisjoint(INTERFACE)
    return bool(file.gates.called_gate) and file.layout is None and not has_our_names


def from_declarations(gates: GateList, sizes: dict[str, int], name: str) -> Layout:
    """The layout of a file that declares the registers in `sizes` under their own names."""
    # The strings are looked for first, since a file that lacks them has lost all its names.
    for register in sorted(sizes, key=lambda register: not register.startswith("str_")):
        qubits = gates.registers.get(register)
        if qubits is None:
            message = f"{name} declares no qubit register '{register}'"
            raise FsmError(message, _hint_for_missing(register))
        if len(qubits) != sizes[register]:
            message = (
                f"{name} has a register '{register}' of {len(qubits)} qubits, not {sizes[register]}"
            )
            is_control = register == "control"
            raise FsmError(
                message, NOT_A_CONTROL if is_control else "is the file for another instance?"
            )
    places = {register: gates.registers[register] for register in sizes}
    return Layout(initial=places, final=places)


def _hint_for_missing(register: str) -> str:
    if register == "result":
        return "for a phase oracle, pass --form phase"
    if register == "control":
        return "leave out --controlled, or compile the file with it"
    hint = "if a toolchain renamed or placed the registers, say where with --layout"
    return hint if register == "str_x" else f"is the file for another instance? Or, {hint}"


def from_arguments(gates: GateList, sizes: dict[str, int], name: str, *, given_d: int) -> Layout:
    """The layout of a gate definition. Its arguments are the registers, in their order.

    `given_d` is the size of the register that the paper's circuit has for a given d, or 0.
    """
    places = {}
    used = 0
    for register in INTERFACE:
        if register in sizes:
            places[register] = range(used, used + sizes[register])
            used += sizes[register]
        elif register == LEN_D.name:
            used += given_d
    gate = f"the gate {gates.called_gate} in {name}"
    hint = f"its arguments must start with {', '.join(sizes)}"
    # The arguments may have any names. But if they have ours, those must agree with the order.
    if any(register in gates.registers for register in sizes):
        for register, qubits in from_declarations(gates, sizes, name).initial.items():
            if qubits != places[register]:
                raise FsmError(f"{gate} has '{register}' in the wrong place", hint)
    elif used > gates.qubits:
        raise FsmError(f"{gate} takes {gates.qubits} qubits, and needs {used}", hint)
    return Layout(initial=places, final=places)


def from_user(layout: object, gates: GateList, sizes: dict[str, int]) -> Layout:
    """The user's layout, checked."""
    if not isinstance(layout, Mapping):
        raise FsmError("the layout is no JSON object", _EXAMPLE)
    for key in layout:
        if key not in Layout._fields:
            raise FsmError(f"the layout has an unknown key {shorten(repr(key))}", _EXAMPLE)
    if "initial" not in layout:
        raise FsmError("the layout lacks 'initial'", _EXAMPLE)
    if isinstance(layout, OwnLayout):
        if lost := [name for name in sizes if name not in layout["initial"]]:
            message = f"the Qiskit circuit was transpiled from one with no register '{lost[0]}'"
            raise FsmError(message, "keep the registers' names, or say where they are with layout=")
        layout = {end: {name: places[name] for name in sizes} for end, places in layout.items()}
    initial = _checked_places("initial", layout["initial"], gates, sizes)
    if layout.get("final") is None:
        return Layout(initial=initial, final=initial)
    return Layout(initial=initial, final=_checked_places("final", layout["final"], gates, sizes))


def _checked_places(key: str, places: object, gates: GateList, sizes: dict[str, int]) -> Places:
    what = f"the layout's '{key}'"
    if not isinstance(places, Mapping):
        raise FsmError(f"{what} must map the names of registers to lists of qubits", _EXAMPLE)
    for name in places:
        # The paper's circuit has len_d also when d is given. It then counts as ancillas.
        if name not in sizes and name != LEN_D.name:
            message = (
                f"{what} names {shorten(repr(name))}, which is no interface register of this form"
            )
            raise FsmError(message, f"{suggest(str(name), sizes)}; all other qubits are ancillas")
    if gates.qubits == 0:
        raise FsmError("the file has no qubits", "is it empty, or cut short?")
    seen: set[int] = set()
    limit = MAX_QUBITS if gates.has_physical_qubits else gates.qubits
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
    return {name: places[name] for name in sizes}
