"""Files that other programs lay out differently. None gives another sequence in silence."""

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
    # The second line of a FASTA title is sequence, for every program that reads one.
    if " " not in header.strip() or header.startswith(">"):
        return text
    cut = rng.choice([run.span() for run in re.finditer(r"(?<=\S) +(?=\S)", header)])
    return f"{header[: cut[0]]}\n{rng.choice(['', '    '])}{header[cut[1] :]}\n{rest}"


def with_notes_at_the_end(text, rng):
    notes = ["// end of file", "\n// end of file", "\nSee Yang (1997), table 2.", "# 2 sequences"]
    # The same goes for words below a FASTA record.
    return text + rng.choice(notes[3:] if text.startswith(">") else notes) + "\n"


def with_spaces_at_the_ends(text, rng):
    return re.sub("\n", lambda _: rng.choice(["\n", " \n", "\t\n"]), text)


CHANGES = [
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


@pytest.mark.parametrize("seed", seeds(quick=2, slow=40))
@pytest.mark.parametrize("kind", ONE_OF_EACH)
def test_a_changed_layout_never_gives_another_sequence_in_silence(kind, seed, folder):
    rng = random.Random(f"{kind} {seed}")
    original, record = ONE_OF_EACH[kind]
    for change in CHANGES:
        text = change(original, rng)
        if rng.random() < 0.3:
            text = rng.choice(CHANGES)(text, rng)
        for arguments in ("", f", record={record}"):
            try:
                instance = read_as_sequence(text, arguments)
            except fsmc.FsmError as error:
                causes = (
                    "damaged|resembles|records and none is named|cannot be read|no record number"
                )
                assert re.search(causes, error.message), text
            else:
                assert instance.x == SYMBOLS or instance.notes, text


@pytest.mark.parametrize(
    ("text", "has_a_note"),
    [
        ("ACGT\nMKLV\n", False),
        ("0110\n\n1001\n", False),
        ("To be, or not\n", False),
        ("To be,\nor not\n", True),
        ("ACGT\n0110\n", True),
        ("0120\n0110\n", True),
        ("ACGT \n", True),
        pytest.param("ACGT" * 300_000 + "\nAC\n1\n", True, id="past the first megabyte"),
    ],
)
def test_the_rule_for_plain_text(text, has_a_note, folder):
    instance = read_as_sequence(text)
    assert instance.x == text.replace("\n", "")
    assert bool(instance.notes) == has_a_note
    for note in instance.notes[:1]:
        assert f"begin '{instance.x[:5]}" in note and 'format="text"' in note
    assert not read_as_sequence(text, ', format="text"').notes
    symbols = "".join(sorted(set(instance.x)))
    assert not read_as_sequence(text, extra=f'alphabet = "{symbols}"').notes


def test_the_note_and_the_error_name_the_format_that_it_resembles(folder):
    text = "Run 7\n" + ONE_OF_EACH["clustal"][0]
    [note] = read_as_sequence(text).notes
    assert "begin 'Run 7CLUSTAL" in note and "resembles Clustal" in note
    with pytest.raises(fsmc.FsmError, match="resembles Clustal"):
        read_as_sequence(text, ", record=1")


def nexus(*, top="", options="datatype=dna", rows="cow GATT\newe GACA\n;", before=""):
    header = f"#NEXUS\nbegin data;\ndimensions ntax=2 nchar=4;\nformat {options};\n"
    return f"{top}{header}{before}matrix\n{rows}\nend;\n"


GENBANK = "DEFINITION  a test.\nORIGIN\n        1 gaca\n//\n"


@pytest.mark.parametrize(
    ("text", "record", "note"),
    [
        (
            "CLUSTAL O(1.2.4) multiple sequence alignment\n\ncow GATT\t4\newe GACA\t4\n    **\n",
            2,
            None,
        ),
        ("CLUSTAL\n\ncow\tGATT\newe\tGACA\n\t**\n", 2, None),
        (nexus(top="[a [nested]\ncomment] [and another]\n"), 2, None),
        (nexus(rows="cow GATT\newe GACA"), 2, None),
        (nexus(rows="cow GATT\newe GACA") + "begin trees;\ntree t = (cow,ewe);\nend;\n", 2, None),
        (nexus(options="datatype=dna matchchar=Z", rows="cow GATT\newe zZCA\n;"), 2, None),
        (
            nexus(options='datatype=dna equate="1=G" equate="2=A"', rows="cow GATT\newe 12C2\n;"),
            2,
            None,
        ),
        (nexus(before="eliminate 1 3;\n"), 2, "ELIMINATE 1 3"),
        (nexus(rows="Bos_taurus GATT\nOvis_aries GACA\n;"), '"ovis Aries"', None),
        (nexus(rows="ovis_aries GATT\n'Ovis aries' GACA\n;"), '"Ovis aries"', None),
        (f"LOCUS       contig_number_14 bp   DNA linear\n02-MAR-2021\n{GENBANK}", 1, None),
        (f"LOCUS       contig\n4 bp DNA\n{GENBANK}", 1, None),
        (
            "ID   Z1; SV 1; linear; DNA; STD; SYN; 4 BP.\nXX\n"
            "SQ   Sequence 4 BP;\n     gaca  4\nXX\n//\n",
            1,
            None,
        ),
        ("2 4\ncow   GATT\newe   GACA\n// end\n", 2, "// end"),
        (
            "2 4\n\ncow\nGATT\n\newe\nGACA\n\nFrom Brown (1982).\n\nIt has 2 rows.\n",
            2,
            "From Brown",
        ),
        ("2 4\n\n>\ncow\nGA TT\n\n>\newe\nGA CA\n", 2, None),
        ("# STOCKHOLM 1.0\ncow\tGATT\newe\tGACA\n//\n", 2, None),
        ("# STOCKHOLM 1.0\ncow GA\newe GA\ncow TT\newe CA\n//\n", 2, None),
        ("@a\nGATT\n+run 1\n+@II\n@b\nGA\nCA\n+run 2\n@I\n+I\n", 2, None),
    ],
)
def test_what_other_programs_write(text, record, note, folder):
    instance = read_as_sequence(text, f", record={record}")
    assert instance.x == "GACA"
    assert [note in each for each in instance.notes] == ([True] if note else [])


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
