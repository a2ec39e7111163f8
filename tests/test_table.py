"""A given text as a table: right for every pattern, honest about the text, and what it costs."""

import random
import re

import pytest
from qiskit import qasm3, transpile

import fsmc
from fsmc import Input, Instance
from fsmc.strategies import table
from near import assert_right, nearly
from support import FORMS, GATE_SETS, STRATEGIES, TARGETS, gate_lines, real
from test_differences import random_shape


def text(n, symbols="ACGT", seed=0):
    return "".join(random.Random(seed).choices(symbols, k=n))


def looked_up(instance, optimize="toffoli", form="phase", **options):
    return fsmc.compile(instance, optimize, form, text="table", **options)


def patterns(rng, instance):
    """Windows of the text with a few symbols changed, dropped or added."""
    (n, m), symbols = instance.sizes, instance.alphabet.symbols
    for _ in range(10 if m else 1):
        y = list((instance.x * (m + 2))[rng.randrange(n) :][: 2 * m + 9])
        for _ in range(rng.randrange(instance.allowed + 2) * bool(m)):
            at = rng.randrange(m)
            y[at : at + rng.choice([0, 1, 1])] = rng.choices(symbols, k=rng.choice([0, 1, 1]))
        yield instance.x, y[:m]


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


@pytest.mark.parametrize("block", range(6))
@pytest.mark.parametrize("optimize", ["toffoli", "balanced"])
def test_every_block_size(block, optimize, monkeypatch):
    from fsmc.api.selection import _cheapest

    monkeypatch.setattr(table, "best_block", lambda *_: block)
    monkeypatch.setattr("fsmc.api.selection._cheapest", _cheapest.__wrapped__)
    for keys in ({}, {"edits": 2}):
        instance = Instance("find", text(27), Input(5), alphabet="dna", **keys)
        pairs = list(patterns(random.Random(0), instance))
        assert_right(instance, pairs, optimize=optimize, text="table")


@pytest.mark.parametrize(("n", "m"), [(100, 3), (256, 16), (1000, 40)])
def test_no_other_block_has_fewer_toffolis(n, m, monkeypatch):
    from fsmc.api.selection import _cheapest

    instance = Instance("find", text(n), Input(m), alphabet="dna")
    chosen, others = looked_up(instance).stats().toffoli_count, []
    monkeypatch.setattr("fsmc.api.selection._cheapest", _cheapest.__wrapped__)
    for block in range((n - m).bit_length() + 1):
        monkeypatch.setattr(table, "best_block", lambda *_, block=block: block)
        others.append(looked_up(instance).stats().toffoli_count)
    assert chosen == min(others)


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_stats_are_those_of_the_text(optimize, gates):
    circuit = looked_up(
        Instance("find", text(21), "GAT"), optimize, "circuit", gates=gates, rounds=4
    )
    quantum, stats = circuit.to_qiskit(), circuit.stats()
    if gates == "toffoli" and optimize == "toffoli":
        assert quantum == qasm3.loads(circuit.qasm())
    quantum.remove_final_measurements()
    assert (stats.counts, stats.depth) == (quantum.count_ops(), quantum.depth())
    assert stats.toffoli_depth == quantum.depth(lambda step: step.name in ("ccx", "cswap"))
    assert len(gate_lines(circuit.qasm())) == stats.gates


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

    loads, copies = ("// load", "x str_y"), ("// (undo )?lookup", r"cx \S+, (block|str_y)\[")
    assert others(text(40), "GATT", loads) == others(text(40), "CCCA", loads)
    assert others(text(40), "GATT", copies) == others("A" * 40, "GATT", copies)
    assert others(text(40), "GATT", loads) != others("A" * 40, "GATT", loads)


def wrong_bit(instance, at, optimize, form):
    """The file for a text that differs in one bit."""
    symbols, x = instance.alphabet.symbols, instance.x
    other = x[:at] + symbols[symbols.index(x[at]) ^ 1] + x[at + 1 :]
    return looked_up(instance.varied(x=other), optimize, form, target="compact").qasm()


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("keys", [{}, {"mismatches": 3}, {"edits": 2}])
def test_a_wrong_bit_is_caught_wherever_it_lies(form, keys, few_samples):
    instance = Instance("find", text(3000), Input(20), alphabet="dna", **keys)
    for at in (0, 1717, 2999):
        wrong = wrong_bit(instance, at, "toffoli", form)
        assert fsmc.check(instance, qasm=wrong, form=form, engine="bits").verdict == "failed"


