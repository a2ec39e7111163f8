"""The reader of NEXUS."""

import csv
import hashlib
import random
import re

import pytest

import fsmc
from fsmc.sequences.nexus.records import read_records
from fsmc.sequences.records import Request
from support.constants import ROOT
from support.files import read_as_sequence
from support.nexus_files import random_nexus

PUBLIC = ROOT.parent / "shared" / "nexus"


def nexus(form, rows, dimensions="ntax=2 nchar=3"):
    return f"#NEXUS\nbegin data;\ndimensions {dimensions};\nformat {form};\nmatrix\n{rows}\n;\nend;"


def records_of(text):
    return read_records(text, Request("a.nex"))


def public_files():
    if not PUBLIC.is_dir():
        return []
    with (PUBLIC / "expected.tsv").open(encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t"))


@pytest.mark.parametrize("row", public_files(), ids=lambda row: row["file"])
def test_a_public_file(row):
    def read(number):
        source = f'problem = lps\nd = 1\nx = file("{PUBLIC / row["file"]}", record={number})'
        return fsmc.parse(source).x

    if row["source"].startswith("refuse"):
        is_valid = "continuous" in row["source"]
        with pytest.raises(
            fsmc.FsmError, match="is continuous" if is_valid else "the row"
        ) as error:
            read(1)
        assert ("damaged" in error.value.message) != is_valid
        return
    last = read(row["records"])
    assert len(last) == int(row["length"])
    assert row["last"] in ("-", hashlib.sha256(last.encode()).hexdigest()[:12])
    with pytest.raises(fsmc.FsmError, match="no record number"):
        read(int(row["records"]) + 1)


def test_generated_files():
    for seed in range(2000):
        text, names, sequences = random_nexus(seed)
        found = [(record.title, record.sequence.upper()) for record in records_of(text)]
        assert found == list(zip(names, sequences, strict=True)), text


def test_a_damaged_file_is_read_in_full_or_refused():
    refused = 0
    for seed in range(2000):
        rng = random.Random(seed)
        text = random_nexus(seed).text
        place = rng.randrange(len(text))
        text = text[:place] + rng.choice(["", *"'\"[](){};=\n 0"]) + text[place + 1 :]
        try:
            records = records_of(text)
        except fsmc.FsmError as error:
            assert 1 <= int(re.search(r"line (\d+)", error.message)[1]) <= text.count("\n") + 1
            refused += 1
        else:
            length = re.findall(r"nchar\s*=\s*(\d+)", text)[-1]
            assert {len(record.sequence) for record in records} == {int(length)}
    assert refused > 500


@pytest.mark.parametrize(
    ("form", "states", "symbols"),
    [
        ("datatype=nucleotide", "{AU}{GT}(TU)", "WKT"),
        ("datatype=rna", "{CT}{RU}{AX}", "YDN"),
        ("datatype=dna", "{G-}(C?){g}", "??G"),
        ("datatype=dna", "{A\nG}(A,C)(C/G)", "RMS"),
        ("datatype=protein", "{W}(AG){KK}", "W?K"),
        ('symbols="0~4"', "{2}{0~2}4", "2?4"),
        ('datatype=dna equate="E={AG} J=E O=CT"', "ejO", "RRY"),
        ('datatype=dna equate="Z=G"', "{AZ}ZA", "RGA"),
        ('datatype=protein equate="B={DN} X={ACD} O=(AC)"', "BXO", "BX?"),
        ('equate="Y=1 N=0 P=(01)"', "YNP", "10?"),
        ("datatype=dna", ".G.", "AGA"),
        ("datatype=dna gap=.", ".G.", ".G."),
        ("datatype=dna matchchar=:gap=~", ":~:", "A~A"),
        ('datatype=dna symbols="5"', "5AC", "5AC"),
        ("datatype=restriction", "1?0", "1?0"),
        ("datatype=mixed(protein:1, dna:2, standard:3-.)", "{AG}{AG}7", "?R7"),
    ],
)
def test_the_symbol_of_a_state(form, states, symbols, folder):
    instance = read_as_sequence(nexus(form, f"one AAA\ntwo {states}"), ', record="two"')
    assert (instance.x, instance.notes) == (symbols, ())


def test_a_dot_that_the_first_row_holds_is_a_symbol():
    assert records_of(nexus("", "one 1.1\ntwo ..0"))[1].sequence == "..0"


TAXA = (
    "#NEXUS\nbegin taxa; title 'the first'; taxlabels cow ewe; end;\n"
    "begin taxa; title second; taxlabels ewe cow; end;\nbegin characters; dimensions nchar=1;\n"
)


@pytest.mark.parametrize(
    ("text", "record", "symbols"),
    [
        (f"{TAXA}link taxa=The_First; format nolabels; matrix 0 1;", "cow", "0"),
        (f"{TAXA}format labels=no; matrix 0 1;", "cow", "1"),
        (f"{TAXA}matrix 2 0 1 1;", "cow", "0"),
        (f"{TAXA}matrix 2 0 1 1;", "1", "1"),
        (nexus("datatype=dna", "one-AC\ntwo{AG}AC"), "two", "RAC"),
        (nexus("", "a 000\na 111"), "a.copy", "111"),
        (nexus("interleave", "a 00\na 11\na 0\na 1"), "a.copy", "111"),
        (TAXA.replace("ewe cow", "x y z") + "matrix x 0 z 1;", "z", "1"),
        (nexus("interleave", "a_b 0\nc\n1\n\nC 11\n'a b' 00"), "c", "111"),
    ],
)
def test_the_names_of_rows(text, record, symbols, folder):
    assert read_as_sequence(text, f', record="{record}"').x == symbols


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (nexus("datatype=continuous", "a 1.5 2 3\nb 1 2 3"), "line 4: its matrix is continuous"),
        (nexus("datatype=codon", "a AAA\nb AAA"), "line 4: DATATYPE=codon is not understood"),
        (nexus("datatype=mixed(dna:1-2)", "a AAA\nb AAA"), "line 4: DATATYPE=mixed"),
        (nexus("\ntokens", "a red red red\nb red tan red"), "line 5: TOKENS is not understood"),
        (nexus("statesformat=count", "a (0:1)00\nb 000"), "line 4: it says STATESFORMAT=count"),
        (nexus('equate="ab"', "a 000\nb 000"), "line 4: EQUATE=ab is not understood"),
        ("#NEXUS\nbegin trees; tree t = (a,b); end;", "without a DATA or CHARACTERS block"),
    ],
)
def test_what_is_not_understood_is_refused_and_not_called_damaged(text, message, folder):
    with pytest.raises(fsmc.FsmError, match=re.escape(message)) as error:
        read_as_sequence(text, ", record=1")
    assert "damaged" not in error.value.message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (nexus("", "a 01\nb 011"), "line 6: the row 'a' has 2 states, and NCHAR is 3"),
        (nexus("", "a 011\nb 01"), "line 7: the row 'b' has 2 states"),
        (f"{TAXA[:-3]}3;\nmatrix\na 0\nb 1;", "line 6: the row 'a' has 1 state"),
        (nexus("", "a 011 1\nb 011"), "line 6: the row 'a' has 4 states"),
        (nexus("", "a 0\n1\nbb 01\n1"), "line 6: the row 'a' has 2 states"),
        (nexus("interleave", "a 01\nb 01\na 1"), "line 7: the row 'b' has 2 states"),
        ("\n\n" + nexus("[\n]", "a 011 [\n]\nb 01"), "line 11: the row 'b'"),
        (nexus("datatype=dna", "a AAA\nb A7A"), "line 7: the row 'b' holds '7' in column 2"),
        (nexus("", "a 011\nb 0{1"), "line 7: the row 'b'"),
        (nexus("matchchar=.", "a 0.1\nb 011"), "line 6: the row 'a' holds '.'"),
        (nexus("", "a 011"), "line 6: its matrix ends with 'a' after 1 row, and NTAX is 2"),
        (nexus("", "a 011", "ntax=1 nchar=null"), "line 3: NCHAR=null does not give a positive"),
        (nexus("[", "a 011\nb 011"), "line 4: a comment is never closed"),
    ],
)
def test_damage_is_named_with_its_row_and_line(text, message, folder):
    with pytest.raises(fsmc.FsmError, match=f"damaged NEXUS file, near {re.escape(message)}"):
        read_as_sequence(text, ", record=1")
