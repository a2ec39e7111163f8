"""What every construction starts from: the interface registers, and a list of steps to add to."""

import copy
from collections.abc import Callable
from typing import NamedTuple

from fsmc.ir.operators.layers import Equal, Load
from fsmc.ir.operators.paper import Disjunction
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Register, Step
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.problem.instance import Instance


class Recipe(NamedTuple):
    """A construction for the fixed question, and how a search moves its string around that."""

    construct: Callable[["Builder"], None]
    # Each swap gets a copy of its control.
    fans_out: bool = False
    # Each swap is an AND into a fresh qubit.
    fresh: bool = False
    # A swap is whole even if one side is not needed. It takes more CX, but is one gate.
    whole_swaps: bool = False
    # Qubits of the strings stand in for workspace.
    borrows: bool = False
    # The literature's circuit, with the paper's operators.
    literal: bool = False


class Builder:
    """A construction adds steps that leave the answer in `out`, which starts at zero.

    It may leave anything in any other qubit: the oracle forms undo it all. The question is whether
    `x` and `y` share a window of `d`, at `start` or `anywhere`.
    """

    def __init__(self, instance: Instance, recipe: Recipe, out: Qubits) -> None:
        self.recipe = recipe
        self.registers: list[Register] = []
        self.loads: list[Step] = []
        self.steps: list[Step] = []
        self.out = out
        self.n = instance.n
        self.width = instance.alphabet.width
        self.d = instance.window
        self.d_bits = instance.d_bits
        self.anywhere = instance.problem == "sfsc"
        self.start = instance.start
        # Whether `y` already holds which bits agree, and `x` is only there to be borrowed.
        self.compared = False
        # Constructions get the instance's shape and never its strings, so no gate can depend on
        # them.
        self.x = self._string("x", instance.x, instance.sizes[0], instance)
        self.y = self._string("y", instance.y, instance.sizes[1], instance)
        role = "where the search looks: bit i at index i"
        self.index = self.register("index", instance.index_bits, role)
        self.len_d = self.length_register() if self.d is None else NOTHING

    def _string(self, name: str, value: object, size: int, instance: Instance) -> Qubits:
        where = f"bit t of symbol k at index {self.width}k + t"
        role = f"the string {name}: {where if self.width > 1 else 'symbol k at index k'}"
        qubits = self.register(f"str_{name}", size * self.width, role)
        if isinstance(value, str):
            self.loads.append(Load(qubits, instance.alphabet.bits(value)))
        return qubits

    def length_register(self) -> Qubits:
        # In a search, the length of the fixed question is no part of the interface.
        name = "window_d" if self.index.size else "len_d"
        return self.register(name, self.d_bits, "the length d: bit i at index i")

    @property
    def window(self) -> int:
        """A search's d, which is never open."""
        assert self.d is not None
        return self.d

    def about(self, x: Qubits, y: Qubits, width: int | None = None) -> "Builder":
        """A builder for the same program, whose question is whether two slices agree throughout."""
        other = copy.copy(self)
        other.x, other.y, other.width = x, y, width or self.width
        other.n = other.d = y.size // other.width
        return other

    def ask(
        self,
        x: Qubits,
        y: Qubits,
        out: Qubits,
        compared: bool = False,
        width: int | None = None,
        anywhere: bool = False,
    ) -> None:
        """Add a search's fixed question: FPM of the whole slices, or SFSC with the search's d."""
        other = self.about(x, y, width)
        other.out, other.compared, other.anywhere = out, compared, anywhere
        other.d = self.d if anywhere else other.n
        other.d_bits = other.window.bit_length()
        self.recipe.construct(other)

    def register(self, name: str, size: int, role: str, scratch: bool = False) -> Qubits:
        if size <= 0:
            return NOTHING
        self.registers.append(Register(name, size, role, scratch))
        return Qubits(name, size)

    def add(self, *steps: Step) -> None:
        self.steps.extend(steps)

    @property
    def one_window(self) -> bool:
        """Whether only one position can match."""
        return not self.anywhere or self.n == (self.d or 1)

    def equal_bits(self) -> tuple[Qubits, Qubits]:
        """Compare the part of the strings that matters, in place.

        Returns that part of `x`, unchanged, and of `y`, now 1 where the bits were equal.
        """
        length = (self.d or 2**self.d_bits - 1) if self.one_window else self.n
        part = slice(self.start * self.width, (self.start + length) * self.width)
        x, y = self.x[part], self.y[part]
        if x.size and not self.compared:
            self.add(Equal(x, y))
        return x, y

    def equal_symbols(self) -> Qubits:
        """A qubit for each symbol that matters, 1 where the strings agree."""
        _, bits = self.equal_bits()
        if self.width == 1 or not bits.size:
            return bits
        same = self.register("same", bits.size // self.width, "1 where the symbols agree")
        self.all_of(bits, same, "same", self.width, self.width)
        return same

    def all_of(
        self,
        source: Qubits,
        out: Qubits,
        name: str,
        width: int | None = None,
        pitch: int | None = None,
        negate: bool = False,
    ) -> None:
        """Add an AndTree, with a new register for its nodes. By default it has one row."""
        width = width or source.size
        pitch = max(width, pitch or 0)
        nodes = self._nodes(name, out.size * (width - 2))
        rows = source[: (out.size - 1) * pitch + width]
        self.add(AndTree(rows, out, nodes, width, pitch, negate))

    def any_of(self, source: Qubits, out: Qubits) -> None:
        self.add(Disjunction(source, out, self._nodes("or", source.size - 2), restore=False))

    def _nodes(self, name: str, size: int) -> Qubits:
        return self.register(f"{name}_nodes", size, "the inner nodes of a tree", scratch=True)
