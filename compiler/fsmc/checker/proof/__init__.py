"""Proves a file correct for every input.

`prover.py` is the entry point. `collecting.py` cuts a search into `pieces.py` at its Hadamards,
`behaviour.py` runs each piece on formulas in place of bits, and `matches.py` gives the definition
as a formula. `shortcuts.py` shows the two equal where it can. The SAT solver in `encoding.py` does
the rest.
"""
