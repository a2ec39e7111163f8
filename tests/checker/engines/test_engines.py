"""The engines: they pass what is right, and fail what is wrong."""

import itertools
import random
import re
import sys

import pytest
from qiskit import qasm2, qasm3, transpile
from qiskit.circuit.library import CCXGate
from qiskit.converters import circuit_to_dag
from qiskit.dagcircuit import DAGOpNode

import fsmc
from fsmc import Input, Instance
from support.constants import FORMS, PAPER, STRATEGIES, TARGETS
from support.instances import shape

HALF_OPEN = Instance("sfsc", "0110", Input(4), 3)


def insert(text, gates):
    """`text` with gates added after all of its own."""
    body, measure, rest = text.partition("answer[0] = measure")
    return f"{body}{gates}\n{measure}{rest}"


def test_the_papers_example():
    report = fsmc.check(fsmc.compile(fsmc.load(PAPER)))
    assert (report.ok, report.answer, report.proved) == (True, True, False)
    assert report.engines == {"bits": 1, "aer": 1}


@pytest.mark.mostly_slow(quick=13)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize(("y", "answer"), [("0111", True), ("0010", False)])
def test_aer_reads_every_target_and_form(form, target, y, answer):
    circuit = fsmc.compile(Instance("sfsc", "0110", y, 3), "toffoli", form, "clifford+t", target)
    report = fsmc.check(circuit, engine="aer")
    assert (report.ok, report.answer, list(report.engines)) == (True, answer, ["aer"])


@pytest.mark.parametrize("engine", ["bits", "product", "aer"])
@pytest.mark.parametrize(
    ("form", "gates", "cause"),
    [
        ("circuit", "x result[0];", "the circuit answers"),
        ("oracle", "x result[0];", "the circuit answers"),
        ("oracle", "qubit[1] spare; x spare[0];", r"spare\[0\] does not come back"),
        ("oracle", "x str_x[1];", r"str_x\[1\] does not come back"),
        ("oracle", "swap str_y[0], str_y[1];", r"str_y\[0\] does not come back"),
        ("oracle", "z str_y[2];", "wrong phase"),
        ("oracle", "t result[0];", "wrong phase"),
        ("phase", "z str_y[2];", "the circuit answers"),
        ("phase", "s str_y[0];", "wrong phase"),
    ],
)
def test_each_broken_promise_is_found(engine, form, gates, cause):
    text = insert(fsmc.compile(HALF_OPEN, "depth", form).qasm(), gates)
    report = fsmc.check(HALF_OPEN, qasm=text, form=form, engine=engine)
    assert (report.ok, report.verdict) == (False, "failed")
    assert re.search(cause, report.reason)
    assert (report.counterexample["x"], report.counterexample["d"]) == ("0110", 3)


def test_the_circuit_form_promises_only_its_result():
    text = insert(fsmc.compile(HALF_OPEN).qasm(), "x str_y[0];\nt result[0];")
    assert fsmc.check(HALF_OPEN, qasm=text, prove=True).proved


def test_comments_and_workspace_names_do_not_matter():
    text = re.sub("//.*", "// d = 1", fsmc.compile(HALF_OPEN).qasm())
    text = text.replace("lambda_", "w").replace("len_d", "other")
    assert fsmc.check(HALF_OPEN, qasm=text, engine="bits").ok


def test_expect():
    right, wrong = (fsmc.check(Instance("fpm", "01", "11", 1, expect=e)) for e in (False, True))
    assert (right.ok, right.answer, wrong.ok, wrong.answer) == (True, False, False, False)
    assert "expect = true" in wrong.reason
    assert (
        "expect is not used" in fsmc.check(Instance("fpm", "0", Input(1), 1, expect=True)).notes[0]
    )


