import bz2
import gzip
import lzma
import tracemalloc
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from support.files import read_as_sequence
from support.instances import real

FASTA = ">one the first\nACGTAC\nGT-A\n>two\nTTGA\n"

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
    "bzip2": bz2.compress(FASTA.encode()),
    "xz": lzma.compress(FASTA.encode()),
    "gzip twice": gzip.compress(gzip.compress(FASTA.encode())),
    "numbers before": FASTA.replace("ACGTAC\n", "   1 ACG TAC\n7 "),
    "numbers after": FASTA.replace("ACGTAC", "ACGTAC   6").replace("-A", "-A\t10 "),
    "bang comments": FASTA.replace("C\n", "C\n!a note\n"),
    "closed": FASTA.replace("-A\n", "-A\n//\n"),
    "zero width": FASTA.replace("GT", "G\u200bT\u2060").replace(">", "\u200b>"),
    "ctrl-z": ">two\nT\n>one\nACGTACGT-A\n\x1a\x1a\r\n",
    "ctrl-a": FASTA.replace(" the", "\x01the"),
    "gzip of utf-16": gzip.compress(FASTA.encode("utf-16")),
}


@pytest.mark.parametrize("way", WILD)
def test_fasta_in_the_wild(way, folder):
    assert read_as_sequence(WILD[way], ', record="one"').x == "ACGTACGT-A"


@pytest.mark.parametrize(
    ("part", "x"), [("[2:5]", "GTA"), ("[7:]", "T-A"), ("[:10]", "ACGTACGT-A")]
)
def test_slices(part, x, folder):
    assert read_as_sequence(FASTA, ', record="one"', part).x == x


def test_a_whole_title_tells_twins_apart(folder):
    assert read_as_sequence(">a one\nAC\n>a two\nGT\n", ', record="a two"').x == "GT"


@pytest.mark.parametrize("title", ["a", "a copy", "a  copy", "", "it's b"])
def test_every_record_can_be_chosen(title, folder):
    titles = ["a copy", "a", "a  copy", "", "it's b", "it's c"]
    text = "".join(f">{each}\n{'A' * (k + 1)}\n" for k, each in enumerate(titles))
    assert read_as_sequence(text, f', record="{title}"').n == titles.index(title) + 1


@pytest.mark.parametrize(
    ("body", "alphabet", "x"),
    [
        ("0110\n10 01", None, "01101001"),
        ("1 A2\nB3", '"AB123"', "1A2B3"),
        ("GATTACAGAT 10 TACAGATTAC 20\n   30   40", None, "GATTACAGATTACAGATTAC"),
        ("mkvlaagmkv wheat\nMKV LAAG*", None, "MKVLAAGMKVWHEATMKVLAAG*"),
        (f"{'-' * 60}\nMKVLE", None, f"{'-' * 60}MKVLE"),
        ("GATTACAGAT\nGATRYACAGA\nRY", None, "GATTACAGATGATRYACAGARY"),
        ("1 AB", '"AB1"', "1AB"),
        ("!A\n//", '"A/!"', "!A//"),
        ("A>B", '"AB>"', "A>B"),
        ("    10    20\nACGT ! a note\n5acgt8", "dna", "ACGTACGT"),
    ],
)
def test_marks_are_symbols_only_where_they_can_be(body, alphabet, x, folder):
    assert read_as_sequence(f">a\n{body}\n", extra=f"alphabet = {alphabet}" * bool(alphabet)).x == x


def test_a_glued_header(folder):
    text = ">a\n;note\nAC\nGT>b\nTT\n>c\nGG\n"
    for record in "ab":
        with pytest.raises(fsmc.FsmError, match="glued to the end of line 4 of a"):
            read_as_sequence(text, f', record="{record}"')
    assert read_as_sequence(text, ', record="c"').x == "GG"


def test_a_symbol_that_is_cut_off_is_no_error(folder):
    Path("a.fa").write_text(">a\nMKV*\n")
    source = 'problem = fpm\nalphabet = protein\nx = file("a.fa")\ny = "{}"\nd = 3'
    assert fsmc.parse(source.format("MKV")).x == "MKV"
    with pytest.raises(fsmc.FsmError, match="position 3"):
        fsmc.parse(source.format("MKVL"))


def test_a_path_may_start_at_home(folder, monkeypatch):
    (folder / "home").mkdir()
    (folder / "home" / "b.txt").write_text("0110")
    monkeypatch.setenv("HOME", str(folder / "home"))
    assert fsmc.parse('problem = lps\nx = file("~/b.txt")').x == "0110"


def test_fasta_takes_the_case_of_a_listed_alphabet(folder):
    assert read_as_sequence(">a\nACgt\n", extra='alphabet = "acgt"').x == "acgt"


