"""Draws the plots of docs/costs.md, and prints qubits / CX / depth after Qiskit's transpiler."""

import random
from collections.abc import Callable

from matplotlib.figure import Figure
from qiskit import QuantumCircuit, transpile

import fsmc
from fsmc import Input
from fsmc.emit.counts import TOFFOLIS, count_gates, total_of
from fsmc.options import CHOICES
from fsmc.problem.schedule import for_any_number, plain_for
from measure import HUMAN, ORANGUTAN, ROOT, SEQUENCES, shape, show

SIZES = [2**k for k in range(3, 15)]
# Told apart by marker as well as by colour.
STYLES = {
    "paper": ("#555555", "o"),
    "depth": ("#0072b2", "s"),
    "toffoli": ("#d55e00", "^"),
    "qubits": ("#009e73", "D"),
    "balanced": ("#cc79a7", "v"),
}
PLOTTED: dict[str, Callable[[int], fsmc.Instance]] = {
    "sfsc, d = n / 3": lambda n: shape(n, n // 3),
    "find, m = 8": lambda n: fsmc.Instance("find", Input(n), Input(8)),
    "lcs, d = 8": lambda n: fsmc.Instance("lcs", Input(n), Input(n), 8),
}
FIGURES = {"depth": "depth", "toffoli_count": "Toffoli count"}


def plot() -> None:
    figure = Figure(figsize=(11, 6.5), layout="constrained")
    panels = figure.subplots(2, 3, sharex=True, sharey="row", squeeze=False)
    for column, (title, instance) in zip(panels.T, PLOTTED.items(), strict=True):
        for optimize, (colour, marker) in STYLES.items():
            costs = [fsmc.compile(instance(n), optimize, "phase").stats() for n in SIZES]
            for key, axes in zip(FIGURES, column, strict=True):
                values = [stats[key] for stats in costs]
                axes.loglog(
                    SIZES, values, color=colour, marker=marker, ms=4, label=f"-O {optimize}"
                )
                axes.set_xscale("log", base=2)
                axes.grid(True, alpha=0.3)
        column[0].set_title(title)
        column[1].set_xlabel("n")
    for axes, label in zip(panels[:, 0], FIGURES.values(), strict=True):
        axes.set_ylabel(label)
    panels[0, 0].legend(frameon=False)
    figure.suptitle("Phase oracles on binary strings that are quantum inputs")
    figure.savefig(ROOT / "docs" / "costs.png", dpi=100)


def plot_budget() -> None:
    """The Toffolis that --max-qubits reaches, on a random text of a genome's length."""
    x = "".join(random.Random(0).choices("ACGT", k=16_569))
    exact = fsmc.Instance("find", x, Input(32), alphabet="dna")
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for label, instance, budgets, (colour, marker) in [
        ("exact", exact, range(96, 640, 8), STYLES["toffoli"]),
        ("2 edits", exact.varied(edits=2), range(400, 1500, 50), STYLES["depth"]),
    ]:
        circuits = (
            fsmc.compile(instance, "toffoli", "phase", text="table", max_qubits=budget).compilation
            for budget in budgets
        )
        # These two figures are known without `stats`, which also measures the depth.
        points = {
            (each.program.qubits, total_of(count_gates(each.statements, each.rewrites), TOFFOLIS))
            for each in circuits
        }
        qubits, toffolis = zip(*sorted(points), strict=True)
        axes.step(qubits, toffolis, where="post", color=colour, marker=marker, ms=4, label=label)
    axes.set(xscale="log", yscale="log", xlabel="--max-qubits", ylabel="Toffoli count")
    ticks = [100, 200, 300, 500, 700, 1000]
    axes.set_xticks(ticks, labels=map(str, ticks))
    axes.set_xticks([], minor=True)
    axes.set_title("The phase oracle that finds 32 bases in a table of 16,569")
    axes.grid(True, which="both", alpha=0.3)
    axes.legend(frameon=False)
    figure.savefig(ROOT / "docs" / "budget.png", dpi=100)


def plot_parts() -> None:
    """Where the gates of the two searches in the genomes go."""
    searches = {
        "find: 32 bases in the human's genome": f"problem = find\ny = {HUMAN}[9000:9032]",
        "lcs: 134 bases in both genomes": f"problem = lcs\ny = {ORANGUTAN}\nd = 134",
    }
    figure = Figure(figsize=(10, 3.6), layout="constrained")
    [panels] = figure.subplots(1, 2, sharex=True, squeeze=False)
    for axes, (title, keys) in zip(panels, searches.items(), strict=True):
        instance = fsmc.parse(f"alphabet = dna\nx = {HUMAN}\n{keys}")
        stats = fsmc.compile(
            instance,
            "toffoli",
            gates="clifford+t",
            uncompute="measure",
            text="table",
            index_bits="auto",
        ).stats()
        parts = {name: part for name, part in stats.parts.items() if part.t_count}
        t_shares = [part.t_count / stats.t_count for part in parts.values()]
        cx_shares = [part.counts["cx"] / stats.counts["cx"] for part in parts.values()]
        for shares, offset, label, colour in [
            (t_shares, -0.2, f"of {stats.t_count:,} T gates", STYLES["toffoli"][0]),
            (cx_shares, 0.2, f"of {stats.counts['cx']:,} CX gates", STYLES["depth"][0]),
        ]:
            places = [k + offset for k in range(len(parts))]
            bars = axes.barh(places, shares, height=0.4, label=label, color=colour)
            axes.bar_label(bars, fmt="{:.1%}", padding=3, fontsize=8)
        axes.set_yticks(range(len(parts)), labels=list(parts))
        axes.set(title=title, xlim=(0, 1.1), xticks=[])
        axes.invert_yaxis()
        axes.legend(frameon=False, loc="lower right")
    figure.savefig(ROOT / "docs" / "parts.png", dpi=100)


def plot_hits() -> None:
    """The probability of a hit against the number of matches, for an index of 15 bits."""
    values = 2**15
    counts = sorted({round(2 ** (k / 40)) for k in range(15 * 40 + 1)})
    figure = Figure(figsize=(8, 3.8), layout="constrained")
    axes = figure.subplots()
    for name, schedule, colour, size in [
        ("--marked 1", plain_for(marked=1, values=values), STYLES["toffoli"][0], 2.5),
        ("the default", for_any_number(values), STYLES["depth"][0], 3),
    ]:
        hits = [schedule.hit_probability(marked=count, values=values) for count in counts]
        label = f"{name}: {schedule.rounds} rounds"
        axes.semilogx(counts, hits, "o", color=colour, ms=size, label=label)
    axes.axhline(0.9, color="#555555", linestyle=":", linewidth=1, label="9/10")
    axes.set(xlabel=f"marked values, of {values:,}", ylabel="probability of a hit")
    axes.grid(True, alpha=0.3)
    figure.legend(frameon=False, ncols=3, loc="outside upper center")
    figure.savefig(ROOT / "docs" / "hits.png", dpi=100)


def transpiled(label: str, circuit: QuantumCircuit) -> None:
    circuit.remove_final_measurements()
    circuit = transpile(
        circuit, basis_gates=["cx", "u"], optimization_level=1, qubits_initially_zero=False
    )
    show(label, f"{circuit.num_qubits:,} / {circuit.count_ops()['cx']:,} / {circuit.depth():,}")


def one_round(instance: fsmc.Instance, optimize: str, text: str = "register") -> QuantumCircuit:
    """A search of one round is the Hadamards, that round, and what one of none has after those."""
    one, none = (
        fsmc.compile(instance, optimize, gates="clifford+t", rounds=count, text=text).to_qiskit()
        for count in (1, 0)
    )
    circuit = QuantumCircuit(*one.qregs)
    [index] = [register for register in one.qregs if register.name == "index"]
    for step in one.data[index.size :][: len(one.data) - len(none.data)]:
        circuit.append(step)
    return circuit


if __name__ == "__main__":
    plot()
    plot_budget()
    plot_hits()
    if SEQUENCES.is_dir():
        plot_parts()
    for name in CHOICES["optimize"]:
        transpiled(
            f"sfsc, n = 256, d = 85, -O {name}", fsmc.compile(shape(256, 85), name).to_qiskit()
        )
        x = "".join(random.Random(0).choices("ACGT", k=256))
        near = fsmc.Instance("find", x, Input(16), alphabet="dna", mismatches=2)
        transpiled(f"a round of a table, 2 mismatches, -O {name}", one_round(near, name, "table"))
        find = fsmc.Instance("find", Input(256), Input(16))
        transpiled(f"a round of find, n = 256, m = 16, -O {name}", one_round(find, name))
        transpiled(
            f"a round of lcs, n = 64, d = 8, -O {name}", one_round(PLOTTED["lcs, d = 8"](64), name)
        )
