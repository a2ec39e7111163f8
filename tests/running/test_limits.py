"""A job that is too large is refused early, or announced."""

import pytest

import fsmc
from fsmc import Instance
from fsmc.strategies.parts.edits import fewest_gates
from support.constants import STRATEGIES
from support.instances import opened, random_text


def test_a_run_falls_back_to_a_register():
    x = random_text(2000)
    instance = Instance("find", x, x[700:1000])
    assert fsmc.run(instance, max_gates=50_000).x_start == 700
    with pytest.raises(fsmc.FsmError, match="past the limit"):
        fsmc.run(instance, max_gates=50_000, text="table")


def test_thousands_of_edits_are_refused_before_anything_is_built(cli, folder, monkeypatch):
    monkeypatch.setattr("fsmc.selection.plan.choose", None)
    (folder / "a.fsm").write_text(
        "problem = find\nx = input(1000000)\ny = input(100000)\nedits = 5000"
    )
    done = cli("a.fsm", "-O", "toffoli", "--form", "phase", "-o", "a.qasm")
    assert done.status == 2 and "past the limit" in done.err and not (folder / "a.qasm").exists()


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_the_bound_on_gates_refuses_no_circuit_that_fits(optimize):
    for instance in [
        opened("distance", 40, 40, edits=20),
        opened("distance", 30, 45, edits=20),
        opened("distance", 45, 3, edits=44),
        opened("find", 30, 20, edits=9),
    ]:
        assert 0 < fewest_gates(instance) < fsmc.compile(instance, optimize).stats().gates


@pytest.mark.parametrize(
    "instance", [Instance("find", "0" * 64, "0"), Instance("lcs", "0" * 9, "0" * 9, 2)]
)
def test_the_hits_have_a_limit(instance, monkeypatch):
    monkeypatch.setattr("fsmc.running.limits.MAX_HITS", 64)
    assert len(fsmc.run(instance, all=True).hits) == 64
    monkeypatch.setattr("fsmc.running.limits.MAX_HITS", 63)
    with pytest.raises(fsmc.FsmError, match="more than 63 hits"):
        fsmc.run(instance, all=True)


@pytest.mark.slow
def test_millions_of_hits_are_refused_without_drawing_them(monkeypatch):
    monkeypatch.setattr("fsmc.running.grover.Grover._hits", None)
    with pytest.raises(fsmc.FsmError, match="more than 1,000,000 hits"):
        fsmc.run(Instance("find", "0" * 1_500_000, "0"), all=True)


@pytest.mark.parametrize(
    "instance",
    [Instance("distance", random_text(60), random_text(60, seed=1)), Instance("lps", "AC" * 600)],
)
def test_a_late_refusal_is_announced(instance):
    notes = []
    with pytest.raises(fsmc.FsmError, match="past the limit"):
        fsmc.run(instance, max_gates=6000, on_note=notes.append)
    assert len(notes) == 1 and "will be refused" in notes[0]


def test_a_run_that_cannot_be_refused_has_no_warning():
    notes = []
    assert fsmc.run(Instance("distance", "kitten", "sitting"), on_note=notes.append) and not notes
