"""Fits recipes on a given number of qubits."""

import bisect
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from fsmc.errors import FsmError
from fsmc.options import Options
from fsmc.selection.measuring import Measured, Measurer
from fsmc.strategies.recipe import Recipe
from fsmc.wording import counted

_Choice = TypeVar("_Choice")
_Result = TypeVar("_Result")


class TooFewQubits(FsmError):
    """`needed` is the least number that would do, of the `unit`: "qubit" or "ancilla"."""

    def __init__(self, *, allowed: int, needed: int, hint: str, unit: str = "qubit") -> None:
        message = (
            f"no circuit fits on {counted(allowed, unit)}: the least that would do is {needed:,}"
        )
        super().__init__(message, hint)
        self.allowed = allowed
        self.needed = needed
        self.unit = unit


def those_that_fit(
    choices: Iterable[_Choice], attempt: Callable[[_Choice], _Result]
) -> Iterator[_Result]:
    """The result for each choice in turn that fits its budget.

    Raises:
        TooFewQubits: if none does. It is the refusal of the choice that needs the least.
    """
    refusals = []
    any_fits = False
    for choice in choices:
        try:
            result = attempt(choice)
        except TooFewQubits as refusal:
            refusals.append(refusal)
        else:
            any_fits = True
            yield result
    if not any_fits:
        raise min(refusals, key=lambda refusal: refusal.needed)


def qubits_allowed(options: Options, *, narrowest: Measured, may_add_a_table: bool) -> int:
    """The budget of options that have one.

    Raises:
        TooFewQubits: if even the narrowest circuit does not fit.
    """
    program = narrowest.program
    needed = program.qubits
    if options.ancillas is not None:
        if program.ancillas > options.ancillas:
            hint = hint_for(options, may_add_a_table=False, flag="--ancillas")
            raise TooFewQubits(
                allowed=options.ancillas, needed=program.ancillas, hint=hint, unit="ancilla"
            )
        needed += options.ancillas - program.ancillas  # All recipes have the same interface.
    if options.max_qubits is None:
        return needed
    if needed > options.max_qubits:
        hint = hint_for(options, may_add_a_table=may_add_a_table)
        if program.qubits <= options.max_qubits:
            hint = "the idle ancillas count too: raise --max-qubits, or lower --ancillas"
        raise TooFewQubits(allowed=options.max_qubits, needed=needed, hint=hint)
    return options.max_qubits if options.ancillas is None else needed


def fitting_into(budget: int, measure: Measurer, *, narrowest: Measured) -> list[Measured]:
    """Each recipe as it is if it fits, or else with the longest last segment that does."""
    fitting = [narrowest]
    for recipe in measure.candidates.for_a_budget():
        if _table_is_too_large(recipe, budget, measure, narrowest=narrowest):
            continue
        if measure(recipe).qubits() <= budget:
            fitting.append(measure(recipe))
        else:
            fitting += _in_segments_that_fit(recipe, budget, measure)
    return fitting


def _in_segments_that_fit(recipe: Recipe, budget: int, measure: Measurer) -> list[Measured]:
    """The qubits grow with the last segment, but not steadily. So two bisections look for it."""

    def qubits(each: Recipe) -> int:
        return measure(each).qubits()

    found: list[Measured] = []
    for every_length in (False, True):
        recipes = measure.candidates.in_segments(recipe, every_length=every_length)
        if every_length and not found and recipes and qubits(recipes[0]) > budget:
            break  # Nothing is likely to fit, and the second bisection would take as long again.
        if count := bisect.bisect(recipes, budget, key=qubits):
            found.append(measure(recipes[count - 1]))
    return found


def _table_is_too_large(
    recipe: Recipe, budget: int, measure: Measurer, *, narrowest: Measured
) -> bool:
    """Most tables are, and that shows without building their circuits."""
    tables = measure.candidates.tables
    if tables is None or recipe.table is None or narrowest.recipe.table is None:
        return False
    more = tables.qubits_kept(recipe.table) - tables.qubits_kept(narrowest.recipe.table)
    # Another table can save no more than the path through the tree of addresses.
    saving = measure.interface.index_bits + 1
    return narrowest.qubits() + more - saving > budget


def hint_for(options: Options, *, may_add_a_table: bool, flag: str = "--max-qubits") -> str:
    if options.optimize == "paper":
        return "-O paper has only one circuit; any other -O chooses among many"
    if may_add_a_table:
        return f"raise {flag}; or if the strings are given, add --text table"
    return f"raise {flag}"
