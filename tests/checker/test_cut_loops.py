"""A pattern of rows that the checker recognises may be cut anywhere by a loop, or read later."""

import random

import numpy as np
import pytest
from qiskit import QuantumCircuit
from qiskit.quantum_info import Operator

import fsmc
from fsmc import Input, Instance
from support.constants import seeds

INSTANCE = Instance("find", Input(3), Input(2))
GIVEN = Instance("find", "0110", "10")
# The lines act on two controls, and on two new ancillas. The controls are the pattern, which may
# hold anything, or else ancillas too. Only a bit can then show that a correction is missing.
QUBITS = ["a[0]", "a[1]", "e[0]", "e[1]"]


def right_file(instance, form):
    controls = "let a = str_y;" if instance is INSTANCE else "qubit[2] a;"
    return fsmc.compile(instance, "qubits", form).qasm() + f"{controls} qubit[2] e; bit[2] c;\n"


def uncomputation(ancilla, bit):
    return [
        ("ccx", (0, 1, ancilla), None),
        ("h", (ancilla,), None),
        ("measure", (ancilla,), bit),
        ("cz", (0, 1), bit),
        ("x", (ancilla,), bit),
    ]


def reset(ancilla, bit):
    return [("h", (ancilla,), None), ("measure", (ancilla,), bit), ("x", (ancilla,), bit)]


def controlled_z(target, unused_bit):
    once = [("h", (target,), None), ("ccx", (0, 1, target), None), ("h", (target,), None)]
    return once * 2


def random_lines(rng):
    patterns = rng.choices([uncomputation, uncomputation, reset, controlled_z], k=2)
    lines = [line for each in patterns for line in each(rng.choice([2, 3]), rng.choice([0, 0, 1]))]
    later_readers = [("cz", (2, 3), 0), ("cz", (0, 1), 0), ("x", (3,), 0), ("z", (0,), 1)]
    return lines + rng.sample(later_readers, k=rng.choice([0, 0, 1]))


def written(lines):
    text = ""
    for gate, qubits, bit in lines:
        operands = ", ".join(QUBITS[k] for k in qubits)
        if gate == "measure":
            text += f"c[{bit}] = measure {operands};\n"
        else:
            text += f"if (c[{bit}]) " * (bit is not None) + f"{gate} {operands};\n"
    return text


def is_the_identity(lines, values):
    """On every branch of the outcomes, by the state vectors of the controls' first `values`."""
    start = np.eye(16)[:, :values]
    branches = [(start, (0, 0))]
    for gate, qubits, bit in lines:
        if gate == "measure":
            value = (np.arange(16)[:, None] >> qubits[0]) & 1
            branches = [
                (part, (outcome, bits[1]) if bit == 0 else (bits[0], outcome))
                for states, bits in branches
                for outcome in (0, 1)
                if np.linalg.norm(part := states * (value == outcome)) > 1e-9
            ]
            continue
        circuit = QuantumCircuit(4)
        getattr(circuit, gate)(*qubits)
        matrix = Operator(circuit).data
        branches = [
            (matrix @ states if bit is None or bits[bit] else states, bits)
            for states, bits in branches
        ]
    return all(np.allclose(states, states[0, 0] * start) for states, _ in branches)


@pytest.mark.parametrize("seed", seeds(quick=2, slow=60))
def test_every_cut_gets_the_verdict_of_a_state_vector(seed):
    rng = random.Random(seed)
    lines = random_lines(rng)
    instance, values = [(GIVEN, 1), (INSTANCE, 4)][seed % 2]
    if instance is GIVEN:
        lines = [line for line in lines if line[0] != "ccx"]
    form = rng.choice(["round", "round", "phase"])
    right = right_file(instance, form)
    verdicts = set()
    for start in range(len(lines)):
        for stop in {start + 1, start + 3, start + 5, len(lines)}:
            before, body, after = lines[:start], lines[start:stop], lines[stop:]
            passes = rng.choice([2, 3])
            loop = f"for int i in [1:{passes}] {{\n{written(body)}}}\n"
            text = right + written(before) + loop + written(after)
            report = fsmc.check(instance, qasm=text, form=form, engine="bits", prove=True)
            wrong = (
                "failed" if is_the_identity(before + body * passes + after, values) else "passed"
            )
            assert report.verdict != wrong, text
            verdicts.add(report.verdict)
    assert verdicts != {"unverified"}


@pytest.mark.parametrize("start", range(6))
def test_a_loop_of_uncomputations_is_proved_wherever_it_starts(start):
    lines = uncomputation(2, 0) * 2
    loop = f"for int i in [0:2] {{\n{written(lines[start : start + 5])}}}\n"
    text = (
        right_file(INSTANCE, "round") + written(lines[:start]) + loop + written(lines[start + 5 :])
    )
    report = fsmc.check(INSTANCE, qasm=text, form="round", engine="bits", prove=True)
    # A cut between the h and its measurement leaves a superposition at the loop's edge.
    assert report.verdict == ("unverified" if start == 2 else "passed")


def test_a_bit_that_the_next_pass_reads_is_still_written():
    lines = [*uncomputation(2, 0)[1:], *uncomputation(3, 0)[1:]]
    loop = f"for int i in [0:2] {{\n{written(lines[2:])}}}\n"
    text = right_file(GIVEN, "round") + written(lines[:2]) + loop
    assert fsmc.check(GIVEN, qasm=text, form="round", prove=True).verdict == "failed"
