"""Checking single Grover iterations, and controlled files."""

import numpy as np
import pytest
from qiskit import transpile
from qiskit.quantum_info import Statevector

import fsmc
from fsmc import Input, Instance
from fsmc.problem.index.kinds import may_use_table
from mutants import mutants
from support.circuits import refute, wrong_bit
from support.constants import GATE_SETS, STRATEGIES, TARGETS
from support.instances import ORACLE_INSTANCES, SMALL_FIND, random_text, search

NEGATED = "x index[0];\nz index[0];\n" * 2


@pytest.mark.mostly_slow(quick=8)
@pytest.mark.parametrize("instance", ORACLE_INSTANCES, ids=lambda instance: instance.problem)
@pytest.mark.parametrize("number", range(5))
def test_every_form_is_checked_and_proved(instance, number, few_samples, monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_SPARE_SECONDS", 0)
    monkeypatch.setattr("fsmc.checker.engines.trials.SEARCH_FEWEST", 8)
    form = ["oracle", "phase", "round"][number % (2 + instance.kind.is_search)]
    circuit = fsmc.compile(
        instance,
        STRATEGIES[number],
        form,
        GATE_SETS[number % 2],
        TARGETS[number],
        uncompute="measure" if number in (2, 3) else "unitary",
        text="table" if may_use_table(instance) and number > 1 else "register",
        controlled=True,
    )
    assert fsmc.check(instance, qasm=circuit.qasm(), form=form, engine="bits", prove=True).proved


@pytest.mark.parametrize("engine", ["bits", "aer"])
@pytest.mark.parametrize("form", ["oracle", "phase", "round"])
def test_a_negated_file_fails_once_it_is_controlled(engine, form):
    plain, controlled = (
        fsmc.compile(SMALL_FIND, "qubits", form, controlled=on) for on in (False, True)
    )
    assert fsmc.check(plain, engine=engine).ok and fsmc.check(controlled, engine=engine).ok
    # A round's sign counts by itself, and an oracle's only under a control.
    assert fsmc.check(plain, qasm=plain.qasm() + NEGATED, engine=engine).ok == (form != "round")
    report = fsmc.check(controlled, qasm=controlled.qasm() + "z control[0];", engine=engine)
    assert (report.verdict, report.counterexample["control"]) == ("failed", 1)


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("form", ["oracle", "phase", "round"])
def test_a_file_that_ignores_its_control_fails(form):
    instance = search("find", 30, 8)
    text = fsmc.compile(instance, "toffoli", form).qasm() + "qubit[1] control;"
    report = fsmc.check(instance, qasm=text, form=form, engine="bits")
    assert (report.verdict, report.counterexample["control"]) == ("failed", 0)
    assert fsmc.check(instance, qasm=text, form=form, engine="bits", controlled=False).ok
    assert form == "round" or refute(text, instance, form).counterexample["control"] == 0


@pytest.mark.slow
def test_a_rounds_mutant_fails_exactly_if_its_matrix_differs():
    from qiskit import qasm3

    circuit = fsmc.compile(Instance("find", "0110", "1"), "qubits", "round")
    verdicts = []
    for mutant in mutants(circuit.qasm(), 40, seed=0):
        columns = [
            [Statevector.from_int(s << 5, 2**8).evolve(quantum).data for s in range(4)]
            for quantum in (circuit.to_qiskit(), qasm3.loads(mutant))
        ]
        verdicts.append(fsmc.check(circuit, qasm=mutant, engine="bits").verdict)
        assert (verdicts[-1] == "passed") == np.allclose(*columns)
    assert verdicts.count("failed") > 20


def test_a_round_in_rotations_needs_its_global_phase():
    from qiskit import qasm3

    for controlled, as_text in ((False, "unverified"), (True, "passed")):
        circuit = fsmc.compile(SMALL_FIND, "qubits", "round", controlled=controlled)
        moved = transpile(
            circuit.to_qiskit(), basis_gates=["rz", "sx", "cx"], qubits_initially_zero=False
        )
        assert fsmc.check(circuit, qiskit=moved).verdict == "passed"
        assert fsmc.check(circuit, qasm=qasm3.dumps(moved)).verdict == as_text


def test_a_wrong_bit_in_a_rounds_table_is_caught():
    instance = Instance("find", random_text(3000), Input(20), alphabet="dna")
    wrong = wrong_bit(instance, 1717, "toffoli", "round")
    assert fsmc.check(instance, qasm=wrong, form="round", engine="bits").verdict == "failed"


@pytest.mark.parametrize("y", ["01", "10"])
@pytest.mark.parametrize("engine", ["auto", "product", "aer"])
def test_a_control_settles_the_sign_of_a_constant_answer(y, engine):
    oracle = fsmc.compile(fsmc.Instance("fpm", "01", y, 1), "toffoli", "phase", controlled=True)
    text = f"{oracle.qasm()}rz(0.3) control[0]; rz(-0.3) control[0];"
    assert fsmc.check(oracle, qasm=text, engine=engine).verdict == "passed"
    assert fsmc.check(oracle, qasm=f"{text}z control[0];", engine=engine).verdict == "failed"
