"""What the values of an index of a chosen size mean, written out from the manual."""

import math
from itertools import count
from operator import ne

import fsmc
from support.definition import fewest
from support.simulator import pack, simulate


def bits(rows):
    return max(1, math.ceil(math.log2(rows)))


def marked_blocks(instance, x, y, size):
    """For `find` and `lps`: whether each value of an index of that size is marked."""
    starts = len(x) - (instance.d or len(y)) + 1 + (instance.edits or 0)
    block = math.ceil(starts / 2**size)
    limit = instance.edits or instance.mismatches or 0
    hits = [fewest(instance, x, y, start) <= limit for start in range(starts)]
    return [any(hits[s * block : (s + 1) * block]) for s in range(2**size)]


def table_rows(instance, step):
    pairs = step * (step + 1)
    return (
        (len(instance.x) - instance.d + pairs - 1) // step + 1,
        (len(instance.y) - instance.d + pairs - 1) // (step + 1) + 1,
    )


def tiled_sizes(instance):
    needed = [sum(map(bits, table_rows(instance, step))) for step in range(1, 200)]
    return range(min(needed), needed[0] + 1)


def marked_tiles(instance, size):
    """The same for `lcs` from tables."""
    x, y, d = instance.x, instance.y, instance.d
    step = next(v for v in count(1) if sum(map(bits, table_rows(instance, v))) <= size)
    low = 2 ** bits(table_rows(instance, step)[0])

    def matches(i, j):
        inside = 0 <= i <= len(x) - d and 0 <= j <= len(y) - d
        return inside and sum(map(ne, x[i : i + d], y[j : j + d])) <= (instance.mismatches or 0)

    return [
        any(
            matches(s % low * step - t, s // low * (step + 1) - t) for t in range(step * (step + 1))
        )
        for s in range(2**size)
    ]


def comb_sizes(instance):
    starts = len(instance.x) - len(instance.y) + 1
    return range(bits(len(instance.y)), bits(len(instance.y)) + math.ceil(math.log2(starts)) + 1)


def marked_teeth(instance, size):
    """The same for `find` with its pattern in a table."""
    x, y = instance.x, instance.y
    low = 2 ** bits(len(y))
    in_a_row = math.ceil((len(x) - len(y) + 1) / (2**size // low))
    starts = [start for start in range(len(x)) if x.startswith(y, start)]
    values = {start // in_a_row * low + start % in_a_row % len(y) for start in starts}
    return [value in values for value in range(2**size)]


def marked_by(circuit, pairs):
    """For each pair of strings, the values that a phase oracle marks.

    It must restore all qubits.
    """
    instance, values = circuit.instance, range(2**circuit.options.index_bits)
    text = instance.alphabet.symbols
    alphabets = (text, "-ACMGRSVTWYHKDBN" if instance.wildcards else text)
    inputs = []
    for pair in pairs:
        strings = {
            name: pack(map(symbols.index, string), max(1, (len(symbols) - 1).bit_length()))
            for name, string, given, symbols in zip(
                ("str_x", "str_y"), pair, (instance.x, instance.y), alphabets, strict=True
            )
            if isinstance(given, fsmc.Input)
        }
        inputs += [strings | {"index": value} for value in values]
    signs = []
    for before, after in zip(inputs, simulate(circuit.qasm(), inputs), strict=True):
        assert after == dict.fromkeys(after, 0) | before | {"sign": after["sign"]}
        signs.append(bool(after["sign"]))
    return [signs[start : start + len(values)] for start in range(0, len(signs), len(values))]
