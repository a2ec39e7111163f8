"""A check lists the values of the index that a search on given strings marks."""

import json

import pytest

import fsmc
from fsmc import Input, Instance

SITE = Instance("find", "GATTATTGATTCAGGA", "ATT", alphabet="dna")


@pytest.mark.parametrize("form", ["circuit", "oracle", "phase", "round"])
@pytest.mark.parametrize(("index_bits", "values"), [(None, [1, 4, 8]), (2, [0, 1, 2])])
@pytest.mark.parametrize("engine", ["bits", "product"])
def test_every_form_gives_them(form, index_bits, values, engine):
    options = {"controlled": form == "phase", "index_bits": index_bits, "text": "table"}
    circuit = fsmc.compile(SITE, "qubits", form, **options)
    assert fsmc.check(circuit, engine=engine).marked_values == values


def test_they_are_null_unless_a_right_file_has_shown_them():
    def marked(instance, **file):
        circuit = fsmc.compile(instance, "toffoli", "oracle", text="table")
        return fsmc.check(circuit, engine="bits", **file).marked_values

    assert marked(Instance("find", "0000", "1")) == []
    assert marked(Instance("find", "1" * 4096, "1")) == list(range(4096))
    assert marked(Instance("find", "1" * 4097, "1")) is None
    assert marked(Instance("find", "0110", Input(1))) is None
    wrong = fsmc.compile(Instance("find", "0111", "1"), "toffoli", "oracle", text="table").qasm()
    assert marked(Instance("find", "0110", "1"), qasm=wrong) is None
    assert fsmc.check(Instance("fpm", "0", "0", 1), engine="bits").marked_values is None


def test_the_command_prints_them(cli, folder):
    (folder / "a.fsm").write_text('problem = find\nx = "0110"\ny = "1"')
    assert json.loads(cli("check", "a.fsm", "--json", "--engine", "bits").out)["marked_values"] == [
        1,
        2,
    ]
