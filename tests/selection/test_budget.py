"""--max-qubits: the best circuit that fits."""

import json
import re

import pytest

import fsmc
from fsmc import Input, Instance
from support.circuits import looked_up
from support.instances import opened, random_text, search, shape

GENOME = Instance("find", random_text(16_569), Input(32), alphabet="dna")
SMALL = {
    "sfsc": (shape(24, 7), {}),
    "lcs": (search("lcs", 9, 12, 3), {"form": "round", "controlled": True}),
    "distance": (opened("distance", 20, 21, edits=3), {"gates": "clifford+t"}),
    "edits": (
        Instance("find", random_text(30), Input(6), alphabet="dna", edits=1),
        {"text": "table", "form": "oracle", "uncompute": "measure"},
    ),
    "lps": (Instance("lps", random_text(40), d=6, mismatches=1), {"text": "table"}),
}


def least_qubits(instance, optimize, **options):
    with pytest.raises(fsmc.FsmError, match="no circuit fits") as refusal:
        fsmc.compile(instance, optimize, max_qubits=0, **options)
    return int(re.search(r"is ([\d,]+)", refusal.value.message)[1].replace(",", ""))


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(("budget", "toffolis"), [(200, 4964), (300, 2304), (500, 2042)])
def test_the_genomes_oracle(budget, toffolis):
    stats = looked_up(GENOME, max_qubits=budget).stats()
    assert stats.qubits <= budget and stats.toffoli_count == toffolis


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("name", SMALL)
@pytest.mark.parametrize("optimize", ["paper", "depth", "toffoli", "qubits", "balanced"])
def test_the_error_gives_the_least_size_that_fits(name, optimize):
    instance, options = SMALL[name]
    least = least_qubits(instance, optimize, **options)
    assert fsmc.compile(instance, optimize, max_qubits=least, **options).stats().qubits == least
    with pytest.raises(fsmc.FsmError, match=f"is {least:,}"):
        fsmc.compile(instance, optimize, max_qubits=least - 1, **options)
    assert (
        least <= fsmc.compile(instance, "qubits", **options).stats().qubits or optimize == "paper"
    )


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("name", SMALL)
@pytest.mark.parametrize(("optimize", "figure"), [("toffoli", "toffoli_count"), ("depth", "depth")])
def test_more_qubits_never_cost_more(name, optimize, figure, few_samples):
    instance, options = SMALL[name]
    options = options | {"gates": "toffoli"}
    free = fsmc.compile(instance, optimize, **options).stats()
    least = least_qubits(instance, optimize, **options)
    costs = []
    for budget in (least, (least + free.qubits) // 2, free.qubits):
        circuit = fsmc.compile(instance, optimize, max_qubits=budget, **options)
        assert circuit.stats().qubits <= budget and fsmc.check(circuit, engine="bits").ok
        costs.append(circuit.stats()[figure])
    assert costs == sorted(costs, reverse=True) and costs[-1] <= free[figure]


def test_the_choice_ignores_the_strings():
    one, other = (
        looked_up(Instance("find", text, Input(8), alphabet="dna"), "depth", max_qubits=120)
        for text in ("A" * 300, random_text(300))
    )
    assert one.stats().qubits == other.stats().qubits
    assert one.stats().toffoli_count == other.stats().toffoli_count


@pytest.mark.slow
def test_the_command_takes_a_budget(cli, folder):
    x = random_text(200)
    (folder / "a.fsm").write_text(f'problem = find\nalphabet = dna\nx = "{x}"\ny = "{x[50:60]}"')
    found = json.loads(cli("run", "a.fsm", "--max-qubits", 60, "--json").out)
    assert found["x_start"] == 50 and found["qubits"] <= 60
    flags = ["--text", "table", "--max-qubits", 60]
    compared = cli("stats", "a.fsm", "--compare", "--json", *flags)
    assert max(each["qubits"] for each in json.loads(compared.out).values()) <= 60
    assert "-O paper is left out" in compared.err
    assert cli("a.fsm", "-O", "toffoli", "-o", "a.qasm", "--rounds", 1, *flags).status == 0
    assert cli("check", "a.fsm", "a.qasm", "--rounds", 1, "--engine", "bits").status == 0
    refused = cli("a.fsm", "-O", "toffoli", "--max-qubits", 60, "-o", "b.qasm")
    assert (
        refused.status == 2 and "--text table" in refused.err and not (folder / "b.qasm").exists()
    )


@pytest.mark.parametrize("budget", [-1, 2.5, "ten", True])
def test_a_budget_is_a_whole_number(budget):
    with pytest.raises(fsmc.FsmError, match="max_qubits"):
        fsmc.compile(shape(4, 2), max_qubits=budget)
