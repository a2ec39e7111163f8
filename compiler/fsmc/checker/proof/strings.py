"""The two strings, and any mask of starts, as signals of a formula."""

from typing import cast

import numpy as np

from fsmc.checker.proof.formula import TRUE, Formula
from fsmc.checker.proof.matches import symbols_agree
from fsmc.checker.proof.shortcuts import BitAgreements
from fsmc.checker.subject import Subject
from fsmc.problem.definition import Comparison
from fsmc.problem.instance import Instance
from fsmc.simulator.signals import Array

# For "x" and for "y", each bit's value, or None if the string is a quantum input.
GivenBits = dict[str, list[int | None]]


def given_bits(instance: Instance) -> GivenBits:
    bits: GivenBits = {"x": [None] * instance.x_bits, "y": [None] * instance.y_bits}
    for key, digits in instance.given_bits().items():
        bits[key] = list(map(int, digits))
    return bits


class SymbolicStrings:
    """A given bit is a constant. The others are variables, chosen to suit the `comparisons`.

    Attributes:
        bits: the signals of "x", of "y", and of "starts" if there is a mask.
        agreements: those of each comparison, if symbols are paired off and compared for equality.
    """

    def __init__(
        self, formula: Formula, subject: Subject, given: GivenBits, comparisons: list[Comparison]
    ) -> None:
        self.formula = formula
        self.instance = instance = subject.instance
        self.alphabets = {"x": instance.alphabet, "y": instance.y_alphabet}
        inputs = [key for key, bits in given.items() if bits and bits[0] is None]
        # A given string is shared and not copied. It may be a genome, and this runs for each index.
        self._bits = given | {key: given[key].copy() for key in inputs}
        self.agreements: list[BitAgreements] = []
        # The windows of a block overlap, so their agreements cannot be independent variables.
        if instance.rule.is_pairwise_equality and not subject.interface.has_several_starts:
            self.agreements = [self._pair_off(comparison) for comparison in comparisons]
            if inputs == ["x", "y"]:
                self._pair_off_the_rest()
        for key in inputs:
            self._bits[key] = [
                formula.variable() if bit is None else bit for bit in self._bits[key]
            ]
        self.bits = cast(dict[str, list[int]], self._bits)
        if instance.has_mask:
            self.bits["starts"] = [formula.variable() for _ in range(instance.n + 1)]

    def _pair_off(self, comparison: Comparison) -> BitAgreements:
        width = self.instance.alphabet.width
        pairs = [
            [
                self._compare(i * width + t, comparison.partner_string, j * width + t)
                for t in range(width)
            ]
            for i, j in zip(comparison.in_x, comparison.partners, strict=True)
        ]
        return BitAgreements(pairs, comparison.length)

    def _pair_off_the_rest(self) -> None:
        """A circuit may also compare symbols that cannot affect its answer."""
        for place, (of_x, of_y) in enumerate(zip(self._bits["x"], self._bits["y"], strict=False)):
            if of_x is None and of_y is None:
                self._compare(place, "y", place)

    def _compare(self, in_x: int, partner_string: str, partner: int) -> int:
        x = self._bits["x"]
        other = self._bits[partner_string]
        x[in_x], other[partner], equal = self.formula.compared(x[in_x], other[partner])
        return equal

    def symbol(self, key: str, position: int) -> list[int]:
        width = self.alphabets[key].width
        return self.bits[key][position * width : (position + 1) * width]

    def agree(self, comparison: Comparison, j: int, i: int) -> int:
        """A signal that symbol j of the comparison's part of x agrees with its partner i."""
        of_x = self.symbol("x", comparison.in_x[j])
        partner = self.symbol(comparison.partner_string, comparison.partners[i])
        return symbols_agree(
            self.formula, self.instance, of_x, partner, complement=comparison.complement
        )

    def hold_only_symbols(self) -> int:
        """A signal that every code is that of a symbol."""
        formula = self.formula
        all_are_symbols = TRUE
        for key, length in zip("xy", self.instance.sizes, strict=True):
            highest = len(self.alphabets[key].symbols) - 1
            for position in range(length):
                at_most_highest = TRUE
                for t, bit in enumerate(self.symbol(key, position)):
                    combine = formula.either if (highest >> t) & 1 else formula.both
                    at_most_highest = combine(bit ^ 1, at_most_highest)
                all_are_symbols = formula.both(all_are_symbols, at_most_highest)
        return all_are_symbols

    def codes(self, key: str, true_nodes: set[int]) -> Array:
        """A string's codes in a solution, as one row."""
        bits = [value_in(self.formula, signal, true_nodes) for signal in self.bits[key]]
        width = self.alphabets[key].width if key in self.alphabets else 1
        return np.asarray(np.array(bits, int).reshape(1, -1, width) @ (1 << np.arange(width)))


def value_in(formula: Formula, signal: int, true_nodes: set[int]) -> int:
    """The value of an XOR of variables in a solution. A variable that is in no clause is false."""
    negated = signal & 1
    return (len(formula.atoms[signal >> 1] & true_nodes) + negated) % 2
