"""Times every command and its Python call, for every problem and kind of index.

    python benchmarks/commands.py [SEED] [WORD ...]

Each runs at a usual size, with ten times the text, and with ten times the pattern, on strings that
are drawn from the seed. The worst growth in time or memory comes first, as a multiple of the
circuit's growth. With words, only the rows whose names have them all are run.
"""

import json
import random
import shlex
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import fsmc
from fsmc.options import Options
from measure import FSMC, Run, process

# A run that takes longer is stopped, and counts as taking so long.
MOST_SECONDS = 90
# A run that is this short is mostly the start of Python, so its growth says nothing.
SHORT_SECONDS = 1
COMMANDS = ("compile", "diff", "stats", "draw", "check", "check phase", "run", "trace")


class Case(NamedTuple):
    """`keys` may use the length {m} of the pattern or window, and the size {n} of the text."""

    problem: str
    n: int
    m: int
    keys: str = ""
    flags: str = ""


TABLE = "--text table"
CASES = {
    "fpm": Case("fpm", 4096, 64, "d = {m}"),
    "ffm": Case("ffm", 4096, 64, "d = {m}; j = 100"),
    "sfsc": Case("sfsc", 4096, 64, "d = {m}"),
    "sfsc paper": Case("sfsc", 1024, 64, "d = {m}", "--optimize paper"),
    "sfsc inputs": Case("sfsc", 1024, 64, "d = {m}; x = input({n}); y = input({n})"),
    "sfsc any d": Case("sfsc", 1024, 0, "d = input"),
    "ffm any j": Case("ffm", 1024, 64, "d = {m}; j = input"),
    "sfsc mismatches": Case("sfsc", 1024, 32, "d = {m}; mismatches = 2"),
    "distance": Case("distance", 200, 4, "edits = {m}"),
    "find register": Case("find", 1024, 32),
    "find table": Case("find", 16_384, 32, flags=TABLE),
    "find blocks": Case("find", 16_384, 32, flags=f"{TABLE} --index-bits auto"),
    "find budget": Case("find", 16_384, 32, flags=f"{TABLE} --index-bits auto --max-qubits 1500"),
    "find comb": Case("find", 16_384, 320, flags="--pattern table"),
    "find long table": Case("find", 16_384, 320, flags=TABLE),
    "find mismatches": Case("find", 4096, 20, "mismatches = 2; strand = both", TABLE),
    "find edits": Case("find", 4096, 20, "edits = 2", TABLE),
    "lps register": Case("lps", 1024, 20, "d = {m}"),
    "lps blocks": Case("lps", 4096, 20, "d = {m}", f"{TABLE} --index-bits auto"),
    "lcs register": Case("lcs", 256, 20, "d = {m}"),
    "lcs tiles": Case("lcs", 1024, 20, "d = {m}", TABLE),
}


