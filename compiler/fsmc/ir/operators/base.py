"""What all operators share. Each is lowered by templates/<its module>/<its name in snake case>.

An operator names its operands by role. It leaves what it `reads` as it was, and gives its
`scratch` back at zero unless it says otherwise. `out` must start at zero unless it says otherwise.
"""

import re
from typing import ClassVar, dataclass_transform

from fsmc.ir.qubits import Qubits

# Unsigned numbers side by side: entry `t` holds bit `t` of each.
Planes = tuple[Qubits, ...]


@dataclass_transform(eq_default=False)
class Operator:
    """The base of all operators, whose annotations are their arguments, as in a dataclass.

    Real dataclasses take long to define, and every start of the command would pay for it.
    """

    name: ClassVar[str]
    family: ClassVar[str]
    reads: ClassVar[tuple[str, ...]] = ()
    scratch: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        cls.name = re.sub("(?<=.)([A-Z])", r"_\1", cls.__name__).lower()
        cls.family = cls.__module__.rpartition(".")[2]

    def __init__(self, *values: object, **named: object) -> None:
        roles = type(self).__annotations__
        placed = dict(zip(roles, values, strict=False))
        if len(values) > len(roles):
            raise TypeError(f"{self.name} takes {len(roles)} arguments, not {len(values)}")
        for role in named:
            if role not in roles or role in placed:
                raise TypeError(f"{self.name} got an unknown or repeated argument '{role}'")
        named |= placed
        for role in roles:
            if role not in named and not hasattr(self, role):
                raise TypeError(f"{self.name} lacks its argument '{role}'")
            setattr(self, role, named[role] if role in named else getattr(self, role))

    def operands(self) -> dict[str, Planes]:
        """The qubits by role, without those that are not needed."""
        found = {}
        for role, value in vars(self).items():
            parts = value if isinstance(value, tuple) else (value,)
            if used := tuple(part for part in parts if isinstance(part, Qubits) and part.size):
                found[role] = used
        return found

    def fits(self) -> bool:
        """Whether the operands' sizes suit each other. By default they are all the same."""
        return len({part.size for parts in self.operands().values() for part in parts}) <= 1

    def label(self) -> str:
        """What its box says in a drawing."""
        return self.name.replace("_", " ")
