"""Both strands, wildcards and inverted repeats, against Biopython's tables and plain Python."""

import csv
import random

import numpy as np
import pytest

import fsmc
import test_hits
from fsmc import Input, Instance
from fsmc.checker.inputs.truth import truths
from mutants import mutants
from near import assert_right, fewest, opened, other_strand
from support import SEQUENCES, STRATEGIES, real
from test_proof import refute
from test_searches import recipe  # noqa: F401

KEYS = {
    "strand": {"strand": "both"},
    "wildcards": {"wildcards": "iupac"},
    "both": {"strand": "both", "wildcards": "iupac"},
    "complement": {"complement": True},
}
ALPHABETS = ["dna", "dna", "ACGTN", "ACGTYM", "ACGTN-RYSWKM"]


def drawn(rng, keys):
    n = rng.choice([rng.randint(2, 9), 16, rng.randint(10, 30)])
    keys = KEYS[keys] | {"alphabet": rng.choice(ALPHABETS)}
    if "complement" in keys:
        d = 2 * rng.randint(1, n // 2)
        return opened("lps", n, 0, d, mismatches=rng.choice([None, 1]), **keys)
    m = rng.randint(2, min(n, 9))
    keys |= rng.choice([{}, {"mismatches": rng.randint(1, 2)}, {"edits": rng.randint(1, m // 2)}])
    return opened("find", n, m, **keys)


def strings(rng, instance):
    """A text that nearly holds its pattern, on either strand, or an inverted repeat."""
    (n, m), symbols = instance.sizes, instance.alphabet.symbols
    x = rng.choices("ACGT" * 6 + symbols, k=n)
    at = rng.randrange(n - instance.window + 1)
    if not m:
        half = x[at:][: instance.d // 2]
        x[at : at + instance.d] = half + other_strand(half)
    y = x[at : at + m] if rng.random() < 0.5 else other_strand(x[at : at + m])
    for _ in range(rng.randrange(3)):
        x[rng.randrange(n)] = rng.choice(symbols)
    if instance.wildcards:
        y = [rng.choice("RYSWKMBDHVN") if rng.random() < 0.3 or s == "-" else s for s in y]
    else:
        y = [s if s in symbols else "A" for s in y]
    return [s if s in symbols else "A" for s in x], y


@pytest.mark.parametrize("keys", KEYS)
@pytest.mark.usefixtures("recipe")
def test_random_shapes(keys):
    rng, answers = random.Random(keys), set()
    for _ in range(8):
        instance = drawn(rng, keys)
        pairs = [strings(rng, instance) for _ in range(8)]
        answers |= assert_right(instance, pairs, rng.choice(["oracle", "phase"]))
    assert answers == {False, True}


@pytest.mark.slow
@pytest.mark.parametrize("keys", KEYS)
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_with_a_table_and_an_open_pattern(keys, optimize, few_samples):
    rng = random.Random(keys + optimize)
    for _ in range(3):
        x, y = strings(rng, shape := drawn(rng, keys))
        instance = shape.varied(x="".join(x))
        assert_right(instance, [(x, y)], optimize=optimize, text="table")
        circuit = fsmc.compile(instance, optimize, "phase", text="table")
        assert fsmc.check(circuit, engine="bits", prove=True).proved


@pytest.mark.parametrize("keys", KEYS)
def test_the_checkers_definition(keys):
    rng = random.Random(keys)
    for _ in range(30):
        pair = strings(rng, instance := drawn(rng, keys))
        codes = [
            np.array(list(map(alphabet.symbols.index, string)), np.uint8)
            for string, alphabet in zip(pair, instance.alphabets, strict=True)
        ]
        values = range(2**instance.index_bits)
        found = truths(instance, [(*codes, instance.window, at) for at in values])
        assert found.tolist() == [fewest(instance, *pair, at) <= instance.allowed for at in values]


@pytest.mark.parametrize("keys", KEYS)
def test_hits_and_their_strands(keys):
    rng = random.Random(keys)
    for seed in range(5):
        x, y = map("".join, strings(rng, shape := drawn(rng, keys)))
        test_hits.holds(shape.varied(x=x, y=y or None), seed % 2, True, seed=seed)


@pytest.mark.slow
@pytest.mark.parametrize("keys", KEYS)
@pytest.mark.parametrize("differences", [{}, {"mismatches": 1}])
def test_mutants_are_sampled_and_refuted(keys, differences):
    shape = ("lps", 13, 0, 12) if keys == "complement" else ("find", 12, 9)
    instance = opened(*shape, alphabet="ACGTN", **KEYS[keys], **differences)
    text = fsmc.compile(instance, "toffoli", "oracle").qasm()
    assert refute(text, instance, "oracle") is None
    for mutant in mutants(text, 3, seed=1):
        sampled = fsmc.check(instance, qasm=mutant, form="oracle", engine="bits")
        assert sampled.ok == (refute(mutant, instance, "oracle") is None)


@pytest.mark.parametrize("differences", [{}, {"mismatches": 2}, {"edits": 2}])
@pytest.mark.parametrize("wildcards", [None, "iupac"])
@pytest.mark.parametrize("y", [Input(24), "GATTACAGATTACCAGGATTTACA"], ids=["open", "given"])
def test_the_samples_find_a_strand_that_is_left_out(differences, wildcards, y):
    instance = Instance("find", Input(40), y, alphabet="dna", wildcards=wildcards, **differences)
    text = fsmc.compile(instance, "toffoli", "phase").qasm()
    both = instance.varied(strand="both")
    assert fsmc.check(both, qasm=text, form="phase", engine="bits").verdict == "failed"


def stats(instance):
    return fsmc.compile(instance, "toffoli", "phase").stats()


@pytest.mark.parametrize("alphabet", ["dna", "rna", "ACGTN"])
def test_the_costs(alphabet):
    plain = opened("lps", 256, 0, 16, alphabet=alphabet)
    assert stats(plain.varied(complement=True)).toffoli_count == stats(plain).toffoli_count
    # The second strand takes a second comparison and an OR, and no second move.
    plain, bits = opened("find", 256, 16, alphabet=alphabet), 16 * plain.alphabet.width
    assert stats(plain.varied(strand="both")).toffoli_count == stats(plain).toffoli_count + 2 * bits


def test_a_wildcard_takes_four_qubits_in_the_order_of_the_bases():
    instance = Instance("find", Input(4), "yn", alphabet="rna", wildcards="iupac")
    text = fsmc.compile(instance, "toffoli", rounds=0).qasm()
    loads = text.partition("// load")[2].partition("//")[0]
    assert "qubit[8] str_y;" in text
    assert [k for k in range(8) if f"x str_y[{k}];" in loads] == [1, 3, 4, 5, 6, 7]


def test_the_longest_inverted_repeat():
    def longest(x):
        return fsmc.run(Instance("lps", x, alphabet="dna", complement=True)).length

    assert [longest(x) for x in ("AAGAATTCAA", "AAAA", "A")] == [6, 0, 0]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Instance("find", "0110", "01", strand="both"), "for DNA and RNA"),
        (lambda: Instance("lps", "ACDE", alphabet="protein", complement=True), "for DNA and RNA"),
        (lambda: Instance("find", "abc", "a", wildcards="iupac"), "for DNA and RNA"),
        (lambda: Instance("lcs", "ACGT", "AC", strand="both"), "only for find"),
        (lambda: Instance("find", "ACGT", "AC", complement=True), "only for lps"),
        (lambda: Instance("lps", "ACGT", d=3, complement=True), "odd"),
        (lambda: Instance("find", "ACGT", "AC", strand="reverse"), "unknown value"),
        (lambda: Instance("lps", "ACGT", complement="yes"), "true or false"),
        (lambda: Instance("find", "ACGT", "A-", alphabet="dna", wildcards="iupac"), "not in the"),
        (lambda: Instance("find", "ACNT", "AN", alphabet="dna", wildcards="iupac"), "of x is not"),
        (lambda: Instance("find", "AC", "A", alphabet="ACGTNRKB", strand="both"), "none is free"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        call()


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
        instance = Instance("find", genome, primer, alphabet="dna", **KEYS["both"])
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


def run_source(cli, folder, source, *flags):
    (folder / "s.fa").write_text(">chr7 a record\nAAAAAAAAAACCCCGAATTCGGGGTTTT\n")
    (folder / "a.fsm").write_text(source)
    return cli("run", "a.fsm", *flags)


def test_a_hit_is_also_given_by_its_bases_in_the_record(cli, folder):
    source = 'problem = find\nalphabet = dna\nx = file("s.fa")[10:28]\ny = "GAATTC"'
    shown = run_source(cli, folder, source).out
    assert "x[4:10]\nin:      chr7, bases 15 to 20 (counted from 1)" in shown
    assert '"x_start": 4' in run_source(cli, folder, source, "--json").out


@pytest.mark.parametrize(
    ("keys", "y"),
    [
        ('y = revcomp("GAT" "TACa")', "tGTAATC"),
        ('y = REVCOMP("ACGU")', "ACGU"),
        ('y = revcomp("AAC")\nalphabet = rna', "GUU"),
        ('y = revcomp("RYSWKMBDHVN-")', "-NBDHVKMWSRY"),
        ('y = revcomp(revcomp("GAT"))', "GAT"),
        ('y = revcomp(file("s.fa")[8:13])', "GGGTT"),
    ],
)
def test_revcomp(keys, y, folder):
    (folder / "s.fa").write_text(">a\nAAAAAAAAAACCCCGAATTC\n")
    assert fsmc.parse(f'problem = lcs\nx = "A"\n{keys}').y == y


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("y = revcomp(input(3))", "needs a given string"),
        ("y = revcomp()", "string is missing"),
        ("y = revcomp(GAT)", "must be in quotes"),
        ('y = revcomp("GAT")[0:2]', "only file"),
        ('y = revcomp("hello")', "has no complement"),
        ('y = revcomp("ACD")\nalphabet = protein', "for DNA and RNA"),
        ('y = revcomp("GAUC")\nalphabet = dna', "before revcomp.* position 2"),
        ('y = file(revcomp("a"))', "must be in quotes"),
        (f"y = {'revcomp(' * 5000}3{')' * 5000}", "must be in quotes"),
    ],
    ids=range(9),
)
def test_a_bad_revcomp(keys, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.parse(f'problem = lcs\nx = "A"\n{keys}')


def test_a_hit_in_a_reverse_complement_is_placed_in_its_record(cli, folder):
    source = 'problem = find\nalphabet = dna\nx = revcomp(file("s.fa")[5:27])\ny = "CGGGG"'
    assert "chr7, bases 11 to 15, reverse" in run_source(cli, folder, source).out


@pytest.mark.parametrize(
    ("source", "hint"),
    [
        ("find\nalphabet = dna\nx = 'TTGACCTGA'\ny = 'AGGTC'", "strand = both"),
        ("find\nx = 'TTGACCTGANA'\ny = 'AGGTC'", 'alphabet = "ACGTN" and strand = both'),
        ("find\nx = 'ttgacctga'\ny = 'aggtc'", "alphabet = dna and strand = both"),
        ("find\nalphabet = 'ACGTY'\nx = 'TTGACCTGA'\ny = 'GAYC'", "wildcards = iupac"),
        ("find\nx = 'UUGACCUGA'\ny = 'GMYC'", "alphabet = rna and wildcards = iupac"),
        ("find\nalphabet = dna\nx = 'TTGACCTGA'\ny = 'GAYC'", "wildcards = iupac"),
        ("lps\nalphabet = dna\nx = 'GAATTC'\nd = 6", "complement = true"),
    ],
)
def test_a_hint_leads_to_what_was_meant(source, hint, cli, folder):
    first = run_source(cli, folder, f"problem = {source}")
    assert f"add {hint}" in first.err and "true" not in first.out
    second = run_source(cli, folder, f"problem = {source}\n{hint.replace(' and ', chr(10))}")
    assert second.out.startswith("answer:  true") and not second.err


@pytest.mark.parametrize(
    ("source", "note"),
    [
        ("find\nalphabet = 'ACGT-'\nx = 'CGAA--TTCG'\ny = 'GAATTC'", "part a site"),
        ("lcs\nalphabet = 'ACGTN'\nx = 'GATNNNNC'\ny = 'TNNNNGAT'", "mostly N"),
        ("lcs\nalphabet = 'ACGT-'\nx = 'GAT----C'\ny = 'T----GAT'", "mostly -"),
        ("lcs\nalphabet = dna\nx = 'AAA'\ny = 'TTT'", "revcomp"),
        ("find\nalphabet = dna\nx = 'GAATTC'\ny = 'AA TT'", "white space"),
        ("find\nalphabet = dna\nx = 'GAATTC'\ny = \"5'-AATT-3'\"", "remove both marks"),
        ("find\nalphabet = dna\nx = 'GAATTC'\ny = \"3'-TAAG-5'\"", "write it backwards"),
        ("find\nalphabet = dna\nx = '1 gaattc'\ny = 'AA'", "position numbers"),
        ("find\nalphabet = dna\nx = 'AAAAAA'\ny = 'GAATTC'", None),  # its own other strand
        ("find\nalphabet = dna\nx = 'AAAAAA'\ny = 'TT'\nstrand = forward", None),
        ("find\nx = 'BANANA'\ny = 'NAB'", None),
        ("lps\nalphabet = protein\nx = 'GAATTC'", None),
    ],
)
def test_what_else_is_noted(source, note, cli, folder):
    said = run_source(cli, folder, f"problem = {source}").err
    assert note in said if note else not said
