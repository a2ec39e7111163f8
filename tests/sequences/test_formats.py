"""Sequence formats against their FASTA twins, and files that are no sequence."""

import bz2
import gzip
import io
import lzma
import random
import struct
import subprocess
import sys
import tarfile
import tracemalloc
import zipfile

import pytest
from Bio import SeqIO
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

import fsmc
from support.files import read_as_sequence
from support.sequence_files import bgzip

RECORDS = {name: "".join(random.Random(name).choices("ACGT", k=130)) for name in ("one", "two")}


def written(kind):
    notes = {"molecule_type": "DNA"}
    records = [
        SeqRecord(
            Seq(symbols),
            name,
            name,
            "a test",
            annotations=notes,
            letter_annotations={"phred_quality": [29] * 130},
        )
        for name, symbols in RECORDS.items()
    ]
    SeqIO.write(records, text := io.StringIO(), kind)
    return text.getvalue().encode()


def uniprot():
    return "".join(
        f"ID   {name.upper()}_HUMAN     Reviewed;         130 AA.\n"
        f"AC   {name};\nDE   RecName: Full=A test;\n"
        f"SQ   SEQUENCE   130 AA;  1 MW;  0 CRC64;\n     {symbols[:60]} {symbols[60:]}\n//\n"
        for name, symbols in RECORDS.items()
    ).encode()


def two_bit():
    index, body = b"", b""
    for name, symbols in RECORDS.items():
        index += b"\3" + name.encode() + struct.pack("<I", 32 + len(body))
        packed = int((symbols + "TT").translate(str.maketrans("TCAG", "0123")), 4).to_bytes(33)
        # No run of N, and one masked run, which is read in upper case like the rest.
        body += struct.pack("<6I", 130, 0, 1, 5, 10, 0) + packed
    return struct.pack("<4I", 0x1A412743, 0, 2, 0) + index + body


FILES = {
    **{kind.lower(): (kind, written(kind.lower())) for kind in ("FASTQ", "GenBank", "EMBL", "PIR")},
    **{kind.lower(): (kind, written(kind.lower())) for kind in ("Clustal", "Stockholm", "NEXUS")},
    **{
        kind: ("PHYLIP", written(kind))
        for kind in ("phylip", "phylip-relaxed", "phylip-sequential")
    },
    "phylip-wrapped": (
        "PHYLIP",
        ("2 130\n" + "".join(f"{k} {s[:50]}\n{s[50:]}\n" for k, s in RECORDS.items())).encode(),
    ),
    "uniprot": ("UniProt", uniprot()),
    "2bit": ("2bit", two_bit()),
}

PACKINGS = [bytes, gzip.compress, bgzip, bz2.compress, lzma.compress]


@pytest.mark.parametrize("kind", FILES)
def test_a_format_reads_as_its_fasta_twin(kind, folder):
    name, data = FILES[kind]
    for pack in PACKINGS:
        for record, symbols in RECORDS.items():
            instance = read_as_sequence(pack(data), f', record="{record}"', extra="alphabet = dna")
            assert (instance.x, instance.notes) == (symbols, ())
    twin = read_as_sequence(written("fasta"), ', record="two"', "[7:99]")
    assert read_as_sequence(data, f', record="two", format="{name}"', "[7:99]") == twin
    for arguments, part, cause in [
        ("", "", "2 records"),
        (', record="one"', "[9:131]", "at 130 symbols"),
    ]:
        with pytest.raises(fsmc.FsmError, match=cause):
            read_as_sequence(data, arguments, part)


@pytest.mark.parametrize("kind", [k for k in FILES if k != "2bit"])
def test_a_format_as_windows_saves_it(kind, folder):
    text = "\n" + FILES[kind][1].decode() + "\n"
    assert read_as_sequence(text.replace(" ", "\xa0"), ', record="two"').x == RECORDS["two"]
    assert (
        read_as_sequence(text.replace("\n", "\r\n").encode("utf-16"), ', record="two"').x
        == RECORDS["two"]
    )


@pytest.mark.parametrize("kind", FILES)
def test_a_file_that_is_cut_short_is_named_with_the_place(kind, folder):
    name, data = FILES[kind]
    end = data.upper().rfind(RECORDS["two"][-10:].encode())
    with pytest.raises(fsmc.FsmError, match=rf"damaged {name} file, (near line|at byte) \d"):
        read_as_sequence(data[: end + 3] if end > 0 else data[:-9], ', record="two"')


