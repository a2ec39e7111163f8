"""A run with a short index still finds exact positions."""

import json

import pytest

import fsmc
from fsmc import Instance
from support.instances import random_text

X = random_text(40, seed=3)
Y = random_text(9, seed=4) + X[20:31] + "A"
INSTANCES = [
    (Instance("find", X, X[17:19]), {"index_bits": 2}),
    (Instance("find", X, X[33:], edits=1), {"index_bits": 3, "text": "register"}),
    (
        Instance("find", X, X[5:10], alphabet="dna", mismatches=1, strand="both"),
        {"index_bits": "auto"},
    ),
    (Instance("lps", X), {"index_bits": 1}),
    (Instance("lcs", X, Y), {"text": "table"}),
    (Instance("lcs", X, Y), {"index_bits": 8}),
    (Instance("lcs", X, Y, 4), {"index_bits": "auto"}),
    (Instance("lcs", X, Y, 7, mismatches=1), {"text": "table"}),
    (Instance("lcs", X, Y, 5), {"max_qubits": 120}),
]


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(("instance", "options"), INSTANCES, ids=range(len(INSTANCES)))
def test_the_hits_do_not_depend_on_the_index(instance, options):
    expected = fsmc.run(instance, all=True)
    found = fsmc.run(instance, all=True, **options)
    assert expected.hits and (found.hits, found.sites) == (expected.hits, expected.sites)
    one = fsmc.run(instance, seed=1, **options)
    assert one.hits[0] in expected.hits and one.sites[0] in expected.sites


def test_the_commands_take_the_size(cli, folder):
    (folder / "a.fsm").write_text(f'problem = find\nx = "{X}"\ny = "{X[20:28]}"')
    assert json.loads(cli("run", "a.fsm", "--index-bits", "auto", "--json").out)["x_start"] == 20
    assert (
        "Highest after 1 round: 1.000000"
        in cli("trace", "a.fsm", "--index-bits", 2, "--marked", 1).out
    )
    assert "×9" in cli("draw", "a.fsm", "-O", "toffoli", "--index-bits", 2).out
    assert "from 1 to 6" in cli("run", "a.fsm", "--index-bits", 7).err
    (folder / "b.fsm").write_text(f'problem = lcs\nx = "{X}"\ny = "{Y}"\nd = 11')
    assert "After all" in cli("trace", "b.fsm", "--text", "table").out
    assert cli("draw", "b.fsm", "-O", "toffoli", "--text", "table").out.count("decoder†") == 2
    assert cli("b.fsm", "-O", "toffoli", "--text", "table", "-o", "b.qasm").status == 0
    assert cli("check", "b.fsm", "b.qasm", "--prove").status == 0
