"""`--update` replaces only what fsmc wrote, and keeps the comments above it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import fsmc
from fsmc import Instance

SOURCE = "problem = fpm\nx = input(2)\ny = input(2)\nd = 2\n"
NOW = fsmc.compile(fsmc.parse(SOURCE), "toffoli", "oracle")
BEFORE = fsmc.compile(fsmc.parse(SOURCE.replace("d = 2", "d = 1")), "toffoli", "oracle")
PROGRAM, GATE = BEFORE.qasm(), BEFORE.gate("it")
OPENING = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n'
GOLDEN = Path("a.qasm")


@pytest.fixture(autouse=True)
def source(folder):
    Path("a.fsm").write_text(SOURCE)


FOREIGN = {
    "a program around a definition": f"{OPENING}{GATE}qubit[5] q;\nh q;\n",
    "two definitions": GATE + BEFORE.gate("other"),
    "a definition of the user's after it": GATE + "gate mine a { x a; }\n",
    "a definition of the user's before it": "gate mine a { x a; }\n" + GATE,
    "a call after it": GATE + "x $0;\n",
    "notes": "# Notes\n\n    // Compiled by fsmc --optimize toffoli\n\nSome prose.\n",
    "a program in notes": f"# Notes\n\n```\n{PROGRAM}```\n",
    "two programs": PROGRAM + PROGRAM,
    "a definition in a program": PROGRAM + "gate mine a { x a; }\n",
    "a program with bits of its own": PROGRAM + "bit c; c = measure result[0];\n",
    "another include": PROGRAM.replace(OPENING, OPENING + 'include "mine.inc";\n'),
    "gates above the heading": PROGRAM.replace(OPENING, OPENING + "qubit q; h q;\n"),
}


@pytest.mark.parametrize("kind", FOREIGN)
def test_a_file_of_another_shape_is_refused_and_untouched(kind, cli):
    GOLDEN.write_text(FOREIGN[kind])
    assert cli("diff", "a.fsm", GOLDEN).status == 1
    for words in (["a.fsm", GOLDEN], ["."]):
        done = cli("diff", *words, "--update")
        assert done.status == 2 and "refusing to update" in done.out + done.err
        assert GOLDEN.read_text() == FOREIGN[kind]


@pytest.mark.parametrize("flags", [[], ["--update"]])
def test_a_merge_conflict_is_named(flags, cli):
    [command] = [line for line in PROGRAM.splitlines() if "Compiled by" in line]
    sides = f"<<<<<<< ours\n{command}\n=======\n{command.replace('toffoli', 'depth', 1)}\n>>>>>>> b"
    text = PROGRAM.replace(command, sides)
    GOLDEN.write_text(text)
    done = cli("diff", "a.fsm", GOLDEN, *flags)
    line = text.splitlines().index("<<<<<<< ours") + 1
    assert done.status == 2 and f"merge conflict, at line {line}" in done.err
    assert GOLDEN.read_text() == text


@pytest.mark.parametrize(
    ("before", "after"), [(PROGRAM, NOW.qasm()), (GATE, NOW.gate("it"))], ids=["program", "gate"]
)
@pytest.mark.parametrize(
    "comments",
    [
        b"// Copyright 2027 Example\n//   j = a remark\n",
        b"/* Licence\n * gate a; \xa9 */\n\n",
        b"// Compiled by fsmc on a Tuesday\n",
    ],
)
def test_comments_above_the_first_statement_are_kept_and_mean_nothing(comments, before, after):
    GOLDEN.write_bytes(comments + before.encode())
    assert list(fsmc.diff(NOW.instance, GOLDEN, update=True).changed_keys) == ["d"]
    assert GOLDEN.read_bytes() == comments + after.encode()
    assert not fsmc.diff(NOW.instance, GOLDEN, update=True).updated


def test_so_is_one_between_a_heading_and_its_definition():
    GOLDEN.write_text(GATE.replace("\ngate it", "\n// Call it twice.\ngate it"))
    fsmc.diff(NOW.instance, GOLDEN, update=True)
    assert GOLDEN.read_text() == "// Call it twice.\n" + NOW.gate("it")


@pytest.mark.parametrize(
    ("changed", "keys"),
    [
        (Instance("fpm", "cd", "dd", 1, expect=False), ["x", "y", "alphabet"]),
        (Instance("fpm", "ab", "bb", 1, expect=True), ["expect"]),
        (Instance("fpm", "ab", "bb", 1), ["expect"]),
    ],
)
def test_a_stale_heading_is_written_again(changed, keys):
    fsmc.compile(Instance("fpm", "ab", "bb", 1, expect=False)).write(GOLDEN)
    assert "//   expect = false\n" in GOLDEN.read_text()
    found = fsmc.diff(changed, GOLDEN, update=True)
    assert found.same and found.updated and list(found.changed_keys) == keys
    assert GOLDEN.read_text() == fsmc.compile(changed).qasm()


@pytest.mark.parametrize("options", [{}, {"marked": 1}, {"text": "table", "index_bits": "auto"}])
def test_what_was_not_asked_for_follows_the_instance(options):
    fsmc.compile(Instance("find", "0010", "1"), "qubits", **options).write(GOLDEN)
    for x in ("0" * 30 + "10", "01"):
        grown = fsmc.compile(Instance("find", x, "1"), "qubits", **options)
        assert fsmc.diff(grown.instance, GOLDEN, update=True).hint is None
        assert GOLDEN.read_text() == grown.qasm()


def test_an_earlier_release_keeps_the_options_that_it_names():
    options = {"text": "table", "rounds": 1, "index_bits": 2}
    text = fsmc.compile(Instance("find", "0" * 15 + "1", "1"), **options).qasm()
    GOLDEN.write_text(text.replace("// Every qubit that is no input must start at zero.\n", ""))
    with pytest.raises(
        fsmc.FsmError, match=r"out of range(?s:.*)write the file again with fsmc -o"
    ):
        fsmc.diff(Instance("find", "01", "1"), GOLDEN, update=True)
    grown = Instance("find", "0" * 31 + "1", "1")
    assert "--rounds and --index-bits" in fsmc.diff(grown, GOLDEN, update=True).hint
    assert GOLDEN.read_text() == fsmc.compile(grown, **options).qasm()


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="a descriptor must lead to its file")
def test_a_file_that_is_named_by_its_descriptor_keeps_no_tail():
    GOLDEN.write_text(PROGRAM + "x result[0];\n" * 99)
    with GOLDEN.open("r+") as file:
        words = ["-m", "fsmc", "diff", "a.fsm", f"/dev/fd/{file.fileno()}", "--update"]
        subprocess.run([sys.executable, *words], pass_fds=[file.fileno()], check=True)
    assert GOLDEN.read_text() == NOW.qasm()
