"""What the benchmarks share: instances, and the time and memory of calls and processes."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from fsmc import Circuit, Input, Instance, check
from mutants import mutants

ROOT = Path(__file__).parents[1]
FSMC = str(Path(sys.executable).with_name("fsmc"))
SEQUENCES = Path(os.environ.get("FSMC_SEQUENCES", ROOT.parent / "shared" / "sequences")).resolve()
HUMAN, ORANGUTAN = (f'file("{SEQUENCES / name}")' for name in ("MT-human.fa", "MT-orang.fa"))
# A child's peak memory starts from its parent's, so a small go-between starts the command.
_GO_BETWEEN = """
import os, signal, subprocess, sys, time
timeout, expected, *command = sys.argv[1:]
began = time.perf_counter()
child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
signal.signal(signal.SIGALRM, lambda *_: os.kill(child.pid, signal.SIGKILL))
signal.alarm(int(timeout))
errors = child.stderr.read().decode()
_, status, usage = os.wait4(child.pid, 0)
seconds = time.perf_counter() - began
print(seconds, usage.ru_maxrss)
if os.waitstatus_to_exitcode(status) != int(expected) and not 0 < int(timeout) <= seconds:
    sys.exit(errors or 1)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float


def shape(n: int, d: int | None) -> Instance:
    """Binary sfsc with open strings. None leaves d open."""
    return Instance("sfsc", Input(n), Input(n), d or Input())


def source(folder: Path, n: int, d: int | None) -> Path:
    """`shape`, as a file."""
    path = folder / "instance.fsm"
    path.write_text(f"problem = sfsc\nx = input({n})\ny = input({n})\nd = {d or 'input'}\n")
    return path


def process(
    *words: object,
    repeats: int = 1,
    timeout: int = 0,
    status: int = 0,
    environment: Mapping[str, str] = os.environ,
) -> Run:
    """The quickest of some runs of a command, which must end with `status` or at any `timeout`."""
    command = [sys.executable, "-S", "-c", _GO_BETWEEN, *map(str, (timeout, status, *words))]
    # As installed: with its modules compiled.
    environment = {k: v for k, v in environment.items() if k != "PYTHONDONTWRITEBYTECODE"}
    runs = [subprocess.check_output(command, env=environment).split() for _ in range(repeats)]
    unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return min(Run(float(seconds), int(peak) / unit) for seconds, peak in runs)


def timed(call: Callable[..., object], *arguments: object) -> float:
    began = time.perf_counter()
    call(*arguments)
    return time.perf_counter() - began


def sampled(circuit: Circuit, count: int) -> tuple[int, int]:
    """Of so many mutants: how many sampling catches, and how many are wrong by the proof."""
    caught = refuted = 0
    for mutant in mutants(circuit.qasm(), count, seed=0):
        if not check(circuit, qasm=mutant, engine="bits").ok:
            caught += 1
        elif not (report := check(circuit, qasm=mutant, engine="bits", prove=True)).proved:
            assert report.counterexample, report.reason
            refuted += 1
    return caught, caught + refuted


def show(label: str, figures: str) -> None:
    print(f"{label:52}{figures}", flush=True)
