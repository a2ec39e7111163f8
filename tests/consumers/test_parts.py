"""Oracles inside other programs, by the lines in docs/embedding.md and docs/toolchains.md."""

import contextlib
import io
import math
import shlex
from pathlib import Path

import pytest

import fsmc
from fsmc.cli.main import main
from support.constants import COUNTED_SITE, COUNTING_PROGRAM, COUNTING_STEP, GATE_SETS, ROOT
from support.manual import blocks
from support.toolchains import RECIPES, SEARCHES, follow, shot

PAGE = dict(blocks((ROOT / "docs/embedding.md").read_text(encoding="utf-8")))


pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

SITE = ("GATTACAGATTCAGGA", "ATT")
# They have one, three, four and no matches, in the size that the OpenQASM program is for.
SAME_SIZE = [("GATTACAGATTCAGGA", "TAC"), ("ACGACGTTACG", "ACG"), ("AAAAAACGTA", "AAA")]
SAME_SIZE.append(("GATTACAGATTCAGGA", "CCC"))
OTHER_SIZES = [("GATTACA", "AC"), ("GATTACAGATTCAGGACCTGA", "GA")]


def matches(x, y):
    return [start for start in range(len(x)) if x.startswith(y, start)]


def recipe(name, x, y, *changes):
    """The variables that a recipe leaves, for these strings and with these changes to its text."""
    Path("site.fsm").write_text(
        PAGE["fsm site.fsm"].replace(SITE[0], x).replace(f'"{SITE[1]}"', f'"{y}"')
    )
    Path("counting.qasm").write_text(PAGE["qasm counting.qasm"])
    if name == "QDK":
        assert main(shlex.split(PAGE["sh counting"])[1:]) == 0
    code = PAGE[f"python {name}"]
    for old, new in changes:
        assert old in code
        code = code.replace(old, new)
    exec(code, variables := {})
    return variables


def assert_amplified(chances, marked):
    """They are those of Grover's formula, at its first peak."""
    theta = math.asin(math.sqrt(len(marked) / len(chances)))
    peak = math.sin((2 * math.floor(math.pi / 4 / theta) + 1) * theta) ** 2
    assert chances[marked].sum() == pytest.approx(peak) and peak > 0.9


@pytest.mark.parametrize(("x", "y"), [SITE, *SAME_SIZE[:3], *OTHER_SIZES])
def test_grover_operator(x, y):
    marked = matches(x, y)
    variables = recipe("grover_operator", x, y, ("matches=2", f"matches={len(marked)}"))
    assert_amplified(variables["chances"], marked)


@pytest.mark.parametrize(("y", "marked"), [("001011", [2]), ("011001", [0, 1]), ("101010", [2, 3])])
def test_searching_for_a_position(y, marked):
    variables = recipe("grover_operator", *SITE)
    code = PAGE["python position"].replace("001011", y)
    exec(code.replace("matches=1", f"matches={len(marked)}"), variables)
    assert_amplified(variables["chances"], marked)


@pytest.mark.parametrize(("x", "y"), [SITE, *SAME_SIZE, *OTHER_SIZES])
def test_qiskit_algorithms(x, y):
    variables = recipe("Grover", x, y)
    assert variables["found"] in (matches(x, y) or [None])
    if marked := matches(x, y):
        chances = variables["result"].circuit_results[-1]
        hits = sum(chance for bits, chance in chances.items() if int(bits, 2) in marked)
        assert hits > 2 * len(marked) / 2 ** len(variables["index"])


@pytest.mark.parametrize(
    ("name", "x", "y"),
    [
        *(("counting", *each) for each in (SITE, *SAME_SIZE, *OTHER_SIZES)),
        *(("QDK", *each) for each in (SITE, *SAME_SIZE)),
    ],
)
def test_counting(name, x, y):
    seeded = [("as_bitstring=True", "as_bitstring=True, seed=1")] if name == "QDK" else []
    assert recipe(name, x, y, *seeded)["count"] == len(matches(x, y))


