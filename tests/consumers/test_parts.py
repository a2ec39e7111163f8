"""Oracles inside other programs, by the lines in docs/embedding.md and docs/toolchains.md."""

import contextlib
import io
import shlex
from pathlib import Path

import pytest

import fsmc
from fsmc.cli.main import main
from support.constants import COUNTED_SITE, COUNTING_PROGRAM, COUNTING_STEP, GATE_SETS, ROOT
from support.manual import blocks
from support.toolchains import RECIPES, SEARCHES, follow, shot

PAGE = dict(blocks((ROOT / "docs/embedding.md").read_text(encoding="utf-8")))


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    ("recipe", "outcome", "right", "cure"),
    [
        ("grover_operator", "found", [1, 8], ", reflection_qubits=index"),
        ("Grover", "found", [1, 8], "state_preparation=uniform,"),
        ("position", "found", [2], ", reflection_qubits=position"),
        ("counting", "count", 2, "counting.h(index)"),
        ("QDK", "(count, counts.count(2) > 85)", (2, True), "[::-1]"),
    ],
)
def test_a_recipe_and_the_default_that_spoils_it(recipe, outcome, right, cure):
    Path("site.fsm").write_text(PAGE["fsm site.fsm"])
    Path("counting.qasm").write_text(PAGE["qasm counting.qasm"])
    assert main(shlex.split(PAGE["sh counting"])[1:]) == 0
    code = PAGE[f"python {recipe}"]
    exec(code, variables := {})
    assert eval(outcome, variables) == right
    exec(code.replace(cure, ""), variables := {})
    assert cure in code and eval(outcome, variables) != right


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
