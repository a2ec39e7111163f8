"""`fsmc.run`: hands an instance and a simulated device to the procedure for its problem."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING

from fsmc.errors import FsmError, whole_number
from fsmc.json_objects import Entry, JsonObject
from fsmc.options import (
    Options,
    form_named,
    gate_limit_or_default,
    require_table,
)
from fsmc.problem.instance import Instance
from fsmc.selection.budget import TooFewQubits, hint_for

if TYPE_CHECKING:
    from fsmc.running.device import Device
    from fsmc.running.hits import Hit


@dataclass(frozen=True, eq=False, repr=False)
class Result(JsonObject):
    """The result of `fsmc.run`, with the keys of `fsmc run --json`. It is true if its answer is.

    Attributes:
        answer: whether anything was found.
        length: that of the window found, or 0.
        x_start, y_start: where it starts, counted from 0, or None. `y_start` is for "lcs".
        shots: how many times a circuit was sampled.
        rounds: the Grover iterations in all those shots.
        qubits: the width of the widest circuit.
        differences: the fewest mismatches or edits at the hit, or the distance, or None.
        strand: "+" or "-", or None.
        hits: the keys of a window, for each start that was found. The other keys describe the
            first.
        sites: the same keys, but once for each place.
        record, record_start: the record that x was read from, and where in it the window starts,
            counted from 0. Both are None if x is from no record.
        record_strand: the strand of that record on which the pattern lies, "+" or "-"; or None. It
            is the opposite of `strand` if x is the record's reverse complement.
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
    sites: list[Entry] = field(default_factory=list)
    record: str | None = None
    record_start: int | None = None
    record_strand: str | None = None

    def __bool__(self) -> bool:
        return self.answer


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
    max_qubits: int | None = None,
    index_bits: int | str | None = None,
    on_note: Callable[[str], None] | None = None,
) -> Result:
    """Answer an instance by sampling its circuits on a simulator.

    A search varies its number of Grover iterations until a shot hits. With no `d`, it finds the
    longest window. It misses a window with a probability under 10^-6, and never reports one that
    is not there.

        >>> result = fsmc.run(fsmc.Instance("find", "hello world", "o"), all=True)
        >>> [hit.x_start for hit in result.hits]
        [4, 7]

    Args:
        optimize, form, gates, target, max_gates, uncompute, max_qubits, index_bits:
            as for `compile`.
        text: "register" or "table". By default it is whichever is quicker to simulate.
        seed: chooses the numbers of iterations and the outcomes.
        best: find a hit with the fewest differences.
        all: find every hit, up to a million; with `best`, every one with the fewest.
        on_note: it is called at the start, with a warning, if the run may be refused later.

    Raises:
        FsmError: for a quantum input, an oracle form, or a size that would exhaust the memory.
    """
    # These import NumPy and the OpenQASM parser, which compiling does without.
    from fsmc.running.devices import device_for
    from fsmc.running.forecast import warning
    from fsmc.running.indexing import only_a_register_has_the_size, require_a_size
    from fsmc.running.procedures import solve
    from fsmc.running.rehearsal import refusal_of_a_run

    if not isinstance(instance, Instance):
        raise FsmError(f"run takes an Instance, not {type(instance).__name__}")
    if instance.has_inputs:
        hint = "write a value in place of each input; fsmc check can try a circuit that has them"
        raise FsmError("a run needs given values, and this instance has a quantum input", hint)
    if not form_named(form).measures:
        raise FsmError(f"a run samples whole circuits, not the {form} form", "leave out --form")
    options = Options(
        optimize=optimize,
        gates=gates,
        target=target,
        uncompute=uncompute,
        max_qubits=max_qubits,
        index_bits=index_bits,
        text="register" if text is None else text,
        marked=1 if instance.is_search else None,  # Its shots are of plain Grover.
    )
    if options.uses_table:
        require_table(instance)
    chooses_text = text is None and not only_a_register_has_the_size(instance, options)
    require_a_size(instance, options, chooses_text=chooses_text)

    def device_within(budget: int | None) -> "Device":
        return device_for(
            replace(options, max_qubits=budget),
            seed=whole_number("the seed", seed, allow_bool=True),
            max_gates=gate_limit_or_default(max_gates),
            chooses_text=chooses_text,
            clamps_index=instance.seeks_longest,
        )

    run_on = partial(solve, instance=instance, best=best, every=all)
    device = device_within(options.max_qubits)
    if on_note and (note := warning(device, instance)):
        on_note(note)
    try:
        found = run_on(device)
    except TooFewQubits as too_few:
        hint = hint_for(options, may_add_a_table=False)
        refusal = refusal_of_a_run(too_few, device_within=device_within, run_on=run_on, hint=hint)
        raise refusal from None
    hits = [_entry(hit, instance) for hit in found.hits]
    first = hits[0] if hits else {"length": 0, "x_start": None, "y_start": None}
    return Result(
        answer=bool(hits),
        shots=device.shots_taken,
        rounds=device.iterations_made,
        qubits=device.most_qubits,
        hits=hits,
        sites=[_entry(site, instance) for site in found.sites],
        **first,
    )


def _entry(hit: "Hit", instance: Instance) -> Entry:
    entry = Entry(hit._asdict(), record=None, record_start=None, record_strand=None)
    origin = instance.origins.get("x")
    if origin is not None and origin.record is not None:
        entry["record"] = origin.record
        entry["record_start"] = origin.positions(hit.x_start, hit.length).start
        is_on_the_other_strand = origin.reverse_complemented != (hit.strand == "-")
        entry["record_strand"] = "-" if is_on_the_other_strand else "+"
    return entry
