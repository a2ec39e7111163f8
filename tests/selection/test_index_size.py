"""--index-bits auto: the size with the fewest Toffolis for the search that is written."""

import pytest

import fsmc
from fsmc import Instance
from support.constants import STRATEGIES, seeds
from support.generator import BUDGETS, draw
from support.instances import random_text

TABLE = {"optimize": "toffoli", "text": "table", "index_bits": "auto"}


def cost(circuit):
    stats = circuit.stats()
    return stats.toffoli_count + stats.t_count


def is_a_search(seed):
    return seed % 7 >= 4


@pytest.mark.parametrize("seed", seeds(quick=28, slow=252, only=is_a_search))
def test_auto_takes_the_cheapest_size_above_one_bit(seed):
    case = draw(seed, without=("form", "controlled", "rounds", "index_bits", *BUDGETS))
    sizes = case.given.index_sizes(type(case.compiled().compilation.instance.index))
    sizes = [size for size in sizes if size > 1] or sizes
    costs = {size: cost(case.compiled(optimize="toffoli", index_bits=size)) for size in sizes}
    chosen = {
        case.compiled(optimize=name, form=form, index_bits="auto").options.index_bits
        for name, form in zip(STRATEGIES, ["circuit", "oracle", "phase", "round"] * 2, strict=False)
    }
    [size] = chosen
    assert costs[size] == min(costs.values())


def test_one_bit_is_the_last_resort():
    instance = Instance("find", "00010111", "101")
    circuit = fsmc.compile(instance, **TABLE)
    assert circuit.options.index_bits == 2
    assert fsmc.check(circuit, engine="bits").probability == pytest.approx(1)
    assert fsmc.compile(Instance("find", "01", "1"), **TABLE).options.index_bits == 1


@pytest.mark.parametrize(
    ("instance", "gates", "budgets"),
    [
        (Instance("lps", random_text(17, "abc"), d=5), "toffoli", (21, 30, 50, 99)),
        (Instance("lps", random_text(100), d=6), "clifford+t", (30, 40, 60, 90, 999)),
    ],
)
def test_a_larger_budget_is_never_worse(instance, gates, budgets):
    options = TABLE | {"uncompute": "measure", "gates": gates}
    costs = [cost(fsmc.compile(instance, max_qubits=budget, **options)) for budget in budgets]
    assert costs == sorted(costs, reverse=True)
    assert costs[0] > costs[-1] == cost(fsmc.compile(instance, **options))
