"""The table of further toolchains in docs/toolchains.md, by its own targets and calls."""

import re
from pathlib import Path

import bqskit
import numpy as np
import pytest
import qibo
import quimb.tensor
import qutip
import qutip_qip.circuit
import qutip_qip.qasm

import fsmc
from support.constants import GATE_SETS
from support.manual import sections
from support.toolchains import SEARCHES

pytestmark = pytest.mark.filterwarnings("ignore")

TABLE = sections("docs/toolchains.md")["Further toolchains"]
ROWS = re.findall(r"^\| (\w+) \| `(\w+)` \| `(.*?)` \|.*\| yes \|$", TABLE, re.MULTILINE)
TARGETS = {name: target for name, target, _ in ROWS}
CALLS = {name: call for name, _, call in ROWS}
TRUE, FALSE = (fsmc.Instance("sfsc", "011", y, 2) for y in ("111", "110"))


def load(name, circuit):
    circuit.write("out.qasm")
    packages = {"bqskit": bqskit, "qibo": qibo, "quimb": quimb, "qutip_qip": qutip_qip}
    return eval(CALLS[name], packages | {"path": "out.qasm", "text": Path("out.qasm").read_text()})


def answer(name, circuit):
    """The bits of `answer`, from a circuit that has only one outcome."""
    loaded = load(name, circuit)
    if name == "Qibo":
        return loaded(nshots=1).samples(registers=True)["answer"][0].tolist()
    if name == "QuTiP":
        zero = qutip.basis([2] * loaded.N, [0] * loaded.N)
        return qutip_qip.circuit.CircuitSimulator(loaded).run(zero).get_cbits(0)
    if name == "quimb":
        [qubits] = loaded.sample(1)
    else:
        loaded.remove_all_measurements()
        state = loaded.get_statevector(bqskit.qis.StateVector.zero(loaded.num_qudits))
        qubits = format(np.argmax(state.get_probs()), f"0{loaded.num_qudits}b")
    declared = circuit.to_qiskit()
    measured = [step.qubits[0] for step in declared if step.name == "measure"]
    return [int(qubits[declared.find_bit(qubit).index]) for qubit in measured]


def test_the_table_says_which_are_tested():
    assert list(TARGETS) == ["Qibo", "quimb", "QuTiP", "BQSKit"]


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_fixed_problems_and_searches(name, gates):
    options = {"optimize": "qubits", "gates": gates, "target": TARGETS[name]}
    assert answer(name, fsmc.compile(TRUE, **options)) == [1]
    assert answer(name, fsmc.compile(FALSE, **options)) == [0]
    for source, index in SEARCHES:
        search = fsmc.compile(fsmc.parse(source), rounds=1, **options)
        assert answer(name, search) == [1, index & 1, index >> 1]


def test_qibo_misreads_the_target_for_pennylane():
    [measurement] = load("Qibo", fsmc.compile(TRUE, "qubits", target="pennylane")).measurements
    assert measurement.qubits == (0,)  # That is str_x[0], and not result.


@pytest.mark.parametrize("name", TARGETS)
def test_none_takes_a_measured_uncomputation(name):
    circuit = fsmc.compile(TRUE, "depth", "oracle", target=TARGETS[name], uncompute="measure")
    if name == "BQSKit":
        gates = load(name, circuit).gate_counts
        assert gates[bqskit.ir.gates.CZGate()] == circuit.stats().measurements > 0
    else:
        with pytest.raises((KeyError, NotImplementedError, RuntimeError)):
            load(name, circuit)
