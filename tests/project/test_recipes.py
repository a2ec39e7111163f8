"""The manual's recipes on other instances than their own, and the figures in its prose."""

import random
import re
import shlex

import pytest

import fsmc
from fsmc.cli.main import main
from support.instances import shape
from support.manual import blocks, sections

HELLO = fsmc.Instance("find", "hello world", "wor")


def assert_says(page, section, sentence):
    assert sentence in " ".join(sections(page)[section].split())


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(
    ("x", "y"),
    [
        ("GATTACAGATTCAGGA", "ATT"),
        ("GATTACAGATTCAGGA", "GA"),
        ("GATTACAGATTCAGGA", "CC"),
        ("AAAAAAAC", "A"),
        ("GATTACA", "CA"),
    ],
)
def test_the_tutorial_reads_the_positions_from_aers_counts(x, y, folder):
    code = dict(blocks(sections("docs/tutorial.md")["Run a search in Aer"]))
    source = re.sub(r'x = ".*"\ny = ".*"', f'x = "{x}"\ny = "{y}"', code["fsm site.fsm"])
    (folder / "site.fsm").write_text(source)
    assert main(shlex.split(code["console"].splitlines()[0])[2:]) == 0
    exec(code["python"], variables := {})
    assert variables["positions"] == [start for start in range(len(x)) if x.startswith(y, start)]


@pytest.mark.parametrize("seed", range(6))
def test_a_circular_text(seed):
    rng = random.Random(seed)
    x = "".join(rng.choices("AC", k=rng.randint(5, 20)))
    y = (x[-rng.randint(1, 3) :] + x)[: rng.randint(2, 5)]
    exec(dict(blocks(sections("docs/searches.md")["A circular text"]))["python"], variables := {})
    result = fsmc.run(variables["circular"](x, y, alphabet="dna"), all=True)
    starts = [start for start in range(len(x)) if (x + x).startswith(y, start)]
    assert [hit.x_start for hit in result.hits] == starts


def test_the_qubits_for_a_laptop():
    def qubits(instance):
        small = fsmc.compile(instance, "qubits", text="table")
        return small.stats().qubits, fsmc.compile(instance).stats().qubits

    sentence = "takes {} qubits in place of {}".format(*qubits(HELLO))
    assert_says("README.md", "What such a circuit is for", sentence)
    small, default = qubits(fsmc.Instance("find", "GATTACAGATTCAGGA", "ATT", alphabet="dna"))
    assert_says("docs/tutorial.md", "Run a search in Aer", f"its circuit has {default} qubits")
    assert_says("docs/tutorial.md", "Run a search in Aer", f"That leaves {small}.")


def test_the_comb_in_a_short_text():
    options = {"optimize": "toffoli", "gates": "clifford+t", "uncompute": "measure"}
    comb = fsmc.compile(HELLO, pattern="table", **options).stats()
    table = fsmc.compile(HELLO, text="table", index_bits="auto", **options).stats()
    sentence = (
        f"{comb.t_count} T gates on {comb.qubits} qubits, against {table.t_count} on {table.qubits}"
    )
    assert_says("docs/costs.md", "Whole searches", sentence)
    assert comb.depth > table.depth


def test_what_the_folded_scan_saves_for_a_short_window():
    for budget, sentence in ((None, "{:,} Toffolis on {:,} qubits"), (4000, "it has {:,} on {:,}")):
        stats = fsmc.compile(shape(1024, 16), "toffoli", max_qubits=budget).stats()
        sentence = sentence.format(stats.toffoli_count, stats.qubits)
        assert_says("docs/costs.md", "The fixed problems", sentence)
