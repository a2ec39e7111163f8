"""A given text as a lookup table: right for every pattern, and what it costs."""

import itertools
import random
import re

import pytest
from qiskit import transpile

import fsmc
from fsmc import Input, Instance
from fsmc.strategies.recipe import Ancillas, Matcher, Recipe, Table
from support.assertions import assert_right
from support.circuits import looked_up
from support.constants import FORMS, STRATEGIES
from support.definition import default_bits, stretches_for
from support.instances import nearly, random_shape, random_text, real
from support.simulator import gate_lines


def patterns(rng, instance):
    """Windows of the text with a few symbols changed, dropped or added."""
    (n, m), symbols = instance.sizes, instance.alphabet.symbols
    for _ in range(10 if m else 1):
        y = list((instance.x * (m + 2))[rng.randrange(n) :][: 2 * m + 9])
        for _ in range(rng.randrange(instance.rule.limit + 2) * bool(m)):
            at = rng.randrange(m)
            y[at : at + rng.choice([0, 1, 1])] = rng.choices(symbols, k=rng.choice([0, 1, 1]))
        yield instance.x, y[:m]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("problem", ["find", "lps"])
def test_random_shapes(optimize, problem):
    rng, answers = random.Random(optimize + problem), set()
    for seed in range(8):
        shape = random_shape(problem, rng)
        shape = shape.varied(mismatches=None, edits=None) if seed % 2 else shape
        instance = shape.varied(x="".join(nearly(rng, shape)[0]))
        pairs, form = list(patterns(rng, instance)), rng.choice(FORMS[1:])
        answers |= assert_right(instance, pairs, form, optimize=optimize, text="table")
    assert answers == {False, True}


@pytest.mark.mostly_slow(quick=14)
@pytest.mark.parametrize("shift_bits", range(6))
@pytest.mark.parametrize(
    "kind",
    [{}, {"group": 8}, {"stays_decoded": True}, {"stays_decoded": True, "copies_address": True}],
)
@pytest.mark.parametrize("ancillas", Ancillas)
def test_every_kind_of_table(shift_bits, kind, ancillas, force_recipe):
    matcher = Matcher.QUBITS if ancillas is Ancillas.DIRTY else Matcher.DEPTH
    recipe = Recipe(matcher, table=Table(shift_bits, **kind), ancillas=ancillas)
    force_recipe(recipe)
    for keys in ({}, {"edits": 2}):
        instance = Instance("find", random_text(27), Input(5), alphabet="dna", **keys)
        assert_right(instance, list(patterns(random.Random(0), instance)), text="table")


def test_a_table_that_is_read_in_bands_of_columns(monkeypatch):
    monkeypatch.setattr("fsmc.ir.operators.lookup.MOST_COLUMNS_OF_SETS", 100)
    instance = Instance("find", random_text(200), Input(9), alphabet="dna")
    circuit = looked_up(instance)
    assert "band" in circuit.ir()
    assert circuit.stats().depth == circuit.to_qiskit().depth()
    assert circuit.stats().counts == circuit.to_qiskit().count_ops()
    assert_right(
        instance, list(patterns(random.Random(0), instance)), optimize="toffoli", text="table"
    )


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("keys", [{}, {"mismatches": 1}, {"edits": 1}])
def test_the_strings_change_only_loads_and_the_lookups_cx(optimize, keys):
    def others(x, y, changed):
        lines = looked_up(
            Instance("find", x, y, alphabet="dna", **keys), optimize, "circuit"
        ).qasm()
        parts = re.split(r"^(?=// )", lines, flags=re.MULTILINE)
        return [
            line
            for part in parts
            for line in gate_lines(part)
            if not (re.match(changed[0], part) and re.match(changed[1], line))
        ]

    loads, copies = (
        ("// load", "x str_y"),
        ("// (inverse of )?(qrom|read_row)", r"cx \S+, (block|str_y)\["),
    )
    assert others(random_text(40), "GATT", loads) == others(random_text(40), "CCCA", loads)
    assert others(random_text(40), "GATT", copies) == others("A" * 40, "GATT", copies)
    assert others(random_text(40), "GATT", loads) != others("A" * 40, "GATT", loads)


