"""`make golden` rewrites what these tests compare with."""

import pytest

import fsmc
import golden
from support import ROOT


@pytest.mark.parametrize("name", golden.CIRCUITS)
def test_golden_file(name):
    source, options = golden.CIRCUITS[name]
    path = ROOT / "qasm_out" / f"{name}.qasm"
    assert golden.qasm(name) == path.read_bytes()
    report = fsmc.check(fsmc.load(source), path, form=options.get("form"), prove=True)
    assert report.ok and report.proved
    assert "aer" in report.engines or fsmc.load(source).kind.is_search


def test_no_golden_file_is_stale():
    assert {path.stem for path in (ROOT / "qasm_out").iterdir()} == set(golden.CIRCUITS)


@pytest.mark.parametrize("path", golden.MISTAKES, ids=lambda path: path.stem)
def test_error_snapshot(path, cli, monkeypatch):
    monkeypatch.chdir(path.parent)
    assert cli(path.name) == (2, "", path.with_suffix(".txt").read_text(encoding="utf-8"))
