"""The costs of one recipe. Each is worked out only when it is asked for."""

import math
from functools import cached_property

from fsmc.emit.fixed_counts import FixedCounts, fixed_counts
from fsmc.emit.lowering import Rendered
from fsmc.ir.program import GROVER_LOOP, IrProgram, walk
from fsmc.options import Options
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.selection.candidates import Candidates
from fsmc.strategies.forms import Wrapping, build
from fsmc.strategies.recipe import Recipe


def program_for(
    instance: Instance, interface: Interface, recipe: Recipe, options: Options
) -> IrProgram:
    wrapping = Wrapping(
        may_use_cz=options.decomposes_cz,
        measures_ands=options.uncomputes_by_measurement,
        shows_a_given_d=options.optimize == "paper" and options.ancillas is None,
    )
    return build(instance, interface, recipe, wrapping)


class Measurer:
    """Measures the recipes for one shape. Their operators are alike, and each is rendered once."""

    def __init__(self, shape: Instance, interface: Interface, options: Options) -> None:
        self.shape = shape
        self.interface = interface
        self.options = options
        self.candidates = Candidates(shape, interface, options)
        self.rendered: Rendered = {}
        self.depths: dict[object, int] = {}
        self._measured: dict[Recipe, Measured] = {}

    def __call__(self, recipe: Recipe) -> "Measured":
        if recipe not in self._measured:
            self._measured[recipe] = Measured(recipe, self)
        return self._measured[recipe]


class Measured:
    def __init__(self, recipe: Recipe, measurer: Measurer) -> None:
        self.recipe = recipe
        self._measurer = measurer
        self._options = measurer.options

    @cached_property
    def program(self) -> IrProgram:
        measurer = self._measurer
        return program_for(measurer.shape, measurer.interface, self.recipe, self._options)

    @cached_property
    def key(self) -> tuple[object, ...]:
        """Several recipes may come to the same circuit. They then have the same key."""
        visits = walk(self.program.steps)
        return self.program.qubits, *((each.key(), *rest) for each, *rest in visits)

    def qubits(self) -> int:
        return self.program.qubits

    def toffolis(self) -> int:
        """The Toffolis, or in a gate set that decomposes them, the T gates."""
        return self._counts.non_clifford

    def depth(self, limit: float = math.inf) -> float:
        """With a table, that for a typical text. If it is past the limit, it may be infinity."""
        from fsmc.selection.typical_depth import typical_depth  # It imports NumPy, which is slow.

        known = self._measurer.depths
        if self.key not in known:
            rendered = self._measurer.rendered
            found = typical_depth(
                self.program,
                self._options.rewrites,
                rounds=self._measurer.interface.rounds,
                rendered=rendered,
                limit=limit,
            )
            if found is None:
                return math.inf
            known[self.key] = found
        return known[self.key]

    def gates_at_least(self) -> int:
        """For any strings. A search counts with only one of its iterations."""
        visits = [
            visit._replace(loops=tuple(loop for loop in visit.loops if loop.name != GROVER_LOOP))
            for visit in walk(self.program.steps)
        ]
        return fixed_counts(visits, self._options.rewrites).gates

    @cached_property
    def _counts(self) -> FixedCounts:
        return fixed_counts(walk(self.program.steps), self._options.rewrites)
