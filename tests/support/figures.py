"""What three strategies reach under sweeps of budgets. `make golden` stores it."""

import random

import fsmc
from support.constants import ROOT

SNAPSHOT = ROOT / "tests" / "selection" / "figures.json"
JOBS = 48
PROBLEMS = ("distance", "sfsc", "find", "lcs", "lps", "ffm", "distance", "find")


def draw_job(seed):
    """A number for x or y is the length of a quantum input."""
    rng = random.Random(seed)
    problem = PROBLEMS[seed % len(PROBLEMS)]
    n = rng.choice([6, 9, 12, 16, 20, 28, 40])
    short = rng.randint(1, min(n - 2, 9))
    keys = {"problem": problem, "alphabet": rng.choice(["binary", "dna"]), "x": n, "y": n}
    options = {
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
    return {"keys": keys, "options": options, "budgets": 6}


def with_figures(job):
    """Each figure is a strategy, a budget or None, and the cost that the strategy is named for."""
    keys, budgets = dict(job["keys"]), job["budgets"]
    for name in ("x", "y"):
        if isinstance(keys.get(name), int):
            keys[name] = fsmc.Input(keys[name])

    def stats(strategy, budget=None):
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


def jobs():
    # With edits, nearly every budget takes segments of another length.
    segments = [
        {"keys": {"problem": "distance", "x": n, "y": n, "edits": k}, "options": {}, "budgets": 100}
        for n, k in ((20, 2), (33, 1))
    ]
    return [*map(draw_job, range(JOBS)), *segments]
