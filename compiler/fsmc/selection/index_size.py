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

from fsmc.options import AUTO, Options
from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.selection.budget import TooFewQubits, those_that_fit
from fsmc.selection.choice import choose
from fsmc.selection.measuring import Measurer


class _Rank(NamedTuple):
    """The place of one size in the order of preference. The least comes first."""

    has_one_bit: bool  # No round can amplify such an index, so it is the last resort.
    toffolis: float
    minus_bits: int  # Of equals, the largest size is best.
    heeds_the_budget: bool


def with_its_index(instance: Instance, options: Options) -> Instance:
    """The instance with the index that the options ask for. They must have been checked for it."""
    kind = options.index_kind(instance)
    if options.index_bits is None and not kind.looks_up_y:
        return instance
    if isinstance(options.index_bits, int):
        return instance.indexed(kind, options.index_bits)
    shape = instance.shape()
    relevant = replace(options, target="portable", rounds=None, index_bits=AUTO)

    def if_it_fits(bits: int) -> int:
        if options.has_budget:
            choose(shape.indexed(kind, bits), relevant, max_gates=None)
        return bits

    sizes = _cheapest_first(shape, replace(relevant, optimize="toffoli"))
    return instance.indexed(kind, next(those_that_fit(sizes, if_it_fits)))


def _cheapest_first(shape: Instance, options: Options) -> Iterator[int]:
    """All sizes. A budget only raises a cost, so it is applied once a size has come to the top."""
    kind = options.index_kind(shape)
    sizes = shape.index_sizes(kind)
    if len(sizes) == 1:
        yield sizes[0]
        return
    queue = []
    for bits in sizes:
        toffolis = _toffolis_of_a_search(shape.indexed(kind, bits), _as_a_search(options))
        queue.append(_Rank(bits == 1, toffolis, -bits, heeds_the_budget=not options.has_budget))
    heapq.heapify(queue)
    while queue:
        rank = heapq.heappop(queue)
        bits = -rank.minus_bits
        if rank.heeds_the_budget:
            yield bits
        else:
            within = _toffolis_within_the_budget(shape.indexed(kind, bits), options)
            heapq.heappush(queue, rank._replace(toffolis=within, heeds_the_budget=True))


def _toffolis_within_the_budget(shape: Instance, options: Options) -> float:
    try:
        recipe = choose(shape, options, max_gates=None)
    except TooFewQubits:
        return math.inf
    unlimited = replace(options, max_qubits=None, ancillas=None)
    if recipe == choose(shape, unlimited, max_gates=None):
        # The budget limits nothing here, so the form must not count either.
        return _toffolis_of_a_search(shape, _as_a_search(options))
    return _toffolis_of_a_search(shape, options)


def _as_a_search(options: Options) -> Options:
    return replace(options, form=Form.CIRCUIT, controlled=False, max_qubits=None, ancillas=None)


@lru_cache(maxsize=256)
def _toffolis_of_a_search(shape: Instance, options: Options) -> int:
    """With the default rounds, and with the construction that the options choose."""
    recipe = choose(shape, options, max_gates=None)
    search = replace(_as_a_search(options), rounds=shape.default_rounds)
    return Measurer(shape, search)(recipe).toffolis()
