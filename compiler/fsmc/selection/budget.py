"""Fits recipes on a given number of qubits."""

import bisect
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from fsmc.errors import FsmError
from fsmc.options import Options
from fsmc.selection.measuring import Measured, Measurer
from fsmc.selection.ranking import Fit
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


def fitting_into(budget: int, measure: Measurer, *, narrowest: Measured) -> Fit:
    """Leaves a recipe as it is if it fits, or else gives it the longest last segment that does."""
    tables = measure.candidates.tables
    room_for_a_table = 0
    if tables is not None and narrowest.recipe.table is not None:
        # Another table can save no more than the path through the tree of addresses.
        saving = measure.shape.index_bits + 1
        spare = budget - narrowest.qubits()
        room_for_a_table = tables.qubits_kept(narrowest.recipe.table) + saving + spare

    def fits(each: Measured) -> bool:
        return each.qubits_at_least() <= budget and each.qubits() <= budget

    def fit(each: Measured) -> Measured | None:
        table = each.recipe.table
        if tables and table and tables.qubits_kept(table) > room_for_a_table:
            return None
        if fits(each):
            return each
        in_segments = [measure(recipe) for recipe in measure.candidates.in_segments(each.recipe)]
        count = bisect.bisect_left(in_segments, True, key=lambda other: not fits(other))
        return in_segments[count - 1] if count else None

    return fit


def hint_for(options: Options, *, may_add_a_table: bool, flag: str = "--max-qubits") -> str:
    if options.optimize == "paper":
        return "-O paper has only one circuit; any other -O chooses among many"
    if may_add_a_table:
        return f"raise {flag}; or if the strings are given, add --text table"
    return f"raise {flag}"
