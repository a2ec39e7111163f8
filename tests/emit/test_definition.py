"""Circuits written as one gate definition."""

import re

import pytest

import fsmc
from fsmc import Input, Instance
from support.constants import GATE_SETS, STRATEGIES, TARGETS
from support.instances import ORACLE_INSTANCES, SMALL_FIND, shape


def test_a_definition_is_one_gate_with_its_arguments_in_order():
    instance = Instance("find", Input(3), "1")
    text = fsmc.compile(instance, "qubits", "oracle", target="compact", controlled=True).gate("hit")
    code = " ".join(re.sub("//.*", "", text).split())
    order = "control_0, index_0, index_1, str_x_0, str_x_1, str_x_2, str_y_0, result_0, "
    assert code.startswith(f"gate hit {order}") and code.count("{") == 1 and code.endswith("}")
    assert not re.search(r"OPENQASM|include|qubit|\[", code) and "//   str_x[3]" in text


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    "instance", [*ORACLE_INSTANCES, shape(5, 3)], ids=lambda each: each.problem
)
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

    text = fsmc.compile(SMALL_FIND, "toffoli", "round", "clifford+t").gate()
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
    monkeypatch.setattr("fsmc.strategies.forms.INTERFACE", ("index", "control", "str_y"))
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

    circuit = fsmc.compile(SMALL_FIND, "qubits", "phase")
    names = {*AerSimulator().operation_names, *get_standard_gate_name_mapping()}
    for name in names | {*library.UNINCLUDED, *library.QELIB1, *library.QELIB1_EXTRAS}:
        with pytest.raises(fsmc.FsmError, match="cannot name"):
            circuit.gate(name)