@pytest.mark.parametrize("kind", FILES)
def test_no_damage_ends_in_a_traceback(kind, folder):
    rng, data = random.Random(kind), FILES[kind][1]
    for _ in range(25):
        at = rng.randrange(len(data))
        try:
            assert read_as_sequence(
                data[:at] + data[at + rng.choice([1, 9, 9999]) :], ', record="two"'
            ).n
        except fsmc.FsmError as error:
            assert "a.fa" in error.message


@pytest.mark.parametrize(
    ("pack", "name"), [(gzip.compress, "gzip"), (bz2.compress, "bzip2"), (lzma.compress, "xz")]
)
def test_damaged_packing(pack, name, folder):
    with pytest.raises(fsmc.FsmError, match=f"damaged {name} file: "):
        read_as_sequence(pack(written("fastq"))[:-20], ', record="one"')


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress])
def test_every_stream_of_a_packed_file_counts(pack, folder):
    first, second = pack(b">a\nGATT\n"), pack(b"ACA\n")
    assert read_as_sequence(first + bytes(8) + second + bytes(4)).x == "GATTACA"
    for at in range(len(second)):
        damaged = second[:at] + bytes([second[at] ^ 0x55]) + second[at + 1 :]
        for data in (first + damaged, first + second[: at or 1]):
            try:
                assert read_as_sequence(data).x == "GATTACA"  # Such as a time stamp.
            except fsmc.FsmError as error:
                assert "damaged" in error.message


def test_a_slice_of_a_packed_file_is_held_to_its_checksum(folder):
    data = gzip.compress(b"GATTACA" * 500_000, compresslevel=0)
    assert read_as_sequence(data, part="[0:7]").x == "GATTACA"
    with pytest.raises(fsmc.FsmError, match="damaged gzip"):
        read_as_sequence(data.replace(b"GATT", b"GACT", 1), part="[0:7]")


@pytest.mark.parametrize(
    "text",
    [
        "@home\nsee you\n+ bring food\n",
        "@a\nb\n",
        "LOCUS of control\nis a term",
        "ID   please\nthank you",
        "CLUSTAL is a program\n\nthat aligns things",
        "#NEXUS of trade\nand more",
        "2 4\n0101\n1100\n",
        "3 5\nsome words here\nand more\n",
        "1 4\n0101 0110\n",
        "12 25\nMERRY CHRISTMAS\n",
        "1 5\nhello world\n",
        "2 5\nHELLO THERE\nOTHER WORLD\n",
    ],
)
def test_text_that_starts_like_a_format_is_not_read_as_one(text, folder):
    with pytest.raises(fsmc.FsmError, match="no bare sequence"):
        read_as_sequence(text)
    assert read_as_sequence(text, ', format="text"').x == text.replace("\n", "")


def test_what_real_files_hold(folder):
    clustal = "CLUSTAL W (1.83)\n\n\none   AC-T 3\ntwo   ACGT 4\n      **\n"
    assert read_as_sequence(clustal, ', record="one"').x == "AC-T"
    patent = "ID   A1; SV 1; linear; protein; PRT; SYN; 3 AA.\nXX\n"
    patent += "SQ   Sequence 3 AA;\n     mkv  3\n//\n"
    assert read_as_sequence(patent).x == "MKV"
    with pytest.raises(fsmc.FsmError, match="damaged FASTQ"):
        read_as_sequence("@r\nAC GT\n+\nIIIII\n")
    contig = "LOCUS       a     4 bp    DNA     linear   CON 01-JAN-2000\n"
    contig += "CONTIG      join(b:1..4)\n//\n"
    with pytest.raises(fsmc.FsmError, match="does not hold it"):
        read_as_sequence(contig)


def test_fasta_with_a_title_like_pirs_stays_fasta(folder):
    assert read_as_sequence(">P1;a\nMKV\nLAA\n").x == "MKVLAA"
    assert read_as_sequence(">P1;a\nMKV*\n").x == "MKV*"


def test_the_guess_can_be_overridden(folder):
    assert read_as_sequence("@r\nAC\n+\nII\n", ', format="text"').x == "@rAC+II"
    assert read_as_sequence(">a\nac\n", ", format=text").x == ">aac"
    with pytest.raises(fsmc.FsmError, match="FASTQ"):
        read_as_sequence(">a\nAC\n", ', format="fastq"')
    with pytest.raises(fsmc.FsmError, match="holds no sequence"):
        read_as_sequence("no title here", ', format="fasta"')


