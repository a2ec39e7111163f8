"""Files that other programs lay out differently. Each gives the same sequence, or is refused."""

import bz2
import gzip
import lzma
import random
import re

import pytest

import fsmc
from fsmc.sequences.guessing import NAMES
from support.constants import seeds
from support.files import read_as_sequence
from support.sequence_files import ONE_OF_EACH, SYMBOLS


def with_tabs(text, rng):
    share = rng.choice([0.3, 1])
    return re.sub(" +", lambda run: "\t" if rng.random() < share else run[0], text)


def with_a_line_before(text, rng):
    line = rng.choice(["[written by X]", "# version 2", "Alignment of 3 May", "results", "", "1"])
    return f"{line}\n{text}"


def with_a_wrapped_header(text, rng):
    header, _, rest = text.partition("\n")
    if " " not in header.strip():
        return text
    cut = rng.choice([run.span() for run in re.finditer(r"(?<=\S) +(?=\S)", header)])
    return f"{header[: cut[0]]}\n{rng.choice(['', '    '])}{header[cut[1] :]}\n{rest}"


def with_notes_at_the_end(text, rng):
    notes = ["// end of file", "\n// end of file", "\nSee Yang (1997), table 2.", "# 2 sequences"]
    return text + rng.choice([*notes, "Downloaded from NCBI", "END"]) + "\n"


def with_spaces_at_the_ends(text, rng):
    return re.sub("\n", lambda _: rng.choice(["\n", " \n", "\t\n"]), text)


def with_an_invisible_character(text, rng):
    at = rng.randrange(len(text))
    return text[:at] + rng.choice("\u200b\u2060\xad\ufeff") + text[at:]


def with_blank_lines(text, rng):
    return re.sub("\n", lambda _: rng.choice(["\n", "\n", "\n\n"]), text)


def with_another_margin(text, rng):
    return re.sub("(?m)^ *", rng.choice(["", " ", "    "]), text)


def in_a_web_page(text, rng):
    return f"<html>\n<body><pre>\n{text}</pre></body>\n</html>\n"


def quoted_in_a_mail(text, rng):
    return "Here it is:\n\n" + re.sub("(?m)^(?=.)", "> ", text) + "\nsee you soon\n"


def without_its_first_line(text, rng):
    first, _, rest = text.partition("\n")
    return text if first == SYMBOLS else rest


