"""What is asked: the instance, its alphabet, and the classical definition of the answer.

Start with `instance.py`. An instance resolves its keys into a `MatchRule` and `Windows`, and the
other packages read those two in place of the keys. `interface.py` says how a circuit presents it.
"""
