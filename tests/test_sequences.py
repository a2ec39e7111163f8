import gzip
import tracemalloc
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from support import ROOT

SHARED = ROOT.parent / "shared" / "sequences"
FASTA = ">one the first\nACGTAC\nGT-A\n>two\nTTGA\n"


def read(data, arguments="", part="", extra=""):
    Path("a.fa").write_bytes(data if isinstance(data, bytes) else data.encode())
    value = f'file("a.fa"{arguments}){part}'
    return fsmc.parse(f"problem = fpm\nx = {value}\ny = {value}\nd = 1\n{extra}")


WILD = {
    "clean": FASTA,
    "unwrapped": FASTA.replace("C\nG", "CG"),
    "lower case": FASTA.lower(),
    "blank lines": FASTA.replace("\n", "\n\n"),
    "comments": ";about\n" + FASTA.replace("C\n", "C\n; a > in a comment\n# another\n"),
    "title": "My reads\n\n" + FASTA,
    "spaces": FASTA.replace("ACGTAC", " ACG\tTAC\xa0").replace(">one", " > one"),
    "crlf": FASTA.replace("\n", "\r\n"),
    "cr": FASTA.replace("\n", "\r"),
    "no last newline": ">two\nT\n>one\nACGTACGT-A",
    "mark": "\ufeff" + FASTA,
    "utf-16": FASTA.encode("utf-16"),
    "windows": FASTA.replace("first", "première").encode("cp1252"),
    "gzip": gzip.compress(FASTA.encode()),
    "gzip in members": gzip.compress(FASTA[:20].encode()) + gzip.compress(FASTA[20:].encode()),
    "gzip of utf-16": gzip.compress(FASTA.encode("utf-16")),
}


@pytest.mark.parametrize("way", WILD)
def test_fasta_in_the_wild(way, folder):
    assert read(WILD[way], ', record="one"').x == "ACGTACGT-A"


@pytest.mark.parametrize(
    ("part", "x"), [("[2:5]", "GTA"), ("[7:]", "T-A"), ("[:10]", "ACGTACGT-A")]
)
def test_slices(part, x, folder):
    assert read(FASTA, ', record="one"', part).x == x


def test_plain_text_keeps_case_and_spaces(folder):
    assert read("To be\r\nor no\u0308t\n").x == "To beor nöt"
    assert "spaces that end its lines are symbols" in read("To be \nor").notes[0]


def test_a_whole_title_tells_twins_apart(folder):
    assert read(">a one\nAC\n>a two\nGT\n", ', record="a two"').x == "GT"


def test_fasta_takes_the_case_of_a_listed_alphabet(folder):
    assert read(">a\nACgt\n", extra='alphabet = "acgt"').x == "acgt"


def test_skipped_text_and_clashing_case_are_noted(folder):
    assert "skipped: ACGT" in read("ACGT\n>a\nGG\n").notes[0]
    instance = fsmc.parse('problem = fpm\nx = file("a.fa")\ny = "gg"\nd = 1')
    assert "lower-case letters of y cannot match" in instance.notes[1]


def test_paths_are_relative_to_the_source(folder):
    (folder / "data").mkdir()
    (folder / "data" / "b.txt").write_text("0110")
    (folder / "data" / "a.fsm").write_text(
        'problem=fpm\nx=file("b.txt")\ny=file("..\\data\\b.txt")\nd=1'
    )
    assert fsmc.load("data/a.fsm").y == "0110"


@pytest.mark.parametrize(
    ("data", "arguments", "part", "cause"),
    [
        (gzip.compress(FASTA.encode())[:-9], "", "", "damaged gzip"),
        (">a\n", "", "", "is empty"),
        ("", "", "", "is empty"),
        (">a\n\x1b[1mACGT\n", "", "", "escape codes"),
        ("AC\x02GT", "", "", "binary"),
        ("ACGT", ', record="a"', "", "plain text"),
        ("ACGT", "", "[4:]", "past the end"),
        ("ACGT", "", "[:5]", "past the end"),
        ("ACGT", "", "[-2:]", "negative"),
        ("ACGT", "", "[0:20000000]", "limit"),
        (">a\nAC\n" * 60, "", "", "and 10 more"),
    ],
)
def test_refusals(data, arguments, part, cause, folder):
    with pytest.raises(fsmc.FsmError, match=cause):
        read(data, arguments, part)


