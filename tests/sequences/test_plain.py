"""A file with no signature is a bare sequence or one line of text, or else it is refused."""

import random
import textwrap

import pytest

import fsmc
from support.files import read_as_sequence


@pytest.mark.parametrize(
    ("text", "alphabet", "x"),
    [
        ("ACGT\nMKLV\n", None, "ACGTMKLV"),
        ("0110\n\n1001\n", None, "01101001"),
        ("ACGT\nACGTAC\nAC", None, "ACGTACGTACAC"),
        ("abba\nbaab\nab\n", None, "abbabaabab"),
        ("MKV\nLAAG*\n", None, "MKVLAAG*"),
        ("  GATT\t\nACA\xa0\n \n", None, "GATTACA"),
        ("GA\u200bTT\xadACA", None, "GATTACA"),
        ("acgtacgt\nACGTNNNN\n", '"ACGTN"', "ACGTACGTACGTNNNN"),
        ("GATTACAGAT TACA\ngattacagat taca\n", "dna", "GATTACAGATTACA" * 2),
        ("0110 1001\n", "binary", "01101001"),
        ("mkvlaag\nMKVLAAG\n", "protein", "MKVLAAG" * 2),
        ("READ\nACDEFGHIKLMNPQ\n", "protein", "READACDEFGHIKLMNPQ"),
        ("0120\n0110\n", '"012"', "01200110"),
        ("\nTo be, or no\u0308t \r\n", None, "To be, or nöt"),
        ("a b ", '"ab "', "a b "),
        ("BZh9 is no archive", None, "BZh9 is no archive"),
        ("\U0001f469\u200d\U0001f52c!", None, "\U0001f469\u200d\U0001f52c!"),
    ],
)
def test_what_is_taken(text, alphabet, x, folder):
    instance = read_as_sequence(text, extra=f"alphabet = {alphabet}" * bool(alphabet))
    assert (instance.x, instance.notes) == (x, ())


SEVERAL_LINES = [
    "peptide\nMKVLAAG\n",
    "Epitope\nMKVLAAG\nMKV\n",
    "geneB\ngattacagatta\n",
    "HUMAN\nGATTACAGATTA\n",
    "Homo_sapiens_mitochondrion_complete_genome\nGATTACAGATTA\n",
    "GATTACAGATTA\nEND\n",
    "My gene 1\nGATT\nACA\n",
    "id,sequence\nfirst,ACGT\n",
    "ACGT\t3\nGGCA\t5\n",
    "ACGT\n0110\n",
    "<!DOCTYPE html>\n<p>Not found</p>",
    "version https://git-lfs.github.com/spec/v1\nsize 9\n",
    "ORIGIN\n        1 acgt\n//\n",
    "@r1\nGATTACA\n",
    "H\tVN:Z:1.0\nS\t1\tACGT\n",
    "; no end mark\nname\nGATTACAGATTA",
    "To be,\nor not\n",
    "the\nquick\nbrown\n",
]


@pytest.mark.parametrize("text", SEVERAL_LINES)
@pytest.mark.parametrize("alphabet", ["dna", "protein"])
def test_an_alphabet_or_a_slice_does_not_let_it_pass(text, alphabet, folder):
    with pytest.raises(fsmc.FsmError, match="no bare sequence"):
        read_as_sequence(text, part="[0:1]", extra=f"alphabet = {alphabet}")


@pytest.mark.parametrize(
    "text",
    [
        *SEVERAL_LINES,
        "GATTACAGAT TACA",
        "MKVLAAGMKV WHEAT",
        "0110 1001",
        "61 gattac",
        "primer1,GATTACAGATTA",
        pytest.param("ACGT" * 300_000 + "\nAC\n1\n", id="past the first megabyte"),
    ],
)
def test_anything_else_is_refused_until_it_is_called_text(text, folder):
    with pytest.raises(fsmc.FsmError, match=r'no bare sequence(?s:.*)format="text"') as caught:
        read_as_sequence(text)
    assert f"it begins '{text[0]}" in caught.value.message
    instance = read_as_sequence(text, ', format="text"')
    assert (instance.x, instance.notes) == (text.replace("\n", ""), ())


def test_a_slice_of_the_first_line_joins_no_lines(folder):
    assert read_as_sequence("To be,\nor not\n", part="[3:6]").x == "be,"
    with pytest.raises(fsmc.FsmError, match="no bare sequence"):
        read_as_sequence("To be,\nor not\n", part="[3:7]")


KINDS = {
    "dna": "ACGT",
    '"ACGTNRY-"': "ACGT" * 9 + "NRY-",
    "protein": "ACDEFGHIKLMNPQRSTVWY",
    '"ACDEFGHIKLMNPQRSTVWY-"': "ACDEFGHIKLMNPQRSTVWY" + "-" * 40,
}


@pytest.mark.parametrize("title", ["", ">a\n"])
@pytest.mark.parametrize("alphabet", KINDS)
def test_every_wrapped_sequence_is_read_masked_or_not(alphabet, title, folder):
    rng = random.Random(alphabet)
    for _ in range(150):
        symbols = "".join(rng.choices(KINDS[alphabet], k=rng.randint(1, 300)))
        start, stop = sorted(rng.choices(range(len(symbols) + 1), k=2))
        masked = symbols[:start] + symbols[start:stop].lower() + symbols[stop:]
        width = rng.choice([20, 50, 60, 80])
        for text, extra in [(masked, f"alphabet = {alphabet}"), (symbols, "")]:
            lines = textwrap.wrap(text, width, break_on_hyphens=False)
            assert read_as_sequence(title + "\n".join(lines), extra=extra).x == symbols
