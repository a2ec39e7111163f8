"""Chooses the recipe that is best by the figure that the strategy is named for."""

from dataclasses import replace
from functools import lru_cache

from fsmc.emit.targets import TARGETS
from fsmc.options import Options, rounds_for
from fsmc.problem.instance import Instance
from fsmc.selection.budget import fitting_into, qubits_allowed
from fsmc.selection.measuring import Measured, Measurer
from fsmc.selection.ranking import DEPTH, QUBITS, TOFFOLIS, TOFFOLIS_TIMES_DEPTH, best
from fsmc.strategies.recipe import Recipe

# Each strategy's own figure, and then those that break its ties.
_FIGURES = {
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


def choose(instance: Instance, options: Options, *, max_gates: int | None) -> Recipe:
    """If no circuit is within `max_gates`, the recipe need not be the best.

    Raises:
        TooFewQubits: if none fits the options' budget.
    """
    shape = instance.shape()
    # The choice must not depend on the target or the rounds, so it is made at their defaults.
    relevant = replace(options, target="portable", rounds=rounds_for(shape, options.form))
    return _best(shape, relevant, _limit_for_one_iteration(options, max_gates))


def _limit_for_one_iteration(options: Options, max_gates: int | None) -> int | None:
    """If a search of one iteration has more gates than this, the one that is asked for is refused.

    Its last evaluation is smaller than its iteration, so the iteration is over half of its gates.
    """
    if max_gates is None or options.rounds == 0:
        return None
    if options.rounds is None or TARGETS[options.target].writes_loops:
        return max_gates
    return max_gates // max(1, options.rounds // 2)


@lru_cache(maxsize=256)
def _best(shape: Instance, options: Options, max_gates: int | None) -> Recipe:
    measure = Measurer(shape, options)

    def best_for(optimize: str) -> Measured:
        candidates = [measure(recipe) for recipe in measure.candidates.for_strategy(optimize)]
        return best(candidates, _FIGURES[optimize], max_gates=max_gates)

    if not options.has_budget:
        return best_for(options.optimize).recipe
    narrowest = best_for("paper" if options.optimize == "paper" else "qubits")
    may_add_a_table = shape.is_search and not options.uses_table
    budget = qubits_allowed(options, narrowest=narrowest, may_add_a_table=may_add_a_table)
    if options.optimize not in _FIGURES_IN_A_BUDGET:
        return narrowest.recipe

    own = measure.candidates.for_strategy(options.optimize)
    if any(measure(recipe).qubits() <= budget for recipe in own):
        unlimited = best_for(options.optimize)
        if unlimited.qubits() <= budget:
            return unlimited.recipe
    candidates = fitting_into(budget, measure, narrowest=narrowest)
    return best(candidates, _FIGURES_IN_A_BUDGET[options.optimize], max_gates=max_gates).recipe
