"""How a circuit presents an instance to its user. The compiler and the checker both read this."""

from collections.abc import Mapping, Sized
from dataclasses import dataclass, replace

from fsmc.errors import FsmError
from fsmc.problem.definition import Comparison
from fsmc.problem.forms import Form
from fsmc.problem.index import kinds
from fsmc.problem.index.base import Index
from fsmc.problem.index.blocks import Blocks
from fsmc.problem.instance import Instance
from fsmc.problem.schedule import Schedule, for_any_number, plain, plain_for


@dataclass(frozen=True)
class Interface:
    """With its instance, it fixes a circuit's interface registers and what is promised of them.

    It is made from options by `Options.interface`, or from a file by `of_registers`.

    Attributes:
        looks_up_x: the circuit reads x from a table, and so has no `str_x`.
        index: what the values of a search's index stand for. None for the other problems.
        schedule: the rounds of a whole search. None for any other circuit.
        may_be_plain: a file may also be plain Grover for one marked value, as no option has said.
    """

    form: Form
    controlled: bool = False
    looks_up_x: bool = False
    index: Index | None = None
    schedule: Schedule | None = None
    may_be_plain: bool = False

    @classmethod
    def of(
        cls,
        instance: Instance,
        form: Form,
        *,
        controlled: bool = False,
        text_is_table: bool = False,
        pattern_is_table: bool = False,
        index_bits: int | None = None,
        rounds: int | None = None,
        marked: int | None = None,
    ) -> "Interface":
        """The arguments must suit the instance. Those that are None get their defaults."""
        if not instance.is_search:
            return cls(form, controlled)
        kind = kinds.index_kind(
            instance, text_is_table=text_is_table, pattern_is_table=pattern_is_table
        )
        bits = index_bits or kinds.default_index_bits(instance)
        index = kind(instance.kind, instance.setting, bits)
        schedule = _schedule(index.values, rounds, marked) if form is Form.CIRCUIT else None
        return cls(form, controlled, looks_up_x=text_is_table, index=index, schedule=schedule)

    @classmethod
    def of_registers(
        cls,
        instance: Instance,
        form: Form,
        registers: Mapping[str, object],
        *,
        name: str,
        controlled: bool | None = None,
        rounds: int | None = None,
        marked: int | None = None,
    ) -> "Interface":
        """That of the file `name`, which has the qubits of each of its `registers`.

        A search looks up the strings that have no register. Unless the user has said whether it is
        `controlled`, a register `control` tells.
        """
        index = registers.get("index") if instance.is_search else None
        bits = len(index) if isinstance(index, Sized) else None
        text_is_table = (
            bits is not None and "str_x" not in registers and kinds.may_use_table(instance)
        )
        pattern_is_table = (
            text_is_table
            and "str_y" not in registers
            and not kinds.obstacle_to_a_pattern_table(instance)
        )
        if bits is not None:
            kind = kinds.index_kind(
                instance, text_is_table=text_is_table, pattern_is_table=pattern_is_table
            )
            sizes = kinds.index_sizes(instance, kind)
            if bits not in sizes:
                wanted = f"{sizes[0]} to {sizes[-1]}" if len(sizes) > 1 else sizes[0]
                message = f"{name} has a register 'index' of {bits} qubits, not {wanted}"
                raise FsmError(message, "is the file for another instance?")
        if controlled is None:
            controlled = "control" in registers and not form.measures
        interface = cls.of(
            instance,
            form,
            controlled=controlled,
            text_is_table=text_is_table,
            pattern_is_table=pattern_is_table,
            index_bits=bits,
            rounds=rounds,
            marked=marked,
        )
        is_unsaid = interface.is_whole_search and rounds is None and marked is None
        return replace(interface, may_be_plain=is_unsaid)

    @property
    def looks_up_y(self) -> bool:
        return self.index is not None and self.index.looks_up_y

    @property
    def index_bits(self) -> int:
        """0 if it is no search."""
        return self.index.bits if self.index else 0

    @property
    def index_values(self) -> int:
        return 1 << self.index_bits

    @property
    def has_several_starts(self) -> bool:
        return self.index is not None and self.index.has_several_starts

    @property
    def blocks(self) -> Blocks:
        """The index, for code that serves only this kind."""
        assert isinstance(self.index, Blocks)
        return self.index

    @property
    def is_whole_search(self) -> bool:
        return self.index is not None and self.form is Form.CIRCUIT

    @property
    def rounds(self) -> int | None:
        return self.schedule.rounds if self.schedule else None

    @property
    def schedules(self) -> list[Schedule]:
        """Those that a whole search may follow."""
        assert self.schedule is not None
        if self.may_be_plain:
            return [self.schedule, plain_for(marked=1, values=self.index_values)]
        return [self.schedule]

    def comparisons(self, instance: Instance, d: int, value: int = 0) -> list[Comparison]:
        """What is compared for one length of the window, and one value of `index` or `pos_j`."""
        if self.index:
            return self.index.comparisons(value)
        return instance.comparisons_at(d, value if instance.j_is_input else instance.start)


def _schedule(values: int, rounds: int | None, marked: int | None) -> Schedule:
    if rounds is not None:
        return plain(rounds)
    if marked is None:
        return for_any_number(values)
    if marked > values:
        message = f"--marked {marked} is out of range: the index has only {values:,} values"
        raise FsmError(message, "it counts the marked values of the index; leave it out if unsure")
    return plain_for(marked=marked, values=values)
