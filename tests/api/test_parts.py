"""The costs of a circuit by stage, and the rounds and index that `stats` reports."""

import json
from collections import Counter

import pytest

import fsmc
from fsmc import Instance
from fsmc.ir.stages import Stage
from support.constants import ROOT, seeds
from support.generator import draw
from support.instances import shape

SITE = Instance("find", "GATTACAGATTCAGGACCA", "ATT", alphabet="dna")


@pytest.mark.mostly_slow(quick=23)
@pytest.mark.parametrize("seed", seeds(quick=70, slow=210))
def test_the_stages_add_up_to_the_totals(seed):
    stats = draw(seed).compiled().stats()
    parts = stats.parts.values()
    for key in ("gates", "toffoli_count", "t_count"):
        assert sum(part[key] for part in parts) == stats[key]
    assert sum((Counter(part.counts) for part in parts), Counter()) == stats.counts
    assert all(part.gates == sum(part.counts.values()) > 0 for part in parts)


def toffolis(circuit):
    return {name: part.toffoli_count for name, part in circuit.stats().parts.items()}


def test_the_papers_operators():
    # With 16 binary symbols and d = 5, there are three steps.
    assert toffolis(fsmc.compile(shape(16, 5))) == {
        "loading": 0,
        "preparation": 0,
        "reversal": 0,
        "match": 2 * 16,
        "extension": 15 + 13,
        "conjunction": 3 * 3 * 16,
        "rotation": 3 * 16,
        "copy": 3 * 17,
        "disjunction": 2 * 16 - 1,
    }


@pytest.mark.parametrize(
    ("instance", "options", "stages"),
    [
        (shape(16, 5), {}, "comparison scan"),
        (shape(16, 5, "fpm"), {"form": "oracle"}, "comparison marking"),
        (shape(16, 5).varied(mismatches=1), {}, "comparison counting"),
        (SITE, {"form": "phase"}, "loading shift comparison bounds marking"),
        (SITE.varied(edits=1), {"form": "phase"}, "loading shift comparison edits bounds marking"),
        (
            SITE,
            {"text": "table", "index_bits": 3},
            "loading preparation lookup comparison scan bounds marking diffusion",
        ),
    ],
)
def test_which_stages_a_circuit_has(instance, options, stages):
    assert list(fsmc.compile(instance, "toffoli", **options).stats().parts) == stages.split()


def test_a_stage_includes_its_uncomputation_and_all_its_rounds():
    def search(rounds):
        return toffolis(fsmc.compile(SITE, "paper", text="table", rounds=rounds))

    none, one, seven = search(0), search(1), search(7)
    assert "diffusion" not in none and seven["diffusion"] == 7 * one["diffusion"] > 0
    assert none["lookup"] > 0
    assert {name: seven[name] for name in none} == {name: 15 * none[name] for name in none}


@pytest.mark.parametrize(("text", "stage"), [("table", "lookup"), ("register", "loading")])
def test_only_one_stage_depends_on_the_text(text, stage):
    ours, other = (
        fsmc.compile(SITE.varied(x=x), "toffoli", text=text).stats().parts
        for x in (SITE.x, "A" * SITE.n)
    )
    assert [name for name in ours if ours[name] != other[name]] == [stage]


def test_the_manual_names_every_stage():
    page = (ROOT / "docs/costs.md").read_text(encoding="utf-8")
    assert [stage for stage in Stage if f"`{stage}`" not in page] == []


@pytest.mark.parametrize(
    ("instance", "options", "rounds", "index_bits"),
    [
        (shape(4, 2), {}, None, None),
        (SITE, {}, 7, 5),
        (SITE, {"marked": 1}, 4, 5),
        (SITE, {"marked": 3}, 2, 5),
        (SITE, {"rounds": 0, "index_bits": 3}, 0, 3),
        (SITE, {"form": "round"}, None, 5),
    ],
)
def test_the_rounds_and_the_index(instance, options, rounds, index_bits):
    stats = fsmc.compile(instance, "toffoli", **options).stats()
    assert (stats.rounds, stats.index_bits) == (rounds, index_bits)


def test_the_command_shows_what_auto_chose_and_each_share(cli, folder):
    (folder / "a.fsm").write_text(f'problem = find\nalphabet = dna\nx = "{SITE.x}"\ny = "ATT"')
    words = ["stats", "a.fsm", "-O", "toffoli", "--text", "table", "--index-bits", "auto"]
    circuit = fsmc.compile(SITE, "toffoli", text="table", index_bits="auto")
    stats = circuit.stats()
    assert json.loads(cli(*words, "--parts", "--json").out) == dict(stats)
    assert f"qubit[{stats.index_bits}] index" in circuit.qasm()

    rows = [line.split() for line in cli(*words, "--parts").out.splitlines()]
    assert ["index", "bits", str(stats.index_bits)] in rows
    part = stats.parts["comparison"]
    share = part.toffoli_count / stats.toffoli_count
    figures = [f"{part.gates:,}", str(part.toffoli_count), f"{share:.1%}"]
    assert ["comparison", *figures, "#" * round(30 * share)] in rows
    assert "comparison" not in cli(*words).out
