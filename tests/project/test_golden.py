"""`make golden` rewrites what these tests compare with."""

import pytest

import fsmc
from support import golden
from support.constants import ROOT


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("name", golden.CIRCUITS)
def test_golden_file(name):
    source, options = golden.CIRCUITS[name]
    path = ROOT / "qasm_out" / f"{name}.qasm"
    assert golden.qasm(name) == path.read_bytes()
    instance = fsmc.load(source)
    # Aer takes seconds for each of these searches, and test_grover.py gives it smaller ones.
    engines = {"bits"} if instance.kind.is_search else {"bits", "aer"}
    engine = "auto" if "aer" in engines else "bits"
    report = fsmc.check(instance, path, form=options.get("form"), engine=engine, prove=True)
    assert report.ok and report.proved
    assert set(report.engines) == engines


def test_no_golden_file_is_stale(folder):
    assert {path.stem for path in (ROOT / "qasm_out").iterdir()} == set(golden.CIRCUITS)
    for path in (*(ROOT / "qasm_out").iterdir(), *(ROOT / "examples").glob("*.*")):
        (folder / path.name).symlink_to(path)
    report = fsmc.diff_folder(folder)
    assert report.totals.same == len(golden.CIRCUITS) and report, str(report)


@pytest.mark.parametrize("path", golden.MISTAKES, ids=lambda path: path.stem)
def test_error_snapshot(path, cli, monkeypatch):
    monkeypatch.chdir(path.parent)
    assert cli(path.name) == (2, "", path.with_suffix(".txt").read_text(encoding="utf-8"))