@pytest.mark.parametrize(
    ("name", "cure", "is_spoiled"),
    [
        ("grover_operator", ", reflection_qubits=qubits", "max(chances) < 0.25"),
        ("Grover", "state_preparation=uniform,", "result.max_probability < 0.15"),
        ("counting", "counting.h(index)", "count != 1"),
        ("QDK", "[::-1]", "count != 1"),
    ],
)
def test_the_default_that_spoils_a_recipe(name, cure, is_spoiled):
    assert eval(is_spoiled, recipe(name, *SAME_SIZE[0], (cure, "")))


def test_the_openqasm_program_of_release_4_runs_unchanged():
    Path("site.fsm").write_text(COUNTED_SITE)
    Path("counting.qasm").write_bytes(COUNTING_PROGRAM.read_bytes())
    assert main(["site.fsm", *COUNTING_STEP, "-o", "step.inc"]) == 0
    exec(PAGE["python QDK"], variables := {})
    assert variables["count"] == 2


# Each toolchain's target, and whether it can include a file.
CALLERS = {
    "Qiskit": ("portable", False),
    "Qiskit, from OpenQASM 2": ("qasm2", True),
    "Cirq": ("portable", False),
    "Braket": ("braket", True),
    "pyqasm": ("portable", True),
    "pytket": ("qasm2", False),
    "MQT": ("portable", False),
    "QDK": ("portable", True),
}

FIND = fsmc.Instance("find", "0100", "1")


def program(circuit, target, includes):
    """A search of one round, which always ends at index 1. Bit 0 of its answer is the control."""
    Path("step.inc").write_text(circuit.gate("step"))
    size = circuit.stats().qubits
    lines = ["OPENQASM 3.0;", 'include "stdgates.inc";'][: 1 if target == "braket" else 2]
    declared = [f"qubit[{size}] q;", "bit[3] answer;"]
    measured = [f"answer[{k}] = measure q[{k}];" for k in range(3)]
    if target == "qasm2":
        lines = ["OPENQASM 2.0;", 'include "qelib1.inc";']
        declared = [f"qreg q[{size}];", "creg answer[3];"]
        measured = [f"measure q[{k}] -> answer[{k}];" for k in range(3)]
    lines.append('include "step.inc";' if includes else circuit.gate("step"))
    call = f"step {', '.join(f'q[{k}]' for k in range(size))};"
    return "\n".join([*lines, *declared, "x q[0];", "h q[1];", "h q[2];", call, *measured, ""])


@pytest.mark.parametrize("name", CALLERS)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("text", ["register", "table"])
def test_a_program_calls_the_definition(name, gates, text, monkeypatch):
    target, includes = CALLERS[name]
    circuit = fsmc.compile(FIND, "qubits", "round", gates, target, text=text, controlled=True)
    Path("out.qasm").write_text(program(circuit, target, includes))
    if name.startswith("Qiskit"):
        code = RECIPES[name]["python"].replace("run(circuit", 'run(circuit.decompose("step")')
        monkeypatch.setitem(RECIPES[name], "python", code)
    if name != "pyqasm":
        assert {shot(name) for _ in range(4)} == {(1, 1)}
        return
    from qiskit import qasm3
    from qiskit.quantum_info import Statevector

    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(RECIPES[name]["python"], {})
    unrolled = qasm3.loads(printed.getvalue()).remove_final_measurements(inplace=False)
    assert Statevector(unrolled).probabilities([1, 2])[1] == pytest.approx(1)


def test_the_qiskit_recipe_leaves_aer_no_loop_to_rerun():
    _, variables = follow("Qiskit", SEARCHES[0][0], "--rounds", "4")
    assert "for " in Path("out.qasm").read_text()
    assert "for_loop" not in variables["circuit"].count_ops()
