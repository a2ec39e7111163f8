"""Settles the size of a search's index.

`auto` takes the size at which -O toffoli has the cheapest whole search within the budget. If the
strategy has no circuit of that size within the budget, it takes the next best size.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from fsmc.options import Options
from fsmc.problem.forms import Form
from fsmc.problem.index.kinds import index_sizes
from fsmc.problem.instance import Instance
from fsmc.selection.budget import TooFewQubits, those_that_fit
from fsmc.selection.choice import about_as_good, for_choosing
from fsmc.selection.measuring import Measurer


class _Rank(NamedTuple):
    """The place of one size in the order of preference. The least comes first."""

    has_one_bit: bool  # A hit would name only a half of the text, so it is the last resort.
    toffolis: float
    minus_bits: int  # Of equals, the largest size is best.
    heeds_the_budget: bool


def index_bits_for(instance: Instance, options: Options) -> int | None:
    """The size that the options ask for, or None for the default. They must suit the instance."""
    if isinstance(options.index_bits, int):
        return options.index_bits
    if options.index_bits is None and not options.index_kind(instance).looks_up_y:
        return None
    relevant = for_choosing(options)

    narrowest = replace(relevant, optimize="paper" if options.optimize == "paper" else "qubits")

    def if_it_fits(bits: int) -> int:
        if options.has_budget:
            about_as_good(instance.shape, narrowest, index_bits=bits)
        return bits

    sizes = _cheapest_first(instance.shape, replace(relevant, optimize="toffoli"))
    largest = index_sizes(instance, options.index_kind(instance))[-1]
    fewest_values = min(options.marked or 1, 2**largest)
    sizes = (bits for bits in sizes if 2**bits >= fewest_values)
    return next(those_that_fit(sizes, if_it_fits))


def _cheapest_first(shape: Instance, options: Options) -> Iterator[int]:
    """All sizes. A budget only raises a cost, so it is applied once a size has come to the top."""
    sizes = index_sizes(shape, options.index_kind(shape))
    if len(sizes) == 1:
        yield sizes[0]
        return
    queue = []
    for bits in sizes:
        toffolis = _toffolis_of_a_search(shape, bits, _as_a_search(options))
        queue.append(_Rank(bits == 1, toffolis, -bits, heeds_the_budget=not options.has_budget))
    heapq.heapify(queue)
    while queue:
        rank = heapq.heappop(queue)
        bits = -rank.minus_bits
        if rank.heeds_the_budget:
            yield bits
        else:
            within = _toffolis_within_the_budget(shape, bits, options)
            heapq.heappush(queue, rank._replace(toffolis=within, heeds_the_budget=True))


def _toffolis_within_the_budget(shape: Instance, bits: int, options: Options) -> float:
    try:
        recipe = about_as_good(shape, options, index_bits=bits)
    except TooFewQubits:
        return math.inf
    unlimited = replace(options, max_qubits=None, ancillas=None)
    if recipe == about_as_good(shape, unlimited, index_bits=bits):
        # The budget limits nothing here, so the form must not count either.
        return _toffolis_of_a_search(shape, bits, _as_a_search(options))
    return _toffolis_of_a_search(shape, bits, options)


def _as_a_search(options: Options) -> Options:
    """An oracle is weighed as a part of plain Grover, which its user is likeliest to build."""
    marked = options.marked if options.form is Form.CIRCUIT else 1
    unlimited = replace(options, max_qubits=None, ancillas=None)
    return replace(unlimited, form=Form.CIRCUIT, controlled=False, marked=marked)


@lru_cache(maxsize=256)
def _toffolis_of_a_search(shape: Instance, bits: int, options: Options) -> int:
    """With the construction that the options choose."""
    recipe = about_as_good(shape, options, index_bits=bits)
    search = _as_a_search(options)
    return Measurer(shape, search.interface(shape, index_bits=bits), search)(recipe).toffolis()
