"""What a circuit does on its way, read from its simulated text.

That is the table of the paper's Figure 2, or for a search, the chance of a hit after each round.
"""

from collections.abc import Iterator

from fsmc.api.circuit import compile, pieces
from fsmc.api.options import rounds_for
from fsmc.api.running import device_for
from fsmc.errors import FsmError, printable
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.reader.lines import read
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import one_run
from fsmc.strategies.paper import d_name, lambda_name

BAR, MOST_BARS = 40, 32
MOST_ROUNDS = 100_000


def trace(instance: Instance, max_gates: int | None, rounds: int | None) -> Iterator[str]:
    if instance.is_open:
        raise FsmError("a trace follows one run, so no input may be open", "give x, y and d values")
    instance.require_window()
    rounds = rounds_for(instance, "circuit", rounds)
    if rounds is None and (instance.allowed or instance.problem == "distance"):
        message = "a trace shows the paper's vectors, which only an exact fpm, ffm or sfsc has"
        raise FsmError(
            message, "fsmc run shows where the strings differ, and fsmc draw the circuit"
        )
    return _vectors(instance, max_gates) if rounds is None else _chart(instance, max_gates, rounds)


def _chart(instance: Instance, max_gates: int | None, rounds: int) -> Iterator[str]:
    if rounds > MOST_ROUNDS:
        raise FsmError(f"a trace follows at most {MOST_ROUNDS:,} rounds", "lower --rounds")
    search = device_for(optimize="toffoli", max_gates=max_gates).load(instance)
    chances = [float(search.distribution(count)[1::2].sum()) for count in range(rounds + 1)]
    best = max(range(rounds + 1), key=lambda count: round(chances[count], 9))
    every = -(-rounds // MOST_BARS) or 1
    yield "rounds  probability of a hit"
    for count in sorted({*range(0, rounds, every), best, rounds}):
        yield f"{count:6}  {chances[count]:.4f}  {'#' * round(BAR * chances[count])}".rstrip()
    if chances[best] > 0:
        yield f"Highest after {best} round{'s' * (best != 1)}: {chances[best]:.6f}"
    else:
        yield "Nothing is marked."


def _vectors(instance: Instance, max_gates: int | None) -> Iterator[str]:
    x, y, d = str(instance.x), str(instance.y), instance.window or 0
    gates = read(pieces(compile(instance, max_gates=max_gates), "reading gates"), "the circuit")
    state = one_run(Netlist(gates), Outcomes(0), (), Task("simulating", len(gates)).advance)

    def vector(name: str) -> list[int]:
        return [state[qubit] for qubit in gates.registers[name]]

    def row(label: str, cells: Iterator[str] | str) -> str:
        return f"  {label:<4} = [ {' '.join(cells)} ]"

    yield "Input"
    yield row("x", map(printable, x))
    yield row("y", map(printable, y))
    yield row("D^-1", map(str, vector(d_name(-1))))
    for i, bit in enumerate(vector("len_d")):
        yield f"Step {i}: bit {i} of d is {'set' if bit else 'clear'}"
        # As in the figure, without the windows that would pass the end.
        yield row(f"λ^{i}", map(str, vector(lambda_name(i))[: instance.n - 2**i + 1]))
        yield row(f"D^{i}", map(str, vector(d_name(i))))
    ends = vector(d_name(d.bit_length() - 1))
    positions = [str(end - d) for end, bit in enumerate(ends) if bit]
    yield f"Matching positions: {', '.join(positions) or 'none'}"
    yield f"Answer: {'true' if vector('result')[0] else 'false'}"
