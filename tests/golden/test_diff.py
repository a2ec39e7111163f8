"""`fsmc diff` on files that are the same, stale, edited or damaged."""

import json
import os
import random
import re
from pathlib import Path

import pytest

import fsmc
from fsmc import Instance
from fsmc.golden.figures import figures_of_file
from fsmc.reader.tokens import tokens_of
from support.constants import seeds
from support.generator import draw
from support.instances import random_text

SOURCE = 'problem = fpm\nx = "010"\ny = "011"\nd = 2\n'
INSTANCE = fsmc.parse(SOURCE)
TEXT = fsmc.compile(INSTANCE, "toffoli").qasm()
GOLDEN = Path("a.qasm")


@pytest.fixture(autouse=True, params=[1 << 20, 2000], ids=["one chunk", "many chunks"])
def files(request, folder, monkeypatch):
    monkeypatch.setattr("fsmc.decoding.CHUNK", request.param)
    monkeypatch.setattr("fsmc.decoding._LONGEST_LINE", 0)
    Path("a.fsm").write_text(SOURCE)
    GOLDEN.write_text(TEXT)


@pytest.mark.mostly_slow(quick=10)
@pytest.mark.parametrize("seed", seeds(quick=20, slow=120))
def test_any_file_is_the_same_as_itself_and_is_counted_right(seed):
    circuit = draw(seed).compiled()
    options = circuit.options
    can_define = options.form != "circuit" and options.uncompute == "unitary"
    can_define = can_define and options.target != "pennylane"
    GOLDEN.write_text(circuit.gate("it") if can_define and seed % 2 else circuit.qasm())
    found = fsmc.diff(circuit.instance, GOLDEN)
    assert found and found.changed_keys == {} and found.before == found.after
    assert found.after.items() <= circuit.stats().items()
    assert figures_of_file(str(GOLDEN)) == found.after


@pytest.mark.parametrize("seed", seeds(quick=7, slow=70))
def test_no_white_space_and_no_comment_between_tokens_counts(seed):
    rng = random.Random(seed)
    circuit = draw(seed, lengths=(2, 3, 4), without=("rounds",)).compiled()
    heading, legend, code = circuit.qasm().partition("// Registers:")
    gaps = [" ", "\t", "\n", "\r\n", " /* ; */ ", " // }\n"]
    tokens = tokens_of(legend + code)

    def is_the_same(tokens):
        text = "".join(f"{token}{rng.choice(gaps)}" for token in tokens)
        GOLDEN.write_text(heading + re.sub(r" ([],;])", r"\1", text), newline="")
        return fsmc.diff(circuit.instance, GOLDEN).same

    assert is_the_same(tokens)
    del tokens[rng.randrange(len(tokens))]
    assert not is_the_same(tokens)


@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace(";\n", "; // a; remark {\n\n\n  "),
        lambda text: text.replace(";\nx", ";x").rstrip(),
        lambda text: text.replace("], ", "],").replace("[0]", " [ /* the first */ 0 ]"),
        lambda text: "// Compiled by fsmc --optimize depth\n//   d = 9\n" + text,
        lambda text: text.replace("\ncx", "\n/* x a;\n// */ cx"),
        lambda text: re.sub(r"\n// [a-z].*", "", text),
        lambda text: "\ufeff// Copyright\n" + text + "/*" + "x a;\n" * 500 + "*/",
    ],
)
def test_comments_blank_lines_and_line_ends_do_not_count(edit, cli):
    GOLDEN.write_bytes(edit(TEXT).encode())
    before = (GOLDEN.read_bytes(), os.stat(GOLDEN))
    assert cli("diff", "a.fsm", GOLDEN) == (0, "the statements are the same\n", "")
    assert cli("diff", "a.fsm", GOLDEN, "--update").status == 0
    assert GOLDEN.read_bytes() == before[0] and os.stat(GOLDEN).st_ino == before[1].st_ino


