"""Stores what a release reached with -O depth, -O toffoli and -O qubits, under sweeps of budgets.

Usage: python benchmarks/release_figures.py COMMIT

It writes tests/selection/figures/COMMIT.json, and the tests hold main to those figures.
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import fsmc
from releases import ROOT, environment_for

Job = dict[str, Any]
JOBS = 48
PROBLEMS = ("distance", "sfsc", "find", "lcs", "lps", "ffm", "distance", "find")


def draw_job(seed: int) -> Job:
    """It uses only what 6d30b0c had. A number for x or y is the length of a quantum input."""
    rng = random.Random(seed)
    problem = PROBLEMS[seed % len(PROBLEMS)]
    n = rng.choice([6, 9, 12, 16, 20, 28, 40])
    short = rng.randint(1, min(n - 2, 9))
    keys: Job = {"problem": problem, "alphabet": rng.choice(["binary", "dna"]), "x": n, "y": n}
    options: Job = {
        "form": rng.choice(["circuit", "oracle", "phase"]),
        "gates": rng.choice(["toffoli", "clifford+t"]),
        "uncompute": rng.choice(["unitary", "measure"]),
    }
    if problem == "distance":
        keys["edits"] = rng.randint(1, 3)
    elif problem == "find":
        keys["y"] = short
        keys[rng.choice(["edits", "mismatches"])] = rng.choice([0, 1, 2])
    else:
        keys["d"] = short
        keys["mismatches"] = rng.choice([0, 1])
    if problem == "ffm":
        keys["j"] = 1
    if problem == "lps":
        del keys["y"]
    if problem in ("find", "lps"):
        options["index_bits"] = rng.choice([None, 1])
        if rng.random() < 0.3:
            keys["x"] = "".join(rng.choices("01" if keys["alphabet"] == "binary" else "ACGT", k=n))
            options["text"] = "table"
    return {"keys": keys, "options": options}


def with_figures(job: Job, *, budgets: int) -> Job:
    """Each figure is a strategy, a budget or None, and the cost that the strategy is named for."""
    keys = dict(job["keys"])
    for name in ("x", "y"):
        if isinstance(keys.get(name), int):
            keys[name] = fsmc.Input(keys[name])

    def stats(strategy: str, budget: int | None = None) -> fsmc.Stats:
        instance = fsmc.Instance(**keys)
        return fsmc.compile(instance, strategy, max_qubits=budget, **job["options"]).stats()

    least = stats("qubits").qubits
    figures = [["qubits", None, least]]
    for strategy in ("depth", "toffoli"):
        room = stats(strategy).qubits - least
        sweep = sorted({least + room * step // budgets for step in range(budgets)})
        for budget in (None, *sweep):
            found = stats(strategy, budget)
            cost = found.depth if strategy == "depth" else found.toffoli_count + found.t_count
            figures.append([strategy, budget, cost])
    return job | {"figures": figures}


def print_figures() -> None:
    jobs = [with_figures(draw_job(seed), budgets=6) for seed in range(JOBS)]
    # With edits, nearly every budget takes segments of another length.
    for n, edits in ((20, 2), (33, 1)):
        keys = {"problem": "distance", "x": n, "y": n, "edits": edits}
        jobs.append(with_figures({"keys": keys, "options": {}}, budgets=100))
    lines = (json.dumps(job, separators=(",", ":")) for job in jobs)
    print("[\n" + ",\n".join(lines) + "\n]")


def store(commit: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        environment = environment_for(commit, Path(folder))
        text = subprocess.check_output([sys.executable, __file__, "--print"], env=environment)
    (ROOT / "tests" / "selection" / "figures" / f"{commit}.json").write_bytes(text)


if __name__ == "__main__":
    if sys.argv[1:] == ["--print"]:
        print_figures()
    else:
        store(sys.argv[1])