def test_a_short_phylip_file_is_read_where_plain_text_would_be_an_error(folder):
    assert read_as_sequence("1 5\nhello WHEAT\n", extra="alphabet = protein").x == "WHEAT"
    assert read_as_sequence("1 5\nhello WHEAT\n", ', record="hello"').x == "WHEAT"


def archive(kind):
    out = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(out, "w") as packed:
            packed.writestr("a.fa", ">a\nACGT\n")
    else:
        with tarfile.open(fileobj=out, mode="w:gz") as packed:
            packed.addfile(tarfile.TarInfo("a.fa"))
    return out.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        archive("zip"),
        archive("tar"),
        bgzip(b"BAM\1\0\0\0\0"),
        b"\x28\xb5\x2f\xfd\0",
        b"\x89PNG\r\n\x1a\n\0",
    ],
    ids=["zip", "tar", "bam", "zstd", "png"],
)
def test_a_binary_file_is_refused(data, folder):
    for arguments in ("", ', format="text"'):
        with pytest.raises(fsmc.FsmError, match=r"binary(?s:.*)unpack an archive"):
            read_as_sequence(data, arguments)


def test_one_read_of_a_large_fastq_does_not_hold_the_rest(folder):
    with open("big.fq", "w") as file:
        for k in range(12_000):
            file.write(f"@r{k}\n{'ACGT' * 250}\n+\n{'>' * 1000}\n")
    read_as_sequence(written("fastq"), ', record="one"')  # so that the import is not counted
    tracemalloc.start()
    instance = fsmc.parse('problem = lps\nx = file("big.fq", record="r11000")')
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert instance.n == 1000 and peak < 10_000_000


def test_biopython_is_imported_only_when_it_is_needed(folder):
    (folder / "a.fsm").write_text('problem = lps\nx = file("a", record="one")')
    code = "import fsmc, sys; fsmc.load('a.fsm'); print('Bio' in sys.modules)"
    for kind, imported in (("fasta", b"False\n"), ("fastq", b"True\n")):
        (folder / "a").write_bytes(written(kind))
        assert subprocess.check_output([sys.executable, "-c", code]) == imported


SITE = "CCGAATTCGGATTACAGGTT"

BODY = "FEATURES   Location/Qualifiers\n     source   1..20\nORIGIN\n   1 ccgaattcgg attacaggtt\n"

SQ = "SQ   Sequence 20 BP;\n     ccgaattcgg attacaggtt       20\n"


def nexus(form, rows, more=""):
    head = f"dimensions ntax=2 nchar=6;\nformat {form};\n"
    return f"#NEXUS\nbegin data;\n{head}matrix\n{rows}\n;\nend;\n{more}"


@pytest.mark.parametrize(
    ("text", "record", "symbols"),
    [
        (f"LOCUS       node_1_cov_3.7120 bp DNA linear\n{BODY}//\n", "node_1_cov_3.71", SITE),
        (f"LOCUS       my own vector   20 bp ds-DNA circular 1-MAY-2020\n{BODY}//\n", "my", SITE),
        (f"LOCUS       pA 20 bp\nREFERENCE   1 (odd)\nno key\n{BODY}//\n", "pA", SITE),
        (f"LOCUS\nACCESSION   Z1\n{BODY}//\n", "Z1", SITE),
        (f"LOCUS       pA  20 bp  DNA\n{BODY}LOCUS       pB  20 bp  DNA\n{BODY}", "pB", SITE),
        (f"ID   Z1; SV 2; standard; DNA; HUM; 20 BP.\nXX\nAC   Y1;\nXX\n{SQ}//\n", "Y1", SITE),
        (
            f"ID   Z1; SV 1; linear; DNA; STD; PLN; 20 BP.\nCO   join(A.1:1..20)\nXX\n{SQ}",
            "Z1",
            SITE,
        ),
        (uniprot().decode().replace("DE ", "OX   odd\nZZ   odd\nDE "), "two", RECORDS["two"]),
        ("CLUSTALW of two\n\na   ACGT 4\nb   ACGA 4\n", "b", "ACGA"),
        ("# STOCKHOLM 1.0\n#=GC SS\na ACGT\nb ACGA\n//\n", "b", "ACGA"),
        (nexus("datatype=dna", "a-1 ACGTAC [x]\nb/2 GAATTC"), "b/2", "GAATTC"),
        (nexus("datatype=dna", "a AC{AG}TAC\nb GA(C,T)TTC"), "b", "GAYTTC"),
        (nexus('datatype=standard symbols="01"', "a 01{01}101\nb 110011"), "b", "110011"),
        (nexus("datatype=dna", "a ACGTAC\nb GAATTC", "begin trees; tree (;\nend;"), "b", "GAATTC"),
    ],
    ids=range(14),
)
def test_a_header_that_is_not_needed_is_no_damage(text, record, symbols, folder):
    instance = read_as_sequence(text, f', record="{record}"')
    assert (instance.x, instance.notes) == (symbols, ())


