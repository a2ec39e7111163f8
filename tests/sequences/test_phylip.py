"""PHYLIP's layouts, which a file does not name."""

import random
import string

import pytest

import fsmc
from support.files import read_as_sequence


def written(rng, layout):
    count, length = rng.randint(1, 5), rng.choice([rng.randint(20, 140), 71, 120])
    symbols = rng.choice(["ACGT", "ACGT-", "ACDEFGHIKLMNPQRSTVWY"])
    strict, style = rng.random() < 0.6, rng.randrange(4)
    rows = {}
    while len(rows) < count:
        size = 10 if rng.random() < 0.6 else rng.randint(3, 10 if strict else 16)
        letters = "".join(rng.choices(string.ascii_lowercase, k=size))
        name = [f"Taxon_{len(rows):04}", letters, letters.title(), letters.upper()][style]
        rows[name] = "".join(rng.choices(symbols, k=length))
    width, block = rng.choice([10, 20, 50, 60, 1000]), rng.choice([10, 10, 5, 1000])
    margin = rng.choice([10, 13]) if strict else max(map(len, rows)) + rng.randint(1, 3)
    indent, blank = " " * rng.choice([0, margin]), rng.choice(["", "\n"])

    def line(name, at):
        part = rows[name][at : at + width]
        spaced = " ".join(part[k : k + block] for k in range(0, len(part), block))
        return f"{indent if at else name.ljust(margin)}{spaced}\n"

    starts = range(0, length, width)
    if layout == "interleaved":
        parts = ["".join(line(name, at) for name in rows) for at in starts]
    else:
        parts = ["".join(line(name, at) for at in starts) for name in rows]
    return f" {count} {length}\n{blank.join(parts)}", rows


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("layout", ["interleaved", "sequential"])
def test_no_layout_is_misread_in_silence(layout, folder):
    rng, refused = random.Random(layout), 0
    for _ in range(400):
        text, rows = written(rng, layout)
        name = rng.choice([*rows, next(iter(rows))])
        try:
            instance = read_as_sequence(text, f', record="{name}"')
        except fsmc.FsmError as error:
            assert "both" in error.message, text
            refused += 1
            instance = read_as_sequence(text, f', record="{name}", format="phylip-{layout}"')
        assert instance.x == rows[name], text
    assert refused < 10


def test_a_dot_is_the_symbol_above(folder):
    assert read_as_sequence("2 6\none   GAATTC\ntwo   ..C..A\n", ', record="two"').x == "GACTTA"


def test_counts_that_do_not_fit_are_damage(folder):
    with pytest.raises(fsmc.FsmError, match="2 sequences of 12"):
        read_as_sequence("2 12\none   GAATTCGAATTC\ntwo   GAATTC\n", ', record="two"')
