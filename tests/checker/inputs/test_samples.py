"""The sampled inputs of the fixed problems."""

import re

import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.checker.inputs.samples import Samples
from support.circuits import subject_of
from support.definition import defined
from support.instances import shape


def samples(instance, seed=0):
    text = fsmc.compile(instance, "depth").qasm()
    for cases in Samples(subject_of(text, instance, "circuit"), seed):
        for x, y, d in zip(*(cases[key].tolist() for key in "xyd"), strict=True):
            yield "".join("01"[a == b] for a, b in zip(x, y, strict=True)), d


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("x", [Input(200), "ACGTT" * 40])
def test_samples_plant_runs_at_every_position(x):
    instance = Instance("sfsc", x, Input(200), 60, alphabet="ACGTN")
    patterns = [pattern for pattern, _ in samples(instance)]
    only, near = set(), set()
    for pattern in patterns:
        runs = [(len(run[0]), run.start()) for run in re.finditer("1{59,}", pattern)]
        long = [run for run in runs if run[0] >= 60]
        only |= {start for length, start in long if length == 60 and len(long) == 1}
        near |= {start for _, start in runs if not long}
    assert (only, near) == (set(range(141)), set(range(142)))
    assert any("1" * 60 not in p and "1" * 60 in p + p for p in patterns)
    assert patterns == [p for p, _ in samples(instance)] != [p for p, _ in samples(instance, 1)]


@pytest.mark.parametrize(("problem", "j"), [("sfsc", None), ("ffm", 10)])
def test_samples_try_every_d_both_ways(problem, j):
    found = {
        (d, defined(problem, p, "1" * 40, d, j)) for p, d in samples(shape(40, Input(), problem, j))
    }
    assert found == {(d, True) for d in range(41 - (j or 0))} | {(d, False) for d in range(1, 64)}


def test_only_d_open_on_long_strings(monkeypatch):
    monkeypatch.setattr("fsmc.checker.inputs.samples.ALL_UP_TO", 16)
    instance = Instance("sfsc", "0" * 100, "1" + "0" * 70 + "1" * 29, Input())
    assert {70, 71} <= {d for _, d in samples(instance)}
    assert fsmc.check(fsmc.compile(instance, "toffoli"), engine="bits").ok
