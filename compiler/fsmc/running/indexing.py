"""Chooses the index of each search in a run, whose text may be in a register or in a table."""

from dataclasses import replace
from functools import partial

from fsmc.options import AUTO, Options, index_out_of_range, require_index_bits
from fsmc.problem.index import kinds
from fsmc.problem.index.offsets import Offsets
from fsmc.problem.index.tiles import Tiles
from fsmc.problem.instance import Instance
from fsmc.running.device import Search
from fsmc.selection.budget import those_that_fit
from fsmc.selection.choice import choose
from fsmc.selection.index_size import index_bits_for


def only_a_register_has_the_size(instance: Instance, options: Options) -> bool:
    return (
        instance.kind.has_offsets
        and options.index_bits == kinds.default_index_bits(instance)
        and options.index_bits not in _sizes_from_tables(instance)
    )


def require_a_size(instance: Instance, options: Options, *, chooses_text: bool) -> None:
    """Refuse a size of the index that none of the run's searches could have."""
    kind = kinds.index_kind(instance, text_is_table=chooses_text or options.uses_table)
    bits = options.index_bits
    if not (kind is Tiles and isinstance(bits, int)):
        require_index_bits(instance, bits, kind=kind)
    elif bits not in (sizes := _sizes_from_tables(instance)):
        in_a_register = kinds.default_index_bits(instance)
        hint = f"those are the sizes of tables; a register has {in_a_register}"
        raise index_out_of_range(bits, sizes, hint if chooses_text else None)


def _sizes_from_tables(instance: Instance) -> range:
    """Without a d, the run of `lcs` tries many lengths, and a size need only suit one of them."""
    if not instance.seeks_longest:
        return kinds.index_sizes(instance, Tiles)
    smallest = Tiles.sizes(instance.setting_for(min(instance.sizes)))[0]
    largest = Tiles.sizes(instance.setting_for(1))[-1]
    return range(smallest, largest + 1)


def indexed_for_a_run(
    instance: Instance, options: Options, *, chooses_text: bool, clamps: bool
) -> Search:
    """The search with its index, under the first value of --text with which it fits the budget.

    The sizes that the index of `lcs` can have depend on d. So if a run tries many lengths, each
    search `clamps` the options' size to the nearest that it can have.
    """
    instance.require_circuit()
    texts = _texts_to_try(instance, options) if chooses_text else [options.text]
    choices = (replace(options, text=text) for text in texts)
    return next(those_that_fit(choices, partial(_with_index, instance, clamps=clamps)))


def _texts_to_try(instance: Instance, options: Options) -> list[str]:
    """For `lcs` a register is quicker to simulate, but it has only one size of index."""
    if not instance.kind.has_offsets:
        return ["table", "register"]
    if options.index_bits is None:
        return ["register", "table"]
    if options.index_bits in (AUTO, *kinds.index_sizes(instance, Offsets)):
        return ["table", "register"]
    return ["table"]


def _with_index(instance: Instance, options: Options, *, clamps: bool) -> Search:
    if clamps and isinstance(options.index_bits, int) and options.index_kind(instance) is Tiles:
        sizes = kinds.index_sizes(instance, Tiles)
        options = replace(options, index_bits=min(max(options.index_bits, sizes[0]), sizes[-1]))
    options.require_for(instance)
    bits = index_bits_for(instance, options)
    if options.max_qubits is not None:
        choose(instance, options, index_bits=bits)  # It raises if none fits.
    index = options.interface(instance, index_bits=bits).index
    assert index is not None
    return Search(instance, index)
