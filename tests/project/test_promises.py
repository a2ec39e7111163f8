"""What earlier releases accepted, wrote and offered still works.

tests/released/<format version>/ holds files as that release wrote them. They never change."""

import dataclasses
import inspect
import json
import tarfile
from collections import Counter

import pytest

import fsmc
from fsmc.api.loading import from_file
from fsmc.reader.gates import CCX, CSWAP, IF, TDG, T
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


def test_a_program_written_against_release_1(cli, folder):
    circuit = fsmc.compile(fsmc.Instance("ffm", "0110", "0111", 2, 1), "depth", "oracle")
    optimize, form, gates, target = circuit.options
    assert (optimize, form, gates, target) == ("depth", "oracle", "toffoli", "portable")
    assert [r.name for r in circuit.to_qiskit().qregs][:3] == ["str_x", "str_y", "result"]
    assert "register" in circuit.ir() and "str_x" in circuit.draw()
    circuit.write("a.qasm")
    (folder / "a.fsm").write_text("problem = ffm\nx = '0110'\ny = '0111'\nd = 2\nj = 1")
    options = [
        "--optimize",
        "qubits",
        "--gates",
        "clifford+t",
        "--target",
        "qasm2",
        "--max-gates",
        999,
    ]
    checking = ["--engine", "bits", "--prove", "--timeout", 99, "--seed", 1]
    assert (
        cli("a.fsm", "--output", "b.qasm", "--emit", "qasm", "--check", *options, *checking).status
        == 0
    )
    report = json.loads(
        cli("check", "a.fsm", "a.qasm", "--form", "oracle", "--json", *checking).out
    )
    assert (report["ok"], report["answer"], report["engines"]) == (True, True, {"bits": 2})
    assert json.loads(cli("stats", "a.fsm", "--compare", "--json").out).keys() >= {
        "paper",
        "qubits",
    }
    assert cli("check", "a.fsm", "a.qasm", "--form", "phase", *checking).status == 1
    assert cli("check", "a.fsm", "a.qasm").status == 2


@pytest.mark.slow
def test_a_program_written_against_release_2(cli, folder):
    instance = fsmc.Instance("find", "0010", "10")
    circuit = fsmc.compile(instance, "toffoli", uncompute="measure", rounds=1)
    assert (len(circuit.options), circuit.options.uncompute, circuit.options.rounds) == (
        4,
        "measure",
        1,
    )
    names = [register.name for register in circuit.to_qiskit().qregs]
    assert names[:4] == ["str_x", "str_y", "index", "result"] and circuit.stats().measurements
    report = fsmc.check(instance, qiskit=circuit.to_qiskit(), rounds=1, layout=None)
    assert (report.verdict, report.probability) == ("passed", pytest.approx(1))
    found = fsmc.run(
        instance, "depth", "circuit", "toffoli", "braket", 9999, uncompute="measure", seed=1
    )
    assert (found.answer, found["length"], found.x_start, found.y_start) == (True, 2, 2, None)

    (folder / "a.fsm").write_text("problem = lcs\nx = 'abcde'\ny = 'xcdez'")
    found = json.loads(cli("run", "a.fsm", "-O", "balanced", "--seed", 2, "--json").out)
    assert [found[key] for key in ("length", "x_start", "y_start")] == [3, 2, 1]
    assert found["shots"] and found["rounds"] and found["qubits"]
    assert cli("a.fsm").status == cli("run", "a.fsm", "--rounds", 1).status == 2
    (folder / "a.fsm").write_text("problem = lps\nx = 'abb'\nd = 2")
    assert cli("a.fsm", "--uncompute", "measure", "--rounds", 4, "-o", "a.qasm").status == 0
    assert cli("check", "a.fsm", "a.qasm", "--rounds", 4, "--engine", "bits").status == 0
    assert cli("check", "a.fsm", "a.qasm", "--rounds", 2, "--engine", "bits").status == 1
    assert cli("trace", "a.fsm", "--rounds", 3).status == 0


