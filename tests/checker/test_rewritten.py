"""Files that a toolchain has rewritten: other gates, other qubits, other spellings."""

import json
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import QuantumCircuit, qasm2, qasm3, transpile

import fsmc
from fsmc import Input, Instance
from mutants import mutants
from rewritten import BASES, rewritten, without
from support.assertions import wrong_cases
from support.constants import FORMS, GATE_SETS, STRATEGIES
from support.instances import search, shape
from support.simulator import gate_lines

ROTATIONS, CLIFFORD_T = BASES.values()


def layout_of(circuit, placed):
    original, names = circuit.to_qiskit(), {"str_x", "str_y", "len_d", "index", "result"}
    ends = placed.layout.initial_index_layout(), placed.layout.final_index_layout()
    return {
        key: {
            r.name: [at[original.find_bit(q).index] for q in r]
            for r in original.qregs
            if r.name in names
        }
        for key, at in zip(("initial", "final"), ends, strict=True)
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    ("optimize", "form", "gates", "basis", "level", "routed"),
    [
        ("paper", "circuit", "clifford+t", ROTATIONS, 2, False),
        ("toffoli", "oracle", "clifford+t", ROTATIONS, 3, True),
        ("depth", "phase", "toffoli", CLIFFORD_T, 0, False),
        ("qubits", "phase", "toffoli", CLIFFORD_T, 1, False),
        ("balanced", "oracle", "clifford+t", ROTATIONS, 0, False),
    ],
)
def test_transpiled_at_n_64(optimize, form, gates, basis, level, routed, monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.trials.PRODUCT_WORK", 0)
    circuit = fsmc.compile(shape(64, 21), optimize, form, gates)
    placed = rewritten(circuit, basis, level, routed)
    report = fsmc.check(circuit, qiskit=placed, engine="product")
    assert report.verdict == "passed" and report.engines["product"] >= 1000
    result = placed.data[-1].qubits[0] if form == "circuit" else None
    broken = without(placed, ("sx", "h"), 0.3, result)
    assert fsmc.check(circuit, qiskit=broken, engine="product").verdict == "failed"


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("dumps", [qasm3.dumps, qasm2.dumps])
def test_a_routed_file_with_its_layout(form, dumps, cli, folder):
    circuit = fsmc.compile(shape(5, Input()), "toffoli", form)
    placed = rewritten(circuit, ROTATIONS, 2, True)
    layout = layout_of(circuit, placed)
    (folder / "a.fsm").write_text("problem = sfsc\nx = input(5)\ny = input(5)\nd = input")
    (folder / "a.qasm").write_text(dumps(placed))
    (folder / "a.json").write_text(json.dumps(layout))
    words = ["check", "a.fsm", "a.qasm", "--form", form, "--engine", "product"]
    done = cli(*words, "--layout", "a.json", "--json")
    assert (done.status, json.loads(done.out)["verdict"]) == (0, "passed")
    assert cli(*words).status == 2 and "--layout" in cli(*words).err
    layout["initial"]["str_x"].reverse()
    (folder / "a.json").write_text(json.dumps(layout))
    assert cli(*words, "--layout", "a.json").status == 1


def test_a_routed_reversible_file_is_proved():
    text = 'include "stdgates.inc";\ncx $5, $2;\ncx $0, $2;\nx $2;\nswap $2, $3;\nswap $0, $5;'
    initial = {"str_x": [5], "str_y": [0], "result": [2]}
    final = {"str_x": [0], "str_y": [5], "result": [3]}
    check = {"qasm": text, "form": "oracle", "prove": True}
    assert fsmc.check(shape(1, 1), layout={"initial": initial, "final": final}, **check).proved
    assert fsmc.check(shape(1, 1), layout={"initial": initial}, **check).verdict == "failed"


def test_with_a_layout_the_answer_may_have_another_name():
    text = "qubit[3] q; bit b; cx q[0], q[2]; cx q[1], q[2]; x q[2]; b = measure q[2];"
    assert fsmc.check(shape(1, 1), qasm=text, layout={"initial": GOOD}, engine="bits").ok
    with pytest.raises(fsmc.FsmError, match="does not measure"):
        fsmc.check(
            shape(1, 1), qasm=text.replace("measure q[2]", "measure q[1]"), layout={"initial": GOOD}
        )


GOOD = {"str_x": [0], "str_y": [1], "result": [2]}


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ("{", "not valid JSON"),
        ("[]", "no JSON object"),
        ({}, "lacks 'initial'"),
        ({"initial": GOOD, "finale": GOOD}, "unknown key 'finale'"),
        ({"initial": [0, 1, 2]}, "must map"),
        ({"initial": GOOD | {"strx": [0]}}, "did you mean 'str_x'"),
        ({"initial": GOOD, "final": {"str_x": [0]}}, "'final' lacks the register 'str_y'"),
        ({"initial": GOOD | {"str_x": [0, 3]}}, "2 qubits, not 1"),
        ({"initial": GOOD | {"str_x": ["0"]}}, "whole numbers"),
        ({"initial": GOOD | {"str_x": [True]}}, "whole numbers"),
        ({"initial": GOOD | {"str_x": [4]}}, "out of range"),
        ({"initial": GOOD | {"str_x": [-1]}}, "out of range"),
        ({"initial": GOOD | {"str_x": [1]}}, "used twice"),
    ],
)
def test_a_bad_layout(layout, cause, folder):
    (folder / "a.json").write_text(layout if isinstance(layout, str) else json.dumps(layout))
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.check(shape(1, 1), qasm="qubit[4] q;", form="oracle", layout="a.json")


