import codecs
import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Input, Instance
from support.constants import ROOT

CLEAN = '# Café, naïve\nproblem = ffm\nx = "déjà vu"\ny = "déjà lu"\nd = 3\nj = 1\nexpect = true\n'


def parse(**values):
    values = {"problem": "sfsc", "x": '"0110"', "y": '"0111"', "d": 2} | values
    return fsmc.parse("\n".join(f"{key} = {value}" for key, value in values.items()))


def test_all_of_the_syntax():
    text = """
        // any order, any case
        D = 2  # a comment
        X = "a#b"   'c//"'
            # between the pieces
            "d"
        Alphabet = 'abcd#/"'
        y = INPUT(
            8
        )
        PROBLEM = Ffm
        j = 6
    """
    assert fsmc.parse(text) == Instance("ffm", 'a#bc//"d', Input(8), 2, 6, 'abcd#/"')


@pytest.mark.parametrize(
    ("d", "bits"), [("input", 3), ("input()", 3), ("input(bits=2)", 2), (1, 1)]
)
def test_the_size_of_d(d, bits):
    assert parse(d=d).d_bits == bits


@pytest.mark.parametrize(
    ("values", "symbols", "width"),
    [
        ({"x": '"0000"', "y": '"0000"'}, "01", 1),
        ({"x": "input(4)"}, "01", 1),
        ({"x": '"aaaa"', "y": '"aaaa"'}, "a", 1),
        ({"x": '"baAa"'}, "01Aab", 3),
        ({"x": '"acgu"', "y": '"ACGU"', "alphabet": "RNA"}, "ACGU", 2),
        ({"x": '"mkwv"', "y": "input(4)", "alphabet": "protein"}, "ACDEFGHIKLMNPQRSTVWY", 5),
        ({"x": '"dada"', "y": '"anna"', "alphabet": '"nda"'}, "nda", 2),
        ({"alphabet": '"10"'}, "10", 1),
    ],
)
def test_alphabets(values, symbols, width):
    alphabet = parse(**values).alphabet
    assert (alphabet.symbols, alphabet.width) == (symbols, width)


def test_a_listed_alphabet_keeps_its_case():
    with pytest.raises(fsmc.FsmError, match="'A' at position 0"):
        parse(x='"Abab"', y='"abab"', alphabet='"ab"')


def test_the_longer_string_is_cut_with_a_note():
    instance = parse(x='"011011"')
    assert (instance.n, instance.x) == (4, "0110")
    assert "x has 6 symbols, y has 4" in instance.notes[0]


SAVED = {
    "utf-8 mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "utf-32": CLEAN.encode("utf-32"),
    "a comment that is not UTF-8": "# déjà\n".encode("cp1252") + CLEAN.encode(),
    "ctrl-z": CLEAN.encode() + b"\x1a",
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "no last newline": CLEAN.strip().encode(),
    "tabs": CLEAN.replace(" = ", "\t=\t").encode(),
    "no-break spaces": CLEAN.replace(" = ", "\xa0=\u202f").encode(),
    "curly quotes": CLEAN.replace('"déjà vu"', "“déjà vu”")
    .replace('"déjà lu"', "‘déjà lu’")
    .encode(),
    "semicolons": CLEAN.replace("\n", ";\n").encode(),
    "capitals": CLEAN.replace("problem = ffm", "PROBLEM = FFM").replace("true", "True").encode(),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_as_people_save_it(way, folder):
    (folder / "a.fsm").write_bytes(SAVED[way])
    instance = fsmc.load("a.fsm")
    assert instance == fsmc.parse(CLEAN) == Instance("ffm", "déjà vu", "déjà lu", 3, 1, expect=True)


@pytest.mark.parametrize("quoted", ['"déjà vu"', "“deja vu”"])
def test_a_string_that_is_not_utf_8_is_refused(quoted, folder):
    (folder / "a.fsm").write_bytes(CLEAN.replace('"déjà vu"', quoted).encode("cp1252"))
    with pytest.raises(
        fsmc.FsmError, match=r"a.fsm:3:5: .* not UTF-8(?s:.*)save the file as UTF-8"
    ):
        fsmc.load("a.fsm")


def test_damaged_utf_16_names_its_cause(folder):
    (folder / "a.fsm").write_bytes(CLEAN.encode("utf-16")[:-1])
    with pytest.raises(fsmc.FsmError, match="starts like UTF-16, but is damaged"):
        fsmc.load("a.fsm")


def test_too_large_a_source(folder):
    with open("a.fsm", "wb") as file:
        file.truncate(10**10)
    with pytest.raises(fsmc.FsmError, match="16 MiB"):
        fsmc.load("a.fsm")


def test_a_flood_of_tokens_is_not_read_to_its_end(monkeypatch):
    monkeypatch.setattr("fsmc.language.syntax.MAX_TOKENS", 1000)
    with pytest.raises(fsmc.FsmError, match="given twice"):
        fsmc.parse("d = 1\n" * 100_000)
    with pytest.raises(fsmc.FsmError, match="limit of 1,000 tokens"):
        parse(x="'0'" * 100_000)


def test_an_error_in_a_long_line_shows_only_its_neighbourhood():
    with pytest.raises(fsmc.FsmError) as caught:
        parse(x=f'"{"A" * 5000}\x1b{"A" * 5000}"', y='"ACGT"', alphabet="dna")
    assert (caught.value.line, caught.value.column) == (2, 5006)
    _, line, carets, _ = str(caught.value).splitlines()
    assert len(line) < 100
    assert line[carets.index("^") :].startswith("\\x1b")


PIECES = [
    *"problem x y d j alphabet expect sfsc ffm fpm dna true input file record bits".split(),  # noqa: SIM905
    *"=()[]:,;\n\"'“”#-\0\t\\ é٣²\u0301\u2028",
    *['"01"', '""', '"reads.fa"', '"first"', '"."', "0", "3", "-1", "1e3", "9" * 5000],
]

SOURCES = [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("examples/*.fsm"))]


