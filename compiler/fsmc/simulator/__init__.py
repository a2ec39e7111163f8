"""Simulates a list of gates, and says what state comes out. It knows no problem and no verdict.

There are four simulators:

- `logic.py` runs reversible gates on many basis states at once, or on formulas. `netlist.py`
  prepares the gates for it, and recognises Toffolis that are written in Clifford+T.
- `amplitudes.py` builds on that to run a whole Grover search. It cuts it into `segments.py`, finds
  their `transitions.py`, and if it can, follows only `classes.py` of values.
- `product.py` runs any gates, as long as the state stays near a product state.
- `terms.py` builds on that to run a whole Grover search that a transpiler has rewritten.
"""
