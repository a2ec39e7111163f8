"""Shows that a refactoring changed no behaviour, by comparing this checkout with a commit.

    python benchmarks/same_behaviour.py COMMIT [COUNT]

Both versions get the same cases from the tests' generator. They must agree on the emitted text
without its comments, the costs, the reports on right and damaged files, and the results of `run`,
shots included. Comments and messages may differ.
"""

import hashlib
import json
import os
import pickle
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import fsmc
from fsmc.problem.keys import KEYS
from mutants import mutants
from releases import ROOT, environment_for


def findings(report: fsmc.Report) -> dict[str, Any]:
    """A key that is null is left out, since an earlier commit may not have it."""
    found = {key: value for key, value in report.items() if value is not None and key != "reason"}
    return found | {"notes": len(report.notes)}


def drawn(seed: int) -> dict[str, Any]:
    """A case of the tests' generator, in a form that any version of fsmc can take."""
    from support.generator import BUDGETS, draw

    def keys(instance: fsmc.Instance) -> dict[str, Any]:
        alphabet = instance.alphabet.name or instance.alphabet.symbols
        return {key: getattr(instance, key) for key in KEYS} | {"alphabet": alphabet}

    case = draw(seed)
    for_a_run = draw(seed, without=("form", "controlled", "rounds", "pattern", *BUDGETS))
    return {
        "seed": seed,
        "keys": keys(case.instance),
        "options": case.options,
        "run_keys": keys(for_a_run.given),
        "run_options": for_a_run.options,
    }


def behaviour(case: dict[str, Any]) -> dict[str, Any]:
    """Everything that must stay the same."""
    seed = case["seed"]
    instance = fsmc.Instance(**case["keys"])
    options = case["options"]
    rng = random.Random(seed)
    found: dict[str, Any] = {}
    wishes: dict[str, Any] = {"best": rng.random() < 0.5, "all": rng.random() < 0.5}
    given = fsmc.Instance(**case["run_keys"])
    found["run"] = dict(fsmc.run(given, seed=seed, **wishes, **case["run_options"]))

    circuit = fsmc.compile(instance, **options)
    text = circuit.qasm()
    found["gates"] = hashlib.sha256(" ".join(re.sub("//.*", "", text).split()).encode()).hexdigest()
    found["stats"] = dict(circuit.stats())
    prove = instance.n < 10
    found["check"] = findings(fsmc.check(circuit, engine="bits", prove=prove, seed=seed))
    if options["target"] == "portable" and options["uncompute"] == "unitary":
        engine = "bits" if options["gates"] == "toffoli" or instance.is_search else "product"
        try:
            reports = [fsmc.check(circuit, qasm=m, engine=engine) for m in mutants(text, 3, seed)]
            found["damaged"] = [findings(report) for report in reports]
        except (ValueError, IndexError):  # The circuit is too small to be damaged in every way.
            found["damaged"] = None
    return found


def compare(commit: str, count: int) -> int:
    sys.path.append(str(ROOT / "tests"))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        outputs = {"theirs": folder / "theirs.jsonl", "ours": folder / "ours.jsonl"}
        environments = {"theirs": environment_for(commit, folder), "ours": dict(os.environ)}
        cases = folder / "cases.pickle"
        cases.write_bytes(pickle.dumps(list(map(drawn, range(count)))))
        command = [sys.executable, __file__, "--print", str(cases)]
        runs = []
        for side, path in outputs.items():
            with path.open("w") as stream:
                runs.append(subprocess.Popen(command, env=environments[side], stdout=stream))
        if any([run.wait() for run in runs]):  # noqa: C419 (both must have ended)
            return 2
        theirs, ours = (path.read_text().splitlines() for path in outputs.values())
    differing = [seed for seed in range(count) if theirs[seed] != ours[seed]]
    for seed in differing:
        print(f"seed {seed}\n  {commit}: {theirs[seed]}\n  now: {ours[seed]}")
    print(f"{count - len(differing)} of {count} instances behave as at {commit}")
    return 1 if differing else 0


if __name__ == "__main__":
    if sys.argv[1] == "--print":
        for each in pickle.loads(Path(sys.argv[2]).read_bytes()):
            print(json.dumps(behaviour(each)))
    else:
        sys.exit(compare(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 500))
