"""Notes for answers that are true, but probably not what was meant."""

import pytest

from support.files import run_source


@pytest.mark.parametrize(
    ("source", "hint"),
    [
        ("find\nalphabet = dna\nx = 'TTGACCTGA'\ny = 'AGGTC'", "strand = both"),
        ("find\nx = 'TTGACCTGANA'\ny = 'AGGTC'", 'alphabet = "ACGTN" and strand = both'),
        ("find\nx = 'ttgacctga'\ny = 'aggtc'", "alphabet = dna and strand = both"),
        ("find\nalphabet = 'ACGTY'\nx = 'TTGACCTGA'\ny = 'GAYC'", "wildcards = iupac"),
        ("find\nx = 'UUGACCUGA'\ny = 'GMYC'", "wildcards = iupac"),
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
        ("find\nalphabet = 'ACGT-'\nx = 'CGAA--TTCG'\ny = 'GAATTC'", "split a site"),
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
