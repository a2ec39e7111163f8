"""A circuit past --max-gates is refused early, and no circuit within it is."""

import random

import pytest

import fsmc
from fsmc import Instance
from fsmc.emit.counts import lower_bounds
from support.constants import STRATEGIES
from support.hints import recommended_again
from support.instances import random_text

TABLES = [
    ("find", {"text": "table"}),
    ("find", {"text": "table", "index_bits": "auto"}),
    ("find", {"text": "table", "index_bits": "auto", "max_qubits": 400}),
    ("find", {"pattern": "table"}),
    ("lps", {"text": "table"}),
    ("lcs", {"text": "table"}),
]


def instance_of(problem, x, m):
    keys = {"find": {"y": x[-m:]}, "lps": {"d": m}, "lcs": {"y": x[::-1], "d": m}}[problem]
    return Instance(problem, x, alphabet="dna", **keys)


@pytest.mark.mostly_slow(quick=6)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(("problem", "options"), TABLES)
def test_no_bound_is_above_the_gates(problem, options, optimize):
    if optimize == "paper" and "max_qubits" in options:
        options = options | {"max_qubits": 2000}
    rng = random.Random(f"{problem} {options} {optimize}")
    for x in (random_text(rng.randrange(200, 900)), "A" * 300):
        gates = rng.choice(["toffoli", "clifford+t"])
        instance = instance_of(problem, x, rng.randrange(4, 12))
        compilation = fsmc.compile(instance, optimize, gates=gates, **options).compilation
        bounds = list(lower_bounds(compilation.statements))
        assert bounds == sorted(bounds) and bounds[-1] <= compilation.gates_written()
        assert bounds[-1] > compilation.gates_written() / 16


@pytest.mark.parametrize(("problem", "options"), TABLES)
def test_a_refusal_reads_no_table_and_measures_no_depth(problem, options, monkeypatch):
    monkeypatch.setattr("fsmc.ir.stored.LazyBits.__getitem__", None)
    monkeypatch.setattr("fsmc.emit.masks.Mask.gates", None)
    monkeypatch.setattr("fsmc.emit.columns._subsets", None)
    monkeypatch.setattr("fsmc.selection.typical_depth.typical_depth", None)
    instance = instance_of(problem, "ACGT" * 1_000_000, 20)
    with pytest.raises(fsmc.FsmError, match=r"has over [\d,]+ gates, past the limit of 1,000"):
        fsmc.compile(instance, "toffoli", max_gates=1000, **options)


def test_a_small_circuit_is_refused_with_its_exact_number_of_gates():
    instance = instance_of("find", random_text(500), 8)
    gates = fsmc.compile(instance, text="table").stats().gates
    with pytest.raises(fsmc.FsmError, match=f"has {gates:,} gates"):
        fsmc.compile(instance, text="table", max_gates=10)


@pytest.mark.parametrize(
    ("flags", "advised"),
    [
        ("", "--text table"),
        ("--text table", "--index-bits auto"),
        ("--text table --index-bits auto -O toffoli", "--target compact"),
        ("--pattern table --target compact", "raise --max-gates"),
    ],
)
def test_a_refusal_names_what_is_left_to_try(flags, advised, cli, folder):
    (folder / "a.fsm").write_text(f'problem = find\nx = "{random_text(900)}"\ny = "ACGTACGT"\n')
    done = cli("a.fsm", "--max-gates", 10, *flags.split())
    assert done.status == 2 and advised in done.err
    if advised.startswith("--"):
        assert recommended_again(advised.split(), done) == [advised]


def test_running_out_of_memory_recommends_no_strategy(cli, folder, monkeypatch):
    def fail(*_, **__):
        raise MemoryError

    monkeypatch.setattr("fsmc.emit.depth.depths", fail)
    (folder / "a.fsm").write_text('problem = fpm\nx = "01"\ny = "01"\nd = 1\n')
    done = cli("stats", "a.fsm", "-O", "toffoli")
    assert done.status == 2 and "out of memory" in done.err


def test_a_proof_that_gives_up_does_not_recommend_a_proof(cli, folder):
    (folder / "a.fsm").write_text("problem = sfsc\nx = input(64)\ny = input(64)\nd = input\n")
    done = cli("check", "a.fsm", "--engine", "bits", "--prove", "--timeout", 0.001)
    assert "not proved" in done.out + done.err
