"""Options are one frozen value."""

import dataclasses

import pytest

import fsmc
from fsmc.options import Options
from support.instances import FIND


def test_options_are_frozen_and_compare_by_every_field():
    assert Options() == Options() != Options(text="table")
    with pytest.raises(dataclasses.FrozenInstanceError):
        Options().text = "table"


def test_a_circuit_has_its_options_as_attributes():
    options = fsmc.compile(FIND, "depth", text="table", index_bits="auto", ancillas=200).options
    assert (options.optimize, options.form, options.text) == ("depth", "circuit", "table")
    assert isinstance(options.index_bits, int) and options.ancillas == 200
    assert fsmc.compile(FIND, **vars(options)).options == options != fsmc.compile(FIND).options
