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
from fsmc.problem.interface import Interface
from fsmc.selection.tables import Tables
from fsmc.strategies.forms import exact_questions
from fsmc.strategies.matchers import balanced
from fsmc.strategies.matchers.matching import MATCHERS
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.parts.edits import band_size, may_reset_cells
from fsmc.strategies.recipe import Ancillas, Equality, Matcher, Recipe, Shifter, Swaps, Table

# Besides the very shortest, about so many lengths are tried for the last segment of edits.
SEGMENT_LENGTHS = 16


# The matchers on clean ancillas, and those on dirty ones. Of equally good ones, the first is taken.
_CLEAN = (
    Matcher.DEPTH,
    Matcher.MASKED_DEPTH,
    Matcher.RUN_LENGTHS,
    Matcher.BALANCED,
    Matcher.TOFFOLI,
    Matcher.MASKED_SCAN,
    Matcher.FOLDED,
)
_DIRTY = (Matcher.QUBITS, Matcher.ONE_ANCILLA)
_OF_LOGARITHMIC_DEPTH = (Matcher.DEPTH, Matcher.MASKED_DEPTH, Matcher.BALANCED)


class Candidates:
    """The recipes for one shape, its interface and one set of options."""

    def __init__(self, shape: Instance, interface: Interface, options: Options) -> None:
        self.shape = shape
        self.interface = interface
        self.tables = None
        if interface.looks_up_x:
            self.tables = Tables(shape, interface, decomposes_toffolis=options.decomposes_toffolis)
        self._measures = options.uncomputes_by_measurement
        self._has_mismatches = shape.rule.limit > 0 and not shape.rule.allows_indels
        # If the window's length is not known, a position that is an input must be decoded.
        self._must_decode_j = shape.j_is_input and shape.d_is_input
        shifts_by_j = shape.j_is_input and not self._must_decode_j
        self._shifts = shifts_by_j or (shape.is_search and not interface.looks_up_y)
        self._questions_by_decoding: dict[bool, list[Question]] = {}

    def for_strategy(self, optimize: str) -> list[Recipe]:
        if optimize == "paper":
            return [self._paper()]
        if optimize == "balanced":
            return self._balanced()
        if optimize == "depth":
            return self._and_the_paper(self._with_tables(self._styles(), Tables.shallow))
        frugal = [*self._serial_styles(), *self._narrow_styles()]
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
        if self.interface.has_several_starts and recipe.ancillas is Ancillas.CLEAN:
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
            decodes_j=self.shape.j_is_input and not self._has_mismatches,
            keeps_last_gate=True,
        )

    def _and_the_paper(self, recipes: list[Recipe]) -> list[Recipe]:
        """It compares into new qubits, so with mismatches it can be the shallowest for its size."""
        if not self._has_mismatches or self._paper() in recipes:
            return recipes
        return [*recipes, self._paper()]

    def _balanced(self) -> list[Recipe]:
        """Those of logarithmic depth."""
        styles = list(filter(self._has_logarithmic_depth, self._parallel_styles()))
        return self._with_tables(styles, Tables.balanced)

    def _has_logarithmic_depth(self, style: Recipe) -> bool:
        if style.matcher is Matcher.TOFFOLI:
            # Its chains are then no longer than the blocks of `balanced`.
            return self.shape.windows.length <= balanced.BLOCK and not style.scans_in_place
        return style.matcher is None or style.matcher in _OF_LOGARITHMIC_DEPTH

    def _styles(self) -> list[Recipe]:
        styles = [*self._parallel_styles(), *self._serial_styles(), *self._narrow_styles()]
        return list(dict.fromkeys(styles))

    def _parallel_styles(self) -> list[Recipe]:
        if not self._shifts:
            return self._clean_styles([Shifter()])
        # A Fredkin gate has more CNOTs inside than a trimmed swap, but it counts as one gate.
        swaps = [*self._cheap_swaps(), Swaps.FREDKIN]
        return self._clean_styles([Shifter(each, copies_control=True) for each in swaps])

    def _serial_styles(self) -> list[Recipe]:
        return self._clean_styles([Shifter(each) for each in self._cheap_swaps()])

    def _cheap_swaps(self) -> list[Swaps]:
        """Swaps made of ANDs pay off where a measurement uncomputes those without T gates."""
        return [Swaps.TRIMMED, Swaps.AND] if self._measures and self._shifts else [Swaps.TRIMMED]

    def _clean_styles(self, shifters: list[Shifter]) -> list[Recipe]:
        styles = []
        for style in self._with_matchers(Recipe(decodes_j=self._must_decode_j), _CLEAN):
            if style.matcher is Matcher.TOFFOLI:
                styles.append(style._replace(scans_in_place=True))
            styles.append(style)
        styles = [each._replace(shifter=shifter) for each, shifter in product(styles, shifters)]
        if self.shape.j_is_input and not self._must_decode_j and not self._has_mismatches:
            styles += self._with_matchers(Recipe(decodes_j=True), [Matcher.MASKED_SCAN])
        return styles

    def _narrow_styles(self) -> list[Recipe]:
        dirty = Recipe(ancillas=Ancillas.DIRTY, decodes_j=self._must_decode_j)
        # No matcher for a mask has dirty ancillas, but the paper's shares its clean ones.
        styles = self._with_matchers(dirty, _DIRTY) or [self._paper()]
        if self._measures and may_reset_cells(self.shape, self.interface):
            styles.append(Recipe(resets_cells=True))
        return styles

    def _with_matchers(self, style: Recipe, matchers: Iterable[Matcher]) -> list[Recipe]:
        """The style with each of the matchers that applies, or as it is if it needs none."""
        questions = self._questions(decodes_j=style.decodes_j)
        if not questions:
            return [style]
        return [
            style._replace(matcher=matcher)
            for matcher in matchers
            if all(map(MATCHERS[matcher].applies, questions))
        ]

    def _questions(self, *, decodes_j: bool) -> list[Question]:
        """No other choice of a recipe changes which matchers apply, so the simplest one serves."""
        known = self._questions_by_decoding
        if decodes_j not in known:
            recipe = Recipe(table=Table(shift_bits=0) if self.tables else None, decodes_j=decodes_j)
            known[decodes_j] = exact_questions(self.shape, self.interface, recipe)
        return known[decodes_j]
