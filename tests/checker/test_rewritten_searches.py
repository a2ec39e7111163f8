"""Whole searches and rounds that Qiskit's transpiler has rewritten."""

import math
import random

import numpy as np
import pytest
from qiskit import qasm2, qasm3, transpile
from qiskit.circuit.library import CXGate, HGate, RYGate, SGate, XGate, ZGate
from qiskit.quantum_info import Statevector
from qiskit.transpiler import CouplingMap

import fsmc
from fsmc import Instance
from support.constants import seeds
from support.definition import default_hit_probability
from support.generator import BUDGETS, draw

CLIFFORD_T = ["h", "s", "sdg", "t", "tdg", "x", "z", "cx"]
ROTATIONS = ["u", "cx"]
DEVICE = ["rz", "sx", "x", "cz"]
SITE = Instance("find", "GATTACAGCTTCAGGA", "AGC", alphabet="dna")


def rewritten(circuit, basis=ROTATIONS, *, level=2, routed=False):
    quantum = circuit.to_qiskit()
    side = math.isqrt(quantum.num_qubits) + 1
    if circuit.options.uncompute == "measure":
        basis = [*basis, "if_else"]
    return transpile(
        quantum,
        basis_gates=basis,
        optimization_level=level,
        coupling_map=CouplingMap.from_grid(side, side) if routed else None,
        qubits_initially_zero=circuit.options.form == "circuit",
        seed_transpiler=1,
    )


def grover(*, marked, values, rounds):
    return math.sin((2 * rounds + 1) * math.asin(math.sqrt(marked / values))) ** 2


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("gates", ["clifford+t", "toffoli"])
@pytest.mark.parametrize(
    ("basis", "level", "routed"), [(CLIFFORD_T, 1, False), (ROTATIONS, 3, False), (DEVICE, 2, True)]
)
@pytest.mark.parametrize("marked", [None, 1])
def test_a_search_passes_with_its_probability(gates, basis, level, routed, marked):
    search = fsmc.compile(SITE, "toffoli", gates=gates, text="table", marked=marked)
    report = fsmc.check(search, qiskit=rewritten(search, basis, level=level, routed=routed))
    assert report.verdict == "passed"
    wanted = grover(marked=1, values=16, rounds=3) if marked else default_hit_probability(1, 4)
    assert report.probability == pytest.approx(wanted)


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize("seed", [seed for seed in range(210) if seed % 7 >= 4])
def test_any_small_default_search_gets_its_verdict_after_a_transpile(seed):
    without = ("form", "controlled", "rounds", "max_qubits", "ancillas")
    search = draw(seed, lengths=(1, 2, 3, 4, 5, 7, 8), without=without).compiled()
    basis = [CLIFFORD_T, ROTATIONS, DEVICE][seed % 3]
    quantum = rewritten(search, basis, level=1 + seed % 3, routed=seed % 2 == 0)
    report = fsmc.check(search, qiskit=quantum, engine="product")
    assert report.verdict == "passed", report.reason
    assert report.probability == pytest.approx(
        fsmc.check(search, engine="bits").probability, abs=1e-9
    )


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("instance", "options"),
    [
        (Instance("lps", "GATTACAG", d=3, alphabet="dna"), {}),
        (Instance("lcs", "01101", "110", 2), {}),
        (Instance("lcs", "01101001", "00111", 3), {"text": "table"}),
        (SITE.varied(mismatches=1), {"text": "table", "rounds": 1}),
        (Instance("find", "0110100", "101", edits=1), {"rounds": 1}),
        (SITE, {"text": "table", "index_bits": 2}),
        (SITE, {"text": "table", "form": "round"}),
        (SITE, {"text": "table", "form": "round", "controlled": True}),
        (SITE, {"text": "table", "uncompute": "measure", "rounds": 1}),
    ],
    ids=["lps", "lcs", "tables", "mismatches", "edits", "blocks", "round", "control", "measure"],
)
def test_each_kind_of_search(instance, options):
    search = fsmc.compile(instance, "toffoli", gates="clifford+t", **options)
    report = fsmc.check(search, qiskit=rewritten(search), engine="product")
    assert report.verdict == "passed", report.reason


@pytest.mark.parametrize("seed", seeds(quick=0, slow=12))
def test_searches_with_any_keys_and_options(seed):
    chance = random.Random(seed)
    while True:
        without = ("target", *BUDGETS, "form", "controlled", "rounds")
        case = draw(chance.randrange(10**6), lengths=(2, 3, 4, 5, 6), without=without)
        if case.given.is_search:
            search = fsmc.compile(case.given, **case.options)
            if search.stats().gates < 600:
                break
    basis = chance.choice([CLIFFORD_T, ROTATIONS, DEVICE])
    circuit = rewritten(search, basis, level=chance.randint(1, 2), routed=chance.random() < 0.5)
    report = fsmc.check(search, qiskit=circuit, engine="product")
    assert report.verdict == "passed", report.reason


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("export", [qasm2.dumps, qasm3.dumps])
def test_a_search_as_text(export):
    search = fsmc.compile(SITE, "toffoli", text="table")
    assert fsmc.check(search, qasm=export(rewritten(search))).verdict == "passed"


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("text", ["table", "register"])
@pytest.mark.parametrize("form", ["circuit", "round"])
def test_a_search_in_another_text_fails(text, form):
    other = fsmc.compile(SITE.varied(x="GATTACAGATTCAGCA"), "toffoli", form, text=text)
    report = fsmc.check(SITE, qiskit=rewritten(other), form=form)
    assert report.verdict == "failed"
    assert report.counterexample["x"] == SITE.x


