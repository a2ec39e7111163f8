"""--ancillas: a gate whose number of arguments is fixed."""

import json
import re

import pytest

import fsmc
from fsmc import Instance
from support.constants import STRATEGIES, seeds
from support.generator import BUDGETS, draw
from support.instances import random_text, shape

SITE = Instance("find", "GATTACAGATTCAGGA", "ATT", alphabet="dna")


def least_ancillas(compiled):
    try:
        compiled(ancillas=0)
    except fsmc.FsmError as refusal:
        return int(re.search(r"0 ancillas: .* is ([\d,]+)", refusal.message)[1].replace(",", ""))
    return 0


def arguments(circuit):
    return re.findall(r"\w+", re.search(r"(?m)^gate oracle ([^{]*)", circuit.gate())[1])


@pytest.mark.mostly_slow(quick=6)
@pytest.mark.parametrize("seed", seeds(quick=20, slow=120))
def test_the_least_number_is_named_and_any_larger_one_is_met(seed):
    case = draw(seed, without=BUDGETS)
    least = least_ancillas(case.compiled)
    if least:
        with pytest.raises(fsmc.FsmError, match=f"is {least:,}"):
            case.compiled(ancillas=least - 1)
    for ancillas in (least, least + 3, least + 5000):
        assert case.compiled(ancillas=ancillas).stats().workspace == ancillas


@pytest.mark.mostly_slow(quick=9)
@pytest.mark.parametrize("seed", seeds(quick=20, slow=120, only=lambda seed: seed % 5))
def test_it_is_the_best_circuit_that_fits(seed):
    case = draw(seed, without=(*BUDGETS, "index_bits"))
    ancillas = least_ancillas(case.compiled) + seed
    fixed = case.compiled(ancillas=ancillas).stats()
    same_index = {"index_bits": fixed.index_bits} if case.options.get("text") == "table" else {}
    best = case.compiled(max_qubits=fixed.qubits, **same_index).stats()
    figures = ("counts", "depth")
    assert [fixed[key] for key in figures] == [best[key] for key in figures]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("instance", "options"),
    [
        (shape(6, 3), {"form": "oracle"}),
        (shape(6, 3), {"form": "phase", "controlled": True, "gates": "clifford+t"}),
        (SITE, {"form": "round", "text": "table"}),
        (SITE, {"form": "phase", "text": "table", "index_bits": "auto"}),
        (Instance("lcs", random_text(12), "ACGTA", 3), {"form": "phase", "text": "table"}),
    ],
)
def test_every_strategy_takes_the_same_call(instance, options):
    interfaces = set()
    for optimize in STRATEGIES:
        circuit = fsmc.compile(instance, optimize, ancillas=300, **options)
        interfaces.add(tuple(arguments(circuit)[:-300]))
        assert fsmc.check(circuit, qasm=circuit.gate(), engine="bits").ok
    [interface] = interfaces
    assert not any(name.startswith(("len_d", "idle")) for name in interface)


@pytest.mark.slow
def test_a_search_with_idle_ancillas_is_proved():
    instance = Instance("find", fsmc.Input(12), fsmc.Input(8))
    text = fsmc.compile(instance, "depth", ancillas=12, rounds=1).qasm()
    assert fsmc.check(instance, qasm=text, rounds=1, engine="bits", prove=True).proved


def test_idle_ancillas_count_against_the_budget_of_qubits():
    assert fsmc.compile(shape(6, 3), "depth", ancillas=20, max_qubits=33).stats().qubits == 33
    with pytest.raises(fsmc.FsmError, match="32 qubits: the least that would do is 33"):
        fsmc.compile(shape(6, 3), "depth", ancillas=20, max_qubits=32)


@pytest.mark.parametrize("ancillas", [-1, 2.5, "6", True, 10**30])
def test_a_number_that_cannot_be_met_is_refused(ancillas):
    with pytest.raises(fsmc.FsmError, match="ancillas"):
        fsmc.compile(shape(6, 3), "depth", ancillas=ancillas)


def test_the_command_takes_the_number(cli, folder):
    (folder / "a.fsm").write_text("problem = sfsc\nx = input(6)\ny = input(6)\nd = 3")
    done = cli("stats", "a.fsm", "--ancillas", "9", "--compare", "--json")
    assert {stats["workspace"] for stats in json.loads(done.out).values()} == {9}
    assert re.search(r"-O paper is left out, as it needs \d+ ancillas", done.err)
    assert cli("a.fsm", "--ancillas", "9").status == 2