def test_every_statement_counts_and_is_located():
    lines = TEXT.splitlines()
    for number, line in enumerate(lines, 1):
        if not line.endswith(";"):
            continue
        edited = line.replace(";", "1;")
        GOLDEN.write_text("\n".join([*lines[: number - 1], edited, *lines[number:]]))
        first = fsmc.diff(INSTANCE, GOLDEN).first_difference
        assert (first.line, first.before, first.after) == (number, edited, line)
        is_gate = line.startswith(("x", "c"))
        comments = [each[3:] for each in lines[:number] if each.startswith("//")]
        assert first.operator == (comments[-1] if is_gate else None)


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        (TEXT + "x result[0];", "x result[0];", None),
        (TEXT + "/* x " * 2, "/* x /* x", None),
        (TEXT.replace("x str_x[1]", "x\xa0str_x[1]"), "x\xa0str_x[1];", "x str_x[1];"),
        (TEXT[: TEXT.index("answer[0]")], None, "answer[0] = measure result[0];"),
        (TEXT.rstrip(";\n"), "answer[0] = measure result[0]", "answer[0] = measure result[0];"),
        (TEXT.replace("x str_x[1]", "xstr_x[1]"), "xstr_x[1];", "x str_x[1];"),
    ],
)
def test_a_damaged_file_differs_and_is_repaired(text, before, after):
    GOLDEN.write_text(text)
    found = fsmc.diff(INSTANCE, GOLDEN, update=True)
    assert (found.first_difference.before, found.first_difference.after) == (before, after)
    assert found.updated and not found and GOLDEN.read_text() == TEXT


def test_a_changed_instance(cli):
    Path("a.fsm").write_text(SOURCE.replace("d = 2", "d = 3\nmismatches = 0"))
    done = cli("diff", "a.fsm", GOLDEN, "--json")
    found = json.loads(done.out)
    assert (done.status, found["same"], found["updated"]) == (1, False, False)
    assert found["changed_keys"] == {
        "d": {"before": "2", "after": "3"},
        "mismatches": {"before": None, "after": "0"},
    }
    assert found["before"] == {
        "qubits": 7,
        "gates": 8,
        "depth": 4,
        "toffoli_count": 1,
        "t_count": 0,
    }
    assert found["after"]["toffoli_count"] == 2 and GOLDEN.read_text() == TEXT
    done = cli("diff", "a.fsm", GOLDEN, "--update")
    assert done.status == 0 and "d has changed" in done.out and "written again" in done.out
    assert "depth" in done.out and "Toffolis" in done.out and "T gates" not in done.out
    assert GOLDEN.read_text() == cli("a.fsm", "-O", "toffoli").out


def test_a_change_at_the_end_of_a_long_string():
    x = random_text(101)
    fsmc.compile(Instance("lps", x + "A", d=2), "toffoli", "phase").write(GOLDEN)
    assert list(fsmc.diff(Instance("lps", x + "C", d=2), GOLDEN).changed_keys) == ["x"]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("-o other.qasm", "'-o' is no option"),
        ("--output other.qasm", "'--output' is no option"),
        ("--layout a.fsm", "'--layout' is no option"),
        ("--max-gates 999999999999", "'--max-gates' is no option"),
        ("--emit ir", "'--emit' is no option"),
        ("--form phase --emit gate --name ../other", "cannot name the gate"),
        ("--ancillas 99999999999", "more than the limit"),
        ("--rounds 2", "--rounds does not apply"),
        ("--max-qubits many", "must be a whole number"),
        ("--gates", "unknown value for gates"),
    ],
)
def test_a_heading_is_only_data(flags, cause, cli):
    text = TEXT.replace("--target portable", flags)
    GOLDEN.write_text(text)
    done = cli("diff", "a.fsm", GOLDEN, "--update")
    assert done.status == 2 and cause in done.err and "heading of a.qasm" in done.err
    assert sorted(os.listdir()) == ["a.fsm", "a.qasm"] and GOLDEN.read_text() == text


def test_a_heading_cannot_pass_the_limit_on_gates():
    instance = Instance("find", "0110", "1")
    GOLDEN.write_text(
        fsmc.compile(instance, rounds=1).qasm().replace("--rounds 1", "--rounds 999999999")
    )
    with pytest.raises(fsmc.FsmError, match="past the limit of 100,000,000"):
        fsmc.diff(instance, GOLDEN, update=True)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("none.qasm", "no such file"),
        (".", "directory"),
        ("a.fsm", "no heading"),
        (os.devnull, "regular"),
    ],
)
def test_bad_input(name, cause, cli):
    done = cli("diff", "a.fsm", name, "--update")
    assert done.status == 2 and cause in done.err
    assert sorted(os.listdir()) == ["a.fsm", "a.qasm"] and Path("a.fsm").read_text() == SOURCE
