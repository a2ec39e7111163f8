"""What the golden files and the snapshots should hold. Run as a script, it rewrites them."""

import contextlib
import json

import fsmc
from support import figures
from support.constants import ROOT
from support.programs import OPERATORS, alone

EXAMPLES = sorted((ROOT / "examples").glob("*.fsm"))
MISTAKES = sorted((ROOT / "tests" / "errors").glob("*.fsm"))
# Every example in the default options, and a few in others, so that each option's text is pinned.
CIRCUITS = {path.stem: (path, {}) for path in EXAMPLES} | {
    ".".join([name, *options.values()]): (ROOT / "examples" / f"{name}.fsm", options)
    for name, options in [
        ("paper", {"optimize": "depth", "target": "compact"}),
        ("paper", {"optimize": "toffoli", "target": "braket"}),
        ("paper", {"optimize": "qubits", "target": "qasm2"}),
        ("search", {"optimize": "toffoli", "form": "phase", "gates": "clifford+t"}),
        ("open_length", {"optimize": "depth", "form": "oracle", "target": "pennylane"}),
        ("find", {"optimize": "toffoli", "target": "compact"}),
        (
            "find",
            {"optimize": "toffoli", "form": "phase", "gates": "clifford+t", "uncompute": "measure"},
        ),
        ("palindrome", {"optimize": "qubits", "target": "braket"}),
        ("palindrome", {"optimize": "depth", "target": "pennylane", "uncompute": "measure"}),
        ("common_substring", {"optimize": "depth", "form": "oracle", "target": "qasm2"}),
        ("search", {"optimize": "balanced"}),
        ("find", {"optimize": "toffoli", "target": "compact", "text": "table"}),
        ("find", {"optimize": "qubits", "form": "oracle", "text": "table"}),
        ("mismatches", {"optimize": "qubits", "form": "oracle"}),
        ("edits", {"optimize": "toffoli", "form": "phase", "target": "compact"}),
    ]
}


CIRCUITS["find.qubits.round.controlled.gate"] = (
    ROOT / "examples" / "find.fsm",
    {"optimize": "qubits", "form": "round", "controlled": True},
)


def qasm(name):
    path, options = CIRCUITS[name]
    circuit = fsmc.compile(fsmc.load(path), **options)
    return (circuit.gate() if name.endswith(".gate") else circuit.qasm()).encode()


def message(path):
    with contextlib.chdir(path.parent):
        try:
            fsmc.load(path.name)
        except fsmc.FsmError as error:
            return f"{error}\n".encode()
    raise AssertionError(f"{path.name} was accepted")


def draw_the_manuals_pictures():
    docs = ROOT / "docs"
    fsmc.compile(fsmc.load(ROOT / "examples" / "paper.fsm")).draw(docs / "circuit.svg")
    fsmc.compile(fsmc.load(ROOT / "examples" / "find.fsm"), "toffoli").draw(docs / "search.svg")
    for name in OPERATORS:
        alone(name, n=8, shift=2).compile().draw(docs / "operators" / f"{name}.svg")


if __name__ == "__main__":
    draw_the_manuals_pictures()
    for stale in (ROOT / "qasm_out").glob("*.qasm"):
        stale.unlink()
    for name in CIRCUITS:
        (ROOT / "qasm_out" / f"{name}.qasm").write_bytes(qasm(name))
    for path in MISTAKES:
        path.with_suffix(".txt").write_bytes(message(path))
    lines = (json.dumps(figures.with_figures(job), separators=(",", ":")) for job in figures.jobs())
    figures.SNAPSHOT.write_text("[\n" + ",\n".join(lines) + "\n]\n")
