"""What a real notebook shows."""

import base64

import nbformat
import pytest
from nbclient import NotebookClient

import fsmc
from support.constants import PAPER

SETUP = f"""
import fsmc
small = fsmc.compile(fsmc.load({str(PAPER)!r}))
genome = fsmc.Instance("find", "GATTACA" * 3000, "TTAC", alphabet="dna")
"""
CELLS = {
    "circuit": "small",
    "large circuit": 'fsmc.compile(fsmc.Instance("lcs", fsmc.Input(9999), fsmc.Input(9999), 999))',
    "drawing": "small.draw()",
    "instance": "genome",
    "stats": 'fsmc.compile(genome, "toffoli", text="table").stats()',
    "result": 'fsmc.run(genome.varied(x="GATTACA" * 50), all=True)',
    "report": 'fsmc.check(small, engine="bits")',
}


@pytest.fixture(scope="module")
def shown():
    cells = [nbformat.v4.new_code_cell(code) for code in (SETUP, *CELLS.values())]
    notebook = NotebookClient(nbformat.v4.new_notebook(cells=cells), timeout=300).execute()
    # Each cell has exactly one output, so no picture is shown twice.
    outputs = [cell.outputs for cell in notebook.cells[1:]]
    return {name: output.data for name, [output] in zip(CELLS, outputs, strict=True)}


def test_what_each_cell_shows(shown):
    assert base64.b64decode(shown["circuit"]["image/png"]).startswith(b"\x89PNG")
    assert list(shown["large circuit"]) == ["text/plain"]
    assert "too large to draw" in shown["large circuit"]["text/plain"]

    drawing = shown["drawing"]["text/plain"]
    assert drawing.split("\n")[1][:40] == fsmc.compile(fsmc.load(PAPER)).draw().split("\n")[1][:40]
    assert "\\n" not in drawing and shown["drawing"]["text/html"].startswith("<pre")

    assert "ACAG...CAGA" in shown["instance"]["text/plain"]
    assert "\n  t_count=0,\n  t_depth=0,\n" in shown["stats"]["text/plain"]
    for name in ("large circuit", "instance", "stats", "result", "report"):
        assert len(shown[name]["text/plain"]) < 700, name
