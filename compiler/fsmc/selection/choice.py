"""Chooses the recipe that is best by the figure that the strategy is named for."""

from dataclasses import replace
from functools import lru_cache

from fsmc.emit.targets import TARGETS
from fsmc.options import Options
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.schedule import Schedule
from fsmc.selection.budget import fitting_into, qubits_allowed
from fsmc.selection.measuring import Measured, Measurer
from fsmc.selection.ranking import DEPTH, QUBITS, TOFFOLIS, TOFFOLIS_TIMES_DEPTH, Figure, best
from fsmc.strategies.forms import exact_questions
from fsmc.strategies.recipe import Recipe

# Each strategy's own figure, and then those that break its ties.
_FIGURES: dict[str, tuple[Figure, ...]] = {
    "paper": (),
    "depth": (DEPTH, TOFFOLIS, QUBITS),
    "toffoli": (TOFFOLIS, QUBITS, DEPTH),
    "qubits": (QUBITS, TOFFOLIS, DEPTH),
    "balanced": (TOFFOLIS, DEPTH, QUBITS),
}
# The same if the strategy's own circuit does not fit. The qubits of a budget are there to be spent.
_FIGURES_IN_A_BUDGET = {
    "depth": (DEPTH, TOFFOLIS, QUBITS),
    "toffoli": (TOFFOLIS, DEPTH, QUBITS),
    "balanced": (TOFFOLIS_TIMES_DEPTH, TOFFOLIS, QUBITS),
}


def choose(
    instance: Instance, options: Options, *, index_bits: int | None, max_gates: int | None = None
) -> Recipe:
    """If no circuit is within `max_gates`, the recipe need not be the best.

    Raises:
        TooFewQubits: if none fits the options' budget.
    """
    relevant = for_choosing(options)
    interface = relevant.interface(instance, index_bits=index_bits)
    schedule = options.interface(instance, index_bits=index_bits).schedule if max_gates else None
    limit = _limit_for_one_pass(options, schedule, max_gates)
    return _recipe_as_built(instance.shape, interface, relevant, limit)


@lru_cache(maxsize=256)
def about_as_good(shape: Instance, options: Options, *, index_bits: int) -> Recipe:
    """As `choose`, but depth is not measured, which is slow. The options are `for_choosing`."""
    interface = options.interface(shape, index_bits=index_bits)
    return _best(Measurer(shape, interface, options), measures_depth=False).recipe


def for_choosing(options: Options) -> Options:
    """The choice must depend neither on the target nor on the rounds of plain Grover."""
    marked = 1 if options.is_plain else None
    return replace(options, target="portable", rounds=None, marked=marked, index_bits=None)


def _limit_for_one_pass(
    options: Options, schedule: Schedule | None, max_gates: int | None
) -> int | None:
    """If a search of one iteration has more gates than this, the one that is asked for is refused.

    Its last evaluation is smaller than its iteration, so the iteration is over half of its gates.
    """
    if max_gates is None or schedule is None:
        return max_gates
    if schedule.rounds == 0:
        return None
    written = len(schedule.stretches) if TARGETS[options.target].writes_loops else schedule.rounds
    return max_gates // max(1, written // 2)


@lru_cache(maxsize=256)
def _recipe_as_built(
    shape: Instance, interface: Interface, options: Options, max_gates: int | None
) -> Recipe:
    """The best recipe. It names a matcher only if the circuit has one."""
    recipe = _best(Measurer(shape, interface, options), max_gates=max_gates).recipe
    if recipe.matcher and not exact_questions(shape, interface, recipe):
        return recipe._replace(matcher=None)
    return recipe


def _best(
    measure: Measurer, *, max_gates: int | None = None, measures_depth: bool = True
) -> Measured:
    options = measure.options

    def best_by(figures: tuple[Figure, ...], candidates: list[Measured]) -> Measured:
        used = [figure for figure in figures if measures_depth or not figure.is_slow]
        return best(candidates, used, max_gates=max_gates)

    def best_for(optimize: str) -> Measured:
        candidates = [measure(recipe) for recipe in measure.candidates.for_strategy(optimize)]
        return best_by(_FIGURES[optimize], candidates)

    if not options.has_budget:
        return best_for(options.optimize)
    narrowest = best_for("paper" if options.optimize == "paper" else "qubits")
    may_add_a_table = measure.shape.is_search and not options.uses_table
    budget = qubits_allowed(options, narrowest=narrowest, may_add_a_table=may_add_a_table)
    if options.optimize not in _FIGURES_IN_A_BUDGET:
        return narrowest

    own = measure.candidates.for_strategy(options.optimize)
    if any(measure(recipe).qubits() <= budget for recipe in own):
        unlimited = best_for(options.optimize)
        if unlimited.qubits() <= budget:
            return unlimited
    candidates = fitting_into(budget, measure, narrowest=narrowest)
    return best_by(_FIGURES_IN_A_BUDGET[options.optimize], candidates)