@st.composite
def edited_sources(draw):
    text = "".join(draw(st.sampled_from(SOURCES)).splitlines(keepends=True)[1:])
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(text)))
        added = "".join(draw(st.lists(st.sampled_from(PIECES), max_size=3)))
        text = text[:at] + added + text[at + draw(st.integers(0, 8)) :]
    return text


@pytest.mark.slow
@settings(max_examples=1500)
@given(edited_sources() | st.lists(st.sampled_from(PIECES)).map(" ".join) | st.text())
def test_any_text_is_an_instance_or_an_error_with_a_place(text):
    try:
        assert fsmc.parse(text, ROOT / "examples").n >= 1
    except fsmc.FsmError as error:
        assert str(error).startswith(f"<string>:{error.line}:{error.column}: error: ")


@settings(max_examples=200)
@given(st.binary() | st.tuples(edited_sources(), st.sampled_from(["utf-16", "utf-8", "cp1251"])))
def test_no_file_ends_in_a_traceback(cli, folder, data):
    if isinstance(data, tuple):
        data = data[0].encode(data[1], "replace")
    (folder / "a.fsm").write_bytes(data)
    done = cli("a.fsm", "--max-gates", 100_000)
    assert (done.status, "error: " in done.err, bool(done.out)) in [
        (0, False, True),
        (2, True, False),
    ]


@pytest.mark.parametrize(
    ("x", "y", "alphabet"),
    [
        ("acgn", "ACGN", "dna"),
        ("acgnR", "ACGNr", "dna"),
        ("mkx*", "MKX*", "protein"),
        ("acgn", "ACGN", None),
    ],
)
def test_following_the_hints_ends_at_the_answer_that_was_meant(x, y, alphabet):
    values = {"x": f'"{x}"', "y": f'"{y}"', "d": len(x)} | (
        {"alphabet": alphabet} if alphabet else {}
    )
    for _ in range(4):
        try:
            advice = " ".join((instance := parse(**values)).notes)
        except fsmc.FsmError as error:
            advice = error.hint
        if not advice:
            break
        values["alphabet"] = re.search(r"alphabet = (\S+)", advice)[1]
    assert not advice and fsmc.run(instance).answer is True


@pytest.mark.parametrize(
    ("values", "advice"),
    [
        ({"problem": '"sfsc"'}, "write problem = sfsc"),
        ({"expect": "'True'"}, "write expect = true"),
        ({"d": '"2"'}, "drop the quotes"),
        ({"d": '"input"'}, "drop the quotes"),
        ({"x": '"input(4)"'}, "drop the quotes"),
        ({"alphabet": '"binary"', "x": "input(4)", "y": "input(4)"}, "alphabet = binary"),
        ({"x": '"reads"'}, 'x = file("reads")'),
        ({"x": '"other.fa.gz"'}, 'x = file("other.fa.gz")'),
        ({"x": "data/a.fa"}, 'x = file("data/a.fa")'),
        ({"x": "file(a.fa)"}, 'x = file("a.fa")'),
        ({"x": "reads"}, 'file("reads")'),
        ({"d": "1,000"}, "no separator: 1000"),
        ({"d": "1.000"}, "no separator: 1000"),
        ({"x": "input(1,000)"}, "no separator: 1000"),
        ({"x": 'file("reads")[0:16,569]'}, "no separator: 16569"),
        ({"x": '"ACGU"', "y": '"ACGT"'}, "write both with T"),
        ({"x": '"ACGU"', "y": '"ACGT"', "alphabet": "dna"}, "RNA has U in place of T"),
        ({"x": '"ACGU"', "y": '"ACGT"', "alphabet": "rna"}, "DNA has T in place of U"),
        ({"x": 'file("reads", format="fastx")'}, "did you mean 'fast"),
    ],
)
def test_a_likely_slip_is_named(values, advice, folder):
    (folder / "reads").write_text("ACGT")
    with pytest.raises(fsmc.FsmError) as caught:
        parse(**values)
    assert advice in caught.value.hint


def test_a_search_cuts_neither_string():
    instance = fsmc.parse('problem = LCS\nx = "011"\ny = input(9)')
    assert (instance.x, instance.y, instance.d, instance.n, instance.notes) == (
        "011",
        Input(9),
        None,
        9,
        (),
    )