def source_of(case: Case, rng: random.Random) -> str:
    """The strings share the window that is looked for, and x has a palindrome of that length."""
    x, y = ("".join(rng.choices("ACGT", k=case.n)) for _ in range(2))
    start = rng.randrange(case.n - case.m)
    window = x[start : start + case.m]
    if case.problem == "lps":
        half = window[: case.m // 2]
        strings = {"x": x.replace(window, half + half[::-1])}
    elif case.problem == "distance":
        strings = {"x": x, "y": x[:start] + x[start + 2 :]}
    else:
        shared = y[:start] + window + y[start + case.m :]
        strings = {"x": x, "y": window if case.problem == "find" else shared}
    keys = {"problem": case.problem, "alphabet": "dna"}
    keys |= {key: f'"{string}"' for key, string in strings.items()}
    lines = filter(None, case.keys.format(n=case.n, m=case.m).split("; "))
    keys |= dict(line.split(" = ") for line in lines)
    return "".join(f"{key} = {value}\n" for key, value in keys.items())


def flags_of(case: Case, command: str) -> list[str]:
    flags = ["--optimize", "toffoli", "--target", "compact", *shlex.split(case.flags)]
    if command == "check phase":
        flags += ["--form", "phase"]
    # trace takes only the options that change an index, and diff reads them all from the file.
    pairs = dict(zip(flags[::2], flags[1::2], strict=True))
    kept = {"trace": ("--text", "--pattern", "--index-bits"), "diff": ()}.get(command, pairs)
    return [word for flag, value in pairs.items() if flag in kept for word in (flag, value)]


def applies(case: Case, command: str) -> bool:
    if command == "run":
        return "input" not in case.keys and "--pattern" not in case.flags
    if command == "trace":
        is_exact_and_fixed = (
            case.problem in ("fpm", "ffm", "sfsc") and "mismatches" not in case.keys
        )
        is_a_search = case.problem in ("find", "lps", "lcs")
        return "input" not in case.keys and (is_a_search or is_exact_and_fixed)
    return True


def options_of(flags: list[str]) -> dict[str, Any]:
    options = vars(Options.from_flags(flags))
    return {name: options[name] for name in (flag[2:].replace("-", "_") for flag in flags[::2])}


def call(command: str, source: str, flags: list[str]) -> None:
    """The command in Python. It runs in a process of its own, and notes its time in a file."""
    instance, options, golden = fsmc.load(source), options_of(flags), f"{source}.qasm"
    began = time.perf_counter()
    if command == "run":
        fsmc.run(instance, **options)
    elif command == "diff":
        assert fsmc.diff(instance, golden)
    elif command == "compile":
        fsmc.compile(instance, **options).write(golden)
    elif command.startswith("check"):
        assert fsmc.check(fsmc.compile(instance, **options))
    else:
        getattr(fsmc.compile(instance, **options), command)()
    Path(f"{source}.seconds").write_text(str(time.perf_counter() - began))


def measure(command: str, source: Path, flags: list[str]) -> dict[str, Run]:
    files = {"compile": ["-o", f"{source}.qasm"], "diff": [f"{source}.qasm"]}.get(command, [])
    words = [FSMC, command.split()[0], source, *files, *flags]
    runs = {"command": process(*words, timeout=MOST_SECONDS)}
    if command != "trace" and runs["command"].seconds < MOST_SECONDS:  # Python has no trace.
        words = [sys.executable, __file__, "--call", json.dumps([command, str(source), flags])]
        whole = process(*words, timeout=MOST_SECONDS)
        noted = Path(f"{source}.seconds")
        stopped = whole.seconds >= MOST_SECONDS
        runs["Python"] = whole if stopped else whole._replace(seconds=float(noted.read_text()))
    return runs


def gates_of(case: Case, command: str, source: Path) -> int:
    """A simulation meets every gate that is run. The other commands meet a loop's body once."""
    options = options_of(flags_of(case, command if command == "check phase" else "compile"))
    compilation = fsmc.compile(fsmc.load(source), **options).compilation
    return compilation.gates_written(unrolled=command in ("check", "run", "trace"))


class Row(NamedTuple):
    worst: float
    text: str


def rows_of(name: str, commands: list[str], folder: Path, rng: random.Random) -> list[Row]:
    usual = CASES[name]
    sizes = {"usual": usual, "text": usual._replace(n=10 * usual.n)}
    if usual.m:
        sizes["pattern"] = usual._replace(m=10 * usual.m)
    for size, case in sizes.items():
        (folder / f"{size}.fsm").write_text(source_of(case, rng))
        if "diff" in commands and "compile" not in commands:
            measure("compile", folder / f"{size}.fsm", flags_of(case, "compile"))
    rows = []
    for command in commands:
        flags = flags_of(usual, command)
        gates = {size: gates_of(usual, command, folder / f"{size}.fsm") for size in sizes}
        runs = {size: measure(command, folder / f"{size}.fsm", flags) for size in sizes}
        for size in list(sizes)[1:]:
            circuit = max(1, gates[size] / gates["usual"])
            for way in runs[size].keys() & runs["usual"].keys():
                small, large = runs["usual"][way], runs[size][way]
                in_time = large.seconds / small.seconds / circuit
                in_memory = large.megabytes / small.megabytes / circuit
                worst = max(in_memory, in_time if large.seconds > SHORT_SECONDS else 0)
                text = (
                    f"{name:16}{command:12}{way:8}{size:8}{circuit:8.1f}{in_time:7.2f}"
                    f"{in_memory:7.2f}{small.seconds:7.2f} s{large.seconds:7.2f} s"
                    f"{large.megabytes:6.0f} MB"
                )
                rows.append(Row(worst, text))
                print(text, file=sys.stderr, flush=True)
    return rows


def main(words: list[str]) -> None:
    seed = int(words.pop(0)) if words and words[0].isdigit() else random.randrange(10**6)
    rows = []
    for name, case in CASES.items():
        commands = [
            command
            for command in COMMANDS
            if applies(case, command) and set(words) <= set(f"{name} {command}".split())
        ]
        with tempfile.TemporaryDirectory() as folder:
            rows += rows_of(name, commands, Path(folder), random.Random(f"{seed} {name}"))
    print(f"seed {seed}")
    print(f"{'':36}{'10 ×':8}{'circuit':>8}{'time':>7}{'memory':>7}{'usual':>9}{'large':>9}")
    print("\n".join(row.text for row in sorted(rows, reverse=True)))


if __name__ == "__main__":
    if sys.argv[1:2] == ["--call"]:
        call(*json.loads(sys.argv[2]))
    else:
        main(sys.argv[1:])
