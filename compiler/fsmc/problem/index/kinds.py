"""Which kind of index a search has, and which of its strings a circuit can look up."""

from fsmc.problem.index.base import Index
from fsmc.problem.index.blocks import Blocks
from fsmc.problem.index.comb import Comb
from fsmc.problem.index.offsets import Offsets
from fsmc.problem.index.tiles import Tiles
from fsmc.problem.instance import Instance
from fsmc.problem.keys import MATCHING_KEYS
from fsmc.problem.values import Input
from fsmc.problem.windows import bits_to_address


def index_kind(
    instance: Instance, *, text_is_table: bool = False, pattern_is_table: bool = False
) -> type[Index]:
    if pattern_is_table:
        return Comb
    if instance.kind.has_offsets:
        return Tiles if text_is_table else Offsets
    return Blocks


def index_sizes(instance: Instance, kind: type[Index]) -> range:
    # Only the sizes of tables depend on d, which a run may have left out.
    return kind.sizes(instance.setting_for(1) if instance.seeks_longest else instance.setting)


def default_index_bits(instance: Instance) -> int:
    """The size at which the index has a value for each position of the longer string."""
    return bits_to_address(instance.n)


def may_use_table(instance: Instance) -> bool:
    """Whether a circuit can look x up in a table, and for `lcs`, y as well."""
    looked_up = (instance.x, instance.y) if instance.kind.has_offsets else (instance.x,)
    return instance.is_search and all(isinstance(string, str) for string in looked_up)


def obstacle_to_a_pattern_table(instance: Instance) -> str | None:
    """Why no circuit can look the pattern up in a table, or None if one can."""
    if not instance.kind.has_pattern:
        return f"only find has a pattern, and the problem is {instance.problem}"
    for key in ("x", "y"):
        if isinstance(getattr(instance, key), Input):
            return f"it needs both strings to be given, and {key} is a quantum input"
    for key in MATCHING_KEYS:
        if getattr(instance, key) not in (None, 0, "forward"):
            return f"it is for an exact match on one strand, and the instance has '{key}'"
    if instance.y_length < 2:
        return "it needs a pattern of two symbols or more"
    return None
