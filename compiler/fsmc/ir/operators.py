"""The operators. Each is lowered by the template that has its name in snake case.

An operator names its operands by role. It leaves what it `reads` as it was, and gives its
`scratch` back at zero unless it says otherwise. `out` must start at zero unless it says otherwise.
"""

import re
from typing import ClassVar, dataclass_transform

from fsmc.ir.qubits import NOTHING, Qubits

# Unsigned numbers side by side: entry `t` holds bit `t` of each.
Planes = tuple[Qubits, ...]


@dataclass_transform(eq_default=False)
class Operator:
    """The base of all operators, whose annotations are their arguments, as in a dataclass.

    Real dataclasses take long to define, and every start of the command would pay for it.
    """

    name: ClassVar[str]
    reads: ClassVar[tuple[str, ...]] = ()
    scratch: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        cls.name = re.sub("(?<=.)([A-Z])", r"_\1", cls.__name__).lower()

    def __init__(self, *values: object, **named: object) -> None:
        roles = type(self).__annotations__
        named.update(zip(roles, values, strict=False))
        for role in roles:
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


# Loading, and single layers


class Load(Operator):
    """target ^= bits, a string of 0s and 1s. The only operator that sees given strings."""

    target: Qubits
    bits: str

    def fits(self) -> bool:
        return len(self.bits) == self.target.size


class Flip(Operator):
    """Every qubit of target is inverted."""

    target: Qubits

    def label(self) -> str:
        return "X"


class Sign(Operator):
    """The state is multiplied by -1 where target is 1."""

    target: Qubits

    def label(self) -> str:
        return "Z"


class Copy(Operator):
    """out[j] ^= source[j], or its negation. `out` may hold anything."""

    reads = ("source",)
    source: Qubits
    out: Qubits
    negate: bool = False

    def label(self) -> str:
        return "not" if self.negate else "copy"


class Product(Operator):
    """out[j] = a[j] and b[j], or its negation."""

    reads = ("a", "b")
    a: Qubits
    b: Qubits
    out: Qubits
    negate: bool = False

    def label(self) -> str:
        return "nand" if self.negate else "and"


class Toggle(Operator):
    """out[j] ^= a[j] and b[j]. `out` may hold anything."""

    reads = ("a", "b")
    a: Qubits
    b: Qubits
    out: Qubits


class Exchange(Operator):
    """a[j] and b[j] change places where controls[j] is 1."""

    reads = ("controls",)
    controls: Qubits
    a: Qubits
    b: Qubits


class Equal(Operator):
    """y[j] becomes (x[j] == y[j]), bit by bit and without a Toffoli."""

    reads = ("x",)
    x: Qubits
    y: Qubits


# Trees


class FanOut(Operator):
    """Every qubit of out becomes a copy of control, at logarithmic depth."""

    reads = ("control",)
    control: Qubits
    out: Qubits

    def fits(self) -> bool:
        return self.control.size == 1


class AndTree(Operator):
    """out[r] = all(source[r * pitch : r * pitch + width]), or its negation, at logarithmic depth.

    `nodes` has `width - 2` qubits for each row, and is back at zero only with `restore`.
    """

    reads = ("source",)
    scratch = ("nodes",)
    source: Qubits
    out: Qubits
    nodes: Qubits
    width: int
    pitch: int
    negate: bool = False
    restore: bool = False

    def fits(self) -> bool:
        rows = self.out.size
        return (
            1 <= self.width <= self.pitch
            and self.source.size == (rows - 1) * self.pitch + self.width
            and self.nodes.size == rows * max(0, self.width - 2)
        )

    def label(self) -> str:
        return "not all" if self.negate else "all"


# The paper's operators, from its section 4


class Match(Operator):
    """M: out[j] = (symbol j of x == symbol j of y), for symbols of `width` qubits."""

    reads = ("x", "y")
    scratch = ("same", "nodes")
    x: Qubits
    y: Qubits
    out: Qubits
    width: int
    same: Qubits
    nodes: Qubits

    def fits(self) -> bool:
        return (
            self.x.size == self.y.size == self.out.size * self.width
            and self.same.size == (self.x.size if self.width > 1 else 0)
            and self.nodes.size == self.out.size * max(0, self.width - 2)
        )

    def label(self) -> str:
        return "M"


class Extension(Operator):
    """EXT: out[j] = source[j] and source[j + shift], for each j of out."""

    reads = ("source",)
    source: Qubits
    out: Qubits
    shift: int

    def fits(self) -> bool:
        return self.shift >= 1 and self.source.size >= self.out.size + self.shift

    def label(self) -> str:
        return f"EXT {self.shift.bit_length()}"


class Reversal(Operator):
    """The qubits of target are put in reverse order."""

    target: Qubits

    def label(self) -> str:
        return "REV"


