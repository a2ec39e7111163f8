"""Times each feature against a simpler task in the same run, beside the ratio that we aim at."""

import random
import re
import sys
import tempfile
from pathlib import Path

from measure import FSMC, HUMAN, ORANGUTAN, ROOT, SEQUENCES, Run, process, show, source

CHEAPEST = ["-O", "toffoli", "--gates", "clifford+t", "--uncompute", "measure"]


def compare(label: str, run: Run, base: Run, aim: float) -> None:
    ratio = run.seconds / base.seconds
    verdict = "" if ratio <= aim else ", MISSED"
    show(label, f"{run.seconds:5.2f} s / {base.seconds:5.2f} s = {ratio:.2f}, aim {aim}{verdict}")


def bases(count: int, seed: int = 0) -> str:
    return "".join(random.Random(seed).choices("ACGT", k=count))


def dna_instance(path: Path, problem: str, *lines: str) -> Path:
    path.write_text("\n".join([f"problem = {problem}", "alphabet = dna", *lines]))
    return path


def default_search_against_plain_grover(folder: Path) -> None:
    read, site = f"y = {HUMAN}[9000:9032]", "y = 'CCATGG'"
    searches = {
        "the comb": ("find", [read], ["--pattern", "table"]),
        "blocks": ("find", [read], ["--text", "table", "--index-bits", "auto"]),
        "a site": ("find", [site], ["--text", "table"]),
        "lcs": ("lcs", [f"y = {ORANGUTAN}", "d = 134"], ["--text", "table"]),
    }
    for name, (problem, lines, flags) in searches.items():
        path = dna_instance(folder / "search.fsm", problem, f"x = {HUMAN}", *lines)
        for command in ("stats", "check"):
            words = [FSMC, command, path, *CHEAPEST, *flags, "--target", "compact"]
            # Plain Grover overshoots on the site's four matches, and --marked says that is meant.
            plain = process(*words, "--marked", 1)
            compare(f"{command} of {name}, against --marked 1", process(*words), plain, aim=3)


def budget_against_none(folder: Path) -> None:
    x = bases(163_840)
    path = dna_instance(folder / "budget.fsm", "find", f"x = '{x}'", f"y = '{x[90_000:][:32]}'")
    for command in ("stats", "run"):
        words = [FSMC, command, path, "-O", "toffoli", "--text", "table", "--index-bits", "auto"]
        tight = process(*words, "--max-qubits", 200)
        compare(f"{command} with auto on 200 qubits, against no budget", tight, process(*words), 5)


def refusals(folder: Path) -> None:
    n = 2**24
    for name, seed in (("x", 1), ("y", 2)):
        (folder / f"{name}.fa").write_text(f">{name}\n{bases(n, seed)}\n")
    x, y = "x = file('x.fa')", "y = file('y.fa')"
    cases = [
        ("sfsc", [x, y, "d = 20"], []),
        ("distance", [x, y, "edits = 20"], []),
        ("lps", [x, "d = 20"], ["--text", "table"]),
        ("lcs", [x, y, "d = 20"], ["--text", "table"]),
        ("find", [x, f"{y}[:{n // 2}]"], ["--text", "table"]),
        ("find", [x, f"{y}[:{n // 2}]"], ["--pattern", "table"]),
    ]
    for problem, lines, flags in cases:
        path = dna_instance(folder / "long.fsm", problem, *lines)
        reading = process(sys.executable, "-c", f"import fsmc; fsmc.load({str(path)!r})")
        run = process(FSMC, path, "-O", "toffoli", *flags, status=2)
        more = run.seconds - reading.seconds
        label = f"refuse {' '.join([problem, *flags])} at 2^24"
        show(label, f"{more:5.2f} s beyond reading, aim 2; {run.megabytes:.0f} MB, aim 500")


def golden_files(folder: Path) -> None:
    golden = folder / "golden"
    golden.mkdir()
    for seed in range(100):
        lines = [f"x = '{bases(16, seed)}'", f"y = '{bases(16, seed + 100)}'", "d = 3"]
        dna_instance(golden / f"{seed}.fsm", "sfsc", *lines)
    process(FSMC, "diff", golden, "--update")
    each = [process(FSMC, "diff", path, path.with_suffix(".qasm")) for path in golden.glob("*.fsm")]
    singly = Run(sum(run.seconds for run in each), 0)
    compare("diff of a folder, against 100 commands", process(FSMC, "diff", golden), singly, 0.2)

    path, out = source(folder, 16_384, 5461), folder / "large.qasm"
    writing = process(FSMC, path, "-o", out, repeats=3)
    comparing = process(FSMC, "diff", path, out, repeats=3)
    compare("diff at n = 16,384, against writing", comparing, writing, aim=3)


def programs(folder: Path) -> None:
    page = (ROOT / "docs" / "operators.md").read_text(encoding="utf-8")
    definitions = "import fsmc, random\n" + "".join(re.findall(r"(?ms)^def .*?(?=^$|^```)", page))
    out = folder / "program.qasm"
    script = f"{definitions}\nshared_window(16_384, 5461).compile().write({str(out)!r})"
    own = process(sys.executable, "-c", script, repeats=3)
    paper = process(FSMC, source(folder, 16_384, 5461), "-o", out, repeats=3)
    compare("a Program at n = 16,384, against -O paper", own, paper, aim=1.25)
    script = (
        f"{definitions}\nprogram = shared_window(64, 21)\nfor _ in range(1000):\n"
        "    program.evaluate(str_x=random.getrandbits(64), str_y=random.getrandbits(64))"
    )
    show(
        "evaluate 1,000 inputs at n = 64", f"{process(sys.executable, '-c', script).seconds:5.2f} s"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for benchmark in (programs, golden_files, refusals, budget_against_none):
            benchmark(Path(name))
        if (SEQUENCES / "MT-human.fa").is_file():
            default_search_against_plain_grover(Path(name))
