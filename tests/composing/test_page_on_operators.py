"""The formulas and the programs of docs/operators.md, at other sizes than its own."""

import itertools
import re

import pytest

import fsmc
from fsmc import Input, Instance
from support.constants import ROOT
from support.manual import blocks
from support.programs import OPERATORS, alone

PAGE = (ROOT / "docs" / "operators.md").read_text(encoding="utf-8")
NAMES = {"fsmc": fsmc}
for _, code in blocks(PAGE):
    for definition in re.findall(r"^def .*\n(?: .*\n)+", code, re.MULTILINE):
        exec(definition, NAMES)


@pytest.mark.parametrize("name", [*OPERATORS, "the same"])
def test_the_costs_of_an_operator(name):
    [row] = re.findall(rf"^\| `?{name}[(,].*`(.*)` \| `(.*)` \|$", PAGE, re.MULTILINE)
    widths = [2, 3, 5] if name == "the same" else [1]
    for n, shift, w in itertools.product([4, 7, 33], [1, 2, 3], widths):
        step = "match" if name == "the same" else name
        stats = alone(step, n=n, shift=shift, width=w).compile().stats()
        formulas = [eval(formula, {"n": n, "shift": shift, "w": w}) for formula in row]
        assert [stats.toffoli_count, stats.workspace] == formulas


@pytest.mark.parametrize(("n", "d"), [(1, 1), (5, 5), (8, 3), (16, 16), (33, 12)])
def test_the_papers_algorithm_is_proved_and_has_its_toffolis(n, d):
    instance = Instance("sfsc", Input(n), Input(n), d)
    program = NAMES["shared_window"](n, d)
    for gates in ("toffoli", "clifford+t"):
        text = program.compile(gates=gates).qasm()
        assert fsmc.check(instance, qasm=text, engine="bits", prove=True).proved
    assert program.compile().stats().toffoli_count == fsmc.compile(instance).stats().toffoli_count


@pytest.mark.parametrize("n", range(1, 9))
def test_windows_wrap_around(n):
    for d in range(1, n + 1):
        program = NAMES["circular_window"](n, d)
        for y in range(2**n):
            found = program.evaluate(str_x=1, str_y=y)
            answer = NAMES["wraps"](1, y, n, d)
            assert found == dict.fromkeys(found, 0) | {"str_x": 1, "str_y": y, "result": answer}
