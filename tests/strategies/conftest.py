import pytest

from fsmc.strategies.recipe import Ancillas, Matcher, Recipe, Shifter, Swaps

RECIPES = {
    "serial": Recipe(Matcher.TOFFOLI, scans_in_place=True),
    "parallel": Recipe(Matcher.DEPTH, shifter=Shifter(copies_control=True)),
    "fredkin": Recipe(Matcher.DEPTH, shifter=Shifter(Swaps.FREDKIN, copies_control=True)),
    "dirty": Recipe(Matcher.QUBITS, ancillas=Ancillas.DIRTY),
    "serial ands": Recipe(Matcher.TOFFOLI, shifter=Shifter(Swaps.AND)),
    "parallel ands": Recipe(Matcher.BALANCED, shifter=Shifter(Swaps.AND, copies_control=True)),
    "paper": None,
}


@pytest.fixture(params=RECIPES)
def recipe(request, force_recipe):
    if chosen := RECIPES[request.param]:
        force_recipe(chosen)
