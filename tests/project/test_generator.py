"""The quick seeds of the generator reach everything that fsmc's tables hold."""

import dataclasses
import inspect

import pytest

import fsmc
from fsmc.options import AUTO, CHOICES, Options
from fsmc.problem.definition import PROBLEMS
from fsmc.problem.index.base import Index, IndexOfStarts
from fsmc.problem.keys import KEYS, MATCHING_KEYS
from fsmc.problem.registers import INTERFACE
from support.constants import QUICK_SEEDS
from support.generator import draw, values_of


@pytest.fixture(scope="module")
def cases():
    return [draw(seed) for seed in QUICK_SEEDS]


def test_every_problem_meets_every_strategy(cases):
    drawn = {(case.given.problem, case.options["optimize"]) for case in cases}
    assert drawn == {(problem, name) for problem in PROBLEMS for name in CHOICES["optimize"]}


@pytest.mark.parametrize("key", [key for key in KEYS if key != "starts"])
def test_every_key_is_drawn(key, cases):
    drawn = {getattr(case.given, key) for case in cases} - {None}
    assert len(drawn) > 1
    if key in MATCHING_KEYS:
        assert drawn >= set(values_of(key)[:4])


@pytest.mark.parametrize("key", [each.key for each in INTERFACE.values() if each.key in KEYS])
def test_every_quantum_input_is_drawn(key, cases):
    assert any(isinstance(getattr(case.instance, key), fsmc.Input) for case in cases)


@pytest.mark.parametrize("field", dataclasses.fields(Options), ids=lambda field: field.name)
def test_every_option_is_drawn(field, cases):
    drawn = {case.options.get(field.name, field.default) for case in cases}
    assert drawn > {field.default} and drawn >= set(CHOICES.get(field.name, ()))


def test_every_argument_of_compile_is_an_option():
    arguments = inspect.signature(fsmc.compile).parameters.keys() - {"instance", "max_gates"}
    assert arguments == {field.name for field in dataclasses.fields(Options)}


def test_every_kind_of_index_is_drawn(cases):
    indexed = [case.compiled().compilation.plan.interface for case in cases if case.given.is_search]
    assert {type(each.index) for each in indexed} == {
        *Index.__subclasses__(),
        *IndexOfStarts.__subclasses__(),
    } - {IndexOfStarts}
    assert any(each.has_several_starts for each in indexed)
    assert any(case.options.get("index_bits") == AUTO for case in cases)