@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
@pytest.mark.parametrize("keys", [{}, {"mismatches": 6}])
def test_every_single_cx_of_the_table_is_checked(optimize, keys, few_samples):
    instance = Instance("find", text(24, "01"), Input(10), **keys)
    lines = looked_up(instance, optimize).qasm().splitlines()
    copies = [
        k for k, line in enumerate(lines) if re.match(r"cx (path|index)\S+, (block|str_y)", line)
    ]
    assert len(copies) > 20
    for k in copies[: len(copies) // 2 : 3]:
        # It and its mirror image, so that the workspace stays clean.
        same = [other for other in copies if lines[other] == lines[k]]
        gone = {k, same[::-1][same.index(k)]}
        wrong = "\n".join(line for at, line in enumerate(lines) if at not in gone)
        assert fsmc.check(instance, qasm=wrong, form="phase", engine="bits").verdict == "failed"


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("keys", [{}, {"mismatches": 2}, {"edits": 1}])
def test_a_proof_is_for_that_text_and_every_pattern(optimize, keys, few_samples):
    from test_proof import refute

    instance = Instance("find", text(30), text(6, seed=1), alphabet="dna", **keys)
    report = fsmc.check(looked_up(instance, optimize, "circuit"), engine="bits", prove=True)
    assert report.proved and "this text and any pattern" in report.notes[-1]
    opened = instance.varied(y=Input(6))
    assert refute(wrong_bit(opened, 17, optimize, "oracle"), opened, "oracle")


@pytest.mark.parametrize("target", TARGETS)
def test_a_file_is_known_as_a_table_by_its_registers(target, cli, folder):
    (folder / "a.fsm").write_text(f"problem = lps\nx = '{text(20, 'ab')}'\nd = 4")
    assert cli("a.fsm", "--text", "table", "--target", target, "-o", "a.qasm").status == 0
    assert "str_x" not in (folder / "a.qasm").read_text()
    assert cli("check", "a.fsm", "a.qasm", "--engine", "bits", "--prove").status == 0


def test_a_routed_table_is_checked():
    from rewritten import BASES, rewritten

    circuit = looked_up(Instance("find", text(9), Input(2), alphabet="dna"), form="oracle")
    assert fsmc.check(circuit, qiskit=rewritten(circuit, BASES["rz sx x cx"], 1, True)).ok


def costs(instance):
    measured = looked_up(instance, gates="clifford+t", uncompute="measure")
    return looked_up(instance).stats(), measured.stats().t_count


def test_the_stated_costs():
    plain, ts = costs(Instance("find", text(1024, "01"), Input(16)))
    assert plain.toffoli_count <= 400 and ts <= 800
    # Only the CX gates depend on the text, so any of the genome's length will do.
    genome = Instance("find", text(16_569), Input(32), alphabet="dna")
    plain, ts = costs(genome)
    assert plain.toffoli_count <= 2100 and plain.qubits <= 500 and ts <= 4200
    assert costs(genome.varied(edits=2))[0].toffoli_count <= 3600


def test_the_cx_of_a_round():
    from costs import one_round

    instance = Instance("find", text(256), Input(16), alphabet="dna", mismatches=2)
    circuit = one_round(instance, "toffoli", "table")
    basis = {"basis_gates": ["cx", "u"], "optimization_level": 1, "qubits_initially_zero": False}
    assert transpile(circuit, **basis).count_ops()["cx"] <= 3600


@pytest.mark.parametrize("symbols", ["01", "ACGT", "abcdefghijklmnopq"])
@pytest.mark.parametrize(("n", "m"), [(1, 1), (2, 1), (2, 2), (5, 3), (64, 4), (70, 70), (300, 9)])
def test_the_least_workspace(symbols, n, m):
    instance = Instance("find", text(n, symbols), Input(m), alphabet=symbols)
    for form in FORMS:
        assert looked_up(instance, "qubits", form).stats().workspace <= instance.index_bits + 2
    if n < 9:
        assert fsmc.check(looked_up(instance, "qubits"), engine="bits", prove=True).proved


def test_a_long_table_stays_short_until_it_is_written():
    circuit = looked_up(Instance("find", text(200_000), Input(32), alphabet="dna"))
    assert len(circuit.ir().splitlines()) < 80 and circuit.stats().counts["cx"] > 400_000


@pytest.mark.parametrize("keys", [{}, {"edits": 1}])
@pytest.mark.parametrize("how", ["table", "register"])
def test_pages_change_nothing(keys, how, monkeypatch):
    x = text(100)
    circuit = fsmc.compile(
        Instance("find", x, x[77:82], **keys), "toffoli", target="compact", text=how
    )
    dirty = re.sub(r"(// undo at_most.*\n).*\n", r"\1", circuit.qasm())

    def results():
        reports = [fsmc.check(circuit, qasm=each, engine="bits") for each in (None, dirty)]
        return [*map(dict, reports), dict(fsmc.run(circuit.instance, text=how, all=True))]

    whole = results()
    monkeypatch.setattr("fsmc.simulator.pages.PAGE", 16)
    assert results() == whole and [each.get("ok") for each in whole] == [True, False, None]


def test_a_run_takes_a_table_unless_that_is_far_longer(monkeypatch):
    x = text(2000)
    assert fsmc.run(Instance("find", x, x[500:520])).qubits < 300
    assert fsmc.run(Instance("find", x, x[500:520]), text="register").qubits > 4000
    monkeypatch.setattr("fsmc.api.running.FEW_GATES", 0)
    assert fsmc.run(Instance("find", x, x[500:1500])).qubits > 6000


@pytest.mark.slow
def test_a_million_bases():
    x = text(10**6)
    assert fsmc.run(Instance("find", x, x[987_654:][:32], alphabet="dna")).x_start == 987_654


@pytest.mark.slow
def test_the_genomes_table_is_checked():
    instance = real('problem = find\nalphabet = dna\nx = file("MT-human.fa")\ny = input(32)')
    assert fsmc.check(looked_up(instance), engine="bits").engines["bits"] > instance.n


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: looked_up(Instance("find", Input(4), "1")), "x is open"),
        (lambda: looked_up(Instance("lcs", "01", "1", 1)), "only find and lps"),
        (lambda: fsmc.run(Instance("sfsc", "01", "01", 1), text="table"), "only find and lps"),
        (lambda: fsmc.run(Instance("lps", "01"), text="rom"), "unknown value for text"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        call()
