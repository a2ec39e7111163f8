"""Decomposes the gate of a layer into the gates of a gate set.

Each file in templates/gates is a set of rewrite rules, written as OpenQASM gate definitions.
"""

import graphlib
import re
from functools import cache
from typing import NamedTuple

from fsmc.emit.layers import LayerGate
from fsmc.emit.lowering import TEMPLATES
from fsmc.errors import FsmError

# The names of the files in templates/gates that apply, in order.
Rewrites = tuple[str, ...]

# These gates also take a classical bit: that of the latest measurement, in the register BITS.
WITH_A_BIT = frozenset({"measure", "if_cz", "if_x"})
BITS = "m"

# The gates that templates write and gate sets may decompose, each with its number of qubits.
_LAYER_GATES = {
    **dict.fromkeys(["x", "z", "h"], 1),
    **dict.fromkeys(["cx", "cz", "swap"], 2),
    **dict.fromkeys(["ccx", "exact_ccx", "cswap", "and", "nand"], 3),
}
# The gates that a file may hold, each with its inverse. fsmc can count these and no others.
_INVERSE = {
    **{name: name for name in ["x", "z", "h", "cx", "cz", "swap", "ccx", "cswap"]},
    "t": "tdg",
    "tdg": "t",
    "s": "sdg",
    "sdg": "s",
}
_ARITY = {
    **_LAYER_GATES,
    **dict.fromkeys(["t", "tdg", "s", "sdg", "measure", "if_x", "reset"], 1),
    "if_cz": 2,
}
# Loads and lookups write these two under a mask, which stands for one gate at each position.
_MASKED = ("x", "cx")


class Part(NamedTuple):
    """One gate of a decomposition. `on` says which operands of the original gate it acts on."""

    name: str
    on: tuple[int, ...]


Decomposition = tuple[Part, ...]


@cache
def decompose(gate: LayerGate, rewrites: Rewrites) -> Decomposition:
    """The gate after each of the rewrites in turn.

    An inverse is the inverted gates in reverse order, unless a rewrite defines `inverse_<gate>`.
    """
    operands = tuple(range(_ARITY[gate.name]))
    own_inverse = f"inverse_{gate.name}"
    if gate.inverted and rewrites_gate(rewrites, own_inverse):
        gate = LayerGate(own_inverse)
    parts: Decomposition = (Part(gate.name, operands),)
    for rewrite in rewrites:
        parts = _expand(parts, _definitions(rewrite))
    if gate.inverted:
        return tuple(Part(_INVERSE[name], on) for name, on in reversed(parts))
    return parts


def rewrites_gate(rewrites: Rewrites, name: str) -> bool:
    return any(name in _definitions(rewrite) for rewrite in rewrites)


def _expand(parts: Decomposition, definitions: dict[str, Decomposition]) -> Decomposition:
    expanded = []
    for part in parts:
        if part.name not in definitions:
            expanded.append(part)
            continue
        for inner in _expand(definitions[part.name], definitions):
            expanded.append(Part(inner.name, tuple(part.on[k] for k in inner.on)))
    return tuple(expanded)


@cache
def require_usable(rewrites: Rewrites) -> None:
    """Refuse rewrites that fsmc cannot invert or count, whichever gates a circuit has."""
    files = " and ".join(f"{rewrite}.inc" for rewrite in rewrites)
    for name, arity in _LAYER_GATES.items():
        parts = decompose(LayerGate(name), rewrites)
        for part in parts:
            if part.name not in _INVERSE:
                raise _refusal(files, f"{name} comes to {part.name}, which fsmc cannot invert")
        for each in (parts, decompose(LayerGate(name, inverted=True), rewrites)):
            if not _links_all_operands(each, arity):
                raise _refusal(files, f"in {name} or its inverse, some qubit never meets another")


def _links_all_operands(parts: Decomposition, arity: int) -> bool:
    """Whether a path leads from each operand to each other one, as the depth assumes."""
    outcome = arity  # The classical bit of a measurement is one more wire.
    reached_from = [{wire} for wire in range(arity)] + [set()]
    for part in parts:
        wires = (*part.on, outcome) if part.name in WITH_A_BIT else part.on
        origins = set().union(*(reached_from[wire] for wire in wires))
        for wire in wires:
            reached_from[wire] = origins
    return bool(parts) and all(len(origins) == arity for origins in reached_from[:arity])


@cache
def _definitions(rewrite: str) -> dict[str, Decomposition]:
    file = f"{rewrite}.inc"
    text = (TEMPLATES / "gates" / file).read_text(encoding="utf-8")
    *blocks, rest = re.sub("//.*", "", text).replace(",", " ").split("}")
    definitions: dict[str, Decomposition] = {}
    arities = dict(_ARITY)
    for block in blocks:
        found = re.fullmatch(r"\s*gate ([\w\s]+)\{(.*;)\s*", block, re.DOTALL)
        if not found:
            raise _refusal(file, f"this is no definition without parameters: {block.strip()}")
        name, *arguments = found[1].split()
        if name in _MASKED:
            raise _refusal(file, f"it rewrites {name}, which loads and lookups need as it is")
        if len(arguments) != arities.get(name.removeprefix("inverse_"), len(arguments)):
            raise _refusal(file, f"it defines {name} on the wrong number of qubits")
        calls = found[2].split(";")[:-1]
        definitions[name] = tuple(_part(call, arguments, arities, file) for call in calls)
        arities[name] = len(arguments)
    if rest.strip():
        raise _refusal(file, f"this is no definition: {rest.strip()}")
    _require_no_cycle(definitions, file)
    return definitions


def _part(call: str, arguments: list[str], arities: dict[str, int], file: str) -> Part:
    name, *on = call.split() or [""]
    if name not in arities:
        raise _refusal(file, f"fsmc can neither invert nor count the gate '{name}'")
    if not (len(on) == len(set(on)) == arities[name] and set(on) <= set(arguments)):
        raise _refusal(file, f"'{call.strip()}' has the wrong operands")
    return Part(name, tuple(map(arguments.index, on)))


def _require_no_cycle(definitions: dict[str, Decomposition], file: str) -> None:
    calls = {name: [part.name for part in parts] for name, parts in definitions.items()}
    try:
        graphlib.TopologicalSorter(calls).prepare()
    except graphlib.CycleError as cycle:
        raise _refusal(file, f"{cycle.args[1][0]} is defined by itself") from None


def _refusal(file: str, reason: str) -> FsmError:
    hint = f"a gate set may write only {', '.join(_INVERSE)}"
    return FsmError(f"the gate set in {file} cannot be used: {reason}", hint)
