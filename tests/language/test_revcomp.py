"""The function revcomp(...)."""

import pytest

import fsmc


@pytest.mark.parametrize(
    ("keys", "y"),
    [
        ('y = revcomp("GAT" "TACa")\nalphabet = "ACGTt"', "tGTAATC"),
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
