"""Rounds, controlled forms and gate definitions: oracles as parts of other programs."""

import re

import numpy as np
import pytest
from qiskit import transpile
from qiskit.quantum_info import Statevector

import fsmc
from fsmc import Input, Instance
from mutants import mutants
from near import opened
from support import GATE_SETS, STRATEGIES, TARGETS, marked, search, shape

FIND = Instance("find", "01101", "01")
NEGATED = "x flag[0];\nz flag[0];\nx flag[0];\n"


def matrix(circuit, names):
    """The circuit on these registers, with all other qubits at zero before and after."""
    quantum = circuit.to_qiskit()
    registers = {register.name: register for register in quantum.qregs}
    qubits = [quantum.find_bit(q).index for name in names for q in registers[name]]
    states = [sum((v >> i & 1) << q for i, q in enumerate(qubits)) for v in range(2 ** len(qubits))]
    size = 2**quantum.num_qubits
    return np.array([Statevector.from_int(s, size).evolve(quantum).data[states] for s in states]).T


@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("text", ["register", "table"])
@pytest.mark.parametrize(
    "instance",
    [Instance("find", "0110", "1"), Instance("find", "01", "1"), Instance("lps", "0110", d=2)],
    ids=range(3),
)
def test_a_round_is_its_matrix_sign_included(gates, text, instance):
    size, hits = (
        2**instance.index_bits,
        marked(instance.problem, instance.x, instance.y, instance.d),
    )
    wanted = (2 / size - np.eye(size)) * [-1 if s in hits else 1 for s in range(size)]
    plain, controlled = (
        fsmc.compile(instance, "qubits", "round", gates, text=text, controlled=on)
        for on in (False, True)
    )
    assert np.allclose(matrix(plain, ["index"]), wanted)
    both = np.block([[np.eye(size), 0 * wanted], [0 * wanted, wanted]])
    assert np.allclose(matrix(controlled, ["index", "control"]), both)


@pytest.mark.parametrize("gates", GATE_SETS)
def test_a_controlled_oracle_leaves_no_phase(gates):
    circuit = fsmc.compile(
        Instance("fpm", "01", "01", 2), "qubits", "oracle", gates, controlled=True
    )
    assert np.allclose(matrix(circuit, ["result", "control"]), np.eye(4)[[0, 1, 3, 2]])


INSTANCES = [
    shape(6, Input()),
    opened("sfsc", 9, 9, 4, mismatches=1),
    opened("distance", 4, 5, edits=2),
    Instance("find", "GATTACA", Input(3), alphabet="dna", edits=1, strand="both"),
    search("lps", 9, d=4),
    search("lcs", 3, 6, 2),
]


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("instance", INSTANCES, ids=lambda instance: instance.problem)
def test_a_control_costs_at_most_one_toffoli(optimize, instance):
    for form in ["oracle", "phase", "round"][: 2 + instance.kind.is_search]:
        plain, controlled = (
            fsmc.compile(instance, optimize, form, controlled=on).stats() for on in (False, True)
        )
        assert controlled.toffoli_count == plain.toffoli_count + (form == "oracle")
        assert (controlled.gates, controlled.workspace) == (plain.gates, plain.workspace)


@pytest.mark.parametrize("instance", INSTANCES, ids=lambda instance: instance.problem)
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
        text="table" if instance.may_be_a_table and number > 1 else "register",
        controlled=True,
    )
    assert fsmc.check(instance, qasm=circuit.qasm(), form=form, engine="bits", prove=True).proved


