"""The recipes that the strategies choose from.

A recipe is a style, which says how to shift and to compare, together with a table and a length of
segments. A budget may take any of them. Without one, a strategy measures only those that can be the
best by its figure, and the tests hold it to the best of them all.
"""

import math
from collections.abc import Callable, Iterable
from itertools import product

from fsmc.options import Options
from fsmc.problem.instance import Instance
from fsmc.selection.tables import Tables
from fsmc.strategies.matchers import folded, one_ancilla
from fsmc.strategies.parts.edits import band_size
from fsmc.strategies.recipe import Ancillas, Equality, Matcher, Recipe, Shifter, Swaps, Table

# Besides the very shortest, about so many lengths are tried for the last segment of edits.
SEGMENT_LENGTHS = 16


class Candidates:
    """The recipes for one shape and one set of options."""

    def __init__(self, shape: Instance, options: Options) -> None:
        self.shape = shape
        self.options = options
        self.tables = None
        if options.uses_table:
            self.tables = Tables(shape, decomposes_toffolis=options.decomposes_toffolis)
        self._measures = options.uncomputes_by_measurement
        self._has_mismatches = shape.rule.limit > 0 and not shape.rule.allows_indels
        # A position that is an input becomes a mask too, if the window's length is not known.
        self._has_mask = shape.has_mask or (shape.j_is_input and shape.d_is_input)
        shifts_by_j = shape.j_is_input and not self._has_mask
        self._shifts = shifts_by_j or (shape.is_search and not shape.looks_up_y)
        # For a single window of a given length, all the matchers with clean ancillas are one tree.
        self._scans = shape.kind.any_position or shape.kind.has_offsets

    def for_strategy(self, optimize: str) -> list[Recipe]:
        if optimize == "paper":
            return [self._paper()]
        if optimize == "balanced":
            return self._balanced()
        if optimize == "depth":
            return self._and_the_paper(self._with_tables(self._styles(), Tables.shallow))
        frugal = [*self._serial_styles(), *self._narrow_styles()]
        if self.shape.j_is_input:  # A short shift needs no copies, and its swaps then only tie.
            frugal = self._styles()
        narrow = self._with_tables(frugal, Tables.narrow)
        if optimize == "qubits":
            return narrow + [each for recipe in narrow for each in self.in_segments(recipe)]
        cheap = self._with_tables(frugal, Tables.with_fewest_toffolis)
        return list(dict.fromkeys(cheap + narrow))

    def for_a_budget(self) -> list[Recipe]:
        """All the recipes, apart from their segments."""
        return self._and_the_paper(self._with_tables(self._styles(), Tables.all))

    def in_segments(self, recipe: Recipe, *, every_length: bool = False) -> list[Recipe]:
        """The recipe with its edits in segments, from the shortest last one to the longest."""
        if self.shape.has_several_starts and recipe.ancillas is Ancillas.CLEAN:
            return []  # Segments need the pool, which only windows that take turns can share.
        if recipe.resets_cells:
            return []
        rows, _ = band_size(self.shape)
        spacing = 1 if every_length else max(1, math.ceil(rows / SEGMENT_LENGTHS))
        lengths = sorted({1, 2, 4, *range(spacing, rows, spacing)})
        return [recipe._replace(last_segment=last) for last in lengths if last < rows]

    def _with_tables(
        self, styles: list[Recipe], which: Callable[[Tables], Iterable[Table]]
    ) -> list[Recipe]:
        if self.tables is None:
            return styles
        return [style._replace(table=table) for style, table in product(styles, which(self.tables))]

    def _paper(self) -> Recipe:
        return Recipe(
            Matcher.PAPER,
            table=Table(shift_bits=0) if self.tables else None,
            shifter=Shifter(Swaps.ROTATION, copies_control=True),
            equality=Equality.MATCH_OPERATOR,
        )

    def _and_the_paper(self, recipes: list[Recipe]) -> list[Recipe]:
        """It compares into new qubits, so with mismatches it can be the shallowest for its size."""
        if not self._has_mismatches or self._paper() in recipes:
            return recipes
        return [*recipes, self._paper()]

    def _balanced(self) -> list[Recipe]:
        """Those of logarithmic depth."""
        serial = (Matcher.TOFFOLI, Matcher.FOLDED)
        styles = [each for each in self._parallel_styles() if each.matcher not in serial]
        return self._with_tables(styles, Tables.balanced)

    def _styles(self) -> list[Recipe]:
        styles = [*self._parallel_styles(), *self._serial_styles(), *self._narrow_styles()]
        return list(dict.fromkeys(styles))

    def _parallel_styles(self) -> list[Recipe]:
        if not self._shifts:
            return self._with_matchers([Shifter()])
        # A Fredkin gate has more CNOTs inside than a trimmed swap, but it counts as one gate.
        swaps = [*self._cheap_swaps(), Swaps.FREDKIN]
        return self._with_matchers([Shifter(each, copies_control=True) for each in swaps])

    def _serial_styles(self) -> list[Recipe]:
        return self._with_matchers([Shifter(each) for each in self._cheap_swaps()])

    def _cheap_swaps(self) -> list[Swaps]:
        """Swaps made of ANDs pay off where a measurement uncomputes those without T gates."""
        return [Swaps.TRIMMED, Swaps.AND] if self._measures and self._shifts else [Swaps.TRIMMED]

    def _with_matchers(self, shifters: list[Shifter]) -> list[Recipe]:
        matchers = [Recipe(Matcher.DEPTH)]
        if self.shape.position_is_input:
            if not self.shape.d_is_input and self.shape.rule.is_exact:
                matchers.append(Recipe(Matcher.TOFFOLI))
        elif self.shape.d_is_input:
            matchers.append(Recipe(Matcher.TOFFOLI))
        elif self._scans:
            matchers.append(Recipe(Matcher.TOFFOLI, scans_in_place=True))
            matchers += [Recipe(Matcher.BALANCED), Recipe(Matcher.TOFFOLI)]
            if self._may_fold():
                matchers.append(Recipe(Matcher.FOLDED))
        return [each._replace(shifter=shifter) for each, shifter in product(matchers, shifters)]

    def _may_fold(self) -> bool:
        """Only a stretch from tables can be longer than the strings."""
        shape = self.shape
        longest = math.inf if shape.looks_up_y else shape.n
        return not self._has_mismatches and folded.has_a_fold(longest, shape.windows.length)

    def _narrow_styles(self) -> list[Recipe]:
        if self._has_mask:
            return [self._paper()]  # No matcher for a mask has dirty ancillas.
        styles = [Recipe(Matcher.QUBITS, ancillas=Ancillas.DIRTY)]
        if self._is_one_wide_and():
            styles.append(Recipe(Matcher.ONE_ANCILLA, ancillas=Ancillas.DIRTY))
        if self._may_reset_cells():
            styles.append(Recipe(Matcher.QUBITS, resets_cells=True))
        return styles

    def _may_reset_cells(self) -> bool:
        rows, _ = band_size(self.shape)
        is_never_uncomputed = self.options.form.measures and not self.shape.is_search
        return rows > 0 and is_never_uncomputed and self._measures

    def _is_one_wide_and(self) -> bool:
        """Whether the whole answer is the AND of many bits of the two strings."""
        shape = self.shape
        if shape.is_search or shape.d_is_input or shape.j_is_input or not shape.rule.is_exact:
            return False
        length = shape.windows.length
        compares_one_window = length == shape.n or shape.problem in ("fpm", "ffm")
        return (
            compares_one_window
            and shape.x_length == shape.y_length
            and length * shape.alphabet.width >= one_ancilla.FEWEST_BITS
        )
