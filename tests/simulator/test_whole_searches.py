"""The exact simulation of whole searches."""

import re

import pytest
from qiskit import qasm3

import fsmc
from fsmc import Instance
from support.definition import hit_probability
from support.instances import FIND, random_text


def test_a_dirty_workspace_is_followed_exactly():
    from qiskit.quantum_info import Statevector

    circuit = fsmc.compile(Instance("find", "00101", "10"), "qubits", rounds=3)
    text = re.sub(r"(// inverse of controlled_shift.*\n).*\n", r"\1", circuit.qasm())
    quantum = qasm3.loads(text).remove_final_measurements(inplace=False)
    chance = Statevector(quantum).probabilities([10])[1]
    assert fsmc.check(circuit, qasm=text, engine="bits").probability == pytest.approx(chance)


@pytest.mark.parametrize("rounds", [3000, 999_999, 10**9])
def test_a_loop_is_not_unrolled(rounds):
    circuit = fsmc.compile(FIND, "toffoli", target="braket", rounds=rounds)
    assert fsmc.check(circuit).probability == pytest.approx(
        hit_probability(1, 16, rounds), abs=1e-6
    )


def test_a_long_loop_that_is_no_grover_round_is_not_followed():
    circuit = fsmc.compile(FIND, "toffoli", target="compact", rounds=999_999)
    text = circuit.qasm().replace("\n}", "\nh index[0];\n}")
    assert "too long" in fsmc.check(circuit, qasm=text).reason


def test_outcomes_differ_from_round_to_round():
    # The wrong file is right whenever all four rounds measure alike.
    circuit = fsmc.compile(Instance("find", "0100", "1"), "toffoli", target="braket", rounds=4)
    coin = "h coin[0];\nanswer[0] = measure coin[0];\nif (answer[0]) x coin[0];\n"
    text = circuit.qasm().replace("\nbit", "\nqubit[2] coin;\nbit").replace("\n}\n", "\n{}}\n")
    right = text.replace("{}", coin)
    wrong = text.replace("{}", coin + "if (answer[0]) x coin[1];\n")
    wrong = wrong.replace("\n}\n", "\n}\ncnot coin[1], str_y[0];\n")
    verdicts = [fsmc.check(circuit, qasm=each, engine="bits").verdict for each in (right, wrong)]
    assert verdicts == ["passed", "failed"]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("keys", [{}, {"edits": 1}])
@pytest.mark.parametrize("how", ["table", "register"])
def test_pages_change_nothing(keys, how, monkeypatch):
    x = random_text(100)
    circuit = fsmc.compile(
        Instance("find", x, x[77:82], **keys), "toffoli", target="compact", text=how
    )
    dirty = re.sub(r"(// inverse of at_most_constant.*\n).*\n", r"\1", circuit.qasm())

    def results():
        reports = [fsmc.check(circuit, qasm=each, engine="bits") for each in (None, dirty)]
        return [*map(dict, reports), dict(fsmc.run(circuit.instance, text=how, all=True))]

    whole = results()
    monkeypatch.setattr("fsmc.simulator.pages.PAGE", 16)
    assert results() == whole and [each.get("ok") for each in whole] == [True, False, None]
