"""No matching key can be ignored in silence. A new one is tried here without any new test."""

import dataclasses
import functools
import itertools
from dataclasses import dataclass

import pytest

import fsmc
from fsmc.options import CHOICES
from fsmc.problem import keys, rule
from support.circuits import refute
from support.instances import opened

SHAPES = {
    "fpm": opened("fpm", 4, 4, 4, alphabet="dna"),
    "ffm": opened("ffm", 5, 5, 4, 1, alphabet="dna"),
    "sfsc": opened("sfsc", 5, 5, 4, alphabet="dna"),
    "distance": opened("distance", 4, 4, alphabet="dna"),
    "find": opened("find", 7, 4, alphabet="dna"),
    "lcs": opened("lcs", 5, 4, 4, alphabet="dna"),
    "lps": opened("lps", 8, 0, 6, alphabet="dna"),
}


def example_of(key):
    example = keys.KEYS[key].example
    return int(example) if example.isdigit() else {"true": True}.get(example, example)


def uses():
    """Each key for each of its problems, with each legal set of other keys beside it."""
    for problem, shape in SHAPES.items():
        taken = [key for key in keys.MATCHING_KEYS if keys.takes(problem, key)]
        for size in range(1, len(taken) + 1):
            for together in itertools.combinations(taken, size):
                try:
                    instance = shape.varied(**{key: example_of(key) for key in together})
                    instance.require_circuit()
                except fsmc.FsmError:
                    continue
                for key in together:
                    others = "+".join(other for other in together if other != key)
                    name = f"{problem}-{key}-{others or 'alone'}"
                    marks = [pytest.mark.slow] if size > 2 else []
                    yield pytest.param(instance, key, id=name, marks=marks)


USES = list(uses())


def without(instance, key):
    lacking = instance.varied(**{key: None})
    return lacking.within(0) if lacking.rule.limit_is_sought else lacking


def constructions(instance):
    """The instance and its options, for each strategy, place of the text and kind of index."""
    looked_up = {"x": "GATTACAG"[: instance.x_length]}
    if instance.problem == "lcs":
        looked_up["y"] = "CATT"
    for optimize, text in itertools.product(CHOICES["optimize"], CHOICES["text"]):
        options = {"optimize": optimize, "text": text, "form": "phase"}
        if text == "table" and not instance.is_search:
            continue
        each = instance.varied(**looked_up) if text == "table" else instance
        yield each, options
        if instance.is_search and instance.problem != "lcs":
            yield each, options | {"index_bits": 1}


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize(("instance", "key"), USES)
def test_a_key_changes_the_gates_of_every_construction(instance, key):
    for each, options in constructions(instance):
        assert steps_of(each, **options) != steps_of(without(each, key), **options), options


@functools.cache
def steps_of(instance, **options):
    lines = fsmc.compile(instance, **options).ir().splitlines()
    return [line for line in lines if not line.startswith("#")]


@pytest.mark.mostly_slow(quick=8)
@pytest.mark.parametrize(("instance", "key"), USES)
def test_a_circuit_that_ignores_a_key_is_refused(instance, key, few_samples):
    heeds = fsmc.compile(instance, "toffoli", "phase")
    ignores = fsmc.compile(without(instance, key), "toffoli", "phase").qasm()
    if instance.y_bits != without(instance, key).y_bits:
        with pytest.raises(fsmc.FsmError, match="str_y"):
            fsmc.check(heeds, qasm=ignores, engine="bits")
    else:
        assert fsmc.check(heeds, qasm=ignores, engine="bits").verdict == "failed"
        assert refute(ignores, instance, "phase") is not None


@pytest.mark.slow
@pytest.mark.parametrize(("instance", "key"), USES)
def test_every_construction_heeds_a_key_correctly(instance, key):
    assert refute(fsmc.compile(instance, "toffoli", "phase").qasm(), instance, "phase") is None
    for each, options in constructions(instance):
        assert fsmc.check(fsmc.compile(each, **options), engine="bits").ok, options


@dataclass(frozen=True)
class RuleWithANewField(rule.MatchRule):
    transitions: bool = False


class RuleThatOnlyEqualityHasLearnt(RuleWithANewField):
    def require_equality(self, *, unless=()):
        super().require_equality(unless=unless or ["transitions", "wildcards"])


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize(("instance", "key"), USES)
def test_no_comparison_of_symbols_takes_a_new_field_for_equality(instance, key, monkeypatch):
    assert_all_stop(without(instance, key), RuleWithANewField, monkeypatch)


@pytest.mark.parametrize("edits", [None, 1])
def test_wildcards_do_not_hide_behind_the_guard_of_equality(edits, monkeypatch):
    instance = SHAPES["find"].varied(wildcards="iupac", edits=edits)
    assert_all_stop(instance, RuleThatOnlyEqualityHasLearnt, monkeypatch)


def assert_all_stop(instance, new_rule, monkeypatch):
    """Every construction, the samples and the prover must refuse the rule."""

    def resolve(*arguments, **named):
        known = dataclasses.asdict(rule.resolve(*arguments, **named))
        return new_rule(**known, transitions=True)

    text = fsmc.compile(instance, "toffoli", "phase").qasm()
    monkeypatch.setattr("fsmc.problem.validation.resolve", resolve)
    instance = instance.varied()
    for each, options in constructions(instance):
        with pytest.raises(NotImplementedError, match="transitions"):
            fsmc.compile(each, **options)
    with pytest.raises(NotImplementedError, match="transitions"):
        fsmc.check(instance, qasm=text, form="phase", engine="bits")
    with pytest.raises(NotImplementedError, match="transitions"):
        refute(text, instance, "phase")


def test_every_key_is_a_field_that_tells_instances_apart():
    compared = {field.name for field in dataclasses.fields(fsmc.Instance) if field.compare}
    assert compared >= keys.KEYS.keys()


def test_a_new_key_is_taken_to_be_one_that_the_rule_must_interpret():
    assert keys.Key(example="true").is_matching
    values = dict.fromkeys([*keys.MATCHING_KEYS, "circular"])
    with pytest.raises(NotImplementedError, match="circular"):
        rule.resolve(values, longest=5, is_distance=False)


@pytest.mark.parametrize("key", ["strand", "complement", "edits"])
def test_a_key_cannot_be_opened_to_a_problem_whose_definition_ignores_it(key, monkeypatch):
    lacking = [shape for problem, shape in SHAPES.items() if not keys.takes(problem, key)]
    monkeypatch.setitem(keys.KEYS, key, keys.KEYS[key]._replace(problems=tuple(SHAPES)))
    assert len(lacking) >= 5
    for shape in lacking:
        with pytest.raises(NotImplementedError, match=f"definition of {shape.problem} ignores"):
            shape.varied(**{key: example_of(key)})
