"""Compares the gates of a file with the classical definition.

`verdict.py` is the entry point. `subject.py` finds the file's registers. `inputs/` chooses what to
try, `engines/` simulate the file on that, and `rules/` compare what they saw with the promises of
the form. `proof/` covers all inputs at once.

Nothing here imports the IR, the strategies or the emitter. So a mistake in a construction cannot
hide in its check.
"""
