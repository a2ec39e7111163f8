"""`-O paper` writes the same statements for the exact fpm, ffm and sfsc in every release.

paper_digests.json never changes. An entry stands for all the targets and the other options.
"""

import hashlib
import itertools
import json
import re
from pathlib import Path

import pytest

import fsmc
from support.constants import FORMS, GATE_SETS, TARGETS

SOURCES = {
    "fpm": "problem = fpm\nx = '01101'\ny = '01100'\nd = 3",
    "ffm": "problem = ffm\nalphabet = dna\nx = 'GATTACA'\ny = input(7)\nd = 4\nj = 2",
    "sfsc": "problem = sfsc\nx = input(37)\ny = input(37)\nd = 11",
    "one symbol": "problem = sfsc\nx = '1'\ny = '1'\nd = 1",
    "d": "problem = sfsc\nalphabet = protein\nx = input(8)\ny = input(8)\nd = input",
    "starts": "problem = sfsc\nx = input(6)\ny = input(6)\nd = input(bits=2)\nstarts = input",
    "j": "problem = ffm\nx = input(6)\ny = input(6)\nd = 2\nj = input",
}
CASES = list(itertools.product(SOURCES, FORMS, GATE_SETS))


def digest(name, form, gates):
    instance = fsmc.parse(SOURCES[name])
    texts = []
    for target in TARGETS:
        arguments = (instance, "paper", form, gates, target)
        texts.append(fsmc.compile(*arguments).qasm())
        texts.append(fsmc.compile(*arguments, uncompute="measure", ancillas=999).qasm())
        if form != "circuit" and target != "pennylane":
            texts.append(fsmc.compile(*arguments, controlled=True).gate())
    statements = " ".join(re.sub("//.*", "", "".join(texts)).split())
    return hashlib.sha256(statements.encode()).hexdigest()[:16]


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize(("name", "form", "gates"), CASES)
def test_the_statements_are_those_of_the_release(name, form, gates):
    stored = json.loads(Path(__file__).with_name("paper_digests.json").read_text())
    assert digest(name, form, gates) == stored[f"{name} {form} {gates}"]
