"""Searches in a table, which are small enough for ordinary simulators."""

import random

import pytest

import fsmc
from support.constants import GATE_SETS
from support.toolchains import SEARCHES, SIMULATORS, follow, shot


@pytest.mark.parametrize("name", SIMULATORS)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_a_table_runs_in_every_toolchain(name, gates):
    follow(
        name, SEARCHES[0][0], "--text", "table", "--gates", gates, "--marked", "1", only_load=True
    )
    assert shot(name) == (1, 1)


def test_four_bases_in_64_on_a_state_vector():
    from qiskit_aer import AerSimulator

    text = "".join(random.Random(3).choices("ACGT", k=64))
    assert text.count(text[41:45]) == 1
    instance = fsmc.Instance("find", text, text[41:45], alphabet="dna")
    circuit = fsmc.compile(instance, "qubits", text="table", marked=1).to_qiskit()
    assert circuit.num_qubits <= 22
    aer = AerSimulator(method="statevector", precision="single", seed_simulator=1)
    shots = aer.run(circuit, shots=100).result().get_counts()
    assert shots[f"{41:06b}1"] > 90


def test_qdk_finds_a_pattern_in_1024_bases():
    text = "".join(random.Random(2).choices("ACGT", k=1024))
    source = f"problem = find\nx = {text!r}\ny = {text[701:717]!r}"
    follow("QDK", source, "-O", "toffoli", "--text", "table", "--marked", "1", only_load=True)
    # A shot misses once in 1,800.
    assert shot("QDK") == (1, 701) or shot("QDK") == (1, 701)
