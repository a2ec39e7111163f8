"""A snapshot of what each strategy reaches, so that no change makes one worse unnoticed."""

import json

import pytest

import fsmc
from fsmc import Input, Instance
from support import figures


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("number", range(len(figures.jobs())))
def test_the_figures_are_those_of_the_snapshot(number):
    stored = json.loads(figures.SNAPSHOT.read_text())[number]
    assert figures.with_figures(figures.jobs()[number]) == stored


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
