"""Each strategy gets the best circuit by its own figure."""

import pytest

import fsmc
from fsmc import Input, Instance
from fsmc.ir.verifier import InvalidProgram
from fsmc.pipeline.compilation import Compilation
from fsmc.strategies.forms import exact_questions
from fsmc.strategies.matchers.matching import MATCHERS
from fsmc.strategies.recipe import Matcher, Recipe
from support.circuits import looked_up, measurer_of, phase_stats, stats_of
from support.constants import STRATEGIES, seeds
from support.generator import BUDGETS, LONG, SHORT, draw
from support.instances import random_text, search, shape

FIGURES = ("depth", "toffoli", "qubits")


def figures(circuit):
    """By the strategy that is named for each. A gate set has Toffolis or T gates, never both."""
    stats = circuit.stats()
    return {
        "depth": stats.depth,
        "toffoli": stats.toffoli_count + stats.t_count,
        "qubits": stats.qubits,
    }


def with_one_index(seed):
    """A case with one size of index, and without loads, whose layers the choice may not see."""
    lengths = LONG if seed % 4 == 3 else SHORT
    case = draw(seed, lengths=lengths, without=("rounds", "target", *BUDGETS))
    circuit = case.compiled()
    instance = circuit.compilation.without_loads().plan.instance
    options = case.options | {"index_bits": circuit.options.index_bits}
    return case._replace(instance=instance, options=options)


def assert_not_beaten(name, own, rivals, *, depth_is_estimated, layers_to_spare):
    for label, rival in rivals.items():
        if name == "depth" and depth_is_estimated:
            assert own["depth"] <= 1.1 * rival["depth"] + 2, label
            continue
        assert own[name] <= rival[name], (name, label)
        compared = [key for key in FIGURES if key != "depth" or not depth_is_estimated]
        is_no_worse = all(rival[key] <= own[key] for key in FIGURES)
        spare = {"depth": layers_to_spare}
        is_better = any(rival[key] < own[key] - spare.get(key, 0) for key in compared)
        assert not (is_no_worse and is_better), (name, label)