class Rotation(Operator):
    """ROT: where control is 1, target[j] moves to (j + shift) mod its size."""

    reads = ("control",)
    scratch = ("fan",)
    control: Qubits
    target: Qubits
    shift: int
    fan: Qubits

    def fits(self) -> bool:
        size = self.target.size
        return self.control.size == 1 and 0 < self.shift < size and self.fan.size == size // 2

    def label(self) -> str:
        return f"ROT {self.shift}"


class Conjunction(Operator):
    """out[j] = control and a[j] and b[j]."""

    reads = ("control", "a", "b")
    scratch = ("fan", "both")
    control: Qubits
    a: Qubits
    b: Qubits
    out: Qubits
    fan: Qubits
    both: Qubits

    def fits(self) -> bool:
        others = (self.a, self.b, self.fan, self.both)
        return self.control.size == 1 and all(q.size == self.out.size for q in others)

    def label(self) -> str:
        return "AND"


class ReverseCopy(Operator):
    """C: where control is 0, out ^= source. `out` may hold anything."""

    reads = ("control", "source")
    scratch = ("fan",)
    control: Qubits
    source: Qubits
    out: Qubits
    fan: Qubits

    def fits(self) -> bool:
        return self.control.size == 1 and self.source.size == self.out.size == self.fan.size

    def label(self) -> str:
        return "C"


class Disjunction(Operator):
    """out = any(source). Without `restore`, source is left inverted and `nodes` dirty."""

    reads = ("source",)
    scratch = ("nodes",)
    source: Qubits
    out: Qubits
    nodes: Qubits
    restore: bool = True

    def fits(self) -> bool:
        return self.out.size == 1 and self.nodes.size == max(0, self.source.size - 2)

    def label(self) -> str:
        return "OR"


# Scans along a string


class Ladder(Operator):
    """out[t] ^= all(bits[: t + 1]). `out` starts at zero, or holds anything if `borrowed`."""

    reads = ("bits",)
    bits: Qubits
    out: Qubits
    borrowed: bool = False


class WindowScan(Operator):
    """out[g] = some window of `d` ones starts in source[g * (d + 1) :][: steps + 1].

    Only the symbols that are not common to all those windows are looked at: the first `steps` of
    the first window, and the `steps` after it. `run` and `found` are left dirty.
    """

    reads = ("source",)
    scratch = ("run", "found")
    source: Qubits
    out: Qubits
    d: int
    steps: int
    run: Qubits
    found: Qubits

    def fits(self) -> bool:
        groups = self.out.size
        return (
            1 <= self.steps <= self.d
            and self.source.size == (groups - 1) * (self.d + 1) + self.d + self.steps
            and self.run.size == groups * (self.steps + 1)
            and self.found.size == groups * self.steps
        )


class BorrowedScan(Operator):
    """out ^= control and (bits holds `d` symbols of ones in a row), or with that last negated.

    A symbol has `width` bits, and there are from `d` to `2 * d` symbols. `control` may be NOTHING.
    `borrowed` and `out` may hold anything, and `borrowed` is left scrambled.
    """

    reads = ("bits", "control")
    bits: Qubits
    borrowed: Qubits
    out: Qubits
    d: int
    width: int
    control: Qubits = NOTHING
    negate: bool = False

    def fits(self) -> bool:
        window = self.d * self.width
        return (
            window <= self.bits.size == self.borrowed.size <= 2 * window
            and self.bits.size % self.width == 0
            and self.control.size <= self.out.size == 1
        )


# Arithmetic on run lengths, for an open d


class RunLength(Operator):
    """out = how many symbols of `width` ones `bits` starts with, low bit first.

    `rungs` starts at zero, or holds anything if `borrowed`, and is left scrambled.
    """

    reads = ("bits",)
    bits: Qubits
    out: Qubits
    rungs: Qubits
    width: int
    borrowed: bool = False

    def fits(self) -> bool:
        symbols, rest = divmod(self.bits.size, self.width)
        return not rest and self.rungs.size == self.bits.size and symbols < 2**self.out.size


class Join(Operator):
    """out = the run at one end of two blocks, from the runs at that end of each.

    A run's top plane says that it fills its block. `whole`, given, says that both are full: it is
    the top plane of the result, and `out` gets the others.
    """

    reads = ("near", "far", "whole")
    near: Planes
    far: Planes
    whole: Qubits
    out: Planes

    def fits(self) -> bool:
        return len(self.near) == len(self.far) == len(self.out) and super().fits()


class Add(Operator):
    """b += a, and a is scrambled. carries[t] gets the carry out of bit t.

    With one carry fewer than there are bits, the sum wraps around.
    """

    a: Planes
    b: Planes
    carries: Planes

    def fits(self) -> bool:
        return (
            0 <= len(self.a) - len(self.carries) <= 1
            and len(self.a) == len(self.b)
            and (super().fits())
        )


class FallsShort(Operator):
    """out = (value < limit). Both numbers are scrambled."""

    value: Planes
    limit: Planes
    out: Qubits

    def fits(self) -> bool:
        return len(self.value) == len(self.limit) and super().fits()

    def label(self) -> str:
        return "<"