def test_a_program_written_against_release_3(cli, folder):
    instance = fsmc.Instance(
        "find", "CCGATCC", "GGR", alphabet="dna", edits=1, strand="both", wildcards="iupac"
    )
    circuit = fsmc.compile(instance, "qubits", "round", text="table", controlled=True)
    options = circuit.options
    assert options == ("qubits", "round", "toffoli", "portable") and options[1] == "round"
    assert json.dumps(options) == '["qubits", "round", "toffoli", "portable"]'
    assert (options.text, options.controlled, options.rounds) == ("table", True, None)
    assert list(options._asdict()) == ["optimize", "form", "gates", "target"]
    names = [register.name for register in circuit.to_qiskit().qregs]
    assert names[:3] == ["control", "str_y", "index"]
    definition = circuit.gate(name="step")
    assert "gate step control_0, index_0" in definition
    assert fsmc.check(circuit, qasm=definition, engine="bits", controlled=True, name="step").ok

    found = fsmc.run(instance, text="register", best=True, all=True)
    hit = {"length": 3, "x_start": 4, "y_start": None, "differences": 0, "strand": "-"}
    assert (found.differences, found.strand, found.hits[0].x_start) == (0, "-", 4)
    assert len(found.hits) == 1 and hit.items() <= found.hits[0].items()

    (folder / "a.fsm").write_text("problem = distance\nx = 'kitten'\ny = 'sitting'")
    assert json.loads(cli("run", "a.fsm", "--best", "--all", "--json").out)["differences"] == 3
    (folder / "a.fsm").write_text("problem = lps\nx = 'abcb'\nd = 3\nmismatches = 0")
    words = ["--text", "table", "--form", "round", "--controlled", "--emit", "gate", "--name", "it"]
    assert cli("a.fsm", *words, "-o", "a.inc").status == 0
    assert cli("check", "a.fsm", "a.inc", *words, "--engine", "bits").status == 0


def test_a_program_written_against_release_4(cli, folder):
    instance = fsmc.Instance("find", "GATTACAGATTCAGGA", "TTC", alphabet="dna")
    circuit = fsmc.compile(instance, "toffoli", text="table", index_bits=2, max_qubits=200)
    assert (circuit.options.index_bits, circuit.options.max_qubits) == (2, 200)
    assert fsmc.check(instance, qasm=circuit.qasm(), engine="bits", text="table", index_bits=2).ok
    assert dataclasses.replace(instance, y="GGA") == instance.varied(y="GGA")

    notes = []
    found = fsmc.run(instance, all=True, index_bits="auto", max_qubits=200, on_note=notes.append)
    assert (found.record, found.record_start, notes) == (None, None, [])
    assert [site.x_start for site in found.sites] == [9]

    (folder / "a.fsm").write_text("problem = lcs\nx = 'abcde'\ny = 'xcdez'\nd = 3")
    words = ["--text", "table", "--index-bits", "auto"]
    assert cli("a.fsm", *words, "-O", "qubits", "--max-qubits", 99, "-o", "a.qasm").status == 0
    assert cli("check", "a.fsm", "a.qasm", "--engine", "bits").status == 0
    assert cli("trace", "a.fsm", *words).status == 0
    assert cli("a.fsm", *words, "--max-qubits", 1).status == 2


def test_a_program_written_against_release_5(cli, folder):
    instance = fsmc.Instance("find", "GATTACAGATTCAGGA", "TTC", alphabet="dna")
    circuit = fsmc.compile(instance, "toffoli", text="table", index_bits=2, ancillas=150)
    stats = circuit.stats()
    assert (circuit.options.ancillas, stats.workspace) == (150, 150)
    assert (stats.rounds, stats.index_bits) == (1, 2)
    assert sum(part.toffoli_count for part in stats.parts.values()) == stats.toffoli_count
    assert fsmc.run(instance).record_strand is None

    (folder / "a.fsm").write_text("problem = sfsc\nx = '0110'\ny = '0111'\nd = 2")
    words = ["--form", "oracle", "--ancillas", 40, "--emit", "gate"]
    assert cli("compile", "a.fsm", *words, "-o", "a.inc").status == 0
    assert cli("check", "a.fsm", "a.inc", *words, "--engine", "bits").status == 0
    assert "match" in json.loads(cli("stats", "a.fsm", "--parts", "--json").out)["parts"]
    assert cli("a.fsm", "--ancillas", 0).status == 2


def test_the_openqasm_program_of_release_4_can_still_call_its_gate(cli, folder):
    """It passes the gate exactly six ancillas. tests/consumers runs it in QDK."""
    (folder / "site.fsm").write_text(COUNTED_SITE)
    assert cli("site.fsm", *COUNTING_STEP, "-o", "step.inc").status == 0
    program = folder / "counting.qasm"
    program.write_bytes(COUNTING_PROGRAM.read_bytes())
    assert from_file(program).gates.qubits == 19
