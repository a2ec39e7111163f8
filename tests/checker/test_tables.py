"""Checking and proving circuits that look their text up."""

import re

import pytest

import fsmc
from fsmc import Input, Instance
from support.circuits import looked_up, refute, wrong_bit
from support.constants import FORMS, STRATEGIES, TARGETS
from support.instances import random_text, real


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("keys", [{}, {"mismatches": 3}, {"edits": 2}])
def test_a_wrong_bit_is_caught_wherever_it_lies(form, keys, few_samples):
    instance = Instance("find", random_text(3000), Input(20), alphabet="dna", **keys)
    for at in (0, 1717, 2999):
        wrong = wrong_bit(instance, at, "toffoli", form)
        assert fsmc.check(instance, qasm=wrong, form=form, engine="bits").verdict == "failed"


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
@pytest.mark.parametrize("keys", [{}, {"mismatches": 6}])
def test_every_single_cx_of_the_table_is_checked(optimize, keys, few_samples):
    instance = Instance("find", random_text(24, "01"), Input(10), **keys)
    lines = looked_up(instance, optimize).qasm().splitlines()
    copies = [
        k
        for k, line in enumerate(lines)
        if re.match(r"cx (spare|work|index|selectors)\S+, (block|str_y)", line)
    ]
    assert len(copies) > 20
    for k in copies[: len(copies) // 2 : 3]:
        # It and its mirror image, so that the workspace stays clean.
        same = [other for other in copies if lines[other] == lines[k]]
        gone = {k, same[::-1][same.index(k)]}
        wrong = "\n".join(line for at, line in enumerate(lines) if at not in gone)
        assert fsmc.check(instance, qasm=wrong, form="phase", engine="bits").verdict == "failed"


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("keys", [{}, {"mismatches": 2}, {"edits": 1}])
def test_a_proof_is_for_that_text_and_every_pattern(optimize, keys, few_samples):
    instance = Instance("find", random_text(30), random_text(6, seed=1), alphabet="dna", **keys)
    report = fsmc.check(looked_up(instance, optimize, "circuit"), engine="bits", prove=True)
    assert report.proved_for == "this x, with all values of the other inputs"
    opened = instance.varied(y=Input(6))
    assert refute(wrong_bit(opened, 17, optimize, "oracle"), opened, "oracle")


@pytest.mark.parametrize("target", TARGETS)
def test_a_file_is_known_as_a_table_by_its_registers(target, cli, folder):
    (folder / "a.fsm").write_text(f"problem = lps\nx = '{random_text(20, 'ab')}'\nd = 4")
    assert cli("a.fsm", "--text", "table", "--target", target, "-o", "a.qasm").status == 0
    assert "str_x" not in (folder / "a.qasm").read_text()
    assert cli("check", "a.fsm", "a.qasm", "--engine", "bits", "--prove").status == 0


def test_a_routed_table_is_checked():
    from rewritten import BASES, rewritten

    circuit = looked_up(Instance("find", random_text(9), Input(2), alphabet="dna"), form="oracle")
    assert fsmc.check(circuit, qiskit=rewritten(circuit, BASES["rz sx x cx"], 1, True)).ok


@pytest.mark.slow
def test_the_genomes_table_is_checked():
    instance = real('problem = find\nalphabet = dna\nx = file("MT-human.fa")\ny = input(32)')
    assert fsmc.check(looked_up(instance), engine="bits").engines["bits"] > instance.n


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(
    ("engine", "form", "at"),
    [
        ("product", "phase", 255),
        ("product", "circuit", 49),
        *(pytest.param("product", "round", at, marks=pytest.mark.slow) for at in (0, 130, 255)),
        pytest.param("aer", "oracle", 49, marks=pytest.mark.slow),
    ],
)
def test_few_samples_cover_every_symbol_of_a_table(engine, form, at, monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.PRODUCT_WORK", 0)
    monkeypatch.setattr("fsmc.checker.engines.trials.PRODUCT_FEWEST", 16)
    monkeypatch.setattr("fsmc.checker.engines.aer_trials.ALL_UP_TO", 32)
    x = random_text(256, "01")
    instance = fsmc.Instance("find", x, fsmc.Input(16))
    other = instance.varied(x=x[:at] + "10"[int(x[at])] + x[at + 1 :])
    rounds = 1 if form == "circuit" else None
    wrong = fsmc.compile(other, "toffoli", form, text="table", rounds=rounds)
    report = fsmc.check(instance, qasm=wrong.qasm(), form=form, rounds=rounds, engine=engine)
    assert report.verdict == "failed"
    assert report.counterexample["y"] == x[at - at % 16 :][:16]