@pytest.mark.mostly_slow(quick=7)
@pytest.mark.parametrize("seed", seeds(quick=35, slow=245))
def test_no_strategy_and_no_budget_beats_a_strategy_on_its_own_figure(seed):
    case = with_one_index(seed)
    found = {name: figures(case.compiled(optimize=name)) for name in STRATEGIES}
    least = found["qubits"]["qubits"]
    for name in ("depth", "toffoli", "balanced"):
        for budget in {least, (least + found[name]["qubits"]) // 2, 10**9}:
            found[name, budget] = figures(case.compiled(optimize=name, max_qubits=budget))
            assert found[name, budget]["qubits"] <= budget
    for name in FIGURES:
        is_table = case.options.get("text") == "table"
        assert_not_beaten(
            name,
            found[name],
            found,
            depth_is_estimated=is_table,
            layers_to_spare=2 if case.instance.j_is_input else 0,
        )


@pytest.mark.parametrize("seed", seeds(quick=14, slow=196))
def test_no_recipe_at_all_beats_a_strategy(seed):
    """A strategy measures only a few recipes, and passes over some by a bound. This tries all."""
    case = with_one_index(seed)
    chosen = {name: case.compiled(optimize=name) for name in FIGURES}
    measure = measurer_of(chosen["depth"])
    recipes = measure.candidates.for_a_budget()
    recipes += [each for recipe in recipes for each in measure.candidates.in_segments(recipe)[:4]]
    field = [measure(recipe) for recipe in recipes]
    own = {name: measure(each.compilation.plan.recipe) for name, each in chosen.items()}

    assert own["qubits"].qubits() == min(each.qubits() for each in field)
    assert own["toffoli"].toffolis() == min(each.toffolis() for each in field)
    depth = own["depth"].depth()
    assert all(each.depth(depth) >= depth for each in field if not each.recipe.last_segment)


@pytest.mark.parametrize(
    "instance", [shape(5479, 4), Instance("sfsc", Input(8), "10101001", 5)], ids=["long", "loaded"]
)
def test_depth_wins_where_clifford_t_favours_the_scan(instance):
    depth, toffoli = (stats_of(instance, name, gates="clifford+t") for name in ("depth", "toffoli"))
    assert depth.depth <= toffoli.depth


@pytest.mark.parametrize(("n", "d"), [(7, 5), (200, 32)])
def test_depth_is_the_shallowest_for_lcs_from_tables(n, d):
    instance = Instance("lcs", random_text(n), random_text(n, seed=1), d, alphabet="dna")
    depths = {name: looked_up(instance, name).stats().depth for name in STRATEGIES}
    assert depths["depth"] == min(depths.values())


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("gates", ["toffoli", "clifford+t"])
def test_no_table_of_a_long_text_is_shallower(gates):
    instance = Instance("find", random_text(600), Input(8), alphabet="dna")
    chosen = looked_up(instance, "depth", gates=gates)
    measure = measurer_of(chosen)
    depth = measure(chosen.compilation.plan.recipe).depth()
    rivals = list(map(measure, measure.candidates.for_a_budget()))
    assert rivals and all(each.depth(depth) >= depth for each in rivals)


@pytest.mark.parametrize("instance", [search("find", 1024, 16), search("lps", 1024, d=32)])
def test_a_tie_on_toffolis_goes_to_the_shallower_circuit(instance):
    assert phase_stats(instance, "balanced").depth == phase_stats(instance, "depth").depth == 71


@pytest.mark.parametrize(("n", "m"), [(100, 3), (256, 16), (1000, 40)])
def test_no_other_length_of_rows_has_fewer_toffolis(n, m):
    instance = Instance("find", random_text(n), Input(m), alphabet="dna")
    chosen = looked_up(instance)
    measure = measurer_of(chosen)
    others = [measure(recipe).toffolis() for recipe in measure.candidates.for_a_budget()]
    assert chosen.stats().toffoli_count == min(others)


def test_the_choice_is_the_same_for_any_rounds():
    instance = Instance("lcs", "0110100", "11010", 3)
    for name in STRATEGIES:
        recipes = {
            fsmc.compile(instance, name, rounds=r).compilation.plan.recipe for r in (0, 1, 9)
        }
        assert len(recipes) == 1


def test_the_ir_opens_with_the_recipe():
    ir = looked_up(Instance("find", random_text(100), Input(3), alphabet="dna")).ir()
    assert "# Recipe: matcher=depth, table=(shift_bits=3, stays_decoded)\n\n" in ir


@pytest.mark.parametrize("seed", seeds(quick=35, slow=175))
def test_a_recipe_names_a_matcher_just_if_it_was_built(seed):
    instance, _, interface, recipe = draw(seed, lengths=LONG).compiled().compilation.plan
    questions = exact_questions(instance.shape, interface, recipe)
    assert bool(questions) == (recipe.matcher is not None)
    assert all(MATCHERS[recipe.matcher].applies(question) for question in questions)


@pytest.mark.parametrize("matcher", [Matcher.FOLDED, Matcher.BALANCED, Matcher.RUN_LENGTHS, None])
def test_a_matcher_never_falls_back(matcher):
    plan = fsmc.compile(shape(6, 4)).compilation.plan
    with pytest.raises(InvalidProgram, match="matcher"):
        Compilation(plan._replace(recipe=Recipe(matcher)))


def test_a_compilation_changes_neither_the_instance_nor_the_options():
    instance = Instance("find", random_text(100), Input(3), alphabet="dna")
    circuit = looked_up(instance, index_bits="auto")
    plan = circuit.compilation.plan
    assert plan.instance is instance and plan.options.index_bits == "auto"
    assert circuit.options.index_bits == plan.interface.index_bits == circuit.stats().index_bits