def test_a_four_t_and_on_a_used_qubit_is_found():
    circuit = fsmc.compile(HALF_OPEN, "toffoli", "oracle", "clifford+t")
    four_t = "h C; t C; cx B, C; tdg C; cx A, C; t C; cx B, C; tdg C; h C; sdg C;"
    gates = four_t.replace("A", "str_y[0]").replace("B", "str_y[2]").replace("C", "str_y[1]")
    report = fsmc.check(circuit, qasm=insert(circuit.qasm(), gates), engine="bits")
    assert "wrong phase" in report.reason


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(
    ("n", "engine", "cause"),
    [
        (4, "auto", "superposition|answers"),
        (4, "bits", "do not close"),
        (2000, "auto", "superposition"),
    ],
)
def test_a_lost_t_gate_never_passes(n, engine, cause):
    circuit = fsmc.compile(shape(n, n, "fpm"), "depth", gates="clifford+t")
    report = fsmc.check(
        circuit, qasm=circuit.qasm().replace("\nt result[0];", "", 1), engine=engine
    )
    assert not report.ok
    assert re.search(cause, report.reason)


def transpiled(circuit, basis):
    options = {"optimization_level": 1, "qubits_initially_zero": False}
    return qasm3.dumps(transpile(circuit.to_qiskit(), basis_gates=basis, **options))


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("basis", [["cx", "u"], ["cz", "rz", "sx", "x"], ["ecr", "rz", "sx", "x"]])
def test_a_transpiled_file_checks_on_the_product_engine(form, basis):
    circuit = fsmc.compile(HALF_OPEN, "toffoli", form)
    text = transpiled(circuit, basis)
    for engine in ("product", "auto"):
        report = fsmc.check(circuit, qasm=text, engine=engine)
        assert report.ok and report.exhaustive
    assert len(report.engines) == 2
    assert not fsmc.check(Instance("sfsc", "0110", Input(4), 2), qasm=text, form=form).ok


def test_what_cannot_be_done_with_rotations_is_said():
    circuit = fsmc.compile(HALF_OPEN, "toffoli")
    text = insert(circuit.qasm(), "rx(0.1) result[0]; rx(-0.1) result[0];")
    assert list(fsmc.check(circuit, qasm=text).engines) == ["product", "aer"]
    assert fsmc.check(circuit, qasm=text, prove=True).reason.startswith("not proved")
    with pytest.raises(fsmc.FsmError, match="not a Clifford"):
        fsmc.check(circuit, qasm=text, engine="bits")
    large = fsmc.compile(shape(300, 100), "depth")
    assert fsmc.check(large, qasm=insert(large.qasm(), "rx(0.1) result[0];")).verdict == "failed"


def test_another_spelling_of_the_toffoli_is_proved():
    circuit = fsmc.compile(shape(6, 3), "toffoli", "oracle")
    spelled = qasm3.dumps(CCXGate().definition).split("q;")[1].replace("q[", "w").replace("]", "")
    text = circuit.qasm().replace("\nccx", "\nmine")
    text = text.replace("\nqubit", f"\ngate mine w0, w1, w2 {{{spelled}}}\nqubit", 1)
    assert "tdg" in text
    assert fsmc.check(circuit, qasm=text, engine="bits", prove=True).proved


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", FORMS)
def test_clifford_t_in_another_order_is_proved(optimize, form):
    circuit = fsmc.compile(shape(30, 7), optimize, form, "clifford+t")
    shuffled = circuit.to_qiskit().copy_empty_like()
    for layer in circuit_to_dag(circuit.to_qiskit()).multigraph_layers():
        for node in layer:
            if isinstance(node, DAGOpNode):
                shuffled.append(node.op, node.qargs, node.cargs)
    text = qasm2.dumps(shuffled)
    assert fsmc.check(circuit, qasm=text, engine="bits", prove=True).proved
    head, _, tail = text.rpartition("\ntdg ")
    assert not fsmc.check(circuit, qasm=f"{head}\nt {tail}", engine="bits").ok


def test_toffolis_that_qiskit_decomposed_are_proved():
    circuit = fsmc.compile(shape(8, 3), "toffoli", "oracle")
    text = qasm3.dumps(circuit.to_qiskit().decompose("ccx"))
    assert fsmc.check(circuit, qasm=text, engine="bits", prove=True).proved


