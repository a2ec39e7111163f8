"""Chooses the interface and the recipe for an instance and its options.

A strategy's own construction wins as sizes grow, but at small sizes another's can be cheaper. So
`candidates.py` lists the recipes that could win, `measuring.py` works out their costs, and
`ranking.py` takes the best. `plan.py` is the entry point. The choice is made on the instance's
shape, so it never depends on the strings.
"""
