"""Collects the registers and the steps of a construction."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from fsmc.ir.operators.elementary import Cnot, Load
from fsmc.ir.operators.paper import Disjunction
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Register, Step, in_stage
from fsmc.ir.qubits import NOTHING, BitPlanes, LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.registers import CONTROL, INDEX, LEN_D, STARTS, STR_X, STR_Y, InterfaceRegister
from fsmc.strategies import pool
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.recipe import Ancillas, Recipe

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


class Builder:
    """A construction may leave garbage in any qubit, because the oracle forms uncompute it all.

    Only this class sees the given strings. Constructions get the instance's shape, so that none of
    their gates can depend on the strings.

    Attributes:
        x, y, index: the interface registers, or NOTHING for those that the circuit lacks.
        loads: the steps that load the given strings.
        steps: the steps that compute the answer.
        tables: if the recipe has a table, the given strings as 0s and 1s. Only lookups read them.
        questions: the exact ones that the oracle has asked of the recipe's matcher.
        pool: the ancillas that parts of the circuit use in turn.
        returned_ancillas: qubits that are back at zero after `steps`, and can be used again.
    """

    def __init__(
        self,
        instance: Instance,
        interface: Interface,
        recipe: Recipe,
        *,
        shows_a_given_d: bool = False,
    ) -> None:
        self.interface = interface
        self.recipe = recipe
        self.questions: list[Question] = []
        self.registers: list[Register] = []
        self.loads: list[Step] = []
        self.steps: list[Step] = []
        self.returned_ancillas = NOTHING
        self.pool = pool.Pool()
        # Of all the constructions, only the paper's has a register for a given d. In a search, that
        # is the length of an inner question.
        self._d_is_an_ancilla = instance.is_search or not shows_a_given_d
        self._takes_from_pool = False
        self._loop: LoopIndex | None = None
        self._times_named: dict[str, int] = {}
        self._control = self.declare(CONTROL, instance)
        given = instance.given_bits()
        self.tables = given if recipe.table is not None else {}
        self.x = self.declare(STR_X, instance)
        self.y = self.declare(STR_Y, instance)
        for key, qubits in (("x", self.x), ("y", self.y)):
            if qubits.size and key in given:
                self.loads.append(Load(target=qubits, bits=given[key]))
        self.index = self.declare(INDEX, instance)

    def declare(self, register: InterfaceRegister, shape: Instance) -> Qubits:
        """Declare an interface register, or return NOTHING if the circuit has no use for it."""
        role = register.role
        if register.symbol_width is not None and register is not STARTS:
            width = register.symbol_width(shape)
            if width == 1:
                role += ": one qubit for each symbol"
            else:
                role += f": {width} qubits for each symbol, lowest bit first"
        return self.register(register.name, register.size(shape, self.interface), role)

    def take_control(self) -> Qubits:
        """The qubit `control`, for the one step that is to obey it. Later calls get NOTHING."""
        control = self._control
        self._control = NOTHING
        return control

    def dirty_ancillas_for_index(self) -> Qubits:
        """A string with at least as many qubits as the index, if the recipe borrows any.

        A table leaves no string that is sure to be long enough.
        """
        if self.recipe.ancillas is Ancillas.CLEAN or self.recipe.table is not None:
            return NOTHING
        return self.x if self.x.size >= self.index.size else self.y

    def register(self, name: str, size: int, role: str, *, in_drawing: bool = True) -> Qubits:
        """Declare a register. If the size is not positive, there is none, and NOTHING is returned.

        A construction that is used twice asks for the same names again. Those get a number.
        """
        if size <= 0:
            return NOTHING
        if self._loop is None:
            return self._allocate(name, size, role, in_drawing=in_drawing)
        for_all_passes = self._allocate(name, size * self._loop.passes, role, in_drawing=in_drawing)
        return for_all_passes.moving(self._loop, pitch=size, size=size)

    def _allocate(self, name: str, size: int, role: str, *, in_drawing: bool) -> Qubits:
        is_spare = not in_drawing and self.pool.has_free_qubits
        if self._takes_from_pool or is_spare:
            self.pool.in_drawing |= in_drawing
            return self.pool.take(size)
        times = self._times_named[name] = self._times_named.get(name, 0) + 1
        if times > 1:
            name = f"{name}_v{times}"
        self.registers.append(Register(name, size, role, in_drawing))
        return Qubits(name, size)

    def all_registers(self) -> list[Register]:
        if self.pool.size == 0:
            return self.registers
        role = "ancillas that several operators use in turn"
        return [*self.registers, Register(pool.NAME, self.pool.size, role, self.pool.in_drawing)]

    @contextmanager
    def from_pool(self) -> Iterator[None]:
        """Within this, every new register is a part of the pool."""
        took_from_pool = self._takes_from_pool
        self._takes_from_pool = True
        yield
        self._takes_from_pool = took_from_pool

    @contextmanager
    def on_loan(self) -> Iterator[None]:
        """The same, but they go back to the pool at the end. The caller must leave them at zero."""
        in_use = self.pool.in_use
        with self.from_pool():
            yield
        self.pool.in_use = in_use

    @contextmanager
    def for_each(self, loop: LoopIndex) -> Iterator[None]:
        """Within this, a new register has a part for each pass of a loop, and the slice moves."""
        self._loop = loop
        yield
        self._loop = None

    @contextmanager
    def collecting(self) -> Iterator[list[Step]]:
        """Within this, new steps go into the list that it gives, and not into `steps`."""
        outer = self.steps
        self.steps = []
        yield self.steps
        self.steps = outer

    @contextmanager
    def stage(self, stage: Stage) -> Iterator[None]:
        """New steps within this belong to the stage, unless an inner one has taken them."""
        start = len(self.steps)
        yield
        in_stage(stage, *self.steps[start:])

    def ancillas(self, name: str, size: int, role: str) -> Qubits:
        """Declare a register that only helps one operator, so that drawings leave it out."""
        return self.register(name, size, f"ancillas: {role}", in_drawing=False)

    def numbers(
        self, name: str, role: str, *, count: int, bits: int, in_drawing: bool = True
    ) -> BitPlanes:
        """Declare a register for `count` numbers of `bits` bits."""
        if bits == 0:
            return ()
        return self.register(name, count * bits, role, in_drawing=in_drawing).split(bits)

    def register_for_given_d(self, bits: int) -> Qubits:
        name = "window_d" if self._d_is_an_ancilla else LEN_D.name
        return self.register(name, bits, LEN_D.role)

    def add(self, *steps: Step) -> None:
        self.steps.extend(steps)

    def all_of(
        self,
        source: Qubits,
        *,
        out: Qubits,
        name: str,
        width: int | None = None,
        pitch: int | None = None,
        negate: bool = False,
    ) -> None:
        """out[r] = all(source[r * pitch :][:width]). By default there is one row, all of source."""
        width = width or source.size
        pitch = max(width, pitch or width)
        nodes = self._tree_nodes(name, out.size * (width - 2))
        rows = source[: (out.size - 1) * pitch + width]
        self.add(
            AndTree(source=rows, out=out, nodes=nodes, width=width, pitch=pitch, negate=negate)
        )

    def copy_along(self, register: Qubits, *, size: int) -> None:
        """Fill a clean register with copies of its first `size` qubits, at logarithmic depth."""
        made = size
        while made < register.size:
            new = register[made : 2 * made]
            self.add(Cnot(source=register[: new.size], out=new))
            made += new.size

    def any_of(self, source: Qubits, *, out: Qubits) -> None:
        """out = any(source). It leaves source inverted."""
        nodes = self._tree_nodes("or", source.size - 2)
        self.add(Disjunction(source=source, out=out, nodes=nodes, restore=False))

    def _tree_nodes(self, name: str, size: int) -> Qubits:
        return self.ancillas(f"{name}_nodes", size, "the inner nodes of a tree of ANDs")


_Construction = Callable[Concatenate[Builder, _Arguments], _Result]


def staged(
    stage: Stage,
) -> Callable[[_Construction[_Arguments, _Result]], _Construction[_Arguments, _Result]]:
    """A decorator that puts a whole construction within `builder.stage(stage)`."""

    def decorate(build: _Construction[_Arguments, _Result]) -> _Construction[_Arguments, _Result]:
        @wraps(build)
        def build_in_stage(
            builder: Builder, /, *arguments: _Arguments.args, **keywords: _Arguments.kwargs
        ) -> _Result:
            with builder.stage(stage):
                return build(builder, *arguments, **keywords)

        return build_in_stage

    return decorate
