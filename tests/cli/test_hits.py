"""How the command shows what a run found."""

import json

import pytest

from support.constants import ROOT
from support.files import run_source


def test_a_hit_is_also_given_by_its_bases_in_the_record(cli, folder):
    source = 'problem = find\nalphabet = dna\nx = file("s.fa")[10:28]\ny = "GAATTC"'
    shown = run_source(cli, folder, source).out
    assert "x[4:10]\nin:      chr7, bases 15 to 20 (counted from 1)" in shown
    assert '"x_start": 4' in run_source(cli, folder, source, "--json").out


def test_a_hit_in_a_reverse_complement_is_placed_in_its_record(cli, folder):
    source = 'problem = find\nalphabet = dna\nx = revcomp(file("s.fa")[5:27])\ny = "CGGGG"'
    assert "chr7, bases 11 to 15, reverse" in run_source(cli, folder, source).out


@pytest.mark.slow
def test_the_output_of_a_run(cli, folder):
    (folder / "a.fsm").write_text(f'problem = lcs\nx = "b{"a" * 70}"\ny = "ccc{"a" * 70}c"')
    done = cli("run", "a.fsm", "--seed", 3)
    assert done == cli("run", "a.fsm", "--seed", 3) != cli("run", "a.fsm", "--seed", 4)
    assert (
        f"window:  {'a' * 30}...{'a' * 30}\nlength:  70\nat:      x[1:71] and y[3:73]" in done.out
    )
    keys = ["answer", "length", "x_start", "y_start", "shots", "rounds", "qubits"]
    keys += ["differences", "strand", "hits", "sites", "record", "record_start"]
    keys += ["record_strand"]
    assert list(json.loads(cli("run", "a.fsm", "--json").out)) == keys


def test_the_windows_are_shown_one_above_the_other(cli, folder):
    source = "problem = find\nx = 'TTTTGACTACAGATTTTT'\ny = 'GATACAGCAT'\nedits = 2"
    (folder / "a.fsm").write_text(source)
    shown = cli("run", "a.fsm", "--best").out
    assert "GACTACAG-AT  x\n         ||*|||||*||\n         GA-TACAGCAT  y" in shown
    assert "2 edits" in shown and "may be other hits" in shown
    assert "may be other" not in cli("run", "a.fsm", "--all").out
    (folder / "a.fsm").write_text("problem = find\nx = 'aaaaaaaaaaab'\ny = 'aa'\nmismatches = 1")
    shown = cli("run", "a.fsm", "--all").out
    assert "sites:   11\n" in shown and "x[10:12], 1 mismatch\n" in shown


def test_a_trace_follows_a_search_with_differences_and_no_fixed_problem(cli):
    assert "After all 3 rounds" in cli("trace", ROOT / "examples" / "edits.fsm").out
    for name in ("mismatches", "distance"):
        done = cli("trace", ROOT / "examples" / f"{name}.fsm")
        assert done.status == 2 and "only an exact" in done.err
