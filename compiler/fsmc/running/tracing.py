"""What a circuit does on its way, read from the simulation of its text.

For a fixed problem that is the table of the paper's Figure 2. For a search it is the probability of
a hit after each number of Grover iterations.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import accumulate

from fsmc.errors import FsmError
from fsmc.options import Options
from fsmc.pipeline.compilation import Compilation
from fsmc.problem.instance import Instance
from fsmc.problem.schedule import Schedule
from fsmc.progress import Task
from fsmc.reader.lines import read
from fsmc.running.device import Device, Search
from fsmc.running.devices import device_for
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import run_on_one_input
from fsmc.strategies.matchers.paper import d_name, lambda_name
from fsmc.wording import counted, printable

BAR_WIDTH = 40
MOST_BARS = 32
MOST_ROUNDS = 100_000


def trace(
    instance: Instance,
    *,
    max_gates: int | None,
    rounds: int | None,
    marked: int | None,
    text: str | None,
    pattern: str,
    index_bits: int | str | None,
) -> Iterator[str]:
    """By default, `text` is whichever is quicker to simulate."""
    if instance.has_inputs:
        raise FsmError(
            "a trace needs given values, and this instance has a quantum input",
            "write a value in place of each input, and leave out starts",
        )
    options = Options(
        optimize="toffoli",
        text=text or "register",
        pattern=pattern,
        rounds=rounds,
        marked=marked,
        index_bits=index_bits,
    )
    if instance.is_search:
        device = device_for(options, max_gates=max_gates, chooses_text=text is None)
        search = device.indexed(instance)
        schedule = options.interface(instance, index_bits=search.index.bits).schedule
        assert schedule is not None
        return _chart(device, search, schedule)
    options.require_for(instance)
    if not instance.rule.is_exact or instance.kind.whole_strings:
        message = "a trace shows the paper's vectors, which only an exact fpm, ffm or sfsc has"
        hint = "fsmc run shows where the strings differ, and fsmc draw shows the circuit"
        raise FsmError(message, hint)
    return _vectors(instance, max_gates)


def _chart(device: Device, search: Search, schedule: Schedule) -> Iterator[str]:
    rounds = schedule.rounds
    if rounds > MOST_ROUNDS:
        raise FsmError(f"a trace follows at most {MOST_ROUNDS:,} rounds", "give fewer --rounds")
    probabilities = device.hits_by_round(search, None if schedule.stops else rounds)
    counts = range(rounds + 1)
    stretch_ends = list(accumulate(schedule.stretches)) if schedule.stops else []
    best = max(counts, key=lambda count: round(probabilities[count], 9))
    spacing = max(1, math.ceil(rounds / MOST_BARS))
    yield "rounds  probability of a hit"
    for count in sorted({*counts[::spacing], *stretch_ends, best, rounds}):
        bar = "#" * round(BAR_WIDTH * probabilities[count])
        end = f"end of stretch {stretch_ends.index(count) + 1}" if count in stretch_ends else ""
        yield f"{count:6}  {probabilities[count]:.4f}  {bar:{BAR_WIDTH}}  {end}".rstrip()
    if probabilities[best] == 0:
        yield "Nothing is marked."
    elif schedule.stops:
        yield f"After all {counted(rounds, 'round')}: {probabilities[-1]:.6f}"
    else:
        yield f"Highest after {counted(best, 'round')}: {probabilities[best]:.6f}"


def _vectors(instance: Instance, max_gates: int | None) -> Iterator[str]:
    gates = read(
        Compilation.of(instance, Options(), max_gates).text(activity="reading gates"), "the circuit"
    )
    task = Task("simulating", len(gates))
    state = run_on_one_input(Netlist(gates), Outcomes.all_ones(), advance=task.advance)

    def vector(register: str) -> list[int]:
        return [state[qubit] for qubit in gates.registers[register]]

    yield "Input"
    yield _row("x", map(printable, str(instance.x)))
    yield _row("y", map(printable, str(instance.y)))
    yield _row("D^-1", vector(d_name(-1)))
    for i, bit in enumerate(vector("len_d")):
        yield f"Step {i}: bit {i} of d is {'set' if bit else 'clear'}"
        # As in the paper's figure, the windows that would pass the end are left out.
        yield _row(f"λ^{i}", vector(lambda_name(i))[: instance.n - 2**i + 1])
        yield _row(f"D^{i}", vector(d_name(i)))
    ends = vector(d_name(instance.d_bits - 1))
    starts = [str(end - instance.windows.length) for end, bit in enumerate(ends) if bit]
    yield f"Matching positions: {', '.join(starts) or 'none'}"
    yield f"Answer: {'true' if vector('result')[0] else 'false'}"


def _row(label: str, cells: Iterable[object]) -> str:
    return f"  {label:<4} = [ {' '.join(map(str, cells))} ]"
