"""The largest instances that beat chance under noise. It draws docs/hardware.png.

Both machines are simulations. It needs the consumers' environment, and no account.
"""

import math
import os
import random
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from itertools import count
from typing import Any, NamedTuple

from matplotlib.figure import Figure
from qiskit import ClassicalRegister, QuantumCircuit, qasm3, transpile
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, ReadoutError, depolarizing_error
from qiskit_ibm_runtime.fake_provider import FakeFez
from scipy.stats import binom, norm

import fsmc
import noisy
from measure import ROOT, show

# A result beats chance if it is this many standard errors away from it.
STANDARD_ERRORS = 3
ALL_TO_ALL_ERROR = 0.001
# A circuit is routed with this many seeds, since some routes cross a nearly broken coupler.
ROUTINGS = 16
# A result that is near the line is measured again, with four times the shots. So is one for
# which post-selection kept few.
SHOTS = 400
NEAR_THE_LINE = 1.5
# If post-selection keeps a smaller share of the shots, it would keep none at twice the size.
LEAST_KEPT = 0.1

# Takes a circuit and a number of shots. Returns the counts of its bits, with bit 0 first.
Machine = Callable[[QuantumCircuit, int], Counter[str]]


class Point(NamedTuple):
    """The share of the shots with the right answer, and the share that chance would give."""

    n: int
    share: float
    baseline: float
    standard_errors: float

    @property
    def beats_chance(self) -> bool:
        return self.standard_errors > STANDARD_ERRORS

    @property
    def is_near_the_line(self) -> bool:
        return not self.beats_chance and self.standard_errors > NEAR_THE_LINE


@cache
def fez() -> Any:
    return FakeFez()


def chance_of_no_error(routed: QuantumCircuit) -> float:
    gates = [each for each in routed if each.operation.num_qubits == 2]
    pairs = [tuple(routed.find_bit(qubit).index for qubit in gate.qubits) for gate in gates]
    errors = [fez().target[gate.name][pair].error for gate, pair in zip(gates, pairs, strict=True)]
    return math.prod(float(1 - error) for error in errors)


def on_fez(circuit: QuantumCircuit, shots: int) -> Counter[str]:
    """Routed on the fake backend, with the CZ and readout errors of each of its qubits."""
    target = fez().target
    tries = (
        transpile(circuit, fez(), optimization_level=2, seed_transpiler=seed)
        for seed in range(ROUTINGS)
    )
    routed = max(tries, key=chance_of_no_error)
    used = {(each.name, tuple(routed.find_bit(q).index for q in each.qubits)) for each in routed}
    noise = NoiseModel(basis_gates=["rz", "sx", "x", "cz"])
    for name, qubits in sorted(used):
        if name == "cz":
            # The backend gives an average infidelity, which is 3/4 of the depolarising parameter.
            error = depolarizing_error(min(1, target[name][qubits].error * 4 / 3), 2)
            noise.add_quantum_error(error, name, qubits)
        elif name == "measure":
            flip = target[name][qubits].error
            noise.add_readout_error(ReadoutError([[1 - flip, flip], [flip, 1 - flip]]), qubits)
    aer = AerSimulator(noise_model=noise, method="matrix_product_state", seed_simulator=0)
    counts = aer.run(routed, shots=shots).result().get_counts()
    return Counter({key[::-1]: number for key, number in counts.items()})


def all_to_all(circuit: QuantumCircuit, shots: int) -> Counter[str]:
    """With no routing, and a depolarising error after each CX."""
    if any(register.name == "index" for register in circuit.qregs):
        return noisy.sample(circuit, shots, error=ALL_TO_ALL_ERROR)
    # A fixed problem has few basis states and thousands of qubits, which suits QDK's simulator.
    os.environ["QDK_PYTHON_TELEMETRY"] = os.environ["QSHARP_PYTHON_TELEMETRY"] = "none"
    from qdk import openqasm
    from qdk.simulation import NoiseConfig

    noise = NoiseConfig()
    noise.cx.set_depolarizing(ALL_TO_ALL_ERROR)
    text = qasm3.dumps(circuit)
    return Counter(openqasm.run(text, shots=shots, noise=noise, as_bitstring=True, seed=0))


def cheapest(instance: fsmc.Instance, **options: Any) -> QuantumCircuit:
    return fsmc.compile(instance, "toffoli", gates="clifford+t", **options).to_qiskit()


