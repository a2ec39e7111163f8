"""Puts gates back in an order in which those of each Toffoli stand together.

A toolchain may write independent gates in any order, and then many Toffolis are open at once.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator

from fsmc.reader.gates import MEASURE, Gate


def untangled(
    gates: list[Gate], first_bit: int, superposed_with: Callable[[int], list[int]]
) -> Iterator[Gate]:
    """The gates in a new order, which keeps the order on every wire and so the circuit's meaning.

    After each gate, `superposed_with` says which qubits of its block are in a superposition. The
    next gate on those is then the goal, and comes as soon as the gates that it must wait for have.
    """
    wires = [_wires_of(gate, first_bit) for gate in gates]
    queues: dict[int, deque[int]] = defaultdict(deque)
    for number, its_wires in enumerate(wires):
        for wire in its_wires:
            queues[wire].append(number)
    is_done = [False] * len(gates)
    goals = list(reversed(range(len(gates))))
    while goals:
        number = goals.pop()
        if is_done[number]:
            continue
        earliest = min((queues[wire][0] for wire in wires[number]), default=number)
        if earliest != number:
            goals += [number, earliest]
            continue
        for wire in wires[number]:
            queues[wire].popleft()
        is_done[number] = True
        yield gates[number]
        superposed = superposed_with(wires[number][-1]) if wires[number] else []
        if following := [queues[qubit][0] for qubit in superposed if queues[qubit]]:
            goals.append(min(following))


def _wires_of(gate: Gate, first_bit: int) -> list[int]:
    kind, qubits, controls, conditions, _ = gate
    wires = [first_bit + bit for bit, _ in conditions] + [qubit for qubit, _ in controls]
    return wires + ([first_bit + qubits[0], qubits[1]] if kind == MEASURE else [*qubits])