@pytest.mark.parametrize("engine", ["bits", "aer"])
@pytest.mark.parametrize("form", ["oracle", "phase", "round"])
def test_a_negated_file_fails_once_it_is_controlled(engine, form):
    plain, controlled = (fsmc.compile(FIND, "qubits", form, controlled=on) for on in (False, True))
    assert fsmc.check(plain, engine=engine).ok and fsmc.check(controlled, engine=engine).ok
    # A round's sign counts by itself, and an oracle's only under a control.
    assert fsmc.check(plain, qasm=plain.qasm() + NEGATED, engine=engine).ok == (form != "round")
    report = fsmc.check(controlled, qasm=controlled.qasm() + "z control[0];", engine=engine)
    assert (report.verdict, report.counterexample["control"]) == ("failed", 1)


@pytest.mark.parametrize("form", ["oracle", "phase", "round"])
def test_a_file_that_ignores_its_control_fails(form):
    from test_proof import refute

    instance = search("find", 30, 8)
    text = fsmc.compile(instance, "toffoli", form).qasm() + "qubit[1] control;"
    report = fsmc.check(instance, qasm=text, form=form, engine="bits")
    assert (report.verdict, report.counterexample["control"]) == ("failed", 0)
    assert fsmc.check(instance, qasm=text, form=form, engine="bits", controlled=False).ok
    assert form == "round" or refute(text, instance, form).counterexample["control"] == 0


def test_a_rounds_mutant_fails_exactly_if_its_matrix_differs():
    from qiskit import qasm3

    circuit = fsmc.compile(Instance("find", "0110", "1"), "qubits", "round")
    verdicts = []
    for mutant in mutants(circuit.qasm(), 30, seed=0):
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
        circuit = fsmc.compile(FIND, "qubits", "round", controlled=controlled)
        moved = transpile(
            circuit.to_qiskit(), basis_gates=["rz", "sx", "cx"], qubits_initially_zero=False
        )
        assert fsmc.check(circuit, qiskit=moved).verdict == "passed"
        assert fsmc.check(circuit, qasm=qasm3.dumps(moved)).verdict == as_text


def test_a_wrong_bit_in_a_rounds_table_is_caught():
    from test_table import text, wrong_bit

    instance = Instance("find", text(3000), Input(20), alphabet="dna")
    wrong = wrong_bit(instance, 1717, "toffoli", "round")
    assert fsmc.check(instance, qasm=wrong, form="round", engine="bits").verdict == "failed"


def test_a_definition_is_one_gate_with_its_arguments_in_order():
    instance = Instance("find", Input(3), "1")
    text = fsmc.compile(instance, "qubits", "oracle", target="compact", controlled=True).gate("hit")
    code = " ".join(re.sub("//.*", "", text).split())
    order = "control_0, index_0, index_1, str_x_0, str_x_1, str_x_2, str_y_0, result_0, "
    assert code.startswith(f"gate hit {order}") and code.count("{") == 1 and code.endswith("}")
    assert not re.search(r"OPENQASM|include|qubit|\[", code) and "//   str_x[3]" in text


@pytest.mark.parametrize("instance", [*INSTANCES, shape(5, 3)], ids=lambda each: each.problem)
@pytest.mark.parametrize("target", ["portable", "compact", "braket", "qasm2"])
def test_a_definition_has_the_gates_of_its_file(instance, target, few_samples):
    from fsmc.reader.lines import read

    number = TARGETS.index(target)
    circuit = fsmc.compile(
        instance,
        STRATEGIES[number],
        "oracle",
        GATE_SETS[number % 2],
        target,
        controlled=number == 2,
    )
    defined, whole = read([circuit.gate()], ""), read([circuit.qasm()], "")

    def named(gates):
        return sorted((kind, *map(gates.name, on)) for kind, *on in gates.table.tolist())

    assert named(defined) == named(whole)
    assert fsmc.check(instance, qasm=circuit.gate(), form="oracle", engine="bits").ok


def test_both_readers_agree_on_a_definition():
    from fsmc.reader.lines import read

    text = fsmc.compile(FIND, "toffoli", "round", "clifford+t").gate()
    assert read([text], "").rows == read([text], "", fast=False).rows
    for old, new in [
        ("cx str_x_0,", "cx nobody_0,"),
        ("gate oracle", "gate for"),
        ("h flag_0", "cx flag_0, flag_0"),
    ]:
        with pytest.raises(fsmc.FsmError):
            read([text.replace(old, new)], "")