@pytest.mark.parametrize("routed", [False, True])
def test_a_qiskit_circuit_keeps_the_sign_that_is_its_answer(routed):
    circuit = fsmc.compile(Instance("sfsc", "0110", "0111", 3), "depth", "phase")
    placed = rewritten(circuit, ROTATIONS, 1, routed)
    assert fsmc.check(circuit, qiskit=placed).answer is True
    placed.global_phase += 3.141592653589793
    assert fsmc.check(circuit, qiskit=placed).verdict == "failed"


@pytest.mark.slow
@pytest.mark.parametrize("basis", [ROTATIONS, CLIFFORD_T])
def test_transpiled_measurements_and_searches(basis):
    oracle = fsmc.compile(search("find", 5, 2), "toffoli", "phase", uncompute="measure")
    placed = rewritten(oracle, basis, 1, False)
    assert fsmc.check(oracle, qiskit=placed, engine="product").ok
    assert fsmc.check(oracle, qasm=qasm3.dumps(placed), engine="product").ok
    assert fsmc.check(oracle, qiskit=without(placed, ("if_else",), 0.5)).verdict == "failed"
    for uncompute in ("unitary", "measure"):
        for marked, probability in [(1, 121 / 128), (None, 8129 / 8192)]:
            instance = Instance("find", "00101", "10")
            whole = fsmc.compile(instance, "qubits", uncompute=uncompute, marked=marked)
            report = fsmc.check(whole, qiskit=rewritten(whole, basis, 1, False))
            assert report.ok and report.probability == pytest.approx(probability)


SEARCHES = [
    Instance("find", "0110", "10"),
    Instance("lps", "01101", d=3),
    Instance("lcs", "0010", "10", 2),
]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("instance", SEARCHES, ids=lambda instance: instance.problem)
@pytest.mark.parametrize("optimize", ["toffoli", "balanced"])
@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
def test_a_search_that_qiskit_has_reordered(instance, optimize, uncompute):
    # Past level 0, Qiskit fuses Clifford+T Toffolis into more than the bits engine follows.
    for gates, level in zip(GATE_SETS, (1, 0), strict=True):
        circuit = fsmc.compile(instance, optimize, gates=gates, uncompute=uncompute)
        basis = [*circuit.stats().counts, "measure", "if_else"]
        moved = transpile(circuit.to_qiskit(), basis_gates=basis, optimization_level=level)
        report = fsmc.check(circuit, qasm=qasm3.dumps(moved), engine="bits")
        assert report.verdict == "passed", report.reason
        assert report.probability == pytest.approx(fsmc.check(circuit, engine="bits").probability)
        assert not fsmc.check(circuit, qiskit=without(moved, ("h",), 0.5), engine="bits").ok


