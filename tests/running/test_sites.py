"""Every hit is listed, and each place is reported once."""

import json
import random

import pytest
from Bio.Seq import MutableSeq, Seq

import fsmc
from fsmc import Instance
from support.definition import other_strand
from support.files import run_source
from support.instances import random_text, real


def dna(problem, x, y=None, d=None, **keys):
    return Instance(problem, x, y, d, alphabet="dna", **keys)


def places(entries):
    return [(each.x_start, each.y_start, each.length) for each in entries]


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [
        ("GATTACACCCCTGGTCAT", "GATTACAGGGGTGGTCAT", [(0, 0, 7), (11, 11, 7)]),
        ("GATTACCCTGGTCACC", "TGGTCAGGGATTACGG", [(0, 8, 6), (8, 0, 6)]),
    ],
)
def test_lcs_lists_all_the_windows_of_one_index_value(x, y, expected):
    result = fsmc.run(dna("lcs", x, y), all=True)
    assert places(result.hits) == places(result.sites) == expected


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("problem", ["sfsc", "lcs"])
@pytest.mark.parametrize("seed", range(4))
def test_an_exact_site_is_a_maximal_stretch(problem, seed):
    x, y = (random_text(14, "01", seed=2 * seed + k) for k in (0, 1))
    pairs = [(i, j) for i in range(12) for j in range(12) if problem == "lcs" or i == j]
    windows = [(i, j) for i, j in pairs if x[i : i + 3] == y[j : j + 3]]
    stretches = [
        (i, j, max(d for d in range(15 - max(i, j)) if x[i : i + d] == y[j : j + d]))
        for i, j in windows
        if (i - 1, j - 1) not in windows
    ]

    def found(entries):
        return [(i, i if j is None else j, length) for i, j, length in places(entries)]

    instance = Instance(problem, x, y, 3)
    result = fsmc.run(instance, all=True, seed=seed)
    assert found(result.hits) == [(i, j, 3) for i, j in windows]
    assert found(result.sites) == stretches
    assert set(found(fsmc.run(instance, seed=seed).sites)) <= set(stretches)


@pytest.mark.parametrize("every", [False, True])
def test_a_site_with_mismatches_is_the_best_window_of_its_run(every):
    instance = Instance("sfsc", "0" * 16, "1000011111000100", 4, mismatches=1)
    result = fsmc.run(instance, all=every)
    sites = [(site.x_start, site.differences) for site in result.sites]
    assert sites == [(1, 0), (9, 1)][: 2 if every else 1]


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("seed", range(6))
def test_an_exact_site_is_shown_as_exact(seed):
    instance = dna("find", "CCCCCCCCTGATTACAGGTCATCCCCCCC", "TGATTACAGGTCAT", edits=3)
    result = fsmc.run(instance, seed=seed)
    assert (result.x_start, result.length, result.differences) == (8, 14, 0)
    assert result.sites == result.hits


def test_a_site_is_one_on_either_strand():
    x = "CCCCCAGATTACAGGCCCC"
    for text, hits in [(x, 2), ("".join(other_strand(x)), 1)]:
        instance = dna("find", text, "TGATTACAGG", edits=1, strand="both")
        result = fsmc.run(instance, best=True, all=True)
        assert (len(result.hits), len(result.sites)) == (hits, 1)


def test_overlapping_occurrences_are_sites_of_their_own():
    result = fsmc.run(dna("find", "CAAAAAAC", "AAAA", edits=1), all=True)
    assert [hit.x_start for hit in result.hits] == [0, 1, 2, 3, 4]
    assert [site.x_start for site in result.sites] == [1, 2, 3]


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("seed", range(8))
def test_one_planted_read_is_one_site_whichever_start_is_drawn(seed):
    rng = random.Random(seed)
    read = list(random_text(16, "AGT", seed))
    site = read.copy()
    for at in rng.sample([0, 1, 7, 14, 15], 2):
        site[at] = rng.choice(["C", "", "C" + site[at]])
    instance = dna("find", f"CCCCCC{''.join(site)}CCCCCC", "".join(read), edits=3)
    [site] = fsmc.run(instance, all=True).sites
    assert fsmc.run(instance, seed=seed).sites == [site]


@pytest.mark.slow
def test_the_sites_of_two_genomes():
    source = (
        'problem = lcs\nx = file("MT-human.fa")[576:1600]\ny = file("MT-orang.fa")[0:1024]\nd = 30'
    )
    assert len(fsmc.run(real(source), all=True).sites) == 7


@pytest.mark.parametrize(
    ("x", "record", "start"),
    [
        ('file("s.fa")[10:]', "chr7", 14),
        ('revcomp(file("s.fa")[10:22])', "chr7", 14),
        ('"CCGAATTCG"', None, None),
    ],
)
def test_a_hit_has_its_place_in_the_record(x, record, start, cli, folder):
    done = run_source(cli, folder, f'problem = find\nx = {x}\ny = "GAATTC"', "--json")
    result = json.loads(done.out)
    for entry in (result, *result["hits"], *result["sites"]):
        assert (entry["record"], entry["record_start"]) == (record, start)


@pytest.mark.parametrize(
    ("x", "y", "strand", "record_strand"),
    [
        ('file("s.fa")[:20]', "CCGAATT", "+", "+"),
        ('file("s.fa")', "AATTCGGGGG", None, None),
        ('file("s.fa")[:20]', "AATTCGG", "-", "-"),
        ('revcomp(file("s.fa")[:20])', "AATTCGG", "+", "-"),
        ('revcomp(file("s.fa")[:20])', "CCGAATT", "-", "+"),
        ('"CCGAATT"', "CCGAATT", "+", None),
    ],
)
def test_a_hit_has_its_strand_in_the_record(x, y, strand, record_strand, cli, folder):
    source = f'problem = find\nalphabet = dna\nstrand = both\nx = {x}\ny = "{y}"'
    result = json.loads(run_source(cli, folder, source, "--json").out)
    for entry in (result, *result["hits"], *result["sites"]):
        assert (entry["strand"], entry["record_strand"]) == (strand, record_strand)


def test_an_instance_takes_biopythons_sequences():
    assert Instance("find", Seq("GATTACA"), MutableSeq("TAC")) == Instance("find", "GATTACA", "TAC")
    with pytest.raises(fsmc.FsmError, match="not all known"):
        Instance("lps", Seq(None, length=5))


@pytest.mark.parametrize(
    ("source", "flags", "note"),
    [
        (
            'find\nx = "GGGGATTACAGGG"\ny = "GATTTCA"',
            ["--best"],
            "--best needs edits or mismatches",
        ),
        (
            'find\nalphabet = "ACGTN"\nx = "CTGATNACAG"\ny = "GATNAC"\nwildcards = iupac',
            [],
            "N in x matches nothing",
        ),
        ('lcs\nx = "TGATTACAGG"\ny = "CCTGTAATCA"', [], "write y = revcomp"),
    ],
)
def test_the_note_names_the_likely_cause(source, flags, note, cli, folder):
    [line] = run_source(cli, folder, f"problem = {source}", *flags).err.splitlines()
    assert note in line
