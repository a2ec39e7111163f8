"""The interfaces that a file could be meant to have.

A file's register names say whether it has a control, whether its text is a table, and how large its
index is. But the arguments of a gate definition may have any names, and then only its behaviour
tells.
"""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from fsmc.problem.forms import Form
from fsmc.problem.index.base import Index
from fsmc.problem.instance import Instance


class Stated(NamedTuple):
    """What the user has said about the interface. None leaves it to the file.

    The index is a guess if fsmc chose its size, which another release may have done otherwise. A
    definition `holds_d` if it takes the paper's register for a given d.
    """

    controlled: bool | None = None
    is_table: bool | None = None
    index_bits: int | None = None
    index_is_a_guess: bool = False
    holds_d: bool = False
    pattern_is_table: bool | None = None

    def flags(self) -> str:
        """The command's flags that say the same."""
        flags = []
        if self.pattern_is_table:
            flags.append("--pattern table")
        elif self.is_table:
            flags.append("--text table")
        if self.index_bits is not None:
            flags.append(f"--index-bits {self.index_bits}")
        if self.controlled:
            flags.append("--controlled")
        return " ".join(flags)


NOTHING_STATED = Stated()


def other_readings(stated: Stated, instance: Instance, form: Form) -> Iterator[Stated]:
    """The other interfaces that a definition with unfamiliar argument names could have."""
    controls = [stated.controlled]
    if stated.controlled is None and not form.measures:
        controls.append(True)
    tables = [(stated.is_table, stated.pattern_is_table)]
    if stated.is_table is None and instance.may_use_table:
        tables.append((True, None))
    if stated.pattern_is_table is None and not instance.obstacle_to_a_pattern_table:
        tables.append((True, True))
    may_hold_d = instance.kind.cuts_the_longer_string and not instance.d_is_input
    lengths = [False, True] if may_hold_d else [False]
    for controlled, (text, pattern), holds_d in itertools.product(controls, tables, lengths):
        kind = instance.index_kind(text_is_table=bool(text), pattern_is_table=bool(pattern))
        for index_bits in _index_sizes(stated, instance, kind):
            reading = Stated(
                controlled=controlled,
                is_table=text,
                index_bits=index_bits,
                holds_d=holds_d,
                pattern_is_table=pattern,
            )
            if reading != stated:
                yield reading


def _index_sizes(stated: Stated, instance: Instance, kind: type[Index]) -> list[int | None]:
    is_known = stated.index_bits is not None and not stated.index_is_a_guess
    if is_known or not instance.is_search:
        return [stated.index_bits]
    if kind.looks_up_y:
        return [*instance.index_sizes(kind)]
    *smaller, _ = instance.index_sizes(kind)
    return [None, *smaller]
