"""`fsmc run` and `fsmc trace`. They learn about the strings only through simulated circuits.

`procedures.py` has the algorithm for each problem, and `device.py` gives it shots.
"""
