"""Settles the size of a search's index."""

import math
from dataclasses import replace
from functools import lru_cache

from fsmc.options import AUTO, Options
from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.selection.budget import TooFewQubits
from fsmc.selection.choice import choose
from fsmc.selection.measuring import Measurer


def with_its_index(instance: Instance, options: Options) -> Instance:
    """The instance with the index that the options ask for. They must have been checked for it."""
    kind = options.index_kind(instance)
    if options.index_bits is None and not kind.looks_up_y:
        return instance
    if isinstance(options.index_bits, int):
        return instance.indexed(kind, options.index_bits)
    relevant = replace(options, target="portable", rounds=None, index_bits=AUTO)
    if not options.has_budget:  # The size is then the same for all strategies and forms.
        relevant = _as_cheapest_search(relevant)
    shape = instance.shape()
    if options.ancillas is not None and (bits := _size_for_any_strategy(shape, relevant)):
        return instance.indexed(kind, bits)
    return instance.indexed(kind, _cheapest_size(shape, relevant))


def _size_for_any_strategy(shape: Instance, options: Options) -> int | None:
    """A gate of a fixed size should not change with -O, so the size is that of -O toffoli.

    It is None if the strategy has no circuit of that size within its budget.
    """
    try:
        bits = _cheapest_size(shape, replace(options, optimize="toffoli"))
        choose(shape.indexed(options.index_kind(shape), bits), options, max_gates=None)
    except TooFewQubits:
        return None
    return bits


def _as_cheapest_search(options: Options) -> Options:
    return replace(
        options,
        optimize="toffoli",
        form=Form.CIRCUIT,
        controlled=False,
        max_qubits=None,
        ancillas=None,
    )


@lru_cache(maxsize=64)
def _cheapest_size(shape: Instance, options: Options) -> int:
    """The size with the fewest Toffolis for a whole search. Of equals, it is the largest."""
    kind = options.index_kind(shape)
    sizes = shape.index_sizes(kind)[::-1]
    if len(sizes) == 1:
        return sizes[0]
    shapes = [shape.indexed(kind, bits) for bits in sizes]
    at_least = {each: _toffolis_at_least(each, options) for each in shapes}

    toffolis: dict[int, int] = {}
    refusals = []
    # No round can amplify an index of one bit, so that size is the last resort.
    for each in sorted(shapes, key=lambda each: (each.index_bits == 1, at_least[each])):
        if toffolis and each.index_bits == 1:
            break
        if at_least[each] > min(toffolis.values(), default=math.inf):
            break
        try:
            toffolis[each.index_bits] = _toffolis_of_a_search(each, options)
        except TooFewQubits as refusal:
            refusals.append(refusal)
    if not toffolis:
        raise min(refusals, key=lambda refusal: refusal.needed)
    return min(toffolis, key=lambda bits: (toffolis[bits], -bits))


def _toffolis_at_least(shape: Instance, options: Options) -> int:
    """No strategy and no budget takes fewer than -O toffoli does without one."""
    if not options.has_budget:
        return 0
    return _toffolis_of_a_search(shape, _as_cheapest_search(options))


def _toffolis_of_a_search(shape: Instance, options: Options) -> int:
    """With the default rounds, and with the construction that the options choose."""
    recipe = choose(shape, options, max_gates=None)
    search = replace(_as_cheapest_search(options), rounds=shape.default_rounds)
    return Measurer(shape, search)(recipe).toffolis()
