"""--pattern table: a search with no shift."""

import itertools
import random
import re

import pytest

import fsmc
from fsmc import Input, Instance
from support.constants import GATE_SETS, STRATEGIES, TARGETS, seeds
from support.indexes import comb_sizes, marked_by, marked_teeth
from support.instances import real

SITE = Instance("find", "GATTACAGATTCAGGATTA", "ATT", alphabet="dna")
CHEAPEST = {"gates": "clifford+t", "uncompute": "measure", "pattern": "table"}


def assert_marks_its_teeth(instance, optimize, size):
    circuit = fsmc.compile(instance, optimize, "phase", pattern="table", index_bits=size)
    assert marked_by(circuit, [(instance.x, instance.y)]) == [marked_teeth(instance, size)]


@pytest.mark.parametrize("seed", seeds(quick=10, slow=290))
def test_it_marks_the_values_of_the_manual(seed):
    """The strings are nearly periodic, so that matches follow each other and overlap."""
    rng = random.Random(seed)
    symbols = rng.choice(["01", "ACGT", "abcde"])
    unit = "".join(rng.choices(symbols, k=rng.randint(1, 4)))
    m = rng.randint(2, 9)
    text = (unit * 50)[: rng.randint(m, 50)]
    text = "".join(rng.choice(symbols) if rng.random() < 0.1 else each for each in text)
    instance = Instance("find", text, (unit * m)[:m], alphabet=symbols)
    for size in comb_sizes(instance):
        assert_marks_its_teeth(instance, STRATEGIES[seed % 5], size)


@pytest.mark.slow
@pytest.mark.parametrize(("n", "m"), [(2, 2), (5, 2), (6, 3)])
def test_every_binary_case(n, m):
    for symbols in itertools.product("01", repeat=n + m):
        instance = Instance("find", "".join(symbols[:n]), "".join(symbols[n:]), alphabet="binary")
        for size in comb_sizes(instance):
            assert_marks_its_teeth(instance, "toffoli", size)


@pytest.mark.parametrize("form", ["circuit", "oracle", "phase", "round"])
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(
    "target", [TARGETS[0], *(pytest.param(each, marks=pytest.mark.slow) for each in TARGETS[1:])]
)
def test_the_checker_knows_it_by_its_registers(form, gates, target):
    circuit = fsmc.compile(SITE, "toffoli", form, gates, target, pattern="table", index_bits=4)
    assert "str_" not in circuit.qasm()
    arguments = {"qasm": circuit.qasm(), "form": form, "engine": "bits"}
    report = fsmc.check(SITE, prove=True, **arguments)
    assert report.proved and not any("contradicts" in note for note in report.notes)
    assert fsmc.check(SITE.varied(y="TTA"), **arguments).verdict == "failed"
    notes = fsmc.check(SITE, pattern="register", **arguments).notes
    assert any("it fits --pattern table" in note for note in notes)


def test_a_definition_with_other_names_is_recognised():
    gate = fsmc.compile(SITE, "toffoli", "phase", pattern="table", index_bits=3).gate("look")
    renamed = re.sub(r"\bindex_", "wire_", gate)
    assert renamed != gate
    said = fsmc.check(SITE, qasm=renamed, form="phase", pattern="table", index_bits=3)
    guessed = fsmc.check(SITE, qasm=renamed, form="phase")
    assert said.ok and guessed.verdict != "failed"
    assert "--pattern table" in guessed.reason and "--index-bits" in guessed.reason


def test_the_heading_says_what_a_value_means():
    circuit = fsmc.compile(SITE, pattern="table", index_bits=3)
    assert (circuit.options.text, circuit.options.pattern) == ("table", "table")
    assert (
        "// For a value s of index, let o = s mod 4 and a = s div 4.\n"
        "// It is marked if o < 3 and a match starts at position 9 a + o + 3 j of x,\n"
        "// for some j >= 0 with o + 3 j < 9. Positions count from 0.\n"
    ) in circuit.qasm()


@pytest.mark.parametrize(
    ("instance", "cause"),
    [
        (Instance("lcs", "0110", "110", 2), "the problem is lcs"),
        (Instance("sfsc", "0110", "1100", 2), "the problem is sfsc"),
        (SITE.varied(x=Input(9)), "x is a quantum input"),
        (SITE.varied(y=Input(3)), "y is a quantum input"),
        (SITE.varied(y="A"), "two symbols or more"),
        (SITE.varied(mismatches=1), "'mismatches'"),
        (SITE.varied(edits=1), "'edits'"),
        (SITE.varied(strand="both"), "'strand'"),
        (SITE.varied(wildcards="iupac"), "'wildcards'"),
    ],
)
def test_anything_else_is_refused_by_name(instance, cause):
    with pytest.raises(fsmc.FsmError, match=f"--pattern table does not apply: .*{cause}"):
        fsmc.compile(instance, pattern="table")


@pytest.mark.parametrize("keys", [{"mismatches": 0}, {"edits": 0}, {"strand": "forward"}])
def test_a_key_that_changes_nothing_is_no_obstacle(keys):
    assert fsmc.check(fsmc.compile(SITE.varied(**keys), pattern="table"), engine="bits").ok


def test_the_commands_take_it(cli, folder):
    (folder / "site.fsm").write_text(f'problem = find\nx = "{SITE.x}"\ny = "ATT"')
    for command in ("check", "stats", "trace", "draw"):
        assert cli(command, "site.fsm", "--pattern", "table").status == 0
    compiled = cli(
        "site.fsm", "--pattern", "table", "-o", "out.qasm", "--check", "--engine", "bits"
    )
    assert compiled.status == 0 and "contradicts" not in compiled.out + compiled.err
    trace = cli("trace", "site.fsm", "--pattern", "table", "--index-bits", 3).out
    assert f"     0  {sum(marked_teeth(SITE, 3)) / 8:.4f}" in trace
    assert cli("run", "site.fsm", "--pattern", "table").status == 2


@pytest.mark.slow
def test_the_costs_for_32_bases_in_the_genome():
    genome = 'file("MT-human.fa")'
    instance = real(f"problem = find\nalphabet = dna\nx = {genome}\ny = {genome}[9000:9032]")
    stats = fsmc.compile(instance, "toffoli", index_bits=12, **CHEAPEST).stats()
    assert (stats.qubits, stats.t_count) == (963, 145_676)
    stats = fsmc.compile(instance, "toffoli", index_bits=12, marked=1, **CHEAPEST).stats()
    assert (stats.qubits, stats.t_count, stats.counts["cx"], stats.depth) == (
        957,
        104_612,
        1_096_993,
        133_622,
    )