def test_a_search_that_entangles_everything_is_unverified():
    search = fsmc.compile(SITE, "toffoli", text="table")
    circuit = rewritten(search)
    scrambled = circuit.copy_empty_like()
    for qubit in range(circuit.num_qubits - 1):
        scrambled.ry(1, qubit)
        scrambled.cx(qubit, qubit + 1)
    report = fsmc.check(search, qiskit=scrambled.compose(circuit))
    assert report.verdict == "unverified"
    assert "entangles more than 8 qubits" in report.reason


@pytest.mark.slow
def test_eight_bases_in_a_table_of_256():
    x = "".join(random.Random(1).choices("ACGT", k=256))
    instance = Instance("find", x, x[100:108], alphabet="dna")
    search = fsmc.compile(instance, "toffoli", gates="clifford+t", text="table")
    report = fsmc.check(search, qiskit=rewritten(search))
    assert report.verdict == "passed"
    assert report.probability == pytest.approx(default_hit_probability(1, 8))


def mutant(circuit, chance):
    """One gate less, one more, or two in the other order. Some of these change nothing."""
    changed = circuit.copy()
    place = chance.randrange(len(circuit.data) - 1)
    kind = chance.choice(["drop", "add", "add", "swap"])
    if kind == "drop":
        del changed.data[place]
    elif kind == "swap":
        changed.data.insert(place + 1, changed.data.pop(place))
    else:
        gate = chance.choice([XGate(), ZGate(), SGate(), HGate(), RYGate(0.1), CXGate()])
        qubits = chance.sample(circuit.qubits, gate.num_qubits)
        changed.data.insert(place, circuit.data[place].replace(gate, qubits, ()))
    return changed


def amplitudes_of_the_answer(circuit):
    registers = {register.name: register for register in circuit.qregs}
    measured = [
        circuit.find_bit(each).index for each in (*registers["result"], *registers["index"])
    ]
    state = Statevector(circuit)
    return np.sqrt(state.probabilities(measured))


@pytest.mark.slow
@pytest.mark.parametrize("seed", seeds(quick=2, slow=8))
def test_mutants_against_a_state_vector(seed):
    chance = random.Random(seed)
    instance = Instance("find", "01101000", "101")
    gates = ["toffoli", "clifford+t"][seed % 2]
    search = fsmc.compile(instance, "qubits", gates=gates, text="table", rounds=1)
    circuit = rewritten(search, [ROTATIONS, CLIFFORD_T, DEVICE][seed % 3], level=1)
    circuit.remove_final_measurements()
    right = amplitudes_of_the_answer(circuit)
    ending = search.to_qiskit()
    ending.data = [each for each in ending.data[-ending.num_clbits :] if each.name == "measure"]

    verdicts = set()
    for _ in range(25):
        changed = mutant(circuit, chance)
        error = np.linalg.norm(amplitudes_of_the_answer(changed) - right)
        measured = ending.compose(changed, front=True)
        verdict = fsmc.check(search, qiskit=measured, engine="product").verdict
        assert verdict != ("passed" if error > 1e-5 else "failed")
        verdicts.add(verdict)
    assert {"passed", "failed"} <= verdicts


def states_after_a_round(circuit):
    """A row for each value that the index starts with."""
    index = next(register for register in circuit.qregs if register.name == "index")
    shift = circuit.find_bit(index[0]).index
    starts = [Statevector.from_int(k << shift, 2**circuit.num_qubits) for k in range(2**index.size)]
    return np.array([start.evolve(circuit).data for start in starts])


@pytest.mark.parametrize("seed", seeds(quick=0, slow=3))
def test_mutants_of_a_round_against_a_state_vector(seed):
    chance = random.Random(seed)
    step = fsmc.compile(Instance("find", "0110", "10"), "qubits", "round", text="table")
    circuit = rewritten(step, [ROTATIONS, CLIFFORD_T, DEVICE][seed], level=1)
    right = states_after_a_round(circuit)
    verdicts = set()
    for _ in range(30):
        changed = mutant(circuit, chance)
        error = np.linalg.norm(states_after_a_round(changed) - right)
        verdict = fsmc.check(step, qiskit=changed, engine="product").verdict
        assert verdict != ("passed" if error > 1e-5 else "failed")
        verdicts.add(verdict)
    assert {"passed", "failed"} <= verdicts
