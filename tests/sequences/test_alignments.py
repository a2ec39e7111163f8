"""NEXUS and PHYLIP files that use more of their formats than a plain matrix does."""

import pytest

import fsmc
from support.files import read_as_sequence


def nexus(form, rows, length=8, more=""):
    head = f"dimensions ntax=2 nchar={length};\nformat {form};\n"
    return f"#NEXUS\nbegin data;\n{head}matrix\n{rows}\n;\nend;\n{more}"


DNA = "datatype=dna"
WITH_A_SET = "two AC{AG}TACGT"
TAXA = "#NEXUS\nbegin taxa; dimensions ntax=2; taxlabels p q; end;\nbegin characters;\n"


@pytest.mark.parametrize(
    ("text", "record", "symbols"),
    [
        (nexus(DNA, f"'Homo (sap) x' ACGTACGT\n{WITH_A_SET}"), '"Homo (sap) x"', "ACGTACGT"),
        (nexus(DNA, f"HIV/1 ACGTNXRT\n{WITH_A_SET}"), '"HIV/1"', "ACGTNXRT"),
        (nexus(DNA, f"one ACGT[a [nested] note]ACGT\n{WITH_A_SET}"), 1, "ACGTACGT"),
        (nexus(DNA, "one ACGT\nacgt acgt\ntwo AC{AG}T\nacgt acgt", 12), 2, "ACRTACGTACGT"),
        (nexus('symbols="01"', "one 0101\n 0011\ntwo 0111\n 11{01}0"), 2, "011111?0"),
        (nexus(f"{DNA} matchchar=.", "one AC{AG}TACGT\ntwo ....-?.A"), 2, "ACRT-?GA"),
        (nexus(f"{DNA} interleave", "a AC(A G)T\nb TTTT\n\na GGGG\nb CCCC"), 1, "ACRTGGGG"),
        (nexus(DNA, f"one ACGTACGT\n{WITH_A_SET}", more="begin trees; tree t = a'"), 2, "ACRTACGT"),
        (f"{TAXA}dimensions nchar=3; format {DNA} nolabels; matrix ACG TTA; end;", '"q"', "TTA"),
        (f"{TAXA}dimensions nchar=3; format {DNA}; matrix q ACG p TTA; end;", 1, "ACG"),
        ("2 6\nalpha     ACGTAC\nbeta      ACGTTT\n1\n(alpha,beta);\n", 2, "ACGTTT"),
        (
            "2 12\nalpha1    ACGTAC\nbeta      ACGTTT\n\n7 GGGGGG\n7 CCCCCC\n",
            '"alpha1"',
            "ACGTACGGGGGG",
        ),
        ("2 8\nalpha     0101\nbeta      0011\n\n1111\n0000\n", 2, "00110000"),
    ],
    ids=range(13),
)
def test_a_valid_file_is_read(text, record, symbols, folder):
    instance = read_as_sequence(text, f", record={record}")
    assert (instance.x, instance.notes) == (symbols, ())


@pytest.mark.parametrize(
    "text",
    [
        "2 6\nalpha     ACGTAC\nbeta      ACGTTT\n2 4\nalpha     GGGG\nbeta      CCCC\n",
        nexus(
            DNA, "a ACGTAC\nb ACGTTT", 6, more=nexus(DNA, "a GG\nb CC", 2).removeprefix("#NEXUS")
        ),
    ],
)
def test_a_name_that_a_second_data_set_has_too_is_refused(text, folder):
    assert read_as_sequence(text, ", record=1").x == "ACGTAC"
    name = "alpha" if "alpha" in text else "a"
    with pytest.raises(fsmc.FsmError, match=r"another matrix|more symbols"):
        read_as_sequence(text, f', record="{name}"')
    other_taxa = text.replace("a     GGGG", "x     GGGG").replace("a GG", "x GG")
    assert read_as_sequence(other_taxa, f', record="{name}"').x == "ACGTAC"


def test_a_transposed_matrix_is_refused_by_name(folder):
    with pytest.raises(fsmc.FsmError, match=r"(?i)transpose"):
        read_as_sequence(nexus(f"{DNA} transpose", "c1 AC\nc2 AT", 2), ", record=1")


@pytest.mark.parametrize(
    "text",
    [
        nexus(DNA, f"one ACGTACG\n{WITH_A_SET}"),
        nexus(DNA, "one ACGTACGT\ntwo AC{AG}TAC"),
        nexus(DNA, f"one ACG7ACGT\n{WITH_A_SET}"),
        "2 12\nalpha     ACGTAC\nbeta      ACGTTT\n\n7 GGGG\n7 CCCC\n",
    ],
    ids=range(4),
)
def test_missing_or_foreign_symbols_are_damage(text, folder):
    with pytest.raises(fsmc.FsmError, match="damaged"):
        read_as_sequence(text, ", record=1")


@pytest.mark.parametrize("layout", ["{}  {}\n", "{}\t{}\n", "{}  \n{}\n"])
def test_two_spaces_end_a_name_as_in_paml(layout, folder):
    rows = {"Mus musculus domesticus": "GATTACAGAT", "Rattus rattus": "GATCACAGGT"}
    text = "2 10\n" + "".join(layout.format(*row) for row in rows.items())
    instance = read_as_sequence(text, ', record="Rattus rattus"')
    assert (instance.x, instance.notes) == ("GATCACAGGT", ())


def test_a_paml_file_of_one_record_is_no_plain_text(folder):
    assert read_as_sequence("1 6\nMus musculus domesticus  GATTAC\n").x == "GATTAC"


@pytest.mark.parametrize(
    ("rows", "row"),
    [
        ("Bos_taurus GATTACAG\nOvis_ariesx GATTACA", "Ovis_ariesx"),
        ("BOS_TAURUS GATTACAG\nOVIS_ARIESX GATTACA", "OVIS_ARIESX"),
        ("Bos_taurus_a GATTAC\nOvis_aries_b GATTAC", "Bos_taurus_a"),
        ("Bos GATTACAG\nOvis sp GATTAC", "Ovis sp"),
    ],
)
def test_a_short_row_that_its_name_fills_up_is_refused(rows, row, folder):
    place = 1 if rows.startswith(row) else 2
    with pytest.raises(fsmc.FsmError, match=f"'{row} .* the end of its name"):
        read_as_sequence(f"2 8\n{rows}\n", f", record={place}")


def test_a_name_of_ten_characters_may_touch_its_symbols(folder):
    instance = read_as_sequence("2 8\nBos taurusGATT ACAG\nOvis      GATC ACAG\n", ", record=1")
    assert (instance.x, instance.notes) == ("GATTACAG", ())


def test_phylip_with_states_of_several_digits_is_refused(folder):
    with pytest.raises(fsmc.FsmError, match="it begins '2 3"):
        read_as_sequence("2 3\ncow 12 0 3\newe 12 10 3\n")


@pytest.mark.parametrize(
    ("record", "name"),
    [('"Bos taurus"', "Bos taurus"), (2, "Bos indicus"), (3, "Ovis"), ('"Ovis aries"', "Ovis")],
)
def test_the_reported_name_picks_the_record(record, name, folder):
    text = ">Bos taurus\nAAAA\n>Bos indicus\nCCCC\n>Ovis aries\nGGGG\n"
    instance = read_as_sequence(text, f", record={record}")
    assert instance.origins["x"].record == name
    assert read_as_sequence(text, f', record="{name}"').x == instance.x
