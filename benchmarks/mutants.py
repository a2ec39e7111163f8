"""Small faults planted in a QASM file, for trying the checker."""

import random
import re
from collections.abc import Iterator

KINDS = ("drop", "add", "rewire")


def mutants(text: str, count: int, seed: int) -> Iterator[str]:
    """Copies of a `portable` file, each with one gate dropped, added or rewired."""
    rng = random.Random(seed)
    lines = text.splitlines()
    gates = [k for k, line in enumerate(lines) if re.match(r"[a-z]+ \w+\[", line)]
    sizes = re.findall(r"qubit\[(\d+)\] (\w+);", text)
    qubits = [f"{name}[{k}]" for size, name in sizes for k in range(int(size))]
    for number in range(count):
        at = rng.choice(gates)
        name, operands = lines[at][:-1].split(" ", 1)
        replacement = []
        if KINDS[number % 3] == "add":
            name, arity = rng.choice([("x", 1), ("z", 1), ("cx", 2), ("swap", 2), ("ccx", 3)])
            replacement = [f"{name} {', '.join(rng.sample(qubits, arity))};", lines[at]]
        elif KINDS[number % 3] == "rewire":
            wires = operands.split(", ")
            wires[rng.randrange(len(wires))] = rng.choice([q for q in qubits if q not in wires])
            replacement = [f"{name} {', '.join(wires)};"]
        yield "\n".join([*lines[:at], *replacement, *lines[at + 1 :]])
