"""`lcs` from tables."""

import random

import pytest

import fsmc
from fsmc import Input, Instance
from support.constants import STRATEGIES
from support.definition import default_hit_probability
from support.indexes import marked_by, marked_tiles, tiled_sizes
from support.instances import random_text, real

GENOMES = 'problem = lcs\nalphabet = dna\nx = file("MT-human.fa")\ny = file("MT-orang.fa")\nd = 134'


@pytest.mark.mostly_slow(quick=10)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("n", "m", "d"), [(1, 1, 1), (2, 30, 2), (27, 3, 1), (9, 9, 9), (14, 11, 3), (24, 20, 5)]
)
@pytest.mark.parametrize("mismatches", [None, 1, 3])
def test_every_value_of_the_index(optimize, n, m, d, mismatches):
    rng = random.Random(f"{optimize}{n}{mismatches}")
    # The first symbol has the code of the padding, and is likely at the ends.
    symbols = rng.choice(["ab", "abcd", "abcde"])
    x, y = ("".join(rng.choices("aa" + symbols, k=length)) for length in (n, m))
    instance = Instance("lcs", x, y, d, alphabet=symbols, mismatches=mismatches)
    size = rng.choice(tiled_sizes(instance))
    circuit = fsmc.compile(instance, optimize, "phase", text="table", index_bits=size)
    assert marked_by(circuit, [(x, y)]) == [marked_tiles(instance, size)]
    assert "str_x" not in circuit.qasm() and "str_y" not in circuit.qasm()


@pytest.mark.parametrize(("n", "m", "d"), [(1, 1, 1), (100, 3, 2), (5, 300, 5), (64, 64, 8)])
def test_the_range_of_sizes(n, m, d):
    instance = Instance("lcs", random_text(n), random_text(m), d)
    sizes = tiled_sizes(instance)
    for size in (sizes[0] - 1, sizes[-1] + 1):
        with pytest.raises(fsmc.FsmError, match=f"from {sizes[0]} to {sizes[-1]}"):
            fsmc.compile(instance, text="table", index_bits=size)

    def toffolis(size):
        return (
            fsmc.compile(instance, "toffoli", text="table", index_bits=size).stats().toffoli_count
        )

    assert toffolis(None) == toffolis("auto") == min(map(toffolis, sizes))


def test_only_cnots_depend_on_the_strings():
    def others(seed):
        instance = Instance("lcs", random_text(90, seed=seed), random_text(70, seed=-seed), 30)
        lines = fsmc.compile(instance, "toffoli", "phase", text="table").qasm().splitlines()
        return [line for line in lines if not line.startswith(("cx", "//"))]

    assert others(1) == others(2)


def test_both_strings_must_be_given():
    with pytest.raises(fsmc.FsmError, match="both strings"):
        fsmc.compile(Instance("lcs", "0110", Input(4), 2), text="table")


@pytest.mark.slow
def test_the_whole_search_of_two_genomes():
    options = {"gates": "clifford+t", "uncompute": "measure", "text": "table"}
    stats = fsmc.compile(real(GENOMES), "toffoli", **options).stats()
    assert (stats.qubits, stats.t_count) == (7953, 10_293_772)
    circuit = fsmc.compile(real(GENOMES), "toffoli", marked=1, **options)
    stats = circuit.stats()
    assert (circuit.options.index_bits, stats.qubits, stats.t_count) == (18, 7944, 7_542_484)
    assert (stats.counts["cx"], stats.depth) == (300_121_435, 3_014_145)


@pytest.mark.slow
def test_two_genomes_have_one_marked_value():
    circuit = fsmc.compile(real(GENOMES), "toffoli", text="table", target="compact")
    assert "at 35 a - t in x" in circuit.ir()
    report = fsmc.check(circuit, engine="bits")
    assert report.ok and report.probability == pytest.approx(default_hit_probability(1, 18))


@pytest.mark.mostly_slow(quick=5)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("n", "m", "d", "symbols"), [(53, 70, 8, "ab"), (53, 70, 7, "abcd"), (59, 60, 9, "abcde")]
)
def test_padding_that_is_flagged_only_at_the_ends(optimize, n, m, d, symbols):
    # Each string starts and ends with a run of the padding's symbol that is just too short.
    run = "a" * (d - 1)
    x, y = (f"{run}b{random_text(size - 2 * d, symbols, size)}b{run}" for size in (n, m))
    for instance in (Instance("lcs", x, y, d), Instance("lcs", "a" * n, "a" * m, d, None, symbols)):
        size = tiled_sizes(instance)[0]
        circuit = fsmc.compile(instance, optimize, "phase", text="table", index_bits=size)
        assert "outside_x" in circuit.ir()
        assert marked_by(circuit, [(x, y)]) == [marked_tiles(instance, size)]
