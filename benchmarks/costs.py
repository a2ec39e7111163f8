"""Draws docs/costs.png, and prints the costs after Qiskit's transpiler."""

from matplotlib.figure import Figure
from qiskit import transpile

import fsmc
from fsmc.api.options import CHOICES
from measure import ROOT, shape, show

SIZES = [2**k for k in range(3, 17)]
# Told apart by marker as well as by colour.
STYLES = {
    "paper": ("#555555", "o"),
    "depth": ("#0072b2", "s"),
    "toffoli": ("#d55e00", "^"),
    "qubits": ("#009e73", "D"),
}


def plot() -> None:
    figure = Figure(figsize=(10, 4), layout="constrained")
    panels = {"depth": figure.add_subplot(121), "toffoli_count": figure.add_subplot(122)}
    for optimize, (colour, marker) in STYLES.items():
        costs = [fsmc.compile(shape(n, n // 3), optimize).stats() for n in SIZES]
        for key, axes in panels.items():
            values = [stats[key] for stats in costs]
            axes.loglog(SIZES, values, color=colour, marker=marker, ms=4, label=f"-O {optimize}")
    for axes, title in zip(panels.values(), ("Depth", "Toffoli count"), strict=True):
        axes.set_title(title)
        axes.set_xscale("log", base=2)
        axes.set_xlabel("n (binary sfsc, d = n / 3, open strings)")
        axes.grid(alpha=0.3)
        axes.legend(frameon=False)
    figure.savefig(ROOT / "docs" / "costs.png", dpi=110)


def transpiled() -> None:
    for optimize in CHOICES["optimize"]:
        circuit = fsmc.compile(shape(256, 85), optimize).to_qiskit()
        circuit.remove_final_measurements()
        circuit = transpile(
            circuit, basis_gates=["cx", "u"], optimization_level=1, qubits_initially_zero=False
        )
        figures = f"{circuit.num_qubits} qubits, {circuit.count_ops()['cx']} CX"
        show(f"n = 256, d = 85, -O {optimize}", f"{figures}, depth {circuit.depth()}")


if __name__ == "__main__":
    plot()
    transpiled()
