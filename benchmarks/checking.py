"""How fast the checker is, how far proofs reach, and what sampling alone catches."""

import random
import tempfile
from collections.abc import Iterable
from pathlib import Path

from qiskit import qasm3

import fsmc
from fsmc.options import CHOICES
from measure import FSMC, process, sampled, shape, show, source, timed

IMPORTED_LINES = 30_000
MUTANTS = 150


def against_loading(folder: Path) -> None:
    n, path = 4096, folder / "out.qasm"
    fsmc.compile(shape(n, n // 3)).write(path)
    ours = process(FSMC, "check", source(folder, n, n // 3), path, repeats=3)
    # Loading it all takes minutes, so the rate is taken on its start.
    lines = path.read_text().splitlines()
    theirs = timed(qasm3.loads, "\n".join(lines[:IMPORTED_LINES])) * len(lines) / IMPORTED_LINES
    show("check at n = 4096, open strings", f"{ours.seconds:.1f} s, {ours.megabytes:.0f} MB")
    show("  Qiskit, only loading it", f"{theirs:.0f} s: {theirs / ours.seconds:.0f} times ours")


def genomes(folder: Path) -> None:
    """Random strings of the length of a mitochondrial genome: the gates are the same."""
    x, y = ("".join(random.Random(seed).choices("ACGT", k=16_499)) for seed in (1, 2))
    path = folder / "genomes.fsm"
    path.write_text(f'problem = sfsc\nx = "{x}"\ny = "{y}"\nd = 134\n')
    run = process(FSMC, "check", path)
    show("check two strings of 16,499 bases", f"{run.seconds:.1f} s, {run.megabytes:.0f} MB")


def proofs(folder: Path) -> None:
    def prove(label: str, path: Path, names: Iterable[str], *options: str) -> None:
        words = [FSMC, "check", path, *options, "--engine", "bits", "--prove", "-O"]
        show(label, ", ".join(f"{name} {process(*words, name).seconds:.1f} s" for name in names))

    every = CHOICES["optimize"]
    for n, d, slow in [
        (1024, 341, ()),
        (8192, 2730, ()),
        (16_384, 5461, ("qubits",)),
        (64, None, ()),
        (256, None, ("qubits",)),
        (512, None, ("qubits", "toffoli", "balanced")),
    ]:
        names = [name for name in every if name not in slow]
        prove(f"prove n = {n}, d = {d or 'input'}", source(folder, n, d), names)
    path = folder / "search.fsm"
    for problem, key in (("sfsc", "starts"), ("ffm", "j")):
        path.write_text(f"problem = {problem}\nx = input(64)\ny = input(64)\nd = 21\n{key} = input")
        prove(f"prove n = 64, d = 21, {key} = input", path, every)
    for problem, keys in (
        ("find", "y = input(8)"),
        ("lps", "d = 8"),
        ("lcs", "y = input(64)\nd = 8"),
    ):
        path.write_text(f"problem = {problem}\nx = input(64)\n{keys}\n")
        prove(f"prove {problem}, n = 64", path, every, "--form", "phase")
    for problem, n, m, keys in (
        ("find", 64, 16, "mismatches = 2"),
        ("find", 64, 8, "edits = 1"),
        ("find", 64, 12, "edits = 2"),
        ("sfsc", 28, 28, "d = 9\nmismatches = 2"),
        ("distance", 24, 24, "edits = 4"),
    ):
        path.write_text(f"problem = {problem}\nx = input({n})\ny = input({m})\n{keys}")
        label = f"prove {problem}, {n} / {m}, {keys.splitlines()[-1]}"
        prove(label, path, ["toffoli"], "--form", "phase")


def faults() -> None:
    for optimize in CHOICES["optimize"]:
        caught, wrong = sampled(fsmc.compile(shape(64, 21), optimize), MUTANTS)
        figures = f"{wrong} wrong, of which sampling caught {caught}"
        show(f"{MUTANTS} mutants at n = 64, -O {optimize}", figures)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        against_loading(Path(name))
        genomes(Path(name))
        proofs(Path(name))
    faults()