@pytest.mark.parametrize("caption", ["Reads of 3 May", "MY READS", "results", "5' -> 3'"])
def test_a_caption_is_skipped(caption, folder):
    instance = read_as_sequence(f"{caption}\n>a\nGG\n")
    assert (instance.x, instance.notes) == ("GG", ())


def test_what_follows_the_slice_does_not_count(folder):
    assert read_as_sequence(">a\nGATTACA\nSaved on 3 May.\n", part="[2:7]").x == "TTACA"
    with pytest.raises(fsmc.FsmError, match="line 3"):
        read_as_sequence(">a\nGATTACA\nSaved on 3 May.\n", part="[2:8]")


def test_a_stray_byte_in_a_title_matters_only_if_that_is_asked_for(cli, folder):
    data = ">première\nGATT\n>b\nGACA\n".encode("cp1252")
    assert read_as_sequence(data, ', record="b"').x == "GACA"
    with pytest.raises(fsmc.FsmError, match="save the file as UTF-8"):
        read_as_sequence(data, ', record="première"')
    (folder / "a.fsm").write_text('problem = find\nx = file("a.fa", record=1)\ny = "TT"')
    assert "premi?re" in cli("run", "a.fsm").out and cli("a.fsm", "-o", "a.qasm").status == 0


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
        (gzip.compress(FASTA.encode(), mtime=0)[:-9], "", "", "damaged gzip"),
        (">a\n", "", "", "is empty"),
        ("", "", "", "is empty"),
        (">a\n\x1b[1mACGT\n", "", "", "escape codes"),
        ("AC\x02GT", "", "", "binary"),
        ("ACGT", ', record="a"', "", "has no records"),
        ("ACGT", "", "[4:]", "past the end"),
        ("ACGT", "", "[:5]", "past the end"),
        ("ACGT", "", "[-2:]", "negative"),
        ("ACGT", "", "[0:20000000]", "limit"),
        (">a\nAC\n" * 60, "", "", "and 10 more"),
    ],
)
def test_refusals(data, arguments, part, cause, folder):
    with pytest.raises(fsmc.FsmError, match=cause):
        read_as_sequence(data, arguments, part)


@settings(max_examples=150)
@given(st.integers(16, 40), st.integers(1, 30), st.text("ACGTé", min_size=1, max_size=80))
def test_chunks_may_end_anywhere(folder, monkeypatch, chunk, wrap, sequence):
    monkeypatch.setattr("fsmc.decoding.CHUNK", chunk)
    monkeypatch.setattr("fsmc.decoding._LONGEST_LINE", 0)
    lines = [sequence[k : k + wrap].replace("é", "e\u0301") for k in range(0, len(sequence), wrap)]
    body = "\r\n; a comment >\r\n".join(lines)
    text = f">other, with a long title\r\nTT\r\n>mine too has a title\r\n{body}\r\n>last\r\nGG"
    listed = 'alphabet = "ACGTÉ"'
    assert read_as_sequence(text, ', record="mine"', extra=listed).x == sequence.upper()


@settings(max_examples=200)
@given(
    st.binary() | st.text(">;\n\r Aa-é").map(str.encode), st.sampled_from([b"", b"\x1f\x8b", b">"])
)
def test_any_file_is_a_sequence_or_an_error(folder, data, start):
    try:
        assert "\n" not in read_as_sequence(start + data).x
    except fsmc.FsmError as error:
        assert "a.fa" in error.message or "lower case" in error.message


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


@pytest.mark.slow
@pytest.mark.parametrize(("x", "y", "n", "longest", "start"), PAIRS)
def test_real_pairs(x, y, n, longest, start):
    def answer(optimize, **values):
        lines = [f"{key} = {value}" for key, value in (values | {"x": x, "y": y}).items()]
        instance = real("\n".join(lines))
        assert instance.n == n
        report = fsmc.check(fsmc.compile(instance, optimize), engine="bits")
        assert report.ok
        return report.answer

    assert answer("paper", problem="sfsc", d=longest) is True
    assert answer("depth", problem="ffm", d=longest, j=start) is True
    assert longest == n or answer("toffoli", problem="sfsc", d=longest + 1) is False


@pytest.mark.slow
def test_a_slice_of_the_genomes_runs_on_aer():
    strings = 'x = file("MT-human.fa")[1100:1132]\ny = file("MT-orang.fa")[524:556]'
    report = fsmc.check(real(f"problem = sfsc\n{strings}\nd = 24"))
    assert (report.ok, report.answer, report.engines) == (True, True, {"bits": 1, "aer": 1})


@pytest.mark.parametrize(
    ("value", "cause"),
    [('file("dups.fasta")', "5 records"), ('file("flowers.pro.gz")', "3 records")],
)
def test_real_files_that_need_a_choice(value, cause):
    with pytest.raises(fsmc.FsmError, match=cause):
        real(f"problem = fpm\nx = {value}\ny = {value}\nd = 1")
