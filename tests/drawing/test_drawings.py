"""Drawings as text and as pictures."""

import re
from xml.etree import ElementTree

import pytest

import fsmc
from fsmc.drawing.sketch import sketch
from support.constants import ROOT, STRATEGIES, seeds
from support.generator import draw

PAPER = fsmc.compile(fsmc.load(ROOT / "examples" / "paper.fsm"))
SITE = fsmc.Instance("find", "GATTACAGATTC", "ATT", alphabet="dna")


def test_wires_have_their_widths_and_the_papers_names(folder):
    PAPER.draw("a.svg")
    labels = [node.text for node in ElementTree.parse("a.svg").iter() if node.tag.endswith("text")]
    for label, width in {"str_x": 32, "λ⁰": 16, "λ²": 16, "D⁻¹": 17, "D²": 17}.items():
        assert f"{label}: ─/{width}─" in PAPER.draw()
        assert labels[labels.index(label) + 1] == str(width)


def test_a_pdf_fits_a_page_embeds_its_fonts_and_is_reproducible(folder):
    search = fsmc.compile(SITE)
    search.draw("a.pdf")
    search.draw("b.PDF")
    data = (folder / "a.pdf").read_bytes()
    assert data == (folder / "b.PDF").read_bytes() and data.startswith(b"%PDF")
    assert b"FontFile2" in data and b"Type3" not in data
    assert 300 < float(re.search(rb"MediaBox \[ 0 0 (\S+)", data)[1]) <= 505


@pytest.mark.parametrize("optimize", STRATEGIES)
def test_a_shift_says_which_bit_moves_how_many_symbols(optimize):
    text = fsmc.compile(SITE, optimize, "phase").draw()
    moves = set(re.findall(r"(?:shift|rotate) (\d+) symbols? if index(.)", text))
    assert moves == {("1", "₀"), ("2", "₁"), ("4", "₂"), ("8", "₃")}


def test_the_default_search_shows_its_stretches():
    drawn = sketch(fsmc.compile(SITE, "toffoli").compilation.program)
    words = [column for column in drawn.columns if isinstance(column, str)]
    assert words == ["stretch ×3", "round ×1, 2, 3", "end of round", "end of stretch"]


@pytest.mark.parametrize("seed", seeds(quick=14, slow=140))
def test_no_two_boxes_of_a_column_meet(seed, folder):
    circuit = draw(seed).compiled()
    for column in sketch(circuit.compilation.program).columns:
        if not isinstance(column, str):
            wires = [wire for box in column for wire in box.span]
            assert wires and len(wires) == len(set(wires))
    assert seed % 10 or circuit.draw("a.svg") is None
