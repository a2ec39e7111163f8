"""A simulator and a definition of the tests' own, which share no code with fsmc's."""

import os
import re
from pathlib import Path

import pytest

from fsmc import Input, Instance, parse

ROOT = Path(__file__).parents[1]
PAPER = ROOT / "examples" / "paper.fsm"
# The real sequences are not in the repository. docs/searches.md says where they come from.
SEQUENCES = Path(os.environ.get("FSMC_SEQUENCES", ROOT.parent / "shared" / "sequences"))
STRATEGIES = ["paper", "depth", "toffoli", "qubits", "balanced"]
FORMS = ["circuit", "oracle", "phase"]
GATE_SETS = ["toffoli", "clifford+t"]
TARGETS = ["portable", "compact", "braket", "pennylane", "qasm2"]


def real(source):
    """An instance on real sequences. The test is skipped if one of them is not there."""
    for name in re.findall(r'file\("(.*?)"', source):
        if not (SEQUENCES / name).is_file():
            pytest.skip(f"{name} is not in the folder FSMC_SEQUENCES")
    return parse(source, SEQUENCES)


def shape(n, d, problem="sfsc", j=None, alphabet=None):
    """An instance with open strings."""
    return Instance(problem, Input(n), Input(n), d, j, alphabet)


def defined(problem, x, y, d, j=None):
    starts = range(len(x) + 1) if problem == "sfsc" else [j or 0]
    return any(k + d <= len(x) and x[k : k + d] == y[k : k + d] for k in starts)


def marked(problem, x, y, d):
    """The values of a search's index that are marked."""
    if problem == "find":
        return {s for s in range(len(x)) if x[s : s + len(y)] == y}
    windows = {s: x[s : s + d] for s in range(len(x) - d + 1)}
    if problem == "lps":
        return {s for s, window in windows.items() if window == window[::-1]}
    ring = max(2, 2 ** (max(len(x), len(y)) - 1).bit_length())
    return {(i - j) % ring for i in windows for j in range(len(y)) if y[j : j + d] == windows[i]}


def search(problem, n, m=None, d=None, alphabet=None):
    """A search with open strings."""
    return Instance(problem, Input(n), m and Input(m), d, None, alphabet)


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
    for line in gate_lines(text):
        gate, operands = line[:-1].split(" ", 1)
        on = operands.split(", ")
        active = everywhere
        while gate.startswith("c"):
            active, gate = active & bit[on.pop(0)], gate[1:]
        if gate == "swap":
            active &= bit[on[0]] ^ bit[on[1]]
        elif gate == "z":
            active, on = bit[on[0]], ["sign[0]"]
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


def wrong_cases(text, instance, form, cases):
    """Those of the (x, y, d) on which the text breaks its form's promise. Strings are codes."""
    width = instance.alphabet.width
    inputs = []
    for number, (x, y, d) in enumerate(cases):
        values = {"str_x": pack(x, width), "str_y": pack(y, width), "len_d": d}
        given = (instance.x, instance.y, instance.d)
        names = [name for name, v in zip(values, given, strict=True) if isinstance(v, Input)]
        result = {"result": number.bit_count() % 2} if form == "oracle" else {}
        inputs.append({name: values[name] for name in names} | result)
    wrong = []
    for case, before, after in zip(cases, inputs, simulate(text, inputs), strict=True):
        truth = int(defined(instance.problem, *case, instance.j))
        expected = dict.fromkeys(after, 0) | before
        expected["sign" if form == "phase" else "result"] ^= truth
        if after["result"] != truth if form == "circuit" else after != expected:
            wrong.append(case)
    return wrong
