"""The same faults in every form and on every engine, beside the verdict of a state vector."""

import itertools
import re

import numpy as np
import pytest
from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.quantum_info import Statevector

import fsmc
from fsmc import Input, Instance
from fsmc.options import CHOICES
from mutants import mutants

INSTANCE = Instance("find", "0110", Input(1))
ENGINES = ["auto", "bits", "product", "aer"]
# Each is put behind the last gate, or in a search before the measurements. {a} is an ancilla.
FAULTS = {
    "none": "",
    "cancelling rotations": "rx(0.3) {a};\nrx(-0.3) {a};",
    "a measured ancilla": "seen = measure {a};",
    "a measured input": "seen = measure str_y[0];",
    "a measured index": "seen = measure index[1];",
    "a measured control": "seen = measure {c};",
    "a leak": "rx(0.008) {a};",
    "a tiny leak": "rx(1e-7) {a};",
    "a phase on the control": "z {c};",
    "a small phase on an input": "rz(0.02) str_y[0];",
    "an erased copy": "cx str_y[0], {a};\nh {a};\nseen = measure {a};\nif (seen) x {a};",
    "a corrected copy": (
        "cx str_y[0], {a};\nh {a};\nseen = measure {a};\nif (seen) x {a};\nif (seen) z str_y[0];"
    ),
    "a reset that hides a copy": "cx index[0], {a};\nreset {a};",
}


def compiled(form):
    options = {"rounds": 1} if form == "circuit" else {"controlled": True}
    return fsmc.compile(INSTANCE, "qubits", form, text="table", **options)


def with_fault(circuit, fault):
    control = "control[0]" if circuit.options.controlled else "index[0]"
    lines = fault.format(a="extra[0]", c=control).replace("seen", "seen[0]")
    text = circuit.qasm().replace("\nqubit", "\nbit[1] seen;\nqubit[1] extra;\nqubit", 1)
    return re.sub(r"(?=answer\[0\] = )|\Z", f"{lines}\n", text, count=1)


def branches(circuit, state):
    """The state for each sequence of outcomes, not normalised. `answer` is left unmeasured."""
    found = {(): state}
    for step in circuit.data:
        qubits = [circuit.find_bit(qubit).index for qubit in step.qubits]
        if step.name == "measure" and step.clbits[0] not in circuit.cregs[0]:
            continue
        if step.name in ("measure", "reset"):
            to_zero = step.name == "reset"
            maps = [np.diag([1, 0]), np.array([[0, 1], [0, 0]]) if to_zero else np.diag([0, 1])]
            found = {
                (*seen, outcome): each.evolve(maps[outcome], qubits)
                for seen, each in found.items()
                for outcome in (0, 1)
            }
        elif step.name == "if_else":
            body = step.operation.blocks[0]
            found = {seen: s.evolve(body, qubits) if seen[-1] else s for seen, s in found.items()}
        else:
            found = {seen: each.evolve(step.operation, qubits) for seen, each in found.items()}
    return list(found.values())


def error_by_state_vector(text, right_text, *, measures):
    circuit, right = qasm3.loads(text), qasm3.loads(right_text)
    place = {r.name: [circuit.find_bit(qubit).index for qubit in r] for r in circuit.qregs}
    size = 2**circuit.num_qubits
    if measures:
        errors = []
        for y in (0, 1):
            start = Statevector.from_int(y << place["str_y"][0], size)
            ours, theirs = (
                sum(abs(s.data) ** 2 for s in branches(each, start)) for each in (circuit, right)
            )
            answer = place["result"] + place["index"]
            ours, theirs = (Statevector(p**0.5).probabilities(answer) for p in (ours, theirs))
            errors.append(np.linalg.norm(ours**0.5 - theirs**0.5))
        return max(errors)

    # Every outcome must leave a superposition of all the inputs as the right circuit does.
    inputs = QuantumCircuit(circuit.num_qubits)
    for k, qubit in enumerate(
        q for n in ("control", "str_y", "index", "result") for q in place.get(n, ())
    ):
        inputs.u(1.2 + k / 10, 0.3 + k, 0, qubit)
    [expected] = branches(right, Statevector(inputs))
    found = branches(circuit, Statevector(inputs))
    return np.linalg.norm([s.data - expected.inner(s) * expected.data for s in found])


def cases():
    for number, (form, name) in enumerate(itertools.product(CHOICES["form"], [*FAULTS, *range(9)])):
        is_quick = form == "round" and name in FAULTS and number % 2
        yield pytest.param(form, name, marks=[] if is_quick else [pytest.mark.slow])


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(("form", "name"), list(cases()))
def test_every_form_and_engine_gives_the_verdict_of_a_state_vector(form, name):
    circuit = compiled(form)
    right = with_fault(circuit, "")
    if name in FAULTS:
        text = with_fault(circuit, FAULTS[name])
    else:
        text = list(mutants(right, 9, seed=0))[name]
    error = error_by_state_vector(text, right, measures=form == "circuit")
    assert not 1e-6 < error < 2e-3, "the fault must be clearly one or the other"
    verdict = "passed" if error < 1e-6 else "failed"

    for engine in ENGINES:
        if engine == "bits" and re.search(r"\br[xz]\(", text):
            continue
        report = fsmc.check(circuit, qasm=text, engine=engine)
        # These two may be unable to follow a search or a round, and must then say so.
        gave_up = re.search("simulation stopped|misled Aer", str(report.reason))
        if gave_up and engine in ("product", "aer") and form in ("circuit", "round"):
            assert report.verdict == "unverified"
        else:
            assert report.verdict == verdict, engine


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("form", ["phase", "round"])
def test_measurements_in_rotations(form):
    circuit = fsmc.compile(
        INSTANCE, "qubits", form, text="table", controlled=True, uncompute="measure"
    )
    rotated = transpile(
        circuit.to_qiskit(), basis_gates=["u", "cx", "if_else"], qubits_initially_zero=False
    )
    text = qasm3.dumps(rotated)
    assert fsmc.check(circuit, qasm=text, engine="product").verdict == "passed"
    assert fsmc.check(circuit, qasm=text + "z control[0];", engine="product").verdict == "failed"
