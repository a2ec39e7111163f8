"""The default search finds a match however many there are."""

import json
import re

import numpy as np
import pytest
from qiskit.quantum_info import Statevector

import fsmc
from fsmc import Input, Instance
from support.constants import STRATEGIES, TARGETS, seeds
from support.definition import default_hit_probability
from support.generator import draw
from support.instances import FIND, random_text

CHEAPEST = {"optimize": "toffoli", "gates": "clifford+t", "uncompute": "measure"}


def any_search(seed):
    return draw(seed, without=("form", "controlled", "rounds"))


@pytest.mark.parametrize("seed", seeds(quick=70, slow=630, only=lambda seed: seed % 7 >= 4))
def test_it_hits_with_nine_tenths_under_all_keys_and_options(seed):
    case = any_search(seed)
    report = fsmc.check(case.compiled(), engine="bits")
    assert report.ok and report.answer == case.given.expect
    assert report.probability >= 0.9 if case.given.expect else report.probability == 0


@pytest.mark.parametrize("x", ["00000000", "00010000", "01010100", "01111111", "11111111"])
@pytest.mark.parametrize("gates", ["toffoli", "clifford+t"])
def test_on_qiskits_state_vector(x, gates):
    circuit = fsmc.compile(
        Instance("find", x, "1"), "qubits", gates=gates, text="table"
    ).to_qiskit()
    circuit.remove_final_measurements()
    register = {each.name: each for each in circuit.qregs}
    answer = [circuit.find_bit(qubit).index for qubit in (*register["result"], *register["index"])]
    misses, hits = Statevector(circuit).probabilities(answer).reshape(8, 2).T
    is_marked = np.array(list(x)) == "1"
    chance = default_hit_probability(x.count("1"), 3)
    assert hits == pytest.approx(is_marked * chance / max(1, x.count("1")), abs=1e-9)
    assert misses[is_marked] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("optimize", STRATEGIES)
def test_only_the_loads_depend_on_the_strings(optimize):
    def without_loads(x):
        text = fsmc.compile(Instance("find", x, "1"), optimize).qasm()
        return re.sub(r"//.*\n", "", text[text.index("// hadamard") :])

    assert without_loads("00010000") == without_loads("01111101")


@pytest.mark.parametrize("target", TARGETS)
def test_a_target_with_loops_writes_the_oracle_once_for_each_stretch(target):
    text = fsmc.compile(FIND, "toffoli", target=target).qasm()
    loops = re.findall(r"for int i in \[0:(\d+)\]", text)
    has_loops = target in ("compact", "braket")
    assert loops == (["0", "1", "2"] if has_loops else [])
    assert text.count("\n// diffusion") == (3 if has_loops else 6)


@pytest.mark.parametrize(
    ("options", "qubits", "t_count"),
    [
        ({"pattern": "table"}, 963, 145_676),
        ({"text": "table", "index_bits": "auto"}, 1866, 227_652),
    ],
)
def test_the_costs_for_a_text_as_long_as_the_genome(options, qubits, t_count):
    x = random_text(16_569)
    stats = fsmc.compile(
        Instance("find", x, x[9000:9032], alphabet="dna"), **CHEAPEST, **options
    ).stats()
    assert (stats.qubits, stats.t_count) == (qubits, t_count)


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("seed", [seed for seed in range(140) if seed % 7 >= 4])
def test_the_stats_of_many_stretches_are_those_of_qiskit(seed):
    circuit = any_search(seed).compiled()
    quantum = circuit.to_qiskit()
    del quantum.data[-circuit.stats().index_bits - 1 :]
    assert (circuit.stats().gates, circuit.stats().depth) == (quantum.size(), quantum.depth())


@pytest.mark.parametrize("optimize", ["toffoli", "balanced"])
def test_the_depth_of_five_stretches(optimize):
    circuit = fsmc.compile(
        Instance("find", random_text(700, "01"), Input(2)), optimize, text="table"
    )
    quantum = circuit.to_qiskit().remove_final_measurements(inplace=False)
    toffoli_depth = quantum.depth(lambda step: step.name in ("ccx", "cswap"))
    stats = circuit.stats()
    assert (stats.rounds, stats.depth, stats.toffoli_depth) == (35, quantum.depth(), toffoli_depth)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"marked": 1, "rounds": 1}, "exclude each other"),
        ({"marked": 0}, "nothing to search for"),
        ({"marked": -1}, "negative"),
        ({"marked": 1.5}, "whole number"),
        ({"marked": 17}, "only 16 values"),
        ({"marked": 1, "form": "phase"}, "--marked does not apply"),
    ],
)
def test_a_bad_number_of_marked_values(options, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.compile(FIND, **options)


def test_auto_takes_an_index_with_room_for_the_marked_values():
    instance = Instance("find", random_text(64, "01"), "1")
    assert fsmc.compile(instance, index_bits="auto", marked=20).options.index_bits >= 5


def test_the_commands_take_marked(cli, folder):
    (folder / "a.fsm").write_text('problem = find\nx = "GATTATTGATTCAGGA"\ny = "ATT"')
    checked = ["check", "a.fsm", "--engine", "bits", "--json"]
    assert json.loads(cli(*checked).out)["probability"] == pytest.approx(
        default_hit_probability(3, 4)
    )
    assert json.loads(cli(*checked, "--marked", 3).out)["probability"] == pytest.approx(243 / 256)
    assert f"rounds: {default_hit_probability(3, 4):.6f}" in cli("trace", "a.fsm").out
    assert "Highest after 1 round: 0.949219" in cli("trace", "a.fsm", "--marked", 3).out
    assert cli("run", "a.fsm", "--marked", 3).status == 2
