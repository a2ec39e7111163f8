"""A check that has only sampled goes on to a proof, and its report says what it has shown."""

import signal
import subprocess
import sys

import pytest

import fsmc
from fsmc import Input, Instance
from support.constants import STRATEGIES
from support.instances import shape

GIVEN = Instance("sfsc", "0110", "0111", 2)


@pytest.fixture(autouse=True)
def without_aer(monkeypatch):
    monkeypatch.setattr("fsmc.checker.engines.choice.SECONDS_BESIDE", 0)


def test_a_fault_on_one_input_in_a_billion_fails():
    circuit = fsmc.compile(shape(30, 2), "toffoli", "oracle")
    controls = ", ".join(f"str_x[{k}]" for k in range(30))
    flips = "x str_x[0]; x str_x[7]; x str_x[8]; x str_x[21];\n"
    text = f"{circuit.qasm()}{flips}ctrl(30) @ x {controls}, result[0];\n{flips}"
    assert fsmc.check(circuit, qasm=text, engine="bits").ok
    report = fsmc.check(circuit, qasm=text)
    assert report.verdict == "failed" and not any("sample" in note for note in report.notes)
    assert report.counterexample["x"] == "".join("01"[k not in (0, 7, 8, 21)] for k in range(30))


def test_a_fault_on_one_outcome_in_a_thousand_fails():
    circuit = fsmc.compile(GIVEN, "qubits", "oracle")
    coins = "".join(f"h w; c[{k}] = measure w; if (c[{k}]) x w;\n" for k in range(10))
    text = f"{circuit.qasm()}qubit w; bit[10] c;\n{coins}"
    assert fsmc.check(circuit, qasm=text).proved_for == "these strings"
    assert fsmc.check(circuit, qasm=text + "if (c == 613) x result;").verdict == "failed"


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("alphabet", ["binary", "dna"])
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("d", [341, 128, 1000])
def test_exact_matching_of_1024_symbols_is_proved(d, optimize, alphabet):
    instance = Instance("sfsc", Input(1024), Input(1024), d, alphabet=alphabet)
    report = fsmc.check(fsmc.compile(instance, optimize))
    assert (report.proved, report.proved_for) == (True, "all inputs")


@pytest.mark.parametrize(
    ("keys", "flags", "proof", "last"),
    [
        ("x = input(20)\ny = input(20)", [], "proved for all inputs", "check passed"),
        (
            "x = input(20)\ny = input(20)",
            ["--engine", "bits"],
            None,
            "check passed on samples only",
        ),
        ('x = "0110"\ny = "0111"', [], None, "check passed"),
        ('x = "0110"\ny = "0111"', ["--prove"], "proved only for these strings", "check passed"),
        (
            f'x = "{"01" * 10}"\ny = input(20)',
            [],
            "proved only for this x, with all values of the other inputs",
            "check passed",
        ),
    ],
)
def test_the_lines_say_what_was_shown(keys, flags, proof, last, cli, folder):
    (folder / "a.fsm").write_text(f"problem = sfsc\nd = 2\n{keys}")
    assert cli("a.fsm", "-o", "a.qasm").status == 0
    lines = cli("check", "a.fsm", "a.qasm", *flags).out.splitlines()
    assert [line[9:] for line in lines if line.startswith("proof")] == [proof] * bool(proof)
    assert lines[-1] == last


def test_the_work_runs_out_whatever_the_clock_says(cli, folder, monkeypatch):
    monkeypatch.setattr("fsmc.checker.proving.SPARE_WORK", 200_000)
    monkeypatch.setattr("fsmc.checker.proof.limits.time.monotonic", lambda: 0)
    (folder / "a.fsm").write_text("problem = distance\nx = input(24)\ny = input(24)\nedits = 8")
    done = cli("check", "a.fsm", "-O", "toffoli")
    assert done.status == 0 and "given up" in done.out
    assert done.out.endswith("check passed on samples only\n")


CTRL_C_TWICE = """
import os, signal, subprocess, time, fsmc
from pysat.solvers import Solver

def ctrl_c():
    subprocess.Popen(["sh", "-c", f"sleep 0.5; kill -INT {os.getpid()}"])

class Interrupted(Solver):
    def conf_budget(self, conflicts):
        ctrl_c()  # Without a budget, the solver is still at work when that comes.

import fsmc.checker.proof.encoding as encoding
encoding.Solver = Interrupted
signal.signal(signal.SIGINT, signal.default_int_handler)
instance = fsmc.Instance("distance", fsmc.Input(40), fsmc.Input(40), edits=12)
try:
    fsmc.check(instance, engine="bits", prove=True)
except KeyboardInterrupt:
    print("caught")
try:
    ctrl_c()
    time.sleep(30)
except KeyboardInterrupt:
    print("caught")
"""


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(signal, "pthread_sigmask"), reason="it sends a POSIX signal")
def test_ctrl_c_works_again_after_it_has_stopped_the_solver():
    done = subprocess.run([sys.executable, "-c", CTRL_C_TWICE], capture_output=True, timeout=120)
    assert (done.returncode, done.stdout) == (0, b"caught\ncaught\n")
