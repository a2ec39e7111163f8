"""A search or a round is proved by its own gates, whoever wrote them."""

import contextlib
import re

import pytest
from qiskit import ClassicalRegister, QuantumCircuit, qasm3, transpile
from qiskit.circuit.library import grover_operator
from qiskit.converters import circuit_to_dag, dag_to_circuit

import fsmc
from fsmc import Input, Instance
from fsmc.checker.proof.limits import GaveUp
from fsmc.checker.proving import BY_SIMULATION
from mutants import mutants
from support.circuits import refute
from support.instances import search

FIND = search("find", 14, 3)


@pytest.fixture(autouse=True)
def few_searches(monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_SPARE_SECONDS", 0)
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_FEWEST", 8)


def proof_of(circuit, **file):
    return fsmc.check(circuit, engine="bits", prove=True, **file)


@pytest.mark.parametrize("instance", [FIND, search("lps", 12, d=4), search("lcs", 12, 7, 4)])
@pytest.mark.parametrize("target", ["portable", "compact"])
def test_a_search_without_its_comments_is_proved(instance, target):
    circuit = fsmc.compile(instance, "depth", target=target)
    text = re.sub("//.*", "", circuit.qasm()).replace("\nanswer[0]", "\nz result[0];\nanswer[0]")
    report = proof_of(circuit, qasm=text)
    assert report.proved and not report.exhaustive and report.notes == []


def test_a_billion_rounds_are_proved_as_one():
    assert proof_of(fsmc.compile(FIND, "toffoli", target="compact", rounds=10**9)).proved


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
@pytest.mark.parametrize(("form", "controlled"), [("circuit", False), ("round", True)])
@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
def test_gates_in_another_order_are_proved(form, controlled, optimize, uncompute):
    options = {"controlled": controlled, "uncompute": uncompute}
    circuit = fsmc.compile(FIND.varied(y="011"), optimize, form, **options)
    # The way through a DAG puts the gates in another order.
    reordered = dag_to_circuit(circuit_to_dag(circuit.to_qiskit()))
    assert [each.name for each in reordered] != [each.name for each in circuit.to_qiskit()]
    assert proof_of(circuit, qasm=qasm3.dumps(reordered)).proved


@pytest.mark.parametrize("n", [4, 14])
def test_a_search_that_someone_put_together_in_qiskit_is_proved(n):
    instance = search("find", n, 3)
    oracle = fsmc.compile(instance, "toffoli", "oracle").to_qiskit()
    register = {each.name: each for each in oracle.qregs}
    index, result = register["index"], register["result"]
    phase = oracle.copy()
    phase.z(result)
    phase.compose(oracle, inplace=True)
    step = grover_operator(phase, reflection_qubits=[oracle.find_bit(q).index for q in index])
    whole = QuantumCircuit(*oracle.qregs, answer := ClassicalRegister(len(index) + 1, "answer"))
    whole.h(index)
    whole.compose(step, inplace=True)
    whole.compose(step, inplace=True)
    whole.compose(oracle, inplace=True)
    whole.measure([*result, *index], answer)
    assert proof_of(instance, qiskit=whole, rounds=2).proved


def with_rare_fault(text, *, before, which=0):
    """The phase of index 5 is flipped if x is 20 ones, which no sample is."""
    controls = ", ".join(f"str_x[{k}]" for k in range(20))
    fault = f"negctrl @ ctrl(21) @ z index[1], {controls}, index[0], index[2];\n"
    at = [found.start() for found in re.finditer(before, text)][which]
    return text[:at] + fault + text[at:]


@pytest.mark.parametrize(
    ("form", "before", "which"),
    [
        ("circuit", "// Grover iteration", 0),
        ("circuit", "// Grover iteration", 2),
        ("circuit", r"x index\[0\];\nx index\[1\]", -1),
        ("round", r"h index\[0\]", 0),
        ("round", r"\Z", 0),
    ],
)
def test_a_rare_fault_in_a_single_round_is_found(form, before, which):
    marked = 1 if form == "circuit" else None
    circuit = fsmc.compile(search("find", 20, 3), "toffoli", form, marked=marked)
    text = with_rare_fault(circuit.qasm(), before=before, which=which)
    assert fsmc.check(circuit, qasm=text, engine="bits").ok
    report = proof_of(circuit, qasm=text)
    assert not report.proved and not report.ok
    assert report.verdict == "unverified" or report.counterexample["x"] == "1" * 20
    assert report.verdict == "failed" or form == "circuit"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("form", "options"),
    [
        ("circuit", {"rounds": 2}),
        ("round", {"controlled": True}),
        ("round", {"controlled": True, "uncompute": "measure"}),
    ],
)
def test_no_wrong_mutant_is_proved(form, options, monkeypatch):
    """The simulation here covers every input, and the prover gets no help from it."""
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_FEWEST", 256)
    instance = Instance("find", Input(5), "01")
    circuit = fsmc.compile(instance, "toffoli", form, **options)
    wrong = 0
    for mutant in mutants(circuit.qasm(), 45, seed=1):
        if fsmc.check(circuit, qasm=mutant, engine="bits").verdict != "failed":
            continue
        wrong += 1
        # A phase on the control alone is left to the simulation.
        if "z control" not in mutant:
            with contextlib.suppress(GaveUp):
                assert refute(mutant, instance, form, rounds=2) is not None
    assert wrong > 25


def test_a_file_that_is_no_search_is_proved_only_as_what_it_is():
    text = """qubit[2] str_y; qubit[2] index; qubit result; bit[3] answer;
    x index[1]; x result;
    answer[0] = measure result; answer[1:2] = measure index;"""
    report = proof_of(Instance("find", "0010", "10"), qasm=text)
    assert report.proved and report.notes == [BY_SIMULATION]


@pytest.mark.parametrize("form", ["circuit", "round", "phase"])
def test_on_given_strings_a_file_is_proved_by_simulation_and_a_circuit_for_all(form):
    circuit = fsmc.compile(Instance("find", "0010110", "101"), "toffoli", form)
    assert proof_of(circuit, qasm=circuit.qasm()).notes == [BY_SIMULATION]
    assert proof_of(circuit, qasm=circuit.qasm()).proved_for == "these strings"
    assert proof_of(circuit).proved_for == "all inputs"


@pytest.mark.parametrize("form", ["circuit", "round"])
def test_a_file_with_rotations_is_not_proved(form):
    circuit = fsmc.compile(Instance("find", "0010", "10"), "qubits", form)
    rotated = transpile(circuit.to_qiskit(), basis_gates=["u", "cx"], qubits_initially_zero=False)
    assert fsmc.check(circuit, qiskit=rotated, engine="product").ok
    report = fsmc.check(circuit, qiskit=rotated, engine="product", prove=True)
    assert not report.proved and "not a Clifford+T gate" in report.reason