def sfsc(machine: Machine, n: int, shots: int) -> Point:
    """The strings share a window of n / 2 in the middle, or miss it by one symbol."""
    x = "".join(random.Random(n).choices("01", k=n))
    shared = range(n // 4, n // 4 + n // 2)
    shares = []
    for hole in (None, n // 2):
        y = "".join(x[k] if k in shared and k != hole else "10"[int(x[k])] for k in range(n))
        counts = machine(cheapest(fsmc.Instance("sfsc", x, y, n // 2)), shots)
        shares.append(counts["1"] / shots)
    variance = sum(share * (1 - share) for share in shares) / shots
    lead = (shares[0] - shares[1]) / math.sqrt(max(variance, 1 / shots**2))
    return Point(n, share=shares[0], baseline=shares[1], standard_errors=lead)


def find_instance(n: int) -> tuple[fsmc.Instance, int]:
    """A pattern of log2(n) bits that occurs once, and its position."""
    m = n.bit_length() - 1
    start = n // 2 - 1
    for seed in count():
        x = "".join(random.Random(seed).choices("01", k=n))
        y = x[start : start + m]
        if x.find(y) == x.rfind(y):
            return fsmc.Instance("find", x, y), start
    raise AssertionError("count() never ends")


def find(machine: Machine, n: int, shots: int) -> tuple[Point, Point, float]:
    """The result of one Grover iteration for all shots, and for those that post-selection keeps.

    The third value is the share that it keeps.
    """
    instance, start = find_instance(n)
    step = cheapest(instance, form="round", text="table")
    [index] = [register for register in step.qregs if register.name == "index"]
    others = [qubit for qubit in step.qubits if qubit not in index]
    circuit = QuantumCircuit(*step.qregs, ClassicalRegister(step.num_qubits, "bits"))
    circuit.h(index)
    circuit.compose(step, inplace=True)
    circuit.measure([*index, *others], circuit.clbits)
    counts = machine(circuit, shots)
    kept = Counter({key: number for key, number in counts.items() if "1" not in key[len(index) :]})

    def point(some: Counter[str]) -> Point:
        right = sum(
            number for key, number in some.items() if int(key[: len(index)][::-1], 2) == start
        )
        total = max(1, some.total())
        # Chance gives only a few right shots, so the binomial tail is taken exactly.
        lead = norm.isf(binom.sf(right - 1, total, 1 / n))
        return Point(n, share=right / total, baseline=1 / n, standard_errors=lead)

    return point(counts), point(kept), kept.total() / shots


def sizes() -> Iterator[int]:
    return (2**k for k in count(2))


def report(label: str, point: Point) -> None:
    verdict = "beats chance" if point.beats_chance else "does not beat chance"
    show(f"  {label}, n = {point.n}", f"{point.share:.3f} against {point.baseline:.3f}: {verdict}")


def measure(machine: Machine) -> dict[str, list[Point]]:
    """Double the size until the result no longer beats chance."""
    points: dict[str, list[Point]] = {"sfsc": [], "find": [], "kept": []}
    for n in sizes():
        point = sfsc(machine, n, SHOTS)
        if point.is_near_the_line:
            point = sfsc(machine, n, 4 * SHOTS)
        points["sfsc"].append(point)
        report("sfsc", point)
        if not point.beats_chance:
            break
    for n in sizes():
        of_all, of_kept, kept = find(machine, n, SHOTS)
        if of_all.is_near_the_line or of_kept.is_near_the_line or kept < LEAST_KEPT:
            of_all, of_kept, kept = find(machine, n, 4 * SHOTS)
        points["find"].append(of_all)
        points["kept"].append(of_kept)
        report("find", of_all)
        report(f"find, the {kept:.1%} that are kept", of_kept)
        if not of_all.beats_chance and (kept < LEAST_KEPT or not of_kept.beats_chance):
            break
    return points


def plot(results: dict[str, dict[str, list[Point]]]) -> None:
    figure = Figure(figsize=(10, 6), layout="constrained")
    panels = figure.subplots(2, 2, squeeze=False)
    for (left, right), (name, points) in zip(panels, results.items(), strict=True):
        curve(left, points["sfsc"], "the strings match", "#0072b2", "o")
        left.plot(*chance(points["sfsc"]), "s--", color="#555555", label="they miss by a symbol")
        left.set(title=f"sfsc, {name}", ylabel="share of shots that say true", ylim=(0, 1))
        curve(right, points["kept"], "post-selected shots", "#009e73", "D")
        curve(right, points["find"], "all shots", "#0072b2", "o")
        right.plot(*chance(points["find"]), "s--", color="#555555", label="chance")
        right.set(title=f"find with one iteration, {name}", ylabel="share with the right index")
        right.set_yscale("log")
        for axes in (left, right):
            axes.set_xscale("log", base=2)
            axes.set_xlabel("n")
            axes.grid(True, alpha=0.3)
            axes.legend(frameon=False, loc="lower left" if axes is right else "center left")
    figure.suptitle("Simulated noise. A hollow marker does not beat chance.")
    figure.savefig(ROOT / "docs" / "hardware.png", dpi=90)


def curve(axes: Any, points: list[Point], label: str, colour: str, marker: str) -> None:
    shown = [point for point in points if point.share > 0]
    sizes_shown = [point.n for point in shown]
    axes.plot(
        sizes_shown, [point.share for point in shown], marker=marker, color=colour, label=label
    )
    for point in shown:
        if not point.beats_chance:
            axes.plot(point.n, point.share, marker=marker, color=colour, markerfacecolor="white")


def chance(points: list[Point]) -> tuple[list[int], list[float]]:
    return [point.n for point in points], [point.baseline for point in points]


def two_qubit_gates() -> None:
    """After Qiskit's level 2: with no routing, and routed on the fake backend."""
    x = "01101001"
    steps: list[dict[str, Any]] = [
        {},
        {"optimize": "toffoli"},
        {"gates": "clifford+t"},
        {"text": "table"},
        {"index_bits": 2},
    ]
    for label, instance in [
        ("sfsc, n = 8, d = 4", fsmc.Instance("sfsc", x, "11101000", 4)),
        ("find, n = 8, m = 3", find_instance(8)[0]),
        ("find, n = 16, m = 4", find_instance(16)[0]),
    ]:
        options: dict[str, Any] = {}
        cells = []
        for step in steps if instance.is_search else steps[:-2]:
            options |= step
            marked = 1 if instance.is_search else None
            circuit = fsmc.compile(instance, marked=marked, **options).to_qiskit()
            settings = {"optimization_level": 2, "seed_transpiler": 0}
            free = transpile(circuit, basis_gates=["rz", "sx", "x", "cz"], **settings)
            routed = transpile(circuit, fez(), **settings)
            cells.append(f"{free.count_ops()['cz']:,} / {routed.count_ops()['cz']:,}")
        show(label, " | ".join(cells))


if __name__ == "__main__":
    two_qubit_gates()
    results = {}
    for name, machine in [("FakeFez", on_fez), ("all-to-all", all_to_all)]:
        print(name)
        results[name] = measure(machine)
    plot(results)
