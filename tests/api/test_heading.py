"""The heading identifies a file, and `check` notes what it contradicts."""

import re
import shlex

import pytest

import fsmc
from fsmc import Instance
from fsmc.api.stated_heading import stated_heading
from fsmc.options import Options
from support.constants import seeds
from support.generator import draw

SOURCE = 'problem = sfsc\nx = "0110"\ny = "0111"\nd = 2\n'


@pytest.mark.parametrize("seed", seeds(quick=35, slow=175))
def test_the_options_in_a_heading_write_the_same_file_again(seed):
    circuit = draw(seed).compiled()
    options = circuit.compilation.options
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
