"""--index-bits auto: the size with the fewest Toffolis for a whole search."""

import pytest

import fsmc
from fsmc import Instance
from fsmc.problem.index.kinds import index_sizes
from support.constants import STRATEGIES, seeds
from support.generator import BUDGETS, draw
from support.instances import random_text

TABLE = {"optimize": "toffoli", "text": "table", "index_bits": "auto"}


def cost(circuit):
    stats = circuit.stats()
    return stats.toffoli_count + stats.t_count


def is_a_search(seed):
    return seed % 7 >= 4


@pytest.mark.mostly_slow(quick=2)
@pytest.mark.parametrize("seed", seeds(quick=28, slow=252, only=is_a_search))
@pytest.mark.parametrize("marked", [None, 1])
def test_auto_takes_the_cheapest_size_above_one_bit(seed, marked):
    case = draw(seed, without=("form", "controlled", "rounds", "index_bits", *BUDGETS))
    sizes = index_sizes(case.given, type(case.compiled().compilation.plan.interface.index))
    sizes = [size for size in sizes if size > 1] or sizes
    costs = {
        size: cost(case.compiled(optimize="toffoli", index_bits=size, marked=marked))
        for size in sizes
    }
    others = [{"optimize": name, "marked": marked} for name in STRATEGIES]
    if marked:  # The other forms are weighed as parts of plain Grover.
        others += [{"form": form} for form in ("oracle", "phase", "round")] + [{"rounds": 5}]
    chosen = {case.compiled(index_bits="auto", **other).options.index_bits for other in others}
    [size] = chosen
    assert costs[size] == min(costs.values())


def test_one_bit_is_the_last_resort():
    instance = Instance("find", "00010111", "101")
    circuit = fsmc.compile(instance, marked=1, **TABLE)
    assert circuit.options.index_bits == 2
    assert fsmc.check(circuit, engine="bits").probability == pytest.approx(1)
    assert fsmc.compile(Instance("find", "01", "1"), **TABLE).options.index_bits == 1


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize(
    ("instance", "gates", "budgets"),
    [
        (Instance("lps", random_text(17, "abc"), d=5), "toffoli", (24, 30, 50, 99)),
        (Instance("lps", random_text(100), d=6), "clifford+t", (33, 40, 60, 90, 999)),
    ],
)
def test_a_larger_budget_is_never_worse(instance, gates, budgets):
    options = TABLE | {"uncompute": "measure", "gates": gates}
    costs = [cost(fsmc.compile(instance, max_qubits=budget, **options)) for budget in budgets]
    assert costs == sorted(costs, reverse=True)
    assert costs[0] > costs[-1] == cost(fsmc.compile(instance, **options))


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("seed", seeds(quick=21, slow=252, only=is_a_search))
def test_under_a_budget_all_strategies_that_fit_take_the_size_of_toffoli(seed):
    case = draw(seed, without=("rounds", "index_bits", *BUDGETS))
    free = case.compiled(optimize="toffoli", index_bits="auto")
    least = case.compiled(optimize="qubits", index_bits="auto").stats().qubits
    for budget in (10**9, (least + free.stats().qubits) // 2):
        limited = case.compiled(optimize="toffoli", index_bits="auto", max_qubits=budget)
        size = limited.options.index_bits
        assert budget < 10**9 or size == free.options.index_bits
        for name in STRATEGIES:
            if (
                name != "paper"
                or case.compiled(optimize=name, index_bits=size).stats().qubits <= budget
            ):
                chosen = case.compiled(optimize=name, index_bits="auto", max_qubits=budget)
                assert chosen.options.index_bits == size


def test_a_strategy_that_does_not_fit_takes_the_next_best_size():
    instance = Instance("find", random_text(12, "abc"), "b")
    options = {"form": "oracle", "index_bits": "auto", "ancillas": 30}
    assert fsmc.compile(instance, "toffoli", **options).options.index_bits == 2
    assert fsmc.compile(instance, "paper", **options).options.index_bits > 2
