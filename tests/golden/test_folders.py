"""`fsmc diff FOLDER` and `fsmc.diff_folder`."""

import json
from pathlib import Path

import pytest

import fsmc
from support.constants import ROOT
from support.manual import blocks, shell


def keep(name, *files, x="010", more="", **options):
    """An instance, and golden files of it."""
    source = Path("golden", f"{name}.fsm")
    source.parent.mkdir(parents=True, exist_ok=True)
    source.write_text(f'problem = fpm\nx = "{x}"\ny = "011"\nd = 2\n{more}')
    circuit = fsmc.compile(fsmc.load(source), "toffoli", **options)
    for file in files:
        Path("golden", file).write_text(circuit.gate() if ".inc" in file else circuit.qasm())


def statuses(report):
    return {Path(each.path or each.instance).name: each.status for each in report.files}


def contents():
    return {path: path.read_bytes() for path in Path("golden").rglob("*") if path.is_file()}


@pytest.fixture
def mixed(folder):
    keep("a", "a.qasm", "a.phase.inc", "a.v3.x.qasm", form="phase")
    keep("a.v2", "a.v2.qasm", "a.v2.old.qasm", x="111")
    keep("deep/er/b", "deep/er/b.qasm")
    keep("deep/er/b", x="110")
    keep("lonely")
    keep("deep/a", "deep/a.qasm", "deep/ab.qasm")


def test_each_file_belongs_to_the_longest_name_beside_it(mixed, cli):
    before = contents()
    report = fsmc.diff_folder("golden")
    assert not report and contents() == before
    found = statuses(report)
    assert {name: status for name, status in found.items() if status != "same"} == {
        "b.qasm": "different",
        "lonely.fsm": "no_file",
        "ab.qasm": "no_instance",
    }
    done = cli("diff", "golden")
    assert (done.status, done.out) == (1, f"{report}\n") and "x has changed" in repr(report)
    assert done.out.endswith("6 the same, 1 different, 1 with no instance, 1 with no golden file\n")
    assert json.loads(cli("diff", "golden", "--json").out) == dict(report)


def test_an_update_writes_what_is_stale_or_missing_and_deletes_nothing(mixed, cli):
    before = contents()
    done = cli("diff", "golden", "--update")
    written = {path.name for path, data in contents().items() if before.get(path) != data}
    assert written == {"b.qasm", "lonely.qasm"} and before.keys() <= contents().keys()
    assert done.status == 1 and all(name in done.out for name in written)
    Path("golden/deep/ab.qasm").unlink()
    assert cli("diff", "golden", "--check") == (0, "8 the same\n", "")


def test_one_bad_file_does_not_stop_the_others(folder, cli):
    keep("a", "a.qasm")
    keep("b", "b.qasm")
    keep("z", "z.qasm")
    keep("z", x="111")
    Path("golden/a.fsm").write_text("problem = ")
    Path("golden/b.qasm").write_bytes(b"text\0")
    Path("golden/b.link.qasm").symlink_to("nowhere")
    Path("golden/c.fsm").write_text('problem = lps\nx = "0110"')
    done = cli("diff", "golden", "--update")
    assert done.status == 2 and done.out.endswith("1 written, 4 with an error\n")
    assert "a.fsm:1" in done.out and "binary" in done.out and "needs a d" in done.out


@pytest.mark.parametrize("form", ["circuit", "oracle"])
def test_a_check_finds_a_wrong_expect(form, folder, cli):
    keep("a", "a.qasm", more="expect = false", form=form)
    assert fsmc.diff_folder("golden")
    report = fsmc.diff_folder("golden", update=True, check=True)
    assert not report and "but expect = false" in str(report)
    assert cli("diff", "golden", "--check").status == 1
    assert cli("diff", "golden/a.fsm", "golden/a.qasm", "--check").status == 1


@pytest.mark.parametrize(
    ("name", "cause"),
    [(".", "nothing to compare"), ("none", "no folder"), ("notes.txt", "a folder")],
)
def test_nothing_to_compare_is_an_error(name, cause, folder, cli):
    Path("notes.txt").touch()
    done = cli("diff", name)
    assert done.status == 2 and cause in done.err


@pytest.mark.slow
def test_the_pytest_file_of_the_manual(folder):
    page = dict(blocks((ROOT / "docs/golden.md").read_text(encoding="utf-8")))
    Path("test_golden.py").write_text(page["python test_golden.py"])
    Path("golden").mkdir()
    pytest_there = "UPDATE=1 python -m pytest -q -p no:cacheprovider"
    assert shell(pytest_there, folder)[0] == 1
    keep("a", "a.toffoli.qasm")
    assert shell(pytest_there, folder)[0] == 0
    keep("a", x="111")
    status, out = shell(pytest_there, folder)
    assert status == 1 and "x has changed" in out and "first difference is at line" in out
