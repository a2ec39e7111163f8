"""Gate sets and dialects. tests/consumers tries them in the real toolchains."""

import re

import numpy as np
import pytest
from qiskit import QuantumCircuit, qasm2, qasm3
from qiskit.quantum_info import Operator

import fsmc
from fsmc import Input, Instance
from fsmc.emit.gate_sets import decompose
from fsmc.emit.layers import LayerGate
from support.constants import FORMS, GATE_SETS, STRATEGIES, TARGETS
from support.instances import shape
from support.simulator import gate_lines


def matrix(spelling):
    circuit = QuantumCircuit(3)
    for name, on in spelling:
        getattr(circuit, name)(*on)
    return Operator(circuit).data


@pytest.mark.parametrize("name", ["ccx", "exact_ccx", "swap", "cswap", "and", "nand"])
@pytest.mark.parametrize("table", ["clifford+t", "qasm2"])
def test_a_spelling_is_exact(name, table):
    rewrites = (table,) if table == "clifford+t" else ("toffoli", table)
    spelled = matrix(decompose(LayerGate(name), rewrites))
    plain = matrix(decompose(LayerGate(name), ("toffoli",)))
    # An AND is promised a target at zero: the first four columns.
    columns = slice(4) if "and" in name else slice(8)
    if table == "clifford+t" and name in ("ccx", "cswap"):
        assert np.allclose(abs(spelled), plain)  # These two may leave a relative phase.
    else:
        assert np.allclose(spelled[:, columns], plain[:, columns])
    assert np.allclose(
        matrix(decompose(LayerGate(name, inverted=True), rewrites)) @ spelled, np.eye(8)
    )


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("target", TARGETS)
def test_every_combination_checks(optimize, target):
    for form in FORMS:
        for gates in GATE_SETS:
            for instance in (Instance("sfsc", "0110101", Input(7), 2), shape(3, Input())):
                circuit = fsmc.compile(instance, optimize, form, gates, target)
                report = fsmc.check(circuit, engine="bits")
                assert report.ok and report.exhaustive


@pytest.mark.parametrize(
    ("gates", "names"),
    [("toffoli", "x cx ccx swap cswap z"), ("clifford+t", "x z h s sdg t tdg cx")],
)
def test_portable_is_flat(gates, names):
    text = fsmc.compile(Instance("sfsc", "abcab", "abcbb", 3), form="phase", gates=gates).qasm()
    code = [line for line in text.splitlines() if line and not line.startswith("//")]
    assert code[:2] == ["OPENQASM 3.0;", 'include "stdgates.inc";']
    qubit = r"[a-z]\w*\[\d+\]"
    for line in code[2:]:
        assert re.fullmatch(rf"qubit\[\d+\] [a-z]\w+;|\w+ {qubit}(, {qubit})*;", line)
    assert {line.split()[0] for line in gate_lines(text)} == set(names.split())


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize(("n", "d"), [(37, 11), (9, Input())])
def test_compact_has_the_same_gates(optimize, n, d):
    circuit = fsmc.compile(shape(n, d), optimize, target="compact")
    assert list(qasm3.loads(circuit.qasm())) == list(circuit.to_qiskit())


@pytest.mark.parametrize("optimize", ["paper", "depth"])
def test_compact_has_few_statements(optimize):
    circuit = fsmc.compile(shape(1024, 341), optimize, target="compact")
    assert circuit.qasm().count(";") * 50 < circuit.stats().gates


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_qasm2_loads_with_no_extra_arguments(optimize, gates):
    circuit = fsmc.compile(shape(5, Input()), optimize, gates=gates, target="qasm2")
    assert qasm2.loads(circuit.qasm()).num_qubits == circuit.stats().qubits


def test_indices_past_the_kept_numerals(monkeypatch):
    circuit = fsmc.compile(Instance("sfsc", "01" * 50, "11" * 50, 37), form="oracle")
    whole = circuit.qasm()
    monkeypatch.setattr("fsmc.emit.gate_lines.KEPT_NUMERALS", 30)
    monkeypatch.setattr("fsmc.emit.gate_lines.LINES_PER_PIECE", 7)
    assert circuit.qasm() == whole


@pytest.mark.parametrize("target", TARGETS)
def test_symbols_stay_in_their_comment(target):
    hostile = "\nx result[0];\r*/\u2028\x85\x1b[2J\"'\\\ud800"
    plain = "".join(chr(0x41 + sorted(set(hostile)).index(symbol)) for symbol in hostile)
    texts = [
        fsmc.compile(Instance("fpm", string, string, 2), "depth", target=target).qasm()
        for string in (hostile, plain)
    ]
    assert re.fullmatch("[ -~\n]*", texts[0])
    assert re.sub("//.*", "", texts[0]) == re.sub("//.*", "", texts[1])
