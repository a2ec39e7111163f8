"""Samples for the problems that shift one string against the other: searches, and edit distance.

Each sample picks a value of the index, and plants its window in what that value compares.
"""

from functools import cached_property

import numpy as np

from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.codes import as_sets, at_positions, complement_table
from fsmc.checker.inputs.dice import Dice, Planting
from fsmc.checker.inputs.truth import marked, mismatches_by_window
from fsmc.checker.subject import Subject
from fsmc.problem.definition import Comparison
from fsmc.simulator.signals import Array

# An edit is the change that it makes to the length of a string.
_INSERTION = 1
_SUBSTITUTION = 0
_DELETION = -1
_SETS_OF_BASES = 16


class ShiftedPlanter:
    """`given` has the codes of x and of y, or None for a quantum input."""

    def __init__(
        self, subject: Subject, dice: Dice, given: tuple[Array | None, Array | None]
    ) -> None:
        self.subject = subject
        self.instance = subject.instance
        self.rule = subject.instance.rule
        self.dice = dice
        self.given = given
        self.input_keys = [key for key, codes in zip("xy", given, strict=True) if codes is None]

    def plant(self, plans: list[Planting]) -> Cases:
        dice = self.dice
        rows = len(plans)
        code_counts = dice.code_counts(rows)
        x, y = (
            dice.strings(code_counts, length)
            if given is None
            else np.broadcast_to(given, (rows, length))
            for given, length in zip(self.given, self.instance.sizes, strict=True)
        )
        if self.rule.wildcards and "x" in self.input_keys:
            x &= 3  # Only bases, or hardly a window could match. Planting adds other symbols.
        if self.rule.wildcards and "y" in self.input_keys:
            y = dice.strings(np.full_like(code_counts, _SETS_OF_BASES), y.shape[1])
        index = [
            self._plant_one(plan, {"x": x[row], "y": y[row]}, code_counts[row])
            for row, plan in enumerate(plans)
        ]
        return Cases.of(
            self.subject,
            rows,
            x=x,
            y=y,
            index=np.array(index),
            result=dice.random.integers(self.subject.values("result"), size=rows),
            control=np.ones(rows, int),
        )

    @cached_property
    def _targets(self) -> list[int]:
        """The starts or offsets that can match. With both strings given, the marked values."""
        instance = self.instance
        x, y = self.given
        if x is not None and y is not None:
            return np.flatnonzero(marked(self.subject, x, y)).tolist() or [0]
        d = instance.windows.length
        positions = range(max(self.subject.interface.index_values, instance.n))
        return [position for position in positions if instance.comparisons_at(d, position)]

    @cached_property
    def _complements(self) -> Array:
        return complement_table(self.instance)

    def _plant_one(self, plan: Planting, strings: dict[str, Array], code_count: Array) -> int:
        """Change the strings that are quantum inputs, and return the index to try them with."""
        dice = self.dice
        index = self.subject.interface.index
        values = self.subject.interface.index_values
        if plan is Planting.NOTHING or not self._targets:
            if dice.chance(0.5):
                # Strings of zeros agree everywhere, also with any padding. Only their ends tell.
                for key in self.input_keys:
                    strings[key][:] = 0
            return dice.tour(("index", plan), values)
        position = self._next_target(plan)
        if not self.input_keys:
            return position if plan is Planting.MATCH else int(dice.random.integers(values))

        comparisons = self.instance.comparisons_at(self.instance.windows.length, position)
        comparison = comparisons[dice.random.integers(len(comparisons))]
        agree = self._plant_window(plan, comparison, strings, code_count)
        if self.rule.wildcards and dice.width > 2 and "x" in self.input_keys and dice.chance(0.3):
            # One symbol of the window gets a high bit, so that it is no longer a base.
            position = comparison.in_x[dice.random.integers(len(comparison.in_x))]
            strings["x"][position] |= 4 << int(dice.random.integers(dice.width - 2))
        if plan is Planting.WRAPPED and comparison.length and agree is not None and agree.any():
            position += self._wrap_around(comparison, strings, agree)
        if index and index.has_several_starts:
            return index.value_of(position) % values
        return position % values

    def _next_target(self, plan: Planting) -> int:
        targets = self._targets
        if plan is Planting.WRAPPED and self.rule.allows_indels:
            # These are the starts at which the text ends within the band of the edit table.
            last_few = min(len(targets), 2 * self.rule.slack + 1)
            return targets[-1 - self.dice.tour(("index", plan), last_few)]
        return targets[self.dice.tour(("index", plan), len(targets))]

    def _plant_window(
        self, plan: Planting, comparison: Comparison, strings: dict[str, Array], code_count: Array
    ) -> Array | None:
        """Overwrite one side of a comparison with a near copy of the other.

        Returns which pairs agree, or None if there are insertions and deletions.
        """
        in_x = at_positions(strings["x"], comparison.in_x)
        partners = at_positions(strings[comparison.partner_string], comparison.partners)
        changes_y = comparison.partner_string == "y" and "y" in self.input_keys
        # The copy is made in the codes of x, whatever those of y mean.
        model = in_x if changes_y else self._as_text(partners, comparison)
        copy = partners if changes_y else in_x
        agree = None
        if self.rule.allows_indels:
            self._copy_with_edits(plan, model, copy, comparison.length, code_count)
        else:
            inner_plan = Planting.MATCH if plan is Planting.WRAPPED else plan
            agree = self.dice.agreements(inner_plan, d=comparison.length, n=len(in_x))
            copy[:] = np.where(agree, model, self.dice.other_symbols(model[None], code_count)[0])
        if changes_y:
            copy[:] = self._as_pattern(copy, model, comparison)
        return agree

    def _wrap_around(self, comparison: Comparison, strings: dict[str, Array], agree: Array) -> int:
        """Rotate a string until the window lies across its two ends.

        Returns how its start or offset moves.
        """
        key = self.input_keys[self.dice.random.integers(len(self.input_keys))]
        positions = comparison.in_x if key == "x" else comparison.partners
        start = positions.start + int(mismatches_by_window(agree, comparison.length).argmin())
        before_end = self.dice.place_in_window(Planting.HOLE, self.instance.windows.length)
        rotation = len(strings[key]) - before_end - start
        strings[key][:] = np.roll(strings[key], rotation)
        return rotation if key == "x" else -rotation

    def _as_text(self, pattern: Array, comparison: Comparison) -> Array:
        """Symbols of x that agree with those of a pattern, where any do."""
        if comparison.complement:
            pattern = self._complements[pattern]
        if not self.rule.wildcards:
            return pattern
        is_in_set = (pattern[:, None] >> np.arange(4)) & 1
        tie_breaks = self.dice.random.random((len(pattern), 4))
        return np.asarray((is_in_set + tie_breaks).argmax(axis=1), pattern.dtype)

    def _as_pattern(self, symbols: Array, text: Array, comparison: Comparison) -> Array:
        """Symbols of y that agree with these.

        A set gains no base that would also match the text.
        """
        if self.rule.wildcards:
            more = self.dice.random.integers(_SETS_OF_BASES, size=len(symbols), dtype=symbols.dtype)
            more &= ~np.resize(as_sets(text), len(symbols))
            symbols = as_sets(symbols)
            if self.dice.chance(0.5):
                symbols |= more
        return self._complements[symbols] if comparison.complement else symbols

    def _copy_with_edits(
        self, plan: Planting, model: Array, copy: Array, length: int, code_count: Array
    ) -> None:
        """Make `copy` the model with as many edits as are allowed, or one more, or one fewer."""
        dice = self.dice
        count = self.rule.limit
        if plan is Planting.HOLE:
            count += 1
        elif plan is Planting.SHORT and dice.chance(0.3):
            count -= 1
        edits = self._edit_script(count, growth=len(copy) - len(model))
        places = np.sort(dice.holes(plan, min(len(model), length), len(edits)))
        edits = edits[: len(places)]
        repeats = np.ones(len(model), int)
        repeats[places] += edits.astype(int)
        edited = np.repeat(model, repeats)
        # An inserted symbol and a substituted one both differ from the model's.
        new_places = np.cumsum(repeats) - repeats
        changed = new_places[places[edits != _DELETION]]
        edited[changed] = dice.other_symbols(edited[changed][None], code_count)[0]
        if not dice.chance(0.5):
            copy[:] = 0  # Past the end of a text, a faulty circuit is likeliest to see zeros.
        copy[: len(edited)] = edited[: len(copy)]

    def _edit_script(self, count: int, *, growth: int) -> Array:
        """`count` edits that lengthen a string by `growth`. A search may have any growth."""
        dice = self.dice
        if self.instance.is_search:
            growth = int(
                dice.one_of(-count, 0, count, int(dice.random.integers(-count, count + 1)))
            )
        most_pairs = max(0, count - abs(growth)) // 2
        pairs = int(dice.one_of(0, most_pairs, int(dice.random.integers(most_pairs + 1))))
        insertions = [_INSERTION] * (pairs + max(0, growth))
        deletions = [_DELETION] * (pairs + max(0, -growth))
        substitutions = [_SUBSTITUTION] * (count - abs(growth) - 2 * pairs)
        # With all of one kind first, the path goes to the edge of the band and back.
        if dice.random.integers(2) == 0:
            edits = np.array(insertions + substitutions + deletions)
        else:
            edits = np.array(deletions + substitutions + insertions)
        if dice.chance(0.3):
            dice.random.shuffle(edits)
        return edits
