"""Random programs of `fsmc.Program`, with a definition of each step on lists of bits."""

import random

import fsmc

OPERATORS = "match extension reversal rotation conjunction reverse_copy disjunction".split()  # noqa: SIM905
STEPS = [*OPERATORS, "not_", "cnot", "toffoli", "load"]


def sizes_of(step, *, n, shift=1, width=1, controlled=True):
    """The size of each operand."""
    control = {"control": 1} if controlled else {}
    return {
        "match": {"x": n * width, "y": n * width, "out": n},
        "extension": {"source": n + shift, "out": n},
        "rotation": control | {"target": n},
        "conjunction": control | {"a": n, "b": n, "out": n},
        "reverse_copy": {"control": 1, "source": n, "out": n},
        "disjunction": {"source": n, "out": 1},
        "cnot": {"source": n, "out": n},
        "toffoli": {"a": n, "b": n, "out": n},
    }.get(step, {"target": n})


def alone(step, *, shift=1, **sizes):
    program = fsmc.Program()
    operands = {
        role: program.register({"x": "str_x", "y": "str_y"}.get(role, role), size)
        for role, size in sizes_of(step, shift=shift, **sizes).items()
    }
    getattr(program, step)(
        **operands, **({"shift": shift} if step in ("extension", "rotation") else {})
    )
    return program


def meaning(step, v, *, shift=0, bits=""):
    """The new bits of `out` or `target`, from the bits `v` of each operand."""
    [control] = v.get("control", [1])
    old = v.get("out") or v["target"]
    n = len(old)
    if step == "reversal":
        return old[::-1]
    if step == "rotation":
        return [old[(j - shift * control) % n] for j in range(n)]
    w = len(v.get("x", old)) // n
    toggle = {
        "match": lambda j: v["x"][j * w : j * w + w] == v["y"][j * w : j * w + w],
        "extension": lambda j: v["source"][j] and v["source"][j + shift],
        "conjunction": lambda j: control and v["a"][j] and v["b"][j],
        "reverse_copy": lambda j: not control and v["source"][j],
        "disjunction": lambda j: any(v["source"]),
        "not_": lambda j: 1,
        "cnot": lambda j: v["source"][j],
        "toffoli": lambda j: v["a"][j] and v["b"][j],
        "load": lambda j: bits[j] == "1",
    }[step]
    return [bit ^ int(toggle(j)) for j, bit in enumerate(old)]


class RandomProgram:
    """`program`, and the same as `calls`: a step, the qubits of its operands, and its numbers."""

    def __init__(self, seed, *, largest=24, registers=4, steps=8):
        self.rng = rng = random.Random(seed)
        self.program = fsmc.Program()
        self.sizes = {name: rng.randint(largest // 2, largest) for name in "abqe"[:registers]}
        self.registers = {name: self.program.register(name, n) for name, n in self.sizes.items()}
        self.largest = largest
        self.calls = []
        self._add(steps)

    def _add(self, steps):
        for _ in range(steps):
            if steps > 2 and self.rng.random() < 0.15:
                start = len(self.calls)
                with self.program.record() as recorded:
                    self._add(steps // 2)
                calls = self.calls[start:]
                self._add(1)
                self.program.inverse(recorded)
                self.calls += [
                    (
                        step,
                        places,
                        numbers | ({"shift": -numbers["shift"]} if step == "rotation" else {}),
                    )
                    for step, places, numbers in reversed(calls)
                ]
            else:
                while not self._try_a_step():
                    pass

    def _try_a_step(self):
        rng = self.rng
        step = rng.choice(STEPS)
        n = rng.randint(1, self.largest * 2 // 3)
        shift = rng.randint(1, 5) if step == "extension" else rng.randint(-n, 2 * n)
        sizes = sizes_of(
            step, n=n, shift=shift, width=rng.randint(1, 4), controlled=rng.random() < 0.6
        )
        places, operands = {}, {}
        for role, size in sizes.items():
            name = rng.choice(list(self.sizes))
            first = slice(rng.randrange(self.sizes[name]), None, rng.choice([1, 1, -1, 2, -3]))
            places[role] = [(name, k) for k in range(self.sizes[name])[first][:size]]
            operands[role] = self.registers[name][first][:size]
        if len({place for each in places.values() for place in each}) < sum(sizes.values()):
            return False
        numbers = {"shift": shift} if step in ("extension", "rotation") else {}
        if step == "load":
            numbers = {"bits": "".join(rng.choices("01", k=n))}
        getattr(self.program, step)(**operands, **numbers)
        self.calls.append((step, places, numbers))
        return True

    def values(self):
        return {name: self.rng.getrandbits(size) for name, size in self.sizes.items()}

    def expected(self, values):
        bit = {(name, k): values[name] >> k & 1 for name, n in self.sizes.items() for k in range(n)}
        for step, places, numbers in self.calls:
            before = {role: [bit[place] for place in each] for role, each in places.items()}
            changed = places.get("out") or places["target"]
            bit.update(zip(changed, meaning(step, before, **numbers), strict=True))
        return {name: sum(bit[name, k] << k for k in range(n)) for name, n in self.sizes.items()}
