"""`fsmc.run`: hands an instance and a simulated device to its procedure."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from fsmc.api.circuit import compile, pieces, width
from fsmc.api.options import CHOICES
from fsmc.errors import FsmError, require_choice
from fsmc.problem.instance import Instance
from fsmc.record import Entry, Record

if TYPE_CHECKING:
    from fsmc.algorithms.device import Device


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
    seed: int = 0,
    best: bool = False,
    all: bool = False,
) -> Result:
    """Answer an instance by sampling its circuits, on the simulator.

    A search varies its rounds until a shot hits. With no `d`, it finds the longest window. It
    misses one with a probability under 10^-6, and never reports one that is not there.

    Args:
        optimize, form, gates, target, max_gates, uncompute: as for `compile`.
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
    options = {"optimize": optimize, "gates": gates, "uncompute": uncompute}
    device = device_for(seed, target, max_gates=max_gates, **options)
    hits = solve(device, instance, best, all)
    cost = device.shots_taken, device.rounds, device.qubits
    if not hits:
        return Result(False, 0, None, None, *cost)
    length, x_start, y_start, differences, strand = hits[0]
    entries = [Entry(hit._asdict()) for hit in hits]
    return Result(True, length, x_start, y_start, *cost, differences, strand, entries)


def device_for(seed: int = 0, target: str = "compact", **options: Any) -> "Device":
    """`options` are those of `compile`."""
    from fsmc.algorithms.device import Device

    # The gates are the same in every target, and these two write a round only once.
    target = "braket" if target == "braket" else "compact"

    def compiler(instance: Instance, form: str, rounds: int | None) -> tuple[int, Iterable[str]]:
        circuit = compile(instance, form=form, target=target, rounds=rounds, **options)
        return width(circuit), pieces(circuit, "reading gates")

    return Device(compiler, seed)
