"""The table of the paper's Figure 2, read from the simulated text of the paper's circuit."""

from collections.abc import Iterator

from fsmc.api.circuit import compile, pieces
from fsmc.checker.engines.bits import parallel_logic
from fsmc.checker.engines.logic import run
from fsmc.errors import FsmError, printable
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.reader.lines import read
from fsmc.strategies.paper import d_name, lambda_name


def trace(instance: Instance, max_gates: int | None = None) -> Iterator[str]:
    x, y, d = instance.x, instance.y, instance.d
    if not (isinstance(x, str) and isinstance(y, str) and isinstance(d, int)):
        raise FsmError("a trace follows one run, so no input may be open", "give x, y and d values")
    netlist = read(pieces(compile(instance, max_gates=max_gates), "reading gates"), "the circuit")
    state = [0] * netlist.qubits
    task = Task("simulating", netlist.gates)
    run(netlist, parallel_logic(1), state, False, task.advance)

    def vector(name: str) -> list[int]:
        return [state[qubit] for qubit in netlist.registers[name]]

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
