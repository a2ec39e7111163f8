"""Checking circuits that uncompute by measurement."""

import itertools
import random
import re

import pytest

import fsmc
from fsmc import Input, Instance
from support.circuits import measured, refute
from support.constants import FORMS, GATE_SETS, STRATEGIES, TARGETS
from support.instances import SMALL_SHAPES, shape


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("instance", SMALL_SHAPES, ids=lambda instance: instance.problem)
def test_proved_for_every_outcome(optimize, instance, few_samples):
    targets = itertools.cycle(random.Random(optimize + instance.problem).sample(TARGETS, 5))
    for form, gates in itertools.product(FORMS[instance.kind.is_search :], GATE_SETS):
        circuit = measured(instance, optimize, form, gates=gates, target=next(targets))
        assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("engine", ["product", "aer"])
def test_every_engine_reads_every_target(target, engine):
    circuit = measured(Instance("sfsc", "011", Input(3), 2), target=target)
    assert fsmc.check(circuit, engine=engine).verdict == "passed"


FAULTS = {
    "no cz": (r"if .* cz .*\n", ""),
    "no x": (r"if .* x .*\n", ""),
    "no h": (r"h \w+\[\d+\];\n(?=m)", ""),
    "neither h nor cz": (r"h \w+\[\d+\];\n(m.*\n)if .* cz .*\n", r"\1"),
    "cz too early": (r"(m\[.*\n)(if .* cz .*\n)", r"\2\1"),
    "cz always": (r"if \(.*\) cz", "cz"),
    "cz elsewhere": (r"(if .* cz )[^,]*", r"\1str_x[0]"),
}


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("engine", ["bits", "product", "aer"])
def test_a_dropped_or_misplaced_correction_is_caught(fault, engine):
    circuit = measured(Instance("fpm", "011", Input(3), 3), form="oracle")
    text = re.sub(*FAULTS[fault], circuit.qasm(), count=1)
    report = fsmc.check(circuit, qasm=text, engine=engine)
    assert report.verdict == "failed" and report.counterexample


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("target", ["portable", "compact"])
def test_the_proof_alone_catches_it(fault, target):
    circuit = measured(shape(12, 12, "fpm"), target=target)
    assert refute(re.sub(*FAULTS[fault], circuit.qasm(), count=1), circuit.instance, "phase")


@pytest.mark.slow
def test_a_phase_that_only_the_outcomes_decide_is_no_fault():
    circuit = measured(shape(6, 3))
    text = re.sub(r"if \(m == 1\) x (.*)", r"if (m == 1) z \1\n\g<0>", circuit.qasm())
    for engine in ("bits", "product"):
        assert fsmc.check(circuit, qasm=text, engine=engine, prove=True).proved


def reading_the_bit_before(text, which):
    """One correction of a `compact` file reads the outcome of the measurement before its own."""
    found = list(re.finditer(r"if \(m\[(\d+)\]\) (?=cz|h)", text))[which]
    return f"{text[: found.start()]}if (m[{int(found[1]) - 1}]) {text[found.end() :]}"


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("engine", ["bits", "product"])
@pytest.mark.parametrize("which", range(1, 7))
def test_few_outcomes_tell_neighbouring_measurements_apart(engine, which, monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.FEWEST_OUTCOMES", 3)
    monkeypatch.setattr("fsmc.checker.engines.trials.MOST_OUTCOMES", 3)
    instance = fsmc.Instance("fpm", fsmc.Input(5), fsmc.Input(5), 5, alphabet="dna")
    circuit = fsmc.compile(instance, "depth", "phase", target="compact", uncompute="measure")
    # A reset is one more measurement between each two, whose outcome is certain.
    text = re.sub(r"(measure .*;)", r"\1\nreset idle;", circuit.qasm())
    text = reading_the_bit_before(text.replace("\nbit[", "\nqubit idle;\nbit[", 1), which)
    assert fsmc.check(circuit, qasm=text, engine=engine).verdict == "failed"
