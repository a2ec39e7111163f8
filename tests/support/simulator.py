"""A simulator of the tests' own, which shares no code with fsmc's."""

import re


def gate_lines(text):
    return [line for line in text.splitlines() if re.match(r"[a-z]+ \w+\[", line)]


def simulate(text, inputs):
    """Run `portable` text on a list of {register: value}. Bit i of a value is qubit i.

    Returns all the registers after each run, and under "sign", 1 if the state was negated.
    """
    everywhere = (1 << len(inputs)) - 1
    sizes = {name: int(size) for size, name in re.findall(r"qubit\[(\d+)\] (\w+);", text)}
    bit = {f"{name}[{k}]": 0 for name, size in sizes.items() for k in range(size)}
    for name in inputs[0]:
        columns = zip(*(f"{each[name]:0{sizes[name]}b}" for each in reversed(inputs)), strict=True)
        for k, column in enumerate(reversed(list(columns))):
            bit[f"{name}[{k}]"] = int("".join(column), 2)
    bit["sign[0]"], sizes["sign"] = 0, 1
    # A measurement whose outcome decides on an X of the same qubit is a reset.
    text = re.sub(r"m\[0\] = measure (\S+);\nif \(m == 1\) x \1;", r"reset \1;", text)
    for line in gate_lines(text):
        gate, operands = line[:-1].split(" ", 1)
        on = operands.split(", ")
        active = everywhere
        while gate.startswith("c"):
            active, gate = active & bit[on.pop(0)], gate[1:]
        if gate == "swap":
            active &= bit[on[0]] ^ bit[on[1]]
        elif gate == "reset":
            active = bit[on[0]]
        elif gate == "z":
            active, on = active & bit[on[0]], ["sign[0]"]
        else:
            assert gate == "x"
        for qubit in on:
            bit[qubit] ^= active
    values = {}
    for name, size in sizes.items():
        rows = [f"{bit[f'{name}[{k}]']:0{len(inputs)}b}"[::-1] for k in reversed(range(size))]
        values[name] = [int("".join(digits), 2) for digits in zip(*rows, strict=True)]
    return [dict(zip(values, row, strict=True)) for row in zip(*values.values(), strict=True)]


def pack(codes, width):
    return sum(code << (k * width) for k, code in enumerate(codes))