@settings(max_examples=150)
@given(st.integers(16, 40), st.integers(1, 30), st.text("ACGTé", min_size=1, max_size=80))
def test_chunks_may_end_anywhere(folder, monkeypatch, chunk, wrap, sequence):
    monkeypatch.setattr("fsmc.language.decoding.CHUNK", chunk)
    lines = [sequence[k : k + wrap].replace("é", "e\u0301") for k in range(0, len(sequence), wrap)]
    body = "\r\n; a comment >\r\n".join(lines)
    text = f">other, with a long title\r\nTT\r\n>mine too has a title\r\n{body}\r\n>last\r\nGG"
    assert read(text, ', record="mine"').x == sequence.upper()


@settings(max_examples=200)
@given(
    st.binary() | st.text(">;\n\r Aa-é").map(str.encode), st.sampled_from([b"", b"\x1f\x8b", b">"])
)
def test_any_file_is_a_sequence_or_an_error(folder, data, start):
    try:
        assert "\n" not in read(start + data).x
    except fsmc.FsmError as error:
        assert "a.fa" in error.message


@pytest.mark.parametrize("line_end", ["\n", ""])
def test_a_slice_of_a_large_file_does_not_hold_it(folder, line_end):
    with open("big.fa", "w") as file:
        file.write(">chr\n")
        for _ in range(40):
            file.write(("ACGT" * 25 + line_end) * 10_000)
        file.write("GATTACA\n")
    source = 'problem = fpm\nx = file("big.fa")[{}:]\ny = "GATTACA"\nd = 1'
    tracemalloc.start()
    x = fsmc.parse(source.format(40_000_000)).x
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert x == "GATTACA"
    assert peak < 15_000_000
    with pytest.raises(fsmc.FsmError, match="more than the limit"):
        fsmc.parse(source.format(0))


def record(file, name):
    return f'file("{file}", record="{name}")'


PAIRS = [
    ('file("MT-human.fa")[576:]', 'file("MT-orang.fa")', 15_993, 134, 532),
    ('file("MT-human.fa")', 'file("MT-orang.fa")', 16_499, 10, 12_407),
    (
        record("drosophila.fasta", "gi|9097|emb|X57361.1|"),
        record("drosophila.fasta", "gi|156859|gb|M17827.1|DROADHCA"),
        771,
        126,
        645,
    ),
    (record("probcons.fa", "plas_horvu"), record("probcons.fa", "plas_chlre"), 101, 7, 91),
    ('file("aster.pro")', 'file("aster_pearson.pro")', 107, 107, 0),
]
real = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the real sequences are not in the repository"
)


@real
@pytest.mark.parametrize(("x", "y", "n", "longest", "start"), PAIRS)
def test_real_pairs(x, y, n, longest, start):
    def answer(optimize, **values):
        lines = [f"{key} = {value}" for key, value in (values | {"x": x, "y": y}).items()]
        instance = fsmc.parse("\n".join(lines), SHARED)
        assert instance.n == n
        report = fsmc.check(fsmc.compile(instance, optimize), engine="bits")
        assert report.ok
        return report.answer

    assert answer("paper", problem="sfsc", d=longest) is True
    assert answer("depth", problem="ffm", d=longest, j=start) is True
    assert longest == n or answer("toffoli", problem="sfsc", d=longest + 1) is False


@real
def test_a_slice_of_the_genomes_runs_on_aer():
    strings = 'x = file("MT-human.fa")[1100:1132]\ny = file("MT-orang.fa")[524:556]'
    report = fsmc.check(fsmc.parse(f"problem = sfsc\n{strings}\nd = 24", SHARED))
    assert (report.ok, report.answer, report.engines) == (True, True, {"bits": 1, "aer": 1})


@real
@pytest.mark.parametrize(
    ("value", "cause"),
    [(record("dups.fasta", "alpha"), "2 records named"), ('file("flowers.pro.gz")', "3 records")],
)
def test_real_files_that_need_a_choice(value, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.parse(f"problem = fpm\nx = {value}\ny = {value}\nd = 1", SHARED)
