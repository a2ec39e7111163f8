"""`fsmc.run`: hands an instance and a simulated device to its procedure."""

from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

from fsmc.api.circuit import compile, extent, limited, pieces
from fsmc.api.options import CHOICES, require_text
from fsmc.errors import FsmError, require_choice
from fsmc.problem.instance import Instance
from fsmc.record import Entry, Record

if TYPE_CHECKING:
    from fsmc.algorithms.device import Device


# A table with fewer gates than this is quick to simulate, whatever a register would be.
FEW_GATES = 2_000_000


@dataclass(frozen=True, eq=False)
class Result(Record):
    """The result of `fsmc.run`, with the keys of `fsmc run --json`.

    Attributes:
        answer: whether anything was found.
        length: that of the window found, or 0.
        x_start, y_start: where it starts, from 0, or None. `y_start` is for "lcs".
        shots: how many circuits were sampled.
        rounds: the Grover rounds in them all.
        qubits: the width of the widest.
        differences: the fewest mismatches or edits at the hit, or the distance, or None.
        strand: "+" or "-", or None.
        hits: the five keys of a window, for each one found. Those above describe the first.
    """

    answer: bool
    length: int
    x_start: int | None
    y_start: int | None
    shots: int
    rounds: int
    qubits: int
    differences: int | None = None
    strand: str | None = None
    hits: list[Entry] = field(default_factory=list)


def run(
    instance: Instance,
    optimize: str = "toffoli",
    form: str = "circuit",
    gates: str = "toffoli",
    target: str = "portable",
    max_gates: int | None = None,
    *,
    uncompute: str = "unitary",
    text: str | None = None,
    seed: int = 0,
    best: bool = False,
    all: bool = False,
) -> Result:
    """Answer an instance by sampling its circuits, on the simulator.

    A search varies its rounds until a shot hits. With no `d`, it finds the longest window. It
    misses one with a probability under 10^-6, and never reports one that is not there.

    Args:
        optimize, form, gates, target, max_gates, uncompute: as for `compile`.
        text: "register" or "table". By default a table, wherever that applies.
        seed: chooses the rounds and the outcomes.
        best: find a hit with the fewest differences.
        all: find a window for every marked value; with `best`, for those with the fewest.

    Raises:
        FsmError: for an open input, an oracle form, or a size that would exhaust memory.
    """
    from fsmc.algorithms.procedures import solve

    if not isinstance(instance, Instance):
        raise FsmError(f"run takes an Instance, not {type(instance).__name__}")
    if instance.is_open:
        hint = "give the strings and d values; fsmc check tries a circuit with open inputs"
        raise FsmError("a run needs something to run on, so no input may be open", hint)
    if form != "circuit":
        raise FsmError(f"a run samples whole circuits, not the {form} form", "leave out --form")
    if not isinstance(seed, int) or seed < 0:
        raise FsmError("the seed must be a whole number, 0 or more")
    require_choice("value for target:", target, CHOICES["target"])
    if text is not None:
        require_text(instance, text)
    options = {"optimize": optimize, "gates": gates, "uncompute": uncompute}
    device = device_for(seed, target, text, max_gates, **options)
    hits = solve(device, instance, best, all)
    cost = device.shots_taken, device.rounds, device.qubits
    if not hits:
        return Result(False, 0, None, None, *cost)
    length, x_start, y_start, differences, strand = hits[0]
    entries = [Entry(hit._asdict()) for hit in hits]
    return Result(True, length, x_start, y_start, *cost, differences, strand, entries)


def device_for(
    seed: int = 0,
    target: str = "compact",
    text: str | None = None,
    max_gates: int | None = None,
    **options: Any,
) -> "Device":
    """`options` are those of `compile`."""
    from fsmc.algorithms.device import Compiled, Device
    from fsmc.simulator.pages import PAGE

    # The gates are the same in every target, and these two write a round only once.
    options["target"] = "braket" if target == "braket" else "compact"

    def compiled(instance: Instance, **more: Any) -> Compiled:
        circuit = compile(instance, **options, **more)
        # The limit holds only for the circuit that is read, and after the check of memory.
        return Compiled(
            *extent(circuit), lambda: pieces(limited(circuit, max_gates), "reading gates")
        )

    def compiler(instance: Instance, form: str, rounds: int | None) -> Compiled:
        held = partial(compiled, instance, form=form, rounds=rounds)
        if text == "register" or not instance.may_be_a_table:
            return held()
        table = held(text="table")
        if text or table.gates < FEW_GATES:
            return table
        # Each row repeats a window, so with a very long one the table has far more gates. Those
        # on a register run once for each page of the index.
        register, pages = held(), max(1, 2**instance.index_bits // PAGE)
        return table if table.gates < 2 * pages * register.gates else register

    return Device(compiler, seed)
