"""An oracle whose qubits only end in other places fails, and gets the layout that it needs."""

import json

import pytest
from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.transpiler import CouplingMap

import fsmc
from fsmc import Input, Instance
from support.instances import search, shape


def routed(circuit):
    line = CouplingMap.from_line(circuit.stats().qubits + 3)
    basis = ["rz", "sx", "x", "cx"]
    settings = {"qubits_initially_zero": False, "seed_transpiler": 1}
    return transpile(circuit.to_qiskit(), basis_gates=basis, coupling_map=line, **settings)


@pytest.mark.parametrize("form", ["oracle", "phase"])
def test_a_routed_oracle_without_its_final_layout(form):
    circuit = fsmc.compile(shape(4, 2), "toffoli", form)
    placed = routed(circuit)

    def places(qubits):
        result = {"result": qubits[8:9]} if form == "oracle" else {}
        return {"str_x": qubits[:4], "str_y": qubits[4:8]} | result

    initial = places(placed.layout.initial_index_layout())
    file = {"qasm": qasm3.dumps(placed), "engine": "product"}
    report = fsmc.check(circuit, layout={"initial": initial}, **file)
    final = places(placed.layout.final_index_layout())
    assert report.verdict == "failed" and final != initial
    assert report.suggested_layout == {"initial": initial, "final": final}
    assert fsmc.check(circuit, layout=report.suggested_layout, **file).ok


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("instance", "swap"),
    [
        (shape(40, 7), "str_x[3], str_y[3]"),
        (search("find", 9, 2), "index[0], control[0]"),
        (Instance("fpm", "0110", Input(4), 3), "str_x[1], result[0]"),
    ],
)
def test_the_command_prints_a_layout_that_it_takes(instance, swap, cli, folder):
    keys = {key: getattr(instance, key) for key in "xyd" if getattr(instance, key)}
    values = {k: f"input({v.length})" if isinstance(v, Input) else repr(v) for k, v in keys.items()}
    lines = [
        f"problem = {instance.problem}",
        *(f"{key} = {value}" for key, value in values.items()),
    ]
    (folder / "a.fsm").write_text("\n".join(lines))
    circuit = fsmc.compile(instance, "toffoli", "oracle", controlled=True)
    (folder / "a.qasm").write_text(f"{circuit.qasm()}swap {swap};")
    words = ["check", "a.fsm", "a.qasm", "--form", "oracle", "--engine", "bits"]
    layout = json.loads(cli(*words, "--json").out)["suggested_layout"]
    done = cli(*words)
    assert done.status == 1 and done.out.endswith(f"--layout:\n  {json.dumps(layout)}\n")
    (folder / "layout.json").write_text(json.dumps(layout))
    assert cli(*words, "--layout", "layout.json", "--prove").status == 0


@pytest.mark.parametrize("fault", ["", "z str_x[1];", "x result[0];", "cx str_x[0], str_x[1];"])
def test_no_layout_is_suggested_that_would_not_pass(fault):
    circuit = fsmc.compile(shape(4, 2), "toffoli", "oracle")
    swap = "swap str_x[0], str_y[2];" if fault else ""
    report = fsmc.check(circuit, qasm=circuit.qasm() + fault + swap, engine="bits")
    assert report.ok == (not fault) and report.suggested_layout is None


def test_a_transpiled_circuit_that_lost_its_names_says_so():
    circuit = fsmc.compile(shape(2, 1), "toffoli", "oracle")
    nameless = QuantumCircuit(circuit.stats().qubits).compose(circuit.to_qiskit())
    placed = transpile(nameless, coupling_map=CouplingMap.from_line(9), basis_gates=["u", "cx"])
    with pytest.raises(fsmc.FsmError, match="transpiled from one with no register 'str_x'"):
        fsmc.check(circuit, qiskit=placed)


def test_text_in_place_of_a_path_points_to_the_right_argument():
    circuit = fsmc.compile(shape(40, 3))
    with pytest.raises(fsmc.FsmError, match="qasm=") as error:
        fsmc.check(circuit, circuit.qasm())
    assert len(str(error.value)) < 200
