"""Files whose names do not tell their interface."""

import pickle
import re

import pytest

import fsmc
from fsmc import Instance
from fsmc.checker.verdict import Effort, check_gates
from fsmc.reader.loading import from_text
from support.instances import shape

SITE = Instance("find", "GATTACA", "ATT", alphabet="dna")


def renamed(definition):
    arguments = re.findall(r"\w+", re.search(r"(?m)^gate oracle ([^{]*)", definition)[1])
    new_names = {name: f"q{number}" for number, name in enumerate(arguments)}
    return re.sub(r"\w+", lambda word: new_names.get(word[0], word[0]), definition)


@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
@pytest.mark.parametrize(
    ("options", "flag"),
    [({"text": "table"}, "--text table"), ({"controlled": True}, "--controlled")],
)
def test_a_renamed_definition_is_not_blamed(optimize, options, flag):
    text = renamed(fsmc.compile(SITE, optimize, "oracle", **options).gate())
    assert fsmc.check(SITE, qasm=text, form="oracle", engine="bits", **options).ok
    report = fsmc.check(SITE, qasm=text, form="oracle", engine="bits")
    assert report.verdict == "unverified" and flag in report.reason


def test_a_renamed_definition_may_have_the_papers_register_for_a_given_d():
    text = renamed(fsmc.compile(shape(4, 2), "paper", "oracle").gate())
    assert fsmc.check(shape(4, 2), qasm=text, form="oracle", engine="bits", prove=True).proved
    wrong = {"qasm": text, "form": "oracle", "engine": "bits"}
    assert fsmc.check(shape(4, 3), controlled=False, **wrong).verdict == "failed"
    assert fsmc.check(shape(4, 3), **wrong).verdict == "unverified"


def test_a_renamed_definition_that_is_wrong_still_fails():
    other = SITE.varied(x="GATAACA")
    for text in ("register", "table"):
        wrong = renamed(fsmc.compile(other, "toffoli", "oracle", text=text).gate())
        options = {"text": text, "pattern": "register", "index_bits": 3, "controlled": False}
        report = fsmc.check(SITE, qasm=wrong, form="oracle", engine="bits", **options)
        assert report.verdict == "failed"
        circuit = fsmc.compile(SITE, "toffoli", "oracle", text=text)
        assert fsmc.check(circuit, qasm=wrong, engine="bits").verdict == "failed"


def test_the_command_passes_text_on(cli, folder):
    (folder / "a.fsm").write_text('problem = find\nalphabet = dna\nx = "GATTACA"\ny = "ATT"')
    circuit = fsmc.compile(SITE, "toffoli", "oracle", text="table")
    (folder / "a.inc").write_text(renamed(circuit.gate()))
    words = ["check", "a.fsm", "a.inc", "--form", "oracle", "--engine", "bits"]
    assert (cli(*words).status, cli(*words, "--text", "table").status) == (1, 0)


@pytest.mark.parametrize("size", [1, 2])
def test_an_ancilla_may_be_called_control(size, cli, folder):
    (folder / "a.fsm").write_text("problem = sfsc\nx = input(3)\ny = input(3)\nd = 2")
    text = fsmc.compile(shape(3, 2), "toffoli", "oracle").qasm()
    (folder / "a.qasm").write_text(f"{text}qubit[{size}] control;\n")
    words = ["check", "a.fsm", "a.qasm", "--form", "oracle", "--engine", "bits"]
    done = cli(*words)
    assert done.status != 0 and "--no-controlled" in done.out + done.err
    assert cli(*words, "--no-controlled").status == 0


def test_a_size_that_fsmc_chose_is_only_a_guess():
    site = Instance("find", "GATTACAGATTCAGGA", "ATT", alphabet="dna")
    chosen = fsmc.compile(site, "toffoli", "phase", text="table", index_bits="auto")
    other = 4 if "qubit[3] index" in chosen.qasm() else 3
    text = renamed(fsmc.compile(site, "toffoli", "phase", text="table", index_bits=other).gate())
    options = {"qasm": text, "form": "phase", "engine": "bits", "text": "table"}
    assert fsmc.check(site, index_bits=other, **options).ok
    assert fsmc.check(site, index_bits="auto", **options).verdict == "unverified"


@pytest.mark.parametrize(
    ("compiled_with", "checked_with", "note"),
    [
        ("--index-bits 2", "--index-bits 3", "--index-bits 3: it fits --index-bits 2"),
        ("--index-bits 2", "--index-bits 99", "--index-bits 99: it fits --index-bits 2"),
        ("--text table", "--text register", "--text register: it fits --text table"),
        ("", "--text table", "--text table: it fits --text register"),
        ("--index-bits 2 --text table", "--index-bits 2 --text table", None),
        ("--index-bits 2 --text table", "", None),
    ],
)
def test_a_file_that_contradicts_an_option(compiled_with, checked_with, note, cli, folder):
    (folder / "a.fsm").write_text('problem = find\nalphabet = dna\nx = "GATTACA"\ny = "ATT"')
    cli("a.fsm", "--form", "phase", "-o", "a.qasm", *compiled_with.split())
    words = ["check", "a.fsm", "a.qasm", "--form", "phase", "--engine", "bits"]
    done = cli(*words, *checked_with.split())
    assert done.status == 0
    if note is None:
        assert "contradicts" not in done.out
    else:
        assert f"the file contradicts {note}" in done.out


@pytest.mark.parametrize("optimize", ["paper", "toffoli"])
def test_the_checker_changes_none_of_its_inputs(optimize):
    """This file has final measurements, idle qubits, and a gate that the engines rewrite."""
    circuit = fsmc.compile(SITE, optimize, gates="clifford+t", ancillas=99, rounds=1)
    text = circuit.qasm().replace("\nh index[0];", "\nh index[0];\nrz(pi/2) idle[0];", 1)
    file = from_text(text)
    before = pickle.dumps(file)
    interface = circuit.compilation.plan.interface
    assert check_gates(file, SITE, interface, Effort("bits", proof_seconds=60)).proved
    assert pickle.dumps(file) == before
