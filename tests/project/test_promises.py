"""What earlier releases accepted, wrote and offered still works.

tests/released/<format version>/ holds files as that release wrote them. They never change."""

import inspect
import json
import tarfile
from collections import Counter

import pytest

import fsmc
from fsmc.reader.gates import CCX, CSWAP, IF, TDG, T
from fsmc.reader.loading import from_file
from support.constants import COUNTED_SITE, COUNTING_PROGRAM, COUNTING_STEP, ROOT

RELEASES = sorted((ROOT / "tests" / "released").iterdir())

CASES = [
    pytest.param(release, case, id=f"{release.name}-{case['qasm']}")
    for release in RELEASES
    for case in json.loads((release / "cases.json").read_text())
]


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folders = {release: tmp_path_factory.mktemp("released") for release in RELEASES}
    for release, folder in folders.items():
        with tarfile.open(release / "files.tar.xz") as archive:
            for member in archive:
                (folder / member.name).write_bytes(archive.extractfile(member).read())
    return folders


@pytest.mark.mostly_slow(quick=9)
@pytest.mark.parametrize(("release", "case"), CASES)
def test_a_released_source_and_its_circuit(release, case, unpacked):
    instance = fsmc.load(unpacked[release] / case["fsm"])
    meaning = [
        instance.problem,
        instance.x,
        instance.y,
        instance.d,
        instance.j,
        instance.alphabet.symbols,
    ]
    assert [str(value) for value in meaning] == case["meaning"]
    for key in ("mismatches", "edits", "strand", "complement", "wildcards"):
        assert getattr(instance, key) == case.get("keys", {}).get(key)
    settings = {"form": case["form"], "rounds": case.get("rounds"), "engine": "bits"}
    old = fsmc.check(instance, unpacked[release] / case["qasm"], prove=True, **settings)
    new = fsmc.check(instance, **settings)
    assert old.proved and new.ok and old.answer == new.answer == case["answer"]


@pytest.mark.mostly_slow(quick=13)
@pytest.mark.parametrize(("release", "case"), CASES)
def test_diff_reads_a_released_file_and_can_update_it(release, case, unpacked, tmp_path):
    instance = fsmc.load(unpacked[release] / case["fsm"])
    copy = tmp_path / "golden.qasm"
    copy.write_bytes((unpacked[release] / case["qasm"]).read_bytes())
    gates = from_file(copy).gates
    kinds = Counter(gates.unrolled()[:, 0].tolist())
    found = fsmc.diff(instance, copy, update=True)
    assert found.changed_keys == {}
    assert 1 <= found.before.pop("depth") <= found.before["gates"]
    assert found.before == {
        "qubits": gates.qubits,
        "gates": kinds.total() - kinds[IF] - len(gates.bit_registers.get("answer", ())),
        "toffoli_count": kinds[CCX] + kinds[CSWAP],
        "t_count": kinds[T] + kinds[TDG],
    }
    assert fsmc.diff(instance, copy).same
    assert from_file(copy).gates.called_gate == gates.called_gate


@pytest.mark.parametrize(
    ("function", "parameters"),
    [
        (fsmc.load, "path"),
        (fsmc.parse, "text folder"),
        (fsmc.Input, "length bits"),
        (fsmc.Instance, "problem x y d j alphabet expect mismatches edits strand complement"),
        (fsmc.compile, "instance optimize form gates target max_gates"),
        (fsmc.run, "instance optimize form gates target max_gates"),
        (fsmc.check, "subject path qasm form engine prove timeout seed"),
        (fsmc.Result, "answer length x_start y_start shots rounds qubits differences strand hits"),
        (
            fsmc.Report,
            "ok answer engines exhaustive proved counterexample reason notes verdict probability",
        ),
        (
            fsmc.Stats,
            "qubits workspace gates depth toffoli_count toffoli_depth t_count t_depth counts",
        ),
    ],
)
def test_released_parameters_keep_their_places(function, parameters):
    names = parameters.split()
    assert list(inspect.signature(function).parameters)[: len(names)] == names


def test_the_openqasm_program_of_release_4_can_still_call_its_gate(cli, folder):
    """It passes the gate exactly six ancillas. tests/consumers runs it in QDK."""
    (folder / "site.fsm").write_text(COUNTED_SITE)
    assert cli("site.fsm", *COUNTING_STEP, "-o", "step.inc").status == 0
    program = folder / "counting.qasm"
    program.write_bytes(COUNTING_PROGRAM.read_bytes())
    assert from_file(program).gates.qubits == 19
