"""What every construction starts from: the interface registers, and a list of steps to add to."""

import itertools
from collections.abc import Callable
from typing import NamedTuple

from fsmc.ir.operators.base import Planes
from fsmc.ir.operators.layers import Equal, Load
from fsmc.ir.operators.paper import Disjunction, Match
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Register, Step
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.problem.instance import Instance
from fsmc.strategies.question import Question


class Recipe(NamedTuple):
    """A construction for the fixed question, and how a search moves its string around that."""

    construct: Callable[["Builder", Question], None]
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
    # If x is looked up as a table: in blocks of 2^block symbols.
    block: int | None = None


class Builder:
    """Registers and steps. These may leave anything in any qubit: the oracle forms undo it all.

    Constructions get the instance's shape and never its strings, so no gate can depend on them.
    """

    def __init__(self, instance: Instance, recipe: Recipe) -> None:
        self.recipe = recipe
        self.registers: list[Register] = []
        self.loads: list[Step] = []
        self.steps: list[Step] = []
        self.x = NOTHING
        # What a lookup has given back at zero, for others to use.
        self.clean = NOTHING
        given, width = instance.loaded_bits(), instance.alphabet.width
        # The table is for Lookup alone. An open one has the most gates that any text could have.
        self.table = ""
        if recipe.block is None:
            self.x = self._string("x", instance.sizes[0], width, given)
        else:
            self.table = given.get("x") or "1" * (instance.sizes[0] * width)
        self.y = self._string("y", instance.sizes[1], instance.alphabets[1].width, given)
        role = "where the search looks: bit i at index i"
        self.index = self.register("index", instance.index_bits, role)

    def _string(self, name: str, size: int, width: int, given: dict[str, str]) -> Qubits:
        where = f"bit t of symbol k at index {width}k + t" if width > 1 else "symbol k at index k"
        qubits = self.register(f"str_{name}", size * width, f"the string {name}: {where}")
        if name in given:
            self.loads.append(Load(qubits, given[name]))
        return qubits

    @property
    def borrows(self) -> bool:
        """Whether a string stands in for workspace. A table leaves none that is long enough."""
        return self.recipe.borrows and not self.table

    @property
    def longer(self) -> Qubits:
        """A string with at least as many qubits as the index, for borrowing."""
        return self.x if self.x.size >= self.index.size else self.y

    def can_pass(self, last: int) -> bool:
        """Whether the index has a value above `last`."""
        return last + 1 < 1 << self.index.size

    def length_register(self, bits: int) -> Qubits:
        # In a search, the length of the fixed question is no part of the interface.
        name = "window_d" if self.index.size else "len_d"
        return self.register(name, bits, "the length d: bit i at index i")

    def register(self, name: str, size: int, role: str, scratch: bool = False) -> Qubits:
        if size <= 0:
            return NOTHING
        # A construction that is used twice asks for the same names again.
        taken = {register.name for register in self.registers}
        names = (f"{name}_v{count}" if count > 1 else name for count in itertools.count(1))
        name = next(each for each in names if each not in taken)
        self.registers.append(Register(name, size, role, scratch))
        return Qubits(name, size)

    def planes(self, name: str, bits: int, lanes: int, role: str, scratch: bool = False) -> Planes:
        """A register for numbers that lie side by side."""
        return self.register(name, bits * lanes, role, scratch).planes(bits) if bits else ()

    def add(self, *steps: Step) -> None:
        self.steps.extend(steps)

    def equal_bits(self, question: Question) -> tuple[Qubits, Qubits]:
        """Compare the part of the strings that matters, in place.

        Returns that part of `x`, unchanged, and of `y`, now 1 where the bits were equal.
        """
        x, y = question.x[question.part], question.y[question.part]
        if y.size and not question.compared:
            self.add(Equal(x, y))
        return x, y

    def equal_symbols(self, question: Question) -> Qubits:
        """A qubit for each symbol that matters, 1 where the strings agree."""
        if self.recipe.literal and not question.compared:
            return self._matched(question)
        bits, width = self.equal_bits(question)[1], question.width
        if width == 1 or not bits.size:
            return bits
        same = self.register("same", bits.size // width, "1 where the symbols agree")
        self.all_of(bits, same, "same", width, width)
        return same

    def _matched(self, question: Question) -> Qubits:
        """The same by the paper's operator, which changes neither string."""
        x, y, width = question.x[question.part], question.y[question.part], question.width
        same = self.register("same", x.size // width, "1 where the symbols agree")
        bits = self.register("same_bits", x.size * (width > 1), "scratch: bits that agree", True)
        nodes = self.register("same_nodes", same.size * (width - 2), "scratch: a tree", True)
        self.add(Match(x, y, same, width, bits, nodes))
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
