"""Each kind of file that the changelog lists as refused, with the step to its old symbols."""

import gzip

import pytest

import fsmc
from support.files import read_as_sequence
from support.sequence_files import bgzip

CUT_BGZIP = bgzip(b">a\nGATTACA\n")[:-28]
GENBANK = "LOCUS       pA\nORIGIN\n        1 gattaca\n"
BOTH = "2 30\nMKVLAAGMKVWHEATWHEAT\nSPELTSPELTMAKESMAKES\nLIFELIFELIFILESFILES\n" + "PEPTIDEPEP" * 2
PHYLIP = "2 4\ncow       GATT\newe       GACA\n"


def nexus(options="", rows="cow GATT\newe GACA", before=""):
    matrix = f"format datatype=dna {options};\n{before}matrix\n{rows}\n;"
    return f"#NEXUS\nbegin data;\ndimensions ntax=2 nchar=4;\n{matrix}\nend;\n"


# By its cause: a file with its arguments, the same after the step, and the symbols.
STEPS = {
    "no bare sequence": (["To be,\nor not"], ["To be,\nor not", ', format="text"'], "To be,or not"),
    "is no sequence: 'Saved today'": (
        [">a\nGAT\nSaved today\n"],
        [">a\nGAT\nSaved today\n", "", "", 'alphabet = "ADEGOSTVY"'],
        "GATSAVEDTODAY",
    ),
    "is no sequence: '30 31'": (
        [">a\n30 31\n", ', format="fasta"'],
        [">a\n30 31\n", "", "", 'alphabet = "013"'],
        "3031",
    ),
    "no title": (["GATTACA\n>a\nTT\n"], ["GATTACA\n>a\nTT\n", ', record="a"'], "TT"),
    "glued": (
        [">a\nAA>b\nCC\n>c\nGG\n", ", record=2"],
        [">a\nAA>b\nCC\n>c\nGG\n", ', record="c"'],
        "GG",
    ),
    "glued to the end of line 2": (
        [">a\nAA>b\nCC\n>b\nGG\n", ', record="b"'],
        [">a\nAA\n>b\nCC\n>b\nGG\n", ", record=3"],
        "GG",
    ),
    "not UTF-8": (["déjà vu".encode("cp1252")], ["déjà vu".encode()], "déjà vu"),
    "bgzip's end marker": ([CUT_BGZIP], [gzip.decompress(CUT_BGZIP)], "GATTACA"),
    "may be cut short": ([GENBANK], [GENBANK + "//\n"], "GATTACA"),
    "both of PHYLIP's layouts": (
        [BOTH, ", record=1"],
        [BOTH, ', record=1, format="phylip-interleaved"'],
        "WHEATWHEATLIFELIFELIFILESFILES",
    ),
    "the end of its name": (
        ["2 6\ncow GATTAC\newe cat GAC\n", ", record=2"],
        ["2 6\ncow GATTAC\newe CATGAC\n", ", record=2"],
        "CATGAC",
    ),
    "more symbols": ([f"{PHYLIP}\nACAG\nTTAG\n", ", record=1"], [PHYLIP, ", record=1"], "GATT"),
    "another matrix": (
        [nexus() + nexus(rows="cow TTTT\newe CCCC")[7:], ', record="ewe"'],
        [nexus() + nexus(rows="cow TTTT\newe CCCC")[7:], ", record=2"],
        "GACA",
    ),
    "2 records named": (
        [nexus(rows="cow GATT\ncow GACA"), ', record="cow"'],
        [nexus(rows="cow GATT\ncow GACA"), ", record=1"],
        "GATT",
    ),
    "WOBBLE=2 is not understood": (
        [nexus("wobble=2"), ", record=1"],
        [nexus(), ", record=1"],
        "GATT",
    ),
    "ELIMINATE": ([nexus(before="eliminate 1;\n"), ", record=1"], [nexus(), ", record=1"], "GATT"),
    "RESPECTCASE": (
        [nexus("respectcase", "cow GATT\newe gaca"), ", record=2"],
        [nexus("", "cow GATT\newe gaca"), ", record=2"],
        "GACA",
    ),
}


@pytest.mark.parametrize("cause", STEPS)
def test_it_is_refused_and_its_step_gives_the_old_symbols(cause, folder):
    before, after, symbols = STEPS[cause]
    with pytest.raises(fsmc.FsmError, match=cause) as caught:
        read_as_sequence(*before)
    assert caught.value.hint
    instance = read_as_sequence(*after)
    assert (instance.x, instance.notes) == (symbols, ())