def costs(instance):
    measured = looked_up(instance, gates="clifford+t", uncompute="measure")
    return looked_up(instance).stats(), measured.stats().t_count


def test_the_stated_costs():
    plain, ts = costs(Instance("find", random_text(1024, "01"), Input(16)))
    assert plain.toffoli_count <= 400 and ts <= 800
    # Only the CX gates depend on the text, so any of the genome's length will do.
    genome = Instance("find", random_text(16_569), Input(32), alphabet="dna")
    plain, ts = costs(genome)
    assert (plain.toffoli_count, plain.qubits) == (1664, 612) and ts <= 3400
    assert costs(genome.varied(edits=2))[0].toffoli_count <= 3600


def test_the_cx_of_a_round():
    from costs import one_round

    instance = Instance("find", random_text(256), Input(16), alphabet="dna", mismatches=2)
    circuit = one_round(instance, "toffoli", "table")
    basis = {"basis_gates": ["cx", "u"], "optimization_level": 1, "qubits_initially_zero": False}
    assert transpile(circuit, **basis).count_ops()["cx"] <= 3600


@pytest.mark.mostly_slow(quick=6)
@pytest.mark.parametrize("symbols", ["01", "ACGT", "abcdefghijklmnopq"])
@pytest.mark.parametrize(("n", "m"), [(1, 1), (2, 1), (2, 2), (5, 3), (64, 4), (70, 70), (300, 9)])
def test_the_least_workspace(symbols, n, m):
    instance = Instance("find", random_text(n, symbols), Input(m), alphabet=symbols)
    for form in FORMS:
        circuit = looked_up(instance, "qubits", form)
        stretches = len(stretches_for(default_bits(instance))) if form == "circuit" else 0
        assert circuit.stats().workspace <= default_bits(instance) + 2 + stretches
    if n < 9:
        assert fsmc.check(looked_up(instance, "qubits"), engine="bits", prove=True).proved


def test_a_long_table_stays_short_until_it_is_written():
    circuit = looked_up(Instance("find", random_text(200_000), Input(32), alphabet="dna"))
    assert len(circuit.ir().splitlines()) < 80 and circuit.stats().counts["cx"] == 161_642


@pytest.mark.parametrize(
    ("budget", "costs"), [(None, (612, 1664, 23_816, 1004)), (500, (476, 2042, 18_738, 1925))]
)
def test_the_genomes_oracle_is_shallow(budget, costs):
    genome = real('problem = find\nx = file("MT-human.fa")\ny = input(32)\nalphabet = "ACGT"')
    stats = looked_up(genome, max_qubits=budget).stats()
    assert (stats.qubits, stats.toffoli_count, stats.counts["cx"], stats.depth) == costs


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("table", [Table(4, stays_decoded=True), Table(4, group=16)])
def test_a_lookup_in_sets_has_exact_stats_and_is_proved(table, force_recipe):
    recipe = Recipe(Matcher.DEPTH, table=table)
    force_recipe(recipe)
    instance = Instance("find", random_text(600), Input(24), alphabet="dna")
    circuit = looked_up(instance)
    stats, built = circuit.stats(), circuit.to_qiskit()
    assert (stats.depth, stats.counts) == (built.depth(), built.count_ops())
    assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
@pytest.mark.parametrize("x", ["0" * 70, random_text(70, "0001")])
def test_a_lookup_has_no_pair_of_cnots_that_cancels(optimize, x):
    lines = gate_lines(looked_up(Instance("find", x, Input(3)), optimize).qasm())
    assert not [
        line for line, after in itertools.pairwise(lines) if line == after and line.startswith("cx")
    ]