@pytest.mark.parametrize(
    ("given", "cause"), [("text", "QuantumCircuit"), (QuantumCircuit(2), "str_x")]
)
def test_a_bad_qiskit_circuit(given, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.check(shape(1, 1), qiskit=given)


PRELUDE = """
const int one = 2 ** 3 / 5;
const float half = tau / 2;
gate iswap a, b { cx a, b; }
gate u a { U(pi, 0, pi) a; gphase(-pi / 2); }
gate turn(theta, phi) a { rx(theta) a; p(phi) a; gphase(theta / 2); }
gate thrice a, b, c { for int i in [0:2 * one] { ccx a, b, c; } }
pragma files a/*.qasm
"""

SPELLINGS = {
    "x": [
        "u {0};",
        "turn(half, 0) {0};",
        "h {0}; z {0}; h {0};",
        "pow(2) @ sx {0};",
        "inv @ x {0};",
    ],
    "z": ["p(pi) {0};", "pow(4) @ t {0};", "ctrl @ gphase(half) {0};", "turn(0, pi) {0};"],
    "cx": [
        "iswap {0}, {1};",
        "ctrl @ u {0}, {1};",
        "negctrl @ x {0}, {1};\nx {1};",
        "CX {0},\n{1};",
    ],
    "ccx": [
        "thrice {0}, {1}, {2};",
        "ctrl(one + 1) @ x {1}, {0}, {2};",
        "ctrl @ iswap {0}, {1}, {2};",
    ],
    "swap": ["pow(0.5) @ swap {0}, {1}; pow(0.5) @ swap {1}, {0};"],
    "cswap": ["ctrl @ swap {0}, {2}, {1};"],
}

WRAPPINGS = [
    "{}",
    "{} // }}",
    "/* x result; */ {}",
    "for uint k in {{7}}\n{{\n{}\n}}",
    "@note /*\nif (one == 1) {{ {} }}\nelse x str_x;",
    "box {{ {} }}",
]


def respelled(text, rng):
    sizes = {name: int(size) for size, name in re.findall(r"qubit\[(\d+)\] (\w+);", text)}

    def operand(found):
        name, k = found[1], int(found[2])
        return f"{name}[{rng.choice([k, k - sizes[name], f'{k} * one', f'({k} + 2) - 2'])}]"

    lines, gates = [], set(gate_lines(text))
    for line in text.replace("\nqubit", f"{PRELUDE}qubit", 1).splitlines():
        if line in gates:
            name, operands = re.sub(r"(\w+)\[(\d+)\]", operand, line[:-1]).split(" ", 1)
            spelling = rng.choice([f"{name} {operands};", *SPELLINGS[name]])
            line = rng.choice(WRAPPINGS).format(spelling.format(*operands.split(", ")))
        lines.append(line)
    return "\n".join(lines)


@pytest.mark.slow
@settings(max_examples=30)
@given(st.sampled_from(STRATEGIES[1:]), st.sampled_from(FORMS), st.booleans(), st.integers(0, 999))
def test_one_circuit_in_many_spellings_gets_one_verdict(optimize, form, mutate, seed):
    instance = Instance("sfsc", "011", Input(3), 2)
    text = fsmc.compile(instance, optimize, form).qasm()
    text = list(mutants(text, 3, seed))[seed % 3] if mutate else text
    cases = [((0, 1, 1), (y & 1, y >> 1 & 1, y >> 2), 2) for y in range(8)] * 2
    plain = fsmc.check(instance, qasm=text, form=form, engine="bits")
    # The tests' simulator also counts a sign common to all inputs as wrong, so it gets both signs.
    negated = text + "\nx str_y[0];\nz str_y[0];" * 2
    assert plain.ok == any(not wrong_cases(each, instance, form, cases) for each in (text, negated))
    other = respelled(text, random.Random(seed))
    for engine in ("auto", "product", "aer"):
        assert fsmc.check(instance, qasm=other, form=form, engine=engine).verdict == plain.verdict


@pytest.mark.slow
@settings(max_examples=150)
@given(st.integers(0, 999), st.integers(0, 9), st.text("{}()[];,@$=-+.:0 9x\n", max_size=3))
def test_no_edit_ends_in_a_traceback(seed, cut, added):
    rng, instance = random.Random(seed), shape(1, 1)
    text = re.sub("//.*\n", "\n", respelled(fsmc.compile(instance, "depth").qasm(), rng))
    at = rng.randrange(len(text))
    try:
        report = fsmc.check(instance, qasm=text[:at] + added + text[at + cut :], engine="product")
        assert (report.verdict == "failed") == bool(report.counterexample)
    except fsmc.FsmError as error:
        assert error.message