def test_a_definition_may_name_its_arguments_as_it_likes():
    text = "gate same a, b, c { cx a, c; cx b, c; x c; }\ngate other a, b, c { cx a, c; }"
    verdicts = [
        fsmc.check(shape(1, 1), qasm=text, form="oracle", name=n).verdict for n in ("same", None)
    ]
    assert verdicts == ["passed", "failed"]
    for wrong, form, cause in [
        (text, "circuit", "only defines"),
        ("gate few a, b { cx a, b; }", "oracle", "needs 3"),
        ("gate turned str_y_0, str_x_0, result_0 { x result_0; }", "oracle", "wrong place"),
    ]:
        with pytest.raises(fsmc.FsmError, match=cause):
            fsmc.check(shape(1, 1), qasm=wrong, form=form)


@pytest.mark.parametrize("output", [["-o", "a.inc"], []])
def test_the_command_checks_the_definition_that_it_wrote(output, cli, folder, monkeypatch):
    (folder / "a.fsm").write_text("problem = find\nx = '01101'\ny = input(2)")
    words = ["a.fsm", "-O", "qubits", "--text", "table", "--form", "round", "--controlled"]
    words += ["--emit", "gate", "--name", "step", *output]
    assert cli(*words, "--prove").status == 0
    if output:
        assert "gate step control_0" in (folder / "a.inc").read_text()
        assert cli("check", "a.fsm", "a.inc", "--form", "round").status == 0
    # A fault in definitions alone: their arguments are in another order.
    monkeypatch.setattr("fsmc.emit.definition.ORDER", ("index", "control", "str_y"))
    assert cli(*words, "--check").status != 0


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--emit gate", "--form oracle"),
        ("--emit gate --form phase --uncompute measure", "leave out --uncompute"),
        ("--emit gate --form phase --target pennylane", "misreads"),
        ("--emit gate --form phase --name for", "keyword"),
        ("--emit gate --form phase --name ccx", "standard gate"),
        ("--emit gate --form phase --name diagonal", "built in"),
        ("--emit gate --form phase --name 2nd", "no digit"),
        ("--emit gate --form phase --name index_0", "arguments"),
        ("--emit gate --form phase --name Find --target qasm2", "lower-case"),
        ("--form phase --name find", "add --emit gate"),
    ],
)
def test_a_definition_is_written_only_where_it_runs_right(words, cause, cli, folder):
    (folder / "a.fsm").write_text("problem = find\nx = '01101'\ny = '01'")
    done = cli("a.fsm", "-o", "a.inc", *words.split())
    assert done.status == 2 and cause in done.err and not (folder / "a.inc").exists()


def test_no_gate_of_aer_or_of_the_specifications_can_be_the_name():
    from qiskit.circuit.library import get_standard_gate_name_mapping
    from qiskit_aer import AerSimulator

    from fsmc.reader import library

    circuit = fsmc.compile(FIND, "qubits", "phase")
    names = {*AerSimulator().operation_names, *get_standard_gate_name_mapping()}
    for name in names | {*library.UNINCLUDED, *library.QELIB1, *library.QELIB1_EXTRAS}:
        with pytest.raises(fsmc.FsmError, match="cannot name"):
            circuit.gate(name)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: fsmc.compile(shape(2, 1), form="round"), "is no search"),
        (lambda: fsmc.compile(FIND, controlled=True), "which measures"),
        (lambda: fsmc.compile(FIND, form="round", rounds=2), "just one round"),
        (lambda: fsmc.run(FIND, form="round"), "whole circuits"),
        (lambda: fsmc.check(fsmc.compile(FIND, form="phase"), controlled=True), "'control'"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        call()