def test_a_wide_superposition_falls_to_the_product_engine():
    circuit = fsmc.compile(HALF_OPEN, form="oracle")
    spread = ["h fan[0];", *(f"cx fan[0], {q}[{k}];" for q in ("d_0", "d_1") for k in range(4))]
    report = fsmc.check(circuit, qasm=circuit.qasm() + "\n".join(spread + spread[::-1]))
    assert report.ok and "product" in report.engines
    assert "the bits engine did not run" in report.notes[0]


def test_a_large_circuit_skips_aer_and_says_so():
    circuit = fsmc.compile(shape(600, 200))
    report = fsmc.check(circuit)
    assert (report.ok, report.answer, report.engines) == (True, None, {"bits": 4096})
    assert "Aer did not run" in report.notes[0]
    with pytest.raises(fsmc.FsmError, match="--engine bits"):
        fsmc.check(circuit, engine="aer")


@pytest.mark.parametrize(
    ("instance", "form", "edit", "cause"),
    [
        (shape(5, 3), "circuit", ("", ""), "'str_x' of 4 qubits, not 5"),
        (shape(4, Input()), "circuit", ("", ""), "'len_d' of 2 qubits, not 3"),
        (HALF_OPEN, "circuit", ("str_y", "why"), "no qubit register 'str_y'"),
        (HALF_OPEN, "circuit", ("answer[0] =", "//"), "does not measure"),
        (HALF_OPEN, "circuit", ("measure result", "measure fan"), r"measures fan\[0\]"),
        (HALF_OPEN, "oracle", ("", ""), "measures nothing"),
        (HALF_OPEN, "circuit", ("measure result[0];", "measure result[0]; x result;"), "already"),
    ],
)
def test_wrong_registers(instance, form, edit, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.check(instance, qasm=fsmc.compile(HALF_OPEN).qasm().replace(*edit), form=form)


ENGINES = ["auto", "bits", "product", "aer"]

MINUS_ONE = "x str_x[0];\nz str_x[0];\nx str_x[0];\nz str_x[0];"


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("form", FORMS[1:])
@pytest.mark.parametrize("gates", [MINUS_ONE, "x str_x[0];\nt str_x[0];\nx str_x[0];"])
def test_a_phase_common_to_all_inputs_passes_with_a_note(engine, form, gates):
    text = fsmc.compile(HALF_OPEN, "depth", form).qasm() + gates
    report = fsmc.check(HALF_OPEN, qasm=text, form=form, engine=engine, prove=True)
    assert report.proved and "global phase" in report.notes[0]


@pytest.mark.parametrize("engine", ["auto", "product", "aer"])
@pytest.mark.parametrize(
    ("gates", "verdict"),
    [(MINUS_ONE, "failed"), ("gphase(1);", "unverified"), ("rz(2 * pi) str_x[0];", "unverified")],
)
def test_a_sign_that_is_the_answer_is_never_waved_through(engine, gates, verdict):
    circuit = fsmc.compile(Instance("sfsc", "0110", "0111", 3), "depth", "phase")
    assert fsmc.check(circuit, qasm=circuit.qasm() + gates, engine=engine).verdict == verdict


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("n", [1, 9])
def test_codes_that_are_no_symbol_are_inputs_too(engine, n):
    circuit = fsmc.compile(shape(n, n, "fpm", alphabet="abc"), "depth", "oracle")
    text = circuit.qasm() + "ccx str_x[0], str_x[1], result[0];"
    report = fsmc.check(circuit, qasm=text, engine=engine)
    assert (report.verdict, report.counterexample["x"][0]) == ("failed", "\ufffd")
    assert fsmc.check(circuit, engine="bits").engines["bits"] == (32 if n == 1 else 4096)


@pytest.mark.parametrize(
    ("angle", "verdict"), [(1e-9, "passed"), (1e-4, "unverified"), (0.1, "failed")]
)
def test_an_approximation_is_neither_right_nor_wrong(angle, verdict):
    text = insert(fsmc.compile(HALF_OPEN, "depth").qasm(), f"rx({angle}) result[0];")
    assert fsmc.check(HALF_OPEN, qasm=text).verdict == verdict


def test_engines_that_disagree_verify_nothing(monkeypatch):
    monkeypatch.setattr(
        "fsmc.checker.engines.aer._probabilities", lambda state, bits: 1.0 + 0 * bits
    )
    report = fsmc.check(HALF_OPEN)
    assert (report.verdict, report.counterexample) == ("unverified", None)
    assert "disagree" in report.reason


def test_aer_is_only_a_second_opinion(monkeypatch):
    monkeypatch.setitem(sys.modules, "fsmc.checker.engines.aer", None)
    beside, alone = (fsmc.check(HALF_OPEN, engine=engine) for engine in ("auto", "aer"))
    assert beside.verdict == "passed" and "Aer cannot be loaded" in beside.notes[0]
    assert alone.verdict == "unverified" and "Aer cannot be loaded" in alone.reason


def test_a_gate_too_wide_for_aers_copy_passes():
    controls = ", ".join(f"str_y[{k}]" for k in range(11))
    text = "qubit[11] str_x; qubit[11] str_y; qubit result; cx str_x, str_y;\n"
    text += f"negctrl(11) @ x {controls}, result; cx str_x, str_y;"
    report = fsmc.check(shape(11, 11), qasm=text, form="oracle")
    assert report.verdict == "passed" and "Aer did not run" in report.notes[0]


def test_a_handful_of_inputs_verifies_nothing(monkeypatch):
    monkeypatch.setattr("fsmc.checker.inputs.samples.MOST", 5)
    assert fsmc.check(fsmc.compile(shape(20, 5), "depth")).proved
    monkeypatch.setattr("fsmc.checker.proving.SPARE_WORK", 0)
    assert "handful" in fsmc.check(fsmc.compile(shape(20, 5), "depth")).reason
    assert fsmc.check(fsmc.compile(shape(20, 5), "depth"), engine="bits").ok


@pytest.mark.parametrize("engine", ["auto", "aer"])
def test_a_state_too_entangled_to_follow_is_not_blamed(engine, monkeypatch):
    monkeypatch.setattr("fsmc.simulator.clusters.MAX_AMPLITUDES", 256)
    monkeypatch.setattr("fsmc.checker.engines.aer.MAX_BOND", 4)
    circuit = fsmc.compile(shape(1, 1), "depth", "oracle")
    pairs = random.Random(0).sample(list(itertools.combinations(range(18), 2)), 50)
    graph = "".join(f"cz many[{a}], many[{b}];\n" for a, b in pairs)
    text = f"{circuit.qasm()}qubit[18] many;\nh many;\n{graph}{graph}h many;"
    report = fsmc.check(circuit, qasm=text, engine=engine)
    assert report.verdict == "unverified" and "entangled" in report.reason


@pytest.mark.parametrize("engine", ENGINES)
def test_a_files_own_gates_count_and_not_their_names(engine):
    body = "qubit str_x; qubit str_y; qubit result;\ncx str_x, result; cx str_y, result; x result;"
    right = "gate x a { U(pi, 0, pi) a; gphase(-pi / 2); }\ngate cx a, b { ctrl @ x a, b; }\n"
    verdicts = [
        fsmc.check(shape(1, 1), qasm=gates + body, form="oracle", engine=engine).verdict
        for gates in (right, right.replace("gphase(-pi / 2);", ""), "gate x a { U(0, 0, 0) a; }")
    ]
    assert verdicts == ["passed", "failed", "failed"]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("engine", ["auto", "product", "aer"])
@pytest.mark.parametrize(("angle", "passes"), [(1e-8, True), (6e-4, False), (0.1, False)])
def test_a_rare_outcome_that_spoils_the_answer_does_not_pass(engine, angle, passes):
    text = "qubit str_x; qubit str_y; qubit result; qubit w; bit m;\n"
    text += "cx str_x, result; cx str_y, result; x result;\n"
    text += f"ry({angle}) w;\nm = measure w;\nif (m) x w;\nif (m) x result;\n" * 4
    assert fsmc.check(shape(1, 1), qasm=text, form="oracle", engine=engine).ok == passes
