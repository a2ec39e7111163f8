"""The recipe of docs/hardware.md, on a fake backend."""

import random
from pathlib import Path

import pytest

import fsmc
from support.constants import GATE_SETS, ROOT, SEQUENCES
from support.manual import blocks

PAGE = dict(blocks((ROOT / "docs/hardware.md").read_text(encoding="utf-8")))


def seeded(code):
    assert "SamplerV2(backend)" in code
    return code.replace("(backend)", '(backend, options={"simulator": {"seed_simulator": 1}})')


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(
    ("source", "answer"),
    [
        ('problem = sfsc\nx = "0110"\ny = "1111"\nd = 2', True),
        ('problem = sfsc\nx = "0110"\ny = "1100"\nd = 2', False),
        ('problem = find\nx = "0100"\ny = "1"', 1),
    ],
)
def test_the_sampler_answers_fixed_problems_and_searches(source, answer, gates):
    Path("small.fsm").write_text(source)
    exec(PAGE["python transpile"].replace("clifford+t", gates), variables := {})
    exec(seeded(PAGE["python counts"]), variables)
    assert variables["answer"] == answer


@pytest.mark.filterwarnings("ignore")
def test_from_a_file_to_an_answer():
    Path("small.fsm").write_text(PAGE["fsm small.fsm"])
    variables = {}
    exec(PAGE["python transpile"], variables)
    routed = variables["routed"]
    assert routed.num_qubits == 156

    damaged = routed.copy()
    del damaged.data[[each.name for each in damaged.data].index("sx", len(damaged) // 2)]
    assert fsmc.check(variables["compiled"], qiskit=damaged).verdict == "failed"

    exec(seeded(PAGE["python counts"]), variables)
    assert variables["answer"] == 2 and len(variables["hits"]) > 1

    exec(PAGE["python post-selection"], variables)
    kept = variables["kept"]
    of_all = variables["data"].value.get_counts()["10"] / 500
    assert variables["position"] == 2 and kept[2] / kept.total() > of_all


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("x", "y", "position"), [("0100", "1", 1), ("0001", "1", 3)])
def test_post_selection_for_other_instances(x, y, position):
    Path("small.fsm").write_text(f'problem = find\nx = "{x}"\ny = "{y}"')
    exec(PAGE["python transpile"], variables := {})
    exec(seeded(PAGE["python counts"]).partition("counts =")[0], variables)
    exec(PAGE["python post-selection"], variables)
    assert variables["position"] == position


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


BITS = "".join(random.Random(1).choices("01", k=64))


@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(
    "keys", [f'problem = find\ny = "{BITS[9:17]}"', f'problem = sfsc\ny = "{BITS[::-1]}"\nd = 9']
)
def test_the_counts_give_the_estimate_that_the_text_does(keys, gates):
    Path("instance.fsm").write_text(f'{keys}\nx = "{BITS}"')
    exec(
        PAGE["python machine"].replace('"gates": "toffoli"', f'"gates": "{gates}"'), variables := {}
    )
    assert variables["options"]["gates"] == gates
    from qdk import qre
    from qdk.qre.application import OpenQASMApplication

    source = fsmc.compile(fsmc.load("instance.fsm"), "toffoli", **variables["options"]).qasm()
    designs = qre.estimate(
        OpenQASMApplication(source), variables["machine"], variables["codes"], max_error=1e-3
    )
    from_text = min(designs, key=lambda design: design.qubits)
    from_counts = variables["smallest"]
    assert (from_counts.qubits, from_counts.runtime) == (from_text.qubits, from_text.runtime)


@pytest.mark.parametrize(
    ("problem", "rest"),
    [
        ("find", 'y = file("{}/MT-human.fa")[9000:9032]'),
        ("lcs", 'y = file("{}/MT-orang.fa")\nd = 134'),
    ],
)
def test_the_physical_costs_for_the_genomes(problem, rest):
    if not (SEQUENCES / "MT-human.fa").exists():
        pytest.skip("the genomes are not here")
    keys = f'problem = {problem}\nalphabet = dna\nx = file("{SEQUENCES}/MT-human.fa")'
    Path("instance.fsm").write_text(f"{keys}\n{rest.format(SEQUENCES)}")
    exec(PAGE["python machine"], variables := {})
    stats, design = variables["stats"], variables["smallest"]
    counts = " | ".join(f"{each:,}" for each in (stats.qubits, stats.toffoli_count, design.qubits))
    row = f"| `{problem}` | {counts} | {design.runtime / 1e9:.3g} s |"
    assert row in (ROOT / "docs/hardware.md").read_text(encoding="utf-8").splitlines()
