"""The heading identifies a file, and `check` notes what it contradicts."""

import json
import re
import shlex

import pytest

import fsmc
from fsmc import Instance
from fsmc.options import Options
from fsmc.pipeline.heading import stated_heading
from support.constants import seeds
from support.generator import draw

SOURCE = 'problem = sfsc\nx = "0110"\ny = "0111"\nd = 2\n'


@pytest.mark.parametrize("seed", seeds(quick=35, slow=175))
def test_the_options_in_a_heading_write_the_same_file_again(seed):
    circuit = draw(seed).compiled()
    options = circuit.compilation.plan.options
    assert Options.from_flags(options.flags()) == options
    text = circuit.qasm()
    heading = stated_heading(text)
    assert fsmc.compile(circuit.instance, **vars(heading.options())).qasm() == text
    assert heading.changes_in(circuit.instance) == {}


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "-O qubits --form phase --controlled --emit gate --name look --ancillas 9",
        "-O toffoli --uncompute measure --max-qubits 99 --target braket",
        "--emit ir",
    ],
)
def test_the_command_in_a_heading_writes_the_same_file_again(flags, cli, folder):
    (folder / "a.fsm").write_text(SOURCE)
    text = cli("a.fsm", *flags.split()).out
    command = re.search("Compiled by fsmc (.*)", text)[1]
    assert cli("a.fsm", *shlex.split(command)).out == text and fsmc.__version__ not in text


def test_a_shortened_string_has_its_length_and_a_digest():
    texts = [fsmc.compile(Instance("lps", "a" * 100 + end, d=2), rounds=0).qasm() for end in "ab"]
    lines = [re.search("x = .*", text)[0] for text in texts]
    # The digest is that of `printf` piped into `sha256sum`.
    assert lines[0] == f'x = "{"a" * 61}..." (101 symbols, sha256 9d0793397991b57a)' != lines[1]


@pytest.fixture
def notes(cli, folder):
    """The notes of a check of a file that was compiled with no options."""
    (folder / "a.fsm").write_text(SOURCE)
    assert cli("a.fsm", "-o", "a.qasm").status == 0

    def of_check(*flags, source="a.fsm"):
        done = cli("check", source, "a.qasm", "--engine", "bits", "--json", *flags)
        assert done.status == 0
        return json.loads(done.out)["notes"]

    return of_check


def test_a_stale_file_passes_with_a_note(notes, folder):
    (folder / "b.fsm").write_text(SOURCE.replace("0110", "0111").replace("d = 2", "d = 3"))
    [note] = notes(source="b.fsm")
    assert "describes another instance, which differs in x, d" in note
    (folder / "b.fsm").write_text(f"{SOURCE}alphabet = '01'\nexpect = true\nstrand = forward")
    assert notes(source="b.fsm") == []


@pytest.mark.parametrize(
    ("contradicted", "evidence", "agreeing"),
    [
        ("--gates clifford+t", "--gates toffoli", "--gates toffoli"),
        ("--max-qubits 5", "--max-qubits 43", "--max-qubits 43"),
        ("--ancillas 3", "--ancillas 34", "--ancillas 34"),
        ("--optimize depth", "--optimize paper", "-O paper"),
        ("--target qasm2", "--target portable", "--target portable"),
        ("--uncompute measure", "--uncompute unitary", "--uncompute unitary"),
    ],
)
def test_an_option_that_the_file_contradicts(contradicted, evidence, agreeing, notes):
    assert notes(*contradicted.split()) == [
        f"the file contradicts {contradicted}: it fits {evidence}"
    ]
    assert notes(*agreeing.split()) == []


@pytest.mark.parametrize("command", ["", "--form phase --rounds 3", "--optimize -o /x", "--form"])
def test_no_heading_changes_a_verdict(command, notes, folder):
    file = folder / "a.qasm"
    file.write_text(re.sub("(Compiled by fsmc).*", rf"\1 {command}", file.read_text()))
    assert notes("--gates", "toffoli") == []


def test_the_registers_count_for_more_than_the_heading():
    circuit = fsmc.compile(fsmc.Instance("find", "0010", "10"), "toffoli", "oracle", text="table")
    text = circuit.qasm().replace("--text table", "")
    [note] = fsmc.check(circuit, qasm=text, engine="bits", options={"text": "register"}).notes
    assert note == "the file contradicts --text register: it fits --text table"
    with pytest.raises(fsmc.FsmError, match="unknown option 'gate'"):
        fsmc.check(circuit, qasm=text, options={"gate": "toffoli"})
