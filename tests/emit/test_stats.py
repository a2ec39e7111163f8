"""The stated costs are those that Qiskit counts in the circuit."""

from collections import Counter

import pytest
from qiskit import qasm3

import fsmc
from fsmc import Input, Instance
from fsmc.reader.gates import MEASURE, PLAIN
from fsmc.reader.loading import from_text
from support.circuits import looked_up, measured
from support.constants import GATE_SETS, ROOT, STRATEGIES, seeds
from support.generator import draw
from support.instances import random_text, shape
from support.simulator import gate_lines


def qiskits_figures(circuit):
    """A gate under an `if` counts as that gate."""
    gates = (step.operation.blocks[0][0] if step.name == "if_else" else step for step in circuit)
    counts = Counter(gate.name for gate in gates)
    figures = {"qubits": circuit.num_qubits, "gates": circuit.size(), "depth": circuit.depth()}
    for kind, names in (("toffoli", ("ccx", "cswap")), ("t", ("t", "tdg"))):
        figures[f"{kind}_count"] = sum(counts.get(name, 0) for name in names)
        figures[f"{kind}_depth"] = circuit.depth(lambda gate, names=names: gate.name in names)
    return figures | {"counts": counts}


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(
    ("instance", "form", "gates"),
    [
        (Instance("sfsc", "gattaca", "gactaca", 3), "circuit", "toffoli"),
        (Instance("sfsc", "01101", Input(5), Input()), "oracle", "toffoli"),
        (Instance("sfsc", "011", "110", 2), "phase", "clifford+t"),
    ],
)
def test_stats_against_the_imported_file(optimize, instance, form, gates):
    circuit = fsmc.compile(instance, optimize, form, gates)
    imported = qasm3.loads(circuit.qasm())
    assert circuit.to_qiskit() == imported
    imported.remove_final_measurements()
    assert qiskits_figures(imported).items() <= dict(circuit.stats()).items()


@pytest.mark.slow
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("d", [3, 37, Input(bits=3)])
def test_stats_with_wide_layers(optimize, gates, d):
    circuit = fsmc.compile(Instance("sfsc", "0110100" * 15, Input(105), d), optimize, gates=gates)
    quantum = circuit.to_qiskit().remove_final_measurements(inplace=False)
    assert qiskits_figures(quantum).items() <= dict(circuit.stats()).items()


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_the_stats_of_a_table(optimize, gates):
    circuit = looked_up(
        Instance("find", random_text(21), "GAT"), optimize, "circuit", gates=gates, rounds=4
    )
    quantum, stats = circuit.to_qiskit(), circuit.stats()
    if gates == "toffoli" and optimize == "toffoli":
        assert quantum == qasm3.loads(circuit.qasm())
    quantum.remove_final_measurements()
    assert (stats.counts, stats.depth) == (quantum.count_ops(), quantum.depth())
    assert stats.toffoli_depth == quantum.depth(lambda step: step.name in ("ccx", "cswap"))
    assert len(gate_lines(circuit.qasm())) == stats.gates


@pytest.mark.mostly_slow(quick=5)
@pytest.mark.parametrize("seed", seeds(slow=280))
def test_the_stats_of_any_case_are_those_that_qiskit_counts(seed):
    circuit = draw(seed).compiled()
    stats, quantum = circuit.stats(), circuit.to_qiskit()
    ending = sum(register.size for register in quantum.cregs if register.name == "answer")
    assert quantum.num_clbits == stats.measurements + ending
    for _ in range(ending):
        quantum.data.pop()
    assert qiskits_figures(quantum).items() <= dict(stats).items()


def test_compact_keeps_its_depth_and_portable_does_not():
    compact, portable = (measured(shape(40, 9), "depth", target=t) for t in ("compact", "portable"))
    assert qasm3.loads(compact.qasm()).depth() == compact.stats().depth
    assert qasm3.loads(portable.qasm()).depth() > 3 * compact.stats().depth


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
@pytest.mark.parametrize("options", [{}, {"gates": "clifford+t"}, {"uncompute": "measure"}])
def test_long_chains_have_the_depth_that_qiskit_finds(optimize, options, monkeypatch):
    monkeypatch.setattr("fsmc.emit.chains.FEWEST_PASSES", 2)
    monkeypatch.setattr("fsmc.emit.levels.WIDE", 2)
    for instance in (
        fsmc.Instance("lcs", fsmc.Input(20), fsmc.Input(27), 4),
        shape(30, fsmc.Input()),
    ):
        circuit = fsmc.compile(instance, optimize, "phase", **options)
        assert circuit.stats().depth == circuit.to_qiskit().depth()


@pytest.mark.parametrize("seed", seeds(quick=20, slow=200))
def test_stats_counts_the_gates_of_the_file_for_every_target(seed):
    circuit = draw(seed).compiled()
    gates = from_text(circuit.qasm()).gates
    kinds = Counter(gates.unrolled()[:, 0].tolist())
    in_file = {name: kinds[kind] for kind, name in enumerate(PLAIN) if kinds[kind]}
    if measurements := kinds[MEASURE] - circuit.compilation.program.answer_size:
        in_file["measure"] = measurements
    stats = circuit.stats()
    assert (stats.counts, stats.gates) == (in_file, sum(in_file.values()))


def test_stats_counts_a_swap_of_openqasm_2_as_the_gates_that_it_is_written_in():
    stats = fsmc.compile(fsmc.load(ROOT / "examples" / "paper.fsm"), target="qasm2").stats()
    assert stats.gates == 1136 and "cswap" not in stats.counts
