"""The recipe of docs/hardware.md, on a fake backend."""

from pathlib import Path

import pytest

import fsmc
from support.constants import ROOT
from support.manual import blocks

PAGE = dict(blocks((ROOT / "docs/hardware.md").read_text(encoding="utf-8")))


@pytest.mark.filterwarnings("ignore")
def test_from_a_file_to_an_answer():
    Path("small.fsm").write_text(PAGE["fsm small.fsm"])
    variables = {}
    exec(PAGE["python transpile"], variables)
    routed = variables["routed"]
    assert routed.num_qubits == 156

    damaged = routed.copy()
    del damaged.data[[each.name for each in damaged.data].index("sx", len(damaged) // 2)]
    assert fsmc.check(variables["search"], qiskit=damaged).verdict == "failed"

    exec(PAGE["python counts"], variables)
    assert variables.pop("position") == 2 and len(variables["hits"]) > 1

    exec(PAGE["python post-selection"], variables)
    kept = variables["kept"]
    of_all = sum(number for key, number in variables["counts"].items() if key.endswith(" 10")) / 500
    assert variables["position"] == 2 and kept[2] / kept.total() > of_all


@pytest.mark.filterwarnings("ignore")
def test_a_routed_search_in_16_symbols_is_checked():
    from qiskit import transpile
    from qiskit_ibm_runtime.fake_provider import FakeFez

    instance = fsmc.Instance("find", "0010110100011110", "0111")
    search = fsmc.compile(instance, "toffoli", gates="clifford+t", text="table")
    routed = transpile(search.to_qiskit(), FakeFez(), optimization_level=3, seed_transpiler=1)
    report = fsmc.check(search, qiskit=routed)
    assert report.verdict == "passed"
    assert report.probability == pytest.approx(fsmc.check(search).probability)


@pytest.mark.filterwarnings("ignore")
def test_routes_are_rated_on_a_device_with_ecr():
    Path("small.fsm").write_text(PAGE["fsm small.fsm"])
    exec(PAGE["python transpile"].replace("FakeFez", "FakeSherbrooke"), variables := {})
    assert "ecr" in variables["routed"].count_ops()
    assert 0 < variables["chance_of_no_error"](variables["routed"]) < 0.9


def test_ibms_own_measurements_and_resets_are_read():
    from qiskit_ibm_runtime.circuit import MeasureReset, MidCircuitMeasure, MidCircuitReset

    instance = fsmc.Instance("sfsc", fsmc.Input(4), fsmc.Input(4), 2)
    oracle = fsmc.compile(instance, "toffoli", "oracle", uncompute="measure")
    for measure, in_place_of_x, verdict in [
        (MeasureReset(), "nothing", "passed"),
        (MeasureReset(), "x", "failed"),
        (MidCircuitMeasure("measure_fast"), "x", "passed"),
        (MidCircuitMeasure(), "reset", "passed"),
    ]:
        changed = oracle.to_qiskit().copy_empty_like()
        for step in oracle.to_qiskit().data:
            is_the_x = step.name == "if_else" and len(step.qubits) == 1
            if step.name == "measure":
                changed.append(measure, step.qubits, step.clbits)
            elif not is_the_x or in_place_of_x == "x":
                changed.append(step)
            elif in_place_of_x == "reset":
                changed.append(MidCircuitReset(), step.qubits)
        assert fsmc.check(oracle, qiskit=changed, engine="bits").verdict == verdict
