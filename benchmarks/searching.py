"""How fast searches are simulated: beside QDK in the same run, and on two whole genomes.

It needs the consumers' environment. FSMC_SEQUENCES names the folder of the genomes.
"""

import os
import random
import tempfile
from importlib import import_module
from pathlib import Path

import fsmc
from measure import FSMC, HUMAN, ORANGUTAN, SEQUENCES, process, show, timed


def against_qdk() -> None:
    os.environ["QDK_PYTHON_TELEMETRY"] = os.environ["QSHARP_PYTHON_TELEMETRY"] = "none"
    from qdk import openqasm

    x = "".join(random.Random(0).choices("01", k=256))
    instance = fsmc.Instance("find", x, x[100:108])
    text = fsmc.compile(instance, "toffoli", target="compact").qasm()
    # Neither side's imports are timed, but both are first calls.
    import_module("fsmc.reader.loading")
    ours = timed(lambda: fsmc.check(instance, qasm=text, engine="bits").probability)
    theirs = timed(lambda: openqasm.run(text, shots=100))
    show("find at n = 256, m = 8: the exact distribution", f"{ours:.2f} s")
    show("  QDK, 100 shots", f"{theirs:.1f} s: {theirs / ours:.0f} times ours")


def many_shots() -> None:
    from qiskit import qasm3
    from qiskit.transpiler.passes import UnrollForLoops
    from qiskit_aer import AerSimulator

    instance = fsmc.Instance("find", "0010110100011", "1010")
    looped = qasm3.loads(fsmc.compile(instance, "qubits", target="compact").qasm())
    aer = AerSimulator(method="matrix_product_state")
    ours = timed(lambda: aer.run(UnrollForLoops()(looped), shots=100).result())
    left = timed(lambda: aer.run(looped, shots=100).result())
    show(
        "100 shots on Aer, by the recipe",
        f"{ours:.2f} s: {left / ours:.0f} times as fast as looped",
    )


def genomes(folder: Path) -> None:
    path = folder / "genomes.fsm"

    def measure(label: str, keys: str, *words: object) -> None:
        path.write_text(f"alphabet = dna\nx = {HUMAN}\n{keys}\n")
        run = process(FSMC, *words, path)
        show(label, f"{run.seconds:.1f} s, {run.megabytes:.0f} MB")

    lcs = f"problem = lcs\ny = {ORANGUTAN}"
    measure("run find", f"problem = find\ny = {HUMAN}[9000:9032]", "run")
    measure("run lps", "problem = lps", "run")
    for seed in range(3):
        measure(f"run lcs, seed {seed}", lcs, "run", "--seed", seed)
    measure("run lcs from tables", lcs, "run", "--text", "table")
    lcs += "\nd = 134"
    measure("check lcs, d = 134", lcs, "check", "-O", "toffoli", "--target", "compact")
    cheapest = ["-O", "toffoli", "--gates", "clifford+t", "--uncompute", "measure"]
    measure("stats of lcs with the fewest T gates", lcs, "stats", *cheapest)
    measure("  the same from tables", lcs, "stats", *cheapest, "--text", "table")
    measure("  its check", lcs, "check", *cheapest, "--text", "table", "--target", "compact")
    for optimize in ("paper", "depth", "toffoli", "qubits", "balanced"):
        options = ["-O", optimize, "--target", "compact"]
        measure(f"write lcs, d = 134, -O {optimize}", lcs, *options, "-o", folder / "out.qasm")
        measure("  its stats", lcs, "stats", *options)


if __name__ == "__main__":
    against_qdk()
    many_shots()
    if (SEQUENCES / "MT-human.fa").is_file():
        with tempfile.TemporaryDirectory() as name:
            genomes(Path(name))
    else:
        print("The genomes are left out: set FSMC_SEQUENCES to their folder.")
