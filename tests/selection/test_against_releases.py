"""No strategy is worse on its own figure than in a release. benchmarks/release_figures.py stores
the figures."""

import json
from pathlib import Path

import pytest

import fsmc
from fsmc import Input, Instance

JOBS = [
    pytest.param(job, id=f"{path.stem}-{number}", marks=[pytest.mark.slow] if number > 2 else [])
    for path in sorted((Path(__file__).parent / "figures").iterdir())
    for number, job in enumerate(json.loads(path.read_text()))
]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("job", JOBS)
def test_no_figure_is_worse(job):
    keys = dict(job["keys"])
    for name in ("x", "y"):
        if isinstance(keys.get(name), int):
            keys[name] = Input(keys[name])
    for strategy, budget, released in job["figures"]:
        stats = fsmc.compile(
            Instance(**keys), strategy, max_qubits=budget, **job["options"]
        ).stats()
        toffolis = stats.toffoli_count + stats.t_count
        figure = {"depth": stats.depth, "toffoli": toffolis, "qubits": stats.qubits}[strategy]
        if strategy == "depth" and job["options"].get("text") == "table":
            released *= 1.1  # The choice may not see the text, on which this depth depends.
        assert figure <= released, (strategy, budget)


def test_the_last_segment_may_have_any_length():
    instance = Instance("distance", Input(20), Input(20), edits=2)
    assert fsmc.compile(instance, "toffoli", max_qubits=137).stats().toffoli_count == 365


@pytest.mark.parametrize(("n", "d"), [(8, 2), (16, 3), pytest.param(64, 2, marks=pytest.mark.slow)])
@pytest.mark.parametrize("problem", ["lcs", "sfsc"])
def test_on_as_many_qubits_depth_is_no_deeper_than_the_paper(problem, n, d):
    instance = Instance(problem, Input(n), Input(n), d, mismatches=1)
    options = {"form": "phase", "gates": "clifford+t"}
    paper = fsmc.compile(instance, "paper", **options).stats()
    own = fsmc.compile(instance, "depth", max_qubits=paper.qubits, **options).stats()
    assert own.depth <= paper.depth
