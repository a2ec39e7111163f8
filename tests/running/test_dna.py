"""`fsmc run` with strands and wildcards, also on real primers and reads."""

import csv
import random

import pytest

import fsmc
from fsmc import Instance
from support.assertions import assert_hits
from support.constants import SEQUENCES
from support.instances import DNA_KEYS, nearly_dna, random_dna_shape, real


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("keys", DNA_KEYS)
def test_hits_and_their_strands(keys):
    rng = random.Random(keys)
    for seed in range(5):
        x, y = map("".join, nearly_dna(rng, shape := random_dna_shape(rng, keys)))
        assert_hits(shape.varied(x=x, y=y or None), seed % 2, True, seed=seed)


def test_the_longest_inverted_repeat():
    def longest(x):
        return fsmc.run(Instance("lps", x, alphabet="dna", complement=True)).length

    assert [longest(x) for x in ("AAGAATTCAA", "AAAA", "A")] == [6, 0, 0]


def table(name):
    if not (SEQUENCES / name).is_file():
        pytest.skip(f"{name} is not in the folder FSMC_SEQUENCES")
    return list(csv.reader((SEQUENCES / name).read_text().splitlines(), delimiter="\t"))


@pytest.mark.slow
@pytest.mark.parametrize("part", range(4))
def test_every_primer_is_found_at_its_place(part):
    rows = table("artic_V5.3.2.primer.bed")
    genome = real('problem = lps\nalphabet = dna\nx = file("MN908947.3.fasta")').x
    assert len(rows) == 192
    for _, start, _, _, _, strand, primer in rows[part::4]:
        instance = Instance("find", genome, primer, alphabet="dna", **DNA_KEYS["both"])
        hits = fsmc.run(instance, all=True).hits
        assert [(hit.x_start, hit.strand) for hit in hits] == [(int(start), strand)]


@pytest.mark.slow
def test_every_read_aligns_where_its_sam_file_says():
    _, *rows = table("ex1-reads.tsv")
    assert len(rows) == 29
    for read, record, key, start, strand, differences in rows:
        source = f'problem = find\nalphabet = "ACGTN"\nx = file("ex1.fa", record="{record}")\n'
        hits = fsmc.run(
            real(f'{source}y = "{read}"\n{key} = 5\nstrand = both'), best=True, all=True
        ).hits
        found = [(hit.x_start, hit.strand, hit.differences) for hit in hits]
        assert found == [(int(start), strand, int(differences))]


@pytest.mark.slow
def test_sites_in_the_genome():
    def run(keys):
        return fsmc.run(
            real(f'alphabet = dna\nx = file("MT-human.fa")\nproblem = {keys}'), all=True
        )

    assert len(run("find\ny = 'ACC'").hits) == 515
    assert len(run("find\ny = 'GANTC'\nwildcards = iupac").hits) == 36
    assert [(hit.length, hit.x_start) for hit in run("lps\ncomplement = true").hits] == [(16, 7328)]
