"""--index-bits for `find` and `lps`: each value of the index stands for a block of starts."""

import random

import pytest

import fsmc
from fsmc import Input, Instance
from support.definition import default_bits
from support.indexes import marked_blocks, marked_by
from support.instances import (
    DNA_KEYS,
    nearly,
    nearly_dna,
    opened,
    random_dna_shape,
    random_shape,
    random_text,
)


def assert_blocks(instance, rng, near, *, as_table, **options):
    pairs = [near(rng, instance) for _ in range(12)]
    if as_table:
        x = pairs[0][0]
        instance = instance.varied(x="".join(x))
        pairs = [(x, y) for _, y in pairs]
        options["text"] = "table"
    size = rng.randint(1, max(1, default_bits(instance) - 1))
    circuit = fsmc.compile(instance, form="phase", index_bits=size, **options)
    expected = [marked_blocks(instance, x, y, size) for x, y in pairs]
    assert marked_by(circuit, pairs) == expected, (instance, size)


@pytest.mark.parametrize("problem", ["find", "lps"])
def test_every_recipe_with_and_without_differences(problem, recipe):
    rng = random.Random(problem)
    for number in range(6):
        instance = random_shape(problem, rng)
        assert_blocks(instance.within(0) if number % 2 else instance, rng, nearly, as_table=False)


@pytest.mark.mostly_slow(quick=11)
@pytest.mark.parametrize("keys", DNA_KEYS)
def test_every_recipe_with_the_keys_for_dna(keys, recipe):
    rng = random.Random(keys)
    for _ in range(3):
        assert_blocks(random_dna_shape(rng, keys), rng, nearly_dna, as_table=False)


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", ["paper", "depth", "toffoli", "qubits", "balanced"])
@pytest.mark.parametrize("problem", ["find", "lps"])
def test_every_strategy_with_a_table(problem, optimize):
    rng = random.Random(problem + optimize)
    for number in range(4):
        instance = random_shape(problem, rng)
        instance = instance.within(0) if number % 2 else instance
        assert_blocks(instance, rng, nearly, as_table=True, optimize=optimize)
    dna = random_dna_shape(rng, "both" if problem == "find" else "complement")
    assert_blocks(dna, rng, nearly_dna, as_table=True, optimize=optimize)


@pytest.mark.parametrize(
    ("n", "m", "edits"), [(3, 5, 3), (4, 4, 3), (1, 2, 1), (9, 9, 0), (33, 1, 0)]
)
def test_lopsided_shapes(n, m, edits, recipe):
    instance, rng = opened("find", n, m, edits=edits), random.Random(0)
    pairs = [(rng.choices("0001", k=n), rng.choices("01", k=m)) for _ in range(20)]
    circuit = fsmc.compile(instance, form="phase", index_bits=1)
    assert marked_by(circuit, pairs) == [marked_blocks(instance, x, y, 1) for x, y in pairs]


def gates_of(circuit):
    return [line for line in circuit.qasm().splitlines() if not line.startswith("//")]


def test_the_default_size_is_the_default_circuit():
    instance = opened("find", 20, 3)
    assert gates_of(fsmc.compile(instance, index_bits=5)) == gates_of(fsmc.compile(instance))


def test_the_depth_of_a_block_is_logarithmic():
    depths = [
        fsmc.compile(opened("find", n, 32), "depth", "phase", index_bits=3).stats().depth
        for n in (256, 4096)
    ]
    assert depths[1] <= depths[0] + 40 < 160


@pytest.mark.parametrize("text", ["register", "table"])
def test_auto_takes_the_size_with_the_fewest_toffolis(text):
    instance = Instance("find", random_text(200), Input(6), alphabet="dna")

    def toffolis(size):
        return fsmc.compile(instance, "toffoli", text=text, index_bits=size).stats().toffoli_count

    assert toffolis("auto") == min(map(toffolis, range(2, 9)))
    sizes = {
        fsmc.compile(instance, text=text, index_bits="auto", **options).options.index_bits
        for options in [{"form": "oracle"}, {"optimize": "qubits", "form": "round"}, {"marked": 1}]
    }
    assert len(sizes) == 1


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(
    ("text", "size", "t_count"), [("table", 10, 164_392), ("register", 5, 1_308_928)]
)
def test_the_whole_search_of_a_genome(text, size, t_count):
    genome = Instance("find", random_text(16_569), Input(32), alphabet="dna")
    circuit = fsmc.compile(
        genome,
        "toffoli",
        gates="clifford+t",
        uncompute="measure",
        text=text,
        index_bits="auto",
        marked=1,
    )
    assert (circuit.options.index_bits, circuit.stats().t_count) == (size, t_count)


def test_auto_keeps_to_a_budget():
    instance = Instance("find", random_text(300), Input(6), alphabet="dna")
    options = {"text": "table", "index_bits": "auto"}
    free = fsmc.compile(instance, "toffoli", **options).stats()
    limited = fsmc.compile(instance, "toffoli", max_qubits=60, **options).stats()
    default = fsmc.compile(instance, "toffoli", max_qubits=60, text="table").stats()
    assert limited.qubits <= 60 < free.qubits
    assert free.toffoli_count < limited.toffoli_count <= default.toffoli_count


def test_the_heading_says_what_a_value_means():
    text = fsmc.compile(opened("find", 20, 3), index_bits=2).qasm()
    assert "from 5 s to 5 s + 4" in text and "--index-bits 2" in text


@pytest.mark.parametrize(
    ("instance", "size", "error"),
    [
        (opened("find", 20, 3), 6, "from 1 to 5"),
        (opened("lps", 20, 0, 3), 0, "from 1 to 5"),
        (opened("lcs", 20, 9, 3), 4, "from 5 to 5"),
        (opened("sfsc", 9, 9, 3), 2, "no search"),
        (opened("find", 20, 3), "best", "auto"),
        (opened("find", 20, 3), 2.5, "whole number"),
    ],
)
def test_a_size_that_does_not_apply(instance, size, error):
    with pytest.raises(fsmc.FsmError, match=error):
        fsmc.compile(instance, index_bits=size)
