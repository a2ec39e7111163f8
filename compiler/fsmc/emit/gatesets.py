"""How one gate of a layer is spelled: the one place that knows the gate sets."""

import re
from functools import cache

from fsmc.emit.layers import Gate
from fsmc.emit.lowering import TEMPLATES

# Gates in order, each with which of the original gate's operands it acts on.
Spelling = tuple[tuple[str, tuple[int, ...]], ...]

# The gates that also take a bit: that of the latest measurement, in the register BITS.
WITH_A_BIT = frozenset({"measure", "if_cz", "if_x"})
BITS = "m"

_ARITY = {"x": 1, "z": 1, "h": 1, "cx": 2, "swap": 2, "ccx": 3, "cswap": 3, "and": 3, "nand": 3}
_ARITY |= {"cz": 2, "exact": 3}
_INVERSE = {"t": "tdg", "tdg": "t", "s": "sdg", "sdg": "s"}


@cache
def spell(gate: Gate, *tables: str) -> Spelling:
    """`gate`, rewritten by each of the `tables` in templates/gates in turn.

    An inverse is the same in reverse, unless a table defines it under the name undo_<gate>.
    """
    operands = tuple(range(_ARITY[gate.name]))
    if gate.undone and any(f"undo_{gate.name}" in _definitions(table) for table in tables):
        gate = Gate(f"undo_{gate.name}")
    spelling: Spelling = ((gate.name, operands),)
    for table in tables:
        spelling = _expand(spelling, _definitions(table))
    if gate.undone:
        return tuple((_INVERSE.get(name, name), on) for name, on in reversed(spelling))
    return spelling


def _expand(spelling: Spelling, definitions: dict[str, Spelling]) -> Spelling:
    expanded: Spelling = ()
    for name, on in spelling:
        if name in definitions:
            body = _expand(definitions[name], definitions)
            expanded += tuple((inner, tuple(on[k] for k in places)) for inner, places in body)
        else:
            expanded += ((name, on),)
    return expanded


@cache
def _definitions(table: str) -> dict[str, Spelling]:
    text = re.sub("//.*", "", (TEMPLATES / "gates" / f"{table}.inc").read_text(encoding="utf-8"))
    definitions = {}
    for head, body in re.findall(r"gate ([^{]*)\{([^}]*)\}", text.replace(",", " ")):
        name, *arguments = head.split()
        calls = [call.split() for call in body.split(";")[:-1]]
        definitions[name] = tuple((inner, tuple(map(arguments.index, on))) for inner, *on in calls)
    return definitions