def as_saved(text, rng):
    text = text.replace("\n", rng.choice(["\n", "\r\n", "\r"]))
    data = text.encode(rng.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", "utf-16-be"]))
    return rng.choice([bytes, bytes, gzip.compress, bz2.compress, lzma.compress])(data)


CHANGES = [
    with_an_invisible_character,
    with_blank_lines,
    with_another_margin,
    in_a_web_page,
    quoted_in_a_mail,
    without_its_first_line,
    with_tabs,
    with_a_line_before,
    with_a_wrapped_header,
    with_notes_at_the_end,
    with_spaces_at_the_ends,
]


def test_there_is_a_file_of_each_format_that_is_text():
    assert set(ONE_OF_EACH) == set(NAMES) - {"text", "2bit", "phylip-interleaved"}


@pytest.mark.parametrize("kind", ONE_OF_EACH)
def test_the_unchanged_file_is_read_without_a_note(kind, folder):
    text, record = ONE_OF_EACH[kind]
    instance = read_as_sequence(text, f", record={record}")
    assert (instance.x, instance.notes) == (SYMBOLS, ())


FILES = ONE_OF_EACH | {"text": (f"{SYMBOLS}\n", None)}


@pytest.mark.parametrize("seed", seeds(quick=2, slow=40))
@pytest.mark.parametrize("kind", FILES)
def test_a_changed_layout_gives_the_same_sequence_or_a_refusal(kind, seed, folder):
    rng = random.Random(f"{kind} {seed}")
    original, record = FILES[kind]
    arguments = f", record={record}" if record else ""
    assert read_as_sequence(as_saved(original, rng), arguments).x == SYMBOLS
    for change in CHANGES:
        text = change(original, rng)
        if text and rng.random() < 0.3:
            text = rng.choice(CHANGES)(text, rng)
        for each in ("", arguments):
            try:
                instance = read_as_sequence(as_saved(text, rng), each)
            except fsmc.FsmError as error:
                assert "a.fa" in error.message and error.hint, text
            else:
                assert (instance.x, instance.notes) == (SYMBOLS, ()), text


def nexus(*, top="", options="datatype=dna", rows="cow GATT\newe GACA\n;"):
    header = f"#NEXUS\nbegin data;\ndimensions ntax=2 nchar=4;\nformat {options};\n"
    return f"{top}{header}matrix\n{rows}\nend;\n"


GENBANK = "DEFINITION  a test.\nORIGIN\n        1 gaca\n//\n"


@pytest.mark.parametrize(
    ("text", "record"),
    [
        ("CLUSTAL O(1.2.4) multiple sequence alignment\n\ncow GATT\t4\newe GACA\t4\n    **\n", 2),
        ("CLUSTAL\n\ncow\tGATT\newe\tGACA\n\t**\n", 2),
        (nexus(top="[a [nested]\ncomment] [and another]\n"), 2),
        (nexus(rows="cow GATT\newe GACA"), 2),
        (nexus(rows="cow GATT\newe GACA") + "begin trees;\ntree t = (cow,ewe);\nend;\n", 2),
        (nexus(options="datatype=dna matchchar=Z", rows="cow GATT\newe zZCA\n;"), 2),
        (nexus(options='datatype=dna equate="1=G" equate="2=A"', rows="cow GATT\newe 12C2\n;"), 2),
        (nexus(rows="Bos_taurus GATT\nOvis_aries GACA\n;"), '"ovis Aries"'),
        (nexus(rows="ovis_aries GATT\n'Ovis aries' GACA\n;"), '"Ovis aries"'),
        (f"LOCUS       contig_number_14 bp   DNA linear\n02-MAR-2021\n{GENBANK}", 1),
        (f"LOCUS       contig\n4 bp DNA\n{GENBANK}", 1),
        (
            "ID   Z1; SV 1; linear; DNA; STD; SYN; 4 BP.\nXX\n"
            "SQ   Sequence 4 BP;\n     gaca  4\nXX\n//\n",
            1,
        ),
        ("2 4\ncow   GATT\newe   GACA\n// end\n", 2),
        ("2 4\n\ncow\nGATT\n\newe\nGACA\n\nFrom Brown (1982).\n\nIt has 2 rows.\n", 2),
        ("2 4\n\n>\ncow\nGA TT\n\n>\newe\nGA CA\n", 2),
        ("# STOCKHOLM 1.0\ncow\tGATT\newe\tGACA\n//\n", 2),
        ("# STOCKHOLM 1.0\ncow GA\newe GA\ncow TT\newe CA\n//\n", 2),
        ("@a\nGATT\n+run 1\n+@II\n@b\nGA\nCA\n+run 2\n@I\n+I\n", 2),
    ],
)
def test_what_other_programs_write(text, record, folder):
    instance = read_as_sequence(text, f", record={record}")
    assert (instance.x, instance.notes) == ("GACA", ())


def test_a_protein_may_end_in_the_letters_of_end(folder):
    text = nexus(options="datatype=protein", rows="cow MKLV\newe M\nEND;")
    assert read_as_sequence(text, ", record=2").x == "MEND"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# STOCKHOLM 1.0\ncow GATT\ncow GACA\n//\n", "two rows named 'cow'"),
        ("# STOCKHOLM 1.0\ncow GATTGATT\newe GATT\newe GACA\n//\n", "two rows named 'ewe'"),
        ("2 4\n>\ncow\nGATT\n>\newe\nGAC\n", "2 sequences of 4"),
    ],
)
def test_what_is_refused_by_its_cause(text, cause, folder):
    with pytest.raises(fsmc.FsmError, match=cause):
        read_as_sequence(text, ", record=1")
