"""4 T for every Toffoli, undoing by measurement, and -O balanced."""

import itertools
import random
import re

import numpy as np
import pytest
from qiskit import qasm3
from qiskit.quantum_info import Operator

import fsmc
from fsmc import Input, Instance
from support import FORMS, GATE_SETS, STRATEGIES, TARGETS, search, shape

OPEN = [
    shape(9, 3),
    shape(5, Input()),
    shape(3, 2, "ffm", 1, "abcde"),
    search("find", 7, 2),
    search("lps", 5, d=4, alphabet="dna"),
    search("lcs", 4, 5, 2),
]


def measured(instance, optimize="toffoli", form="phase", **options):
    return fsmc.compile(instance, optimize, form, uncompute="measure", **options)


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("instance", OPEN, ids=lambda instance: instance.problem)
def test_four_t_for_each_toffoli(optimize, instance):
    for form in FORMS[not instance.kind.is_search :]:
        circuit = fsmc.compile(instance, optimize, form, "clifford+t")
        stats = circuit.stats()
        # Each Toffoli has two h, and the others are on a search's index.
        hs = stats.counts["h"] - circuit.qasm().count("\nh index")
        assert stats.t_count == 2 * hs
        assert (
            optimize == "depth"
            or 2 * fsmc.compile(instance, optimize, form).stats().toffoli_count == hs
        )


@pytest.mark.parametrize("form", FORMS)
def test_clifford_t_is_exact_as_a_matrix(form):
    matrices = []
    for gates in GATE_SETS:
        circuit = fsmc.compile(shape(3, 2), "qubits", form, gates).to_qiskit()
        matrices.append(Operator(circuit.remove_final_measurements(inplace=False)).data)
    # Workspace is the last qubits, and starts at zero.
    inputs = 2 ** (6 + (form == "oracle"))
    assert np.allclose(matrices[0][:, :inputs], matrices[1][:, :inputs])


@pytest.mark.parametrize(
    ("instance", "t_count"), [(shape(256, 85), 1356), (search("find", 1024, 16), 4732)]
)
def test_half_the_t_gates(instance, t_count):
    stats = measured(instance, gates="clifford+t").stats()
    assert (stats.t_count, stats.measurements) == (t_count, t_count // 4)
    unitary = fsmc.compile(instance, "toffoli", "phase", "clifford+t").stats()
    assert (unitary.t_count, unitary.measurements) == (2 * t_count, 0)


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("instance", OPEN, ids=lambda instance: instance.problem)
def test_proved_for_every_outcome(optimize, instance, few_samples):
    targets = itertools.cycle(random.Random(optimize + instance.problem).sample(TARGETS, 5))
    for form, gates in itertools.product(FORMS[instance.kind.is_search :], GATE_SETS):
        circuit = measured(instance, optimize, form, gates=gates, target=next(targets))
        assert fsmc.check(circuit, engine="bits", prove=True).proved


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
    from test_proof import refute

    circuit = measured(shape(12, 12, "fpm"), target=target)
    assert refute(re.sub(*FAULTS[fault], circuit.qasm(), count=1), circuit.instance, "phase")


def test_a_phase_that_only_the_outcomes_decide_is_no_fault():
    circuit = measured(shape(6, 3))
    text = re.sub(r"if \(m == 1\) x (.*)", r"if (m == 1) z \1\n\g<0>", circuit.qasm())
    for engine in ("bits", "product"):
        assert fsmc.check(circuit, qasm=text, engine=engine, prove=True).proved


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(
    ("instance", "form"),
    [(shape(40, 9), "oracle"), (Instance("lcs", "01101", "110", 2), "circuit")],
)
def test_stats_describe_the_circuit_with_a_bit_for_each_measurement(
    optimize, gates, instance, form
):
    rounds = 6 if form == "circuit" else None
    circuit = measured(instance, optimize, form, gates=gates, rounds=rounds)
    stats, quantum = circuit.stats(), circuit.to_qiskit()
    ending = 4 * (form == "circuit")
    assert quantum.num_clbits == stats.measurements + ending
    for _ in range(ending):
        quantum.data.pop()
    assert (stats.gates, stats.depth) == (quantum.size(), quantum.depth())
    assert stats.t_depth == quantum.depth(lambda step: step.name in ("t", "tdg"))


def test_compact_keeps_its_depth_and_portable_does_not():
    compact, portable = (measured(shape(40, 9), "depth", target=t) for t in ("compact", "portable"))
    assert qasm3.loads(compact.qasm()).depth() == compact.stats().depth
    assert qasm3.loads(portable.qasm()).depth() > 3 * compact.stats().depth


@pytest.mark.parametrize(
    "d", [1, 2, 3, 6, 7, 8, 12, 13, 25, 49, 97, 100, 193, 341, 385, 512, 513, 769, 1023]
)
def test_balanced_is_cheap_and_shallow(d):
    stats = fsmc.compile(shape(1024, d), "balanced").stats()
    assert stats.toffoli_count <= 2.5 * 1024 and stats.depth <= 40


@pytest.mark.parametrize("power", [12, 16])
def test_balanced_grows_alike(power):
    for d in (7, 2 ** (power // 2) + 1, 2**power // 3):
        stats = fsmc.compile(shape(2**power, d), "balanced").stats()
        assert stats.toffoli_count <= 2.5 * 2**power and stats.depth <= 40 + 2 * (power - 10)


@pytest.mark.parametrize(
    "instance", [shape(200, Input()), search("find", 200, 9), search("lcs", 90, 70, 20)]
)
def test_balanced_elsewhere_is_no_dearer_than_depth(instance):
    ours, shallow = (
        fsmc.compile(instance, name, "phase").stats() for name in ("balanced", "depth")
    )
    assert ours.toffoli_count <= shallow.toffoli_count and ours.depth <= 1.5 * shallow.depth
