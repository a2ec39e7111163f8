"""Strings that would answer another question than was meant, in a file and in Python alike."""

import pytest

import fsmc
from fsmc import Instance


def from_a_source(problem, x, y=None, **keys):
    lines = [f"{key} = {value!r}" for key, value in {"x": x, "y": y}.items() if value]
    lines += [f"{key} = {value!r}" for key, value in keys.items() if key == "alphabet"]
    lines += [f"{key} = {value}" for key, value in keys.items() if key != "alphabet"]
    source = "\n".join([f"problem = {problem}", *lines])
    return fsmc.parse(source.replace("alphabet = 'dna'", "alphabet = dna"))


BOTH_WAYS = pytest.mark.parametrize("make", [Instance, from_a_source])


@BOTH_WAYS
@pytest.mark.parametrize(
    ("x", "y", "cause"),
    [
        ("reads.fq.gz", "GT", "name of a file"),
        ("my_reads", "GT", "name of a file"),
        ("input(8)", "01", "a call"),
        ("GATTACA", "revcomp(TA)", "a call"),
        ("gattaca", "TTAC", "upper and in lower case"),
        ("GATTacaGATTACAR", "TTAC", "upper and in lower case"),
        ("GATTACA", "AUUA", "U and the other T"),
        ("GAUUACAGAY", "ATTA", "U and the other T"),
        ("GATTACA", "TNAC", "set of bases"),
        ("GATTACA GATTACA", "ACAG", "' ' among them"),
        ("1 gattacagat", "acag", "'1' among them"),
        ("GATTACAG", "TTAC ", "' ' among them"),
    ],
)
def test_it_is_refused_until_the_alphabet_is_listed(make, x, y, cause, folder):
    (folder / "my_reads").write_text("GATTACA")
    x = x.ljust(len(y), "A")
    with pytest.raises(fsmc.FsmError, match=cause):
        make("find", x, y)
    instance = make("find", x, y, alphabet="".join(sorted(set(x + y), reverse=True)))
    assert (instance.x, instance.y, instance.notes) == (x, y, ())


@BOTH_WAYS
@pytest.mark.parametrize(
    ("x", "y", "keys", "answer"),
    [
        ("gattaca", "TTAC", {"alphabet": "dna"}, True),
        ("GATTACA", "TNAC", {"wildcards": "iupac"}, True),
        ("gauuaca", "UNAC", {"wildcards": "iupac"}, True),
        ("GATTNACA", "TNAC", {"wildcards": "iupac"}, False),
        ("GATTACA", "TNAC", {"wildcards": "none"}, False),
        ("Hello hello", "hello", {}, True),
        ("a cat can", "cat", {}, True),
        ("GATTACA$", "A$", {}, True),
        ("BANANA", "NAN", {}, True),
        ("aaaab", "ab", {}, True),
        ("a", "b", {}, False),
        ("ACAAC", "BD", {}, False),
    ],
)
def test_what_says_its_meaning_is_taken(make, x, y, keys, answer):
    assert bool(fsmc.run(make("find", x, y, **keys))) is answer


@BOTH_WAYS
def test_a_palindrome_of_masked_bases_needs_an_alphabet(make):
    with pytest.raises(fsmc.FsmError, match="alphabet = dna ignores case"):
        make("lps", "GATTacaTTAG")
    assert fsmc.run(make("lps", "GATTAcaTTAG", alphabet="dna")).length == 11


def test_lines_that_were_read_whole_in_python_are_refused():
    with pytest.raises(fsmc.FsmError, match=r"'\\n' among them"):
        Instance("find", "GATTACA\nGATTACA\n", "ACAG")


@pytest.mark.parametrize("record", ["gattaca", "GATTACA", "GATtaca"])
@pytest.mark.parametrize("y", ["ttac", "TTAC"])
def test_case_does_not_count_against_a_record(record, y, folder):
    (folder / "a.fa").write_text(f">a\n{record}\n")
    assert fsmc.run(fsmc.parse(f'problem = find\nx = file("a.fa")\ny = "{y}"')).x_start == 2


def test_the_name_of_an_alphabet_in_quotes_is_refused():
    source = 'problem = find\nx = "dana"\ny = "an"\nalphabet = "{}"'
    with pytest.raises(fsmc.FsmError, match="write alphabet = dna"):
        fsmc.parse(source.format("dna"))
    assert fsmc.parse(source.format("adn")).x == "dana"


@pytest.mark.parametrize(
    ("y", "expect", "status"),
    [("11", "true", 0), ("00", "true", 1), ("11", "false", 1), ("00", "false", 0)],
)
def test_a_run_fails_if_it_contradicts_expect(y, expect, status, cli, folder):
    (folder / "a.fsm").write_text(f'problem = find\nx = "0110"\ny = "{y}"\nexpect = {expect}')
    for flags in ([], ["--json"]):
        done = cli("run", "a.fsm", *flags)
        assert done.status == status and "answer" in done.out
        assert (f"not what expect = {expect}" in done.err) == bool(status)
