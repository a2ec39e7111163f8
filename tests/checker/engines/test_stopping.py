"""An engine that gives up says where, and why."""

import re

import pytest
from qiskit import qasm3, transpile

import fsmc
from fsmc import Instance
from support.instances import random_text, shape

SEARCH = Instance("find", "GATTACAGATTCAGGACCGTAGGCTAACGTTA", "TCAG", alphabet="dna")


def without_a_t_gate(text, which):
    """The text, and the line that the gate stood on."""
    lines = text.splitlines()
    at = [k for k, line in enumerate(lines) if line.startswith("t ")][which]
    return "\n".join(lines[:at] + lines[at + 1 :]), at + 1


def line_in(message):
    return int(re.search(r"at (?:the gates after )?line (\d+)", message)[1])


@pytest.mark.parametrize("target", ["portable", "braket"])
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
@pytest.mark.parametrize("which", [19, -9])
def test_the_bits_engine_names_the_toffoli_that_is_broken(target, uncompute, which):
    options = {"text": "table", "uncompute": uncompute, "target": target, "rounds": 1}
    circuit = fsmc.compile(SEARCH, "toffoli", gates="clifford+t", **options)
    text, line = without_a_t_gate(circuit.qasm(), which)
    report = fsmc.check(circuit, qasm=text, engine="bits")
    assert report.verdict == "unverified"
    assert line - 9 < line_in(report.reason) < line
    assert text.splitlines()[line_in(report.reason) - 1].startswith("h ")


def test_the_product_engine_names_a_line_after_the_fault_and_advises_the_oracle():
    circuit = fsmc.compile(SEARCH, "toffoli", gates="clifford+t", text="table")
    text, line = without_a_t_gate(circuit.qasm(), 19)
    report = fsmc.check(circuit, qasm=text)
    assert report.verdict == "unverified" and "--form phase" in report.reason
    assert line < line_in(report.reason) < line + 200


def test_a_qiskit_circuit_has_instructions_in_place_of_lines():
    circuit = fsmc.compile(SEARCH, "toffoli", gates="clifford+t", text="table")
    damaged = circuit.to_qiskit()
    at = [k for k, each in enumerate(damaged.data) if each.name == "t"][19]
    del damaged.data[at]
    reason = fsmc.check(circuit, qiskit=damaged, engine="product").reason
    assert at < int(re.search(r"stopped at instruction (\d+)", reason)[1]) < at + 200


@pytest.mark.slow
def test_an_oracle_that_grows_too_entangled():
    oracle = fsmc.compile(shape(30, 3), "toffoli", "oracle")
    ring = "".join(f"cz str_x[{k}], str_x[{(k * 7 + 1) % 30}];\n" for k in range(30))
    tangle = f"ry(1.0) str_x;\n{ring}" * 3
    reason = fsmc.check(oracle, qasm=oracle.qasm() + tangle, engine="product").reason
    assert 0 < line_in(reason) - oracle.qasm().count("\n") <= tangle.count("\n")


def test_a_search_with_too_many_branches(monkeypatch):
    monkeypatch.setattr("fsmc.simulator.amplitudes.MAX_EXTRA_WORK", 100)
    circuit = fsmc.compile(
        Instance("find", random_text(16), "AC", alphabet="dna"), "toffoli", marked=1
    )
    before, after = circuit.qasm().split("// Grover iteration 2")
    text = f"{before}qubit[4] copy;\ncx index, copy;\n// {after}"
    reason = fsmc.check(circuit, qasm=text, engine="bits").reason
    assert text.splitlines()[line_in(reason) - 1].startswith("h index")


def test_rounded_angles_are_named_as_the_cause():
    circuit = fsmc.compile(SEARCH, "toffoli", text="table", rounds=2)
    rotated = transpile(circuit.to_qiskit(), basis_gates=["u", "cx"], optimization_level=1)
    text = qasm3.dumps(rotated, disable_constants=True)
    text = re.sub(r"\d\.\d{9,}(?![\de])", lambda found: f"{float(found[0]):.7f}", text)
    report = fsmc.check(circuit, qasm=text)
    assert report.verdict == "unverified" and "rounding of its angles" in report.reason