def test_missing_symbols_are_damage_under_any_header(folder):
    for head in ("LOCUS       my own vector 30 bp\n", "LOCUS       node_3.7130 bp\n"):
        with pytest.raises(fsmc.FsmError, match=r"damaged GenBank.*20 of its"):
            read_as_sequence(f"{head}{BODY}//\n")


def test_a_line_of_genbank_needs_no_margin(folder):
    assert read_as_sequence(f"LOCUS       pA\nORIGIN\n{SITE[:9]} {SITE[9:]}\n//\n").x == SITE


@pytest.mark.parametrize("end", "12")
def test_the_closing_digit_of_intelligenetics_is_no_symbol(end, folder):
    assert read_as_sequence(f"; a vector\npA\n{SITE}{end}\n").x == SITE


def test_a_long_2bit_file_is_named(folder):
    with pytest.raises(fsmc.FsmError, match="64-bit"):
        read_as_sequence(two_bit()[:4] + b"\1" + two_bit()[5:])


def pair(template):
    return template.replace("ONE", "ATGACGTACG" * 2).replace("TWO", SITE)


OTHERS = {
    "msf": pair(
        "PileUp\n\n   MSF: 20  Type: N  Check: 0  ..\n\n Name: a Len: 20 Check: 0 Weight: 1.0\n"
        " Name: b Len: 20 Check: 0 Weight: 1.0\n\n//\n\na   ONE\nb   TWO\n\n"
    ),
    "maf": pair("##maf version=1\n\na score=1\ns a 0 20 + 99 ONE\ns b 0 20 + 99 TWO\n\n"),
    "xmfa": pair("#FormatVersion Mauve1\n> a\nONE\n> b\nTWO\n=\n"),
    "emboss": pair(
        f"{'#' * 40}\n# Program: needle\n{'#' * 40}\n\n#{'=' * 39}\n#\n# Aligned_sequences: 2\n"
        f"# 1: a\n# 2: b\n# Length: 20\n#\n#{'=' * 39}\n\n"
        f"a{' ' * 18}1 ONE     20\n{' ' * 41}\nb{' ' * 18}1 TWO     20\n\n\n#{'-' * 39}\n"
    ),
    "phd": "BEGIN_SEQUENCE b\n\nBEGIN_COMMENT\n\nEND_COMMENT\n\nBEGIN_DNA\n"
    + "".join(f"{base.lower()} 9 {k}\n" for k, base in enumerate(SITE))
    + "END_DNA\n\nEND_SEQUENCE\n",
    "ace": pair(
        f"AS 1 1\n\nCO b 20 1 1 U\nTWO\n\nBQ\n{' 9' * 20}\n\nAF r U 1\nBS 1 20 r\n\n"
        "RD r 20 0 0\nTWO\n\nQA 1 20 1 20\nDS\n"
    ),
    "ig": pair("; first\na\nONE1\n; second\nb\nTWO1\n"),
}


@pytest.mark.parametrize("kind", OTHERS)
def test_other_formats_are_read(kind, folder):
    for arguments in (', record="b"', f', record="b", format="{kind}"'):
        instance = read_as_sequence(OTHERS[kind], arguments)
        assert (instance.x, instance.notes) == (SITE, ())


def test_a_record_is_picked_by_its_place(folder):
    mates = "@r\nACGT\n+\nIIII\n@r\nGGCC\n+\nIIII\n"
    assert [read_as_sequence(mates, f", record={place}").x for place in (1, 2)] == ["ACGT", "GGCC"]
    assert read_as_sequence(">2\nAA\n>1\nCC\n", ', record="2"').x == "AA"
    for record, cause in [("0", "from 1 to 2"), ("3", "no record number 3"), ('"r"', "record=2")]:
        with pytest.raises(fsmc.FsmError, match=cause):
            read_as_sequence(mates, f", record={record}")
